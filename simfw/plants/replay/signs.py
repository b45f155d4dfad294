"""Channels whose sign or unit cannot be right for a rotor at work."""

import math
from collections.abc import Iterator

import numpy as np

from simfw.aero.rigid import RigidRotor
from simfw.channels import Array, Series
from simfw.turbine.model import Turbine

LEAST_SPEED, LARGEST_PITCH = 0.3, math.radians(35)  # of a rotor at work; the speed is per rated
FEWEST_SAMPLES = 20
DESIGN_RATIO = 7.0  # the tip-speed ratio of the loads that the readings are held against
LEAST_LOAD = 0.1  # of those: a smaller one may be negative in earnest
LOWEST_PITCH, LEAST_TRAVEL = math.radians(-3), math.radians(1)  # the first is from fine pitch
UNIT_FACTOR = 20.0  # a gauge that is this far off has no mere error of gain


def at_work(channels: Series, turbine: Turbine) -> Array:
    """The samples at which the rotor turns and is not feathered."""
    works = channels["rotor_speed"] > LEAST_SPEED * turbine.rated_speed
    return works & ~(channels["pitch"] > LARGEST_PITCH).any(axis=1) if "pitch" in channels else works


def wrong_signs_and_units(channels: Series, turbine: Turbine) -> Iterator[tuple[str, str]]:
    """Each such channel, and a clause that names the blade and the likely cause."""
    if "rotor_speed" not in channels:
        return
    if _median(channels["rotor_speed"]) < -LEAST_SPEED * turbine.rated_speed:
        yield (
            "rotor_speed",
            "rotor_speed is negative, so its sign is likely reversed: ours is positive either way round",
        )
    works = at_work(channels, turbine)
    working = {name: values[works] for name, values in channels.items()}
    if not (speed := _median(working["rotor_speed"])) > 0:
        return
    fine = turbine.regulation.fine_pitch or 0.0
    design = RigidRotor(turbine).blade_loads(speed * turbine.radius / DESIGN_RATIO, speed, fine, turbine.air_density)
    moment, torque = abs(design[0]), abs(design[1]) * turbine.blades
    if "pitch" in working and _pitches_to_stall(working["pitch"], fine):
        yield "pitch", "pitch is far below fine pitch, so its sign is likely reversed: ours rises towards feather"
    usual = {"power": torque * speed, "generator_torque": torque / turbine.drivetrain.gear_ratio}
    if names := [name for name in usual if name in working and _median(working[name]) < -LEAST_LOAD * usual[name]]:
        negative = f"{names[0]} is negative" + f", as is {names[-1]}" * (len(names) > 1)
        yield names[0], f"{negative}, so its sign is likely reversed: ours is positive while generating"
    for name in (name for name in usual if name in working):
        share = _median(working[name]) / usual[name]
        if share > 1e-4 and likely_unit(share):  # a rotor that idles gives less
            yield name, f"{name} is {share:.1g} times the size that it should have, so its unit is likely wrong"
            break  # the other is often made from it
    if "moment_oop" in working:
        yield from _gauges(working["moment_oop"], moment, moment_without_air(turbine, speed))
    if "moment_ip" in working:
        yield from _in_plane_gauges(working["moment_ip"], turbine.gravity * first_moment(turbine))


def _in_plane_gauges(readings: Array, weight: float) -> Iterator[tuple[str, str]]:
    """Each must swing by the blade's weight, whose sine is a median of 0.71 of its amplitude from its middle."""
    shares = np.array([_median(np.abs(column - _median(column))) for column in readings.T]) / (0.71 * weight or np.nan)
    if (odd := np.array([bool(likely_unit(share)) for share in shares])).any():
        cause = likely_unit(shares[odd][0])
        yield (
            "moment_ip",
            f"the in-plane moment of {name_blades(odd)} does not fit the blade's weight, so its unit is likely wrong "
            f"({cause})",
        )


def _pitches_to_stall(pitch: Array, fine: float) -> bool:
    """It moves from fine pitch downwards only. A strategy swings both ways, and a fixed pitch neither."""
    if math.isnan(_median(pitch)):
        return False
    low, high = np.nanpercentile(pitch, [5, 95])
    return bool(low < min(fine, 0) + LOWEST_PITCH and high < abs(fine) + LEAST_TRAVEL and high - low > LEAST_TRAVEL)


def _gauges(readings: Array, usual: float, still: float) -> Iterator[tuple[str, str]]:
    means = np.array([_median(column) for column in readings.T])
    sizes = np.array([_median(np.abs(column)) for column in readings.T])
    moves = np.array([_median(np.abs(column - mean)) > 0 for column, mean in zip(readings.T, means, strict=True)])
    # Against the other blades a gauge is judged closely; against the deck, only as far as a light wind allows.
    sound = sizes[(usual / UNIT_FACTOR**1.5 < sizes) & (sizes < usual * UNIT_FACTOR)]
    shares = sizes / (sound.max() if sound.size else usual)
    odd = moves & ((shares * UNIT_FACTOR < 1) | (shares > UNIT_FACTOR))
    if odd.any():
        share = float(np.median(shares[odd]))
        cause = likely_unit(share) or "perhaps a strain or a voltage"
        yield (
            "moment_oop",
            (
                f"the out-of-plane moment of {name_blades(odd)} is {share:.1g} times the size that it should have, "
                f"so its unit is likely wrong ({cause})"
            ),
        )
    if (backwards := ~odd & (means < still) & (-means - still > LEAST_LOAD * usual)).any():
        yield (
            "moment_oop",
            (
                f"the out-of-plane moment of {name_blades(backwards)} is negative, so its sign is likely reversed: "
                "ours is positive downwind, as is a flapwise one"
            ),
        )


def likely_unit(share: float) -> str | None:
    """The mistake that makes a moment about this share of what it should be."""
    mistakes = {1e-6: "MN m taken for N m", 1e-3: "kN m taken for N m", 1e3: "N m taken for kN m"}
    return next((text for factor, text in mistakes.items() if factor / 5 < share < 5 * factor), None)


def name_blades(chosen: Array) -> str:
    *others, last = (str(number) for number in np.flatnonzero(chosen) + 1)
    return f"blades {', '.join(others)} and {last}" if others else f"blade {last}"


def first_moment(turbine: Turbine) -> float:
    """Of a blade's mass about its root."""
    return float(turbine.blade.mass @ turbine.blade.position + turbine.tip_mass * turbine.blade.length)


def moment_without_air(turbine: Turbine, speed: float) -> float:
    """Out of plane, over a turn: centrifugal force on the precone, and the weight along the tilted shaft."""
    blade, first = turbine.blade, first_moment(turbine)
    second = float(blade.mass @ blade.position**2) + turbine.tip_mass * blade.length**2 + turbine.hub_radius * first
    return turbine.gravity * first * math.sin(turbine.tilt) - speed**2 * second * math.sin(2 * turbine.precone) / 2


def _median(values: Array) -> float:
    known = values[np.isfinite(values)]
    return float(np.median(known)) if known.size >= FEWEST_SAMPLES else math.nan
