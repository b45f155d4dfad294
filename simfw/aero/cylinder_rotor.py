"""A vertical-axis rotor's blades at any instant, from the actuator cylinder's tabulated induction."""

import logging
import math
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from simfw.aero.cylinder import SEGMENTS, solve
from simfw.aero.polars import coefficients, tabulate, wrap
from simfw.aero.torque_map import TorqueMap
from simfw.channels import Array
from simfw.errors import InputError
from simfw.numerics.interpolation import cell
from simfw.numerics.jit import kernel
from simfw.turbine.vertical import VerticalTurbine

RATIO_STEP = 0.05
RATIOS = np.arange(301) * RATIO_STEP  # above the last, the induction stays as it is there
BLADES, RADIUS, CHORD, SPAN = range(4)
DESIGN_WIND = 6.0  # m/s
LARGEST_RESIDUAL = 1e-4  # of the induced velocity, per wind speed
_MOST_KEPT = 16


@dataclass(frozen=True)
class CylinderRotor:
    tables: tuple[Array, Array, Array]  # the first arguments of every kernel: sizes, induction and polar
    power_coefficient: Array  # at RATIOS

    @property
    def best_ratio(self) -> float:
        """The top of a parabola through the highest point and its neighbours."""
        top = int(np.argmax(self.power_coefficient[1:-1])) + 1
        before, at, after = self.power_coefficient[top - 1 : top + 2]
        return float(RATIOS[top] + RATIO_STEP * (before - after) / (2 * (before - 2 * at + after)))


_rotors: dict[tuple[str, float], CylinderRotor] = {}


def cylinder_rotor(turbine: VerticalTurbine, polar_gain: float = 1.0) -> CylinderRotor:
    """`polar_gain` multiplies lift and drag: a model that is wrong on purpose."""
    key = turbine.digest, polar_gain
    if key not in _rotors:
        polar = replace(turbine.polar, lift=polar_gain * turbine.polar.lift, drag=polar_gain * turbine.polar.drag)
        solution = solve(polar, turbine.solidity, RATIOS)
        if not solution.power_coefficient.max() > 0:
            raise InputError(f"{turbine.name} gives no power at any tip-speed ratio. Check its polar and chord.")
        if (unsettled := RATIOS[~(solution.residual < LARGEST_RESIDUAL)]).size:
            logging.getLogger("simfw").warning(
                f"The induction of {turbine.name} does not converge at {unsettled.size} tip-speed ratios from "
                f"{unsettled[0]:.2f} to {unsettled[-1]:.2f}, so its loads there are in doubt. Smooth the polar's stall."
            )
        induced = solution.induced[:, np.arange(-1, SEGMENTS + 1) % SEGMENTS]  # closed at both ends
        sizes = np.array([turbine.blades, turbine.radius, turbine.chord, turbine.span])
        if len(_rotors) >= _MOST_KEPT:
            _rotors.clear()
        tables = sizes, np.ascontiguousarray(induced), tabulate([polar])
        _rotors[key] = CylinderRotor(tables, solution.power_coefficient)
    return _rotors[key]


def cylinder_torque_map(turbine: VerticalTurbine) -> TorqueMap:
    rotor, file = cylinder_rotor(turbine), turbine.settings
    estimator, tracking = (
        (gains.proportional_gain, gains.integral_gain) if gains else None
        for gains in (file.estimator_gains, file.tracking_gains)
    )
    return TorqueMap(
        turbine,
        partial(_swept_torque, *rotor.tables),
        best_ratio=rotor.best_ratio,
        best_pitch=0.0,
        gearing=file.gear_ratio / file.gearbox_efficiency,
        design_wind=DESIGN_WIND,
        given_estimator_gains=estimator,
        given_tracking_gains=tracking,
    )


@kernel
def _induced(table: Array, row: int, up: float, column: int, on: float, axis: int) -> float:
    low = table[row, column, axis] + on * (table[row, column + 1, axis] - table[row, column, axis])
    high = table[row + 1, column, axis] + on * (table[row + 1, column + 1, axis] - table[row + 1, column, axis])
    return low + up * (high - low)


@kernel
def blade_wind(sizes: Array, induction: Array, wind: float, speed: float, azimuth: float) -> tuple[float, float]:
    """The air's velocity past a blade, inwards and from ahead (Brandetti eq. 1). The azimuth is from the wind's."""
    turns = azimuth / (2 * math.pi)
    row, up = cell(speed * sizes[RADIUS] / max(wind, 1e-9) / RATIO_STEP, induction.shape[0])
    column, on = cell((turns - np.floor(turns)) * SEGMENTS + 0.5, SEGMENTS + 2)
    u = wind * (1 + _induced(induction, row, up, column, on, 0))
    v = wind * _induced(induction, row, up, column, on, 1)
    sin, cos = math.sin(azimuth), math.cos(azimuth)
    return u * sin - v * cos, u * cos + v * sin + speed * sizes[RADIUS]


@kernel
def blade_loads(
    sizes: Array, induction: Array, polar: Array, wind: float, speed: float, azimuth: float, pitch: float
) -> tuple[float, float, float]:
    """The blade-effective wind, and the inward and forward forces per span and air density (Brandetti eq. 6).

    A positive pitch turns the leading edge outwards.
    """
    inward, oncoming = blade_wind(sizes, induction, wind, speed, azimuth)
    normal, chordwise, _ = coefficients(polar, 0, wrap(math.atan2(inward, oncoming) - pitch))
    if pitch:
        sin, cos = math.sin(pitch), math.cos(pitch)
        normal, chordwise = normal * cos - chordwise * sin, normal * sin + chordwise * cos
    squared = inward**2 + oncoming**2
    load = sizes[CHORD] * squared / 2
    return math.sqrt(squared), load * normal, load * chordwise


@kernel
def blade_winds(sizes: Array, induction: Array, wind: Array, speed: Array, azimuth: Array, effective: Array) -> None:
    """Fills `effective` [time, blade]."""
    blades = effective.shape[1]
    for step in range(len(effective)):
        for blade in range(blades):
            own = azimuth[step] + 2 * math.pi * blade / blades
            inward, oncoming = blade_wind(sizes, induction, wind[step], speed[step], own)
            effective[step, blade] = math.sqrt(inward**2 + oncoming**2)


@kernel
def _swept_torque(
    sizes: Array, induction: Array, polar: Array, wind: float, speed: float, pitch: float, azimuth: float, sweep: float
) -> float:
    blades, points, force = int(sizes[BLADES]), 1 + int(min(abs(sweep), 2 * math.pi) / 0.05), 0.0
    for point in range(points):
        for blade in range(blades):
            own = azimuth - sweep * (point + 0.5) / points + 2 * math.pi * blade / blades
            force += blade_loads(sizes, induction, polar, wind, speed, own, pitch)[2]
    return force / points * sizes[SPAN] * sizes[RADIUS]
