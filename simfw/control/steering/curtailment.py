"""Which turbines are stopped or curtailed, from their own speed, pitch and power. More wind gives those nothing."""

import math
from collections import deque

import numpy as np

from simfw.channels import Array, Sample
from simfw.control.steering.curves import WINDS, Curves

MEAN_TIME, PEAK_TIME = 40.0, 60.0  # s
START = 10.0  # s, in which a controller that starts may brake or release the rotor
STOPPED = 0.15  # of the rated speed
CURTAILED, LEAST_SPILL = 0.9, 0.01  # a share of the power that it could make, and one of the rated power
LIFTED = 1.05  # of a ceiling: a turbine that makes more no longer has it
MEMORY = 600.0  # s for which a ceiling holds while the turbine's wind is too weak to show it
CHANNELS = ("rotor_speed", "pitch", "power")


class Curtailment:
    """Of one turbine. One whose sensors say nothing is taken to run as it last did, and at first by its curves."""

    def __init__(self, curves: Curves, step: float) -> None:
        self.ceiling = math.inf  # of the rotor's power, W
        self.thrust_share = 1.0  # of the thrust that its curve has
        self._curves, self._step = curves, step
        self._means, self._readings, self._unseen_for = np.zeros(4), 0, 0.0
        self._powers: deque[float] = deque(maxlen=math.ceil(PEAK_TIME / step))

    @property
    def stopped(self) -> bool:
        return self.ceiling < LEAST_SPILL * self._curves.power.max() and self.thrust_share < 1

    def read(self, sample: Sample) -> None:
        if sample.time < START or not all(name in sample for name in CHANNELS):
            return
        speed, pitches, power = sample.floats(CHANNELS)
        if not math.isfinite(speed + sum(pitches) + power):
            return
        self._readings += 1
        share = min(max(self._step / MEAN_TIME, 1 / self._readings), 1.0)
        state = self._state(speed, float(np.mean(pitches)), power)
        self._means += share * (state - self._means)
        self._powers.append(state[0])
        power, possible, thrust, usual_thrust = self._means.tolist()
        # The peak is a limit's own value, and does little harm if a turbine only spills some power in gusts.
        peak, least = max(self._powers), LEAST_SPILL * self._curves.power.max()
        if state[0] < CURTAILED * state[1] and power < min(CURTAILED * possible, possible - least):
            self.ceiling, self.thrust_share, self._unseen_for = peak, thrust / max(usual_thrust, 1e-9), 0.0
            return
        self.thrust_share, self._unseen_for = 1.0, self._unseen_for + self._step
        if peak > LIFTED * self.ceiling or self._unseen_for > MEMORY:
            self.ceiling = math.inf

    def _state(self, speed: float, pitch: float, electrical: float) -> Array:
        """The rotor's power and thrust coefficient, each with its curve's in the wind that balances the torque."""
        curves, turbine = self._curves, self._curves.turbine
        if speed < STOPPED * turbine.rated_speed:
            return np.array([0.0, curves.power.max(), 0.0, 1.0])
        drive, density = turbine.drivetrain, turbine.air_density
        power = max(electrical, 0.0) / (drive.generator_efficiency * drive.gearbox_efficiency)
        thrusts, torques = np.array([curves.rotor.loads(wind, speed, pitch, density) for wind in WINDS.tolist()]).T
        enough = int(np.argmax(torques * speed >= power))  # the weakest such wind: a stronger one stalls the blades
        bracket = slice(max(enough - 1, 0), enough + 1)
        wind = float(np.interp(power / speed, torques[bracket], WINDS[bracket]))
        thrust = np.clip(np.interp(wind, WINDS, thrusts) / (density / 2 * turbine.area * wind**2), 0.0, 1.0)
        return np.array([power, np.interp(wind, WINDS, curves.power), thrust, np.interp(wind, WINDS, curves.thrust)])
