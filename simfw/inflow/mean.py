"""The mean wind on the grid, with turbulence riding on it."""

import numpy as np

from simfw.case.inflow import MEAN_KEYS, Inflow
from simfw.case.schedules import evaluate
from simfw.case.section import Section
from simfw.channels import Array
from simfw.inflow.box import Grid
from simfw.inflow.gusts import gust_change

_BLOCK = 512  # time steps at once, which bounds the temporaries


def changes_in_time(inflow: Inflow) -> bool:
    return bool(inflow.gust) or any(isinstance(getattr(inflow, key), Section) for key in MEAN_KEYS)


def only_adds(inflow: Inflow) -> bool:
    """Whether the mean wind neither turns nor scales the turbulence."""
    return not (changes_in_time(inflow) or inflow.veer_deg or inflow.direction_deg or inflow.upflow_deg)


def hub_speed(inflow: Inflow, hub_height: float, time: Array) -> Array:
    if inflow.speed is None and inflow.profile:
        return np.full(np.shape(time), np.interp(hub_height, inflow.profile.height, inflow.profile.speed))
    return evaluate(inflow.speed or 0.0, time)


def hub_direction(inflow: Inflow, diameter: float, hub_height: float, time: Array) -> Array:
    """In rad, positive towards +y. A gust must have its start."""
    direction = np.radians(evaluate(inflow.direction_deg, time))
    if gust := inflow.gust:
        start, hub = np.array(gust.start), np.zeros(())
        before = float(hub_speed(inflow, hub_height, start))
        direction = direction + gust_change(gust, before, diameter, hub_height, time - start, hub, hub)[1]
    return direction


def mean_wind(inflow: Inflow, grid: Grid, radius: float, time: Array, turbulence: Array | None) -> Array:
    """Velocities [time, point, component]. Turbulence, which is overwritten, turns and scales with the wind."""
    velocity = np.zeros((len(time), grid.size, 3), np.float32) if turbulence is None else turbulence
    varying = changes_in_time(inflow)
    for start in range(0, len(time), _BLOCK):
        block = velocity[start : start + _BLOCK]
        if varying or start == 0:
            when = time[start : start + (_BLOCK if varying else 1), None]
            speed, direction, upflow, gustiness = _state(inflow, grid, radius, when)
        if varying:
            block *= gustiness[..., None]
        block[..., 0] += speed
        _turn(block, 2, upflow)
        _turn(block, 1, direction)
    return velocity


def _state(inflow: Inflow, grid: Grid, radius: float, time: Array) -> list[Array]:
    y, z = grid.points()
    rise = (z - grid.hub_height) / radius
    shape = (np.maximum(z, 1e-3) / grid.hub_height) ** evaluate(inflow.shear_exponent, time)
    if profile := inflow.profile:
        at_hub = float(np.interp(grid.hub_height, profile.height, profile.speed))
        shape = shape * np.interp(z, profile.height, profile.speed) / max(at_hub, 1e-9)
    shape += evaluate(inflow.shear_vertical, time) * rise + evaluate(inflow.shear_horizontal, time) * y / radius
    speed = hub_speed(inflow, grid.hub_height, time)
    direction = np.radians(evaluate(inflow.direction_deg, time) + evaluate(inflow.veer_deg, time) * rise / 2)
    upflow = np.radians(evaluate(inflow.upflow_deg, time))
    wind = speed * shape
    if gust := inflow.gust:
        start = np.array(gust.start or 0.0)
        before = float(hub_speed(inflow, grid.hub_height, start))
        faster, turned = gust_change(gust, before, 2 * radius, grid.hub_height, time - start, y, z - grid.hub_height)
        wind, direction = wind + faster, direction + turned
    return [values.astype(np.float32) for values in (wind, direction, upflow, speed / grid.speed)]


def _turn(velocity: Array, towards: int, angle: Array) -> None:
    if angle.any():
        along, other = velocity[..., 0].copy(), velocity[..., towards]
        cos, sin = np.cos(angle), np.sin(angle)
        velocity[..., 0] = along * cos - other * sin
        velocity[..., towards] = along * sin + other * cos
