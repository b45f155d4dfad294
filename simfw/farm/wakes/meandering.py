"""The velocity that carries each plane: the wind around it, wakes included, without the eddies smaller than a wake.

A wake behind a yawed or tilted rotor is deflected by this too, since its own deficit lies along the rotor's axis.
"""

import math
from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from simfw.channels import Array
from simfw.farm.wakes.merging import POINT, disturbance, downwind_and_left, merge
from simfw.farm.wakes.records import RADIAL_STEP, RADII, Wakes
from simfw.inflow.box import PackedBox, WindBox, wind_at
from simfw.numerics.jit import Record, Records, kernel
from simfw.numerics.vectors import Vector, add, add_scaled, dot, scale, store, vector

CUTOFF = 1.9  # diameters: the shortest eddy that carries a wake
WINDOW = 2.23313 * CUTOFF / 2  # the radius of the weights' second zero
SPACING = 1 / 7  # diameters between the points of a mean
STATION_LENGTH = 0.5  # diameters between the planes at which the wakes' part is found
WEIGHTS = 1024  # evenly in the square of the radius


@cache
def weights() -> Array:
    """jinc(r) jinc(r / 2), with r in cutoffs: a sharp low-pass in two dimensions. J1 comes from Bessel's integral."""
    radius = WINDOW / CUTOFF * np.sqrt((np.arange(WEIGHTS) + 0.5) / WEIGHTS)[:, None]
    angle = np.pi * (np.arange(32) + 0.5) / 32
    whole, half = (np.cos(angle - 2 * np.pi * r * np.sin(angle)).mean(axis=1) / r[:, 0] for r in (radius, radius / 2))
    return np.append(whole * half, 0.0)


def large_eddies(box: WindBox, diameter: float, step: float) -> WindBox:
    """The ambient wind under those weights, over as much of them as lies inside the box, about every `step` s."""
    grid, table, spacing = box.grid, weights(), SPACING * diameter
    count = max(min(math.ceil(box.length / step), len(box.encoded)), 2)
    planes = np.linspace(0, len(box.encoded) - (not grid.periodic), count, endpoint=not grid.periodic)
    time_step = box.length / (count - (not grid.periodic))
    ny, nz = math.ceil(2 * grid.half_width / spacing) + 1, math.ceil((grid.top - grid.bottom) / spacing) + 1
    sizes = {"dy": 2 * grid.half_width / (ny - 1), "dz": (grid.top - grid.bottom) / (nz - 1), "time_step": time_step}
    sparse = replace(grid, ny=ny, nz=nz, tower_points=0, **sizes)  # type: ignore[arg-type]
    encoded = box.encoded[np.rint(planes).astype(int) % len(box.encoded), : grid.ny * grid.nz]
    values = np.ascontiguousarray(encoded.reshape(count, grid.nz, grid.ny, 3).transpose(2, 1, 0, 3), np.float32)
    rises = (np.arange(nz)[:, None, None] * sparse.dz - np.arange(grid.nz) * grid.dz) ** 2
    velocity = np.empty((count, nz, ny, 3), np.float32)
    for column in range(ny):
        across = np.arange(grid.ny) * grid.dy - column * sparse.dy
        near = np.flatnonzero(np.abs(across) < max(WINDOW * diameter, grid.dy))
        squares = (across[near, None] ** 2 + rises) / max(WINDOW * diameter, 2 * grid.dy, 2 * grid.dz) ** 2
        weight = table[np.minimum((squares * WEIGHTS).astype(int), WEIGHTS)].reshape(nz, -1)
        weight = (weight / weight.sum(axis=1, keepdims=True)).astype(np.float32)
        means = weight @ values[near[0] : near[-1] + 1].reshape(-1, count * 3)
        velocity[:, :, column] = means.reshape(nz, count, 3).transpose(1, 0, 2)
    return WindBox.from_velocity(sparse, (velocity.reshape(count, -1, 3) - box.offset) / box.slope)


class Window(NamedTuple):
    """Room for the points of one mean. They lie in the ambient box's heights."""

    points: Records
    weights: Array
    bottom: float
    top: float


def window(box: WindBox) -> Window:
    return Window(np.zeros((math.ceil(2 * WINDOW / SPACING) + 2) ** 2, POINT), weights(), box.grid.bottom, box.grid.top)


@kernel
def wakes_mean(farm: Wakes, plane: Record, diameter: float, room: Window) -> tuple[Vector, float]:
    """What all wakes add to the mean over a plane, and the weights' integral in square diameters.

    A yawed plane is narrower across the wind.
    """
    radius, spacing, centre = WINDOW * diameter, SPACING * diameter, vector(plane.centre)
    left = downwind_and_left(plane.direction)[1]
    step = scale(spacing * math.sqrt(1 - dot(vector(plane.axis), left) ** 2), left)
    height = min(max(centre[2], room.bottom), room.top)
    low, high = max(height - radius, room.bottom), min(height + radius, room.top)
    rows, columns, count = max(math.ceil((high - low) / spacing), 1), int(WINDOW / SPACING), 1
    middle = room.points[0]  # without weight: the wakes are cut at the first point
    middle.x, middle.y, middle.z, middle.weight = centre[0], centre[1], height, 0.0
    for row in range(rows):
        z = low + (row + 0.5) * (high - low) / rows
        for column in range(-columns, columns + 1):
            square = ((column * spacing) ** 2 + (z - height) ** 2) / radius**2
            if square < 1:
                point = room.points[count]
                point.x, point.y, point.z = centre[0] + column * step[0], centre[1] + column * step[1], z
                point.weight = room.weights[int(square * WEIGHTS)]
                count += 1
    total, weight = (0.0, 0.0, 0.0), 0.0
    merge(farm, room.points[:count], -1)
    for point in room.points[:count]:
        weight += point.weight
        if point.total:
            total = add_scaled(total, point.weight, disturbance(point))
    return scale(1 / weight, total), weight * SPACING * (high - low) / (rows * diameter)


@kernel
def own_deficit(plane: Record, weights: Array) -> float:
    """Its integral under the weights, in m/s times square diameters."""
    total = 0.0
    for j in range(RADII):
        total += j * plane.deficit[j] * weights[int((j * RADIAL_STEP / WINDOW) ** 2 * WEIGHTS)]
    return 2 * math.pi * RADIAL_STEP**2 * total


@kernel
def set_velocities(farm: Wakes, turbine: int, eddies: PackedBox, time: float, room: Window) -> None:
    """Of one wake's planes. The wakes' part is interpolated between stations, but for each plane's own deficit."""
    wake, planes = farm.wakes[turbine], farm.planes[turbine]
    first, last = 0, int(wake.count) - 1
    before, own_before = wakes_mean(farm, planes[0], wake.diameter, room)[0], own_deficit(planes[0], room.weights)
    store(planes[0].velocity, add(before, wind_at(eddies, time, vector(planes[0].centre))))
    while first < last:
        station = first + 1
        while station < last and planes[station].distance - planes[first].distance < STATION_LENGTH * wake.diameter:
            station += 1
        after, area = wakes_mean(farm, planes[station], wake.diameter, room)
        own_after = own_deficit(planes[station], room.weights)
        for age in range(first + 1, station + 1):
            plane, share = planes[age], (age - first) / (station - first)
            ambient = wind_at(eddies, time, vector(plane.centre))
            velocity = add_scaled(add_scaled(ambient, 1 - share, before), share, after)
            missed = own_deficit(plane, room.weights) - (1 - share) * own_before - share * own_after
            store(plane.velocity, add_scaled(velocity, -missed / area, vector(plane.axis)))
        first, before, own_before = station, after, own_after


@kernel
def ambient_disk(box: PackedBox, time: float, hub: Vector, diameter: float) -> tuple[Vector, float]:
    """The mean wind within half a cutoff of a hub, and its variance over that disk, summed over the components.

    It is read at the box's own points, since interpolating would smooth the turbulence away.
    """
    header, radius = box.header[0], CUTOFF * diameter / 2
    stride = max(int(diameter / 12 / header.dy), 1)
    radius = max(radius, header.dy, header.dz)
    middle, reach = int((hub[1] - header.first_column) / header.dy + 0.5), int(radius / header.dy) + 1
    plane = round((time + (header.start - hub[0]) / header.speed) / header.time_step) * header.time_step
    total, squares, count = (0.0, 0.0, 0.0), 0.0, 0
    for row in range(0, header.nz, stride):
        for column in range(max(middle - reach, 0), min(middle + reach + 1, header.ny), stride):
            y, z = header.first_column + column * header.dy, header.bottom + row * header.dz
            if (y - hub[1]) ** 2 + (z - hub[2]) ** 2 < radius**2:
                wind = wind_at(box, plane, (header.start, y, z))
                total, squares, count = (
                    add(total, wind),
                    squares + wind[0] ** 2 + wind[1] ** 2 + wind[2] ** 2,
                    count + 1,
                )
    mean = scale(1 / count, total)
    return mean, max(squares / count - mean[0] ** 2 - mean[1] ** 2 - mean[2] ** 2, 0.0)
