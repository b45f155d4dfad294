"""Which lidar a turbine carries, and what its beams need of the wind box."""

import logging
from dataclasses import replace

from simfw.case.inflow import Kaimal, Mann
from simfw.case.lidar import Lidar
from simfw.case.schema import Settings
from simfw.errors import InputError, blame
from simfw.inflow.coverage import Beams
from simfw.plants.base import Plant, StoredRun
from simfw.sensors.lidar import NacelleLidar
from simfw.turbine.model import Turbine


def nacelle_lidar(settings: Settings, turbine: Turbine, plant: Plant) -> NacelleLidar | None:
    """A recording that holds a lidar's readings keeps them, and the case only says where its beams were."""
    if not (lidar := settings.sensors.lidar):
        return None
    with blame("sensors.lidar"):
        if recorded := plant.layout.widths.get("lidar_speed"):
            if recorded != lidar.readings:
                raise InputError(
                    f"the recording's lidar has {recorded} readings, and this one {lidar.readings}. Give that."
                )
            stored = plant.stored_run and plant.stored_run.lidar
            if stored and _geometry(stored) != _geometry(lidar):
                raise InputError(
                    f"the recording's lidar has other beams. Give that one: {stored.model_dump(exclude_defaults=True)}."
                )
            logging.getLogger("simfw").warning("The recording holds a lidar's readings, so the lidar is not simulated.")
            return None
        if not settings.inflow.has_wind:
            raise InputError("a simulated lidar needs a wind. Give `inflow`, or remove the lidar.")
        if lidar.evolution and not isinstance(settings.inflow.turbulence, Kaimal | Mann):
            raise InputError(
                "only turbulence of type kaimal or mann can evolve, since that takes further boxes like it. "
                "Use one of them, or remove this key.",
                "evolution",
            )
        return NacelleLidar(lidar, turbine, plant.layout, 1 / settings.sensors.rate, plant.closed_loop)


def _geometry(lidar: Lidar) -> tuple[object, ...]:
    return lidar.beam_angles(), lidar.distances, lidar.beam_time, lidar.above, lidar.behind


def lidar_beams(lidar: NacelleLidar | None, turbine: Turbine, plant: Plant, stored: StoredRun | None) -> Beams | None:
    """`stored` is a replayed run whose box must be made again, so its lidar counts even if none is simulated."""
    with blame("sensors.lidar"):
        if lidar:
            return replace(lidar.beams(plant.yaw), added=bool(stored and not stored.lidar))
        if stored and stored.lidar:
            recorded = NacelleLidar(stored.lidar, turbine, plant.layout, plant.step, closed_loop=False)
            return replace(recorded.beams(stored.yaw), evolving=())
    return None
