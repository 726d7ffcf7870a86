"""A stencil must give the very bytes that the engine gives, or give nothing."""

import json
import math
import operator
import re
from random import Random

import pytest

from clausewise.storage.yaml_nodes import read_yaml
from clausewise.web import watch, worker
from clausewise.web.messages import Job
from clausewise.web.stencils import store, tape
from clausewise.web.watch import CurrentRules
from tests.support import EXAMPLES, SHEAR, example_id, method_text
from tests.web.serving import PLATE, PLATE_INPUTS


class Server:
    """The route's work, in this process. Every answer is held to an ordinary run's."""

    def __init__(self, *paths):
        self.rules, self.store = CurrentRules([str(path) for path in paths]), store.Store()
        self.rules.library(rescan=True)
        self.from_stencils = self.cuts = 0

    def post(self, case):
        body = json.dumps(case).encode()
        trail, wanted = self.store.answer(body)
        job = Job("run", "en", 20, case=body, wants_stencil=bool(wanted))
        reply = worker.answer(self.rules, job, [])
        if trail:
            assert trail == reply.body
            self.from_stencils += 1
        else:
            self.store.learn(wanted, reply.rules, reply.stencil)
            self.cuts += reply.stencil is not None
        return json.loads(reply.body)

    def run(self, method, inputs, **more):
        return self.post({"method": method, "inputs": inputs, **more})


@pytest.fixture(autouse=True)
def no_timed_scans(monkeypatch):
    monkeypatch.setattr(watch, "_RESCAN_SECONDS", math.inf)


@pytest.fixture
def plates(write):
    server = Server(write("plate.yaml", PLATE))
    server.plate = lambda **changes: server.run("own.plate", PLATE_INPUTS | changes)
    return server


def varied(typed, random):
    match = re.fullmatch(r"(-?[\d.]+)( .*)?", typed) if isinstance(typed, str) else None
    if not match or random.random() < 0.6:
        return typed
    factor = random.choice([1.01, 0.97, 1.1, 0.8, 1, 1, 2, 0.5, random.choice([0, -1, 30, 1e290])])
    return f"{float(match[1]) * factor:.6g}{match[2] or ''}"


@pytest.mark.parametrize(
    "path", [path for path in EXAMPLES if "data" not in read_yaml(path)], ids=example_id
)
def test_varied_examples_get_the_engine_s_own_bytes(path):
    server, case, random = Server(), read_yaml(path), Random(0)
    assert server.post(case) == server.post(case)
    for number in range(40 if server.from_stencils else 3):
        inputs = {name: varied(typed, random) for name, typed in case["inputs"].items()}
        server.post(case | {"inputs": inputs, "extrapolate": number % 4 == 0})


def test_each_branch_of_shear_gets_a_stencil_of_its_own():
    server = Server()
    changes = [{}, {"V_Ed": "20 kN"}, {"A_sw": "0 mm^2"}, {"s": "900 mm"}, {"d": "0,35 м"}]
    for depth in (400, 410, 420):
        trails = [server.run("shear.ec2", SHEAR | {"h": f"{depth} mm"} | each) for each in changes]
        assert [each["status"] for each in trails] == ["fail", "pass", "fail", "fail", "fail"]
        assert [len(each["warnings"]) for each in trails] == [0, 0, 0, 1, 0]
    assert (server.cuts, server.from_stencils) == (5, 10)


def test_numbers_choices_and_units_are_read_anew(plates):
    def stress(**changes):
        return plates.plate(**{"kind": "plain", "hole": "20 mm"} | changes)["values"]["stress"]

    for force in (100, 50):
        assert stress(F=f"{force} kN")["value"] == force
        assert stress(F=f"{force} N")["value"] == force / 1000
        assert stress(F=f"{force} kN", kind="Holed")["value"] == force * 1.25
    assert plates.from_stencils == 3


@pytest.mark.parametrize(
    ("change", "kind"),
    [
        ({"F": "501 kN"}, "limit"),
        ({"b": "-1 mm"}, "limit"),
        ({"b": "1,200 mm"}, "input"),
        ({"b": "100"}, "input"),
        ({"b": "100 kg"}, "input"),
        ({"b": None}, "input"),
        ({"b": ["100 mm"]}, "input"),
        ({"b": "1e-290 mm", "t": "1e-290 mm"}, "input"),
        ({"b": "1e290 mm", "t": "1e290 mm"}, "input"),
    ],
)
def test_a_stencil_lets_no_fault_through(plates, change, kind):
    assert plates.plate() == plates.plate()
    assert plates.plate(**change)["kind"] == kind
    assert plates.from_stencils == 1


def test_a_whole_number_stays_whole(write):
    body = """
    quantities: {n: {label: Count, type: integer}, half: {label: Half, type: integer}}
    rules: [{gives: half, expr: n / 2}]
    """
    server = Server(write("m.yaml", method_text(body)))
    answers = [server.run("t.m", {"n": n}) for n in (2, 4, 3, 2.5)]
    assert [each.get("field") for each in answers] == [None, None, "half", "n"]
    assert server.from_stencils == 1


def test_texts_are_each_request_s_own(plates):
    for title in ("Plate 1", 'Плита "2" \\ %s \u2028', {"uk": "Плита 3"}):
        trail = plates.run("own.plate", PLATE_INPUTS, title=title)
    assert trail["case"]["header"] == {"title": {"en": "Плита 3", "uk": "Плита 3"}}
    assert plates.from_stencils == 2


def test_an_extrapolation_is_worded_for_each_case(plates):
    for force in (600, 700, 800):
        trail = plates.run("own.plate", PLATE_INPUTS | {"F": f"{force} kN"}, extrapolate=True)
        assert f"{force} kN" in trail["warnings"][0]
    assert (plates.cuts, plates.from_stencils) == (1, 0)


def test_an_edited_rule_applies_at_once(plates, write):
    assert plates.plate() == plates.plate()
    write("plate.yaml", PLATE.replace("F / A", "2 * F / A"))
    assert [plates.plate()["values"]["stress"]["value"] for _ in range(3)] == [200] * 3
    assert plates.from_stencils == 2


def test_no_stencil_serves_once_a_scan_is_due(plates, monkeypatch):
    plates.plate()
    monkeypatch.setattr(watch, "_RESCAN_SECONDS", -1)
    plates.plate()
    assert (plates.cuts, plates.from_stencils) == (1, 0)


def test_work_of_no_known_length_is_left_to_a_worker(write, monkeypatch):
    body = """
    quantities: {n: {label: Trials}, p: {label: Chance}}
    rules: [{gives: p, expr: "binomial_cdf(1, n, 0.5)"}]
    """
    server = Server(write("m.yaml", method_text(body)))
    searched = {name: typed for name, typed in SHEAR.items() if name != "cot_theta"}
    for _ in range(2):
        assert server.run("t.m", {"n": 2})["values"]["p"]["value"] == pytest.approx(0.75)
        assert server.run("shear.ec2", searched)["values"]["cot_theta"]["value"] == 2.5
    monkeypatch.setattr(tape, "MAX_STEPS", 50)
    assert server.run("shear.ec2", SHEAR) == server.run("shear.ec2", SHEAR)
    assert (server.cuts, server.from_stencils) == (3, 0)


def test_a_full_store_takes_no_more_until_it_is_emptied(plates, monkeypatch):
    monkeypatch.setattr(store, "MAX_STENCILS", 2)
    for unit in ("N", "kN", "kgf", "kgf", "kN"):
        plates.plate(F=f"1 {unit}")
    assert (plates.cuts, plates.from_stencils) == (2, 1)
    monkeypatch.setattr(store, "_SECONDS_WHILE_FULL", -1)
    assert plates.plate(F="1 kgf") == plates.plate(F="1 kgf")
    assert (plates.cuts, plates.from_stencils) == (3, 2)


@pytest.mark.parametrize(
    "use",
    [
        *(bool, float, str, hash, abs, round, math.isfinite, operator.neg, "{:g}".format),
        *(lambda x: x == 0, lambda x: max(0.0, x), lambda x: 2 * x, lambda x: x - 1),
    ],
)
def test_a_number_used_outside_the_tape_ends_the_recording(use):
    with pytest.raises(tape.Unrepeatable):
        use(tape.Sealed(0))
