"""The estimators' scores in the terminal: at a glance, or in full."""

import math
from collections import defaultdict
from collections.abc import Sequence
from statistics import fmean
from typing import Any

from simfw.cli.text_tables import print_fitted, print_paragraph, print_table
from simfw.report.labels import UNSET, cell, describe, key_text
from simfw.report.style import shown_unit
from simfw.report.variants import SPEED, score_keys, tells_apart
from simfw.report.words import with_unit
from simfw.results.folder import Results
from simfw.results.scores import CONSTANT
from simfw.results.tables import TURBINE_NUMBER, Row

MOST_ROWS, GLANCE_ROWS = 60, 24
VARIANT_ROWS = 48  # variants are never pooled, so those beyond so many rows are left out
LOW_VALID_SHARE = 0.99
_IN_UNITS = ("bias", "std", "mae", "rmse", "truth_std", "mae_filtered")
_IF_GIVEN = ("mae_filtered", "detection_rate", "false_alarm_rate")
_RATES = {"detection_rate": "detected", "false_alarm_rate": "false alarms"}
# At a glance, one of these is shown only for an estimator that gives nothing else.
_DETAILS = (
    *("wind_sector", "wind_blade", "wind_profile", "shear_exponent", "turbulence_intensity"),
    *("turbulence_intensity_sector", "length_scale", "wake_share", "wake_depth", "wake_vertical"),
)


def print_glance(results: Results) -> None:
    """The RMSE of the main quantities, with the estimators side by side."""
    quantities = _main_quantities(results.score_rows)
    rows = [row for row in results.score_rows if row["quantity"] in quantities]
    estimators = list(dict.fromkeys(row["estimator"] for row in rows))
    varied = [key for key in results.case_keys if tells_apart(key, rows)]
    conditions = [key for key in varied if not key.endswith("seed")]
    variant_keys = score_keys(results)  # never pooled
    for keys in (conditions, [key for key in conditions if key in (*variant_keys, SPEED)], variant_keys):
        if len({cell(row, [*keys, "quantity", TURBINE_NUMBER]) for row in rows}) <= GLANCE_ROWS:
            break
    others = []
    if results.is_farm and len({cell(row, ["quantity", TURBINE_NUMBER]) for row in rows}) > MOST_ROWS:
        given = [{row["quantity"] for row in rows if row["estimator"] == name} for name in estimators]
        leading = {min(own, key=quantities.index) for own in given}
        others = [name for name in quantities if name not in leading]
        quantities = [name for name in quantities if name not in others]
    scores: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        scores[describe(row, keys) or UNSET * bool(keys)][row["quantity"]].append(row)
    lines_each = len({cell(row, ["quantity", TURBINE_NUMBER]) for row in rows if row["quantity"] in quantities})
    most = max(VARIANT_ROWS // lines_each, 1)
    groups: dict[str, list[list[str]]] = defaultdict(list)
    for title, group in list(scores.items())[:most]:
        for name in (name for name in quantities if name in group):
            if results.is_farm:
                groups[", ".join(filter(None, [_label(name), title]))] = _turbine_lines(name, group[name], estimators)
            else:
                groups[title] += _lines(name, group[name], estimators)
    windy = any(name.startswith("wind_") for name in quantities)
    print(f"RMS error of each estimator{', and in brackets as a share of the mean wind' * windy}:")
    print_fitted(["quantity", "constant guess", *estimators], groups, kept=2)
    cells = [text for lines in groups.values() for line in lines for text in line[2:]]
    pooled = [key for key in varied if key not in keys]
    notes = {
        "* No better than the best constant guess.": any("*" in text for text in cells),
        "An error counts only valid samples; `valid` is their lowest share in a run.": any("valid" in t for t in cells),
        _about_means(pooled): pooled,
        f"Only the first {most} of {len(scores):,} variants fit here.": len(scores) > most,
        f"Left out: {', '.join(others)}.": others,
        "--full prints every quantity and score.": True,
    }
    print_paragraph(*(note for note, due in notes.items() if due))


def _main_quantities(rows: list[Row]) -> list[str]:
    given: dict[str, dict[str, None]] = defaultdict(dict)
    for row in rows:
        given[row["estimator"]][row["quantity"]] = None
    main = [name for own in given.values() for name in [q for q in own if q not in _DETAILS] or list(own)[:1]]
    return sorted(dict.fromkeys(main), key=lambda name: name != "wind_rotor")


def _label(quantity: str) -> str:
    return with_unit(quantity, shown_unit(quantity)[1])


def _turbine_lines(quantity: str, rows: list[Row], estimators: Sequence[str]) -> list[list[str]]:
    """Never pooled: a turbine in a wake has another truth, and so another constant guess."""
    turbines = defaultdict(list)
    for row in rows:
        turbines[row[TURBINE_NUMBER]].append(row)
    return [line for n, own in sorted(turbines.items()) for line in _lines(quantity, own, estimators, f"turbine {n}")]


def _lines(quantity: str, rows: list[Row], estimators: Sequence[str], name: str = "") -> list[list[str]]:
    """`name` labels them in place of the quantity."""
    factor, unit = shown_unit(quantity)
    by_estimator = [[row for row in rows if row["estimator"] == one] for one in estimators]

    def error(own: list[Row], score: str) -> str:
        value, wind = _mean(own, score), abs(_mean(own, "truth_mean"))
        if math.isnan(value):
            return "-"
        text = f"{value * factor:#.3g}".rstrip(".") if value > CONSTANT else "0"
        if not (quantity.startswith("wind_") and unit == "m/s" and wind > CONSTANT):
            return text
        return f"{text} ({100 * value / wind:{'.1f' if value < 10 * wind else '.3g'}} %)"

    def judged(own: list[Row]) -> str:
        mark = "*" if _mean(own, "rmse") >= _mean(own, "truth_std") > CONSTANT else ""
        valid = min((row["valid_share"] for row in own), default=1.0)
        return (
            mark
            + error(own, "rmse")
            + (f"\nvalid {math.floor(100 * valid + 1e-9)} %" if valid < LOW_VALID_SHARE else "")
        )

    label = name or _label(quantity)
    lines = [[label, error(list({row["run"]: row for row in rows}.values()), "truth_std"), *map(judged, by_estimator)]]
    for score, words in _RATES.items():
        rates = [_mean(own, score) for own in by_estimator]
        if any(map(math.isfinite, rates)):
            shares = ("-" if math.isnan(rate) else f"{100 * rate:.1f} %" for rate in rates)
            lines.append([f"{name or quantity}, {words}", "", *shares])
    return lines


def print_full(results: Results) -> None:
    """A row per run if that fits; else the mean over seeds, or over all winds. Never over variants or turbines."""
    fewest = score_keys(results) + [TURBINE_NUMBER] * results.is_farm
    for keys in (results.swept, [key for key in results.swept if not key.endswith("seed")], fewest):
        groups: dict[tuple[Any, ...], list[Row]] = defaultdict(list)
        for row in results.score_rows:
            groups[*cell(row, keys), row["estimator"], row["quantity"]].append(row)
            if keys != fewest and len(groups) > MOST_ROWS:
                break
        else:
            break

    extra = [name for name in _IF_GIVEN if any(math.isfinite(row.get(name, math.nan)) for row in results.score_rows)]
    names = ["bias", "std", "mae", "rmse", "correlation", "lag", "truth_std", "valid_share", *extra]

    def line(labels: tuple[Any, ...], rows: list[Row]) -> list[Any]:
        factor, unit = shown_unit(labels[-1])
        return [*labels, unit, *(_mean(rows, name) * (factor if name in _IN_UNITS else 1) for name in names)]

    header = [*map(key_text, keys), "estimator", "quantity", "unit", *(name.removesuffix("_share") for name in names)]
    print_table(header, (line(*group) for group in groups.items()))
    if pooled := [key for key in results.swept if key not in keys]:
        print_paragraph(_about_means(pooled))


def _about_means(pooled: list[str]) -> str:
    alike = ", with every run weighted alike: these are not lifetime figures" * (SPEED in pooled)
    return f"Means over {key_text(*pooled)}{alike}."


def _mean(rows: list[Row], score: str) -> float:
    """Of the runs that have the score: one without a wake has no detection rate."""
    known = [value for row in rows if not math.isnan(value := row.get(score, math.nan))]
    return fmean(known) if known else math.nan
