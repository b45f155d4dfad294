"""Doing one job: fly it, or estimate again on an earlier flight, and store it."""

import json
import shutil
import time
import traceback
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from simfw.case.plugins import describe_exception
from simfw.errors import InputError, RunError
from simfw.estimators.bank import EstimatorBank
from simfw.io.files import DISK_ERRORS, describe_os_error, file_digest
from simfw.io.provenance.reads import Reads, unchanged, watch_reads
from simfw.io.warning_log import collect_warnings, repeat_warnings
from simfw.results.folder import run_file
from simfw.results.store import WARNINGS, read_whole, write_run
from simfw.results.summaries import Summary, files_read, remember, summarise
from simfw.sweep.assembling import assemble
from simfw.sweep.origin import CHANGED
from simfw.sweep.planning import Job, Namer, coded_values

LONGEST_CAUSE = 4000  # characters; it must fit a cell of runs.csv
LOOP_WARNINGS = "loop_warnings"  # the attribute with those that still hold when other estimators read the run
_reads: dict[tuple[str, ...], Reads] = {}  # by the runs' code, which may keep what it has read for later runs


@dataclass(frozen=True)
class Outcome:
    summary: Summary | None = None
    cause: str = ""  # of a failure
    programs: dict[str, str] | None = None  # the answer to a job that awaits its program


def workspace_of(job: Job) -> Path:
    return job.folder / "work" / job.run


def do_job(job: Job, same_flight: str | None, fatal: tuple[type[Exception], ...] = ()) -> Outcome:
    """`same_flight` names a stored run whose measurements this one can reuse. Only `fatal` errors are raised."""
    if job.awaits_program:
        return _find_programs(job)
    workspace, keep = workspace_of(job), False
    try:
        started = time.perf_counter()
        shutil.rmtree(workspace, ignore_errors=True)
        workspace.mkdir(parents=True)
        for origin, value in zip(job.origins, coded_values(job.settings), strict=True):
            origin.adopt(value)
        earlier = _stored(job.folder, same_flight)
        with watch_reads() as opened, collect_warnings(list(job.warnings)) as warned:
            simulation = assemble(job.settings, workspace)
            with collect_warnings([], only_if=_not_estimating) as of_loop:
                repeat_warnings(json.loads(earlier.attributes.get(LOOP_WARNINGS, "[]")) if earlier else [])
                run = simulation.estimate_again(earlier) if earlier else simulation.execute()
        run.attributes |= {WARNINGS: json.dumps(warned), LOOP_WARNINGS: json.dumps(of_loop)}
        run.attributes |= {"run": job.run, "wall_time": round(time.perf_counter() - started, 3)}
        reads = _reads.setdefault(tuple(origin.digest for origin in job.origins), {})
        reads |= {path: digest for path, digest in opened.items() if not Path(path).is_relative_to(workspace)}
        if reads := (files_read(earlier) if earlier else {}) | reads:
            run.attributes["files_read"] = json.dumps(reads)
        summary = summarise(run)
        for origin in job.origins:
            origin.check_files()
        if not Namer().confirms(job, simulation):
            raise RunError(CHANGED)
        write_run(run_file(job.folder, job.run), run)
        remember(run_file(job.folder, job.run), summary)
        keep = simulation.keeps_workspace and not earlier
        return Outcome(summary)
    except fatal:
        raise
    except (Exception, SystemExit) as error:
        keep = True
        return Outcome(cause=_explain(error, workspace))
    finally:
        if not keep:
            shutil.rmtree(workspace, ignore_errors=True)


def _not_estimating() -> bool:
    """Asked at a warning, so that the loop's steps pay nothing for telling the estimators' warnings from the rest."""
    return all(frame.f_globals.get("__name__") != EstimatorBank.__module__ for frame, _ in traceback.walk_stack(None))


def _find_programs(job: Job) -> Outcome:
    try:
        files = assemble(job.settings, Path()).programs
        return Outcome(programs={key: file_digest(file) for key, file in files.items()})
    except InputError as error:
        return Outcome(cause=f"{error.key}: {error}" if error.key else str(error))


def _stored(folder: Path, run: str | None) -> Any:
    with suppress(InputError, OSError, KeyError, RuntimeError):
        stored = read_whole(run_file(folder, run)) if run else None
        return stored if stored and unchanged(files_read(stored)) else None
    return None


def _explain(error: BaseException, workspace: Path) -> str:
    cause = str(error) if isinstance(error, RunError | InputError) else f"{describe_exception(error)}."
    if isinstance(error, OSError) and error.errno in DISK_ERRORS:
        cause = describe_os_error(error, workspace)
    if isinstance(error, InputError) and error.key:
        cause = f"{error.key}: {cause}"
    cause = cause.encode(errors="replace").decode()
    if len(cause) > LONGEST_CAUSE:
        cause = f"{cause[: LONGEST_CAUSE // 2]} ... {cause[-LONGEST_CAUSE // 2 :]}"
    with suppress(OSError):
        (workspace / "traceback.txt").write_text(traceback.format_exc(), encoding="utf-8", errors="replace")
        return f"{cause} Its files are kept in {workspace}"
    return cause
