"""`simfw steady`, `simfw linearize` and `simfw campbell`."""

import math
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

import simfw
from simfw.cli.text_tables import print_paragraph, print_table
from simfw.errors import FAILED, InputError

RPM = 30 / math.pi
Changes = Annotated[list[str] | None, typer.Option("--set", metavar="KEY=VALUE", help="Change a key; may be repeated.")]
Subject = Annotated[str, typer.Argument(metavar="CASE|TURBINE", help="A case, or a turbine's name, file or deck.")]
Values = "A,B,... or FROM:TO:STEP."
Winds = Annotated[str | None, typer.Option(metavar="LIST", help=f"In m/s: {Values} Default: the sweep's, or all.")]
Folder = Annotated[
    Path | None, typer.Option("--output", "-o", metavar="DIR", help="Default: results/<name>-<command>.")
]
Parameters = Annotated[Path | None, typer.Option(metavar="DISCON.IN", help="Write ROSCO's file, with its tables.")]
Air = Annotated[str, typer.Option(help="dynamic keeps the states of wake and airfoils; or steady, or frozen.")]


def steady(
    subject: Subject,
    output: Folder = None,
    winds: Winds = None,
    tables: Annotated[bool, typer.Option(help="Write Cp, Ct and Cq in ROSCO's format.")] = True,
    changes: Changes = None,
) -> None:
    """Solve for speed, pitch, torque, power, thrust and deflections over wind speed."""
    from simfw.report.linear_figures import PLATFORM_CURVES, curves_figure
    from simfw.workflows import linearizing
    from simfw.workflows.operating import SteadyCase

    asked, case = _numbers(winds, "--winds"), SteadyCase(subject, changes or [], over_wind=True)
    curves = linearizing.curves(case, asked)
    columns = {
        "Speed rpm": curves["rotor_speed"] * RPM,
        "Pitch deg": curves["pitch"] * 180 / math.pi,
        "Torque kN m": curves["generator_torque"] / 1e3,
        "Power kW": curves["power"] / 1e3,
        "Thrust kN": curves["thrust_aero"] / 1e3,
        "Tip m": curves["tip_deflection_oop"],
        "Tower m": curves["tower_fore_aft"],
    }
    for label, (name, factor) in PLATFORM_CURVES.items():
        if name in curves:
            columns[label.replace("(degrees)", "deg").replace("(m)", "m")] = curves[name] * factor
    rows = zip(
        curves.index, *(column.astype(float).round(3) for column in columns.values()), curves["region"], strict=True
    )
    print_table(["Wind m/s", *columns, "Region"], rows)
    folder = _write(curves, curves_figure, output, subject, "steady")
    if tables:
        linearizing.tables_of(case).write(path := folder / "Cp_Ct_Cq.txt")
        print(f"Wrote {path}")
    if curves["rotor_speed"].isna().all():
        raise typer.Exit(FAILED)


def linearize(
    subject: Subject,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE.mat", help="Write the model.")] = None,
    wind: Annotated[float | None, typer.Option(help="In m/s. Default: the case's.")] = None,
    rotor_speed_rpm: Annotated[float | None, typer.Option(help="Default: the controller's.")] = None,
    pitch_deg: Annotated[float | None, typer.Option(help="Default: the controller's.")] = None,
    aerodynamics: Air = "dynamic",
    actuator: Annotated[bool, typer.Option(help="Include the pitch actuator.")] = True,
    azimuths: Annotated[int, typer.Option(help="Of the periodic matrices.")] = 12,
    margins: Annotated[
        bool, typer.Option(help="Print the controller's margins and IPC's offset, always with dynamic aerodynamics.")
    ] = True,
    parameters: Parameters = None,
    changes: Changes = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a file that exists.")] = False,
) -> None:
    """Linearise a turbine about its operating point, and print its modes and its controller's margins."""
    from simfw.cli.margin_tables import print_margins, save_parameters
    from simfw.linear.model import TWO_BLADES
    from simfw.workflows.replacing import refuse_existing

    for path in filter(None, (output, parameters)):
        refuse_existing(path, force)
    speed, pitch = rotor_speed_rpm and rotor_speed_rpm / RPM, pitch_deg and math.radians(pitch_deg)
    options = {"aerodynamics": aerodynamics, "actuator": actuator, "azimuths": azimuths}
    model = simfw.linearize(subject, changes or [], wind=wind, rotor_speed=speed, pitch=pitch, **options)
    point = model.point
    print_paragraph(
        f"At {point.wind:g} m/s the rotor turns at {point.rotor_speed * RPM:.4g} rpm, with a pitch of",
        f"{math.degrees(point.pitch):.2f} degrees and a generator torque of {point.torque / 1e3:.5g} kN m.",
    )
    if model.is_constant:
        print(
            f"The model has {len(model.states)} states, {len(model.inputs)} inputs and {len(model.outputs)} outputs.\n"
        )
        modes = model.modes
        print_table(
            ["Mode", "Frequency Hz", "Damping %"],
            zip(modes["name"], modes["frequency_hz"], 100 * modes["damping"], strict=True),
        )
    else:
        where = (
            "The file holds the periodic matrices." if output else "To write the periodic matrices, add -o FILE.mat."
        )
        print_paragraph(TWO_BLADES.capitalize().partition(".")[0] + ".", where)
    if output:
        print(f"Wrote {model.save(output)}")
    if parameters:
        save_parameters(subject, changes or [], parameters, force)
    if margins and speed is None and pitch is None:  # those take the controller's place
        print()
        try:
            print_margins(subject, changes or [], point.wind)
        except InputError as error:  # the model itself is sound
            print_paragraph(f"There are no margins: {error}")


def campbell(
    subject: Subject,
    output: Folder = None,
    winds: Winds = None,
    rotor_speeds_rpm: Annotated[str | None, typer.Option(metavar="LIST", help=f"In a vacuum instead: {Values}")] = None,
    aerodynamics: Air = "dynamic",
    changes: Changes = None,
) -> None:
    """Draw the modes' frequencies and damping over wind speed or rotor speed."""
    from simfw.report.linear_figures import campbell_figure

    speeds = _numbers(rotor_speeds_rpm, "--rotor-speeds-rpm")
    asked = {"winds": _numbers(winds, "--winds"), "rotor_speeds": speeds and [speed / RPM for speed in speeds]}
    modes = simfw.campbell(subject, changes or [], aerodynamics=aerodynamics, **asked)
    place, factor, unit = ("rotor_speed", RPM, "rpm") if speeds else ("wind_speed", 1.0, "m/s")
    rows = []
    for name, mode in modes.groupby("name", sort=False):
        least = mode.loc[mode["damping"].idxmin()]
        rows.append(
            [
                name,
                mode["frequency_hz"].min(),
                mode["frequency_hz"].max(),
                100 * least["damping"],
                round(least[place] * factor, 1),
            ]
        )
    print_table(["Mode", "From Hz", "To Hz", "Least damping %", f"At {unit}"], rows)
    _write(modes, campbell_figure, output, subject, "campbell")


def _numbers(text: str | None, option: str) -> list[float] | None:
    if text is None:
        return None
    try:
        if ":" not in text:
            return [float(word) for word in text.split(",")]
        first, last, step = map(float, text.split(":"))
        count = math.floor((last - first) / step + 1e-9) + 1
        return [round(first + index * step, 9) for index in range(min(count, 10_000))] or [math.nan]
    except (ValueError, ArithmeticError):
        raise InputError(f"{option} {text}: expected {Values} Write 8,12,16 or 4:25:0.5, for example.") from None


def _write(table: Any, draw: Callable[[Any], Any], folder: Path | None, subject: str, command: str) -> Path:
    from simfw.io.files import write_text
    from simfw.report.style import report_style, save

    folder = folder or Path("results", f"{Path(subject).stem}-{command}")
    write_text(
        folder / f"{command}.csv", table.to_csv(index=bool(table.index.name), float_format="%.8g", lineterminator="\n")
    )
    with report_style():
        save(draw(table), folder / f"{command}.png")
    print(f"Wrote {folder / command}.csv and {command}.png")
    return folder
