"""Numbers that may change in time: a constant, a step, a ramp, a sine or a table."""

from dataclasses import replace
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import BeforeValidator, Field, PrivateAttr, ValidationInfo, model_validator

from simfw.case.section import ExistingFile, Positive, Section, by_type, remedy
from simfw.channels import Array
from simfw.errors import InputError, blame, suggest
from simfw.io.cells import DecimalMark
from simfw.io.columns import TIME, Quantity, read_quantities
from simfw.io.files import file_digest
from simfw.io.tables import Table as TableFile
from simfw.io.warning_log import collect_warnings, note_warnings

# What the column of each key's schedule may be called in a file.
QUANTITIES = {
    quantity.name: quantity
    for quantity in (
        Quantity("speed", "m/s", "wind wind_speed ws u v velocity hub_speed Wind1VelX vitesse windgeschwindigkeit"),
        Quantity("shear_exponent", "1", "shear exponent alpha PLExp"),
        Quantity("shear_vertical", "1", "shear vertical_shear"),
        Quantity("shear_horizontal", "1", "shear horizontal_shear"),
        Quantity("veer_deg", "deg", "veer angle"),
        Quantity("direction_deg", "deg", "direction dir wind_direction wind_dir wd angle"),
        Quantity("upflow_deg", "deg", "upflow inclination angle"),
        Quantity("air_density", "kg/m3", "density rho"),
    )
}


class Step(Section):
    type: Literal["step"]
    before: float
    after: float
    time: float

    def at(self, time: Array) -> Array:
        return np.where(time < self.time, self.before, self.after)

    def extremes(self) -> list[float]:
        return [self.before, self.after]


class Ramp(Section):
    type: Literal["ramp"]
    before: float
    after: float
    start: float
    stop: float

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.stop <= self.start:
            raise InputError("a ramp must stop after it starts. Correct the times.", "stop")
        return self

    def at(self, time: Array) -> Array:
        return np.interp(time, [self.start, self.stop], [self.before, self.after])

    def extremes(self) -> list[float]:
        return [self.before, self.after]


class Sine(Section):
    type: Literal["sine"]
    mean: float = 0.0
    amplitude: float
    period: Positive
    phase_deg: float = 0.0

    def at(self, time: Array) -> Array:
        return self.mean + self.amplitude * np.sin(2 * np.pi * time / self.period + np.radians(self.phase_deg))

    def extremes(self) -> list[float]:
        return [self.mean - self.amplitude, self.mean + self.amplitude]


class Table(Section):
    type: Literal["table"]
    time: list[float] = Field(default=[])
    values: list[float] = Field(default=[])
    file: ExistingFile | None = None
    """A table with a column of times and one of values, instead of the lists."""
    column: str | None = None
    """The name of the file's column of values. Default: the one named for the key, or the only one."""
    decimal: DecimalMark | None = None
    """The file's decimal mark, where a number such as 1,234 leaves it open."""
    hold: bool = False
    """Hold each value until the next, instead of interpolating."""
    _key: str = PrivateAttr("value")  # that it schedules

    @model_validator(mode="after")
    def _usable(self) -> Self:
        if self.file and (self.time or self.values):
            raise InputError("give either `file`, or `time` and `values`.", "file")
        for key in ("column", "decimal"):
            if getattr(self, key) and not self.file:
                raise InputError("this describes a `file`, and there is none. Remove the key.", key)
        if not self.file:
            check_table(self.time, self.values, "time", "values")
        return self

    def of(self, key: str) -> Self:
        """As the schedule of this key, which decides the file's column and its unit."""
        table = self.model_copy()
        table._key = key
        return table

    def points(self) -> tuple[list[float], list[float]]:
        if self.file is None:
            return self.time, self.values
        with blame("file"):
            points, warned = _remembered(self.file, file_digest(self.file), self._key, self.column, self.decimal)
        note_warnings(warned)
        return points

    def at(self, time: Array) -> Array:
        knots, values = self.points()
        if self.hold:
            return np.array(values)[np.maximum(np.searchsorted(knots, time, side="right") - 1, 0)]
        if self._key == "direction_deg":  # it turns the shorter way, as in a uniform wind file
            return np.interp(time, knots, np.unwrap(values, period=360))
        return np.interp(time, knots, values)

    def extremes(self) -> list[float]:
        return self.points()[1]


@lru_cache(maxsize=32)
def _remembered(
    path: Path, _digest: str, key: str, column: str | None, decimal: DecimalMark | None
) -> tuple[tuple[list[float], list[float]], list[str]]:
    with collect_warnings([]) as warned:
        return _read_points(path, key, column, decimal), warned


def _read_points(
    path: Path, key: str, column: str | None, decimal: DecimalMark | None
) -> tuple[list[float], list[float]]:
    quantity = QUANTITIES.get(key, Quantity(key, "deg" if key.endswith("_deg") else "1"))
    if column:
        named = Quantity(column, quantity.unit)
        if not any(map(named.is_named, heads := TableFile(path, named.is_named, free=True).heads)):
            raise InputError(f"{path} has no column '{column}'. {suggest(column, heads)}")
        quantity = named
    else:
        heads = TableFile(path, TIME.is_named, free=True).heads
        quantity = replace(quantity, other_names=f"{quantity.other_names} value values")
        others = [head for head in heads if any(other.is_named(head) for other in QUANTITIES.values())]
        if others and not any(map(quantity.is_named, heads)) and len(heads) == 2:
            raise InputError(f"{path} holds '{others[0]}', not {key}. If that is meant, name it in `column`.")
    time, values = read_quantities(path, [TIME, quantity], decimal=decimal)
    if (back := np.flatnonzero(np.diff(time) <= 0)).size:
        raise InputError(f"{path}: the times must increase, and do not after {time[back[0]]:g} s. Sort the rows.")
    return time.tolist(), values.tolist()


def check_table(knots: list[float], values: list[float], knots_key: str, values_key: str) -> None:
    if not knots or any(b <= a for a, b in pairwise(knots)):
        raise InputError("expected a list of increasing numbers. Sort it and drop repeats.", knots_key)
    if len(values) != len(knots):
        raise InputError(f"has {len(values)} entries and `{knots_key}` {len(knots)}. Make them match.", values_key)


Schedule = float | Step | Ramp | Sine | Table
_choose: Any = by_type(Step, Ramp, Sine, Table).func


def within(low: float, high: float) -> BeforeValidator:
    """Validate a Schedule that must stay between two bounds."""

    def check(value: Any, info: ValidationInfo) -> Any:
        if isinstance(value, dict | Section):
            value = _choose(value)
            if isinstance(value, Table):
                value = value.of(info.field_name or "value")
        elif isinstance(value, bool) or not isinstance(value, int | float):
            named = " It may also be cut_in, rated or cut_out, as in rated+2." * (info.field_name == "speed")
            hint = remedy("expected a number", value)
            raise InputError(f"expected a number, or a step, ramp, sine or table, but found {value!r}. {hint}{named}")
        for extreme in extremes(value):
            if not low <= extreme <= high:
                raise InputError(f"{extreme:g} is out of range. Give a value from {low:g} to {high:g}.")
        return value

    return BeforeValidator(check)


Angle = Annotated[Schedule, within(-180, 180)]


def extremes(schedule: Schedule) -> list[float]:
    return schedule.extremes() if isinstance(schedule, Section) else [schedule]


def evaluate(schedule: Schedule, time: Array) -> Array:
    return schedule.at(time) if isinstance(schedule, Section) else np.full(np.shape(time), float(schedule))
