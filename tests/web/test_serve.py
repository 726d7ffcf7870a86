import socket
import time

import httpx
import pytest

from clausewise.cli import serve_command
from tests.support import method_text
from tests.web.serving import PLATE, PLATE_INPUTS, serving

# It counts in a file for as long as it runs.
ENDLESS_SOLVER = """
import os, time
from clausewise.solvers.fixed_point import outputs

def solve(problem):
    print("a hook may print")
    while True:
        with open(os.environ["BEATS"], "a") as file:
            file.write(".")
        time.sleep(0.01)
"""
ENDLESS_METHOD = """
quantities: {x: {label: Unknown}, y: {label: Update}}
rules: [{gives: y, expr: x / 2 + 1}]
loops: [{solver: endless, unknown: x, start: "1", update: y, tolerance: 1 %}]
results: [y]
"""
PLATE_CASE = {"method": "own.plate", "inputs": PLATE_INPUTS}


def test_it_listens_on_this_computer_only(address):
    assert address.startswith("http://127.0.0.1:")


def test_a_port_in_use_gets_a_clear_message(cli):
    with socket.create_server(("127.0.0.1", 0)) as holder:
        port = holder.getsockname()[1]
        done = cli("serve", "--port", port)
    assert done.status == 2
    assert f"port {port} is already in use" in done.err and "--port" in done.err


@pytest.mark.parametrize(
    "words", [("--port", "70000"), ("--time-limit", "nan"), ("--host", ""), ("--rules", "absent")]
)
def test_bad_options_stop_it_before_it_listens(cli, words):
    done = cli("serve", *words)
    assert (done.status, done.out) == (2, "")
    assert words[0] in done.err or words[1] in done.err


def test_a_missing_extra_is_named(cli, monkeypatch):
    monkeypatch.setattr(serve_command, "find_spec", lambda name: None)
    done = cli("serve")
    assert done.status == 2 and "clausewise[web]" in done.err


def test_rule_files_are_followed_as_they_change(write):
    path = write("rules/plate.yaml", PLATE)
    with serving("--rules", path.parent) as address:
        client = httpx.Client(base_url=address, timeout=60, trust_env=False)

        def stress():
            answer = client.post("/api/run", json=PLATE_CASE).json()
            return answer.get("message") or answer["values"]["stress"]["value"]

        assert stress() == stress() == stress() == 100
        path.write_text(PLATE.replace("F / A", "2 * F / A"), encoding="utf-8")
        assert stress() == stress() == stress() == 200
        path.write_text(PLATE + "checks: [", encoding="utf-8")
        assert stress() == stress()
        assert "plate.yaml:" in stress() and str(path.parent) not in stress()
        assert "not valid YAML" in client.get("/").text
        path.write_text(PLATE, encoding="utf-8")
        write("rules/second.yaml", PLATE.replace("own.plate", "own.second"))
        assert "own.second" in client.get("/").text
        assert 'name="hole"' in client.get("/methods/own.second").text


def test_the_time_limit_stops_the_work_and_frees_the_server(write, tmp_path):
    write("hooks/endless.py", ENDLESS_SOLVER)
    write("hooks/endless-1.dist-info/METADATA", "Name: endless\nVersion: 1\n")
    write("hooks/endless-1.dist-info/entry_points.txt", "[clausewise.solvers]\nendless = endless\n")
    rules, beats = write("endless.yaml", method_text(ENDLESS_METHOD)), tmp_path / "beats"
    variables = {"PYTHONPATH": str(tmp_path / "hooks"), "BEATS": str(beats)}
    with serving("--rules", rules, "--time-limit", 2, **variables) as address:
        client = httpx.Client(base_url=address, timeout=60, trust_env=False)
        answer = client.post("/api/run", json={"method": "t.m"})
        assert (answer.status_code, answer.json()["kind"]) == (422, "time")
        counted = beats.read_text()
        time.sleep(0.2)
        assert counted and beats.read_text() == counted
        trail = client.post("/api/run", json={"method": "t.m", "inputs": {"x": 4}}).json()
        assert trail["values"]["y"]["value"] == 3
