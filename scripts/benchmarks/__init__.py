"""What the benchmarks share."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from simfw.calibration.catalogue import calibrate
from simfw.case.loading import load_case
from simfw.simulation.assembly import Simulation

TEN_MINUTES: dict[str, Any] = {
    "turbine": "nrel5mw",
    "inflow": {"speed": 9, "shear_exponent": 0.2, "turbulence": {"intensity": 0.06}},
}
# A small process starts each command, because a child's peak memory includes its parent's.
_MEASURE = """
import resource, subprocess, sys, time
started = time.perf_counter()
subprocess.run(sys.argv[1:], stdout=sys.stderr, check=True)
print(time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""
_scratch = tempfile.TemporaryDirectory(prefix="simfw-benchmark-")


def scratch() -> Path:
    return Path(tempfile.mkdtemp(dir=_scratch.name))


def simulation(case: dict[str, Any]) -> Simulation:
    return Simulation(load_case(case).variants[0].settings, calibrate, scratch())


def timed(work: Callable[[], Any]) -> float:
    started = time.perf_counter()
    work()
    return time.perf_counter() - started


def command(case: dict[str, Any], *options: str, folder: Path | None = None, **environment: str) -> tuple[float, float]:
    """Seconds and peak megabytes of the largest process of a whole `simfw run`."""
    folder = folder or scratch()
    (folder / "case.yaml").write_text(json.dumps(case))
    arguments = [sys.executable, "-m", "simfw", "run", "case.yaml", *options]
    # As after an install, Python's own bytecode is among the warm caches.
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""} | environment
    done = subprocess.run(
        [sys.executable, "-c", _MEASURE, *arguments], cwd=folder, env=environment, capture_output=True, text=True
    )
    if done.returncode:
        sys.exit(done.stderr)
    seconds, peak = map(float, done.stdout.split())
    return seconds, peak / (1e6 if sys.platform == "darwin" else 1e3)


def say(text: str) -> None:
    print(text, flush=True)
