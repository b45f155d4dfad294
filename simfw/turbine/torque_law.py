"""The generator torque laws that ServoDyn has built in. Speeds are the generator's, in rad/s, and torques in N m."""

import math
from dataclasses import dataclass

from simfw.errors import InputError
from simfw.turbine.deckfile import DeckFile
from simfw.turbine.openfast.layout import NEVER

RPM = math.pi / 30
PLACEHOLDER = 9000.0  # decks fill the keys that they do not use with 9999.9


@dataclass(frozen=True)
class VariableSpeed:
    """k w^2, then a straight line from the synchronous speed up to the rated point, then the rated torque."""

    rated_speed: float
    rated_torque: float
    gain: float
    slope: float

    def torque(self, speed: float) -> float:
        ramp = self.rated_torque + self.slope * (speed - self.rated_speed)
        return min(max(self.gain * speed * speed, ramp), self.rated_torque)


@dataclass(frozen=True)
class Induction:
    """Torque in proportion to the slip, up to the pull-out torque."""

    rated_speed: float
    synchronous_speed: float
    slope: float
    pull_out: float

    def torque(self, speed: float) -> float:
        return min(max(self.slope * (speed - self.synchronous_speed), -self.pull_out), self.pull_out)


@dataclass(frozen=True)
class Thevenin:
    """An induction machine's equivalent circuit, with the stator and the magnetising branch as one source."""

    synchronous_speed: float
    voltage: float  # of that source, between lines
    impedance: complex  # of that source and the rotor's leakage
    rotor_resistance: float

    @property
    def rated_speed(self) -> float:
        """No rating is given; a quarter of the pull-out slip is usual."""
        return self.synchronous_speed * (1 + self.rotor_resistance / abs(self.impedance) / 4)

    @property
    def slope(self) -> float:
        return (self.voltage / self.synchronous_speed) ** 2 / self.rotor_resistance

    def torque(self, speed: float) -> float:
        slip = speed / self.synchronous_speed - 1
        power = self.voltage**2 * self.rotor_resistance * slip / abs(self.rotor_resistance - slip * self.impedance) ** 2
        return power / self.synchronous_speed


TorqueLaw = VariableSpeed | Induction | Thevenin

NO_TORQUE = VariableSpeed(0.0, 0.0, 0.0, 0.0)


def read_torque_law(servodyn: DeckFile) -> TorqueLaw:
    """The simple variable-speed law, unless the deck chooses one of the generator models."""
    try:
        return _read_law(servodyn)
    except InputError:
        if _never_starts(servodyn):  # an idling rotor's deck needs no law
            return NO_TORQUE
        raise


def generator_efficiency(servodyn: DeckFile) -> float:
    """OpenFAST does not use GenEff for an equivalent circuit or an idling rotor, so there it may be 0."""
    circuit = servodyn.integer("VSContrl") == 0 and servodyn.integer("GenModel") == 2
    if servodyn.number("GenEff") == 0 and (circuit or _never_starts(servodyn)):
        return 1.0
    return servodyn.positive("GenEff") / 100


def _never_starts(servodyn: DeckFile) -> bool:
    return servodyn.flag("GenTiStr") and servodyn.number("TimGenOn") >= NEVER


def _read_law(servodyn: DeckFile) -> TorqueLaw:
    number, positive = servodyn.number, servodyn.positive
    if servodyn.integer("VSContrl") != 0:
        rated, torque, slip = positive("VS_RtGnSp") * RPM, number("VS_RtTq"), positive("VS_SlPc") / 100
        for key in ("VS_RtTq", "VS_Rgn2K"):
            if number(key) < 0:
                raise servodyn.error(key, f"expected 0 or more, but found {number(key):g}. Correct it.")
        if number("VS_Rgn2K") * (rated / RPM) ** 2 > torque * (1 + 1e-6):
            raise servodyn.error("VS_Rgn2K", "with VS_RtGnSp it gives more than VS_RtTq. Correct the three.")
        return VariableSpeed(rated, torque, number("VS_Rgn2K") / RPM**2, torque * (1 + slip) / (slip * rated))
    if servodyn.integer("GenModel") == 1:
        synchronous, torque, slip = positive("SIG_SySp") * RPM, positive("SIG_RtTq"), positive("SIG_SlPc") / 100
        if 100 * slip >= PLACEHOLDER:
            raise servodyn.error("SIG_SlPc", "this is a placeholder, and no generator's slip. Correct it.")
        return Induction(
            synchronous * (1 + slip), synchronous, torque / (slip * synchronous), torque * positive("SIG_PORt")
        )
    if servodyn.integer("GenModel") == 2:
        if positive("TEC_Freq") >= PLACEHOLDER:
            raise servodyn.error("TEC_Freq", "this is a placeholder, and no grid's frequency. Correct it.")
        stator, magnetising = complex(positive("TEC_SRes"), positive("TEC_SLR")), 1j * positive("TEC_MR")
        divider = magnetising / (stator + magnetising)
        return Thevenin(
            synchronous_speed=4 * math.pi * positive("TEC_Freq") / positive("TEC_NPol"),
            voltage=positive("TEC_VLL") * abs(divider),
            impedance=stator * divider + 1j * positive("TEC_RLR"),
            rotor_resistance=positive("TEC_RRes"),
        )
    raise servodyn.error("GenModel", "this generator is a routine compiled into OpenFAST, which simfw cannot call.")
