"""The wind as the nacelles' instruments give it, and what the wakes' positions say of each vane's offset."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from simfw.channels import Array
from simfw.control.farm import FarmTurbine
from simfw.control.steering.model import SteeringModel, Weather

DIRECTION_TIME, WAKE_DIRECTION_TIME = 150.0, 25.0  # s of averaging: to steer by, and as a wake follows it
QUICK_TIME, TURNING = 40.0, 0.35  # a quicker mean takes over where it differs by more rad than this per intensity
SPEED_TIME, TURBULENCE_TIME = 120.0, 600.0
USUAL_INTENSITY, USUAL_FOR = 0.08, 60.0  # counted as so many seconds of readings
VANE_GUSTS, GUST_TIME = 0.8, 10.0  # the lateral turbulence per that along the wind, and the seconds that it lasts
WAKE_SPEED = 0.85  # of the wind
WELL_SET, BADLY_SET = math.radians(0.4), 0.03  # a good vane's offset, and the chance of a bad one
OFFSET_DRIFT = math.radians(0.4) ** 2 / 600  # variance per second
MISMATCH_D, MISMATCH_TIME = 0.12, 40.0  # how far a wake strays from where the vane puts it, and for how many seconds
LEAST_CHANCE = 1e-3
VAGUE_D = 0.35  # an estimate with a wider spread has lost the wake
LONGEST_LULL = 30.0  # s: a lull on one rotor can pass for a wake for that long
ABSENT, ABSENT_D = (
    0.05,
    1.2,
)  # the probability below which no wake is on the rotor, and how far aside it is then taken to be
OFF_ROTOR_D = 1.0


class Sensing:
    def __init__(self, model: SteeringModel, turbines: int, step: float, vane_error: float) -> None:
        self._model, self._step = model, step
        # Two filters for each vane: it is well set, or it is off by about `vane_error`. Either may turn out to hold.
        self._prior = np.array([[0.0, 0.0], [WELL_SET**2, vane_error**2], [1 - BADLY_SET, BADLY_SET]])
        self._means, self._variances, self._chances = (np.tile(row, (turbines, 1)) for row in self._prior)
        self.headings = np.zeros(turbines)
        self._directions, self._readings = np.zeros((3, turbines)), np.zeros(turbines)
        self._speed, self._speeds, self._square = 0.0, 0, USUAL_INTENSITY**2
        self._slow_speed = 0.0
        self._placed_for, self._absent_for = np.zeros((2, len(model.source)))  # s, for each pair
        self._history: list[Array] = []  # of the wakes' directions and the headings, one for each call

    def read(self, turbines: Sequence[FarmTurbine], orders: Mapping[int, float | None]) -> None:
        """Means start as plain means of what there is so far. A lost reading leaves them as they are.

        A nacelle whose heading is not read is taken to be where it was ordered.
        """
        headings, vanes, speeds = np.array(
            [turbine.measurements.floats(("nacelle_yaw", "vane", "anemometer")) for turbine in turbines]
        ).T
        for index, order in orders.items():
            self.headings[index] = self.headings[index] if order is None else order
        self.headings = np.where(np.isnan(headings), self.headings, headings)
        self._readings += np.isfinite(headings + vanes)
        times = np.array([[DIRECTION_TIME], [QUICK_TIME], [WAKE_DIRECTION_TIME]])
        shares = np.clip(self._step / times, 1 / np.maximum(self._readings, 1), 1.0)
        self._directions += shares * np.nan_to_num(headings + vanes - self._directions)
        self._history.append(np.array([self._directions[2], self.headings]))
        if len(free := [speed for speed in speeds[self._model.free].tolist() if speed > 0]):
            self._speeds += 1
            mean = sum(free) / len(free)
            self._speed += (mean - self._speed) * self._share(SPEED_TIME)
            self._slow_speed += (mean - self._slow_speed) * self._share(TURBULENCE_TIME)
            square = sum((speed / self._slow_speed - 1) ** 2 for speed in free) / len(free)
            self._square += (square - self._square) * self._share(TURBULENCE_TIME, USUAL_FOR)

    def _share(self, time_constant: float, head_start: float = 0.0) -> float:
        return min(max(self._step / time_constant, 1 / (self._speeds + head_start / self._step)), 1.0)

    def weather(self) -> Weather:
        intensity, seen = math.sqrt(self._square), np.minimum(self._readings * self._step, 2 * DIRECTION_TIME)
        doubt = np.sum(self._chances * (self._variances + (self._means - self.offsets[:, None]) ** 2), axis=1)
        # Until its own mean is full, a vane borrows from the others', which stand in other gusts.
        borrowed = np.maximum(1 - seen / DIRECTION_TIME, 0.0)[:, None] * (1 - np.eye(len(seen)))
        weights = (np.eye(len(seen)) + borrowed) * seen + 1e-9 * np.eye(len(seen))
        slow, quick = self._directions[:2] @ weights.T / weights.sum(axis=1)
        noise = (VANE_GUSTS * intensity) ** 2 * GUST_TIME / (GUST_TIME + weights.sum(axis=1))
        turned = np.sign(quick - slow) * np.maximum(np.abs(quick - slow) - TURNING * intensity, 0.0)
        return Weather(self._speed, intensity, slow + turned - self.offsets, doubt + noise)

    @property
    def offsets(self) -> Array:
        """By which each vane reads too far to the left."""
        return np.asarray(np.sum(self._chances * self._means, axis=1))

    @property
    def blind(self) -> Array:
        """The turbines whose vane has yet to give a reading."""
        return np.asarray(self._readings == 0)

    def learn(self, pair: int, found: Mapping[str, Any]) -> None:
        """A Kalman step on the source's offset, against the wake that it shed one travel time ago."""
        model, step = self._model, self._step
        source, distance, diameter = model.source[pair], model.distance[pair], model.diameter[pair]
        means, variances, chances = self._means[source], self._variances[source], self._chances[source]
        variances += OFFSET_DRIFT * step
        centre, spread = float(found.get("wake_lateral", math.nan)), float(found.get("wake_lateral_std", 0.0))
        valid, absent = found.get("valid", True), found.get("wake_probability", 1.0) < ABSENT
        placed = valid and not absent and math.isfinite(centre) and spread < VAGUE_D * diameter
        self._placed_for[pair] = self._placed_for[pair] + step if placed else 0.0
        self._absent_for[pair] = self._absent_for[pair] + step if absent else 0.0
        shed = len(self._history) - 1 - round(distance / (WAKE_SPEED * max(self._speed, 1.0)) / step)
        if shed * step < WAKE_DIRECTION_TIME or not ((valid and absent) or self._placed_for[pair] > LONGEST_LULL):
            return
        seen = min(shed + round(WAKE_DIRECTION_TIME / step), len(self._history) - 1)  # the mean trails by that much
        offset, read, heading = chances @ means, self._history[seen][0, source], self._history[shed][1, source]
        by_vane, expected, turned = (
            float(model.centre(pair, one, heading - one)) for one in (read, read - offset, read - offset + 0.01)
        )
        if absent and abs(by_vane) > OFF_ROTOR_D * diameter:  # so the vane was right after all
            if self._absent_for[pair] > 2 * LONGEST_LULL:
                means[:], variances[:], chances[:] = self._prior
            return
        if absent:  # it passes on either side, so take the vane's
            centre, spread = math.copysign(ABSENT_D * diameter, by_vane), VAGUE_D * diameter
        if min(abs(expected), abs(centre)) > OFF_ROTOR_D * diameter and expected * centre > 0:
            return
        slope, noise = (expected - turned) / 0.01, ((MISMATCH_D * diameter) ** 2 + spread**2) * MISMATCH_TIME / step
        innovations, spreads = centre - expected - slope * (means - offset), variances * slope**2 + noise
        means += variances * slope / spreads * innovations
        variances *= noise / spreads
        chances *= np.exp(-(innovations**2) / (2 * spreads)) / np.sqrt(spreads)
        chances[:] = np.maximum(chances / chances.sum(), LEAST_CHANCE)
        chances /= chances.sum()
