"""The wakes' cross-sections at one x, and what they do to the wind together.

Axial deficits add in squares (Katic et al. 1986), and radial velocities as vectors.
"""

import math

from simfw.channels import Array
from simfw.farm.wakes.deficit import ramp
from simfw.farm.wakes.records import FADING_LENGTH, FULL_LENGTH, RADIAL_STEP, RADII, Wakes
from simfw.numerics.jit import Record, Records, kernel, record_type
from simfw.numerics.vectors import Vector, add_scaled, scale, store, vector

REACH = (RADII - 1) * RADIAL_STEP  # of a plane, in diameters
# Wake-added turbulence per unit of deficit, and of its slope (Branlard et al. 2024).
DEFICIT_STIRRING, SLOPE_STIRRING = 0.6, 3.0

# A point of a cross-section, with sums over the wakes that reach it.
POINT = record_type("y z weight total squares stirring", along=3, outflow=2)


@kernel
def _between(near: Array, far: Array, share: float, out: Array) -> None:
    for index in range(len(out)):
        out[index] = near[index] + share * (far[index] - near[index])


@kernel
def section(wake: Record, planes: Records, x: float, out: Record) -> bool:
    """The plane whose centre is at `x`, interpolated; False if the wake is not there."""
    young, old = 0, int(wake.count) - 1
    if old < 1 or not planes[0].centre[0] <= x <= planes[old].centre[0]:
        return False
    while old - young > 1:
        middle = (young + old) // 2
        young, old = (middle, old) if planes[middle].centre[0] <= x else (young, middle)
    near, far = planes[young], planes[old]
    share = (x - near.centre[0]) / (far.centre[0] - near.centre[0])
    _between(near.centre, far.centre, share, out.centre)
    _between(near.axis, far.axis, share, out.axis)
    _between(near.shift, far.shift, share, out.shift)
    out.distance, out.wind = near.distance + share * (far.distance - near.distance), near.wind
    left = min(max(1 - (out.distance / wake.diameter - FULL_LENGTH) / FADING_LENGTH, 0.0), 1.0)
    for j in range(RADII):
        out.deficit[j] = left * max(near.deficit[j] + share * (far.deficit[j] - near.deficit[j]), 0.0)
        out.outflow[j] = left * (near.outflow[j] + share * (far.outflow[j] - near.outflow[j]))
    return left > 0


@kernel
def radius_in(plane: Record, y: float, z: float) -> float:
    """From the centre line. A yawed plane is narrower when it is seen along x."""
    dy, dz = y - plane.centre[1], z - plane.centre[2]
    slant = (dy * plane.axis[1] + dz * plane.axis[2]) / max(plane.axis[0], 0.1)
    return math.sqrt(dy * dy + dz * dz + slant * slant)


@kernel
def add_section(plane: Record, diameter: float, points: Records) -> None:
    steps_per_metre, distance = 1 / (RADIAL_STEP * diameter), plane.distance / diameter
    per_deficit = DEFICIT_STIRRING * ramp(distance, 0.0, 0.0, 2.0, 1.0) / plane.wind
    per_slope = SLOPE_STIRRING * ramp(distance, 0.0, 0.0, 12.0, 0.65) / (2 * RADIAL_STEP * plane.wind)
    axis = vector(plane.axis)
    for point in points:
        radius = radius_in(plane, point.y, point.z)
        if radius * steps_per_metre < RADII - 1:
            j = int(radius * steps_per_metre)
            share, slope = radius * steps_per_metre - j, plane.deficit[j + 1] - plane.deficit[j]
            deficit = plane.deficit[j] + share * slope
            outflow = (plane.outflow[j] + share * (plane.outflow[j + 1] - plane.outflow[j])) / (radius + 1e-9)
            point.total += deficit
            point.squares += deficit * deficit
            point.stirring += (per_deficit * deficit + per_slope * abs(slope)) ** 2
            store(point.along, add_scaled(vector(point.along), deficit, axis))
            point.outflow[0] += outflow * (point.y - plane.centre[1])
            point.outflow[1] += outflow * (point.z - plane.centre[2])


@kernel
def clear(points: Records) -> None:
    for point in points:
        point.total = point.squares = point.stirring = point.outflow[0] = point.outflow[1] = 0.0
        store(point.along, (0.0, 0.0, 0.0))


@kernel
def is_near(wake: Record, right: float, left: float) -> bool:
    return wake.span[0] - REACH * wake.diameter < left and wake.span[1] + REACH * wake.diameter > right


@kernel
def merge(farm: Wakes, x: float, points: Records, without: int) -> bool:
    """Sum every wake but that of the turbine `without` at these points. False if none is near."""
    clear(points)
    right, left, found = math.inf, -math.inf, False
    for point in points:
        right, left = min(right, point.y), max(left, point.y)
    plane = farm.scratch[1]
    for turbine in range(len(farm.wakes)):
        wake = farm.wakes[turbine]
        if turbine != without and is_near(wake, right, left) and section(wake, farm.planes[turbine], x, plane):
            add_section(plane, wake.diameter, points)
            found = True
    return found


@kernel
def disturbance(point: Record) -> Vector:
    """What the wakes add to the wind, after `merge`."""
    axial = scale(-math.sqrt(point.squares) / (point.total + 1e-12), vector(point.along))
    return (axial[0], axial[1] + point.outflow[0], axial[2] + point.outflow[1])
