"""What the charts of a whole sweep show, in shown units. `svg` and `study_figures` draw them."""

import math
from dataclasses import dataclass, field

import numpy as np

from simfw.channels import Array
from simfw.report.comparison import FARM_POWER, FIGURES, Comparison, Entry
from simfw.report.comparison_words import group_text
from simfw.report.farm_figures import Condition, figure_title
from simfw.report.labels import key_text
from simfw.report.palette import PALETTE, colour
from simfw.report.ranking import Standing
from simfw.report.statistics import Mean
from simfw.report.study import Study
from simfw.report.style import TRUTH, shown_unit
from simfw.report.trends import BINS, FEW_TURBINES, Trend
from simfw.report.words import percent, with_unit
from simfw.results.scores import CONSTANT

CONSTANT_GUESS = "truth_std: a constant guess"
_FAR = 50  # an error this many times the others' would flatten them on a linear axis
_FATIGUE = ("del_moment_oop", "del_force_normal", "del_tower_base_moment_fore_aft")


@dataclass(frozen=True)
class Points:
    x: list[Mean]
    y: list[Mean]
    colour: str
    marker: int | None  # its number among the shapes; None draws a dashed line, or dashes
    joined: bool = False


@dataclass(frozen=True)
class Panel:
    title: str
    x_label: str
    y_label: str
    points: list[Points]
    y_range: tuple[float, float]
    names: list[str] = field(default_factory=list)  # of x = 0, 1, ..., if those are no numbers
    log: bool = False
    crossed: bool = False  # by lines through the origin


@dataclass(frozen=True)
class Chart:
    panels: list[Panel]
    legend: list[tuple[str, str, int | None]]  # name, colour and marker
    plant: str


@dataclass(frozen=True)
class Bar:
    name: str
    colour: str
    error: Mean
    lifetime: float
    guess: float


@dataclass(frozen=True)
class Bars:
    label: str
    bars: list[Bar]
    right: float  # the end of the axis; an estimator that diverged runs past it
    plant: str


def ranking_chart(study: Study, quantity: str, standings: list[Standing]) -> Bars:
    factor, unit = shown_unit(quantity)
    bars = [
        Bar(
            ", ".join(filter(None, [entry.estimator, entry.variant]))
            + (f" ({percent(share)} valid)" if 0 < (share := entry["valid_share"].value) < 0.99 else ""),
            colour(study.estimators.index(entry.estimator)),
            entry["rmse"] * factor,
            entry.lifetime.mean.value * factor,
            entry["truth_std"].value * factor,
        )
        for entry in standings
    ]
    guess = np.fmax.reduce([bar.guess for bar in bars])
    usual = np.fmax(np.fmin.reduce([bar.error.value for bar in bars]), guess)
    near = [bar for bar in bars if not (usual > CONSTANT and bar.error.value > _FAR * usual)]
    ends = [end for bar in near for end in (*_ends([bar.error]), bar.lifetime)]
    right = 1.1 * np.fmax.reduce([CONSTANT, guess, *ends])
    return Bars(with_unit(f"RMSE of {quantity}", unit), bars, float(right), _plant(study))


def trend_chart(study: Study, trend: Trend) -> Chart:
    panels, legend = [], {}
    for quantity, errors in trend.errors.items():
        factor, unit = shown_unit(quantity)
        points = []
        for place, (name, means) in enumerate(errors.items()):
            shift = 0.4 * ((place + 0.5) / len(errors) - 0.5) if trend.names else 0
            index = study.estimators.index(name)
            if any(math.isfinite(mean.value) for mean in means):
                shown = [mean * factor for mean in means]
                points.append(Points(_exact(trend.positions + shift), shown, colour(index), index, not trend.names))
                legend[name] = (name, colour(index), index)
        sizes = [mean.value for entry in points for mean in entry.y if mean.value > CONSTANT]
        guess = _exact(trend.truth_std[quantity] * factor)
        points.append(Points(_exact(trend.positions), guess, TRUTH, None, not trend.names))
        highest = float(np.fmax.reduce([CONSTANT, *(end for entry in points for end in _ends(entry.y))]))
        log = bool(sizes) and max(sizes) > _FAR * min(sizes)
        y_range = (min(sizes) / 3, 3 * highest) if log else (0, 1.08 * highest)
        x_label = key_text(trend.key) + f", in {BINS} bins" * trend.binned
        panels.append(Panel(quantity, x_label, with_unit("RMSE", unit), points, y_range, trend.names, log))
    return Chart(panels, [*legend.values(), (CONSTANT_GUESS, TRUTH, None)], _plant(study))


def tradeoff_entries(comparison: Comparison) -> list[Entry]:
    return comparison.entries(comparison.few_groups(10 * len(PALETTE)))


def tradeoff_chart(study: Study, comparison: Comparison) -> Chart | None:
    """Power against fatigue. A colour is a variant, and a shape a wind. None if no pair has both.

    Of a farm: its total power, against the turbine whose fatigue rises most.
    """
    entries = tradeoff_entries(comparison)
    variants = {name: index for index, name in enumerate(dict.fromkeys(entry.variant for entry in entries))}
    groups = list(dict.fromkeys(map(group_text, entries)))
    named = len(variants) <= len(PALETTE)
    panels = []
    farm = comparison.pairing.is_farm
    for figure in (name for name in _FATIGUE if {name, "mean_power"} <= set(comparison.figures)):
        points = []
        for entry in entries:
            x, y = _largest_change(entry, figure), entry.changes[FARM_POWER if farm else "mean_power"].percent
            if math.isfinite(x.value + y.value):
                x, y = (x, y) if named else (Mean(x.value), Mean(y.value))  # so many intervals would hide the points
                ink = colour(variants[entry.variant] * named)
                points.append(Points([x], [y], ink, groups.index(group_text(entry))))
        if points:
            y_range = padded([0, *(end for entry in points for end in _ends(entry.y))])
            x_label = f"{'largest ' * farm}change in {FIGURES[figure]} (%)"
            labels = (x_label, f"change in {'farm' if farm else 'mean'} power (%)")
            panels.append(Panel(f"Power against {FIGURES[figure]}", *labels, points, y_range, crossed=True))
    legend: list[tuple[str, str, int | None]] = [(name, colour(index), 0) for name, index in variants.items()]
    legend = legend if named else [(f"{len(variants):,} variants", colour(0), 0)]
    legend += [(name, TRUTH, index) for index, name in enumerate(groups) if len(groups) > 1]
    return Chart(panels, legend, _plant(study)) if panels else None


def _largest_change(entry: Entry, figure: str) -> Mean:
    changes = [part.changes[figure].percent for part in entry.turbines.values() or [entry]]
    return max((mean for mean in changes if math.isfinite(mean.value)), key=lambda mean: mean.value, default=Mean())


def turbine_chart(study: Study, conditions: list[Condition]) -> Chart | None:
    """Power and fatigue by turbine. A colour and a shape are a condition."""
    panels, few = [], len(study.turbines) <= FEW_TURBINES
    names = list(map(str, study.turbines)) if few else []
    for figure in ("mean_power", *_FATIGUE):
        points = []
        for place, condition in enumerate(conditions):
            shift = 0.5 * ((place + 0.5) / len(conditions) - 0.5)
            means = [own.get(figure, Mean()) for own in condition.turbines.values()]
            means = means if few else [Mean(mean.value) for mean in means]  # so many intervals would hide the points
            places = np.arange(len(means)) + (shift if few else 1)
            points.append(Points(_exact(places), means, colour(place), place))
        if ends := [end for entry in points for end in _ends(entry.y)]:
            y_range = (min(0, *(mean.value for entry in points for mean in entry.y)), 1.08 * max(ends) or 1.0)
            panels.append(Panel(FIGURES[figure].capitalize(), "turbine", figure_title(figure), points, y_range, names))
    legend: list[tuple[str, str, int | None]] = [
        (one.title or "all runs", colour(place), place) for place, one in enumerate(conditions)
    ]
    return Chart(panels, legend, _plant(study)) if panels else None


def x_range(panel: Panel) -> tuple[float, float]:
    if panel.names:
        return -0.5, len(panel.names) - 0.5
    return padded([*[0.0] * panel.crossed, *(end for entry in panel.points for end in _ends(entry.x))])


def padded(values: list[float]) -> tuple[float, float]:
    low, high = min(values), max(values)
    margin = 0.07 * (high - low) or 1.0
    return low - margin, high + margin


def _ends(means: list[Mean]) -> list[float]:
    ends = (mean.value + step for mean in means for step in (0, -mean.half_width, mean.half_width))
    return [end for end in ends if math.isfinite(end)]


def _exact(values: Array) -> list[Mean]:
    return [Mean(float(value)) for value in values]


def _plant(study: Study) -> str:
    return f"plant: {', '.join(study.plants)}"
