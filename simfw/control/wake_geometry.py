"""Which turbine stands in whose wake, from the layout alone."""

import math
from collections.abc import Sequence

from simfw.turbine.model import Turbine

LONGEST = 15.0  # diameters, within which a wake matters
WIDEST, WIDENING = 1.2, 0.1  # its reach to the side, in diameters and per distance; that allows for a turning wind
ALIKE = 0.05  # the share by which two turbines' sizes may differ


def alike(first: Turbine, second: Turbine) -> bool:
    """Whether they meet the same free wind, and one's wake has the size that the other's tracker expects."""
    pairs = (first.diameter, second.diameter), (first.hub_height, second.hub_height)
    return all(math.isclose(*pair, rel_tol=ALIKE) for pair in pairs)


def along_wind(positions: Sequence[tuple[float, float]], direction: float) -> list[tuple[float, float]]:
    """Downwind and to the left, in a wind that blows `direction` rad from x towards y."""
    cos, sin = math.cos(direction), math.sin(direction)
    return [(round(x * cos + y * sin, 6) + 0.0, round(y * cos - x * sin, 6) + 0.0) for x, y in positions]


def reaches(behind: float, aside: float, diameter: float) -> bool:
    """Whether a wake can meet a turbine that stands so far behind its rotor and so far to the side, in m."""
    return diameter < behind < LONGEST * diameter and abs(aside) < WIDEST * diameter + WIDENING * behind


def upwind_neighbours(positions: Sequence[tuple[float, float]], diameters: Sequence[float]) -> list[int | None]:
    """For each turbine, the index of the one whose wake should take most from it."""

    def strongest(x: float, y: float) -> int | None:
        depths = {}
        for index, ((from_x, from_y), diameter) in enumerate(zip(positions, diameters, strict=True)):
            if reaches(x - from_x, y - from_y, diameter):
                width = diameter / 2 + WIDENING / 3 * (x - from_x)
                depths[index] = (diameter / width) ** 2 * math.exp(-(((y - from_y) / width) ** 2) / 2)
        return max(depths, key=depths.__getitem__, default=None)

    return [strongest(x, y) for x, y in positions]
