"""Where the wakes are and how deep, from FAST.Farm's table of outputs."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from simfw.channels import Array
from simfw.errors import RunError
from simfw.farm.fastfarm.grids import FarmGrids
from simfw.farm.flow import CENTRE_DISTANCES
from simfw.farm.wake_truth import FARTHEST
from simfw.farm.wakes.records import FADING_LENGTH, FULL_LENGTH

MOST_TURBINES, MOST_DISTANCES = 9, 9  # that FAST.Farm has channels for
RADII = np.linspace(0, 0.5, 7)  # diameters from a wake's centre, among which it is deepest
OVERLAP = 0.22  # square diameters: the variance of a Gaussian that stands for a wake averaged over a rotor


class Section(NamedTuple):
    """Of one wake, over time; NaN where it does not reach."""

    y: Array
    z: Array
    depth: Array  # m/s; FAST.Farm gives none for the curled wake


class WakeOutputs:
    def __init__(self, grids: FarmGrids, along_wind: Sequence[tuple[float, float]]) -> None:
        """`along_wind` holds each turbine's place along the mean wind and across it."""
        self._places = along_wind
        self._grids, self._known = grids, min(len(grids.spots), MOST_TURBINES)
        nodes = np.rint(RADII * grids.largest / grids.radial_step).astype(int)
        self.radii: list[int] = [] if grids.curled else nodes.tolist()
        gaps = [x - along_wind[other][0] for index, (x, _) in enumerate(along_wind) for other in self.ahead(index)]
        # Whole diameters as far as they last, but moved onto the distances between turbines, for the truth.
        farthest = max(CENTRE_DISTANCES[-1] * grids.largest, *gaps, 0) + 0.2 * grids.largest
        near = grids.largest * CENTRE_DISTANCES[: MOST_DISTANCES - 2]
        even = np.append(near, [(near[-1] + farthest) / 2, farthest])
        self.distances = even.copy()
        for gap in sorted(gaps, reverse=True):
            self.distances[np.argmin(np.abs(even[:-1] - gap))] = gap
        self.time: Array = np.zeros(0)
        self._stations: Array = np.zeros(0)

    def ahead(self, turbine: int) -> list[int]:
        """The turbines whose wakes may come near this one."""
        (own_x, own_y), found = self._places[turbine], []
        for index, (spot, (x, y)) in enumerate(zip(self._grids.spots, self._places, strict=True)):
            diameter = spot.site.turbine.diameter
            if 0 < own_x - x < (FULL_LENGTH + FADING_LENGTH) * diameter and abs(own_y - y) < (FARTHEST + 1) * diameter:
                found.append(index)
        return found

    def channels(self) -> list[str]:
        names = []
        for turbine in range(1, self._known + 1):
            for station in range(1, len(self.distances) + 1):
                names += [f"WkPos{axis}T{turbine}D{station}" for axis in "XYZ"]
                names += [f"WkDfVxT{turbine}N{node:02}D{station}" for node in range(1, len(self.radii) + 1)]
        return names

    def read(self, path: Path) -> None:
        try:
            lines = path.read_text("utf-8", "replace").splitlines()
            head = next(index for index, line in enumerate(lines) if line.split()[:1] == ["Time"])
            table = np.loadtxt(lines[head + 2 :], ndmin=2)
            values = table[:, 1:].reshape(len(table), self._known, len(self.distances), 3 + len(self.radii))
        except (OSError, StopIteration, ValueError):
            raise RunError(f"FAST.Farm's {path} is missing or cut short. Check that the disk has room.") from None
        depth = -values[..., 3:].min(axis=-1) if self.radii else np.full(values.shape[:-1], np.nan)
        stations = np.concatenate([values[..., :3] + [*self._grids.origin, 0], depth[..., None]], axis=-1)
        stations[~values[..., :3].any(axis=-1)] = np.nan  # zeros stand for a distance that the wake has not reached
        self.time, self._stations = np.arange(len(table)) * self._grids.step, stations

    def section(self, turbine: int, x: float) -> Section:
        """FAST.Farm measures its distances along the rotor's axis, so the centre's own x says where each one is."""
        found = np.full((len(self.time), 3), np.nan)
        if turbine < self._known and x <= self._grids.low.axis(0)[-1]:
            slack = 0.5 * self._grids.spots[turbine].site.turbine.diameter  # a yawed rotor's first one is further off
            for row, stations in zip(found, self._stations[:, turbine], strict=True):
                along, *values = stations[np.isfinite(stations[:, 0])].T
                if len(along) and along[0] - slack <= x <= along[-1] + slack / 10:
                    row[:] = [np.interp(x, along, column) for column in values]
        return Section(*found.T)

    def centres(self) -> Array:
        """[time, turbine, distance, y and z]."""
        sections = [
            [self.section(index, spot.x + distance * spot.site.turbine.diameter)[:2] for distance in CENTRE_DISTANCES]
            for index, spot in enumerate(self._grids.spots)
        ]
        return np.moveaxis(np.array(sections, np.float32), -1, 0)

    def strongest(self, turbine: int, hub: Array) -> Section:
        """At a hub, given in the farm's frame: the wake that takes most from the rotor, by its depth and offset."""
        spots, ahead = self._grids.spots, self.ahead(turbine)
        best, most = np.full((3, len(self.time)), np.nan), np.full(len(self.time), -np.inf)
        if any(other >= self._known for other in ahead):  # the strongest may be one that has no channels
            return Section(*best)
        for other in ahead:
            wake, diameter = self.section(other, hub[0]), spots[other].site.turbine.diameter
            depth = wake.depth if self.radii else diameter / (self._places[turbine][0] - self._places[other][0])
            taken = depth * np.exp(-((wake.y - hub[1]) ** 2 + (wake.z - hub[2]) ** 2) / (2 * OVERLAP * diameter**2))
            better = (taken > most) & (np.abs(wake.y - hub[1]) < FARTHEST * diameter)
            best[:, better], most[better] = np.array(wake)[:, better], taken[better]
        return Section(*best)
