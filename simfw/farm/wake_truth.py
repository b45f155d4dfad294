"""The wakes' own truth at each rotor, as `simfw.truth.wakes` defines it, and the picture of the wind at hub height."""

import math

import numpy as np

from simfw.channels import Array, Series
from simfw.farm.wakes.deficit import deepest
from simfw.farm.wakes.merging import (
    POINT,
    add_section,
    clear,
    disturbance,
    downwind_and_left,
    is_near,
    merge,
    section_abreast,
)
from simfw.farm.wakes.records import Wakes
from simfw.inflow.box import PackedBox, wind_at
from simfw.numerics.jit import Records, kernel
from simfw.numerics.vectors import add, dot, subtract, vector
from simfw.truth.quadrature import disk_points
from simfw.truth.wakes import LEFT, NOTICEABLE, RIGHT

NAMES = ("wake_side", "wake_share", "wake_lateral", "wake_vertical", "wake_depth", "helix_phase")
LEAST_CIRCLE = 0.005  # diameters: a wake that forcing has moved by less has no phase
FARTHEST = 2.0  # diameters to the side, beyond which a wake is nothing to a rotor


class WakeTruth:
    """Taken once an interval."""

    def __init__(self, wakes: Wakes, towers: Array) -> None:
        """`towers` is [turbine, x y and z]."""
        self._wakes, self._towers, self._disk = wakes, towers, disk_points(4)
        self._points = np.zeros(len(self._disk), POINT)
        self._times: list[float] = []
        self._rows: list[Array] = []

    def take(self, time: float, rotors: Records) -> None:
        row = np.full((len(rotors), len(NAMES)), np.nan)
        _states(self._wakes, rotors, self._towers, self._disk, self._points, row)
        if self._rows:  # unwrapped, so that it can be interpolated
            row[:, -1] += 2 * np.pi * np.nan_to_num(np.rint((self._rows[-1][:, -1] - row[:, -1]) / (2 * np.pi)))
        self._times.append(time)
        self._rows.append(row)

    def latest(self, turbine: int, time: float) -> dict[str, float]:
        """As the wakes last stood, with the phase carried on to this time."""
        states = dict(zip(NAMES, self._rows[-1][turbine].tolist(), strict=True))
        if len(self._rows) > 1:
            turned = states["helix_phase"] - float(self._rows[-2][turbine, -1])
            states["helix_phase"] += turned * (time - self._times[-1]) / (self._times[-1] - self._times[-2])
        return states | {"helix_phase": states["helix_phase"] % math.tau}

    def series(self, turbine: int, time: Array) -> Series:
        """A turbine that no wake came near has no centre and no depth."""
        rows = np.array([row[turbine] for row in self._rows])
        nearest = np.rint(np.interp(time, self._times, np.arange(len(rows)))).astype(int)
        series = {name: np.interp(time, self._times, values) for name, values in zip(NAMES, rows.T, strict=True)}
        series["wake_side"], series["helix_phase"] = rows[nearest, 0], series["helix_phase"] % math.tau
        return {name: values for name, values in series.items() if not np.isnan(values).all()}


@kernel
def _states(farm: Wakes, rotors: Records, towers: Array, disk: Array, points: Records, states: Array) -> None:
    """Of several wakes, the centre and depth are those of the one that takes most from the rotor."""
    plane = farm.scratch[1]
    for turbine in range(len(rotors)):
        hub, axis, radius = rotors[turbine].hub, rotors[turbine].axis, farm.wakes[turbine].diameter / 2
        downwind, left = downwind_and_left(rotors[turbine].direction)
        for index in range(len(points)):
            across = radius * disk[index, 0] * math.sqrt(1 - dot(vector(axis), left) ** 2)
            points[index].x, points[index].y = hub[0] + across * left[0], hub[1] + across * left[1]
            points[index].z = hub[2] + radius * disk[index, 1]
        clear(points)
        taken, most, from_hub, state = 0.0, -math.inf, 0.0, states[turbine]
        for other in range(len(rotors)):
            wake = farm.wakes[other]
            near = other != turbine and is_near(wake, hub[1] - 2 * radius, hub[1] + 2 * radius)
            if near and section_abreast(wake, farm.planes[other], hub[0], hub[1], plane):
                add_section(plane, wake.diameter, points)
                before, taken = taken, 0.0
                for index in range(len(points)):
                    taken += disk[index, 2] * points[index].total
                lateral = dot(subtract(vector(plane.centre), vector(hub)), left)
                aside = abs(lateral) / wake.diameter
                if taken - before - 1e-9 * aside > most and aside < FARTHEST:
                    most, from_hub = taken - before - 1e-9 * aside, lateral
                    state[2] = dot(subtract(vector(plane.centre), vector(towers[turbine])), left)
                    state[3], state[4] = plane.centre[2] - hub[2], deepest(plane)
                    circles = math.hypot(plane.shift[0], plane.shift[1]) > LEAST_CIRCLE * wake.diameter
                    state[5] = math.atan2(-plane.shift[0], plane.shift[1]) if circles else math.nan
        free, imbalance, share = rotors[turbine].ambient_wind / max(dot(vector(axis), downwind), 0.1), 0.0, 0.0
        for index in range(len(points)):
            loss, sector = math.sqrt(points[index].squares) / free, disk[index, 3]
            imbalance += 4 * disk[index, 2] * loss * ((sector == LEFT) * 1.0 - (sector == RIGHT))
            share += disk[index, 2] * (loss > NOTICEABLE)
        side = from_hub if most > -math.inf else imbalance
        state[0], state[1] = math.copysign(1.0, side) if abs(imbalance) > NOTICEABLE else 0.0, share


@kernel
def hub_height_wind(farm: Wakes, box: PackedBox, time: float, x: Array, points: Records, speed: Array) -> None:
    """`speed` is [y, x], for points that lie along y."""
    for column in range(len(x)):
        for point in points:
            point.x = x[column]
        merge(farm, points, -1)
        for row in range(len(points)):
            wind = add(wind_at(box, time, (x[column], points[row].y, points[row].z)), disturbance(points[row]))
            speed[row, column] = math.sqrt(dot(wind, wind))
