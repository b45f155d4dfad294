"""Refusing, before anything is simulated, parts that cannot work together."""

import inspect
import logging
from difflib import get_close_matches
from operator import attrgetter
from typing import Any, TypeVar

import numpy as np

from simfw.case.kinds import KINDS
from simfw.case.plugins import Part, describe_exception
from simfw.case.schema import Settings
from simfw.channels import ORACLE, Array, Layout
from simfw.control.system import ControlSystem
from simfw.errors import InputError, blame, suggest
from simfw.estimators.base import Estimator
from simfw.exports import PUBLIC
from simfw.plants.base import Plant
from simfw.simulation.oracle import Oracle
from simfw.turbine.base import BaseTurbine
from simfw.turbine.model import Turbine

P = TypeVar("P")


def part_class(part: Part, key: str, base: type[P]) -> type[P]:
    """The class that the case names under `key`, which must derive from `base`."""
    with blame(key):
        if not issubclass(cls := part.cls, base):
            module = "simfw" if base.__name__ in PUBLIC else base.__module__
            raise InputError(f"{part.type} is no {part.kind}. Derive it from {module}.{base.__name__}.")
    return cls


def plant_class(plant: Part) -> type[Plant]:
    return part_class(plant, "plant", Plant)


def build(part: Part, key: str, base: type[P], context: Any, turbine: BaseTurbine | None = None) -> P:
    """The part, made from its `context` and its options. It must serve the kind of `turbine`."""
    part_class(part, key, base)
    with blame(key):
        if turbine:
            check_serves(part, turbine)
        try:
            built = part.build(context)
        except InputError:
            raise
        except Exception as error:
            raise InputError(f"{part.name} could not be made: {describe_exception(error)}.") from None
        _check_interface(part, built, base)
    return built


def _check_interface(part: Part, built: Any, base: type) -> None:
    """The slips in a user's class that would otherwise surface as an error inside simfw."""
    for name in ("needs", "gives", "uses", "uses_quantities"):
        if hasattr(base, name) and isinstance(text := getattr(built, name), str) and text:
            raise InputError(f'in {part.type}, `{name}` is text and not a tuple. Write ("{text}",) with the comma.')
    if (ours := getattr(base, "update", None)) is None:
        return
    arguments = list(inspect.signature(ours).parameters)
    try:
        inspect.signature(built.update, follow_wrapped=False).bind(*arguments[1:])
    except TypeError:
        remedy = f"Define `update({', '.join(arguments)})`."
        raise InputError(f"in {part.type}, `update` takes other arguments than it will be given. {remedy}") from None
    except ValueError:  # compiled code may not tell its arguments
        pass


def check_serves(part: Part, turbine: BaseTurbine) -> None:
    serves, requires = part.cls.serves, part.cls.requires
    if serves and turbine.settings.kind not in serves:
        titles = " and ".join(KINDS[kind].title if kind in KINDS else kind for kind in serves)
        reason = f": it needs {requires}" if requires else ""
        raise InputError(
            f"{part.name} serves only {titles} turbines{reason}. {turbine.name} is a {turbine.kind.title} turbine. "
            f"Choose another {part.kind}."
        )


def check_keys(settings: Settings, turbine: BaseTurbine) -> None:
    for key, reason in turbine.kind.refuses.items():
        if attrgetter(key)(settings):
            raise InputError(f"{turbine.name} is a {turbine.kind.title} turbine, and {reason}. Remove this key.", key)


def pitch_offsets(settings: Settings, turbine: BaseTurbine) -> Array:
    offsets = settings.pitch_offsets_deg or [0.0] * turbine.blades
    if len(offsets) != turbine.blades:
        raise InputError(f"the rotor has {turbine.blades} blades. Give one offset for each.", "pitch_offsets_deg")
    return np.radians(offsets)


def check_loop(settings: Settings, closed: bool) -> None:
    for key in () if closed else ("strategies", "events", "pitch_offsets_deg", "hold_rotor_speed"):
        if np.any(getattr(settings, key)):
            raise InputError("nothing can act on a recording. Remove this key, or use `plant: builtin`.", key)
    if closed:
        check_has_wind(settings)
    if settings.sensors.mast and not settings.inflow.has_wind:
        raise InputError("a simulated mast needs a wind. Give `inflow`, or remove the mast.", "sensors.mast")


def check_lidar(settings: Settings, in_farm: bool) -> None:
    if settings.sensors.lidar and in_farm:
        raise InputError(
            "a farm lays its wakes only over each rotor's own plane, so a lidar would not see them. "
            "Simulate one turbine, with `inflow.wakes`.",
            "sensors.lidar",
        )


def check_events(settings: Settings, turbine: Turbine, plant: type[Plant], end_time: float) -> None:
    for index, event in enumerate(settings.events):
        key = f"events.{index}"
        if event.time >= end_time:
            raise InputError(
                f"the run ends at {end_time:g} s. Raise `duration`, or give an earlier time.", f"{key}.time"
            )
        if 0 < event.time < settings.settle:  # one at 0 sets the state that the whole run is about
            logging.getLogger("simfw").warning(
                f"The {event.type} event starts at {event.time:g} s, within the {settings.settle:g} s of `settle`. "
                "Peaks and fatigue leave that time out. To count the event's start, give a later `time`."
            )
        if event.type == "brake" and not plant.has_brake:
            raise InputError(f"{settings.plant.name} has no brake. Use `plant: builtin` or `openfast`.", key)
        if event.type == "brake" and (settings.hold_rotor_speed or not turbine.drivetrain.turns_freely):
            raise InputError("the rotor's speed is held, by `hold_rotor_speed` or GenDOF. Release it to brake it.", key)


def check_has_wind(settings: Settings) -> None:
    if not settings.inflow.has_wind:
        raise InputError("the case has no wind. Give `inflow.speed` or `inflow.file`.", "inflow")


def check_scored(settings: Settings, plant: Plant) -> None:
    length = plant.steps * plant.step
    if length < settings.settle + 1 / settings.sensors.rate - 1e-9:
        raise InputError(f"the run ends at {length:g} s, so nothing is scored. Lower `settle`.", "settle")


def check_uses(key: str, name: str, part: Any, estimators: dict[str, Estimator], oracle: Oracle | None = None) -> None:
    """Only a controller or a strategy is offered the `oracle`."""
    for other in part.uses:
        if other == ORACLE and other not in estimators:
            if oracle is None:
                raise InputError(f"{name} reads the oracle, but estimators see measurements only. Name another.", key)
            if lacking := set(part.uses_quantities) - set(oracle.gives):
                raise InputError(
                    f"{name} reads {lacking.pop()}, which this case has no oracle for. Name an estimator.",
                    key,
                )
            continue
        if other not in estimators:
            known = [*estimators, *[ORACLE] * (oracle is not None and bool(get_close_matches(other, [ORACLE])))]
            hint = suggest(other, known) if known else ""
            raise InputError(f"{name} reads the estimator '{other}'. Add it to `estimators`. {hint}".strip(), key)
        if lacking := set(part.uses_quantities) - set(estimators[other].gives):
            raise InputError(f"{name} reads {lacking.pop()}, which '{other}' does not give. Name another.", key)
        if estimators[other].needs_log:
            raise InputError(f"{name} reads '{other}', which is only known after the run. Name another.", key)


def check_needs(
    settings: Settings,
    plant: Plant,
    measured: Layout,
    estimators: dict[str, Estimator],
    control: ControlSystem | None,
    oracle: Oracle,
) -> None:
    parts: list[tuple[str, str, Any]] = [(f"estimators.{i}", *item) for i, item in enumerate(estimators.items())]
    if control:
        parts.append(("controller", settings.controller.name, control.controller))
        parts += [(f"strategies.{i}", item.part.name, item.strategy) for i, item in enumerate(control.strategies)]
    logs = control.controller.logs if control else plant.logs
    for key, name, instance in parts:
        for channel in instance.needs:
            if channel not in measured:
                raise InputError(f"{name} needs the measurement '{channel}', but {plant.missing_channel(channel)}", key)
        check_uses(key, name, instance, estimators, None if isinstance(instance, Estimator) else oracle)
        if isinstance(instance, Estimator) and not set(instance.needs_log) <= set(logs):
            raise InputError(
                f"{name} reads ROSCO's log, which this run lacks. Use a closed-loop plant under rosco.", key
            )
