"""From speeds along a moving lidar's beams to the wind that a lidar at rest would find at its gates."""

import math

import numpy as np

from simfw.case.lidar import Lidar
from simfw.channels import Array, Sample
from simfw.estimators.common.floating import SPIN, VELOCITY, RotorMotion
from simfw.estimators.lidar.log_check import LogCheck
from simfw.turbine.context import Context
from simfw.turbine.lidar import scan_of, turned

LOST_SCANS = 5  # in a row, after which a gate counts as out of order
VANE_MEMORY = 60.0  # s
FASTEST = 95.0  # m/s. No wind is so fast, but logs mark a lost reading by such as -99 or 9999


class Readings:
    """`winds` holds each gate's latest wind speed, and `ages` the seconds since. `drift` is the lidar's, downwind."""

    def __init__(self, context: Context, lidar: Lidar, removes_motion: bool, vane: bool) -> None:
        turbine, scan = context.turbine, scan_of(lidar, context.turbine)
        self.motion = RotorMotion(context) if removes_motion else None
        self._step, self._tilt, self._vane = context.step, turbine.shaft_tilt, vane
        self._beams, self._gates = len(scan.directions), scan.gates() / turbine.radius
        self._directions = np.repeat(scan.directions, len(lidar.distances), axis=0)
        self._beam_of = np.repeat(np.arange(self._beams), len(lidar.distances))
        # What the hub's velocity and the rotor's rates add to each reading; those are in the shaft's frame.
        levers = self._directions, np.cross(scan.position, self._directions)
        self._by_velocity, self._by_spin = (turned(lever, -self._tilt, 0.0) for lever in levers)
        self._lifetime = max(LOST_SCANS * self._beams * lidar.beam_time, LOST_SCANS * context.step)
        self.winds, self.ages = np.full(lidar.readings, np.nan), np.full(lidar.readings, np.inf)
        self._shots, self._direction, self._vane_readings, self.drift = 0, 0.0, 0, 0.0
        self._check = LogCheck(context, lidar)
        self._aim(turbine.base.pitch, 0.0)

    @property
    def alive(self) -> Array:
        return self.ages <= self._lifetime

    def _aim(self, pitch: float, swing: float) -> None:
        self._along = -turned(self._directions, pitch, swing - self._direction)[:, 0]
        self._shifts = (turned(self._gates, pitch, swing) - self._gates)[:, :0:-1]  # up, and to the left

    def update(self, measurements: Sample, slopes: Array) -> None:
        """`slopes` are what the mean wind gains in a radius up and to the left, in m/s."""
        speeds, motion = measurements.lidar_speed, self.motion
        shots, plausible = float(measurements.lidar_shots), np.abs(speeds) < FASTEST
        self._check.update(shots, speeds, plausible)
        if motion:
            motion.update(measurements)
        if self._vane and math.isfinite(vane := float(measurements.vane)):
            self._vane_readings += 1
            away = vane + (motion.swing if motion else 0.0) - self._direction
            self._direction += away * max(1 / self._vane_readings, self._step / VANE_MEMORY)
        if motion and motion.moves:
            speeds = speeds - self._by_velocity @ motion.vectors[VELOCITY] - self._by_spin @ motion.vectors[SPIN]
            self.drift = turned(motion.vectors[VELOCITY], motion.upflow, 0.0).item(0)
            self._aim(motion.upflow - self._tilt, motion.swing)
        elif self._vane:
            self._aim(motion.upflow - self._tilt if motion else 0.0, 0.0)
        self.ages += self._step
        if shots > self._shots:
            fresh = ((self._beam_of - self._shots) % self._beams < shots - self._shots) & plausible
            np.copyto(self.winds, speeds / self._along - self._shifts @ slopes, where=fresh)
            self.ages[fresh] = 0.0
        self._shots = round(shots) if math.isfinite(shots) else self._shots
