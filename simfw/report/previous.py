"""The files that a report leaves in a results folder, and moving outdated files to `previous/`."""

import hashlib
import re
import shutil
from collections.abc import Iterable
from contextlib import suppress
from itertools import count
from pathlib import Path

from simfw.io.files import write_text
from simfw.results.folder import MANIFEST, WARNINGS_FILE

PAGE, FIGURES, TITLE = "report.html", "figures", "simfw report"
_LIST = f"{FIGURES}/.written"  # tells the report's figures from the user's own, and which tables they show
_OURS = re.compile(r"[a-z0-9_-]+\.(pdf|png|svg)")


def tables_digest(folder: Path) -> str:
    """Of what a report is made from. The runs' files count by their ids."""
    digest = hashlib.sha256()
    for name in (MANIFEST, "runs.csv", "scores.csv", WARNINGS_FILE):
        with suppress(OSError):
            digest.update((folder / name).read_bytes())
    return digest.hexdigest()


def listed_figures(folder: Path) -> tuple[list[str], str]:
    """The figures of the last report, and the digest of its tables."""
    try:
        words = (folder / _LIST).read_text("utf-8").split()
    except (OSError, ValueError):
        words = []
    return list(filter(_OURS.fullmatch, words)), "".join(word[1:] for word in words if word.startswith("#"))


def list_figures(folder: Path, names: Iterable[str], tables: str) -> None:
    write_text(folder / _LIST, "\n".join([f"#{tables}", *dict.fromkeys(names)]))


def is_report(path: Path) -> bool:
    with suppress(OSError), path.open("rb") as page:
        return f"{TITLE}</title>".encode() in page.read(100_000)
    return False


def report_files(folder: Path) -> list[str]:
    """The page and its figures, as far as they are there."""
    figures = [name for own in listed_figures(folder)[0] if (folder / (name := f"{FIGURES}/{own}")).exists()]
    return [PAGE] * is_report(folder / PAGE) + figures + [_LIST] * bool(figures)


def move_aside(folder: Path, names: Iterable[str]) -> Path:
    """Move those of these files that exist to a new `previous/<n>/`, and return that."""
    target = next(path for number in count(1) if not (path := folder / "previous" / str(number)).exists())
    target.mkdir(parents=True)
    for name in names:
        if (folder / name).exists():
            (target / name).parent.mkdir(exist_ok=True)
            shutil.move(folder / name, target / name)
    return target
