"""Case files: defaults, sweeps, overrides, and the message for each kind of bad input."""

import re
from pathlib import Path

import numpy as np
import pytest
from helpers import DATA, short_case, write_case

import simfw
from simfw.inflow.box import Grid, WindBox
from simfw.inflow.files.bts import write_bts
from simfw.sweep.running import dry_run

HEAD = "turbine: nrel5mw\nsettle: 0\nduration: 20\n"


def refusal(folder, text):
    with pytest.raises(simfw.InputError) as caught:
        simfw.run(write_case(folder, text), folder / "out", progress=False)
    assert not (folder / "out").exists()
    return str(caught.value).replace(f"{folder}/", "")


def write_box(path, width=160, seconds=60):
    grid = Grid(3, 3, width / 2, width / 2, 90 - width / 2, 0, time_step=1, speed=9, hub_height=90, periodic=False)
    write_bts(WindBox.from_velocity(grid, np.tile([9.0, 0, 0], (seconds, 9, 1))), path)


def speeds(case):
    return [variant.settings.inflow.speed for variant in case.variants]


def test_only_a_turbine_and_a_wind_are_needed():
    (variant,) = simfw.load_case({"turbine": "nrel5mw", "inflow": {"speed": 9}}).variants
    settings = variant.settings
    assert (settings.plant.type, settings.controller.type) == ("builtin", "deck")
    assert (settings.settle, settings.sectors, settings.sensors.rate, settings.inflow.turbulence) == (60, 4, 10, None)


def test_a_sweep_is_the_product_of_its_lists():
    case = simfw.load_case("quickstart", ["sweep.inflow.turbulence.seed=[1, 2, 3]"])
    found = [(v.settings.inflow.speed, v.settings.inflow.turbulence.seed) for v in case.variants]
    assert found == [(speed, seed) for speed in (9, 14) for seed in (1, 2, 3)]


@pytest.mark.parametrize("overrides", [["inflow.speed=12"], {"inflow.speed": np.float64(12)}, ["inflow={speed: 12}"]])
def test_setting_a_swept_key_takes_it_out_of_the_sweep(overrides):
    assert speeds(simfw.load_case("quickstart", overrides)) == [12]


def test_an_override_reaches_into_a_part_given_by_name():
    (variant,) = simfw.load_case(short_case(plant="builtin"), ["plant.overspeed=2"]).variants
    assert variant.settings.plant.options.overspeed == 2


def test_loading_leaves_the_callers_mapping_alone():
    case = short_case(sweep={"inflow.speed": [5, 6]})
    simfw.load_case(case, ["inflow.shear_exponent=0.2"])
    assert case == short_case(sweep={"inflow.speed": [5, 6]})


def test_paths_start_at_the_file_that_names_them(tmp_path, monkeypatch):
    (tmp_path / "site").mkdir()
    monkeypatch.chdir(tmp_path)
    for path in ("site/box.bts", "box.bts"):
        write_box(Path(path))
    write_case(tmp_path / "site", HEAD + "inflow: {file: box.bts}")
    write_case(tmp_path, "extends: site/case.yaml", "child.yaml")
    for source, overrides, expected in [
        ("site/case.yaml", [], "site/box.bts"),
        ("child.yaml", [], "site/box.bts"),
        ("site/case.yaml", ["inflow.file=box.bts"], "box.bts"),
    ]:
        assert simfw.load_case(source, overrides).variants[0].settings.inflow.file == Path(expected).resolve()


def test_a_runs_id_follows_its_inputs_and_not_their_spelling(tmp_path):
    def name(**changes):
        return dry_run(short_case(**changes), tmp_path)[0].run

    assert name() == name(duration=10.0, plant={"type": "builtin"}, description="other", sectors=4)
    assert len({name(), name(duration=11), name(inflow={"speed": 9.1}), name(estimators=["cone"])}) == 4


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("inflow: {speed: 9}\nsectros: 4", r":5: sectros: unknown key\. Did you mean 'sectors'\?"),
        ("inflow:\n  sped: 9", r":5: inflow\.sped: unknown key\. Did you mean 'speed'\?"),
        ("inflow:\n  speed: fast", r":5: inflow\.speed: expected .*'fast'"),
        ("inflow:\n  speed: true", r":5: inflow\.speed: expected "),
        ("inflow:\n  speed: -9", r":5: inflow\.speed: .*-9"),
        ("inflow:\n  speed: 1e999", r":5: inflow\.speed: .*inf"),
        ("inflow: 9", r":4: inflow: expected a mapping"),
        ("inflow: {speed: 9}\nsectors: 2.5", r":5: sectors: expected an integer"),
        ("inflow: {speed: 9}\nestimators: cone", r":5: estimators: expected a list"),
        ("inflow: {speed: 9}\nestimators: [coen]", r":5: estimators\.0: .*Did you mean 'cone'\?"),
        ("inflow: {speed: 9}\nestimators: [cone, cone]", r":5: estimators\.1: .*Give one a `name`"),
        ("inflow: {speed: 9}\nplant: {type: builtin, overspeeed: 2}", r":5: plant\.overspeeed: .*'overspeed'"),
        ("inflow: {speed: 9}\nplant: replay", r":5: plant\.file: this key is required"),
        ("inflow: {speed: 9}\npitch_offsets_deg: [0, 1]", r":5: pitch_offsets_deg: .*3 blades"),
        ("inflow:\n  speed: 9\n  turbulence: {intensity: 10}", r":6: inflow\.turbulence\.intensity: .*10"),
        ("inflow: {speed: 9}\nsweep:\n  inflow.speed: [9, -1]", r":6: inflow\.speed: .*-1"),
        ("inflow: {speed: 9}\nsweep:\n  inflow.sped: [9]", r":6: inflow\.sped: .*'speed'"),
        ("inflow:\nspeed: 9", r":5: speed: unknown key\. It belongs under `inflow`"),
        ("inflow: {speed: 9}\nsweep:\n  seed: [1, 2]", r":6: seed: .*`inflow\.turbulence\.seed`"),
        ("sweep:\n  inflow:\n    speed: [8, 9]", r":5: sweep\.inflow: .*Join them with dots"),
        ("inflow: {speed: [9, 14]}", r":4: inflow\.speed: .*list them under `sweep`"),
        ("inflow: {speed: 9 m/s}", r":4: inflow\.speed: .*Write the number alone"),
        ("inflow: {speed: 9}\nsectors: [4, 8]", r":5: sectors: .*list them under `sweep`"),
        ("inflow: {speed: 9}\nsweep:\n  strategies: [ipc, helix]", r":6: strategies: .*in brackets: \[ipc\]"),
        ("inflow: {speed: 9, turbulence: 0.1}", r":4: inflow\.turbulence: expected a mapping.* intensity,"),
        ("inflow: {speed: 9, turbulence: {intensity: 12}}", r":4: inflow\.turbulence\.intensity: .*0\.12 for 12 %"),
        ("inflow: {speed: 9, turbulence: {intensity: 12%}}", r":4: inflow\.turbulence\.intensity: .*a fraction"),
        ("sectors: 4", r":1: inflow: the case has no wind"),
        ("inflow: {file: absent.bts}", r":4: inflow\.file: absent\.bts does not exist\. Correct the path"),
    ],
)
def test_a_mistake_is_told_with_its_line_and_key(tmp_path, text, message):
    assert re.match(rf"case\.yaml{message}", refusal(tmp_path, HEAD + text))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "holds no keys"),
        ("inflow: {speed: 9}", "turbine: this key is required"),
        ("turbine: nrel5MV", "turbine: unknown turbine .*Did you mean 'nrel5mw'"),
        ("turbine: absent.fst", r"absent\.fst does not exist"),
        ("extends: case.yaml", "extends itself"),
    ],
)
def test_a_case_without_a_usable_turbine(tmp_path, text, message):
    assert re.match(rf"case\.yaml.*{message}", refusal(tmp_path, text))


@pytest.mark.parametrize(
    ("written", "message"),
    [
        ("frist.yaml", "Did you mean 'first.yaml'"),
        ("first", "Did you mean 'first.yaml'"),
        ("more/secnd.yml", "Did you mean 'more.second.yml'"),
        ("quikstart", "Did you mean 'quickstart'"),
        ("absent/other.yaml", "Correct the path, or see `simfw list`"),
        (".", "Correct the path"),
        ("Main.fst", "Main.fst is no case file.*--set turbine=Main.fst"),
        ("hold.py", "hold.py is no case file.*hold.py:ClassName"),
    ],
)
def test_a_wrong_name_for_a_case(tmp_path, monkeypatch, written, message):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "more").mkdir()
    for name in ("first.yaml", "more/second.yml", "Main.fst", "hold.py"):
        (tmp_path / name).write_text("key: value: more")
    with pytest.raises(simfw.InputError, match=message):
        simfw.load_case(written)


def test_a_mistake_after_set_is_not_blamed_on_the_file():
    with pytest.raises(simfw.InputError, match=r"^--set inflow\.speed"):
        simfw.load_case("quickstart", ["inflow.speed=8,5"])


def test_a_key_that_is_no_text_is_refused():
    with pytest.raises(simfw.InputError, match="5: unknown key"):
        simfw.load_case({**short_case(), 5: 1})


@pytest.mark.parametrize(
    ("box", "kept", "message"),
    [
        ({"width": 120}, None, "is too small: it is 120 m wide.*Make a larger box"),
        ({"seconds": 25}, None, "is too short.*Shorten the run"),
        ({}, 1000, "is truncated: 1,000 of .*again"),
        ({}, 0, "is not a TurbSim .bts file"),
    ],
)
def test_an_unusable_wind_box(tmp_path, box, kept, message):
    path = tmp_path / "box.bts"
    write_box(path, **box)
    path.write_bytes(path.read_bytes()[:kept])
    found = refusal(tmp_path, HEAD + "inflow:\n  file: box.bts")
    assert re.match(rf"case\.yaml:5: inflow\.file: box\.bts {message}", found)


def test_a_recording_without_a_needed_channel(tmp_path):
    (tmp_path / "run.out").write_text((DATA / "nrel5mw_u14.out").read_text().replace("RootMyc2", "Other"))
    found = refusal(tmp_path, HEAD + "plant: {type: replay, file: run.out}\nestimators: [cone]")
    assert re.match(r"case\.yaml:5: estimators\.0: .*run\.out lacks RootMyc1 to 3 .*\. Record it", found)


def test_no_openfast_on_the_path(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    monkeypatch.setattr("simfw.io.programs.openfast_home", lambda: tmp_path)
    found = refusal(tmp_path, HEAD + "plant: openfast\ninflow: {speed: 9}")
    assert re.match(r"case\.yaml:4: plant\.executable: there is no 'openfast' on the PATH.*`plant: builtin`", found)


def test_no_run_of_a_sweep_takes_a_default_for_a_key_that_was_given():
    case = simfw.load_case({"turbine": "nrel5mw", "inflow": {"speed": 8}, "sweep": {"duration": [10, 20, 30]}})
    assert [run.settings.model_fields_set for run in case.variants] == 3 * [{"turbine", "inflow", "duration"}]
