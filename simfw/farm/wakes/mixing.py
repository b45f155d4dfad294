"""How a wake answers to a rotor that swings its own loading, as under Helix or Pulse.

The thrust and its tilt and yaw moments go through a band-pass around the Strouhal number at which a wake is most
easily stirred. What swings more there than the wind alone could make it is forcing. It raises the eddy viscosity of
the planes that are shed, and the forced moments set those planes off to one side.
"""

import math

import numpy as np

from simfw.channels import Array
from simfw.numerics.jit import Record, kernel, record_type

# Fitted to large-eddy simulations. The first is an eddy viscosity, in wind x radius, per RMS swing of the thrust
# coefficient. The second is how fast an uneven deficit moves itself, in its depth per radius of the thrust's offset.
VISCOSITY, DRIFT = 0.03, 0.15
# Assumed: the band's middle, as in those simulations, and a width that halves the power at 0.19 and 0.49.
STROUHAL, QUALITY = 0.3, 1.0
# Steady thrust goes with the wind's square at most, so its coefficient, which is under 1, swings by less than twice
# the wind's relative swing. The induction's lag and the speed control add to that: the unforced 15 MW reaches 2.7
# times in a wake. So only a swing beyond the second number shows forcing, whose size then follows from the first.
WIND_SHARE, MOST_WIND_SHARE = 2.0, 3.0
ONSET = 4.0  # how steeply the forcing's variance rises from there, so that it does not jump
MEMORY = 1.5  # periods, over which the swings' variances are taken
FLOOR = 0.03  # RMS swing that a tower and a controller make unforced, even in smooth wind
NOTICEABLE = 0.02  # RMS forcing, from which a run speaks of it

# Of the thrust and its two moments, then of the wind's three.
FORCING = record_type(
    "viscosity started mean_wind thrust moment rate_variance swing_variance",
    swing=6,
    lagging=6,
    variance=6,
)


def new_forcing(turbines: int) -> Array:
    forcing = np.zeros(turbines, FORCING)
    forcing["viscosity"] = VISCOSITY
    return forcing


@kernel
def _band_pass(forcing: Record, index: int, signal: float, turn: float) -> None:
    """One trapezoidal step of a second-order band-pass; `turn` is the step in radians of its middle frequency."""
    if not forcing.started:
        forcing.lagging[index] = signal / QUALITY
    half, swing = math.tan(turn / 2), forcing.swing[index]
    pull = (signal - swing) / QUALITY - forcing.lagging[index] - half * swing
    forcing.swing[index] = swing + 2 * half * pull / (1 + half / QUALITY + half**2)
    forcing.lagging[index] += half * (swing + forcing.swing[index])


@kernel
def _unexplained(load: float, wind: float) -> float:
    """The RMS forcing, from the variances of a load's coefficient and of the wind's relative swing."""
    spare = load - FLOOR**2
    return math.sqrt(max(min(spare - WIND_SHARE**2 * wind, ONSET * (spare - MOST_WIND_SHARE**2 * wind)), 0.0))


@kernel
def follow_forcing(forcing: Record, loading: Record, rotor: Record, diameter: float, step: float) -> None:
    """Update the forcing's strength, and give the rotor its `mixing_viscosity` and its thrust's `offset`."""
    radius, wind = diameter / 2, max(loading.wind[0] / loading.samples, 0.5)
    turn = min(2 * math.pi * STROUHAL * rotor.ambient_wind / diameter * step, 1.5)
    share = turn / (2 * math.pi * MEMORY)
    forcing.mean_wind += (wind - forcing.mean_wind) * (share if forcing.started else 1.0)
    unit_thrust, before = forcing.mean_wind**2 * math.pi * radius**2 / 2, (forcing.swing[0], forcing.swing[1])
    for part in range(3):
        # A moment counts as the RMS swing of the blades' thrust that makes it, at two thirds of the radius.
        size = 1.0 if part == 0 else math.sqrt(2) / (2 * radius / 3)
        _band_pass(forcing, part, size * loading.load[part] / loading.samples, turn)
        _band_pass(forcing, 3 + part, size * loading.wind[part] / loading.samples, turn)
        load, gust = forcing.swing[part] / unit_thrust, forcing.swing[3 + part] / forcing.mean_wind
        forcing.variance[part] += share * (load**2 - forcing.variance[part])
        forcing.variance[3 + part] += share * (gust**2 - forcing.variance[3 + part])
    forcing.started = 1.0

    variance = forcing.variance
    forcing.thrust = _unexplained(variance[0], variance[3])
    forcing.moment = _unexplained(variance[1] + variance[2], variance[4] + variance[5])
    rotor.mixing_viscosity = (
        forcing.viscosity * math.hypot(forcing.thrust, forcing.moment) * rotor.ambient_wind * radius
    )
    forced = forcing.moment / math.sqrt(variance[1] + variance[2] + 1e-12)
    thrust = max(loading.load[0] / loading.samples, 0.2 * unit_thrust)
    for side in range(2):
        rotor.offset[side] = forced * forcing.swing[1 + side] * (2 / 3) / math.sqrt(2) / thrust

    lead = 0 if forcing.thrust > forcing.moment else 1  # for the forcing's own Strouhal number
    weight = max(forcing.thrust, forcing.moment) ** 2
    forcing.rate_variance += weight * ((forcing.swing[lead] - before[lead]) / turn) ** 2
    forcing.swing_variance += weight * forcing.swing[lead] ** 2


def strouhal_number(forcing: Record) -> float:
    """Of the forcing so far."""
    return STROUHAL * math.sqrt(forcing["rate_variance"] / max(forcing["swing_variance"], 1e-300))
