"""`wake_steering`: the use that Bottasso, Cacciola and Schreiber (2018) suggest for a wake detector."""

import logging
import math
from collections import deque
from collections.abc import Mapping, Sequence
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from simfw.case.section import NonNegative, Positive
from simfw.channels import ORACLE
from simfw.control.farm import FarmContext, FarmController, FarmTurbine, Place
from simfw.control.steering.model import SteeringModel, Weather
from simfw.control.steering.sensing import Sensing
from simfw.errors import InputError, suggest

TRACKER, OPEN_LOOP = "wake_tracker", "none"
DECISION_TIME = 20.0  # s
TRAVEL_WINDOW = 600.0  # s
LEAST_WIND = 3.0  # m/s
GRID = math.radians(1)
HOME = math.radians(8)  # a nacelle goes back to its old heading if that is as near the wind as a yaw drive keeps it
STOP_SHARE, MOVE_SHARE = 0.1, 0.15  # of `least_gain`: below which it stops steering, and for which it moves again


class WakeSteering(FarmController):
    """Yaws each wake aside where a model says that it pays. The waked rotor's loads correct the vane upwind."""

    def __init__(
        self,
        context: FarmContext,
        source: str = TRACKER,
        max_yaw_deg: Annotated[float, Field(gt=0, le=45)] = 25.0,
        rate_deg: Annotated[float, Field(ge=0.01, le=10)] = 0.5,
        max_travel_deg: Positive = 60.0,
        least_gain: Annotated[float, Field(gt=0, le=1)] = 0.006,
        vane_error_deg: Annotated[float, Field(ge=0, le=20)] = 5.0,
        deflection: NonNegative = 1.0,
        loss_exponent: Annotated[float, Field(ge=1, le=4)] = 2.7,
    ) -> None:
        super().__init__(context)
        self._model = model = SteeringModel(context.layout, deflection, loss_exponent, context.nominal_direction)
        self._source = None if source == OPEN_LOOP else source
        self.reads_oracle, self.reads_estimates = source == ORACLE, source not in (OPEN_LOOP, ORACLE)
        _check_source(source, [context.layout[index] for index in sorted(set(model.waked))], context.layout)
        self._sensing = Sensing(model, len(context.layout), context.step, math.radians(vane_error_deg))
        largest, self._least_gain = math.radians(max_yaw_deg), least_gain
        self._yaws = np.linspace(-largest, largest, 2 * math.ceil(largest / GRID) + 1)
        self._drives = {index: _Drive(math.radians(rate_deg), math.radians(max_travel_deg)) for index in model.steerers}
        self._next_decision = DECISION_TIME
        self._watched: list[int] = []  # the pairs whose wake corrects a vane
        self._warned = False
        if not model.steerers:
            logging.getLogger("simfw").warning(
                "No turbine stands in another's wake, so wake_steering has nothing to do."
            )

    @classmethod
    def equips(cls, waked: bool, options: Mapping[str, Any]) -> Sequence[Any]:
        """The vane lets the tracker of a turbine that also steers tell its own yaw from a wake."""
        return [{"type": TRACKER, "vane": True}] if waked and options["source"] == TRACKER else []

    def start(self) -> None:
        self._model.start(self.context.step)

    def update(self, time: float, turbines: Sequence[FarmTurbine]) -> None:
        sensing = self._sensing
        sensing.read(turbines, {index: drive.target for index, drive in self._drives.items()})
        for curtailment, turbine in zip(self._model.curtailments, turbines, strict=True):
            curtailment.read(turbine.measurements)
        for pair in self._watched:
            sensing.learn(pair, turbines[self._model.waked[pair]].estimates[self._source or ""])
        if time >= self._next_decision:
            self._next_decision = time + DECISION_TIME
            self._decide(time, sensing.weather())
        for index, drive in self._drives.items():
            turbines[index].set_yaw(drive.order(time), drive.rate)
        self.log("vane_offset", sensing.offsets, "rad")
        self.log(
            "steering", [index in self._drives and self._drives[index].steering for index in range(len(turbines))], "1"
        )

    def _decide(self, time: float, weather: Weather) -> None:
        """Each turbine for itself and those behind it, with the others as they stand."""
        self._model.settle(weather, self._sensing.headings)
        if self._source:  # a tracker misplaces the wake of a rotor of another size
            self._watched = [
                pair for pair in self._model.strongest() if self._source == ORACLE or self._model.is_alike(pair)
            ]
        if self._drives and not self._warned and (not weather.speed or self._sensing.blind[list(self._drives)].any()):
            self._warned = True
            logging.getLogger("simfw").warning(
                "wake_steering waits for a reading of `vane`, `nacelle_yaw` or an unwaked turbine's `anemometer`."
            )
        for index, drive in self._drives.items():
            direction, heading = weather.directions[index], drive.heading(self._sensing.headings[index])
            headings = np.append(direction + self._yaws, heading)
            power = self._model.power(index, headings)
            # Of yaws that give the same, as under a ceiling on the power, it takes the least.
            best, aligned = int(np.argmax(power[:-1] - 1e-6 * np.abs(self._yaws))), power[len(self._yaws) // 2]
            idle = self._sensing.blind[index] or self._model.curtailments[index].stopped or weather.speed < LEAST_WIND
            gain = 0.0 if idle else power[best] - aligned
            if gain > self._least_gain * (STOP_SHARE if drive.steering else 1.0):
                too_far = abs(heading - direction) > self._yaws[-1]
                if too_far or power[best] - power[-1] > MOVE_SHARE * self._least_gain or not drive.steering:
                    drive.steer(time, heading, headings[best])
            elif drive.home is not None:
                drive.go_home(time, heading, drive.home if abs(drive.home - direction) < HOME else direction)


def _check_source(source: str, waked: Sequence[Place], layout: Sequence[Place]) -> None:
    if source == OPEN_LOOP or (source == TRACKER and not waked):
        return
    for place in (place for place in waked or layout if "wake_lateral" not in place.gives.get(source, ())):
        if source == ORACLE:
            raise InputError("this plant knows its wakes only after the run. Use `plant: builtin`.", "source")
        known = [TRACKER, OPEN_LOOP, *(name for name, gives in place.gives.items() if "wake_lateral" in gives)]
        raise InputError(
            f"turbine {place.number} has no estimator '{source}' that gives wake_lateral. {suggest(source, known)}",
            "source",
        )


class _Drive:
    """One nacelle's orders, within its budget of travel. Until it steers, the nacelle is its own controller's."""

    def __init__(self, rate: float, budget: float) -> None:
        self.rate, self._budget, self.steering = rate, budget, False
        self.home: float | None = None  # the heading at which it was taken over
        self.target: float | None = None
        self._arrival = 0.0
        self._moves: deque[tuple[float, float]] = deque()  # when each ends, and its angle

    def heading(self, measured: float) -> float:
        return measured if self.target is None else self.target

    def order(self, time: float) -> float | None:
        if self.home is None and time > self._arrival:
            self.target = None
        return self.target

    def steer(self, time: float, heading: float, target: float) -> None:
        self.steering, self.home = True, heading if self.home is None else self.home
        self._move(time, heading, target)

    def go_home(self, time: float, heading: float, target: float) -> None:
        self.steering = False
        if self._move(time, heading, target):
            self.home = None

    def _move(self, time: float, heading: float, target: float) -> bool:
        """Whether the budget lets it go all the way."""
        while self._moves and self._moves[0][0] < time - TRAVEL_WINDOW:
            self._moves.popleft()
        left = max(self._budget - sum(angle for _, angle in self._moves), 0.0)
        turn = max(min(target - heading, left), -left)
        self.target, self._arrival = heading + turn, max(self._arrival, time) + abs(turn) / self.rate
        self._moves.append((self._arrival, abs(turn)))
        return abs(target - heading) <= left
