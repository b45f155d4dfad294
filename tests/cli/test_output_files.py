"""No command replaces a file of the user's unasked."""

import json

import pytest
from helpers import cli, short_case, write_case
from report_folders import make_run, write_folder

import simfw


@pytest.fixture
def folder(tmp_path):
    run = make_run()
    run.attributes["warnings"] = json.dumps(["The power is too high."])
    simfw.save_baseline(write_folder(tmp_path / "out", [({}, run)]), tmp_path / "base.yaml")
    write_case(tmp_path, short_case(duration=1))
    return tmp_path


@pytest.mark.parametrize(
    "command",
    [
        "export out/runs/r0.h5 -o mine.csv",
        "export out/runs/r0.h5 -o mine.outb",
        "wind case.yaml -o mine.bts",
        "wind case.yaml --set sweep.inflow.speed=[8,9] -o mine.bts",
        "check out --baseline base.yaml --junit mine.xml",
        "baseline out -o mine.yaml",
    ],
)
def test_a_file_in_the_way_is_refused_and_nothing_is_written(folder, command):
    mine = folder / ("mine_2.bts" if "sweep" in command else command.split()[-1])
    mine.write_text("mine")
    before = set(folder.iterdir())
    assert mine.name in cli(*command.split(), cwd=folder, status=2).stderr
    assert mine.read_text() == "mine" and set(folder.iterdir()) == before


def test_a_forced_export_replaces_the_file_and_repeats_the_runs_warnings(folder):
    (folder / "mine.csv").write_text("mine")
    assert "too high" in cli("export", "out/runs/r0.h5", "-o", "mine.csv", "--force", cwd=folder).stderr
    assert (folder / "mine.csv").read_text().startswith("time,")


def test_the_same_wind_may_be_written_again_and_another_only_by_force(folder):
    (path,) = simfw.write_wind(folder / "case.yaml", folder / "wind.bts")
    box = path.read_bytes()
    assert simfw.write_wind(folder / "case.yaml", path, force=False) == [path]
    with pytest.raises(simfw.InputError, match="--force"):
        simfw.write_wind(short_case(duration=1, inflow={"speed": 12}), path, force=False)
    assert path.read_bytes() == box
    cli("wind", "case.yaml", "--set", "inflow.speed=12", "-o", path, "--force", cwd=folder)
    assert path.read_bytes() != box
