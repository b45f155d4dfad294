"""What the commands print."""

import json
import sys
from collections import Counter
from typing import TYPE_CHECKING

from simfw.case.loading import label
from simfw.case.yamlfile import dump_yaml
from simfw.cli.control_tables import print_comparison, print_runs
from simfw.cli.farm_tables import print_farm, print_farm_comparison
from simfw.cli.lifetime_tables import print_lifetime
from simfw.cli.score_tables import MOST_ROWS, print_full, print_glance
from simfw.cli.text_tables import cell_text, print_fitted, print_paragraph, print_table
from simfw.report.comparison import FILE, Comparison
from simfw.report.comparison_words import about_oracle, change_text
from simfw.report.farm_figures import about_wakes
from simfw.report.labels import describe_run, short_values
from simfw.report.lifetime_table import FILE as LIFETIME_FILE
from simfw.report.lifetime_table import LifetimeTable
from simfw.report.variants import as_shown
from simfw.report.words import counted, shown_unit
from simfw.results.folder import WARNINGS_FILE, Results
from simfw.results.tables import TURBINE_NUMBER
from simfw.sweep.running import FIGURE, Planned

if TYPE_CHECKING:
    from simfw.workflows.control_tuning import ControlTuning
    from simfw.workflows.tuning import Tuning

MOST_TURBINES = 12  # with more, their scores would push the lifetime figures off the screen


def print_plan(planned: list[Planned]) -> None:
    keys = list(dict.fromkeys(key for item in planned for key in item.labels))
    short = {key: short_values(item.labels.get(key) for item in planned) for key in keys}

    def cells(item: Planned) -> list[str]:
        return [short[key].get(text := str(item.labels.get(key, "")), text) for key in keys]

    print_table(["run", *keys, "state"], ([item.run, *cells(item), item.state] for item in planned))
    counts = Counter(item.state for item in planned)
    print(f"{counted(len(planned), 'run')}: " + ", ".join(f"{count} {state}" for state, count in counts.items()))


def print_results(
    results: Results, comparison: Comparison | None = None, full: bool = False, life: LifetimeTable | None = None
) -> None:
    """What control changes, if the sweep varies it, a farm's power and fatigue, and then the scores.

    The lifetime figures lead, and without `full` they stand in for those of each wind.
    """
    comparison, results = comparison or Comparison.of(results), as_shown(results)
    done = [row for row in results.run_rows if row["status"] == "done"]
    if done and life:
        print_lifetime(life, full)
        print()
    each_wind = full or not life
    if done and comparison.pairs and each_wind:
        (print_farm_comparison if results.is_farm and comparison.paired else print_comparison)(comparison, full)
        print()
    for sentence in about_oracle(results):
        print_paragraph(sentence)
        print()
    if done and results.is_farm:
        if each_wind:
            print_farm(results, full)
        print_wakes(results)
        print(end="\n" if results.score_rows else "")
    if results.score_rows and not each_wind and len({row.get(TURBINE_NUMBER) for row in done}) > MOST_TURBINES:
        print("scores.csv has the estimators' scores, and --full prints them.")
    elif results.score_rows:
        (print_full if full else print_glance)(results)
    elif each_wind and not results.is_farm and 0 < len(done) <= MOST_ROWS and (full or not comparison.paired):
        print_runs(done, results.swept)
        print("No scores: they need an estimator, and an inflow to take the truth from.")
    for row in results.failed[:MOST_ROWS]:
        which = f" ({cell_text(describe_run(row, results.case_keys))})" if results.case_keys else ""
        print(f"FAILED {row['run']}{which}: {row['cause']}", file=sys.stderr)
    if len(results.failed) > MOST_ROWS:
        print(f"... and {len(results.failed) - MOST_ROWS} more: see runs.csv.", file=sys.stderr)
    sys.stdout.flush()  # also into a pipe, before the figure is drawn


def print_wakes(results: Results) -> None:
    for sentence in about_wakes(results):
        print_paragraph(sentence)


def print_files(results: Results) -> None:
    done = len(results) - len(results.failed)
    names = (*[LIFETIME_FILE] * bool(results.site), FILE, WARNINGS_FILE, FIGURE)
    more = "".join(f", {name}" for name in names if (results.folder / name).exists())
    print(f"{done} of {len(results)} runs done. In {results.folder}: runs/, scores.csv, runs.csv{more}")


def print_control_tuning(tuning: "ControlTuning") -> None:
    sides = {"training": tuning.training, "unseen": tuning.unseen}
    lines = [
        (tuning.figure, "minimised" if tuning.sign > 0 else "maximised", None),
        *((limit.figure, str(limit), None if limit.relative else limit) for limit in tuning.limits),
    ]
    groups: dict[str, list[list[str]]] = {}
    for figure, demand, absolute in lines:
        rows = groups.setdefault(f"{figure}, {demand}" + (" (the worst run)" if absolute else ""), [])
        for name, side in sides.items():
            change = side.changes[figure]
            worst = [absolute.worst(side.values(figure, own)) for own in (True, False)] if absolute else []
            numbers = (f"{value:.5g}" for value in worst or (change.reference, change.value))
            rows.append([name, *numbers, change_text(change)])
    print_fitted(["seeds", "own settings", "winner", "change of the mean (%)"], groups)
    failed = sum(row["status"] == "failed" for row in tuning.trials)
    print_paragraph(
        "Figures are in SI units, with all conditions weighted alike. ± is the 95 % confidence interval.",
        f"The unseen seeds are {', '.join(map(str, tuning.unseen_seeds))}: quote those rows.",
        f"{tuning.folder / 'trials.csv'} lists {counted(len(tuning.trials) - 1, 'trial')}, of which {failed} failed.",
        *about_oracle(tuning.unseen.tuned),
    )
    confirmed = "On the unseen seeds the gain exceeds its interval" + ", and the limits hold" * bool(tuning.limits)
    print()
    for sentence in tuning.problems or [f"{confirmed}."] * bool(tuning.options):
        print_paragraph(sentence)
    if not tuning.options:
        print("No trial beat the case's own settings. Keep them, or give other ranges or more trials.")
        return
    sections = {head: tuning.case.document.data[head] for head in (key.partition(".")[0] for key in tuning.options)}
    print("To use the winner, put this in the case:\n" + dump_yaml(json.loads(json.dumps(sections, default=label)), 15))


def print_tuning(tuning: "Tuning") -> None:
    factor, unit = shown_unit(tuning.quantity)
    print(f"{tuning.estimator}, {tuning.metric} of {tuning.quantity} ({unit}):")
    sides = (("tuned on", tuning.training_runs, tuning.training), ("held out", tuning.held_out_runs, tuning.held_out))
    print_table(
        ["", "runs", "before", "after"], ([name, len(runs), *(factor * v for v in pair)] for name, runs, pair in sides)
    )
    print("Options: {" + ", ".join(f"{key}: {value:.4g}" for key, value in tuning.options.items()) + "}")
