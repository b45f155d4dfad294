"""A user's own estimator: by file, by entry point and by class."""

import numpy as np
import pytest
from helpers import assemble, cli, short_case, simulate, write_case

import simfw
from simfw.cli.printing import print_plan, print_results
from simfw.sweep.running import dry_run

FILTER = """
import simfw

class MyFilter(simfw.Estimator):
    needs = ("anemometer",)
    gives = ("wind_rotor",)

    def __init__(self, context, gain: float = 1.0):
        super().__init__(context)
        self.gain = gain

    def update(self, measurements):
        return {"wind_rotor": self.gain * measurements.anemometer}
"""


def mine(folder, source=FILTER, **options):
    write_case(folder, source, "my_filter.py")
    return write_case(folder, short_case(duration=1, estimators=[{"type": "my_filter.py:MyFilter", **options}]))


def test_a_class_in_a_file_beside_the_case_is_scored(tmp_path):
    scores = simfw.run(mine(tmp_path, gain=1.1), tmp_path / "out", progress=False).scores
    assert scores["estimator"].item() == "MyFilter"
    assert scores["bias"].item() == pytest.approx(0.9, abs=1e-3)


def test_an_installed_class_is_found_by_its_entry_point(tmp_path):
    info = tmp_path / "site" / "mine-1.0.dist-info"
    info.mkdir(parents=True)
    (info / "METADATA").write_text("Metadata-Version: 2.1\nName: mine\nVersion: 1.0\n")
    (info / "entry_points.txt").write_text("[simfw.estimators]\nvane_filter = my_filter:MyFilter\n")
    write_case(info.parent, FILTER, "my_filter.py")
    write_case(tmp_path, short_case(duration=1, estimators=[{"type": "vane_filter", "gain": 2}]))
    cli("run", "case.yaml", "-o", "out", cwd=tmp_path, env={"PYTHONPATH": info.parent})
    scores = simfw.open_results(tmp_path / "out").scores
    assert (scores["estimator"].item(), scores["bias"].item()) == ("vane_filter", pytest.approx(9, abs=1e-3))


def test_a_python_caller_may_pass_the_class_itself():
    class Clock(simfw.Estimator):
        def update(self, measurements):
            return {"now": measurements.time}

    run = simulate(short_case(duration=1, estimators=[{"type": Clock, "name": "clock"}]))
    np.testing.assert_array_equal(run.estimates["clock"]["now"], run.time)


def test_editing_the_file_changes_the_runs_id(tmp_path):
    before = dry_run(mine(tmp_path), tmp_path / "out")[0].run
    assert dry_run(mine(tmp_path, FILTER.replace("gain *", "gain +")), tmp_path / "out")[0].run != before


@pytest.mark.parametrize(
    ("old", "new", "options", "message"),
    [
        ("", "", {"gian": 2}, r"estimators\.0\.gian: unknown key\. Did you mean 'gain'"),
        ("", "", {"gain": "high"}, r"estimators\.0\.gain: expected a number"),
        ("MyFilter", "MyFiltre", {}, "has no class 'MyFilter'. Did you mean 'MyFiltre'"),
        ("import simfw", "import simfw(", {}, r"my_filter\.py does not load: SyntaxError"),
        ("(simfw.Estimator)", "", {}, "is no estimator. Derive it from simfw.Estimator"),
        ('("anemometer",)', '("anemometer")', {}, r'`needs` is text.*\("anemometer",\) with the comma'),
        ('("wind_rotor",)', '"wind_rotor"', {}, "`gives` is text"),
        ("self, measurements", "self, time, measurements", {}, r"takes other arguments.*`update\(self, measurements"),
        ('"anemometer"', '"anemometre"', {}, "needs the measurement 'anemometre'.*Did you mean 'anemometer'"),
    ],
)
def test_a_mistake_in_it_is_refused_before_the_run(tmp_path, old, new, options, message):
    with pytest.raises(simfw.InputError, match=message):
        assemble(mine(tmp_path, FILTER.replace(old, new), **options), tmp_path)


def test_a_file_named_without_its_suffix():
    with pytest.raises(simfw.InputError, match=r"no module 'my_flter'.*my_flter\.py:ClassName"):
        simfw.load_case(short_case(estimators=["my_flter:MyFilter"]))


@pytest.mark.parametrize("key", ["controller", "strategies"])
@pytest.mark.parametrize(("pitch", "warnings"), [(np.pi / 2, 0), (10.5, 1)])
def test_a_pitch_in_degrees_is_warned_of_once(caplog, key, pitch, warnings):
    class Fixed(simfw.Controller if key == "controller" else simfw.Strategy):
        def update(self, time, measurements, estimates, command):
            command.pitch[:] = pitch

    simulate(short_case(duration=1, **{key: Fixed if key == "controller" else [Fixed]}))
    assert caplog.text.count("in radians") == warnings


def test_a_misspelt_update_is_named(tmp_path):
    case = mine(tmp_path, FILTER.replace("def update", "def updat"))
    (failure,) = simfw.run(case, tmp_path / "out", progress=False, in_process=True).failed
    assert "lacks the method `update`" in failure["cause"]


def test_an_exception_in_it_fails_the_run_with_its_line(tmp_path):
    case = mine(tmp_path, FILTER.replace("self.gain *", "1 / 0 *"))
    (failure,) = simfw.run(case, tmp_path / "out", progress=False).failed
    assert "ZeroDivisionError" in failure["cause"]
    assert "my_filter.py:13" in failure["cause"]


def annotated(folder, annotation, value):
    header = "from typing import *\nimport numpy as np, numpy.typing as npt, pandas\nclass Odd: ...\n"
    source = header + FILTER.replace("gain: float = 1.0", f"gain: {annotation} = None")
    return mine(folder, source, gain=value)


@pytest.mark.parametrize(
    ("annotation", "value", "expected"),
    [
        ("np.ndarray", [1, 2], np.array([1.0, 2.0])),
        ("'np.ndarray | None'", [[1.5], [2]], np.array([[1.5], [2.0]])),
        ("npt.NDArray[np.int32]", [1, 2], np.array([1, 2], np.int32)),
        ("npt.NDArray", [1, 2], np.array([1.0, 2.0])),
        ("list[np.ndarray]", [[1], [2]], [np.array([1.0]), np.array([2.0])]),
        ("npt.ArrayLike", [1, 2], [1, 2]),
        ("np.float64", 2, 2.0),
        ("Optional[Odd]", {"a": 1}, {"a": 1}),
        ("pandas.DataFrame", [1], [1]),
        ("'np.nothing'", 1, 1),
        ("'in m/s'", 1, 1),
        ("5", 1, 1),
    ],
)
def test_an_annotation_that_pydantic_cannot_check(tmp_path, annotation, value, expected):
    gain = assemble(annotated(tmp_path, annotation, value), tmp_path).estimators.estimators["MyFilter"].gain
    assert repr(gain) == repr(expected)


@pytest.mark.parametrize("value", ["high", [1, [2]], [1, None]])
def test_an_array_option_must_be_numbers(tmp_path, value):
    with pytest.raises(simfw.InputError, match=r"estimators\.0\.gain: expected a list of numbers"):
        assemble(annotated(tmp_path, "np.ndarray", value), tmp_path)


def test_an_array_option_is_run_stored_and_in_the_id(tmp_path):
    gains = [1.0] * 2000
    results = simfw.run(annotated(tmp_path, "np.ndarray", [2]), tmp_path / "out", progress=False)
    assert results.read(0).estimates["MyFilter"]["wind_rotor"][0] == pytest.approx([18], abs=1e-2)
    assert results.read(0).case["estimators"][0]["gain"] == [2]
    before = dry_run(annotated(tmp_path, "np.ndarray", gains), tmp_path / "out")[0].run
    gains[1000] = 2.0
    assert dry_run(annotated(tmp_path, "np.ndarray", gains), tmp_path / "out")[0].run != before


def test_a_lone_failed_run_is_named_once(tmp_path, capsys):
    case = mine(tmp_path, FILTER.replace("self.gain *", "1 / 0 *"))
    print_plan(dry_run(case, tmp_path / "out"))
    print_results(results := simfw.run(case, tmp_path / "out", progress=False, in_process=True))
    out, err = capsys.readouterr()
    assert "1 run: 1 to run" in out
    assert f"FAILED {results.failed[0]['run']}: ZeroDivisionError" in err
