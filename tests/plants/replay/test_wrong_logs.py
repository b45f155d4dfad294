"""Logs whose blades are in the wrong order, or that are not of the deck's turbine."""

import numpy as np
import pandas as pd
import pytest
from helpers import DATA, assemble

from simfw.errors import InputError
from simfw.plants.replay.recordings import read_output, to_channels

DISAGREE = "disagree with the deck"


def checked(tmp_path, turbine="nrel5mw", without=(), **changes):
    """A minute of OpenFAST at 14 m/s as a log, with some channels passed through functions."""
    columns = read_output(DATA / "nrel5mw_u14.out")
    flat = {"time": columns["time"]}
    for name, values in to_channels(columns, 3).items():
        if name not in without:
            values = changes.get(name, np.asarray)(values)
            flat |= {f"{name}_{k + 1}": v for k, v in enumerate(values.T)} if values.ndim == 2 else {name: values}
    pd.DataFrame(flat).to_csv(tmp_path / "log.csv", index=False)
    return assemble(
        {"turbine": turbine, "settle": 0, "plant": {"type": "replay", "file": tmp_path / "log.csv"}}, tmp_path
    )


def swapped(values):
    return values[:, [0, 2, 1]]


def test_a_right_log_gets_no_warning_even_with_ordinary_gauge_errors(tmp_path, caplog):
    checked(tmp_path)
    checked(tmp_path, moment_oop=lambda values: values * [1.05, 0.97, 1.03] + [4e5, -2e5, 5e5])
    assert not caplog.text


@pytest.mark.parametrize("without", [(), ("azimuth",), ("rotor_speed",)])
@pytest.mark.parametrize("sensors", [(1, 1, 1), (1, np.nan, 1)])
def test_reversed_blades_are_refused(tmp_path, without, sensors):
    with pytest.raises(InputError, match=r"columns\.moment_ip: the blades' order is reversed"):
        checked(tmp_path, without=without, moment_ip=lambda values: swapped(values) * sensors)


def test_shear_tells_the_order_out_of_plane(tmp_path):
    columns = read_output(DATA / "nrel5mw_u14.out")
    sheared = 6e6 + 5e5 * np.cos(columns["azimuth"][:, None] + 2 * np.pi / 3 * np.arange(3))
    checked(tmp_path, without=["moment_ip"], moment_oop=lambda _: sheared)
    with pytest.raises(InputError, match=r"columns\.moment_oop: the blades' order is reversed"):
        checked(tmp_path, without=["moment_ip"], moment_oop=lambda _: swapped(sheared))


def test_an_azimuth_that_falls_is_refused(tmp_path):
    with pytest.raises(InputError, match=r"columns\.azimuth: it falls"):
        checked(tmp_path, azimuth=lambda values: 2 * np.pi - values)


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"moment_ip": lambda values: values * [1, -1, 1]}, "Check the names and signs"),
        ({"moment_ip": lambda values: np.roll(values, 1, axis=1)}, "with blade 1 up"),
        ({"azimuth": lambda values: (values + np.pi / 2) % (2 * np.pi)}, "with blade 1 up"),
        ({"moment_oop": lambda values: values / 3}, "the root moments one of"),
        ({"moment_oop": lambda values: values * 1000}, "no wind gives its rotor such root moments"),
        ({"power": lambda values: values / 1000}, DISAGREE),
        ({"turbine": "nrel2p8"}, "gravity's swing in plane"),
        ({"turbine": "nrel2p8", "without": ["moment_ip"]}, "the rated one is"),
        ({"turbine": "iea15mw"}, DISAGREE),
    ],
)
def test_what_does_not_fit_the_deck_gets_a_warning(tmp_path, caplog, changes, said):
    checked(tmp_path, **changes)
    assert said in caplog.text


def test_each_recording_fits_its_own_deck_and_no_other(tmp_path, reference, caplog):
    for file in sorted(reference.glob("*.outb")):
        for turbine in ("nrel5mw", "nrel2p8", "iea15mw"):
            caplog.clear()
            assemble({"turbine": turbine, "plant": {"type": "replay", "file": file}}, tmp_path)
            assert (DISAGREE in caplog.text) != file.name.startswith(turbine), (file.name, turbine)


def dtu(measured, tmp_path, order, gauges=("moment_flap", "moment_edge")):
    columns = {name: [f"{head}_{blade}" for blade in order] for name, head in zip(gauges, ("MBX", "MBY"), strict=True)}
    columns |= {"pitch": [f"Pitch_{blade}" for blade in order], "rotor_speed": "Rot_cor"}
    columns["azimuth"] = {"column": "azi", "unit": "deg"}
    plant = {"type": "replay", "file": measured / "dtu" / "RisoePitot_20090518_0700.csv", "columns": columns}
    plant["corrections"] = {"balance_gains": True, "azimuth_offset_deg": "auto"}
    return assemble({"turbine": "nrel2p8", "plant": plant}, tmp_path).plant.findings


@pytest.mark.parametrize("gauges", [("moment_flap", "moment_edge"), ("moment_oop", "moment_ip")])
def test_the_dtu_log(measured, tmp_path, caplog, gauges):
    with pytest.raises(InputError, match="order is reversed"):
        dtu(measured, tmp_path, "ABC", gauges)
    found = dtu(measured, tmp_path, "ACB", gauges)
    assert np.degrees(found["azimuth_offset"]) == pytest.approx(175, abs=1.5)
    assert [found[f"gain_{gauges[0]}_{blade}"] for blade in (1, 2, 3)] == pytest.approx([1, 1, 1], abs=0.04)
    assert [found[f"zero_{gauges[0]}_{blade}"] for blade in (1, 2, 3)] == pytest.approx(
        [8.8e5, -8.3e5, -5e4], abs=1.5e5
    )
    assert "the power needs a wind of" in caplog.text


@pytest.mark.parametrize(
    ("channel", "factor", "said"),
    [
        ("moment_oop", -1, "moment of blades 1, 2 and 3 is negative, so its sign is likely reversed"),
        ("moment_oop", [1, -1, 1], "moment of blade 2 is negative"),
        ("moment_oop", [-1, np.nan, np.nan], "moment of blade 1 is negative"),
        (
            "moment_oop",
            [1, 1, 1e-3],
            "blade 3 is 0.001 times the size that it should have, so its unit is likely wrong",
        ),
        ("moment_oop", 1e-3, "kN m taken for N m"),
        ("moment_oop", [1e3, 1, 1], "blade 1 is 1e+03 times"),
        ("moment_ip", [1, 1e-3, 1], "in-plane moment of blade 2 does not fit the blade's weight"),
        ("power", 1e-3, "so its unit is likely wrong"),
        ("power", -1, "power is negative"),
        ("pitch", -1, "pitch is far below fine pitch"),
        ("rotor_speed", -1, "rotor_speed is negative"),
    ],
)
def test_a_wrong_sign_or_unit_is_named(tmp_path, caplog, channel, factor, said):
    checked(tmp_path, **{channel: lambda values: values * factor})
    assert said in caplog.text
    assert caplog.text.count("`scale: -1` reverses a sign") == 1
