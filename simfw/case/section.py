"""Building blocks of the schema: strict sections, paths, typed choices, and readable errors."""

import re
import reprlib
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Annotated, Any, TypeVar, get_args

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, ValidationError, model_validator

from simfw.errors import InputError, suggest
from simfw.io.files import file_size, resolve_path

Model = TypeVar("Model", bound=BaseModel)
Positive = Annotated[float, Field(gt=0)]
NonNegative = Annotated[float, Field(ge=0)]
Seed = Annotated[int, Field(ge=0, lt=2**31)]

_base_folder: ContextVar[Path] = ContextVar("base_folder")


class Section(BaseModel):
    model_config = ConfigDict(
        strict=True,
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        validate_default=True,
        defer_build=True,
    )

    @model_validator(mode="before")
    @classmethod
    def _refuse_unknown_keys(cls, data: Any) -> Any:
        if isinstance(data, dict) and not data.keys() <= _keys(cls):
            key = next(key for key in data if key not in cls.model_fields)
            raise InputError(f"unknown key. {suggest(str(key), cls.model_fields)}", str(key))
        return data


@cache
def _keys(section: type[Section]) -> frozenset[str]:
    return frozenset(section.model_fields)


def locate(text: str) -> Path:
    """A path relative to the file that holds it."""
    return resolve_path(text, getattr(text, "folder", None) or _base_folder.get(Path()))


def existing_file(value: Any) -> Path:
    if not isinstance(value, str | Path):
        raise InputError(f"expected a file's path, not {reprlib.repr(value)}.")
    path = locate(value if isinstance(value, str) else str(value))
    file_size(path)
    return path


def _program(value: Any) -> Any:
    """A bare name is looked up on the PATH; anything with a slash is a path."""
    return str(locate(value)) if isinstance(value, str) and ("/" in value or "\\" in value) else value


ExistingFile = Annotated[Path, BeforeValidator(existing_file)]
Program = Annotated[str, BeforeValidator(_program)]


def as_mapping(value: Any, default_type: str | None = None) -> dict[str, Any]:
    """Anything pluggable is a name, or a mapping with `type`."""
    mapping = value if isinstance(value, dict) else {"type": value}
    if "type" not in mapping and default_type is None:
        raise InputError("the mapping needs the key `type`. Add it.")
    return {"type": default_type, **mapping}


def by_type(*classes: type[Section], default: str | None = None, optional: bool = False) -> BeforeValidator:
    """Validate as the class whose `type` is named, so that errors speak of that class alone."""
    choices = {get_args(cls.model_fields["type"].annotation)[0]: cls for cls in classes}

    def choose(value: Any) -> Any:
        if isinstance(value, classes):
            return value
        if optional and value in (None, "none"):
            return None
        mapping = as_mapping(value, default)
        name = str(mapping["type"])
        if default and isinstance(value, int | float):
            keys = suggest("", choices[default].model_fields)
            raise InputError(f"expected a mapping of keys, but found {value}. Give the value under a key. {keys}")
        if name not in choices:
            raise InputError(f"unknown type '{name}'. {suggest(name, choices)}")
        return choices[name].model_validate({**mapping, "type": name})

    return BeforeValidator(choose)


def validate(model: type[Model], data: Any, folder: Path) -> Model:
    """Validate, raising the first problem as an InputError that carries its key."""
    token = _base_folder.set(folder)
    try:
        return model.model_validate(data)
    except ValidationError as failure:
        raise _first_problem(failure, data) from None
    finally:
        _base_folder.reset(token)


def _first_problem(failure: ValidationError, data: Any) -> InputError:
    problem = failure.errors()[0]
    path, node = [], data
    for step in problem["loc"]:  # keep the steps that the user wrote, not pydantic's names of union members
        if (isinstance(node, dict) and step in node) or (isinstance(node, list) and isinstance(step, int)):
            path.append(str(step))
            node = node[step]  # type: ignore[index]
    cause = problem.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        return InputError(str(cause), ".".join(filter(None, [*path, cause.key])))
    if problem["type"] == "missing":
        return InputError("this key is required. Add it.", ".".join([*path, str(problem["loc"][-1])]))
    wanted = problem["msg"].replace("Input should be", "expected").replace("a valid ", "a ").replace("a int", "an int")
    wanted = wanted.partition(" or instance of")[0].replace("dictionary", "mapping of keys")
    found = problem["input"]
    return InputError(f"{wanted}, but found {reprlib.repr(found)}. {remedy(wanted, found)}", ".".join(path))


def remedy(wanted: str, found: Any) -> str:
    """For a value of the wrong kind. `wanted` reads like "expected a list"."""
    if wanted == "expected a list" and isinstance(found, str):
        return f"Put it in brackets: [{found}]."
    if wanted in ("expected a number", "expected an integer"):
        if isinstance(found, list):
            return "Give one value. To run several, list them under `sweep`."
        if isinstance(found, str) and re.fullmatch(r"[-+]?[\d.]+ ?%", found):
            return "Write it as a fraction, such as 0.1 for 10 %."
        if isinstance(found, str) and re.fullmatch(r"[-+]?[\d.]+ ?[a-zA-Z°].*", found):
            return "Write the number alone. It is in SI units, unless the key's name ends in another."
    return "Correct the value."
