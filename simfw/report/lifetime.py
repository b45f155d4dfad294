"""Figures over a turbine's life: the runs, weighted by how often their wind blows."""

from dataclasses import dataclass

import numpy as np

from simfw.channels import Array
from simfw.report.labels import cell
from simfw.report.statistics import Mean, Weibull
from simfw.report.study import Study
from simfw.report.variants import RECORDS, SPEED, free_keys, grouped, shared_title, wind_keys
from simfw.results.run_figures import FATIGUE_EXPONENTS
from simfw.results.tables import TURBINE_NUMBER

MOST_ROWS = 60


@dataclass(frozen=True)
class Lifetime:
    mean: Mean
    coverage: float  # the share of the distribution that it rests on


def lifetime(study: Study, weibull: Weibull, values: Array, exponent: float = 1) -> Lifetime:
    """The bins are those of the whole study, so a missing value lowers the coverage instead of widening a bin."""
    speeds = distinct_speeds(study)
    used = np.isfinite(values) & np.isfinite(study.speeds)
    if not used.any():
        return Lifetime(Mean(), 0.0)
    shares, bins = weibull.bin_shares(speeds), np.searchsorted(speeds, study.speeds[used])
    sharing = np.bincount(bins[np.unique(study.conditions[used], return_index=True)[1]], minlength=len(speeds))
    weights = np.zeros(len(values))
    weights[used] = shares[bins] / sharing[bins]
    return Lifetime(study.mean(values, weights, exponent), float(shares[sharing > 0].sum()))


def distinct_speeds(study: Study) -> Array:
    return np.unique(study.speeds[np.isfinite(study.speeds)])


def run_exponents(study: Study) -> dict[str, float]:
    """The columns of `runs.csv` that have a lifetime value, and the exponent with which each adds up."""
    exponents: dict[str, float] = {name: 1 for name in study.run_columns if name.startswith("mean_")}
    loads = {f"del_{name}": exponent for name, exponent in FATIGUE_EXPONENTS.items()}
    return exponents | {name: exponent for name, exponent in loads.items() if name in study.run_columns}


def groups(study: Study) -> list[tuple[str, Array]]:
    """The runs of each variant of the turbine or its control, in each kind of wind. No group holds two variants.

    If all variants met the same kinds of wind, each has a group of all its runs too.
    """
    rows, swept = study.rows, study.results.swept
    keys = [key for key in free_keys(rows, swept, study.speeds.tolist()) if key not in RECORDS]
    winds = [key for key in keys if key in wind_keys(swept)]
    named = [key for key in study.keys if key not in (SPEED, TURBINE_NUMBER) and len(study.levels(key)[0]) > 1]

    def titled(groups: list[list[int]], suffix: str = "") -> list[tuple[str, Array]]:
        if len(groups) == 1:
            return [("all runs", study.members(groups[0]))]
        return [
            (shared_title([rows[n] for n in own], named) + suffix, study.members(own))
            for own in groups[: MOST_ROWS + 1]
        ]

    apart, variants = grouped(rows, keys), grouped(rows, [key for key in keys if key not in winds])
    alike = len({frozenset(cell(rows[n], winds) for n in own) for own in variants}) == 1
    if not winds or not alike:
        return titled(apart)
    return titled(variants, ", all winds") + (titled(apart) if len(variants) + len(apart) <= MOST_ROWS else [])
