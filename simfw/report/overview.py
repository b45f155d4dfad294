"""The figure that every `simfw run` leaves: estimate over truth, for a few runs, or a few of a farm's turbines."""

from pathlib import Path

import numpy as np

from simfw.channels import Array
from simfw.report.labels import describe_run
from simfw.report.strip_chart import Column, Line, draw_chart
from simfw.report.style import TRUTH, axis_label, colour, shown_unit, spread
from simfw.report.variants import as_shown
from simfw.results.folder import Results
from simfw.results.store import RunData
from simfw.results.tables import TURBINE_NUMBER, Row

RUNS, QUANTITIES, POINTS = 3, 3, 7000
_POWER = "#777777"
_FIRST = ("wind_rotor",)
_LAST = ("wind_blade",)  # too fast to read over a whole run


def draw_overview(results: Results, path: Path) -> None:
    results = as_shown(results)
    done = [row for row in results.run_rows if row["status"] == "done"]
    rows = spread(_turbines_of_one_run(results, done) if results.is_farm else done, RUNS)
    runs = [results.read(row["run"], row.get(TURBINE_NUMBER)) for row in rows]
    quantities = list(dict.fromkeys(quantity for run in runs for quantity in _drawable(run)))[:QUANTITIES]
    if not quantities:
        return
    columns = []
    for row, run in zip(rows, runs, strict=True):
        shown = np.flatnonzero(run.scored)
        shown = shown[:: len(shown) // POINTS + 1]
        title = f"{describe_run(row, results.swept)} (plant: {run.attributes['plant']})"
        panels = [_panel(run, quantity, shown) for quantity in quantities]
        if results.is_farm:
            title += f". Mean power: {row['mean_power'] / 1000:,.0f} of the farm's {row['farm_power'] / 1000:,.0f} kW"
            panels.append(("power (kW)", [Line("power", _POWER, run.signals["power"][shown] / 1000)]))
        columns.append(Column(title, run.time[shown], panels))
    draw_chart(columns, path)


def _turbines_of_one_run(results: Results, done: list[Row]) -> list[Row]:
    """Side by side they show what the wakes do. One without scores is left out, unless none has any."""
    scored = {(row["run"], row[TURBINE_NUMBER]) for row in results.score_rows}
    rows = [row for row in done if (row["run"], row[TURBINE_NUMBER]) in scored] or done
    return list({row[TURBINE_NUMBER]: row for row in reversed(rows) if row["run"] == rows[0]["run"]}.values())[::-1]


def _drawable(run: RunData) -> list[str]:
    given = [q for series in run.estimates.values() for q in series if q != "valid" and not q.endswith("_std")]
    chosen = [quantity for quantity in given if quantity in run.truth] or given
    return sorted(chosen, key=lambda quantity: (quantity not in _FIRST, quantity in _LAST))


def _panel(run: RunData, quantity: str, shown: Array) -> tuple[str, list[Line]]:
    """Of a quantity with several columns, the first."""
    sources = [(name, series, colour(index)) for index, (name, series) in enumerate(run.estimates.items())]
    label, lines = axis_label(quantity), []
    for name, series, ink in [*sources, ("truth", run.truth, TRUTH)]:
        if quantity in series:
            values = series[quantity][shown]
            if values.ndim > 1:
                values, label = values[:, 0], label.replace(f"{quantity} ", f"{quantity}[0] ")
            lines.append(Line(name, ink, values * shown_unit(quantity)[0]))
    return label, lines
