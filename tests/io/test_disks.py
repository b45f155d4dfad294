"""Disks that are full, or from which no code may run."""

import errno
import os
import shlex
import shutil
import subprocess
import sys

import pytest
from helpers import COMMAND, environment, needs_openfast, short_case, write_case

from simfw.io import loadable
from simfw.io.files import atomic_path, describe_os_error


def on_mount(tmp_path, options, *arguments, **variables):
    """Run simfw with a small disk of its own at `disk`, which only that command sees."""
    (tmp_path / "disk").mkdir(exist_ok=True)
    mount = ["unshare", "--map-root-user", "--mount", "sh", "-c", f"mount -t tmpfs -o {options} none disk"]
    if not shutil.which("unshare") or subprocess.run(mount, cwd=tmp_path, capture_output=True, check=False).returncode:
        pytest.skip("this user cannot mount a disk")
    mount[-1] += f" && {shlex.join([*COMMAND, *arguments])}"
    return subprocess.run(
        mount, cwd=tmp_path, env=environment(**variables), capture_output=True, text=True, check=False
    )


@pytest.mark.parametrize("plant", ["builtin", pytest.param("openfast", marks=needs_openfast)])
def test_results_and_temporary_files_may_be_on_a_noexec_mount(tmp_path, plant):
    write_case(tmp_path, short_case(duration=1, plant=plant))
    result = on_mount(tmp_path, "noexec", "run", "case.yaml", "-o", "disk/out", "-j1", TMPDIR=tmp_path / "disk")
    assert result.returncode == 0, result.stderr


@pytest.mark.parametrize(
    ("size", "arguments"),
    [
        ("64k", "run case.yaml -j1 -o disk/out"),
        ("4k", "run case.yaml -j1 -o disk/out"),
        ("4k", "wind case.yaml -o disk/a.bts"),
    ],
)
def test_a_full_disk_is_named(tmp_path, size, arguments):
    write_case(tmp_path, short_case(duration=20, inflow={"speed": 9, "turbulence": {"intensity": 0.1}}))
    result = on_mount(tmp_path, f"size={size}", *arguments.split())
    said = [line for line in result.stderr.splitlines() if "No space left on device" in line]
    assert result.returncode and said, result.stderr
    assert all("disk/" in line for line in said), said
    assert "Traceback" not in result.stderr
    assert "OSError" not in result.stderr


def test_a_library_goes_to_the_cache_only_if_it_must(tmp_path, monkeypatch):
    monkeypatch.setenv("SIMFW_CACHE", str(tmp_path / "cache"))
    monkeypatch.setattr(loadable, "_is_noexec", lambda folder: folder.name == "scratch")
    assert loadable.loadable_folder(tmp_path / "home") == tmp_path / "home"
    assert loadable.loadable_folder(tmp_path / "scratch").parent == tmp_path / "cache"


@pytest.mark.skipif(sys.platform == "win32", reason="it words the error otherwise")
@pytest.mark.parametrize("named", [False, True])
def test_a_failed_write_names_the_file_and_not_its_scratch_copy(tmp_path, named):
    with pytest.raises(OSError) as failure, atomic_path(tmp_path / "scores.csv") as scratch:
        raise OSError(errno.ENOSPC, os.strerror(errno.ENOSPC), *[str(scratch)] * named)
    assert describe_os_error(failure.value).startswith(f"{tmp_path / 'scores.csv'}: No space left on device. Make room")
