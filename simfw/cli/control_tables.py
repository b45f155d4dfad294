"""Power, fatigue and pitch use in the terminal: against a reference variant, or run by run."""

import math
from collections import defaultdict

from simfw.cli.text_tables import cell_text, print_fitted, print_paragraph
from simfw.report.comparison import FIGURES, FILE, MAIN_FIGURES, NO_PAIRS, Comparison
from simfw.report.comparison_words import LEADERS, change_text, group_text, leaders, remarks, titles
from simfw.report.labels import describe_run
from simfw.report.study import number
from simfw.report.words import run_figure_unit, with_unit
from simfw.results.tables import Row

MOST_ENTRIES = 30


def print_comparison(comparison: Comparison, full: bool = False) -> None:
    if not comparison.paired:
        print_paragraph(f"No comparison with '{comparison.reference}': {NO_PAIRS}")
        return
    figures = [name for name in comparison.figures if full or name in MAIN_FIGURES]
    entries = comparison.entries(comparison.varied if full else comparison.few_groups(MOST_ENTRIES))
    shown = entries if full or len(entries) <= MOST_ENTRIES else leaders(entries, figures)
    groups = defaultdict(list)
    for entry in shown:
        groups[group_text(entry)].append([entry.variant, *(change_text(name, entry.changes[name]) for name in figures)])
    print_paragraph(f"Change in % against '{comparison.reference}', paired by wind and seed:")
    print_fitted(["variant", *titles(figures)], groups)
    said = remarks(comparison, entries, figures)
    if len(shown) < len(entries):
        said.append(f"Of {len(entries):,} variants, these are the best {LEADERS} in each column. {FILE} has all.")
    print_paragraph(*said)


def print_runs(rows: list[Row], swept: list[str]) -> None:
    known = [name for name in MAIN_FIGURES if any(math.isfinite(number(row.get(name))) for row in rows)]
    units = {name: run_figure_unit(name) for name in known if name != "pitch_bearing_damage"}  # it only compares
    lines = [
        [describe_run(row, swept), *(cell_text(number(row.get(name)) * factor) for name, (factor, _) in units.items())]
        for row in rows
    ]
    header = [with_unit(FIGURES[name], unit.replace(" ", "")) for name, (_, unit) in units.items()]
    print_fitted(["run", *header], {"": lines})
