"""The `sweep` section: every entry is an axis, and the runs are the product of the axes."""

import math
import warnings
from collections import Counter
from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field

from simfw.case.section import Positive, Section, Seed, validate
from simfw.errors import InputError, blame

MAX_RUNS = 100_000
Axis = list[dict[str, Any]]  # alternatives, each setting some dotted keys


class Range(Section):
    start: int | float
    stop: int | float
    """Included."""
    step: int | Positive | None = None
    count: Annotated[int, Field(ge=2)] | None = None


class Sample(Section):
    method: Literal["latin_hypercube", "sobol"] = "latin_hypercube"
    count: Annotated[int, Field(ge=1)]
    seed: Seed = 0
    ranges: Annotated[dict[str, Annotated[list[float], Field(min_length=2, max_length=2)]], Field(min_length=1)]
    integers: list[str] = Field(default=[])
    """Keys whose samples are whole numbers."""


def expand(sweep: Any) -> Iterator[dict[str, Any]]:
    """The swept keys and their values, run by run."""
    with blame("sweep"):
        axes = _axes({} if sweep is None else sweep)
        _check_size(math.prod(len(axis) for axis in axes))
    for choice in product(*axes):
        yield {key: value for alternative in choice for key, value in alternative.items()}


def _axes(sweep: Any) -> list[Axis]:
    if not isinstance(sweep, dict):
        raise InputError("expected dotted keys with lists, such as `inflow.speed: [9, 14]`.")
    axes: list[Axis] = []
    for key, entry in sweep.items():
        with blame(key):
            if key == "together":
                axes += [_together(group) for group in (entry if isinstance(entry, list) else [entry])]
            elif key == "runs":
                axes.append(_runs(entry))
            elif key == "sample":
                axes.append(_sample(validate(Sample, entry, Path())))
            else:
                axes.append([{key: value} for value in _values(entry)])
        if (so_far := math.prod(len(axis) for axis in axes)) > MAX_RUNS**2:  # not worth counting to the end
            _check_size(so_far)
    keys = Counter(key for axis in axes for key in {key for alternative in axis for key in alternative})
    for key, count in keys.items():
        if count > 1:
            raise InputError(f"'{key}' is swept twice. Keep one of them.")
    return axes


def _check_size(runs: float) -> None:
    if runs > MAX_RUNS:
        raise InputError(f"this makes {runs:,.0f} runs, above the limit of {MAX_RUNS:,}. Split or sample the sweep.")


def _values(entry: Any) -> list[Any]:
    if isinstance(entry, list) and entry:
        return entry
    if not isinstance(entry, dict):
        raise InputError("expected a list of values, or a range such as {start: 4, stop: 24, step: 2}.")
    if entry.keys().isdisjoint(Range.model_fields) and any(isinstance(item, list | dict) for item in entry.values()):
        raise InputError("a sweep's keys are not nested. Join them with dots, as in `inflow.speed: [9, 14]`.")
    span = validate(Range, entry, Path())
    if span.stop < span.start or (span.step is not None and (span.step <= 0 or span.count)):
        raise InputError("a range needs start <= stop, and one of a positive `step` and a `count`.")
    step = (span.stop - span.start) / (span.count - 1) if span.count else span.step or 1
    if isinstance(span.stop - span.start, int) and step == int(step) and span.count:  # seeds must stay whole
        step = int(step)
    count = span.count or (span.stop - span.start) / step + 1 + 1e-9
    _check_size(count)
    return [round(span.start + index * step, 10) for index in range(int(count))]


def _together(group: Any) -> Axis:
    if not isinstance(group, dict) or not group:
        raise InputError("expected dotted keys, each with a list of the same length.")
    lists = {}
    for key, entry in group.items():
        with blame(key):
            lists[key] = _values(entry)
    if len({len(values) for values in lists.values()}) > 1:
        lengths = ", ".join(f"{key} has {len(values)}" for key, values in lists.items())
        raise InputError(f"lists that move together need the same length: {lengths}.")
    return [dict(zip(lists, values, strict=True)) for values in zip(*lists.values(), strict=True)]


def _runs(entry: Any) -> Axis:
    if not (isinstance(entry, list) and entry and all(isinstance(run, dict) for run in entry)):
        raise InputError("expected a list of mappings, such as `- {inflow.speed: 9, sectors: 8}`.")
    return entry


def _sample(sample: Sample) -> Axis:
    _check_size(sample.count)
    from scipy.stats import qmc

    if unknown := set(sample.integers) - set(sample.ranges):
        raise InputError(f"'{unknown.pop()}' is not among the ranges. Add it there.", "integers")
    for key, (low, high) in sample.ranges.items():
        if low > high:
            raise InputError(f"{low:g} is above {high:g}. Give the lower end first.", f"ranges.{key}")
    engine = qmc.Sobol if sample.method == "sobol" else qmc.LatinHypercube
    with warnings.catch_warnings(action="ignore", category=UserWarning):  # Sobol prefers powers of two
        points = engine(len(sample.ranges), rng=sample.seed).random(sample.count)

    def value(key: str, share: float) -> float:
        low, high = sample.ranges[key]
        if key in sample.integers:
            return math.floor(low + share * (high + 1 - low))
        return float(f"{low + share * (high - low):.6g}")

    return [{key: value(key, share) for key, share in zip(sample.ranges, row, strict=True)} for row in points]
