"""The parts of the page that describe the whole sweep."""

import math
from collections import defaultdict

import numpy as np

from simfw.channels import Array
from simfw.report.charts import ranking_chart, trend_chart
from simfw.report.comparison import FARM_POWER
from simfw.report.comparison_words import about_oracle
from simfw.report.farm_figures import about_wakes
from simfw.report.gallery import Gallery
from simfw.report.labels import key_text, spread, with_turbine_numbers
from simfw.report.lifetime import HOURS, MOST_ROWS, distinct_speeds, groups, lifetime, run_exponents
from simfw.report.markup import Html, folded, join, note, table, tag
from simfw.report.names import key_words, keys_words, quantity_words, run_words, score_words, statistic_words
from simfw.report.ranking import Standing, rank, score_variants
from simfw.report.statistics import CONFIDENCE, Weibull, bin_edges
from simfw.report.study import Study
from simfw.report.style import colour
from simfw.report.trends import trend, trends
from simfw.report.variants import score_keys, tells_apart
from simfw.report.wind_bins import Winds
from simfw.report.words import (
    MISSING,
    counted,
    figure_text,
    mean_text,
    percent,
    run_figure_unit,
    score_unit,
    shown_unit,
    with_unit,
)
from simfw.results.folder import WARNINGS_FILE
from simfw.results.scores import CONSTANT_TRUTH
from simfw.results.tables import TURBINE_NUMBER

MOST_FAILED, LONGEST_CAUSE = 1000, 1500
MOST_WARNINGS, MOST_NAMED = 200, 3  # and the runs that are named beside one
MOST_BARS = 24
MOST_TRENDS = 4  # of a farm's turbines
OPEN_ROWS = 12  # a farm's longer ranking is folded, but for the first
_LEADING = ("rmse", "truth_std", "valid_share")
_BESIDE = ("bias", "mae", "correlation", "lag", "del_error")  # any other score goes into a second table
_Ranked = tuple[int | None, int, list[Standing]]  # a turbine's number in a farm, its runs, and its estimators


def header(study: Study) -> Html:
    results = study.results
    plants = [f"{name} ({counted(n, 'run')})" if len(study.plants) > 1 else name for name, n in study.plants.items()]
    facts = {
        "Plant": ", ".join(plants) or "none: no run finished",
        "Runs": f"{study.runs:,} of {len(results):,} finished",
        "Swept": keys_words(results.case_keys) or "nothing",
    }
    if results.is_farm and study.rows:
        facts["Turbines"] = "up to " * (len(study.rows) < study.runs * len(study.turbines)) + str(len(study.turbines))
    wakes = about_wakes(results)
    return tag(
        "header",
        tag("h1", results.name),
        tag("p", results.description or ""),
        tag("dl", *(tag("div", tag("dt", name), tag("dd", text)) for name, text in facts.items())),
        tag("div", *(tag("p", sentence) for sentence in wakes), id="wakes") if wakes else "",
        *(tag("p", tag("strong", sentence), id="oracle") for sentence in about_oracle(results)),
    )


def failures(study: Study) -> Html:
    results, keys = study.results, study.results.case_keys
    by_status = defaultdict(list)
    for row in results.failed:
        by_status[row["status"]].append(row)
    failed, parts = by_status.pop("failed", []), []
    rows = [
        (tag("code", row["run"]), run_words(row, keys) if keys else "", _cut(row.get("cause", "")))
        for row in failed[:MOST_FAILED]
    ]
    if rows:
        parts.append(table(("run", "swept values", "cause"), rows, "text"))
    if len(failed) > MOST_FAILED:
        parts.append(tag("p", f"runs.csv has the other {len(failed) - MOST_FAILED:,}."))
    parts += [
        tag("p", f"{counted(len(runs), 'run')} {status}: run the case again.") for status, runs in by_status.items()
    ]
    if not parts:
        return Html()
    title = f"{counted(len(failed), 'run')} failed" if failed else "Unfinished runs"
    warning = tag("p", "The results below leave these runs out. If they are the hardest, the results are too good.")
    return tag("section", tag("h2", title), warning if study.rows else "", *parts, id="failed")


def warnings(study: Study) -> Html:
    results, items = study.results, []
    rows = {row["run"]: row for row in study.rows}
    for text, runs in list(results.warnings.items())[:MOST_WARNINGS]:
        which = "All runs." if len(rows) > 1 else ""
        if len(runs) < len(rows):
            names = (run_words(rows[run], results.case_keys) for run in runs[:MOST_NAMED] if run in rows)
            more = f"; {WARNINGS_FILE} has the rest" * (len(runs) > MOST_NAMED)
            which = f"{len(runs):,} of {len(rows):,} runs: {'; '.join(names)}{more}."
        items.append(tag("li", _cut(text, WARNINGS_FILE), tag("small", which)))
    if not items:
        return Html()
    count = len(results.warnings)
    rest = tag("p", f"{WARNINGS_FILE} has the other {count - MOST_WARNINGS:,}.") if count > MOST_WARNINGS else ""
    return tag("section", tag("h2", counted(count, "warning")), tag("ul", *items), rest, id="warnings")


def _cut(text: str, file: str = "runs.csv") -> str:
    text = with_turbine_numbers(text)
    return text if len(text) <= LONGEST_CAUSE else f"{text[:LONGEST_CAUSE]}… ({file} has the rest)"


def ranking_section(study: Study, winds: Winds, gallery: Gallery) -> Html:
    if not study.scores:
        return note("Nothing was scored: that takes an estimator, and the truth of a quantity that it gives.")
    (variants, count), farm = score_variants(study), study.results.is_farm
    apart = (*score_keys(study.results), TURBINE_NUMBER)
    pooled = [key for key in study.keys if key not in apart and tells_apart(key, study.results.score_rows)]
    parts = [
        note(
            f"Means over the runs, lowest RMSE first{', within each variant' * (count > 1)}. ",
            f"All values of {keys_words(pooled)} are weighted alike. " if pooled else "",
            about_seeds(study),
            " The constant guess is the RMSE of the best constant. Errors count only the samples that an estimator "
            f"calls valid. The lifetime RMSE is weighted by {winds}.",
            f" Of {count:,} variants, these {len(variants)} have the lowest errors. scores.csv has all."
            * (len(variants) < count),
        )
    ]
    # Turbine by turbine: in a wake the truth is another, and so is the constant guess.
    ranked: dict[str, list[_Ranked]] = {quantity: [] for quantity in study.scores}
    for turbine in study.turbines:
        for title, members in variants:
            own = study.only(members & (study.turbine_numbers == turbine))
            for quantity, standings in rank(own, winds, title).items():
                ranked[quantity].append((turbine if farm else None, own.runs, standings))
    if farm:
        chart = trend_chart(study, trend(study, TURBINE_NUMBER))
        parts.append(gallery.add_chart(chart, "RMSE by turbine", "error", TURBINE_NUMBER))
        parts += [note("The chart has the mean over the variants, and the tables each one.")] * (count > 1)
    for quantity, groups_ranked in ranked.items():
        parts += [_ranking_tables(study, quantity, groups_ranked)] if groups_ranked else []
        standings = [standing for _, _, own_standings in groups_ranked for standing in own_standings]
        # A single bar says no more than its number.
        if not farm and sum(bool(one.scored) for one in standings) > 1 and (count == 1 or len(standings) <= MOST_BARS):
            about = f"RMSE of {quantity_words(quantity)} by estimator"
            parts.append(gallery.add_chart(ranking_chart(study, quantity, standings), about, "ranking", quantity))
    return join(parts)


def about_seeds(study: Study) -> Html:
    counts = [f"{n:,} values of {key_words(key)[0]}" for key in study.seed_keys if (n := len(study.levels(key)[0])) > 1]
    if not counts:
        return tag("strong", "There is only one seed, so there are no confidence intervals: a gap may be chance.")
    return join([f"± is the {100 * CONFIDENCE:g} % confidence interval (Student t) over {' and '.join(counts)}."])


def _ranking_tables(study: Study, quantity: str, ranked: list[_Ranked]) -> Html:
    factor, unit = shown_unit(quantity)
    standings, farm = [standing for _, _, own in ranked for standing in own], study.results.is_farm
    known = [name for name in study.score_columns if any(math.isfinite(entry[name].value) for entry in standings)]
    varied = any(entry.variant for entry in standings)
    kind = "ranking" + " varied" * varied
    beside = [name for name in known if name in _BESIDE]
    rest = [name for name in known if name not in (*_LEADING, *_BESIDE)]

    def titles(names: list[str]) -> list[str]:
        units = (score_unit(name, quantity)[1] for name in names)
        return [with_unit(score_words(name), own * (own != unit)) for name, own in zip(names, units, strict=True)]

    def cells(standing: Standing, names: list[str]) -> list[str]:
        return [figure_text(standing[name].value * score_unit(name, quantity)[0]) for name in names]

    labels = ("turbine" * farm, "estimator", *["variant"] * varied)
    partial = any(standing.scored < runs for _, runs, own in ranked for standing in own)
    rows, further = [], []
    for turbine, runs, own in ranked:
        for place, standing in enumerate(own, 1):
            shade = colour(study.estimators.index(standing.estimator))
            label = (
                turbine or (place if standing.scored else MISSING),
                join([tag("i", class_="swatch", style=f"background:{shade}"), standing.estimator, _remarks(standing)]),
                *[standing.variant] * varied,
            )
            scores = (
                tag("strong", mean_text(standing["rmse"] * factor)),
                figure_text(standing["truth_std"].value * factor),
                percent(standing["valid_share"].value),
                *cells(standing, beside),
                mean_text(standing.lifetime.mean * factor),
                percent(standing.lifetime.coverage),
            )
            rows.append((*label, *scores, f"{standing.scored:,}", *[f"{runs:,}"] * partial))
            further.append((*label, *cells(standing, rest)))
    header = (*labels, *map(score_words, _LEADING), *titles(beside))
    header += ("lifetime RMSE", "winds covered", "runs scored", *["runs"] * partial)
    more = folded("More scores", table((*labels, *titles(rest)), further, kind, len(labels))) if rest else ""
    title, tables = with_unit(quantity_words(quantity), unit), join([table(header, rows, kind, len(labels)), more])
    if (farm or varied) and len(rows) > OPEN_ROWS:
        return folded(title, tables, quantity == next(iter(study.scores)))
    return join([tag("h3", title), tables])


def _remarks(standing: Standing) -> Html:
    remarks = []
    if standing.scored < standing.runs:
        remarks.append(f"no valid estimate in {counted(standing.runs - standing.scored, 'run')}")
    if standing["rmse"].value >= standing["truth_std"].value > CONSTANT_TRUTH:
        remarks.append("no better than a constant")
    return join(tag("small", remark) for remark in remarks)


def lifetime_section(study: Study, weibull: Weibull) -> Html:
    speeds = distinct_speeds(study)
    if not speeds.size:
        return note("No run has a known wind speed, so there is nothing to weight.")
    shares = weibull.bin_shares(speeds)
    bins = [
        (f"{speed:g}", f"{low:.4g}", f"{high:.4g}", percent(share), percent(share / (shares.sum() or math.nan)))
        for speed, low, high, share in zip(speeds, *bin_edges(speeds), shares, strict=True)
    ]
    unknown = int(np.isnan(study.speeds).sum())
    found = groups(study)
    shown = found[:MOST_ROWS]
    uneven = len({frozenset(map(str, study.speeds[members])) for _, members in shown}) > 1
    return join(
        [
            note(
                f"Runs are weighted by wind speed bin, in {weibull}. ",
                tag("strong", f"The runs cover {percent(shares.sum())} of that distribution"),
                ", and the figures hold for those winds alone. DEL is the damage-equivalent load range at 1 Hz, "
                "with Wöhler exponent m.",
                " The mean thrust is the force on the shaft, with a part of a tilted rotor's weight."
                * ("mean_thrust_aero" in study.run_columns),
                f" Left out because the wind speed is unknown: {counted(unknown, 'run')}." if unknown else "",
                tag("strong", " The rows cover different winds: compare only those that cover the same.")
                if uneven
                else "",
                f" These are the first {MOST_ROWS} variants." if len(shown) < len(found) else "",
            ),
            (_farm_lifetime if study.results.is_farm else _lifetime_table)(study, weibull, shown),
            folded(
                "Wind speed bins and their weights",
                table(("speed (m/s)", "from (m/s)", "to (m/s)", "probability", "weight"), bins, "bins"),
            ),
        ]
    )


def _lifetime_table(study: Study, weibull: Weibull, members_by_label: list[tuple[str, Array]]) -> Html:
    exponents = run_exponents(study)
    columns = {name: study.column(name) for name in exponents}
    units = {name: run_figure_unit(name) for name in exponents}
    units = {name: (factor, unit.replace(" ", "\N{NO-BREAK SPACE}")) for name, (factor, unit) in units.items()}
    rows = []
    for label, members in members_by_label:
        cells = [
            mean_text(lifetime(study, weibull, np.where(members, columns[name], np.nan), m).mean * units[name][0], 4)
            for name, m in exponents.items()
        ]
        rows.append((label, percent(lifetime(study, weibull, np.where(members, 1.0, np.nan)).coverage), *cells))
    titles = [
        join([with_unit(statistic_words(name), units[name][1]), tag("small", f"m = {m:g}")])
        if name.startswith("del_")
        else with_unit(statistic_words(name), units[name][1])
        for name, m in exponents.items()
    ]
    return table(("", "winds covered", *titles), rows, "lifetime")


def _farm_lifetime(study: Study, weibull: Weibull, members_by_label: list[tuple[str, Array]]) -> Html:
    """The total, and then each turbine's own life."""
    parts: list[Html] = []
    totals, powers = [], study.column(FARM_POWER)
    for label, members in members_by_label:
        power = lifetime(study, weibull, np.where(members & (study.turbine_numbers == 1), powers, np.nan))
        energy = power.mean * (power.coverage * HOURS / 1e9)
        totals.append((label, percent(power.coverage), mean_text(power.mean * 1e-3, 4), mean_text(energy)))
        turbines = [(f"turbine {number}", members & (study.turbine_numbers == number)) for number in study.turbines]
        own = _lifetime_table(study, weibull, [(name, rows) for name, rows in turbines if rows.any()])
        parts.append(folded(f"Each turbine, {label}", own, not parts and len(turbines) <= OPEN_ROWS))
    header = ("", "winds covered", "farm power (kW)", "yearly energy from those winds (GWh)")
    about = note(
        "Directions are not weighted: these figures hold for a wind that always meets the farm as it was simulated."
    )
    return join([about, table(header, totals, "more"), *parts])


def trend_section(study: Study, gallery: Gallery) -> Html:
    said = "Each point is a mean over the other swept keys. If some of their values were run at every point, only "
    said += "those values count. Bars are confidence intervals over seeds."
    if study.results.is_farm:
        scored = sorted({row[TURBINE_NUMBER] for row in study.results.score_rows})
        shown = spread(scored, MOST_TRENDS)
        charts = {turbine: _trend_charts(study.of_turbine(turbine), gallery, turbine) for turbine in shown}
        parts = [folded(f"Turbine {n}", join(own), n == shown[-1]) for n, own in charts.items() if own]
        said += f" These are {len(shown)} of {len(scored)} turbines; scores.csv has all." * (shown != scored)
    else:
        parts = _trend_charts(study, gallery)
    return join([note(said), *parts]) if parts else Html()


def _trend_charts(study: Study, gallery: Gallery, turbine: int | None = None) -> list[Html]:
    parts, which = [], [f"turbine {turbine}"] if turbine else []
    for found in trends(study):
        key = key_words(found.key)[0]
        chart = trend_chart(study, found)
        picture = gallery.add_chart(chart, f"RMSE against {key}", "error", key_text(found.key), *which)
        parts += [tag("h3", ", ".join([key, *which])), picture]
    return parts
