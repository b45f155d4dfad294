"""InflowWind's uniform wind file: a table of hub wind, direction and shears over time."""

from pathlib import Path

import numpy as np

from simfw.channels import Array
from simfw.errors import InputError
from simfw.inflow.box import Grid
from simfw.inflow.events import changing
from simfw.io.columns import TIME, Quantity, read_quantities
from simfw.turbine.base import BaseTurbine

COLUMNS = (
    TIME,
    Quantity("speed", "m/s", "wind_speed WndSpeed horizontal_speed"),
    Quantity("direction", "deg", "dir wind_dir wind_direction WndDir delta"),
    Quantity("vertical_speed", "m/s", "vertical vert_speed VertSpd vz w"),
    Quantity("horizontal_shear", "1", "horiz_shear HorShear HShear HShr HLinShr"),
    Quantity("exponent", "1", "shear_exponent power_law power_law_shear PLExp VShr"),
    Quantity(
        "linear_shear",
        "1",
        "linear_vertical_shear lin_vert_shear LinVShear VLinShr",
    ),
    Quantity("gust", "m/s", "gust_speed GustSpd VGust"),
    Quantity("upflow", "deg", "upflow_angle", optional=True),
)
LIMITS = (1e10, 200, 1e5, 200, 10, 10, 10, 200, 360)  # far beyond any wind: only a damaged file passes them


class UniformWind:
    """The reference height and length are those of the deck's InflowWind file."""

    def __init__(self, path: Path, turbine: BaseTurbine) -> None:
        table = read_quantities(path, COLUMNS, standard_order=True)
        for quantity, values, limit in zip(COLUMNS, table, LIMITS, strict=True):
            if (largest := np.abs(values).max()) > limit:
                raise InputError(f"{path}: its {quantity.name} reaches {largest:g}. Check the columns and their units.")
        if np.any(np.diff(table[0]) <= 0):
            raise InputError(f"{path}: the times must increase. Sort the rows and drop repeats.")
        self._time, self._columns = table[0], list(table[1:])
        self._columns[1] = np.unwrap(self._columns[1], period=360)
        self.height, self._length = turbine.uniform_wind_references()

    def hub_direction(self, time: Array) -> Array:
        """In rad, positive towards +y."""
        return -np.radians((np.interp(time, self._time, self._columns[1]) + 180) % 360 - 180)

    def changes(self) -> tuple[float, ...]:
        """When the wind's changes end."""
        return changing(self._time, np.array(self._columns))

    def hub_speed(self, time: Array) -> Array:
        return np.interp(time, self._time, self._columns[0] + self._columns[6])

    def velocity(self, grid: Grid, time: Array) -> Array:
        y, z = grid.points()
        velocity = np.empty((len(time), grid.size, 3), np.float32)
        for planes in np.array_split(np.arange(len(time)), len(time) // 500 + 1):
            columns = (np.interp(time[planes, None], self._time, column) for column in self._columns)
            speed, direction, rise, across, exponent, up, gust, upflow = columns
            turn, lift = np.radians(direction), np.radians(upflow)  # its direction is positive towards -y
            linear = (across * y * np.cos(turn) + up * (z - self.height)) / self._length
            level = speed * ((np.maximum(z, 1e-3) / self.height) ** exponent + linear) + gust
            level, rise = level * np.cos(lift) - rise * np.sin(lift), level * np.sin(lift) + rise * np.cos(lift)
            velocity[planes] = np.stack([level * np.cos(turn), -level * np.sin(turn), rise], axis=-1)
        return velocity
