"""The tower's disturbance of the flow."""

import math

from simfw.numerics.jit import kernel

BAK, POWLES, EAMES = 2, 1, 2
REACH = 41.0  # radii from the axis: AeroDyn ends the tower's influence at a clearance of 20 diameters


@kernel
def tower_disturbance(
    x: float, y: float, potential: int, shadow: int, drag: float, intensity: float
) -> tuple[float, float]:
    """The change along and across the wind, per wind speed, at (x, y) tower radii from the axis, x downwind.

    `potential` is the flow round a cylinder, which Bak, Madsen and Johansen (2001) shift by 0.1 radii and give a source
    for the drag. `shadow` is the wake of Powles (1983) or of Eames et al. (2011); as in AeroDyn, it takes half the wind
    at most. `drag` is the tower's coefficient, and `intensity` that of the turbulence.
    """
    along = across = 0.0
    if x * x + y * y > REACH**2:
        return along, across
    if potential:
        shifted = x + 0.1 if potential == BAK else x
        inverse = 1 / (shifted * shifted + y * y)
        along, across = (y * y - shifted * shifted) * inverse**2, -2 * shifted * y * inverse**2
        if potential == BAK:
            along += drag * shifted * inverse / (2 * math.pi)
            across += drag * y * inverse / (2 * math.pi)
    if shadow and x > 0:
        deficit = 0.0
        if shadow == POWLES:
            width = math.sqrt(math.sqrt(x * x + y * y))
            deficit = drag / width * math.cos(math.pi / 2 * y / width) ** 2 if abs(y) < width else 0.0
        elif shadow == EAMES:
            width = intensity * x
            deficit = drag / (width * math.sqrt(2 * math.pi)) * math.exp(-0.5 * (y / width) ** 2)
        along -= min(deficit, 0.5)
    return along, across
