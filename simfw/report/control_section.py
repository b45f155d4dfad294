"""The part of the page that says what each control variant changes."""

import math
from collections.abc import Sequence

from simfw.report.charts import tradeoff_chart, tradeoff_entries
from simfw.report.comparison import FARM_POWER, FILE, MAIN_FIGURES, NO_PAIRS, Change, Comparison, Entry
from simfw.report.comparison_words import (
    LEADERS,
    about_pooling,
    best_farms,
    change_text,
    group_text,
    leaders,
    remarks,
    titles,
)
from simfw.report.gallery import Gallery
from simfw.report.labels import key_text, value_text
from simfw.report.markup import Html, folded, join, note, picture, table, tag
from simfw.report.study import Study

MOST_ENTRIES, MOST_FOLDED = 60, 2000
OPEN_TURBINES = 30  # rows that need no click


def control_section(study: Study, comparison: Comparison, gallery: Gallery) -> Html:
    if not comparison.paired:
        return note(f"No comparison with '{comparison.reference}': {NO_PAIRS}")
    main = [name for name in comparison.figures if name in MAIN_FIGURES]
    more = [name for name in comparison.figures if name not in MAIN_FIGURES]
    by = comparison.few_groups(MOST_ENTRIES)
    entries = comparison.entries(by)
    farm, shown, said = comparison.pairing.is_farm, entries, remarks(comparison, entries, main)
    if len(entries) > MOST_ENTRIES:
        shown = best_farms(entries, MOST_ENTRIES) if farm else leaders(entries, main)
        best = f"{len(shown)} gain most power" if farm else f"are the best {LEADERS} in each column"
        said += [f"Of {len(entries):,} variants, these {best}."] * (len(shown) < len(entries))
    leading = [FARM_POWER] if farm else main
    parts = [
        note(
            "Change in % against ",
            tag("strong", comparison.reference),
            f", paired by wind and seed. {' '.join(said)} A change in bold is larger than its interval. Fatigue is the "
            f"damage-equivalent load at the blade root and the tower base, fore-aft. {FILE} has every figure.",
        ),
        _table(comparison, shown, leading),
    ]
    if farm:
        parts.append(_turbines(shown, main, more))
    elif more:
        parts.append(tag("details", tag("summary", "More figures"), _table(comparison, shown, more)))
    whole = len(shown) == len(entries) and by == comparison.varied
    if not whole and comparison.count(comparison.varied) * len(comparison.pairs) <= MOST_FOLDED:
        every = _table(comparison, comparison.entries(comparison.varied), leading)
        parts.append(tag("details", tag("summary", "Every variant in every condition"), every))
    if chart := tradeoff_chart(study, comparison):
        parts.append(picture(gallery.add_chart(chart, "power_against_fatigue"), "Power against fatigue, by variant"))
        worst = " The fatigue is that of the turbine on which it rises most." * farm
        pooled = " ".join(about_pooling(comparison, tradeoff_entries(comparison)))
        parts.append(
            note(f"The reference is where the grey lines cross. Up and to the left is better.{worst} {pooled}")
        )
    return join(parts)


def _table(comparison: Comparison, entries: Sequence[Entry], figures: Sequence[str]) -> Html:
    rows = [
        (
            entry.variant,
            *map(value_text, entry.group.values()),
            *(_cell(name, entry.changes[name]) for name in figures),
            f"{entry.pairs:,}" + f" of {entry.pairs + entry.dropped:,}" * bool(entry.dropped),
        )
        for entry in entries
    ]
    return table(
        ("variant", *map(key_text, entries[0].group), *titles(figures), "pairs"),
        rows,
        "more" if FARM_POWER in figures else "control",
    )


def _turbines(entries: Sequence[Entry], main: Sequence[str], more: Sequence[str]) -> Html:
    """A table for each entry. Those that gain most power are open."""

    def changes(entry: Entry, figures: Sequence[str]) -> Html:
        rows = [
            (f"turbine {turbine}", *(_cell(name, own.changes[name]) for name in figures))
            for turbine, own in entry.turbines.items()
        ]
        return table(("", *titles(figures)), rows, "control")

    size = max(len(entry.turbines) for entry in entries)
    listed = best_farms(entries, MOST_FOLDED // size)
    unfolded = set(map(id, best_farms(listed, OPEN_TURBINES // size)))
    return join(
        folded(
            ", ".join(filter(None, [entry.variant, group_text(entry)])),
            join([changes(entry, main), folded("More figures", changes(entry, more)) if more else ""]),
            id(entry) in unfolded,
        )
        for entry in listed
    )


def _cell(figure: str, change: Change) -> str:
    text, percent = change_text(figure, change), change.percent
    clear = math.isfinite(percent.half_width) and abs(percent.value) > max(percent.half_width, 0.005)
    return tag("strong", text) if clear else text
