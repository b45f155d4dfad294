"""A run's id changes with the code that decides the run, and with nothing else."""

import json
import os
import shutil
import subprocess
import sys
import textwrap
from contextlib import nullcontext

import cloudpickle
import pytest
from helpers import ROOT, environment, short_case, write_case
from sweeps import run, statuses

import simfw
from simfw.case.plugins import find_class
from simfw.io.provenance import libraries, modules
from simfw.io.provenance.objects import Reach
from simfw.io.provenance.syntax import read_source
from simfw.results.summaries import scoring_code
from simfw.simulation.assembly import Simulation
from simfw.sweep.job import do_job
from simfw.sweep.running import dry_run

SCRIPT = '''
import dataclasses, enum, functools, logging, os, typing
import numpy as np
import simfw
from simfw.jit import kernel

K = np.zeros(2000)
TABLE = {"a": {1, 2}, "b": np.random.default_rng(3)}
unrelated = 1

class Mode(enum.Enum):
    SLOW = 4

class Point(typing.NamedTuple):
    x: float = 5.0

@dataclasses.dataclass
class Gains:
    p: float = 6.0

def scaler(factor):
    return lambda x: factor * x

scale, shift = scaler(7), functools.partial(np.add, 8)

@kernel
def fast(x):
    return x + 9

def helper(x, power=10, *, offset=11):
    """Words."""
    if x < 0:
        raise ValueError("negative wind")
    if x > 99:
        text = f"strong wind of {x}"
        logging.getLogger("mine").warning(text)
    return x**power + offset + 12

class Base(simfw.Estimator):
    LIMIT = np.array([13.0])

    @property
    def gain(self):
        return Gains().p + 14

class Mine(Base):
    def update(self, measurements):
        mode = os.environ.get("MINE_MODE")
        return {"all": [K, TABLE, Mode.SLOW, Point(), scale, shift, fast, helper, self.unrelated, mode]}
'''
PLUGIN = """
import simfw
{top}

class Mine(simfw.Estimator):
    gives = ("wind_rotor",)

    def update(self, measurements):
        {inside}
        return {{"wind_rotor": {value}}}
"""


def define(source):
    scope = {"__name__": "notebook"}
    exec(source, scope)
    return scope["Mine"]


def plugin(value="SCALE", top="", inside=""):
    return PLUGIN.format(value=value, top=top, inside=inside)


def halves(case, folder):
    return dry_run(case, folder / "out")[0].run.split("-")


def brief(*estimators, **changes):
    return short_case(duration=1, estimators=list(estimators), **changes)


def estimate(case, folder):
    results = run(case, folder / "out")
    assert not results.failed, results.failed
    return [series["wind_rotor"][0] for series in results.read(0).estimates.values()]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("unrelated = 1", "K[1000] = 1"),
        ("{1, 2}", "{1, 3}"),
        ("rng(3)", "rng(4)"),
        *((f"{before}{n}", f"{before}99") for before, n in [("= ", 4), ("= ", 5), ("= ", 6), ("r(", 7), (", ", 8)]),
        *((f"{before}{n}", f"{before}99") for before, n in [("+ ", 9), ("=", 10), ("=", 11), ("+ ", 12), ("[", 13)]),
        ("+ 14", "- 14"),
        ("x < 0", "x <= 0"),
        ("np.add", "np.subtract"),
    ],
)
def test_whatever_a_class_reaches_counts(old, new):
    assert Reach(define(SCRIPT)).digest != Reach(define(SCRIPT.replace(old, new))).digest


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('"""Words."""', "# A comment.\n\n"),
        ("negative wind", "the wind is below zero"),
        ('"negative wind"', 'f"a wind of {x:.1f} m/s"'),
        ("strong wind of {x}", "a storm"),
        ("class Mode(enum.Enum):", 'class Mode(enum.Enum):\n    """Words."""'),
    ],
)
def test_words_do_not_count(old, new):
    edited = SCRIPT.replace(old, new)
    assert edited != SCRIPT
    assert Reach(define(SCRIPT)).digest == Reach(define(edited.replace("unrelated = 1", "unrelated = 2"))).digest
    assert read_source(SCRIPT.encode()).digest == read_source(edited.encode()).digest


@pytest.mark.parametrize("line", ['print("a", file=deck)', 'self.error("a")', 'log.info(f"{queue.pop(0)} a")'])
def test_what_only_looks_like_a_message_counts(line):
    sources = [plugin(inside=text) for text in (line, line.replace('"a"', '"b"').replace("(0)", "(1)"))]
    assert len({Reach(define(source)).digest for source in sources}) == 2
    assert len({read_source(source.encode()).digest for source in sources}) == 2


def test_an_environment_variable_counts(monkeypatch):
    before = Reach(define(SCRIPT))
    monkeypatch.setenv("MINE_MODE", "fast")
    assert not before.doubts
    assert Reach(define(SCRIPT)).digest != before.digest


def test_a_class_is_the_same_in_another_process_and_after_pickling():
    code = (
        "import pickle, sys; from simfw.io.provenance.objects import Reach\n"
        "source, sent = pickle.load(sys.stdin.buffer); exec(source, scope := {'__name__': 'notebook'})\n"
        "print(Reach(scope['Mine']).digest, sorted(Reach(sent).marks))"
    )
    cls = define(SCRIPT)
    sent = cloudpickle.dumps((SCRIPT, cls))
    output = subprocess.check_output([sys.executable, "-c", code], input=sent, env=environment(PYTHONHASHSEED=5))
    assert output.decode().strip() == f"{Reach(cls).digest} {sorted(Reach(cls).marks)}"


def test_a_scripts_array_is_estimated_again(tmp_path):
    source = plugin("K[0]", "import numpy as np\nK = np.array([1.0])")
    assert estimate(brief(define(source)), tmp_path) == [1]
    edited = brief(define(source.replace("1.0", "2.0")))
    assert dry_run(edited, tmp_path / "out")[0].state == "to estimate again"
    assert estimate(edited, tmp_path) == [2]


def test_a_worker_uses_what_a_script_set_in_a_package(tmp_path, monkeypatch):
    (tmp_path / "tuned").mkdir()
    write_case(tmp_path / "tuned", "import time\nSCALE, STARTED = 1, time.time()", "__init__.py")
    write_case(tmp_path / "tuned", plugin("tuned.SCALE + 0 * tuned.STARTED", "import tuned"), "mine.py")
    monkeypatch.syspath_prepend(tmp_path)
    cls = find_class("estimator", "tuned.mine:Mine")
    sys.modules["tuned"].SCALE = 3
    assert estimate(brief(cls), tmp_path) == [3]

    write_case(tmp_path / "tuned", plugin("-tuned.SCALE", "import tuned"), "mine.py")
    (failure,) = run(brief(cls, sectors=3), tmp_path / "out").failed  # new code must not pass for the old
    assert "restart Python" in failure["cause"]


@pytest.mark.parametrize(
    "source",
    [
        plugin(top="from helper import SCALE"),
        plugin("helper.SCALE", top="import helper"),
        plugin("getattr(helper, 'SCALE')", top="import helper"),
        plugin("tools.more.value()", top="import tools.more"),
        plugin(inside="from helper import SCALE"),
        plugin("value()", inside="from tools.more import value"),
        plugin("1", top="import seeding"),
    ],
)
def test_an_edit_of_a_module_that_a_plugin_imports_counts(tmp_path, source):
    (tmp_path / "tools").mkdir()
    write_case(tmp_path, "from helper import SCALE\ndef value(): return SCALE", "tools/more.py")
    write_case(tmp_path, source, "mine.py")
    case, found = write_case(tmp_path, brief("mine.py:Mine")), []
    for value in ("1", "1  # one", "2"):
        write_case(tmp_path, f"SCALE = {value}", "helper.py")
        write_case(tmp_path, f"import random\nrandom.Random({value}\n)", "seeding.py")
        found.append(halves(case, tmp_path))
    assert found[0] == found[1]
    assert (found[2][0] == found[0][0], found[2][1] == found[0][1]) == (True, False)


def test_plugins_have_their_own_helpers_and_see_edits(tmp_path):
    for name, scale in {"a": 1, "b": 2}.items():
        (tmp_path / name).mkdir()
        write_case(tmp_path / name, plugin(top="from helper import SCALE"), "mine.py")
        write_case(tmp_path / name, f"SCALE = {scale}", "helper.py")
    case = write_case(tmp_path, brief(*({"type": f"{name}/mine.py:Mine", "name": name} for name in "ab")))
    assert estimate(case, tmp_path) == [1, 2]
    write_case(tmp_path / "a", "SCALE = 3", "helper.py")
    assert estimate(case, tmp_path) == [3, 2]


def test_a_plugin_has_the_same_id_in_another_folder(tmp_path):
    found = []
    for folder in (tmp_path / "a", tmp_path / "b"):
        folder.mkdir()
        write_case(
            folder, plugin("len(HERE.name)", "from pathlib import Path\nHERE = Path(__file__).parent"), "mine.py"
        )
        found.append(halves(write_case(folder, brief("mine.py:Mine")), folder))
    assert found[0] == found[1]


@pytest.mark.parametrize("place", ["top", "inside"])
def test_a_file_that_a_plugin_opens_by_itself_counts(tmp_path, place):
    line = "import numpy; SCALE = float(numpy.loadtxt(__file__[:-2] + 'txt'))"
    write_case(tmp_path, plugin(**{place: line}), "mine.py")
    write_case(tmp_path, "1", "mine.txt")
    case = write_case(tmp_path, brief("mine.py:Mine"))
    assert estimate(case, tmp_path) == [1]
    assert dry_run(case, tmp_path / "out")[0].state == "done"
    write_case(tmp_path, "2", "mine.txt")
    assert estimate(case, tmp_path) == [2]


def test_an_installed_package_counts_by_its_version(tmp_path, monkeypatch):
    (tmp_path / "site" / "filters-1.dist-info").mkdir(parents=True)
    write_case(tmp_path / "site", "def smooth(): return 1", "wind_filters.py")
    write_case(tmp_path / "site", "wind_filters.py,,\n", "filters-1.dist-info/RECORD")
    monkeypatch.syspath_prepend(tmp_path / "site")
    cls, found = define(plugin("wind_filters.smooth()", "import wind_filters")), set()
    for version in (1, 2, 2):
        write_case(tmp_path / "site", f"Name: filters\nVersion: {version}\n", "filters-1.dist-info/METADATA")
        libraries._installed.cache_clear()
        found.add(Reach(cls).digest)
    assert len(found) == 2


@pytest.mark.parametrize(
    "source",
    [
        plugin("eval('1')"),
        plugin("importlib.import_module(self.name)", "import importlib"),
        plugin("next(NUMBERS)", "NUMBERS = (n for n in range(9))"),
        plugin(inside="from nowhere_yet import SCALE"),
    ],
)
def test_what_cannot_be_known_is_a_doubt(source):
    assert Reach(define(source)).doubts


def test_a_run_in_doubt_is_done_again_with_one_notice(tmp_path, caplog):
    write_case(tmp_path, plugin("eval('1')"), "mine.py")
    case = write_case(tmp_path, brief("mine.py:Mine", sweep={"inflow.speed": [8, 9]}))
    first = run(case, tmp_path / "out").path(0).stat().st_mtime_ns
    assert caplog.text.count("Mine.update calls eval") == 1
    assert [item.state for item in dry_run(case, tmp_path / "out")] == ["to estimate again"] * 2
    assert run(case, tmp_path / "out").path(0).stat().st_mtime_ns > first


@pytest.mark.parametrize(("reads", "flies"), [(True, True), (False, False)])
def test_an_estimators_edit_is_flown_only_if_the_flight_acts_on_it(tmp_path, reads, flies):
    strategy = f"class Steer(simfw.Strategy):\n    reads_estimates = {reads}\n"
    case, flights = write_case(tmp_path, brief("mine.py:Mine", strategies=["mine.py:Steer"])), set()
    for value in "12":
        write_case(tmp_path, plugin(value, strategy), "mine.py")
        flights.add(halves(case, tmp_path)[0])
    assert (len(flights) == 2) == flies


def test_a_login_node_without_the_plants_program_asks_a_worker(tmp_path, monkeypatch):
    source = f"""
        from simfw.io.programs import find_program
        from {find_class("plant", "builtin").__module__} import BuiltinPlant

        class Outside(BuiltinPlant):
            def __init__(self, flight):
                super().__init__(flight)
                if not flight.elsewhere:
                    self.files = {{"executable": find_program("solver.exe", "Install it.")}}
    """
    write_case(tmp_path, textwrap.dedent(source), "outside.py")
    program = write_case(tmp_path, "one", "solver.exe")
    program.chmod(0o755)
    case, out = write_case(tmp_path, brief(plant="outside.py:Outside")), tmp_path / "out"

    def on_worker(action, *arguments):
        with monkeypatch.context() as patch:
            patch.setenv("PATH", str(tmp_path), prepend=os.pathsep)
            return action(*arguments)

    def execute(tasks):
        yield from ((job, on_worker(do_job, job, same_flight)) for job, same_flight in tasks)

    monkeypatch.setattr("simfw.sweep.running._executor", lambda *_: nullcontext(execute))
    with pytest.raises(simfw.InputError, match="on the PATH"):
        run(case, out)
    (first,) = run(case, out, scheduler="mock").run_rows
    assert (first["status"], first["run"]) == ("done", on_worker(dry_run, case, out)[0].run)
    program.write_text("two")
    assert run(case, out, scheduler="mock").run_rows[0]["run"] != first["run"]
    program.unlink()
    with pytest.raises(simfw.InputError, match="nor on a worker"):
        run(case, out, scheduler="mock")


def test_openfast_need_not_be_on_a_login_node(tmp_path):
    case = brief(plant={"type": "openfast", "executable": "only-on-workers"}, slurm={"jobs": 1})
    assert dry_run(case, tmp_path)[0].state == "to run"


def pretend_edit(monkeypatch, module, text="\nADDED = 1\n"):
    """As if this process had imported the module with more text."""
    __import__(module)
    monkeypatch.setitem(modules._imported, module, modules._imported[module] + text.encode())


@pytest.mark.parametrize(
    ("module", "changes"),
    [
        (Simulation.__module__, "flight estimates"),
        (find_class("plant", "builtin").__module__, "flight estimates"),
        (find_class("controller", "rosco").__module__, "flight estimates"),
        ("simfw.truth.horizontal", "flight estimates"),
        (find_class("estimator", "cone").__module__, "estimates"),
        ("simfw.calibration.load_table", "estimates"),
        (find_class("estimator", "bem").__module__, ""),
        ("simfw.results.scores", "scores"),
        ("simfw.report.page", ""),
        ("simfw.cli.printing", ""),
    ],
)
def test_what_an_edit_of_our_own_source_discards(tmp_path, monkeypatch, module, changes):
    def state():
        return dict(zip(["flight", "estimates"], halves(brief("cone"), tmp_path), strict=True), scores=scoring_code())

    before = state()
    pretend_edit(monkeypatch, module, '\n# A comment.\n"""Words."""\n')
    assert state() == before
    pretend_edit(monkeypatch, module)
    assert [key for key, value in state().items() if value != before[key]] == changes.split()


def test_a_numerical_librarys_version_counts(tmp_path, monkeypatch):
    before = halves(brief(), tmp_path)[0]
    monkeypatch.setattr(modules, "_known", {})
    monkeypatch.setattr(modules, "library_version", lambda n: "0" if n == "scipy" else libraries.library_version(n))
    assert halves(brief(), tmp_path)[0] != before


def test_an_edit_of_scoring_scores_the_stored_runs_again(tmp_path, monkeypatch):
    path = run(brief("cone"), tmp_path).path(0)
    written = path.stat().st_mtime_ns
    pretend_edit(monkeypatch, "simfw.results.summaries")
    monkeypatch.setattr("simfw.results.summaries.run_figures", lambda run: {"mean_power": 7.0})
    again = run(brief("cone"), tmp_path)
    assert (statuses(again), again.run_rows[0]["mean_power"], path.stat().st_mtime_ns) == (["done"], 7, written)


def test_the_code_that_runs_counts_and_not_the_disk(tmp_path):
    shutil.copytree(ROOT / "simfw", tmp_path / "simfw", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(ROOT / "turbines", tmp_path / "turbines")
    script = f"""
        import json, pathlib, sys, simfw
        from simfw.sweep.running import dry_run
        case = {brief()!r}
        before = dry_run(case)[0].run
        with open(sys.modules["{Simulation.__module__}"].__file__, "a") as file:
            file.write("ADDED = 1")
        after = dry_run(case)[0].run
        print(json.dumps([before, after, simfw.run(case, progress=False).failed[0]["cause"]]))
    """
    env = os.environ | {"PYTHONPATH": str(tmp_path)}
    command = [sys.executable, "-c", textwrap.dedent(script)]
    result = subprocess.run(command, cwd=tmp_path, env=env, capture_output=True, text=True, check=True)
    before, after, cause = json.loads(result.stdout)
    assert before == after == dry_run(brief(), tmp_path / "out")[0].run
    assert "was edited after Python imported it" in result.stderr
    assert "changed during the sweep" in cause  # the worker has the new code


def test_every_module_that_a_flight_runs_is_in_its_id(tmp_path):
    from simfw.calibration.catalogue import calibrate
    from simfw.sweep.planning import Namer

    (variant,) = simfw.load_case(brief(inflow={"speed": 9, "turbulence": {"intensity": 0.1}})).variants
    namer, ran = Namer(), set()
    job = namer.job(variant.settings, tmp_path)
    sys.setprofile(lambda frame, *_: frame.f_code.co_name == "<module>" or ran.add(frame.f_globals.get("__name__")))
    try:
        Simulation(variant.settings, calibrate, tmp_path).execute()
    finally:
        sys.setprofile(None)
    ours = {name for name in ran if name and name.startswith("simfw.")}
    assert len(ours) > 20
    assert ours <= namer._own_code(list(job.origins)).sources.keys()


@pytest.mark.parametrize(
    ("reading", "name", "before", "after"),
    [
        ("from simfw.io.files import read_text; SCALE = float(read_text(HERE / 'x.txt'))", "x.txt", "1", "2"),
        ("import numpy; SCALE = float(numpy.memmap(HERE / 'x.txt')[0] - 48)", "x.txt", "1", "2"),
        ("SCALE = float(len(list((HERE / 'gains').glob('*.txt'))))", "gains/b.txt", None, ""),
        (
            "import pickle; SCALE = pickle.loads(b'cmy_model\\nM\\n.').k",
            "my_model.py",
            "class M: k = 1",
            "class M: k = 2.0",
        ),
    ],
    ids=["reader", "memmap", "folder", "pickle"],
)
def test_other_ways_of_reading_count_too(tmp_path, monkeypatch, reading, name, before, after):
    monkeypatch.syspath_prepend(tmp_path)
    (tmp_path / "gains").mkdir()
    write_case(tmp_path, "", "gains/a.txt")
    write_case(
        tmp_path, plugin(top="from pathlib import Path\nHERE = Path(__file__).parent", inside=reading), "mine.py"
    )
    case = write_case(tmp_path, brief("mine.py:Mine"))
    if before:
        write_case(tmp_path, before, name)
    assert estimate(case, tmp_path) == [1]
    assert dry_run(case, tmp_path / "out")[0].state == "done"
    write_case(tmp_path, after, name)
    assert estimate(case, tmp_path) == [2]


def test_the_environment_through_a_late_import_is_not_trusted():
    assert Reach(define(plugin(inside="import os; SCALE = float(os.environ['GAIN'])"))).doubts


@pytest.mark.parametrize(
    ("kind", "name", "private"),
    [
        *(("estimator", name, "bem") for name in ("wake_detector", "wake_tracker", "harmonic", "helix_phase")),
        *(("estimator", name, "immersion_invariance") for name in ("vawt_ukf", "vawt_blind")),
        ("estimator", "bem", "harmonic"),
        ("controller", "tsr_tracking", "immersion_invariance"),
        ("strategy", "feedforward_ipc", "bem"),
        ("strategy", "helix_sync", "helix_phase"),
    ],
)
def test_the_code_of_a_private_estimator_counts(kind, name, private):
    assert find_class("estimator", private).__module__ in modules.own_code([find_class(kind, name).__module__]).sources
