"""A log's columns by number, and with a scale and an offset."""

import numpy as np
import pytest
from helpers import DATA, assemble

import simfw
from simfw.case.section import validate
from simfw.errors import InputError
from simfw.plants.replay.logs.log import read_log
from simfw.plants.replay.logs.settings import Column
from simfw.plants.replay.recordings import read_output, to_channels

ROWS = "0.0 10 1 2 3\n0.1 11 4 -999 6\n0.2 12 7 8 9\n"
SPEED = {"column": 2, "unit": "rpm"}


def read(tmp_path, text, **columns):
    (tmp_path / "log.csv").write_text(text)
    return read_log(
        tmp_path / "log.csv", {key: validate(Column, item, tmp_path) for key, item in columns.items()}, 3, 1.3
    )


@pytest.mark.parametrize("separator", [" ", ",", ";", "\t"])
@pytest.mark.parametrize("above", ["", "# Logged_at_the_site\n"])
def test_a_file_without_names_takes_numbers(tmp_path, separator, above):
    gauges = {"column": [5, None, 3], "unit": "kNm"}
    time, found = read(tmp_path, above + ROWS.replace(" ", separator), time=1, rotor_speed=SPEED, moment_oop=gauges)
    assert time.tolist() == [0, 0.1, 0.2]
    np.testing.assert_allclose(found["rotor_speed"], np.array([10, 11, 12]) * np.pi / 30)
    np.testing.assert_array_equal(found["moment_oop"], [[3e3, np.nan, 1e3], [6e3, np.nan, 4e3], [9e3, np.nan, 7e3]])


def test_a_number_also_finds_a_named_column_and_its_unit(tmp_path):
    _, found = read(tmp_path, "time,x [kW],x [rpm]\n0,1,10\n1,2,11\n", power={"column": 2})
    assert found["power"].tolist() == [1e3, 2e3]


@pytest.mark.parametrize("seed", range(5))
def test_scale_and_offset_give_the_value_in_the_unit_and_leave_a_missing_reading_missing(tmp_path, seed):
    scale, offset = np.random.default_rng(seed).normal(size=(2, 3))
    gauges = {"column": [3, 4, 5], "unit": "kNm", "scale": scale.tolist(), "offset": offset.tolist()}
    clock, warmth = {"column": 2, "scale": 0.5, "offset": -5}, {"column": 2, "unit": "degC", "scale": 2, "offset": -5}
    time, found = read(tmp_path, ROWS, time=clock, moment_oop=gauges, temperature=warmth)
    assert time.tolist() == [0, 0.5, 1]
    np.testing.assert_allclose(found["moment_oop"], 1e3 * (scale * [[1, 2, 3], [4, np.nan, 6], [7, 8, 9]] + offset))
    assert found["air_density"][0] == pytest.approx(1.225, abs=1e-3)  # the standard atmosphere's, at 15 degrees


def test_timestamps_take_an_offset_in_seconds(tmp_path):
    text = "time,power\n1970-01-01 01:00:00,1\n1970-01-01 01:00:01,2\n"
    assert read(tmp_path, text, time={"column": "time", "offset": -3600})[0].tolist() == [0, 1]
    with pytest.raises(InputError, match="timestamps take no `scale`"):
        read(tmp_path, text, time={"column": "time", "scale": 2})


@pytest.mark.parametrize(
    ("text", "columns", "said"),
    [
        (ROWS, {}, "by their numbers"),
        (ROWS, {"rotor_speed": SPEED}, "name or number in `columns.time`"),
        (ROWS, {"time": 1, "power": 6}, "no column 6. Give a number from 1 to 5"),
        (ROWS, {"time": 1, "power": {"column": 6}}, "no column 6"),
        (ROWS, {"time": 1, "power": 3}, "states no unit"),
        (ROWS, {"time": 1, "pitch": 0}, r"\{constant: 0\}"),
        (ROWS, {"time": 1, "power": {"column": 0}}, "count from 1"),
        (ROWS, {"time": 1, "power": {"column": 3, "unit": "W", "scale": 0}}, "a scale of 0"),
        (ROWS, {"time": 1, "moment_oop": {"column": [3, 4, 5], "scale": [1, -1]}}, "each of the 3 columns"),
        (ROWS, {"time": 1, "air_density": {"constant": 1.2, "scale": 2}}, "a constant is no reading"),
        ("time,azimuth [deg]\n0,0\n1,9\n", {"pitch": 2}, r"\{column: 2\} .* \{constant: 2\}"),
        ("O.0 lO l Z B\n" + ROWS, {"time": 1}, "log.csv:1"),
        ("time,power\nO.0,B.0\n1,9\n2,9\n", {}, "log.csv:2"),
        ("time,power\n1,9\n2,9\nB.0,B.0\n", {}, "log.csv:4"),
    ],
)
def test_what_cannot_be_read_is_refused(tmp_path, text, columns, said):
    with pytest.raises(InputError, match=said):
        read(tmp_path, text, **columns)


def test_a_flap_moment_that_is_negative_downwind_is_named_and_mended(tmp_path, caplog):
    output = read_output(DATA / "nrel5mw_u14.out")
    true = to_channels(output, 3)
    cos, sin = np.cos(true["pitch"]), np.sin(true["pitch"])
    flap, edge = cos * true["moment_oop"] + sin * true["moment_ip"], cos * true["moment_ip"] - sin * true["moment_oop"]
    table = [output["time"], true["azimuth"], true["rotor_speed"], true["pitch"][:, 0], -flap, edge]
    np.savetxt(tmp_path / "log.txt", np.column_stack(table))

    def replayed(scale):
        units = {"azimuth": "rad", "rotor_speed": "rad/s", "pitch": "rad"}
        columns = {name: {"column": i + 2, "unit": unit} for i, (name, unit) in enumerate(units.items())}
        columns["moment_flap"] = {"column": [5, 6, 7], "unit": "Nm", "scale": scale}
        columns["moment_edge"] = {"column": [8, 9, 10], "unit": "Nm"}
        plant = {"type": "replay", "file": tmp_path / "log.txt", "columns": columns | {"time": 1}}
        return assemble({"turbine": "nrel5mw", "settle": 0, "plant": plant}, tmp_path).execute().measurements

    np.testing.assert_allclose(replayed(-1)["moment_oop"], true["moment_oop"], rtol=1e-6)
    assert not caplog.text
    reversed_ = replayed(1)
    assert "ours is positive downwind, as is a flapwise one" in caplog.text
    caplog.clear()
    simfw.estimate("bem", reversed_ | {"time": output["time"]}, "nrel5mw")
    assert "blades 1, 2 and 3 is negative" in caplog.text
