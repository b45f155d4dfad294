"""Warnings for readings that cannot be those of the lidar that the estimator was given."""

import logging
import math

import numpy as np

from simfw.case.lidar import Lidar
from simfw.channels import Array
from simfw.turbine.context import Context

SECONDS, SHOTS = 10.0, 20  # at least, before the readings are judged
TOLERANCE = 1.5  # a factor on the shots' rate, which allows for a counter that starts again
BACKWARDS = -1.0  # m/s


class LogCheck:
    """It judges the first readings, once."""

    def __init__(self, context: Context, lidar: Lidar) -> None:
        self._step, self._beam_time, self._said = context.step, lidar.beam_time, context.said
        self._length = math.ceil(max(SECONDS, SHOTS * lidar.beam_time) / context.step)
        self._rows: list[tuple[float, float]] = []
        self._shots = math.nan

    def update(self, shots: float, speeds: Array, plausible: Array) -> None:
        rise, self._shots = shots - self._shots, shots
        if len(self._rows) == self._length or not (math.isfinite(rise) and plausible.any()):
            return
        self._rows.append((rise, float(np.mean(speeds, where=plausible))))
        if len(self._rows) == self._length and (cause := self._cause()) and cause not in self._said:
            self._said.add(cause)
            logging.getLogger("simfw").warning(cause)

    def _cause(self) -> str:
        rises, speeds = np.transpose(self._rows)
        if np.median(speeds) < BACKWARDS:
            return "lidar_speed is negative, so no estimate is valid. Give the speed towards the lidar."
        rate = np.maximum(rises, 0).mean() / self._step
        if 1 / TOLERANCE < rate * self._beam_time < TOLERANCE:
            return ""
        return (
            f"lidar_shots counts {rate:.3g} shots a second, but the given lidar fires "
            f"{1 / self._beam_time:.3g}, so its estimates cannot be trusted. Give the lidar that made the readings."
        )
