"""The commands and their options."""

from pathlib import Path
from typing import Annotated

import typer

import simfw
from simfw.cli import linear_commands
from simfw.cli.linear_commands import Changes, Parameters
from simfw.errors import FAILED, INTERRUPTED

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)

CaseArgument = Annotated[str, typer.Argument(metavar="CASE", help="A case file, or a bundled case by name.")]
Folder = Annotated[Path, typer.Argument(metavar="DIR", help="A folder that `simfw run` wrote.")]
Jobs = Annotated[int | None, typer.Option("--jobs", "-j", help="Runs at a time. Default: all cores.")]
Replace = Annotated[bool, typer.Option("--force", help="Replace a file that exists.")]
Reference = Annotated[
    str | None,
    typer.Option(metavar="VARIANT", help="The control to compare with. Default: no strategies, or else the first."),
]
LIMIT_EXAMPLES = "pitch_travel=:+20% allows a fifth more, and mean_power=-0.5%: half a percent less."


def _version(asked: bool) -> None:
    if asked:
        print(f"simfw {simfw.__version__}")
        raise typer.Exit


@app.callback()
def root(
    version: Annotated[bool, typer.Option("--version", callback=_version, is_eager=True, help="Show it.")] = False,
) -> None:
    """Simulate a wind turbine in the winds of a case file, and score wind estimators against the truth.

    Exit status: 0 done, 1 a run failed or a check found a regression, 2 bad input.
    """


@app.command()
def run(
    case: CaseArgument,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="Default: results/<case>.")] = None,
    jobs: Jobs = None,
    changes: Changes = None,
    scheduler: Annotated[str | None, typer.Option(metavar="ADDRESS", help="A dask scheduler to run on.")] = None,
    dry_run: Annotated[bool, typer.Option("--dry-run", help="Check the case and list its runs.")] = False,
    force: Annotated[bool, typer.Option("--force", help="Use a folder that holds other results.")] = False,
    rerun: Annotated[bool, typer.Option("--rerun", help="Simulate finished runs again too.")] = False,
    in_process: Annotated[bool, typer.Option("--in-process", help="Use no workers, for a debugger.")] = False,
    reference: Reference = None,
    full: Annotated[bool, typer.Option("--full", help="Print every quantity, score and change.")] = False,
) -> None:
    """Run a case, or what is still missing of it, and print the scores and what control changes."""
    loaded = simfw.load_case(case, changes or [])
    from simfw.cli import printing
    from simfw.cli.load_tables import print_loads
    from simfw.report.comparison import Comparison
    from simfw.report.lifetime_table import LifetimeTable
    from simfw.report.pairing import Pairing
    from simfw.results.folder import Results
    from simfw.sweep import running
    from simfw.sweep.output import label_keys

    if reference is not None:  # a wrong one must not cost a sweep
        labels = [variant.labels() for variant in loaded.variants]
        Pairing(labels, label_keys(loaded), reference)

    def show(results: Results) -> None:
        comparison = Comparison.of(results, reference)
        life = LifetimeTable(results, comparison) if results.site else None
        printing.print_results(results, comparison, full, life)
        if life:
            life.write()
        print_loads(loaded, results)
        comparison.write(results.folder)

    if dry_run:
        printing.print_plan(running.dry_run(loaded, output, scheduler=scheduler, force=force, rerun=rerun))
        return
    try:
        results = running.run(
            loaded,
            output,
            jobs,
            scheduler=scheduler,
            force=force,
            rerun=rerun,
            in_process=in_process,
            show=show,
        )
    except KeyboardInterrupt:
        command = "the same command without --rerun" if rerun else "the same command"
        typer.echo(f"Interrupted. Finished runs are kept; {command} does the rest.", err=True)
        raise typer.Exit(INTERRUPTED) from None
    printing.print_files(results)
    if results.failed:
        raise typer.Exit(FAILED)


for command in (linear_commands.steady, linear_commands.linearize, linear_commands.campbell):
    app.command()(command)


@app.command()
def wind(
    case: CaseArgument,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.bts")],
    changes: Changes = None,
    force: Replace = False,
) -> None:
    """Write a case's inflow, wakes included, for OpenFAST and other tools."""
    for path in simfw.write_wind(simfw.load_case(case, changes or []), output, force=force):
        print(f"Wrote {path}")


@app.command()
def export(
    run_file: Annotated[Path, typer.Argument(metavar="RUN.h5", help="A file of a results folder's runs/.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.outb|FILE.csv")],
    turbine: Annotated[int | None, typer.Option(metavar="NUMBER", help="Which of a farm's turbines, from 1.")] = None,
    force: Replace = False,
) -> None:
    """Write a run as OpenFAST's binary output, or as one table."""
    from simfw.workflows.flat import export_run

    export_run(run_file, output, turbine, force)
    print(f"Wrote {output}")


@app.command()
def convert(
    deck: Annotated[str, typer.Argument(metavar="DECK", help="A .fst file of OpenFAST 2 to 5.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR")],
    stand_in: Annotated[bool, typer.Option("--stand-in", help="Leave out what the built-in plant lacks.")] = False,
) -> None:
    """Write a deck anew for OpenFAST 5 and ROSCO 2.10, and list what changed."""
    print("\n".join(simfw.convert(deck, output, stand_in=stand_in)))
    print(f"Wrote the deck to {output}")


@app.command()
def extremes(
    folders: Annotated[list[Path], typer.Argument(metavar="DIR...", help="The results of design load cases.")],
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE.csv")] = None,
    full: Annotated[bool, typer.Option("--full", help="Print every load at each instant.")] = False,
    force: Replace = False,
) -> None:
    """Print each load's characteristic extreme over design load cases, and what drives it."""
    from simfw.cli.load_tables import print_extremes
    from simfw.results.extremes import extreme_rows
    from simfw.results.tables import write_table
    from simfw.workflows.replacing import refuse_existing

    if output:
        refuse_existing(output, force)
    results = [simfw.open_results(folder) for folder in folders]
    print_extremes(rows := extreme_rows(results), full)
    if output:
        write_table(output, (), rows)
        print(f"Wrote {output}")
    if any(one.failed for one in results):
        raise typer.Exit(FAILED)


@app.command()
def baseline(folder: Folder, output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE")]) -> None:
    """Save a folder's scores and run figures as a regression baseline."""
    simfw.save_baseline(folder, output)
    print(f"Wrote {output}")


@app.command()
def check(
    folder: Folder,
    baseline: Annotated[Path, typer.Option(metavar="FILE", help="A baseline, or a bundled case's by its name.")],
    junit: Annotated[Path | None, typer.Option(metavar="FILE.xml", help="Also write JUnit XML.")] = None,
) -> None:
    """Print what got worse since a baseline, and exit with 1 if anything did."""
    from simfw.results.regression import write_junit

    findings = simfw.check_baseline(folder, baseline)
    if junit:
        write_junit(findings, junit)
    worse = [finding for finding in findings if finding.problems]
    for finding in worse:
        for problem in finding.problems:
            print(f"WORSE {finding.run}: {finding.subject}: {problem}")
    print(f"{len(worse)} of {len(findings)} lines got worse." if worse else f"All {len(findings)} lines hold.")
    if worse:
        raise typer.Exit(FAILED)


@app.command()
def report(
    folder: Folder,
    runs: Annotated[
        list[str] | None,
        typer.Option("--run", metavar="ID", help="Also show this run in time. ID:2 is turbine 2 of a farm's."),
    ] = None,
    weibull_mean: Annotated[float | None, typer.Option(help="Mean wind of the site, in m/s.")] = None,
    weibull_shape: Annotated[float | None, typer.Option(help="Shape of its distribution.")] = None,
    reference: Reference = None,
    figures: Annotated[bool, typer.Option("--figures", help="Also draw every figure as PDF and PNG.")] = False,
) -> None:
    """Write DIR/report.html, and its charts as files."""
    if figures or runs:
        typer.echo("Drawing the figures.", err=True)
    site = {"weibull_mean": weibull_mean, "weibull_shape": weibull_shape}
    given = {key: value for key, value in site.items() if value is not None}
    page = simfw.write_report(folder, runs or (), reference=reference, figures=figures, **given)
    print(f"Wrote {page}")


@app.command()
def tune(
    source: Annotated[str, typer.Argument(metavar="CASE|DIR", help="A case, or a folder that `simfw run` wrote.")],
    options: Annotated[
        list[str] | None,
        typer.Option("--option", metavar="KEY=LOW:HIGH", help="May be repeated. DIR's default: all real options."),
    ] = None,
    trials: int = 30,
    seed: Annotated[int, typer.Option(help="Of the optimiser.")] = 0,
    minimise: Annotated[
        str | None, typer.Option("--minimise", "--minimize", help="CASE: a figure of runs.csv.")
    ] = None,
    maximise: Annotated[str | None, typer.Option("--maximise", "--maximize", help="CASE: the same.")] = None,
    limits: Annotated[
        list[str] | None,
        typer.Option("--limit", metavar="FIGURE=LOW:HIGH", help=f"CASE: in SI units, or as a change. {LIMIT_EXAMPLES}"),
    ] = None,
    unseen_seeds: Annotated[int | None, typer.Option(help="CASE: how many to score the winner on. Default: 6.")] = None,
    output: Annotated[Path | None, typer.Option("--output", "-o", help="CASE: default results/<case>-tune.")] = None,
    jobs: Annotated[int | None, typer.Option("--jobs", "-j", help="CASE: runs at a time. Default: all cores.")] = None,
    changes: Changes = None,
    estimator: Annotated[str | None, typer.Option(help="DIR: by name. Default: the first.")] = None,
    quantity: Annotated[str | None, typer.Option(help="DIR: what it estimates. Default: its first.")] = None,
    metric: Annotated[str | None, typer.Option(help="DIR: mae, rmse or std. Default: mae.")] = None,
    hold_out: Annotated[float | None, typer.Option(help="DIR: the share of seeds held out. Default: 0.3.")] = None,
    parameters: Parameters = None,
    force: Replace = False,
) -> None:
    """Optimise a CASE's controller or strategies, or an estimator on the runs in DIR, and score it on other seeds.

    With nothing to optimise, it prints the margins of a CASE's controller, and can save its parameter file.
    """
    from simfw.case.loading import bundled_cases
    from simfw.case.turbine import bundled_turbines
    from simfw.cli.printing import print_control_tuning, print_tuning
    from simfw.errors import InputError
    from simfw.workflows.tuning import Tuning

    bounds, limited = {}, {}
    for text in options or []:
        key, _, ends = text.partition("=")
        try:
            low, high = map(float, ends.split(":"))
        except ValueError:
            raise InputError(f"--option {text}: expected KEY=LOW:HIGH, such as process_noise=0.1:10.") from None
        bounds[key] = (low, high)
    for text in limits or []:
        key, _, ends = text.partition("=")
        if ends.count(":") != 1 or key in limited:
            raise InputError(f"--limit {text}: expected FIGURE=LOW:HIGH, once for each figure. {LIMIT_EXAMPLES}")
        limited[key] = tuple(ends.split(":"))
    if changes and Path(source).is_dir():
        raise InputError(f"--set changes a case, and {source} is a folder of results. Give the case.")
    on_folder = {"quantity": quantity, "metric": metric, "hold_out": hold_out}
    on_case = {"minimise": minimise, "maximise": maximise, "limits": limited or None, "unseen_seeds": unseen_seeds}
    asked = [bounds, trials != 30, seed, output, jobs, estimator, *on_folder.values(), *on_case.values()]
    is_file = Path(source).is_file() or Path(source).suffix.lower() in (".yaml", ".yml", ".fst")
    if not any(asked) and not Path(source).is_dir() and (is_file or source in (*bundled_cases(), *bundled_turbines())):
        from simfw.cli.margin_tables import print_margins, save_parameters

        print_margins(source, changes or [])
        return save_parameters(source, changes or [], parameters, force) if parameters else None
    if parameters:
        raise InputError("--parameters saves a case's controller as it is. Give a case, and nothing to optimise.")
    given = simfw.load_case(source, changes) if changes else source
    settings = {"trials": trials, "seed": seed, "output": output, "jobs": jobs}
    found = simfw.tune(given, estimator, bounds, **settings, **on_folder, **on_case)
    if isinstance(found, Tuning):
        print_tuning(found)
    else:
        print_control_tuning(found)


@app.command()
def benchmark(
    estimator: Annotated[
        str | None, typer.Argument(help="file.py:ClassName, or an installed name. Default: only simfw's own.")
    ] = None,
    options: Annotated[
        list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="An option of it; may be repeated.")
    ] = None,
    version: Annotated[int | None, typer.Option(help="Of the benchmark. Default: the newest.")] = None,
    plant: Annotated[str, typer.Option(help="builtin or openfast.")] = "builtin",
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Default: results/benchmark-<version>-<plant>.")
    ] = None,
    jobs: Jobs = None,
    only: Annotated[list[str] | None, typer.Option(metavar="SCENARIO", help="For a trial; may be repeated.")] = None,
    settle: Annotated[float | None, typer.Option(help="For a trial: seconds that are not scored.")] = None,
    duration: Annotated[float | None, typer.Option(help="For a trial: scored seconds.")] = None,
) -> None:
    """Score a wind estimator on the frozen benchmark, beside simfw's own, ROSCO's and a constant guess."""
    from simfw.workflows.benchmark.entrant import from_command_line

    entrant, trial = from_command_line(estimator, options or []), {"settle": settle, "duration": duration}
    try:
        result = simfw.benchmark(entrant, output, jobs, version=version, plant=plant, only=only or (), **trial)
    except KeyboardInterrupt:
        typer.echo("Interrupted. Finished runs are kept; the same command does the rest.", err=True)
        raise typer.Exit(INTERRUPTED) from None
    print(f"{result}\nWrote {result.path}")
    if result.failed:
        raise typer.Exit(FAILED)


@app.command()
def new(
    kind: Annotated[str, typer.Argument(help="case, estimator, strategy, controller or farm_controller.")] = "case",
    path: Annotated[Path | None, typer.Argument(help="The file to write.")] = None,
) -> None:
    """Write a commented case, or a plug-in that runs."""
    from simfw.cli.scaffolding import write_new

    for written in write_new(kind, path):
        print(f"Wrote {written}")


@app.command("list")
def list_parts(topic: Annotated[str | None, typer.Argument(help="Such as cases or estimators.")] = None) -> None:
    """Show the cases, turbines and plug-ins, with their options."""
    from simfw.cli.listing import print_listing

    print_listing(topic)


@app.command()
def schema() -> None:
    """Print the case file's JSON Schema, for an editor's completion."""
    from simfw.cli.scaffolding import schema_text

    print(schema_text(), end="")


@app.command()
def fetch(
    name: Annotated[str, typer.Argument(metavar="openfast|rosco", help="OpenFAST comes with TurbSim and FAST.Farm.")],
    version: Annotated[str | None, typer.Argument(help="Of OpenFAST. Default: 5.0.0.")] = None,
) -> None:
    """Install OpenFAST or ROSCO into your data folder, where simfw finds it."""
    from simfw.cli import fetching

    fetching.fetch(name, version)


@app.command()
def doctor() -> None:
    """Say what is installed, and how to get the rest."""
    from simfw.cli.doctor import print_diagnosis

    if not print_diagnosis():
        raise typer.Exit(FAILED)


@app.command()
def calibrate(
    source: Annotated[str, typer.Argument(metavar="CASE|DIR", help="A case of logs, or a folder of its results.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.yaml")],
    no_mast: Annotated[bool, typer.Option("--no-mast", help="Leave the case's mast out.")] = False,
    upflow_deg: Annotated[float, typer.Option(help="The site's mean upflow, against the ground.")] = 0.0,
    pitch_error_deg: Annotated[float | None, typer.Option(help="Expected before the fit. Default: 0.3.")] = None,
    gain_error: Annotated[float | None, typer.Option(help="Of the gauges' mean gain. Default: 0.012.")] = None,
    torque_error: Annotated[float | None, typer.Option(help="Only beside a mast. Default: 0.15.")] = None,
    runs: Annotated[Path | None, typer.Option(metavar="DIR", help="For the runs. Default: results/<case>.")] = None,
    jobs: Jobs = None,
    changes: Changes = None,
) -> None:
    """Find the errors of a turbine's gauges, pitch and azimuth from its logs."""
    if changes and Path(source).is_dir():
        raise simfw.InputError(f"--set changes a case, and {source} is a folder of results. Give the case.")
    found = simfw.calibrate(
        Path(source) if Path(source).is_dir() else simfw.load_case(source, changes or []),
        output,
        mast=not no_mast,
        upflow_deg=upflow_deg,
        pitch_error_deg=pitch_error_deg,
        gain_error=gain_error,
        torque_error=torque_error,
        runs_folder=runs,
        jobs=jobs,
    )
    print(f"{found.report}\nWrote {output}. In a case: sensors: {{calibration: {output}}}")


@app.command()
def train(
    source: Annotated[str, typer.Argument(metavar="CASE|DIR", help="A training case, or a folder of its results.")],
    output: Annotated[Path, typer.Option("--output", "-o", metavar="FILE.h5")],
    model: Annotated[str | None, typer.Option(help="linear, symmetric or quadratic. Default: by the truth.")] = None,
    states: Annotated[list[str] | None, typer.Option("--state", help="One to identify. Default: all four.")] = None,
    nodes: Annotated[list[float] | None, typer.Option("--node", help="A wind speed to schedule on.")] = None,
    average: Annotated[float | None, typer.Option(help="Seconds in a training point. Default: 60.")] = None,
    second_harmonic: Annotated[bool, typer.Option("--second-harmonic", help="Add the 2P loads.")] = False,
    sector_source: Annotated[str, typer.Option(help="bem or lookup: gives the shears beside a mast.")] = "bem",
    runs: Annotated[Path | None, typer.Option(metavar="DIR", help="For the runs. Default: results/<case>.")] = None,
    jobs: Jobs = None,
    changes: Changes = None,
) -> None:
    """Identify a model for the harmonic observer, and report how good it is."""
    trained = simfw.train(
        Path(source) if Path(source).is_dir() else simfw.load_case(source, changes or []),
        output,
        model=model,
        nodes=nodes or (),
        average=average,
        second_harmonic=second_harmonic,
        sector_source=sector_source,
        runs_folder=runs,
        jobs=jobs,
        **({"states": states} if states else {}),
    )
    print(f"{trained.report}\nWrote {output}. In a case: {{type: harmonic, model: {output}}}")
