"""What ServoDyn does between a controller and the actuators: its timed switches."""

import logging
import math

from simfw.channels import Command
from simfw.turbine.deckfile import DeckFile
from simfw.turbine.openfast.layout import NEVER


class Gates:
    def __init__(self, servodyn: DeckFile) -> None:
        self._pitch_on = servodyn.number("TPCOn") if servodyn.integer("PCMode") else 0.0
        self._yaw_on = servodyn.number("TYCOn") if servodyn.integer("YCMode") else 0.0
        self._generator_on = servodyn.number("TimGenOn") if servodyn.flag("GenTiStr") else 0.0
        off = servodyn.number("TimGenOf") if servodyn.flag("GenTiStp") else NEVER
        self._generator_off = off if off < NEVER else math.inf
        times = {"TPCOn": self._pitch_on, "TYCOn": self._yaw_on, "TimGenOn": self._generator_on, "TimGenOf": off}
        timed = [f"{key} is {time:g} s" for key, time in times.items() if 0 < time < NEVER]
        timed += ["the generator never starts (TimGenOn)"] * (self._generator_on >= NEVER)
        if timed:
            logging.getLogger("simfw").warning(f"The deck's timed switches act on this run: {', '.join(timed)}.")
        self.acts = max(self._pitch_on, self._yaw_on, self._generator_on) > 0 or off < NEVER

    def start(self, pitch: float) -> None:
        self._start = pitch

    def apply(self, time: float, command: Command) -> None:
        time += 1e-9
        if time < self._pitch_on:
            command.pitch[:] = self._start
        if not self._generator_on <= time < self._generator_off:
            command.torque = 0.0
        if time < self._yaw_on:
            command.yaw_rate = 0.0
