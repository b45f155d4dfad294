"""Building the parts of one turbine from its settings. Each is handed what it needs."""

import logging
import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path

from simfw.case.inflow import Kaimal, Mann, Turbsim
from simfw.case.schema import DEFAULT_DURATION, Settings
from simfw.channels import Array
from simfw.control.events import case_brake
from simfw.control.system import ControlSystem
from simfw.errors import InputError, blame
from simfw.estimators.bank import EstimatorBank
from simfw.farm.flow import BringsFlow
from simfw.inflow.coverage import Site
from simfw.inflow.supply import WindSupply
from simfw.inflow.wind import air_density
from simfw.plants.base import Plant, PlantContext
from simfw.results.loads import warn_of_slow_sampling
from simfw.sensors.held_speed import HeldSpeed
from simfw.sensors.lidar import NacelleLidar
from simfw.sensors.suite import SensorSuite, mast_positions
from simfw.simulation import checks
from simfw.simulation.control_wiring import build_control, control_context
from simfw.simulation.estimation import Calibrate, build_estimators
from simfw.simulation.estimator_model import load_model
from simfw.simulation.lidar_wiring import lidar_beams, nacelle_lidar
from simfw.simulation.limits import check_asked_length, check_length
from simfw.simulation.oracle import Oracle
from simfw.simulation.resolving import give_deck_notices, resolve
from simfw.simulation.sea_wiring import sea_state
from simfw.simulation.starting import StartingPoint
from simfw.truth.base import Truth
from simfw.truth.wakes import WAKE_CENTRE
from simfw.turbine.model import Turbine
from simfw.turbine.reading import load_turbine


@dataclass(frozen=True)
class InFarm:
    """What a farm adds to one of its turbines."""

    has_sender: bool  # a turbine upwind can send it the free wind
    relays: bool  # it passes that on, and so receives it although none of its own estimators asks
    truths: tuple[str, ...]  # the wakes' states that the oracle can give while the run goes
    position: tuple[float, float] = (0.0, 0.0)  # in m, in the wind's frame


@dataclass(frozen=True)
class Parts:
    """One turbine's parts, built and checked but not started."""

    settings: Settings  # as they were resolved, for the run's file
    turbine: Turbine  # the simulated one
    model: Turbine  # the one that estimators and strategies assume
    wind: WindSupply
    site: Site
    plant: Plant
    sensors: SensorSuite
    estimators: EstimatorBank
    control: ControlSystem | None  # a replay has none
    truth: Truth
    oracle: Oracle
    oracle_readers: tuple[str, ...]  # the controller and strategies that read the truth, by name
    starting_point: StartingPoint

    @property
    def acts_on_estimates(self) -> bool:
        """Whether other estimators, of its own or upwind, could change the run."""
        return self.sensors.receives_upwind or bool(self.control and self.control.reads_estimates)

    @property
    def acts_on_model(self) -> bool:
        """Whether another `model` could change the run."""
        control = self.control
        return self.acts_on_estimates or bool(control and (control.strategies or control.controller.reads_model))


BuildParts = Callable[..., Parts]  # `build_parts`, with `calibrate` and `remote` given


def build_parts(
    settings: Settings, workspace: Path, calibrate: Calibrate, remote: bool, in_farm: InFarm | None = None
) -> Parts:
    """This checks the input and does nothing slow. A flow must connect `wind` before the parts are started."""
    plant_class = checks.plant_class(settings.plant)
    if issubclass(plant_class, BringsFlow) and not in_farm:
        raise InputError(
            f"{settings.plant.name} simulates only a farm. Add `farm.turbines`, or use `plant: openfast`.", "plant"
        )
    closed_loop = plant_class.closed_loop
    settings = resolve(settings, plant_class)
    with blame("turbine"):
        turbine = load_turbine(settings.turbine)
    checks.check_keys(settings, turbine)
    checks.check_lidar(settings, bool(in_farm))
    model, interval = load_model(settings, turbine, plant_class), 1 / settings.sensors.rate
    if isinstance(turbine, Turbine) and isinstance(model, Turbine):
        give_deck_notices(settings, turbine, model, closed_loop)

    estimators, context = build_estimators(
        settings.estimators, model, interval, settings.sectors, calibrate, settings.sensors.lidar
    )
    truth: Truth = turbine.kind.load("truth")(turbine, settings.sectors)
    of_wakes = WAKE_CENTRE if settings.inflow.wakes else in_farm.truths if in_farm else ()
    oracle = Oracle(truth.gives + of_wakes + (() if in_farm else truth.previews))  # a farm's wind is made as it goes
    checks.check_loop(settings, closed_loop)
    duration = settings.duration or (DEFAULT_DURATION if closed_loop else None)
    check_asked_length(settings, duration, closed_loop)
    offsets, yaw = checks.pitch_offsets(settings, turbine), math.radians(settings.nacelle_yaw_deg)

    end_time, position = settings.settle + (duration or 0.0), in_farm.position if in_farm else (0.0, 0.0)
    checks.check_events(settings, turbine, plant_class, end_time)
    sea = sea_state(settings, turbine, closed_loop, end_time)

    wind, density = WindSupply(), partial(air_density, settings.inflow, turbine)
    control: ControlSystem | None = None
    readers: tuple[str, ...] = ()
    if closed_loop:
        shared = control_context(context, settings.plant, plant_class, estimators, wind, workspace)
        control, readers = build_control(settings, shared, turbine, calibrate, oracle, offsets, bool(in_farm))
    controller = control.controller if control else None
    start = StartingPoint(settings, end_time, wind, density, truth, controller)
    plant_context = PlantContext(
        turbine=turbine,
        step=controller.step if controller else interval,
        end_time=duration and settings.settle + duration,
        nacelle_yaw=yaw,
        pitch_offsets=offsets,
        hold_rotor_speed=settings.hold_rotor_speed,
        air_density=density,
        wind=wind.first_box,
        initial=start.initial,
        workspace=workspace,
        remote=remote,
        sample_step=interval,
        operating_point=start.operating_point,
        sea=cache(lambda: sea.realise(end_time, position) if sea and not sea.openfast_only else None),
        sea_state=sea,
        brake=case_brake(settings.events, turbine.deck) if settings.events else None,
    )
    plant = checks.build(settings.plant, "plant", Plant, plant_context, turbine)
    check_length(settings, plant)
    checks.check_scored(settings, plant)
    if isinstance(turbine, Turbine) and "moment_oop" in plant.layout:
        warn_of_slow_sampling(settings.sensors.rate, turbine.blades, turbine.rated_speed)

    receives = bool(in_farm and in_farm.has_sender and (in_farm.relays or estimators.asks_upwind))
    sensors = _sensors(settings, turbine, model, plant, offsets, receives)
    checks.check_needs(settings, plant, sensors.layout, estimators.estimators, control, oracle)
    site = _site(settings, turbine, plant, sensors.lidar)
    return Parts(
        settings, turbine, model, wind, site, plant, sensors, estimators, control, truth, oracle, readers, start
    )


def _sensors(
    settings: Settings, turbine: Turbine, model: Turbine, plant: Plant, offsets: Array, receives_upwind: bool
) -> SensorSuite:
    simulated = plant.closed_loop or plant.wind_angles is not None  # OpenFAST's output has these, and a log none
    fixed = simulated and isinstance(turbine, Turbine) and not turbine.drivetrain.turns_freely
    held = HeldSpeed(turbine, plant.layout) if fixed or settings.hold_rotor_speed else None
    if held and (not plant.closed_loop or settings.controller.type != "none"):
        remedy = f"Read `{held.shaft}`, which the sensors of both follow" if held.shaft else "Record RotTorq"
        logging.getLogger("simfw").warning(
            f"The rotor's speed is held by {'GenDOF False' if fixed else 'hold_rotor_speed'}, so the signals "
            f"`power` and `generator_torque` are the controller's demand, and not what the wind gives. {remedy}."
        )
    lidar = nacelle_lidar(settings, turbine, plant)
    with blame("sensors"):
        return SensorSuite(
            settings.sensors, plant.layout, plant.step, offsets, model.name, receives_upwind, held, lidar
        )


def _site(settings: Settings, turbine: Turbine, plant: Plant, lidar: NacelleLidar | None) -> Site:
    mast, end_time = settings.sensors.mast, plant.start_time + plant.steps * plant.step
    stored = plant.stored_run if isinstance(settings.inflow.turbulence, Kaimal | Mann | Turbsim) else None
    if stored:  # the truth needs the box that the stored run had
        end_time = max(end_time, stored.end_time)
    return Site(
        turbine=turbine,
        yaw=plant.yaw,
        end_time=end_time,
        deflects=plant.closed_loop,
        needs_tower=plant.reads_tower_wind,
        mast=mast_positions(mast, turbine.diameter) if mast else None,
        beams=lidar_beams(lidar, turbine, plant, stored),
        wind_angles=plant.wind_angles,
        scored_from=plant.start_time + settings.settle,
    )
