"""Checking results against a baseline."""

import math
import re
from dataclasses import dataclass
from fnmatch import fnmatchcase
from pathlib import Path
from xml.etree import ElementTree

from simfw.errors import InputError
from simfw.io.files import bundled_folder, write_text
from simfw.results.baseline import OF_TURBINE, Tolerance, collect, read_baseline
from simfw.results.folder import open_results
from simfw.results.pitch_activity import BEARING_EXPONENT
from simfw.results.scores import CONSTANT_TRUTH

_HIGHER_IS_BETTER = ("correlation", "valid_share", "within_2_std", "detection_rate", "mean_power", "farm_power", "min_")
# These describe the simulation; if they move, it is another simulation.
_EITHER_WAY = ("truth_", "mean_", "forcing_thrust", "forcing_moment", "helix_sync_share")
_OF_FLUCTUATIONS = ("correlation", "lag", "mae_lag_removed")
_STEADY = 0.01  # of a signal's peak: a standard deviation below this is mostly numerical noise
_CREEP = 1e-3  # rad/s: likewise for a pitch rate
ROUNDING = 1e-4  # of a baseline's five digits


@dataclass(frozen=True)
class Finding:
    """One line of the baseline, and what got worse in it."""

    run: str
    subject: str
    problems: tuple[str, ...]


def worsening(metric: str, saved: float, present: float) -> float:
    if metric.startswith(_HIGHER_IS_BETTER):
        return saved - present
    if metric.startswith("max_"):
        return present - saved
    return abs(present - saved) if metric.startswith(_EITHER_WAY) else abs(present) - abs(saved)


def check_baseline(folder: str | Path, path: str | Path) -> list[Finding]:
    """A finding for every line of the baseline, and for every run that is not done."""
    bundled = bundled_folder("cases") / "baselines" / f"{path}.yaml"
    baseline = read_baseline(bundled if not Path(path).is_file() and bundled.is_file() else Path(path))
    values, failures = collect(open_results(folder))
    findings = [Finding(run, "run", (f"the run is {why}",)) for run, why in failures.items()]
    for run, lines in baseline.runs.items():
        if run not in values:
            whole = run.partition(OF_TURBINE)[0]  # a farm's run is missed once, and not for each turbine
            if whole not in failures and (whole == run or whole in values or whole not in baseline.runs):
                findings.append(Finding(run, "run", (f"the {'turbine' if whole in values else 'run'} is missing",)))
            continue
        for subject, saved in lines.items():
            present = values[run].get(subject)
            problems = ["missing"] if present is None else _compare(subject, saved, present, baseline.tolerances)
            findings.append(Finding(run, subject, tuple(problems)))
    return findings


def _compare(
    subject: str, saved: dict[str, float], present: dict[str, float], tolerances: dict[str, Tolerance]
) -> list[str]:
    problems, steady = [], saved.get("truth_std", math.inf) <= CONSTANT_TRUTH
    for metric, was in saved.items():
        if steady and metric in _OF_FLUCTUATIONS:  # older baselines hold these for a steady truth too
            continue
        now = present.get(metric, math.nan)
        matching = [
            item for key, item in tolerances.items() if fnmatchcase(f"{subject}/{metric}", key) or key == metric
        ]
        tolerance = matching[-1] if matching else Tolerance()
        allowed = max(tolerance.absolute + tolerance.relative * _scale(metric, saved), ROUNDING * abs(was))
        if not math.isfinite(now):
            problems.append(f"{metric} was {was:.4g} and is now missing or NaN")
        elif (worse := worsening(metric, was, now)) > allowed:
            share = f", {100 * worse / abs(was):.3g} %" if worse < 9 * abs(was) else ""
            problems.append(f"{metric} {was:.4g} -> {now:.4g} (worse by {worse:.3g}{share}; allowed {allowed:.3g})")
    return problems


def _scale(metric: str, saved: dict[str, float]) -> float:
    """What a relative tolerance refers to. A value that may lie near zero borrows the size of another."""

    def peak(signal: str) -> float:
        return max(abs(saved.get(f"{end}_{signal}", 0.0)) for end in ("min", "max"))

    size, (kind, _, signal) = abs(saved[metric]), metric.partition("_")
    if metric == "bias":
        return abs(saved.get("rmse", size))
    if metric == "pitch_bearing_damage":
        return max(size, _CREEP * peak("moment_oop") ** BEARING_EXPONENT)
    if kind in ("min", "max"):
        return peak(signal)
    return max(size, _STEADY * peak(signal)) if kind == "std" else size


def write_junit(findings: list[Finding], path: Path) -> None:
    def text(value: str) -> str:
        return re.sub(r"[\x00-\x08\x0b-\x1f]", "?", value)  # XML cannot hold these

    if path.is_dir() or (path.is_file() and (head := path.read_bytes()[:1000]).strip() and b"<testsuite" not in head):
        raise InputError(f"{path} exists, and is no JUnit file that may be replaced. Choose another name.")
    failed = str(sum(bool(finding.problems) for finding in findings))
    suite = ElementTree.Element("testsuite", name="simfw check", tests=str(len(findings)), failures=failed)
    for finding in findings:
        case = ElementTree.SubElement(suite, "testcase", classname=text(finding.run), name=text(finding.subject))
        if finding.problems:
            ElementTree.SubElement(case, "failure", message=text("; ".join(finding.problems)))
    ElementTree.indent(suite)
    write_text(path, ElementTree.tostring(suite, "unicode", xml_declaration=True) + "\n")
