"""When the mean wind changes, and whether each turbine of a farm meets that change before the run ends."""

import logging
from collections.abc import Mapping, Sequence

import numpy as np

from simfw.case.schedules import Ramp, Schedule, Step, Table
from simfw.channels import Array

Span = tuple[float, float]  # s, at x = 0


def changing(time: Array, values: Array) -> Span | None:
    """From the first change of values [column, row] to the end of their last."""
    rows = np.flatnonzero(np.diff(values).any(axis=0))
    return (float(time[rows[0]]), float(time[rows[-1] + 1])) if rows.size else None


def schedule_span(schedule: Schedule) -> Span | None:
    """None for a constant, and for a sine, which never ends."""
    if isinstance(schedule, Step):
        return changing(np.full(2, schedule.time), np.array([schedule.extremes()]))
    if isinstance(schedule, Ramp):
        return changing(np.array([schedule.start, schedule.stop]), np.array([schedule.extremes()]))
    if isinstance(schedule, Table):
        time, values = schedule.points()
        return changing(np.array(time), np.array([values]))
    return None


def say_missed(spans: Mapping[str, Span | None], delays: Sequence[float], end_time: float) -> None:
    """Warn of each change that one turbine meets whole and a later one does not. `delays` are from x = 0, in s."""
    for key, span in spans.items():
        if span and span[1] + min(delays) < end_time < (needed := span[1] + max(delays)):
            late = [str(number) for number, delay in enumerate(delays, 1) if span[1] + delay > end_time]
            logging.getLogger("simfw").warning(
                f"`inflow.{key}` travels with the wind, and the run ends at {end_time:g} s, before all of its change "
                f"has reached turbine {', '.join(late)}. Raise `duration` by {np.ceil(needed - end_time):.0f} s."
            )
