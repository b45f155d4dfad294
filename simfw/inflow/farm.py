"""One ambient wind over a whole farm: a box that carries the wakes, and a finer part of it at each rotor.

A file, a HAWC2 box or Mann's turbulence is one box that serves both. Kaimal turbulence is split by frequency: the wide
box holds the slow part, and a narrow one that repeats sideways adds the quick part at the rotors.
"""

import logging
import math
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass, replace
from functools import cached_property, partial
from pathlib import Path

import numpy as np
import scipy

from simfw.case.gusts import Ecd, Edc
from simfw.case.inflow import MEAN_KEYS, Hawc2, Inflow, Kaimal, Mann, Turbsim
from simfw.channels import Array
from simfw.errors import InputError, blame, import_extra
from simfw.inflow.ambient import open_wind_file, turbulence_box
from simfw.inflow.box import Grid, WindBox
from simfw.inflow.coverage import Site
from simfw.inflow.events import say_missed, schedule_ends
from simfw.inflow.files.bts import read_bts, write_bts
from simfw.inflow.files.hawc2 import hawc2_grid, read_hawc2
from simfw.inflow.files.uniform import UniformWind
from simfw.inflow.gusts import with_gust_timed
from simfw.inflow.layout import SLOWEST_TRAVEL
from simfw.inflow.mean import changes_in_time, hub_direction, hub_speed, mean_wind
from simfw.inflow.turbulence import wide
from simfw.io.cache import cached
from simfw.turbine.base import BaseTurbine

SIDE_ROOM, HEAD_ROOM = 2.5, 1.5  # diameters beside and above a hub: the eddies within them carry its wake
COARSEST = 1 / 12  # of a diameter: the widest spacing on which a wake is laid over a rotor
SLOW_STEP = 1 / 4  # of a diameter: how far the wind travels between the wide box's planes
TILE_COLUMNS = 32
WIDEST_DIRECTION = math.radians(30)
LEAST_DIRECTION = math.radians(0.5)  # a box's mean direction below this is its turbulence's chance


@dataclass(frozen=True)
class Spot:
    """Where a turbine stands, and what it reads of the wind, in its own frame."""

    x: float
    y: float
    site: Site

    def space(self) -> tuple[float, float, float]:
        """The least and greatest y, and the greatest z, that it reads at any yaw."""
        turbine, mast = self.site.turbine, self.site.mast
        reach, (_, y, z) = 1.03 * turbine.reach, np.zeros((3, 1)) if mast is None else mast.T
        return self.y + min(-reach, y.min()), self.y + max(reach, y.max()), max(turbine.hub_height + reach, z.max())


class FarmWind:
    """Building this checks the input, and makes no turbulence. A schedule's time is that at x = 0."""

    def __init__(self, inflow: Inflow, turbine: BaseTurbine, spots: Sequence[Spot]) -> None:
        """`turbine` is the case's: the wind's speed is that at its hub."""
        _refuse_what_suits_one_rotor(inflow)
        inflow = self._inflow = inflow.seeded()
        self.seed: int = getattr(inflow.turbulence, "seed", 0)
        self._turbine, self._spots, self._end = turbine, spots, spots[0].site.end_time
        self._file: WindBox | None = None
        self._uniform: UniformWind | None = None
        self._parts: dict[tuple[int, int, int, int], WindBox] = {}
        self.hub_speed: Callable[[Array], Array] = partial(hub_speed, inflow, turbine.hub_height)
        if inflow.file:
            with blame("file"):
                self._open(inflow.file)
        self.mean_speed = float(self.hub_speed(np.linspace(0, self._end, 2001)).mean())
        if self.mean_speed < SLOWEST_TRAVEL:
            raise InputError(f"wakes need a mean wind of {SLOWEST_TRAVEL:g} m/s or more. Raise it.", "speed")
        self.delays = [spot.x / self.mean_speed for spot in spots]  # s, from x = 0 to each turbine
        with blame("gust"):
            self._inflow = with_gust_timed(inflow, spots[0].site, min(self.delays))
        # Of all the air that passes a turbine during the run.
        directions = self.direction(np.arange(-max(self.delays), self._end - min(self.delays) + 0.1, 0.1))
        self._check_directions(directions)
        self.direction_range = float(directions.min()), float(directions.max())
        self.mean_direction = float(self.direction(np.linspace(0, self._end, 2001)).mean())
        self._split = 1  # planes of a rotor's part for each of the wide box
        self.grid = self._file.grid if self._file else self._grid()
        if not self._file:
            self.grid.check_size(len(self._times()))
        with blame("file" if self._file else "turbulence"):
            self._check_coverage()

    def direction(self, time: Array | float, x: Array | float = 0.0) -> Array:
        """Of the mean wind at hub height, in rad from x towards y."""
        passed = np.asarray(time - x / self.mean_speed)
        if self._uniform:
            return self._uniform.hub_direction(passed)
        if self._file:
            return np.full(passed.shape, self._file_direction)
        return hub_direction(self._inflow, self._turbine.diameter, self._turbine.hub_height, passed)

    @cached_property
    def _file_direction(self) -> float:
        assert self._file is not None
        grid = self._file.grid
        row = min(max(round((self._turbine.hub_height - grid.bottom) / grid.dz), 0), grid.nz - 1)
        u, v, _ = self._file.velocity(slice(row * grid.ny, (row + 1) * grid.ny)).mean(axis=(0, 1), dtype=float)
        return angle if abs(angle := math.atan2(v, u)) > LEAST_DIRECTION else 0.0

    def _check_directions(self, directions: Array) -> None:
        inflow, widest = self._inflow, float(np.abs(directions).max())
        key, remedy = "file" if inflow.file else "direction_deg", "Turn the layout with `farm.wind_direction_deg`."
        if isinstance(inflow.gust, Ecd | Edc):
            key, remedy = "gust", "Choose another gust or a stronger wind, or simulate one turbine without `farm`."
        if widest > WIDEST_DIRECTION + 1e-9:
            raise InputError(
                f"the wind turns {math.degrees(widest):.0f} degrees from x, and a farm's may turn "
                f"{math.degrees(WIDEST_DIRECTION):.0f}. {remedy}",
                key,
            )
        if widest and not np.ptp(directions):
            logging.getLogger("simfw").warning(
                f"The wind's direction turns neither the nacelles nor the way that its gusts travel. {remedy}"
            )

    @property
    def is_steady(self) -> bool:
        return not (self._inflow.file or self._inflow.turbulence or changes_in_time(self._inflow))

    def say_missed_changes(self) -> None:
        """Warn of a gust or a scheduled change that is still on its way to a turbine when the run ends."""
        ends = {key: schedule_ends(getattr(self._inflow, key)) for key in MEAN_KEYS}
        if (gust := self._inflow.gust) and gust.start is not None:
            ends["gust"] = (gust.start + gust.period,)
        if self._uniform:
            ends["file"] = self._uniform.changes()
        say_missed(ends, self.delays, self._end)

    def _open(self, path: Path) -> None:
        opened, angles = open_wind_file(path, self._turbine)
        if angles and any(angles):
            raise InputError(
                f"{path} turns the box by WDIR or FLINC. Set both to 0, and use `farm.wind_direction_deg`."
            )
        if isinstance(opened, UniformWind):
            self._uniform, self.hub_speed = opened, opened.hub_speed
        else:
            self._file, self.hub_speed = opened, lambda time: np.full(np.shape(time), opened.grid.speed)

    def _grid(self) -> Grid:
        inflow, speed, hub = self._inflow, self.mean_speed, self._turbine.hub_height
        turbines = [spot.site.turbine for spot in self._spots]
        smallest, largest = min(turbines, key=lambda t: t.radius), max(t.diameter for t in turbines)
        if isinstance(inflow.turbulence, Hawc2):
            with blame("turbulence"):
                return hawc2_grid(inflow.turbulence, speed, hub)
        is_mann = isinstance(inflow.turbulence, Mann)
        if is_mann:
            import_extra("hipersim", "mann")
        spacing = 2 * 1.03 * smallest.reach / ((inflow.grid.points or (15 if is_mann else 21)) - 1)
        time_step = inflow.grid.time_step or (spacing / (2 * speed) if is_mann else 0.1)
        if not is_mann:
            self._split = max(round(SLOW_STEP * smallest.diameter / speed / time_step), 1)
        # In whole pairs of diameters, so that a slightly different layout meets the same turbulence.
        spaces = np.array([spot.space() for spot in self._spots])
        drift = math.tan(max(map(abs, self.direction_range)))
        room = SIDE_ROOM * largest + drift * np.ptp([spot.x for spot in self._spots])
        ys = [spot.y for spot in self._spots]
        right = 2 * largest * math.floor(min(min(ys) - room, spaces[:, 0].min()) / (2 * largest))
        left = 2 * largest * math.ceil(max(max(ys) + room, spaces[:, 1].max()) / (2 * largest))
        columns = scipy.fft.next_fast_len(math.ceil((left - right) / spacing) + 2, real=True)
        first = math.floor(right / spacing)
        bottom = hub - math.floor(0.99 * hub / spacing) * spacing
        top = max(*(t.hub_height + HEAD_ROOM * t.diameter for t in turbines), spaces[:, 2].max())
        rows = math.ceil((top - bottom) / spacing) + 1
        aside = -(first + (columns - 1) / 2) * spacing
        return Grid(columns, rows, spacing, spacing, bottom, 0, time_step * self._split, speed, hub, True, aside=aside)

    def _reach(self) -> tuple[float, float]:
        """The least and greatest x at which a turbine reads the wind."""
        ends = [(spot.x + min(-spot.site.turbine.radius, spot.site.mast_x), spot.x) for spot in self._spots]
        return min(low for low, _ in ends), max(high for _, high in ends) + self._turbine.diameter

    def _times(self, split: int = 1) -> Array:
        """When each plane passes x = 0. Those that have passed at the start are at the box's end."""
        grid, (low, high) = self.grid, self._reach()
        before, after = (math.ceil(x / grid.speed / 100) * 100 for x in (max(high, 0), max(-low, 0)))
        if not (self._inflow.turbulence or self._uniform or changes_in_time(self._inflow)):
            return np.zeros(2)
        grid.check_size(steps := (before + self._end + after) / grid.time_step + 2)
        planes = 2 * scipy.fft.next_fast_len(math.ceil(steps / 2), real=True)
        time = np.arange(planes * split) * (grid.time_step / split)
        return np.where(time > self._end + after, time - len(time) * grid.time_step / split, time)

    def _check_coverage(self) -> None:
        grid, name = self.grid, self._inflow.file or "the wind box"
        for number, spot in enumerate(self._spots, 1):
            low, high = spot.site.extent()
            mast = np.empty((0, 3)) if spot.site.mast is None else spot.site.mast
            points = np.vstack([low, high, mast]) + np.array([0, spot.y, 0])
            (_, right, bottom), (_, left, top) = points.min(axis=0), points.max(axis=0)
            edges = grid.first_column, grid.first_column + 2 * grid.half_width
            if (
                right < edges[0] - 1e-3
                or left > edges[1] + 1e-3
                or bottom < grid.bottom - 1e-3
                or top > grid.top + 1e-3
            ):
                raise InputError(
                    f"{name} spans y = {edges[0]:.0f} to {edges[1]:.0f} m and heights of {grid.bottom:.0f} to "
                    f"{grid.top:.0f} m, but turbine {number} needs {right:.0f} to {left:.0f} m and {bottom:.0f} to "
                    f"{top:.0f} m. Make a larger box, or move the farm."
                )
            if min(spot.y - edges[0], edges[1] - spot.y) < 1.5 * spot.site.turbine.diameter:
                logging.getLogger("simfw").warning(
                    f"{name} ends within 1.5 diameters of a turbine, so it lacks eddies that would carry its wake."
                )
        if self._file and grid.periodic and self._end > self._file.length + 1e-6:
            logging.getLogger("simfw").warning(f"{name} repeats after {self._file.length:g} s; the run is longer.")
        elif self._file and not grid.periodic:
            first, last = self._reach()[0], max(spot.x + spot.site.extent()[1][0] for spot in self._spots)
            usable = self._file.length - (grid.start - first) / grid.speed
            if last > grid.start:
                raise InputError(
                    f"{name} is not periodic, and at the start it reaches only to x = {grid.start:.0f} m. "
                    f"Make a periodic box, or move the farm upwind by {last - grid.start:.0f} m."
                )
            if self._end > usable:
                raise InputError(
                    f"{name} is too short: it serves {usable:.1f} s, and the run takes {self._end:g} s "
                    "(settle + duration). Shorten the run, or make a longer or periodic box."
                )

    @cached_property
    def box(self) -> WindBox:
        """Over the whole farm, in its frame."""
        if self._file:
            return self._file
        settings, time = self._inflow.turbulence, self._times()
        eddies = None
        if isinstance(settings, Hawc2):
            whole = read_hawc2(settings, self.grid)
            eddies = whole.velocity()[np.rint(time / self.grid.time_step).astype(int) % len(whole.encoded)]
        elif isinstance(settings, Mann):
            eddies = turbulence_box(settings, replace(self.grid, aside=0.0), len(time)).velocity()
        elif settings:
            eddies = self._bands[0].velocity()
        return self._with_mean(self.grid, time, eddies)

    def _with_mean(self, grid: Grid, time: Array, eddies: Array | None) -> WindBox:
        if self._uniform:
            return WindBox.from_velocity(grid, self._uniform.velocity(grid, time))
        return WindBox.from_velocity(grid, mean_wind(self._inflow, grid, self._turbine.radius, time, eddies))

    @cached_property
    def _variances(self) -> tuple[Array, Array]:
        """Of Kaimal turbulence's slow and quick lines."""
        assert isinstance(self._inflow.turbulence, Kaimal)
        steps, grid = len(self._times()), self.grid
        lines = wide.line_variances(self._inflow.turbulence, grid, steps * grid.time_step, steps * self._split // 2 - 1)
        return lines[:, : steps // 2 - 1], lines[:, steps // 2 - 1 :]

    @property
    def unresolved_variance(self) -> float:
        """What `box` lacks of the rotors' wind, summed over the components."""
        return float(self._variances[1].sum()) if isinstance(self._inflow.turbulence, Kaimal) else 0.0

    @cached_property
    def _bands(self) -> tuple[WindBox, WindBox]:
        settings, steps, grid = self._inflow.turbulence, len(self._times()), replace(self.grid, aside=0.0)
        assert isinstance(settings, Kaimal)
        rows = max(self._cells(spot)[2] for spot in self._spots)
        tile = replace(grid, ny=TILE_COLUMNS, nz=rows, time_step=grid.time_step / self._split)
        tile.check_size(steps * self._split)

        def band(grid: Grid, steps: int, variances: Array, first: int) -> WindBox:
            def write(path: Path) -> None:
                write_bts(WindBox.from_velocity(grid, wide.kaimal_band(settings, grid, steps, variances, first)), path)

            return cached(
                "box", ["band", settings.model_dump(), asdict(grid), steps, first, self._split], write, read_bts
            )

        return band(grid, steps, self._variances[0], 1), band(tile, steps * self._split, self._variances[1], steps // 2)

    def intensity(self, spot: Spot) -> float:
        """Of the ambient u at a turbine's hub."""
        if isinstance(self._inflow.turbulence, Kaimal | Mann):
            return self._inflow.turbulence.sigma(self.mean_speed) / self.mean_speed
        point = self.grid.nearest(spot.y, spot.site.turbine.hub_height)
        turbulent = self._file or self._inflow.turbulence
        return float(self.box.velocity(point)[:, 0].std()) / self.mean_speed if turbulent else 0.0

    def _cells(self, spot: Spot) -> tuple[int, int, int]:
        """The first column, and the numbers of columns and of rows, that cover a turbine."""
        grid, (right, left, top) = self.grid, spot.space()
        first = max(math.floor((right - grid.first_column) / grid.dy), 0)
        last = min(math.ceil((left - grid.first_column) / grid.dy), grid.ny - 1)
        return first, last - first + 1, min(math.ceil((top - grid.bottom) / grid.dz) + 1, grid.nz)

    def at(self, spot: Spot) -> WindBox:
        """A turbine's part, in that turbine's own frame. Turbines that stand in line share its memory."""
        finer = math.ceil(max(self.grid.dy, self.grid.dz) / (COARSEST * spot.site.turbine.diameter) - 1e-6)
        key = (*self._cells(spot), finer)
        if key not in self._parts:
            self._parts[key] = _refined(self.part(*key[:3]), finer)
        grid = self._parts[key].grid
        return replace(self._parts[key], grid=replace(grid, ahead=grid.ahead - spot.x, aside=grid.aside + spot.y))

    def part(self, first: int, columns: int, rows: int) -> WindBox:
        """Of the grid's lowest rows, with all the turbulence that a rotor meets, in the farm's frame."""
        whole = self.grid
        aside = -(whole.first_column + (first + (columns - 1) / 2) * whole.dy)
        grid = replace(whole, ny=columns, nz=rows, aside=aside, time_step=whole.time_step / self._split)
        grid = replace(grid, ahead=whole.start - grid.start)
        across, up = first + np.arange(columns), np.arange(rows)[:, None]
        points = (up * whole.ny + across).ravel()
        if self._file or isinstance(self._inflow.turbulence, Mann | Hawc2):
            points = np.append(points, np.arange(whole.ny * whole.nz, whole.size))
            return replace(self.box, grid=grid, encoded=np.ascontiguousarray(self.box.encoded[:, points]))
        time, eddies = self._times(self._split), None
        grid.check_size(len(time))
        if self._inflow.turbulence:
            slow, quick = self._bands
            eddies = quick.velocity((np.minimum(up, quick.grid.nz - 1) * TILE_COLUMNS + across % TILE_COLUMNS).ravel())
            waves = np.fft.rfft(slow.velocity(points).transpose(2, 1, 0)) * np.float32(self._split)
            for axis in range(3):
                eddies[..., axis] += np.fft.irfft(waves[axis], len(time)).T
        return self._with_mean(grid, time, eddies)


def _refined(box: WindBox, times: int) -> WindBox:
    """The same wind on a grid so many times finer."""
    if times == 1:
        return box
    old = box.grid
    sizes = {"ny": (old.ny - 1) * times + 1, "nz": (old.nz - 1) * times + 1, "tower_points": old.tower_points * times}
    grid = replace(old, dy=old.dy / times, dz=old.dz / times, **sizes)  # type: ignore[arg-type]
    grid.check_size(len(box.encoded))
    y, z = grid.points()
    time = np.arange(len(box.encoded)) * old.time_step - old.start / old.speed
    points = np.column_stack([0 * y, y, z])
    blocks = np.array_split(time, len(time) // 256 + 1)
    return WindBox.from_velocity(grid, np.concatenate([box.sample(t[:, None], points).astype("f4") for t in blocks]))


def _refuse_what_suits_one_rotor(inflow: Inflow) -> None:
    if inflow.wakes:
        raise InputError("in a farm the turbines make the wakes. Remove this key, and add a turbine.", "wakes")
    if inflow.shear_horizontal:
        raise InputError("it would go on across the whole farm. Remove it, or give a wind `file`.", "shear_horizontal")
    if getattr(inflow.gust, "axis", None) == "horizontal":
        raise InputError("a horizontal shear would go on across the whole farm. Choose another gust.", "gust")
    if isinstance(inflow.turbulence, Turbsim):
        raise InputError(
            "TurbSim takes hours over a box as wide as a farm. Use kaimal or mann, or make it once and give `file`.",
            "turbulence",
        )
    if isinstance(inflow.turbulence, Kaimal) and inflow.turbulence.scaling == "exact":
        raise InputError("a farm has no one hub to scale at. Use `expected` or `none`.", "turbulence.scaling")
