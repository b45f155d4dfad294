"""Loading a case: its file, the files that it extends, overrides, and the settings of each run."""

import json
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from difflib import get_close_matches
from pathlib import Path
from typing import Any

from simfw.case.design import with_class_site
from simfw.case.dotted import assign, by_position, merge, plain
from simfw.case.inflow import Inflow, SeededTurbulence
from simfw.case.named_winds import own_choices, usual_choices, winds_of, with_speeds
from simfw.case.schema import FOLLOW_THE_TURBINE, Execution, Settings
from simfw.case.section import locate, validate
from simfw.case.yamlfile import Document, parse_yaml, read_yaml
from simfw.errors import InputError, blame, suggest
from simfw.io.files import bundled_folder
from simfw.io.warning_log import collect_warnings

CASE_GROUPS = ("examples", "load_cases", "papers", "studies")
TOP_LEVEL_KEYS = (*Settings.model_fields, *Execution.model_fields, "sweep", "extends")
NO_CASES = {  # by suffix, the files that get taken for a case
    ".fst": "Give a deck as a case's `turbine`, as in `simfw run quickstart --set turbine={}`.",
    ".py": "Name its class in a case, as in `controller: {}:ClassName`.",
}
Overrides = Mapping[str, Any] | Iterable[str]


@dataclass(frozen=True)
class Variant:
    """One run of a case."""

    settings: Settings
    swept: dict[str, Any]
    warnings: tuple[str, ...] = ()  # from reading its settings

    def labels(self) -> dict[str, Any]:
        """The swept values as table cells."""
        return {key: label(value) for key, value in self.swept.items()}


@dataclass(frozen=True)
class Case:
    name: str
    folder: Path
    document: Document
    execution: Execution
    variants: list[Variant]

    @contextmanager
    def explaining(self, variant: Variant) -> Iterator[None]:
        """Put the file, line and key in front of any InputError about this run."""
        try:
            yield
        except InputError as error:
            raise _explain(self.document, error, variant.swept) from None


Source = Case | str | Path | Mapping[str, Any]


def bundled_cases() -> dict[str, Path]:
    paths = (path for group in CASE_GROUPS for path in (bundled_folder("cases") / group).glob("*.yaml"))
    return dict(sorted((path.stem, path) for path in paths))


def load_case(source: Source, overrides: Overrides = ()) -> Case:
    """Read and check a case file, a bundled case by name, a mapping of the same keys, or a loaded case.

    `overrides` maps dotted keys to values, or lists `KEY=VALUE` strings as `--set` takes them.
    """
    if isinstance(source, Case):
        if not overrides:
            return source
        name, folder, document = source.name, source.folder, replace(source.document)
    elif isinstance(source, Mapping):
        name, folder = "case", Path.cwd()
        document = _with_parents(Document(plain(dict(source)), "case"), [])
    else:
        path = _find(str(source))
        name, folder = path.stem, path.resolve().parent
        document = _with_parents(read_yaml(path), [path.resolve()])
    changes = _parse_overrides(overrides)  # a mistake in these is not the file's
    try:
        for key, value in changes.items():
            document = _override(document, key, value)
        for key in (str(key) for key in document.data if key not in TOP_LEVEL_KEYS):
            raise _unknown_key(key, TOP_LEVEL_KEYS)
        choices = own_choices(document.data, folder)
        execution = validate(Execution, _only(with_class_site(document.data, choices), Execution.model_fields), folder)
        if any(key.partition(".")[0] == "site" for choice in choices for key in choice):
            raise InputError("`site` only weights the runs. Run the case again with each, which is quick.", "sweep")
    except InputError as error:
        raise document.explain(error) from None
    return Case(name, folder, document, execution, _variants(document, choices, folder))


def label(value: Any) -> Any:
    """A swept value in one cell: itself, a part's name, or compact JSON."""
    if isinstance(value, list) and all(isinstance(item, str | dict) for item in value):
        return "+".join(str(label(item)) for item in value) or "none"
    if isinstance(value, dict) and "type" in value:
        options = " ".join(f"{key}={label(item)}" for key, item in value.items() if key != "type")
        return str(value.get("name") or f"{label(value['type'])} {options}".strip())
    if isinstance(value, dict | list):
        return json.dumps(value, default=label)
    if value is None or isinstance(value, type | str):
        return "none" if value is None else str(getattr(value, "__name__", value))
    return value


def _find(written: str) -> Path:
    path = locate(written) if hasattr(written, "folder") else Path(written)
    if path.is_file():
        if remedy := NO_CASES.get(path.suffix.lower()):
            raise InputError(f"{written} is no case file. {remedy.format(written)}")
        return path
    if written in bundled_cases():
        return bundled_cases()[written]
    beside = {file.name: str(Path(written).parent / file.name) for file in path.parent.glob("*.y*ml")}
    names = {name: name for name in bundled_cases()} | beside
    nearest = get_close_matches(path.name, names, n=1)
    hint = f"Did you mean '{names[nearest[0]]}'?" if nearest else "Correct the path, or see `simfw list`."
    raise InputError(f"there is no case file or bundled case '{written}'. {hint}")


def _unknown_key(key: str, known: Iterable[str]) -> InputError:
    """A key of the wind that lacks its section would otherwise be offered its look-alike, as `sweep` for `speed`."""
    for section, keys in (("inflow", Inflow.model_fields), ("inflow.turbulence", SeededTurbulence.model_fields)):
        if key in keys:
            return InputError(f"unknown key. It belongs under `{section}`, as `{section}.{key}`.", key)
    return InputError(f"unknown key. {suggest(key, known)}", key)


def _with_parents(document: Document, chain: list[Path]) -> Document:
    if not isinstance(document.data, dict):
        raise InputError(f"{document.name} holds no keys. A case starts like `turbine: nrel5mw`.")
    if "extends" not in document.data:
        return document
    own = dict(document.data)
    written = own.pop("extends")
    try:
        with blame("extends"):
            path = _find(written if isinstance(written, str) else repr(written)).resolve()
            if path in chain or len(chain) > 20:
                raise InputError(f"{path} extends itself, directly or not. Break the circle.")
    except InputError as error:
        raise document.explain(error) from None
    parent = _with_parents(read_yaml(path), [*chain, path])
    inherited = {key: value for key, value in parent.data.items() if key != "description"}
    # The parent's sweep must not undo what the child sets, and a child's own sweep replaces it whole.
    if "sweep" in own:
        inherited.pop("sweep", None)
    elif isinstance(inherited.get("sweep"), dict):
        inherited["sweep"] = {key: item for key, item in inherited["sweep"].items() if not _holds(own, key)}
        try:
            for key in _swept_keys(inherited["sweep"]):
                if _holds(own, key):
                    raise InputError(f"{path.name} sweeps this key with others. Give this case its own `sweep`.", key)
        except InputError as error:
            raise (document if _holds(own, error.key) else parent).explain(error) from None
    return Document(merge(inherited, own), document.name, parent.places | document.places)


def _holds(data: Any, key: str) -> bool:
    """Whether the data sets a key, or switches off the section that holds it."""
    for step in key.split("."):
        if data in (None, "none"):
            return True
        if not isinstance(data, dict) or step not in data:
            return False
        data = data[step]
    return True


def _swept_keys(sweep: Any) -> set[str]:
    return {key for choice in usual_choices(sweep) for key in choice}


def _parse_overrides(overrides: Overrides) -> dict[str, Any]:
    if isinstance(overrides, Mapping):
        return {key: _from_here(plain(value)) for key, value in overrides.items()}
    parsed = {}
    for text in overrides if isinstance(overrides, Iterable) and not isinstance(overrides, str) else [overrides]:
        if not isinstance(text, str):
            raise InputError(
                f"`overrides` holds {text}, which is no KEY=VALUE. Give a mapping such as "
                "{'inflow.speed': 12}, and give other arguments by their names."
            )
        key, equals, value = text.partition("=")
        if not equals or not key.strip():
            raise InputError(f"--set {text}: expected KEY=VALUE, such as inflow.speed=12.")
        parsed[key.strip()] = parse_yaml(value, f"--set {key}", Path.cwd()).data
    return parsed


def _from_here(value: Any) -> Any:
    """A caller's paths start at the current folder, not at the case file."""
    if isinstance(value, dict):
        return {key: _from_here(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_from_here(item) for item in value]
    return parse_yaml(json.dumps(value, ensure_ascii=False), "", Path.cwd()).data if type(value) is str else value


def _override(document: Document, key: str, value: Any) -> Document:
    """Setting a swept key, or anything above it, takes it out of the sweep."""
    data = document.data
    sweep = data.get("sweep") if isinstance(data.get("sweep"), dict) else {}
    places = {known: at for known, at in document.places.items() if not f"{known}.".startswith(f"{key}.")}
    document.places = places | {key: f"{document.name} (--set)"}
    head, _, rest = key.partition(".")
    if head == "sweep" and rest and rest.partition(".")[0] != "sample":
        return replace(document, data=data | {"sweep": sweep | {rest: value}})
    own = by_position(data, key)
    kept = {swept: entry for swept, entry in sweep.items() if not by_position(data, swept).startswith(own)}
    for swept in _swept_keys(kept) if head != "sweep" else ():
        if own.startswith(other := by_position(data, swept)):
            how = "this key is swept together with others" if own == other else f"the sweep replaces all of `{swept}`"
            raise InputError(f"{how}. Change the sweep instead.", key)
    return replace(document, data=assign(data | {"sweep": kept} if sweep else data, key, value))


def _only(data: dict[str, Any], keys: Iterable[str]) -> dict[str, Any]:
    return {key: data[key] for key in keys if key in data}


def _variants(document: Document, choices: list[dict[str, Any]], folder: Path) -> list[Variant]:
    base = _only(document.data, Settings.model_fields)
    touched = {key.partition(".")[0] for choice in choices for key in choice}
    touched |= {"inflow"} if "turbine" in touched else set()  # its speed may be the turbine's `rated`
    touched |= set(FOLLOW_THE_TURBINE if "turbine" in touched else ())
    touched |= {"farm", "settle"} if "farm" in touched | base.keys() else set()  # its defaults follow other keys
    touched |= {"inflow"} if "design" in touched else set()  # likewise
    variants: list[Variant] = []
    shared: list[str] = []  # the warnings of the sections that all runs share

    def read(choice: dict[str, Any]) -> tuple[Settings, list[str]]:
        try:
            data = base
            for key in sorted(choice, key=lambda key: key.count(".")):  # a section before the keys inside it
                data = assign(data, key, choice[key])
            for key in (key for key in data if key not in Settings.model_fields):
                raise _unknown_key(key, Settings.model_fields)
            with collect_warnings(list(shared)) as warned:
                data = data | with_speeds(_only(data, ["inflow"]), winds_of(base, choice, folder))
                return validate(Settings, data, folder), warned
        except InputError as error:
            raise _explain(document, error, choice) from None

    for choice in choices:
        settings, warned = read(choice)
        # A default that the first run shares is still no key of the user's, and warnings ask which those are.
        settings.model_fields_set.intersection_update({*document.data, *(key.partition(".")[0] for key in choice)})
        if not variants:  # sections that the sweep leaves alone are checked once and shared
            base |= {key: value for key, value in settings if key not in touched}
            own = read(choice)[1] if warned and len(choices) > 1 else []
            shared += [text for text in warned if text not in own]
        variants.append(Variant(settings, choice, tuple(warned)))
    return variants


def _explain(document: Document, error: InputError, swept: dict[str, Any]) -> InputError:
    """Point at the sweep's line if the blamed key is swept."""
    for key in swept:
        if error.key and (f"{error.key}.".startswith(f"{key}.") or key.startswith(f"{error.key}.")):
            lines = [at for known, at in document.places.items() if known.startswith("sweep") and key in known]
            if lines and (error.key not in document.places or key == error.key):
                return InputError(f"{lines[0]}: {error.key}: {error}")
    return document.explain(error)
