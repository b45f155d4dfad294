"""Tracking a wake by fitting its shape to the sector speeds.

The sectors alone confuse a deep wake far out with a shallow one near the hub. Momentum settles that:
the deficit's integral over the plane is the upstream thrust, so a wake is deep only if it is narrow.
They cannot tell a centred wake from none at all. The free wind, told by the turbine upwind, settles that.
"""

import math
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from simfw.case.section import Positive
from simfw.channels import Array, Sample
from simfw.errors import InputError
from simfw.estimators.base import Estimator
from simfw.estimators.common.sources import Source
from simfw.estimators.common.wake_patterns import profile, rotor_points, whitening
from simfw.estimators.wake_detector import private_bem
from simfw.turbine.context import Context

OWN_SECTORS = 12
POSITIONS_D = np.linspace(-1.5, 1.5, 61)
LOG_WIDTHS = np.linspace(math.log(0.24), math.log(0.6), 9)  # the Gaussian's sigma, in diameters
LOG_STRENGTHS = np.linspace(-1.0, 0.4, 8)  # the deficit's integral, per that of the expected thrust
TOLD_LOG_STRENGTHS = np.linspace(-2.0, 0.6, 14)  # a told thrust may be that of a turbine far above rated wind
DEEPEST = 0.85  # of the free wind
INTERVAL = 0.5  # s between fits
PATTERN_LIFE = 4.0  # s for which turbulence keeps its pattern on the rotor, so that fits are not independent
LEVEL_NOISE = 0.06  # of the rotor's mean wind, per the free wind that it is told
SHAPE_DRIFT = 0.01  # of the logarithms of width and strength, per root second
STRENGTH_SPREAD, STRENGTH_MEMORY = 0.2, 20.0  # of its logarithm, and the seconds in which that belief is renewed
MOBILITY_SHARES = np.array([0.1, 1.0])  # a wake stands or meanders
MOTION_CHANGE = 5e-4  # per second: the chance that it goes from one to the other
RENEWAL = 1e-4  # per second: the chance that the wake is replaced by any other
POSITION_ERROR_D, DEPTH_ERROR = 0.04, 0.1  # what a shape that is not the wake's own adds to the spreads
FELT = 0.05  # the mean deficit at which a wake counts as on the rotor
QUANTITIES = ("wake_lateral", "wake_lateral_std", "wake_depth", "wake_depth_std", "wake_probability")


class WakeTracker(Estimator):
    """The lateral position and depth of a wake at hub height, by a Bayes filter over a grid of wakes."""

    serves, requires = ("horizontal_axis",), "the wind in the sectors of a disk"
    gives = ("wake_lateral", "wake_depth", "wake_probability")
    units = {"wake_probability": "1"}  # noqa: RUF012

    def __init__(
        self,
        context: Context,
        source: str | None = None,
        thrust_coefficient: Annotated[float, Field(gt=0, le=1)] = 0.8,
        mobility_D: Positive = 0.08,
        vane: bool = False,
        free_wind: bool = True,
    ) -> None:
        super().__init__(context)
        self.asks_upwind = free_wind
        self._source = Source(self, source, private_bem(source, vane), "wind_sector", sectors=OWN_SECTORS)
        if self._source.sectors < 4:
            raise InputError("a wake's shape needs four or more `sectors`. Raise that.", "source")
        self._thrust, self._mobility = thrust_coefficient, mobility_D

    def start(self) -> None:
        self._source.start()
        self._count, self._latest = 0, dict.fromkeys(QUANTITIES, math.nan)

    def _lay_grid(self, told: bool) -> None:
        self._told, log_strengths = told, TOLD_LOG_STRENGTHS if told else LOG_STRENGTHS
        turbine, sectors = self.context.turbine, self._source.sectors
        y, z, reading = rotor_points(turbine, sectors)
        width = np.exp(LOG_WIDTHS)[:, None, None]
        shapes = profile(np.hypot(y - POSITIONS_D[:, None], z) / width) @ reading
        depth = np.minimum(self._thrust * np.exp(log_strengths)[:, None, None, None] / (16 * width**2), DEEPEST)
        speeds = 1 - depth * shapes  # [strength, width, position, sector]
        means = speeds.mean(axis=-1, keepdims=True)
        self._whiten = whitening(np.log1p(z * turbine.diameter / turbine.hub_height) @ reading)
        # Dividing by the rotor's mean takes out the free wind, which a waked rotor cannot know.
        self._patterns = (speeds / means).reshape(-1, sectors) @ self._whiten
        position, depth, felt = (
            values.ravel()
            for values in np.broadcast_arrays(
                POSITIONS_D[:, None] * turbine.diameter, depth / means, np.minimum((1 - means) / FELT, 1)
            )
        )
        self._sizes, self._levels, self._log_strengths = np.sum(self._patterns**2, axis=1), means[..., 0], log_strengths
        felt = felt**2 + 1e-9
        self._moments = np.array([felt, felt * position, felt * depth, position, position**2, felt * depth**2])
        self._every = max(round(INTERVAL / self.context.step), 1)
        self._interval = self._every * self.context.step
        self._spreading = (
            _diffusion(np.arange(len(MOBILITY_SHARES)), 2 * MOTION_CHANGE * self._interval),
            *(_diffusion(axis, SHAPE_DRIFT**2 * self._interval) for axis in (log_strengths, LOG_WIDTHS)),
            np.array([_diffusion(POSITIONS_D, (s * self._mobility) ** 2 * self._interval) for s in MOBILITY_SHARES]),
        )
        self._belief = np.full((len(MOBILITY_SHARES), *speeds.shape[:-1]), 1 / len(position) / len(MOBILITY_SHARES))

    def update(self, measurements: Sample) -> dict[str, Any]:
        winds = self._source.update(measurements)
        sectors = np.asarray(winds["wind_sector"])
        mean = float(sectors.sum()) / len(sectors)
        valid = bool(winds.get("valid", True)) and mean > 0
        if not self._count:
            self._lay_grid(self.asks_upwind and "free_wind" in measurements)
        if self._count % self._every == 0:
            self._predict()
            if valid:
                self._correct(sectors / mean @ self._whiten, mean, measurements)
        self._count += 1
        return self._latest | {"valid": valid and not math.isnan(self._latest["wake_lateral"])}

    def _predict(self) -> None:
        motion, strength, width, position = self._spreading
        shape, motions = self._belief.shape, len(motion)
        belief = strength @ (motion @ self._belief.reshape(motions, -1)).reshape(motions, len(strength), -1)
        belief = (width @ belief.reshape(shape)).reshape(motions, -1, shape[-1]) @ position
        self._belief = belief.reshape(shape) + RENEWAL * self._interval / belief.size

    def _correct(self, pattern: Array, wind: float, measurements: Sample) -> None:
        misfit = (self._sizes - 2 * (self._patterns @ pattern)).reshape(self._levels.shape)
        expected = 0.0
        if self._told and (free := measurements.free_wind) > 0:
            misfit += ((self._levels - wind / free) / LEVEL_NOISE) ** 2
            expected = math.log(max(measurements.upwind_thrust_coefficient / self._thrust, 0.1))
        unexpected = ((self._log_strengths - expected) / STRENGTH_SPREAD) ** 2 * PATTERN_LIFE / STRENGTH_MEMORY
        misfit += unexpected[:, None, None]
        weight = min(self._interval / PATTERN_LIFE, 1.0) / 2
        self._belief *= np.exp(np.maximum(weight * (misfit.min() - misfit), -50))
        self._belief /= self._belief.sum()
        moments = self._moments @ self._belief.sum(axis=0).ravel()
        chance, position, depth, anywhere, position_square, depth_square = moments.tolist()
        # The estimates take it that a wake is on the rotor. Their spreads also hold the chance that none is.
        centre, deepest, least = position / chance, depth / chance, POSITION_ERROR_D * self.context.turbine.diameter
        values = (
            centre,
            math.sqrt(position_square - 2 * centre * anywhere + centre**2 + least**2),
            wind * deepest,
            wind * math.sqrt(depth_square - 2 * deepest * depth + (1 + DEPTH_ERROR**2) * deepest**2),
            min(chance, 1.0),
        )
        self._latest = dict(zip(QUANTITIES, values, strict=True))


def _diffusion(axis: Array, variance: float) -> Array:
    """The matrix that spreads a belief over a grid by this variance."""
    rate = variance / 2 / np.diff(axis) ** 2
    generator = np.diag(rate, 1) + np.diag(rate, -1)
    values, vectors = np.linalg.eigh(generator - np.diag(generator.sum(axis=0)))
    return np.maximum(vectors * np.exp(values) @ vectors.T, 0)
