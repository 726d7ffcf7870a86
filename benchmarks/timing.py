"""Timing that the benchmarks share. Each figure is a ratio of two timings from one run."""

import os
import subprocess
import sys
import sysconfig
import time
from collections.abc import Callable, Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
CLAUSEWISE = [str(Path(sysconfig.get_path("scripts"), "clausewise"))]


def best_times(*jobs: Callable[[], object], repeats: int = 9) -> list[float]:
    """The best wall time of each job. They take turns, so that noise falls on all alike."""
    best = [float("inf")] * len(jobs)
    for _ in range(repeats):
        for position, job in enumerate(jobs):
            start = time.perf_counter()
            job()
            best[position] = min(best[position], time.perf_counter() - start)
    return best


def command(words: Sequence[object], **environment: str) -> Callable[[], None]:
    """A job that runs a program. Exit status 1, a failed check, is a finished run."""
    # Without byte code on disk every run would compile the engine again.
    variables = {**os.environ, "PYTHONDONTWRITEBYTECODE": "", **environment}

    def run() -> None:
        done = subprocess.run([str(word) for word in words], capture_output=True, env=variables)
        if done.returncode > 1 or b"Traceback" in done.stderr:
            raise RuntimeError(done.stderr.decode(errors="replace"))

    return run


def importing(module: str) -> Callable[[], None]:
    return command([sys.executable, "-c", f"import {module}"])


def report(
    work: str, measured: float, baseline: float, at_most: float | None, unit: str = "s"
) -> None:
    ratio = measured / baseline
    outcome = "" if at_most is None else "ok" if ratio <= at_most else "MISS"
    target = "no target" if at_most is None else f"at most {at_most:.3g}"
    figures = f"{measured:.4g} {unit} against {baseline:.4g} {unit}"
    print(f"{outcome:4}  {ratio:6.3g} ({target})  {work}: {figures}", flush=True)
