"""When the mean wind changes, and whether each turbine of a farm meets that change before the run ends."""

import logging
from collections.abc import Mapping, Sequence

import numpy as np

from simfw.case.schedules import Ramp, Schedule, Step, Table
from simfw.channels import Array

Ends = tuple[float, ...]  # of changes: s, at x = 0
LARGE = 0.25  # of a series' range: a change between two rows that counts by itself


def changing(time: Array, values: Array) -> Ends:
    """When each large change of values [column, row] ends, and when their last one does."""
    changes = np.abs(np.diff(values))
    large = np.flatnonzero((changes > LARGE * np.ptp(values, axis=1, keepdims=True)).any(axis=0))
    return tuple(time[np.union1d(large, np.flatnonzero(changes.any(axis=0))[-1:]) + 1].tolist())


def schedule_ends(schedule: Schedule) -> Ends:
    """There are none for a constant, and for a sine, which never ends."""
    if isinstance(schedule, Step):
        return changing(np.full(2, schedule.time), np.array([schedule.extremes()]))
    if isinstance(schedule, Ramp):
        return changing(np.array([schedule.start, schedule.stop]), np.array([schedule.extremes()]))
    if isinstance(schedule, Table):
        time, values = schedule.points()
        return changing(np.array(time), np.array([values]))
    return ()


def say_missed(ends: Mapping[str, Ends], delays: Sequence[float], end_time: float) -> None:
    """Warn of each change that one turbine meets whole and a later one does not. `delays` are from x = 0, in s."""
    for key, times in ends.items():
        if missed := [time for time in times if time + min(delays) < end_time < time + max(delays)]:
            late = [str(number) for number, delay in enumerate(delays, 1) if missed[-1] + delay > end_time]
            needed = missed[-1] + max(delays)
            logging.getLogger("simfw").warning(
                f"`inflow.{key}` travels with the wind, and the run ends at {end_time:g} s, before all of its change "
                f"has reached turbine {', '.join(late)}. Raise `duration` by {np.ceil(needed - end_time):.0f} s."
            )
