"""What the torque and power sensors read on a rotor whose speed is prescribed.

The plant's generator then gives what its controller demands, whatever the wind, and something else takes the rest of
the shaft's torque. On a real machine that holds its speed, the generator takes it all.
"""

import math
from typing import Any

from simfw.channels import Array, Layout
from simfw.turbine.base import BaseTurbine


class HeldSpeed:
    def __init__(self, turbine: BaseTurbine, layout: Layout) -> None:
        self._drive: Any = getattr(turbine, "drivetrain", turbine.settings)
        self._index = layout.index
        self.shaft = next((name for name in ("shaft_torque", "torque_aero") if name in layout), None)

    def apply(self, row: Array) -> None:
        """In place. Without the shaft's torque, both readings are lost."""
        drive, index = self._drive, self._index
        shaft = row.item(index[self.shaft]) if self.shaft else math.nan
        speed = row.item(index["rotor_speed"]) if "rotor_speed" in index else math.nan
        way = 1 if shaft > 0 else -1  # a motor's losses come from the grid
        driving = shaft * drive.gearbox_efficiency**way
        if "generator_torque" in index:
            row[index["generator_torque"]] = driving / drive.gear_ratio
        if "power" in index:
            row[index["power"]] = driving * speed * drive.generator_efficiency**way
