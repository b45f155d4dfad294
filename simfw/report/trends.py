"""Error against a swept key."""

from collections import defaultdict
from dataclasses import dataclass
from itertools import compress

import numpy as np

from simfw.channels import Array
from simfw.report.labels import cell, is_set, value_text
from simfw.report.statistics import Mean
from simfw.report.study import Study, number
from simfw.results.tables import TURBINE_NUMBER

MOST_POINTS, BINS = 30, 12  # a numeric key with more values than the first is gathered into the second
FEW_TURBINES = 12  # up to so many, each has its own label on an axis


@dataclass(frozen=True)
class Trend:
    """In stored units."""

    key: str
    positions: Array
    names: list[str]  # of the positions, if the values are no numbers
    binned: bool
    errors: dict[str, dict[str, list[Mean]]]  # RMSE by quantity and estimator
    truth_std: dict[str, Array]  # by quantity


def trends(study: Study) -> list[Trend]:
    """Not against seeds: their order means nothing, and the intervals show their spread."""
    keys = [key for key in study.keys if len(study.levels(key)[0]) > 1]
    return [trend(study, key) for key in keys] if study.scores else []


def _comparable(study: Study, key: str) -> Array:
    """The runs that show what this key does. In a list of runs, those that leave it unset may set any other."""
    rows, others = study.rows, [other for other in study.keys if other != key]
    setting = [row for row in rows if is_set(row.get(key))]
    foreign = [other for other in others if not any(is_set(row.get(other)) for row in setting)]
    plain = np.array([not any(is_set(row.get(other)) for other in foreign) for row in rows])
    met = defaultdict(set)
    for row in compress(rows, plain):
        met[cell(row, others)].add(cell(row, [key]))
    levels = set().union(*met.values())
    crossed = plain & np.array([met[cell(row, others)] == levels for row in rows])
    return crossed if crossed.any() and key != TURBINE_NUMBER else plain


def trend(study: Study, key: str) -> Trend:
    levels, labels = study.levels(key)
    values = np.array([number(level) for level in levels])
    names, binned = [], False
    positions: Array
    if (key == TURBINE_NUMBER and len(levels) <= FEW_TURBINES) or not np.isfinite(values).all():
        names, positions = [value_text(level) for level in levels], np.arange(len(levels))
    else:
        binned = len(levels) > MOST_POINTS and key != TURBINE_NUMBER
        places = np.argsort(np.argsort(values))
        places = places * BINS // len(levels) if binned else places
        positions, labels = np.bincount(places, values) / np.bincount(places), places[labels]

    used = _comparable(study, key)

    def along(scores: Array) -> list[Mean]:
        return [study.mean(np.where(used & (labels == index), scores, np.nan)) for index in range(len(positions))]

    errors, truth_std = {}, {}
    for quantity, entries in study.scores.items():
        errors[quantity] = {name: along(scores["rmse"]) for name, scores in entries.items()}
        spread = np.fmax.reduce([scores["truth_std"] for scores in entries.values()])
        truth_std[quantity] = np.array([mean.value for mean in along(spread)])
    return Trend(key, positions, names, binned, errors, truth_std)
