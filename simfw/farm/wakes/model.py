"""All of a farm's wakes, moved one interval at a time."""

import math
from collections.abc import Sequence

import numpy as np

from simfw.case.farm import Dwm
from simfw.channels import Array
from simfw.dynamics.loading import LOADING
from simfw.farm.wakes import build_up, meandering, merging, mixing, planes
from simfw.farm.wakes.mixing import follow_forcing, new_forcing
from simfw.farm.wakes.records import FADING_LENGTH, FULL_LENGTH, PLANE, RADIAL_STEP, RADII, ROTOR, WAKE, Wakes
from simfw.inflow.box import PackedBox
from simfw.inflow.farm import FarmWind, Spot
from simfw.numerics.jit import Record, Records, bound, kernel
from simfw.numerics.vectors import add, dot, scale, store, vector

CORNER = 1.28  # of the low-pass on what a rotor sheds, in wind / radius (Hz), as FAST.Farm's manual advises


def corner_frequency(wind: float, diameter: float) -> float:
    return CORNER * wind / (diameter / 2)


class WakeModel:
    """The plants add their rotors' instants to `loadings`, and `advance` uses them up."""

    def __init__(self, settings: Dwm, wind: FarmWind, spots: Sequence[Spot], step: float) -> None:
        diameters = np.array([spot.site.turbine.diameter for spot in spots])
        most = math.ceil((FULL_LENGTH + FADING_LENGTH) * diameters.max() / (0.6 * wind.mean_speed * step)) + 2
        self.records = Wakes(np.zeros(len(spots), WAKE), np.zeros((len(spots), most), PLANE), np.zeros(2, PLANE))
        self.records.wakes["diameter"], self.records.wakes["drift"] = diameters, mixing.DRIFT
        self.records.wakes["yaw_offset"] = [planes.yaw_offset(diameter) for diameter in diameters]
        corners = np.array([corner_frequency(wind.mean_speed, diameter) for diameter in diameters])
        self.records.wakes["smoothing"] = 1 - np.exp(-2 * np.pi * step * corners)
        self.loadings, self.rotors = np.zeros(len(spots), LOADING), np.zeros(len(spots), ROTOR)
        self.forcing = new_forcing(len(spots))
        self._mixing, self._step = settings.mixing is not False, step
        self._disk = None if settings.turbulence_build_up is False else build_up.disk(len(spots))
        self._intensities, self._hub_speed = np.array([wind.intensity(spot) for spot in spots]), wind.hub_speed
        self._box, self._unresolved = wind.box.packed, wind.unresolved_variance
        self._direction, self._delays = wind.direction, np.array(wind.delays)
        self._towers = np.array([(spot.x, spot.y, 0.0) for spot in spots])
        by_size = {size: meandering.large_eddies(wind.box, size, step).packed for size in set(diameters.tolist())}
        self._eddies, self._window = [by_size[size] for size in diameters.tolist()], meandering.window(wind.box)
        self._set_velocities = bound(meandering.set_velocities, self.records, 0, self._eddies[0], 0.0, self._window)
        self._advance = bound(planes.advance, self.records, self.rotors, step)

    def advance(self, time: float) -> None:
        """To `time`, which is one step on; the first call only sheds."""
        wakes = self.records.wakes
        self.rotors["direction"] = self._direction(time, self._towers[:, 0])
        _describe_rotors(self.loadings, self._towers, wakes, self._box, time, self._unresolved, self.rotors)
        if self._mixing:
            _follow_forcings(self.forcing, self.loadings, self.rotors, wakes, self._step)
        if self._disk:
            sigmas = self._intensities * self._hub_speed(time - self._delays)  # a schedule scales the turbulence
            build_up.build_up(self.records, self.rotors, sigmas, self._disk)
        self.loadings.view(np.uint8)[:] = 0
        self._advance(self.records, self.rotors, self._step)
        for turbine, eddies in enumerate(self._eddies):
            self._set_velocities(self.records, turbine, eddies, time, self._window)

    def section(self, turbine: int, x: float) -> Record | None:
        """One wake's plane at an x of the farm, if it reaches there."""
        plane = np.zeros(1, PLANE)[0]
        return plane if merging.section(self.records.wakes[turbine], self.records.planes[turbine], x, plane) else None

    def centres(self, distances: Array) -> Array:
        """[turbine, distance, y and z] of the wakes, so many of their rotors' diameters behind the towers."""
        centres = np.full((len(self._towers), len(distances), 2), np.nan)
        _find_centres(self.records, self._towers, distances, centres)
        return centres


@kernel
def _describe_rotors(
    loadings: Records, towers: Array, wakes: Records, box: PackedBox, time: float, unresolved: float, rotors: Records
) -> None:
    for turbine in range(len(rotors)):
        loading, rotor, diameter = loadings[turbine], rotors[turbine], wakes[turbine].diameter
        axis = scale(1 / math.sqrt(dot(vector(loading.axis), vector(loading.axis))), vector(loading.axis))
        wind = scale(1 / loading.samples, vector(loading.relative_wind))
        store(rotor.axis, axis)
        store(rotor.hub, add(vector(towers[turbine]), scale(1 / loading.samples, vector(loading.hub))))
        rotor.relative_wind = max(dot(wind, axis), 0.01)
        rotor.yaw_error = math.atan2(wind[1] * axis[0] - wind[0] * axis[1], wind[0] * axis[0] + wind[1] * axis[1])
        ambient, variance = meandering.ambient_disk(box, time, vector(rotor.hub), diameter)
        rotor.ambient_wind = max(dot(ambient, axis), 0.1)
        rotor.intensity = math.sqrt((variance + unresolved) / 3 / max(dot(ambient, ambient), 0.01))
        node, last = 0, int(loading.nodes) - 1
        for j in range(1, RADII):
            radius, thrust = j * RADIAL_STEP * diameter, 0.0
            if loading.radius[0] <= radius <= loading.radius[last]:
                while loading.radius[node + 1] < radius:
                    node += 1
                share = (radius - loading.radius[node]) / (loading.radius[node + 1] - loading.radius[node])
                thrust = loading.thrust[node] + share * (loading.thrust[node + 1] - loading.thrust[node])
            rotor.thrust_coefficient[j] = thrust / (loading.samples * math.pi * radius * rotor.relative_wind**2)


@kernel
def _follow_forcings(forcing: Records, loadings: Records, rotors: Records, wakes: Records, step: float) -> None:
    for turbine in range(len(rotors)):
        follow_forcing(forcing[turbine], loadings[turbine], rotors[turbine], wakes[turbine].diameter, step)


@kernel
def _find_centres(farm: Wakes, towers: Array, distances: Array, centres: Array) -> None:
    plane = farm.scratch[1]
    for turbine in range(len(towers)):
        wake = farm.wakes[turbine]
        for index in range(len(distances)):
            x = towers[turbine, 0] + distances[index] * wake.diameter
            if merging.section(wake, farm.planes[turbine], x, plane):
                centres[turbine, index, 0], centres[turbine, index, 1] = plane.centre[1], plane.centre[2]
