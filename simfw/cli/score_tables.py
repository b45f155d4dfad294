"""The estimators' scores in the terminal: at a glance, or in full."""

import math
import re
from collections import defaultdict
from statistics import fmean
from typing import Any

from simfw.cli.text_tables import cell_text, print_fitted, print_paragraph, print_table
from simfw.report.labels import UNSET, cell, describe, key_text
from simfw.report.variants import SPEED, score_keys, tells_apart
from simfw.report.words import shown_unit, with_unit
from simfw.results.folder import Results
from simfw.results.run_figures import FATIGUE_EXPONENTS
from simfw.results.scores import CONSTANT, CONSTANT_TRUTH
from simfw.results.tables import TURBINE_NUMBER, Row

MOST_ROWS, GLANCE_ROWS = 60, 24
VARIANT_ROWS = 48  # variants are never pooled, so those beyond so many rows of estimators are left out
LOW_VALID_SHARE = 0.99
_IN_UNITS = ("bias", "std", "mae", "rmse", "truth_std", "crps", "truth_crps", "mae_filtered")
_IF_GIVEN = ("within_2_std", "mae_filtered", "detection_rate", "false_alarm_rate", "del_error")
_RATES = {"detection_rate": "detected", "false_alarm_rate": "false alarms"}
# At a glance, one of these is shown only for an estimator that gives nothing else.
_DETAILS = (
    *("wind_sector", "wind_blade", "wind_profile", "shear_exponent", "turbulence_intensity"),
    *("turbulence_intensity_sector", "length_scale", "wake_share", "wake_depth", "wake_vertical"),
    *("shear_vertical_preview", "shear_horizontal_preview"),
    *("thrust", "tower_base_moment_side"),
)


def print_glance(results: Results) -> None:
    """The RMSE of the main quantities, with a row for each estimator under that of a constant guess.

    A farm's turbines are never pooled: one in a wake has another truth, and so another constant guess.
    """
    quantities, farm = _main_quantities(results.score_rows), results.is_farm
    rows = [row for row in results.score_rows if row["quantity"] in quantities]
    varied = [key for key in results.case_keys if tells_apart(key, rows)]
    conditions = [key for key in varied if not key.endswith("seed")]
    variant_keys = score_keys(results)  # never pooled
    for keys in (conditions, [key for key in conditions if key in (*variant_keys, SPEED)], variant_keys):
        if len({cell(row, [*keys, "estimator", TURBINE_NUMBER]) for row in rows}) <= GLANCE_ROWS:
            break
    scores: dict[str, dict[int, list[Row]]] = defaultdict(lambda: defaultdict(list))
    for row in rows:
        scores[describe(row, keys) or UNSET * bool(keys)][row.get(TURBINE_NUMBER, 1)].append(row)
    most = max(VARIANT_ROWS // len({cell(row, ["estimator", TURBINE_NUMBER]) for row in rows}), 1)
    guesses = len({row.get(TURBINE_NUMBER) for row in rows}) <= GLANCE_ROWS
    lines = [
        (title, [*[f"turbine {turbine}"] * farm, cell_text(name)], own)
        for title, turbines in list(scores.items())[:most]
        for turbine, group in sorted(turbines.items())
        for name, own in _by_estimator(group, guesses)
    ]
    columns: dict[str, list[str]] = {}
    for quantity in quantities:
        columns |= _columns(quantity, [[row for row in own if row["quantity"] == quantity] for _, _, own in lines])
    valid = [min((row.get("valid_share", math.nan) for row in own), default=math.nan) for _, _, own in lines]
    if gaps := any(share < LOW_VALID_SHARE for share in valid):
        columns["valid (%)"] = ["-" if math.isnan(share) else str(math.floor(100 * share + 1e-9)) for share in valid]
    if len(loads := [name for name in quantities if name in FATIGUE_EXPONENTS]) == 1:  # its name need stand only once
        columns = {re.sub(f"^{loads[0]} (?![(])", "", title): cells for title, cells in columns.items()}
    groups = defaultdict(list)
    for place, (title, labels, _) in enumerate(lines):
        groups[title].append([*labels, *(cells[place] for cells in columns.values())])
    windy = any(f"{quantity} (%)" in columns for quantity in quantities)
    print(f"RMS error of each estimator{', in its unit and in % of the mean wind' * windy}:")
    print_fitted([*[""] * farm, "estimator", *columns], groups, kept=1 + farm)
    pooled = [key for key in varied if key not in keys]
    notes = {
        "* No better than the best constant guess.": any("*" in text for own in columns.values() for text in own),
        "An error counts only valid samples; `valid` is their lowest share in any run and quantity.": gaps,
        _about_means(pooled): pooled,
        f"Only the first {most} of {len(scores):,} variants fit here.": len(scores) > most,
        "The constant guesses are left out.": not guesses,
        "--full prints every quantity and score.": True,
    }
    print_paragraph(*(note for note, due in notes.items() if due))


def _main_quantities(rows: list[Row]) -> list[str]:
    given: dict[str, dict[str, None]] = defaultdict(dict)
    for row in rows:
        given[row["estimator"]][row["quantity"]] = None
    main = [name for own in given.values() for name in [q for q in own if q not in _DETAILS] or list(own)[:1]]
    return sorted(dict.fromkeys(main), key=lambda name: name != "wind_rotor")


def _by_estimator(rows: list[Row], guess: bool) -> list[tuple[str, list[Row]]]:
    """Each estimator's scores. With `guess`, they follow those that the best constant guess would have."""
    estimators = defaultdict(list)
    for row in rows:
        estimators[row["estimator"]].append(row)
    truths = {(row["run"], row["quantity"]): row for row in rows}.values()
    constant = [{"quantity": r["quantity"], "rmse": r["truth_std"], "truth_mean": r["truth_mean"]} for r in truths]
    constant = [row | {"del_error": -1.0} if row["quantity"] in FATIGUE_EXPONENTS else row for row in constant]
    return [*[("constant guess", constant)] * guess, *estimators.items()]


def _columns(quantity: str, lines: list[list[Row]]) -> dict[str, list[str]]:
    """A quantity's columns by their titles. `lines` has the scores that each line of the table averages."""
    factor, unit = shown_unit(quantity)

    def error(own: list[Row]) -> str:
        value = _mean(own, "rmse")
        text = "-" if math.isnan(value) else f"{value * factor:#.3g}".rstrip(".") if value > CONSTANT else "0"
        text = f"{value * factor:.0f}" if 999.5 <= value * factor < 1e6 else text
        return "*" * (value >= _mean(own, "truth_std") > CONSTANT_TRUTH) + text

    def relative(own: list[Row]) -> float:
        wind = abs(_mean(own, "truth_mean"))
        return _mean(own, "rmse") / wind if wind > CONSTANT else math.nan

    shares = {f"{words} (%)": [_mean(own, score) for own in lines] for score, words in _RATES.items()}
    if quantity.startswith("wind_") and unit == "m/s":
        shares = {"(%)": list(map(relative, lines))} | shares
    columns = {with_unit(quantity, unit): list(map(error, lines))}
    for title, values in shares.items():
        if any(map(math.isfinite, values)):
            columns[f"{quantity} {title}"] = [
                f"{100 * v:.1f}" if v < 10 else "-" if math.isnan(v) else f"{100 * v:.3g}" for v in values
            ]
    if quantity in FATIGUE_EXPONENTS:
        for title, score, form in (("correlation", "correlation", ".3f"), ("DEL error (%)", "del_error", "+.1%")):
            means = (_mean(own, score) for own in lines)
            columns[f"{quantity} {title}"] = ["-" if math.isnan(v) else f"{v:{form}}".rstrip("%") for v in means]
    return columns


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
    names = ["bias", "std", "mae", "rmse", "correlation", "lag", "truth_std", "crps", "truth_crps", "valid_share"]
    names += extra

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
