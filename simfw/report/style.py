"""How figures look, and how quantities are shown to people."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, TypeVar

from simfw.channels import unit_of
from simfw.io.files import atomic_path

# Okabe and Ito's palette, which colour-blind readers can tell apart.
COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#999933", "#882255")
TRUTH = "#222222"
T = TypeVar("T")


def colour(index: int) -> str:
    return COLOURS[index % len(COLOURS)]


def shown_unit(quantity: str) -> tuple[float, str]:
    """The factor from the stored unit to the one shown, and that unit: angles are shown in degrees."""
    unit = unit_of(quantity)
    return (180 / math.pi, "deg") if unit == "rad" else (1.0, {"1": "-", "unknown": "-"}.get(unit, unit))


def axis_label(quantity: str, prefix: str = "") -> str:
    return f"{prefix}{quantity} ({shown_unit(quantity)[1]})"


def plain(text: Any) -> str:
    """A user's name as matplotlib must show it: no mathematics, and not hidden from legends."""
    escaped = str(text).replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped


def spread(items: Sequence[T], most: int) -> list[T]:
    """At most so many: the first, the last, and others evenly between them."""
    if len(items) <= most:
        return list(items)
    return [items[round(place * (len(items) - 1) / max(most - 1, 1))] for place in range(most)]


def panels(rows: int, columns: int, width: float = 4.2, height: float = 2.8, **shared: Any) -> tuple[Any, Any]:
    """A figure that needs no display, and its axes as [row, column]."""
    from matplotlib.figure import Figure

    figure = Figure(figsize=(width * columns, height * rows), layout="constrained")
    axes = figure.subplots(rows, columns, squeeze=False, **shared)
    for axis in axes.flat:
        axis.spines[["top", "right"]].set_visible(False)
        axis.grid(alpha=0.25, linewidth=0.5)
        axis.tick_params(labelsize=8)
    return figure, axes


def save(figure: Any, path: Path, dpi: int = 110) -> None:
    with atomic_path(path) as scratch:
        figure.savefig(scratch, format=path.suffix[1:], dpi=dpi)
