"""Checking every run of a case, and naming each by what decides its numbers."""

import json
import logging
import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, Self

from simfw.calibration.catalogue import calibrate
from simfw.case.loading import Case
from simfw.case.plugins import FOR_WORKER, Part
from simfw.case.registry import BUILT_IN
from simfw.case.schema import Settings
from simfw.case.section import validate
from simfw.errors import InputError
from simfw.inflow.ambient import unnamed_inputs
from simfw.io.cache import fingerprint
from simfw.io.files import file_digest
from simfw.io.provenance.modules import Code, own_code
from simfw.io.rosco_package import rosco_version
from simfw.simulation.assembly import Simulation
from simfw.sweep.assembling import FARM_CODE, assemble
from simfw.sweep.origin import Origin, say_edited
from simfw.turbine.reading import load_turbine

if TYPE_CHECKING:
    from simfw.sweep.assembling import Assembled

FULLY_CHECKED = 300  # distinct runs, seeds apart
Programs = Mapping[str, dict[str, str]]  # the digests of a plant's files as a worker found them, by `plant_key`
# Where the code of every run starts. A deck chooses among the controllers.
_COMMON = [Simulation.__module__, *(target.partition(":")[0] for target in BUILT_IN["controller"].values())]
_REAL = re.compile(r"(?<=[ \[])(-?\d+(?:\.\d+(?:e[-+]\d+)?|e[-+]\d+))(?=[,\]}])")  # in JSON


@dataclass(frozen=True)
class Job:
    run: str  # "<flight>-<estimators>": runs that share the first part differ in their estimators, or their model
    settings: Settings
    folder: Path
    origins: tuple[Origin, ...] = ()  # of `coded_values(settings)`
    flight_in_doubt: bool = False  # the id may miss a change of the flight
    awaits_program: bool = False  # only a worker has the plant's program, and the id is provisional
    warnings: tuple[str, ...] = ()  # from reading the case

    @property
    def in_doubt(self) -> bool:
        return any(origin.doubts for origin in self.origins)

    @property
    def flight(self) -> str:
        return self.run.partition("-")[0]

    def __reduce__(self) -> tuple[Any, ...]:
        """Options are classes made at run time, so settings travel as plain data."""
        plain = vars(self) | {"settings": self.settings.model_dump(context=FOR_WORKER)}
        return _restore, (plain, self.settings.model_fields_set)


def _restore(fields: dict[str, Any], given: set[str]) -> Job:
    fields["settings"] = validate(Settings, fields["settings"], fields["folder"])
    fields["settings"].model_fields_set.intersection_update(given)  # a dump holds the defaults too
    return Job(**fields)


def plant_key(settings: Settings) -> str:
    return repr(settings.plant.dump())


def coded_values(settings: Settings) -> list[Any]:
    """The classes of a run's parts, and the options that are more than plain data."""
    values: list[Any] = []

    def note(_: Part, value: Any) -> str:
        values.append(value)
        return ""

    settings.model_dump(context=note)
    return values


@dataclass(frozen=True)
class _Facts:
    """What an id needs of an assembled run. The run itself may hold a whole recording, so it is not kept."""

    deck: str
    model: str
    files: dict[str, Any]
    acts_on_estimates: bool
    acts_on_model: bool
    awaits_program: bool = False

    @classmethod
    def of(cls, simulation: "Assembled") -> Self:
        settings = simulation.settings
        deck = load_turbine(settings.turbine).digest  # as its files are now
        model = load_turbine(settings.model).digest if settings.model else deck
        winds = unnamed_inputs(settings.inflow)  # these are each run's own
        files = {key: file for key, file in simulation.other_inputs(settings.inflow).items() if key not in winds}
        return cls(deck, model, files, simulation.acts_on_estimates, simulation.acts_on_model)


class Namer:
    """Run ids. Runs that differ only in their seeds are assembled and checked once.

    With `programs`, other machines fly the runs, and this one may lack a plant's program.
    """

    def __init__(self, programs: Programs | None = None) -> None:
        self._programs = programs
        self._checked: dict[tuple[str, str], _Facts] = {}
        self._kinds: dict[tuple[str, ...], tuple[_Facts, list[float], list[float]]] = {}
        self._latest: tuple[str, Assembled, _Facts] | None = None
        self._digests: dict[Path, str] = {}
        self._origins: dict[int, tuple[Any, Origin]] = {}  # by id(), so the value is kept
        self._code: dict[tuple[frozenset[str], bool], Code] = {}
        self._text = json.JSONEncoder(sort_keys=True, default=self._digest, check_circular=False).encode
        # By path: two decks may share their main file's contents, and differ in the files beside it.
        self._key = json.JSONEncoder(default=str, check_circular=False).encode

    def name(self, settings: Settings) -> str:
        return self.job(settings, Path()).run

    def job(self, settings: Settings, folder: Path) -> Job:
        return self._name(settings, folder, self._origin, None)

    def confirms(self, job: Job, built: "Assembled") -> bool:
        """Whether the job has its id with this process's simfw, and with the files as they are now."""
        origins = iter(job.origins)
        return self._name(job.settings, job.folder, lambda _: next(origins), built).run == job.run

    def say_limits(self) -> None:
        if edited := sorted({file for code in self._code.values() for file in code.edited()}):
            say_edited(edited)
        if doubts := list(dict.fromkeys(doubt for _, origin in self._origins.values() for doubt in origin.doubts)):
            logging.getLogger("simfw").warning(
                f"A change of your code could go unseen: {'; '.join(doubts[:3])}. "
                "The runs that use it are done again by every command."
            )

    def _name(
        self, settings: Settings, folder: Path, origin_of: Callable[[Any], Origin], built: "Assembled | None"
    ) -> Job:
        origins: list[tuple[str, Origin]] = []

        def identify(part: Part, value: Any) -> str:
            origins.append((part.kind, origin_of(value)))
            return origins[-1][1].digest

        inputs = settings.model_dump(context=identify)
        inflow = inputs.pop("inflow")
        seed = (inflow["turbulence"] or {}).pop("seed", None)
        noise_seed = inputs["sensors"].pop("seed")
        machine, wind = self._key([inputs, inflow["air_density"], settings.inflow.has_wind]), self._text(inflow)
        if built:
            facts = _Facts.of(built)
        else:
            turbines = [inputs["turbine"], inputs["model"]]
            facts = self._checked.get((machine, wind)) or self._check(settings, turbines, machine, wind)

        estimators = inputs.pop("estimators")
        if farm := inputs.pop("farm"):
            estimators = [estimators, *(turbine.pop("estimators") for turbine in farm["turbines"])]
            inputs["farm"] = farm
        unnamed = {"name": "", "description": ""}
        inputs["turbine"] |= unnamed | {"deck": facts.deck}
        model = (inputs.pop("model") or inputs["turbine"]) | unnamed | {"deck": facts.model}
        believed = [] if model == inputs["turbine"] else [model]
        flight = [inputs, wind, seed, noise_seed, facts.files | unnamed_inputs(settings.inflow), rosco_version()]
        if facts.acts_on_estimates:
            flight.append(estimators)
        if facts.acts_on_model:
            flight += believed
        flying = [origin for kind, origin in origins if kind != "estimator" or facts.acts_on_estimates]
        estimating = [origin for kind, origin in origins if kind == "estimator"]
        code = self._own_code(flying, [FARM_CODE] if farm else [])
        first = fingerprint([self._text(flight), code.digest, code.optional_versions(wind)])
        second = fingerprint([self._text([*estimators, *believed]), self._own_code(estimating).digest])
        run, in_doubt = f"{first[:12]}-{second[:10]}", any(origin.doubts for origin in flying)
        return Job(run, settings, folder, tuple(origin for _, origin in origins), in_doubt, facts.awaits_program)

    def _origin(self, value: Any) -> Origin:
        if id(value) not in self._origins:
            self._origins[id(value)] = value, Origin.of(value)
        return self._origins[id(value)][1]

    def _own_code(self, origins: list[Origin], more: Iterable[str] = ()) -> Code:
        """What any run is made of, and what these parts add. Tables count only for parts that can ask for one."""
        modules = frozenset(more).union(*(origin.modules for origin in origins))
        key = modules, any(origin.calibrates for origin in origins)
        if key not in self._code:
            calibrates = key[1] or any("calibration" in s.attributes for s in own_code(modules).sources.values())
            self._code[key] = own_code([*modules, *_COMMON, *[calibrate.__module__] * calibrates])
        return self._code[key]

    def _check(self, settings: Settings, turbines: Any, machine: str, wind: str) -> _Facts:
        """Assemble a run, unless the sweep is large and others vouch for it.

        They do if it differs from them only in real numbers within their ranges. If it cannot work after all, it
        fails when its turn comes.
        """
        pieces = _REAL.split(machine + wind)
        kind, numbers = (self._key(turbines), *pieces[::2]), [float(piece) for piece in pieces[1::2]]
        facts, lows, highs = self._kinds.get(kind, (None, numbers, numbers))
        lower, higher = list(map(min, lows, numbers)), list(map(max, highs, numbers))
        if facts and len(self._checked) >= FULLY_CHECKED and (lower, higher) == (lows, highs):
            return facts
        if self._latest and self._latest[0] == machine:
            _, simulation, facts = self._latest
            simulation.check_wind(settings.inflow)
        else:
            simulation, facts = self._assemble(settings)
            self._latest = machine, simulation, facts
        self._checked[machine, wind] = facts
        self._kinds[kind] = facts, lower, higher
        return facts

    def _assemble(self, settings: Settings) -> tuple["Assembled", _Facts]:
        try:
            simulation = assemble(settings, Path())
            return simulation, _Facts.of(simulation)
        except InputError:
            if self._programs is None:
                raise
        simulation = assemble(settings, Path(), elsewhere=True)
        facts, files = _Facts.of(simulation), self._programs.get(plant_key(settings))
        return simulation, replace(facts, files=facts.files | (files or {}), awaits_program=files is None)

    def _digest(self, value: Any) -> str:
        if not isinstance(value, Path):
            return repr(value)
        if value not in self._digests:
            self._digests[value] = file_digest(value)
        return self._digests[value]


def plan(case: Case, folder: Path, programs: Programs | None = None) -> list[Job]:
    """One job for each variant. Raises InputError if any of them cannot work."""
    namer, variants, jobs = Namer(programs), list(enumerate(case.variants)), {}
    # The rest backwards: a range's far end then vouches for its middle.
    for index, variant in variants[:FULLY_CHECKED] + variants[: FULLY_CHECKED - 1 : -1]:
        with case.explaining(variant):
            jobs[index] = replace(namer.job(variant.settings, folder), warnings=variant.warnings)
    if not programs:  # or it has been said
        namer.say_limits()
    return [jobs[index] for index, _ in variants]
