"""Sides of the rotor as complex numbers, whose angle is an azimuth: 0 is up, and a quarter turn is to the right."""

import cmath
import math
from collections.abc import Mapping
from typing import Any

from simfw.channels import Sample

SENSES = {"ccw": -1, "cw": 1}  # how a Helix's azimuth runs with time


def deficit_side(estimates: Mapping[str, Any]) -> complex:
    """Towards the slower side, in shares of the wind per radius."""
    return complex(-estimates["shear_vertical"], estimates["shear_horizontal"])


def thrust_side(measurements: Sample) -> complex:
    """Towards the side at which the blades pitch least, in rad of cyclic pitch."""
    azimuth, pitches = measurements.floats(("azimuth", "pitch"))
    turn = 2 * math.pi / len(pitches)
    mean = sum(pitches) / len(pitches)
    return (
        sum((mean - pitch) * cmath.exp(1j * (azimuth + turn * n)) for n, pitch in enumerate(pitches)) * turn / math.pi
    )
