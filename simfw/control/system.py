"""Controller, strategies and actuators, in the order in which a command passes through them."""

import logging
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from simfw.case.plugins import Part
from simfw.channels import Array, Command, Layout, Sample, Series
from simfw.control.actuators import PitchDrives
from simfw.control.base import Controller
from simfw.control.compiled import CompiledLaw, SharedCommand, copy
from simfw.control.events import Moves
from simfw.control.journal import Journal, gather
from simfw.control.readings import Readings
from simfw.control.setpoints import Setpoints
from simfw.control.strategies.base import Strategy
from simfw.errors import RunError
from simfw.numerics.calls import Call
from simfw.numerics.jit import Record, finite, kernel
from simfw.turbine.context import Estimates

LARGEST_PITCH = 2.0  # rad; feather is 1.57


@dataclass(frozen=True)
class Scheduled:
    """A strategy, with what it sees and when it acts."""

    part: Part  # as the case names it
    strategy: Strategy
    estimates: Estimates
    journal: Journal
    switched_on: bool = True  # a farm's controller may switch it off

    @cached_property
    def window(self) -> tuple[float, float]:
        """It acts from the first time (s) until before the second."""
        assert self.part.window is not None
        return self.part.window.start, (self.part.window.stop or math.inf) if self.switched_on else -math.inf

    def acts_at(self, time: float) -> bool:
        start, stop = self.window
        return start <= time < stop


class ControlSystem:
    def __init__(
        self,
        controller: Controller,
        estimates: Estimates,
        readings: Readings,
        strategies: Sequence[Scheduled],
        setpoints: Setpoints | None,
        drives: PitchDrives,
        events: Moves,
        manoeuvres: Moves,
    ) -> None:
        """The controller sees `estimates` and `readings`. Only a turbine of a farm has `setpoints`.

        The case's `events` pass the drives. The deck's `manoeuvres` move the blades directly, as in OpenFAST.
        """
        self._events, self._manoeuvres = events, manoeuvres
        self.controller, self.strategies, self.setpoints = controller, tuple(strategies), setpoints
        self._estimates, self._readings, self._drives = estimates, readings, drives
        self._gates, self._journal = controller.operation.gates(), controller.context.journal
        # The controller has a command of its own, or what is added to it would pile up in what it leaves unset.
        self._own, self._offsets, self.command = (SharedCommand(controller.context.turbine.blades) for _ in range(3))
        self._laws: list[tuple[CompiledLaw, Estimates, Journal]] = []  # of the parts in `kernel_calls`
        self._warned_of_degrees = False

    @property
    def reads_estimates(self) -> bool:
        return bool(self.controller.reads_estimates or any(item.strategy.reads_estimates for item in self.strategies))

    def start(
        self, layout: Layout, signals: Array, swap: Array | None, pitch: float, measured: Array, time: Array
    ) -> None:
        """`signals` is the plant's row, `pitch` the first demand (rad), and `measured` the sensors' first row.

        `time` has no dimensions, and holds the time of the step that is under way.
        """
        own, offsets, command, self._time = self._own, self._offsets, self.command, time
        readings, own.pitch[:] = self._readings.start(layout, signals, measured), pitch
        self.controller.start(layout, readings, swap, pitch)
        passed = own.pitch * self.controller.includes_actuator

        self._after_controller = [Call(copy, own.row, command.row)]
        if self._gates:
            self._after_controller.append(self._gates.kernel_call(pitch, time, command))
        if self.controller.includes_actuator:
            self._after_controller.append(Call(copy, command.pitch, passed))
        self._after_strategies = [
            *(
                [self.setpoints.kernel_call(layout, readings, own.pitch, offsets.record, command.record)]
                if self.setpoints
                else []
            ),
            Call(_add_offsets, offsets.record, command.record, on_status=self._refuse),
            *self._events.kernel_calls(time, layout, signals, self._drives.angles, passed, command),
            self._drives.start(pitch, command.pitch, passed),
            *self._manoeuvres.kernel_calls(time, layout, signals, command.pitch, passed.copy(), command),
        ]
        for item in self.strategies:
            item.strategy.start()

    def sense(self, measured: Array) -> None:
        """Take in a new sample of the sensors."""
        self._readings.sense(measured)

    def set_offsets(self, offsets: Command | None) -> None:
        """What a caller who steps the run adds to the command, after the strategies and the setpoints."""
        if offsets:
            self._offsets.set(offsets)
        else:
            self._offsets.row[:] = 0.0

    def set_strategy(self, index: int, part: Part, strategy: Strategy, switched_on: bool) -> None:
        """Switch a strategy, or put a started one with other options in its place."""
        item = self.strategies[index]
        if strategy is not item.strategy or switched_on != item.switched_on:
            changed = replace(item, part=part, strategy=strategy, switched_on=switched_on)
            self.strategies = (*self.strategies[:index], changed, *self.strategies[index + 1 :])

    def update(self, time: float, measurements: Sample) -> Command:
        """The command of one step, in the plain loop."""
        self._time[()] = self._readings.current().time = time
        _update_and_log(self.controller, time, measurements, self._estimates, self._own, self._journal)
        for call in self._after_controller:
            call()
        for item in self.strategies:
            if item.acts_at(time):
                _update_and_log(item.strategy, time, measurements, item.estimates, self.command, item.journal)
        if time == measurements.time and not self._warned_of_degrees:
            self._check_radians()
        for call in self._after_strategies:
            call()
        return self.command.get()

    def _check_radians(self) -> None:
        """The drives stop at their limits, so a demand in degrees would feather the rotor without a word."""
        if max(map(abs, self.command.pitch.tolist())) > LARGEST_PITCH:
            self._warned_of_degrees = True
            logging.getLogger("simfw").warning(
                f"The pitch demand passed {LARGEST_PITCH:g} rad, far beyond the actuator's limits. "
                "Check that the controller and the strategies set `command.pitch` in radians."
            )

    def kernel_calls(self, time: float) -> list[Call] | None:
        """What `update` does, from this time until the `next_change`. None if one of the parts needs Python."""
        parts: list[tuple[object, Estimates, Journal]] = [(self.controller, self._estimates, self._journal)]
        parts += [(one.strategy, one.estimates, one.journal) for one in self.strategies if one.acts_at(time)]
        self._laws = [
            (law, seen, log) for law, seen, log in parts if isinstance(law, CompiledLaw) and law.runs_compiled
        ]
        if len(self._laws) < len(parts):
            return None
        controller, *strategies = (law for law, _, _ in self._laws)
        return [
            *controller.kernel_calls(self._time, self._own),
            *self._after_controller,
            *(call for strategy in strategies for call in strategy.kernel_calls(self._time, self.command)),
            *self._after_strategies,
        ]

    def next_change(self, time: float) -> float:
        """The first time after this one (s) at which a strategy starts or stops."""
        return min((edge for item in self.strategies for edge in item.window if edge > time), default=math.inf)

    def take_sample(self, measurements: Sample) -> None:
        """What the parts of `kernel_calls` do in Python, before the first step after a sample."""
        time = measurements.time
        for law, estimates, journal in self._laws:
            law.offer_sample(time, measurements, estimates)
            if journal.latest:
                journal.keep(time)

    def _refuse(self, status: int) -> None:
        raise RunError(f"at {self._time:.2f} s the torque or yaw demand is not a number. Check what sets it.")

    def finish(self, time: Array) -> tuple[Series, dict[str, str]]:
        """What the controller and the strategies logged, and the units that they gave."""
        return gather([self._journal, *(item.journal for item in self.strategies)], time, self.controller.finish(time))

    def findings(self) -> dict[str, float]:
        """The strategies' numbers for `runs.csv`."""
        found = ((item.part.name, item.strategy.findings()) for item in self.strategies)
        return {f"{name}_{key}": value for name, values in found for key, value in values.items()}

    def close(self) -> None:
        self.controller.close()


def _update_and_log(
    part: Controller | Strategy, time: float, sample: Sample, seen: Estimates, command: SharedCommand, journal: Journal
) -> None:
    part.update(time, sample, seen, demand := command.get())
    command.set(demand)
    if journal.latest and time == sample.time:
        journal.keep(time)


@kernel
def _add_offsets(offsets: Record, command: Record) -> int:
    """Returns 1 if the torque or the yaw rate is then no number."""
    for blade in range(len(command.pitch)):
        command.pitch[blade] += offsets.pitch[blade]
    command.torque += offsets.torque
    command.yaw_rate += offsets.yaw_rate
    return 0 if finite(command.torque + command.yaw_rate) else 1
