"""Pluggable parts: finding a class by name, file or entry point, and checking its options."""

import inspect
import re
import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache
from importlib import import_module, metadata
from pathlib import Path
from types import ModuleType
from typing import Any, Self, cast

import numpy as np
from pydantic import model_validator

from simfw.case.options import options_model
from simfw.case.plugin_files import load_file
from simfw.case.registry import BUILT_IN, DEFAULT_TYPE
from simfw.case.section import NonNegative, Section, as_mapping, locate
from simfw.case.yamlfile import Text
from simfw.errors import InputError, place, suggest

FOR_WORKER = "worker"  # the serialisation context whose dump is pickled for another process
# The context that dumps what decides a run's results. It gives a digest for a part's class, or for an object.
Identify = Callable[["Part", Any], str]


class Window(Section):
    start: NonNegative = 0.0
    stop: NonNegative | None = None

    @model_validator(mode="after")
    def _ordered(self) -> Self:
        if self.stop is not None and self.stop <= self.start:
            raise InputError("a strategy must stop after it starts. Correct the times.", "stop")
        return self


class Wiring(Section):
    through_sensors: bool = False
    """The controller reads the case's sensors, with their rate and their faults, instead of the plant."""


@dataclass(frozen=True)
class Part:
    """A plant, controller, estimator or strategy as a case names it, with every option filled in."""

    kind: str
    type: str
    name: str
    options: Section
    window: Window | None = None  # when a strategy acts
    given: Any = None  # the class itself, if a Python caller or the kind of machine chose it
    through_sensors: bool = False  # of a controller

    @property
    def cls(self) -> Any:
        return self.given or find_class(self.kind, self.type)

    def build(self, setup: Any) -> Any:
        """Runs share their options, so each gets arrays of its own."""
        return self.cls(setup, **{key: v.copy() if isinstance(v, np.ndarray) else v for key, v in self.options})

    def dump(self) -> dict[str, Any]:
        window = self.window.model_dump() if self.window else {}
        wiring = {"through_sensors": True} if self.through_sensors else {}
        return {"type": self.type, "name": self.name, **window, **wiring, **self.options.model_dump()}

    def describe(self, info: Any) -> Any:
        """The dump; for a run's identity, a class stands as its code, wherever that is kept."""
        if info.context is None:
            return self.dump()
        theirs = self.type not in BUILT_IN[self.kind]
        objects = {key: value for key, value in self.options if not _is_plain(value)} if theirs else {}
        if info.context == FOR_WORKER:
            whole = theirs and (self.given or objects or self.type.startswith("__main__:"))
            return _WholePart(self) if whole else self.dump()
        identify: Identify = info.context
        code = {"type": [self.type.rpartition(":")[2], identify(self, self.cls)]}
        return self.dump() | code | {key: identify(self, value) for key, value in objects.items()}


def _is_plain(value: Any) -> bool:
    if type(value) is dict:
        return all(isinstance(key, str) and _is_plain(item) for key, item in value.items())
    if type(value) in (list, tuple):
        return all(map(_is_plain, value))
    return value is None or type(value) in (bool, int, float, str, Text) or isinstance(value, Path)


class _WholePart:
    """Unpickles as the Part. A worker can neither find a Python caller's class by name nor see what it was made of."""

    def __init__(self, part: Part) -> None:
        self._part = part

    def __reduce__(self) -> tuple[Any, ...]:
        part = self._part
        # The class comes first, since an option may be an object of its file.
        cls = part.cls if part.given or part.type.startswith("__main__:") else _ByName(part.kind, part.type)
        return _restore_part, (cls, vars(part) | {"options": dict(part.options)})


@dataclass
class _ByName:
    kind: str
    type: str

    def __reduce__(self) -> tuple[Any, ...]:
        return find_class, (self.kind, self.type)


def _restore_part(cls: Any, fields: dict[str, Any]) -> Part:
    fields |= {"given": cls, "options": options_model(cls).model_construct(**fields["options"])}
    return Part(**fields)


def read_part(kind: str, value: Any, default: str | None = None, classes: Mapping[str, str] | None = None) -> Part:
    """`default` and `classes` are a kind of machine's own default type, and its own meanings of names."""
    if isinstance(value, Part):
        return value
    options = as_mapping(value, default or DEFAULT_TYPE.get(kind))
    written = options.pop("type")
    given = written if inspect.isclass(written) else None
    if given:
        reference = f"{given.__module__}:{given.__qualname__}"
    elif isinstance(written, str):
        reference = _absolute_reference(written)
        given = find_class(kind, classes[reference]) if classes and reference in classes else None
    else:
        raise InputError(f"expected a name or a mapping with `type`, but found {written!r}.")
    cls = given or find_class(kind, reference)
    name = options.pop("name", reference.rpartition(":")[2].rpartition(".")[2])
    if not isinstance(name, str) or not re.fullmatch(r"[^/\\\x00-\x1f]{1,100}", name) or not name.strip(". "):
        remedy = "Choose another" if isinstance(name, str) else "Put it in quotes"
        raise InputError(f"a name is text of up to 100 characters without slashes. {remedy}.", "name")
    model, window, wiring = options_model(cast(Any, cls)), None, Wiring()
    if kind == "strategy":
        window = Window.model_validate({key: options.pop(key) for key in Window.model_fields if key in options})
    if kind == "controller":
        keys = Wiring.model_fields.keys() - model.model_fields.keys()
        wiring = Wiring.model_validate({key: options.pop(key) for key in keys if key in options})
    return Part(kind, reference, str(name), model.model_validate(options), window, given, wiring.through_sensors)


def available(kind: str) -> list[str]:
    return [*BUILT_IN[kind], *_entry_points(kind)]


def find_class(kind: str, reference: str) -> Any:
    where, class_name = _target(kind, reference)
    module = find_module(kind, reference)
    cls = getattr(module, class_name, None)
    if not inspect.isclass(cls):
        classes = [name for name, item in vars(module).items() if inspect.isclass(item)]
        raise InputError(f"{where} has no class '{class_name}'. {suggest(class_name, classes)}")
    return cls


def find_module(kind: str, reference: str) -> ModuleType:
    """The module that a part's `type` names, which may take the class from another."""
    where, _ = _target(kind, reference)
    try:
        return load_file(Path(where)) if where.endswith(".py") else import_module(where)
    except InputError:
        raise
    except (Exception, SystemExit) as error:
        if isinstance(error, ModuleNotFoundError) and f"{where}.".startswith(f"{error.name}.") and "/" not in where:
            raise InputError(
                f"there is no module '{where}'. Install it, or name a file: {where}.py:ClassName."
            ) from None
        raise InputError(f"{where} does not load: {describe_exception(error)}. Mend that file.") from None


def _target(kind: str, reference: str) -> tuple[str, str]:
    target = BUILT_IN[kind].get(reference) or _entry_points(kind).get(reference, reference)
    where, _, class_name = target.rpartition(":")
    if not where:
        hint = suggest(reference, available(kind))
        raise InputError(f"unknown {kind} '{reference}'. {hint} Your own class is written as file.py:ClassName.")
    return where, class_name


def describe_exception(error: BaseException) -> str:
    """One line for an exception in somebody's code: its type, its text and the line that raised it."""
    frames = [f for f in traceback.extract_tb(error.__traceback__) if not f.filename.startswith("<")]
    package = str(Path(__file__).parent.parent)
    theirs = [f for f in frames if not f.filename.startswith(package) and "site-packages" not in f.filename]
    if isinstance(error, NotImplementedError) and not error.args and frames and frames[-1].filename.startswith(package):
        return f"NotImplementedError: a class of the case lacks the method `{frames[-1].name}`, which it must define"
    last = (theirs or frames)[-1:] if not isinstance(error, SyntaxError) else []
    return f"{type(error).__name__}: {error}" + "".join(f" (at {place(f.filename, f.lineno)})" for f in last)


def _absolute_reference(written: str) -> str:
    where, _, class_name = written.rpartition(":")
    if not where.endswith(".py"):
        return str(written)
    if isinstance(written, Text):
        where = Text(where)
        where.folder = written.folder
    return f"{locate(where)}:{class_name}"


@cache
def _entry_points(kind: str) -> dict[str, str]:
    plural = "strategies" if kind == "strategy" else f"{kind}s"
    return {point.name: point.value for point in metadata.entry_points(group=f"simfw.{plural}")}
