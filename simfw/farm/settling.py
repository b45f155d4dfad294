"""A farm starts without wakes. How long it takes to settle in them, and whether it has."""

import logging
import math
from collections.abc import Callable, Sequence

import numpy as np

from simfw.case.schema import Settings
from simfw.channels import Array
from simfw.farm.layout import Position
from simfw.farm.wakes.records import FADING_LENGTH, FULL_LENGTH
from simfw.inflow.farm import FarmWind
from simfw.inflow.layout import SLOWEST_TRAVEL
from simfw.results.store import RunData
from simfw.turbine.base import BaseTurbine

FRONT_SPEED = 0.7  # of the wind: that of a change in a deep wake, from one rotor to the next
# Diameters of the wind's travel in which a rotor settles in a wake that has arrived. ROSCO's wind estimator is the
# slowest part, and has the bundled turbines' power within about 1 % by then.
ROTOR_SETTLING = 8.0
WAKE_REACH, WAKE_STRAYING = 1.5, 0.05  # to the side, in diameters, and per distance by yaw and meandering
DRIFT_TIME, MOST_DRIFT = 80.0, 0.01  # s before scoring, and the share by which a settled power may change in them


def awaiting_wakes(
    settings: Settings, places: Sequence[Position], turbines: Sequence[BaseTurbine], wind: FarmWind
) -> Settings:
    """With the wait added to `settle`, or else a warning if that is too short. `places` are along the mean wind."""
    assert settings.farm is not None
    drift = math.tan(max(abs(direction - wind.mean_direction) for direction in wind.direction_range))
    if not (path := wake_path(places, turbines, drift) / FRONT_SPEED):
        return settings
    settling = ROTOR_SETTLING * max(turbine.diameter for turbine in turbines)
    arrival, wait = (time_to_travel(distance, wind.hub_speed) for distance in (path, path + settling))
    if settings.farm.await_wakes:
        return settings.model_copy(update={"settle": settings.settle + wait})
    if settings.settle < wait:
        verdict = "is too high" if settings.settle < arrival else "may be too high or too low"
        logging.getLogger("simfw").warning(
            f"The wakes take about {arrival} s to pass through the farm, and a rotor up to {wait - arrival} s more "
            f"to settle in them. Scoring starts at {settings.settle:g} s, so the farm's power {verdict}. "
            f"Raise `settle` to {wait}, or leave it out."
        )
    return settings


def wake_path(places: Sequence[Position], turbines: Sequence[BaseTurbine], drift: float) -> float:
    """The length of the longest chain of turbines in which each stands in the wake of the one before, in m.

    A rotor that a wake reaches changes its own wake, so the farm settles from the front to the back. `drift` is the
    wind's steepest way aside from x.
    """
    x, y = np.array(places).T
    diameters, paths = np.array([turbine.diameter for turbine in turbines]), np.zeros(len(x))
    longest = (FULL_LENGTH + FADING_LENGTH) * diameters.max()  # FAST.Farm gives every wake this length
    for index in np.argsort(x):
        behind = x[index] - x
        reach = WAKE_REACH * diameters + diameters[index] / 2 + (WAKE_STRAYING + drift) * behind
        waking = (behind > 0) & (behind < longest) & (np.abs(y[index] - y) < reach)
        paths[index] = np.max((paths + behind)[waking], initial=0.0)
    return float(paths.max())


def time_to_travel(distance: float, speed: Callable[[Array], Array]) -> int:
    """For the air that starts at time 0, in whole tens of seconds."""
    times = np.arange(5, distance / SLOWEST_TRAVEL + 15, 10)
    travelled = np.append(0.0, 10 * np.cumsum(np.maximum(speed(times), SLOWEST_TRAVEL)))
    return 10 * int(np.searchsorted(travelled, distance - 1e-3))


def say_unsettled(runs: Sequence[RunData], settle: float) -> None:
    """In a steady wind: warn of a power that only rose or only fell until scoring began, as under a slow controller."""
    for number, run in enumerate(runs, 1):
        power = run.signals["power"][(run.time >= settle - DRIFT_TIME) & (run.time <= settle)]
        if settle < DRIFT_TIME or len(power) < 4:
            return
        means = np.array([part.mean() for part in np.array_split(power, 4)])
        change = means[-1] - means[0]
        if (np.diff(means) * change > 0).all() and abs(change) > MOST_DRIFT * np.abs(means).max():
            logging.getLogger("simfw").warning(
                f"The power of turbine {number} is still {'rising' if change > 0 else 'falling'} when scoring starts "
                f"at {settle:g} s, although the wind is steady. Give a longer `settle`."
            )
