"""`virtual_loads`: the tower's base moments from the blade gauges and the nacelle's accelerometers."""

import math
from typing import Annotated, Any, Literal

import numpy as np

from simfw.case.section import Section
from simfw.channels import Array, Sample
from simfw.errors import InputError
from simfw.estimators.base import Estimator
from simfw.estimators.bem.estimator import Bem
from simfw.estimators.bem.self_calibration import DRIFTING, STUCK
from simfw.estimators.common.floating import RotorMotion
from simfw.estimators.common.platform_filter import ACCELEROMETERS, PITCH, ROLL
from simfw.estimators.common.spread import Spread, widen
from simfw.estimators.common.uncertainty import Degrees, Share, none_or, read_uncertainty
from simfw.estimators.virtual_loads.rotor import describe_rotor
from simfw.estimators.virtual_loads.tower import describe_tower, read_accelerometers, sum_loads
from simfw.numerics.jit import bound
from simfw.turbine.context import Context

FORE_AFT, SIDE = "tower_base_moment_fore_aft", "tower_base_moment_side"
ROTOR = ("azimuth", "rotor_speed", "pitch", "moment_oop", "air_density")
FOR_SIDE = ("moment_ip", "nacelle_acceleration_side", "nacelle_acceleration_yawing")
SLOWEST = 0.2  # of the rated speed: an idling rotor's load is spread otherwise, and it tells nothing of the wind
LARGEST_YAW = math.radians(10)  # for a real accelerometer without its sideways axis
# Found on the built-in plant: the error per change of the thrust within half a second, and the share of it that lasts.
HORIZON, SCATTER, MODEL_ERROR = 0.5, 0.45, 0.015
EASING = 10.0  # s over which self-calibration's findings come in: a jump would count as a load cycle


class LoadUncertainty(Section):
    """Standard deviations of the lasting errors behind the tower's moment."""

    gain: Share = 0.03
    """Of the blade gauges."""
    zero: Share = 0.03
    """Of the gauges, per moment at the design point."""
    attitude_deg: Degrees = 0.1
    """Of a floater's measured pitch."""


def _reading(measurements: Sample, name: str, otherwise: float = math.nan) -> Any:
    return getattr(measurements, name) if name in measurements else otherwise


class VirtualLoads(Estimator):
    """The tower's base moments and the thrust, from the blade gauges and the nacelle's accelerometers."""

    serves, requires = ("horizontal_axis",), "the root moments of blades that sweep a disk"
    needs: tuple[str, ...] = ROTOR
    gives: tuple[str, ...] = (FORE_AFT,)

    def __init__(
        self,
        context: Context,
        method: Literal["balance", "thrust_times_height"] = "balance",
        real_accelerometer: bool = False,
        self_calibrate: bool = False,
        uncertainty: Annotated[LoadUncertainty | Literal["none"] | None, none_or(LoadUncertainty)] = None,
    ) -> None:
        """A `real_accelerometer` feels gravity as it tilts, and turns with the nacelle. Simulated ones do not."""
        super().__init__(context)
        self._balances, self._real = method == "balance", real_accelerometer
        self._uncertainty = read_uncertainty(uncertainty, LoadUncertainty)
        for key, value in {"real_accelerometer": real_accelerometer, "uncertainty": uncertainty}.items():
            if value and not self._balances:
                raise InputError("the thrust times the height has no accelerometer and no spread. Remove this.", key)
        self._heels = self._balances and context.turbine.floats and context.turbine.base.free[PITCH]
        self._rolls = context.turbine.floats and context.turbine.base.free[ROLL]
        self._calibrating = Bem(context, self_calibrate=True, uncertainty="none") if self_calibrate else None
        self.needs += ACCELEROMETERS[:1] * self._balances + ("platform_pitch",) * self._heels
        self.needs += ("generator_torque",) * self_calibrate
        self.gives += ("thrust",) * self._balances

    def start(self) -> None:
        turbine, step = self.context.turbine, self.context.step
        rotor, tower = self._rotor, self._tower = describe_rotor(turbine), describe_tower(turbine, step, self._real)
        self._state, self._motion = tower.state[0], RotorMotion(self.context)
        self._read, self._sum = bound(read_accelerometers, tower), bound(sum_loads, rotor, tower)
        self._height = turbine.hub_height - turbine.tower_base
        self._spread = Spread(FORE_AFT, step, HORIZON, SCATTER, MODEL_ERROR)
        self._design_moment = rotor.constants["design_moment"].item() * turbine.air_density * turbine.rated_speed**2
        self._lever = turbine.blades * self._height / rotor.constants["arm"].item()  # per moment on every blade
        self._errors = np.outer([1.0, 0.0, 0.0], np.ones(turbine.blades))  # the gains, zeros and pitch offsets
        given = self._uncertainty or LoadUncertainty(gain=0, zero=0, attitude_deg=0)
        self._doubts = {"gain": given.gain, "zero": given.zero * self._design_moment}
        self._open_doubts = self._doubts.keys() - given.model_fields_set  # self-calibration replaces only defaults
        self._heel_doubt = math.radians(given.attitude_deg) * self._state["weight_moment"] * self._heels
        if self._calibrating:
            self._calibrating.start()

    def update(self, measurements: Sample) -> dict[str, Any]:
        state, blades, turbine = self._state, self._rotor.blades, self.context.turbine
        azimuth, speed, pitch, moments, density = measurements.floats(ROTOR)
        if self._calibrating:
            moments, pitch = self._corrected(measurements, self._calibrating)
        blades["pitch"], blades["moment_oop"] = pitch, moments
        blades["moment_ip"] = _reading(measurements, "moment_ip")
        yaw = _reading(measurements, "nacelle_yaw", 0.0)
        state["azimuth"], state["speed"], state["density"], state["nacelle_yaw"] = azimuth, speed, density, yaw
        known = self._follow_motion(measurements) if self._balances else True
        known = known and math.isfinite(azimuth + yaw + sum(pitch) + sum(moments))
        if not (known and density > 0 and speed > SLOWEST * turbine.rated_speed):
            state["running"] = 0.0
            return dict.fromkeys(self.gives, math.nan) | {"valid": False}
        self._sum(self._rotor, self._tower)
        (side, fore_aft), by_thrust = state["moment"].tolist(), float(state["thrust_aero"]) * self._height
        if not self._balances:
            return {FORE_AFT: by_thrust * math.cos(yaw), "valid": True}
        estimates = {FORE_AFT: fore_aft, "thrust": float(state["thrust"]), "valid": True}
        if all(name in measurements for name in FOR_SIDE):
            whole = math.isfinite(blades["moment_ip"].sum() + state["accelerometer"][1] + state["yawing"])
            estimates[SIDE] = side if whole else math.nan
        estimates |= self._spread.update(float(state["thrust"]) * self._height, by_thrust)
        gain, zero = self._doubts.values()
        widen(estimates, FORE_AFT, bias=math.hypot(gain * by_thrust, zero * self._lever, self._heel_doubt))
        return estimates

    def _follow_motion(self, measurements: Sample) -> bool:
        """Put gravity and the accelerations into the state. False if a reading that is needed is lost."""
        state, motion = self._state, self._motion
        rest_roll, rest_pitch = self.context.turbine.base.displacement[3:5]
        roll = _reading(measurements, "platform_roll")
        pitch = _reading(measurements, "platform_pitch", rest_pitch)
        fore_aft, side = (_reading(measurements, name) for name in ACCELEROMETERS)
        if not math.isfinite(roll):  # the fore-aft moment does without it, but a floater's side moment cannot
            roll, side = rest_roll, math.nan if self._rolls else side
        known = math.isfinite(fore_aft + pitch + state["nacelle_yaw"])
        if self._real and math.isnan(side) and abs(math.sin(state["nacelle_yaw"])) > math.sin(LARGEST_YAW):
            known = False
        if known:
            down = math.sin(pitch), -math.cos(pitch) * math.sin(roll), -math.cos(pitch) * math.cos(roll)
            state["gravity"] = [self.context.turbine.gravity * part for part in down]
            state["accelerometer"] = fore_aft, side
            state["yawing"] = _reading(measurements, "nacelle_acceleration_yawing")
            self._read(self._tower)
        if self._real and motion.moves is not False:  # the platform's filter takes accelerations without gravity
            found = zip(ACCELEROMETERS, state["top_acceleration"] if known else [math.nan] * 2, strict=True)
            measurements = measurements.replacing(**{name: value for name, value in found if name in measurements})
        motion.update(measurements)
        if motion.moves:
            state["acceleration"], state["spin_up"] = motion.platform_accelerations()
        return known

    def _corrected(self, measurements: Sample, bem: Bem) -> tuple[Array, Array]:
        """The moments, with NaN for a gauge that has failed, and the pitch."""
        found = bem.update(measurements)
        errors = np.array([found["gauge_gain"], found["gauge_zero"], found["pitch_offset"]])
        if np.isfinite(errors).all():
            self._errors += min(self.context.step / EASING, 1.0) * (errors - self._errors)
            self._doubts |= {key: found[f"gauge_{key}_std"].mean() for key in self._open_doubts}
        (gain, zero, offset), fault = self._errors, found["gauge_fault"]
        moments = np.where((fault == STUCK) | (fault == DRIFTING), np.nan, (measurements.moment_oop - zero) / gain)
        return moments, measurements.pitch + offset
