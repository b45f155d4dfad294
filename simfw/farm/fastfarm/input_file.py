"""FAST.Farm 5's primary input file. It is read line by line, so the order of the keys is the format."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from simfw.farm.fastfarm.grids import Domain, FarmGrids
from simfw.farm.fastfarm.wake_outputs import WakeOutputs
from simfw.farm.wakes.records import FULL_LENGTH
from simfw.plants.openfast.deck_copy import MAIN

INPUT, INFLOW, WIND_FOLDER, EDDIES = "farm.fstf", "inflow.dat", "wind", "wind/eddies.u"
DEFAULT, UNUSED = "DEFAULT", '"unused"'


@dataclass(frozen=True)
class Eddies:
    """The box of wake-added turbulence."""

    counts: tuple[int, int, int]
    spacing: float


@dataclass(frozen=True)
class Setup:
    grids: FarmGrids
    high: Sequence[Domain]  # in each turbine's frame
    high_step: float
    end_time: float  # a whole number of low-resolution steps
    corner_frequency: float  # Hz, of the filter on what a rotor sheds
    yaw_offset: float  # m per degree, of a polar wake's start
    picture_height: float
    outputs: WakeOutputs
    eddies: Eddies | None


def input_text(setup: Setup) -> str:
    step, high_step = setup.grids.step, setup.high_step
    # FAST.Farm rounds the number of steps down.
    control = {"Echo": False, "AbortLevel": "FATAL", "TMax": setup.end_time + step / 100, "Mod_AmbWind": 3}
    vtk = {"DT_Low-VTK": step, "DT_High-VTK": high_step, "WindFilePath": UNUSED, "ChkWndFiles": False}
    amrex = {"WindDirPrefix": UNUSED, "DirStartIndex": '"0"', "DT_Low-AMReX": step, "DT_High-AMReX": high_step}
    lines = [
        "FAST.Farm input",
        "Written by simfw.",
        *_section("control", control | {"Mod_WaveField": 1, "Mod_SharedMooring": 0}),
        *_section("shared moorings", {"SharedMoorFile": '""', "DT_Mooring": high_step / 2, "MooringVis": False}),
        *_section("wind from VTK files", vtk),
        *_section("wind from InflowWind", _domains(setup)),
        *_section("wind from AMReX files", amrex),
        *_turbines(setup),
        *_section("wake dynamics", _wakes(setup)),
        *_section(
            "curled wake", _defaults("Swirl k_VortexDecay NumVortices sigma_D FilterInit k_vCurl Mod_Projection")
        ),
        *_section("wake-added turbulence", _added_turbulence(setup.eddies)),
        *_section("disturbed wind", _disturbed_wind(setup)),
        *_section("output", _output(setup)),
        "OutList",
        *(f'"{channel}"' for channel in setup.outputs.channels()),
        "END",
    ]
    return "\n".join(lines) + "\n"


def _section(title: str, values: dict[str, Any]) -> list[str]:
    return [f"--- {title}", *(f"{_text(value):22} {key}" for key, value in values.items())]


def _text(value: Any) -> str:
    if isinstance(value, Iterable) and not isinstance(value, str):
        return ", ".join(map(_text, value))
    return f"{value:.15g}" if isinstance(value, float) else str(value)


def _defaults(keys: str) -> dict[str, Any]:
    return dict.fromkeys(keys.split(), DEFAULT)


def _by_axis(key: str, values: Sequence[float]) -> dict[str, Any]:
    return {key.format(axis): value for axis, value in zip("XYZ", values, strict=True)}


def _domains(setup: Setup) -> dict[str, Any]:
    low, (x, y) = setup.grids.low, setup.grids.origin
    return {
        "DT_Low": setup.grids.step,
        "DT_High": setup.high_step,
        **_by_axis("N{}_Low", low.counts),
        **_by_axis("{}0_Low", (low.first[0] - x, low.first[1] - y, low.first[2])),
        **_by_axis("d{}_Low", low.spacing),
        **_by_axis("N{}_High", setup.high[0].counts),
        "InflowFile": f'"{INFLOW}"',
    }


def _turbines(setup: Setup) -> list[str]:
    lines = [
        *_section("turbines", {"NumTurbines": len(setup.high)}),
        "WT_X WT_Y WT_Z WT_FASTInFile X0_High Y0_High Z0_High dX_High dY_High dZ_High",
        "(m) (m) (m) (-) (m) (m) (m) (m) (m) (m)",
    ]
    for number, (spot, high) in enumerate(zip(setup.grids.spots, setup.high, strict=True), 1):
        x, y = spot.x - setup.grids.origin[0], spot.y - setup.grids.origin[1]
        row = x, y, 0, f'"T{number}/{MAIN}"', x + high.first[0], y + high.first[1], high.first[2], *high.spacing
        lines.append(" ".join(map(_text, row)))
    return lines


def _wakes(setup: Setup) -> dict[str, Any]:
    grids = setup.grids
    return {
        "Mod_Wake": 2 if grids.curled else 1,
        "RotorDiamRef": grids.largest,
        "dr": grids.radial_step,
        "NumRadii": grids.radii,
        "NumDFull": FULL_LENGTH,
        "NumDBuff": grids.fading_length,
        "f_c": setup.corner_frequency,
        "C_HWkDfl_O": DEFAULT,
        "C_HWkDfl_OY": DEFAULT if grids.curled else setup.yaw_offset,
        **_defaults("C_HWkDfl_x C_HWkDfl_xY C_NearWake k_vAmb k_vShr"),
        **_defaults("Mod_WakeDiam C_WakeDiam Mod_Meander C_Meander"),
    }


def _added_turbulence(eddies: Eddies | None) -> dict[str, Any]:
    return {
        "WAT": 2 if eddies else 0,
        "WAT_BoxFile": f'"{EDDIES}"' if eddies else UNUSED,
        "WAT_NxNyNz": eddies.counts if eddies else (2, 2, 2),
        "WAT_DxDyDz": [eddies.spacing if eddies else 1] * 3,
        "WAT_ScaleBox": True,
        **_defaults("WAT_k_Def WAT_k_Grad"),
    }


def _disturbed_wind(setup: Setup) -> dict[str, Any]:
    return {
        "WrDisWind": True,  # the only way to the wind that each rotor meets
        "NOutDisWindXY": 1,
        "OutDisWindZ": setup.picture_height,
        **dict.fromkeys(("NOutDisWindYZ", "OutDisWindX", "NOutDisWindXZ", "OutDisWindY"), 0),
        "WrDisDT": setup.grids.step,
    }


def _output(setup: Setup) -> dict[str, Any]:
    outputs = setup.outputs
    return {
        "SumPrint": False,
        "ChkptTime": math.ceil(2 * setup.end_time + 1e5),
        "TStart": 0,
        "OutFileFmt": 1,
        "TabDelim": True,
        "OutFmt": '"ES13.6E2"',
        "OutAllPlanes": False,
        "NOutRadii": len(outputs.radii),
        "OutRadii": outputs.radii or 0,
        "NOutDist": len(outputs.distances),
        "OutDist": outputs.distances.tolist(),
        **dict.fromkeys(("NWindVel", "WindVelX", "WindVelY", "WindVelZ"), 0),
    }
