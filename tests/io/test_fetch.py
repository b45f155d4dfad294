"""`simfw fetch`, with py-rattler's two calls replaced by ones that need no network."""

import sys

import pytest
from helpers import cli, short_case

from simfw.errors import InputError, RunError
from simfw.io import programs
from simfw.io.openfast_package import fetch_openfast
from simfw.io.programs import find_program, which
from simfw.sweep.running import dry_run

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the made-up programs are shell scripts")


def put_program(folder, name):
    folder.mkdir(parents=True, exist_ok=True)
    (folder / name).write_text("#!/bin/sh\necho OpenFAST-v5.0.0 FAST.Farm-v5.0.0\n")
    (folder / name).chmod(0o755)
    return folder / name


@pytest.fixture
def bare(tmp_path, monkeypatch, nrel5mw):
    """A machine with nothing on its PATH or in its data folder. The turbine has been read before."""
    monkeypatch.setenv("PATH", str(tmp_path / "path"))
    monkeypatch.setattr(programs.platformdirs, "user_data_path", lambda *_, **__: tmp_path / "data")


@pytest.fixture
def asked(bare, monkeypatch):
    rattler = pytest.importorskip("rattler", reason="the extra `openfast` is not installed")
    from rattler.exceptions import InstallerError, SolverError

    calls = []

    async def solve(channels, specs, **_):
        calls.append((channels, specs))
        if specs == ["openfast=9"]:
            raise SolverError("no candidates")
        return specs

    async def install(records, prefix, *_, **__):
        for name in ("openfast", "turbsim", "FAST.Farm"):
            put_program(prefix / "bin", name)
        if records == ["openfast=4.0"]:
            raise InstallerError("the connection broke")

    monkeypatch.setattr(rattler, "solve", solve)
    monkeypatch.setattr(rattler, "install", install)
    return calls


def test_the_version_that_was_fetched_last_is_used_and_each_is_downloaded_once(asked):
    for version in ("5.0.0", "4.2", "5.0.0"):
        prefix = fetch_openfast(version)
        assert (prefix.name, find_program("turbsim", "")) == (version, prefix / "bin" / "turbsim")
    assert asked == [(["conda-forge"], ["openfast=5.0.0"]), (["conda-forge"], ["openfast=4.2"])]


def test_the_path_and_an_explicit_executable_come_first(asked, tmp_path):
    fetch_openfast()
    own, named = put_program(tmp_path / "path", "openfast"), put_program(tmp_path / "other", "openfast")
    assert (find_program("openfast", ""), find_program(str(named), "")) == (own, named)
    assert which(str(tmp_path / "absent" / "openfast")) is None


def test_a_fetch_that_fails_leaves_the_earlier_version_in_use(asked):
    prefix = fetch_openfast()
    for _ in range(2):
        with pytest.raises(RunError, match=r"connection broke.*Check the network"):
            fetch_openfast("4.0")
    with pytest.raises(InputError, match="conda-forge has no OpenFAST 9 for this machine"):
        fetch_openfast("9")
    assert which("openfast") == str(prefix / "bin" / "openfast")


def test_doctor_finds_what_was_fetched(asked, capsys):
    from simfw.cli.doctor import print_diagnosis

    print_diagnosis()
    assert capsys.readouterr().out.count("simfw fetch openfast") == 3
    prefix = fetch_openfast()
    print_diagnosis()
    assert capsys.readouterr().out.count(str(prefix / "bin")) == 3


def test_without_the_extra_it_says_how_to_get_that(bare, monkeypatch):
    monkeypatch.setitem(sys.modules, "rattler", None)
    with pytest.raises(InputError, match=r"pip install .*\[openfast\]"):
        fetch_openfast()


@pytest.mark.parametrize(
    "keys",
    [
        {"plant": "openfast"},
        {"plant": "fastfarm", "farm": {"turbines": [{"x": 0, "y": 0}, {"x": 630, "y": 0}]}},
        {"inflow": {"speed": 9, "turbulence": {"type": "turbsim", "intensity": 0.1}}},
    ],
)
def test_a_case_that_lacks_its_program_names_the_command(bare, tmp_path, keys):
    with pytest.raises(InputError, match="`simfw fetch openfast`"):
        dry_run(short_case(**keys), tmp_path / "out")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["openfats"], "Did you mean 'openfast'"),
        (["openfast", "../5"], "is no version of OpenFAST"),
        (["rosco", "2.9"], "type: dll"),
    ],
)
def test_the_command_refuses_what_it_cannot_fetch(tmp_path, arguments, message):
    assert message in cli("fetch", *arguments, cwd=tmp_path, status=2).stderr


def test_fetching_rosco_says_where_it_is(tmp_path, nrel5mw):
    assert str(nrel5mw.settings.deck.parents[3]) in cli("fetch", "rosco", cwd=tmp_path).stdout
