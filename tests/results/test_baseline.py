"""`simfw baseline` and `simfw check`."""

import math
import shutil
from xml.etree import ElementTree

import pytest
from helpers import DATA, cli, short_case
from sweeps import run

from simfw import InputError, check_baseline, save_baseline
from simfw.results.baseline import read_baseline
from simfw.results.tables import read_table, write_table

CASE = short_case(settle=10, estimators=["cone"], sweep={"inflow.speed": [9, 8]})


@pytest.fixture(scope="module")
def simulated(tmp_path_factory):
    return run(CASE, tmp_path_factory.mktemp("baseline") / "out").folder


@pytest.fixture
def out(simulated, tmp_path):
    return shutil.copytree(simulated, tmp_path / "out")


@pytest.fixture
def saved(simulated, tmp_path):
    save_baseline(simulated, tmp_path / "saved.yaml")
    return tmp_path / "saved.yaml"


def problems(folder, baseline):
    return [f"{f.run}: {f.subject}: {problem}" for f in check_baseline(folder, baseline) for problem in f.problems]


def alter(table, change):
    """`change` maps a row to its replacement, or to None."""
    columns, rows = read_table(table)
    write_table(table, columns, [new for row in rows if (new := change(row))])


def scale(out, metric, factor):
    def change(row):
        chosen = (row["inflow.speed"], row["quantity"]) == (9, "wind_rotor")
        return row | {metric: factor * row[metric]} if chosen else row

    alter(out / "scores.csv", change)


def test_the_bundled_benchmark_holds_and_a_two_percent_gain_error_trips_it(tmp_path):
    run("benchmark", tmp_path / "out")
    assert "lines hold" in cli("check", "out", "--baseline", "benchmark", cwd=tmp_path).stdout

    run("benchmark", tmp_path / "off", ["sensors.channels.moment_oop.gain=1.02"])
    printed = cli("check", "off", "--baseline", "benchmark", "--junit", "junit.xml", cwd=tmp_path, status=1).stdout
    assert any("WORSE inflow.speed=8: cone/wind_rotor" in line and "worse by" in line for line in printed.splitlines())
    suite = ElementTree.parse(tmp_path / "junit.xml").getroot()
    assert len(suite) == int(suite.get("tests")) > len(suite.findall("*/failure")) == int(suite.get("failures")) > 0


def test_a_baseline_is_sorted_holds_nothing_that_varies_and_passes(out, saved, tmp_path):
    runs = read_baseline(saved).runs
    assert list(runs) == ["inflow.speed=8", "inflow.speed=9"]
    assert all(list(lines) == sorted(lines) and "mean_power" in lines["run"] for lines in runs.values())
    alter(out / "runs.csv", lambda row: row | {"wall_time": 1e6})
    save_baseline(out, tmp_path / "again.yaml")
    assert (tmp_path / "again.yaml").read_bytes() == saved.read_bytes()
    assert problems(out, saved) == []


@pytest.mark.parametrize(
    ("metric", "factor", "reported"),
    [
        ("mae", 0.5, None),
        ("mae", 1.01, None),
        ("mae", 1.5, "50 %"),
        ("mae", math.nan, "missing or NaN"),
        ("bias", -1, None),
        ("bias", -3, "worse by"),
        ("valid_share", 0.9, "10 %"),
        ("truth_mean", 0.9, "10 %"),
        ("truth_mean", 1.1, "10 %"),
    ],
)
def test_only_what_got_worse_is_reported(out, saved, metric, factor, reported):
    scale(out, metric, factor)
    found = problems(out, saved)
    assert [line.startswith(f"inflow.speed=9: cone/wind_rotor: {metric}") for line in found] == [True] * bool(reported)
    assert all(reported in line for line in found)


@pytest.mark.parametrize(
    ("table", "change", "reported"),
    [
        ("runs.csv", lambda row: row["inflow.speed"] == 9 and row, "inflow.speed=8: run: the run is missing"),
        ("runs.csv", lambda row: row | {"status": "failed", "cause": "boom"}, "speed=9: run: the run is failed: boom"),
        ("runs.csv", lambda row: row | {"mean_power": 0.9 * row["mean_power"]}, "speed=9: run: mean_power"),
        ("scores.csv", lambda row: row | {"estimator": "other"}, "cone/wind_rotor: missing"),
        ("scores.csv", lambda row: row["quantity"] != "wind_blade" and row, "cone/wind_blade: missing"),
    ],
)
def test_a_lost_run_estimator_quantity_or_power_is_worse(out, saved, table, change, reported):
    alter(out / table, change)
    assert any(reported in line for line in problems(out, saved))


@pytest.mark.parametrize(("truth_std", "lost"), [(5e-8, False), (0.1, True)])
def test_an_older_baselines_correlation_with_a_steady_truth_is_not_missed(out, saved, truth_std, lost):
    alter(out / "scores.csv", lambda row: row | {"truth_std": truth_std, "correlation": 0.9})
    save_baseline(out, saved)
    alter(out / "scores.csv", lambda row: row | {"correlation": math.nan})
    assert bool(problems(out, saved)) == lost


def test_edited_tolerances_hold_and_survive_saving_again(out, saved):
    saved.write_text(saved.read_text().replace("runs:\n", "  'cone/*/mae': {relative: 0.6}\nruns:\n"))
    scale(out, "mae", 1.5)
    assert problems(out, saved) == []
    scale(out, "mae", 1.1)
    assert len(problems(out, saved)) == 1
    save_baseline(out, saved)
    assert read_baseline(saved).tolerances["cone/*/mae"].relative == 0.6


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format_version: 1", "format_version: 2", "Upgrade simfw"),
        ("format_version: 1", "", "not a simfw baseline"),
        ("relative: 0.02", "relativ: 0.02", r"saved\.yaml:7: .*Did you mean 'relative'"),
    ],
)
def test_a_bad_baseline_is_refused(out, saved, old, new, message):
    saved.write_text(saved.read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        check_baseline(out, saved)


def test_saving_refuses_an_unfinished_sweep_and_somebody_elses_file(out, tmp_path):
    (tmp_path / "case.yaml").write_text("turbine: nrel5mw\n")
    with pytest.raises(InputError, match="not a simfw baseline"):
        save_baseline(out, tmp_path / "case.yaml")
    alter(out / "runs.csv", lambda row: row | {"status": "pending"})
    with pytest.raises(InputError, match="is not done"):
        save_baseline(out, tmp_path / "new.yaml")


@pytest.mark.slow
def test_a_baseline_of_thousands_of_runs_is_read(tmp_path):
    line = "{" + ", ".join(f"metric{number}: 1" for number in range(100)) + "}"
    runs = "".join(f"  'seed={seed}': {{run: {line}}}\n" for seed in range(2100))
    (tmp_path / "large.yaml").write_text(f"format_version: 1\ntolerances: {{}}\nruns:\n{runs}")
    assert len(read_baseline(tmp_path / "large.yaml").runs) == 2100


def test_a_baseline_of_format_1_still_checks(tmp_path):
    out = shutil.copytree(DATA / "results_v1", tmp_path / "out")
    assert problems(out, DATA / "baseline_v1.yaml") == []
    alter(out / "scores.csv", lambda row: row | {"mae": row["mae"] + 1})
    assert problems(out, DATA / "baseline_v1.yaml")


def test_a_baseline_without_tolerances_can_be_saved_again(out, tmp_path):
    path = tmp_path / "bare.yaml"
    path.write_text("format_version: 1\ntolerances: {}\nruns: {}\n")
    save_baseline(out, path)
    assert read_baseline(path).tolerances == {}
    assert read_baseline(path).runs
