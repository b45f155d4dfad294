"""CSV and Parquet logs: the same numbers however they were saved, or a message."""

import random
import re
from datetime import UTC, datetime

import numpy as np
import pandas as pd
import pytest
from helpers import DATA, assemble, simulate

from simfw.errors import InputError
from simfw.plants.replay.logs.log import read_log
from simfw.plants.replay.logs.settings import Column

CLEAN = """time,Azimuth [deg],Speed [rpm],Torque [kNm],Temp [°C]
2024-03-14 13:00:00.0,0,12,5123.25,15
2024-03-14 13:00:00.5,36,12.125,-1234.5,15
2024-03-14 13:00:01.0,72,15,,-0.25
2024-03-14 13:00:01.5,108,7.5,987,15
"""
START = datetime(2024, 3, 14, 13, tzinfo=UTC).timestamp()
MAP = {"rotor_speed": "Speed", "generator_torque": "Torque", "temperature": "Temp"}
GERMAN = CLEAN.replace(",", ";").replace(".", ",")
BODY = CLEAN.partition("\n")[2]


def read(tmp_path, content, name="log.csv", **columns):
    if content is not None:
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return read_log(tmp_path / name, {key: Column.model_validate(c) for key, c in (MAP | columns).items()}, 3, 1.27)


def check(time, channels, start=START):
    assert time - start == pytest.approx([0, 0.5, 1, 1.5], abs=1e-6)
    assert channels["azimuth"] == pytest.approx(np.pi * np.array([0, 0.2, 0.4, 0.6]))
    assert channels["rotor_speed"] == pytest.approx(np.array([12, 12.125, 15, 7.5]) * 2 * np.pi / 60)
    assert channels["generator_torque"] == pytest.approx([5123250, -1234500, np.nan, 987000], nan_ok=True)
    assert channels["air_density"] == pytest.approx([1.225, 1.225, 1.2935, 1.225], abs=1e-4)  # 15 °C is the ISA's


def dated(date):
    return CLEAN.replace("2024-03-14", date)


SAME = {
    "clean": CLEAN,
    "byte-order mark and CRLF": CLEAN.replace("\n", "\r\n").encode("utf-8-sig"),
    "UTF-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "German Excel": GERMAN.replace("2024-03-14", "14.03.2024").encode("cp1252"),
    "German thousands": GERMAN.replace("5123", "5.123").replace("1234", "1.234"),
    "French thousands": GERMAN.replace("5123", "5\N{NARROW NO-BREAK SPACE}123"),
    "quoted thousands": CLEAN.replace("5123.25", '"5,123.25"'),
    "title and empty rows": "Turbine 7, exported by the operator\n\n" + CLEAN.replace("15\n", "15\n,,,,\n", 1) + "\n",
    "a logger's four rows": "TOA5,site,CR1000,1,v2,program,5,table\ntime,Azimuth,Speed,Torque,Temp\n"
    f"TS,°,1/min,kN·m,degC\n,Smp,Smp,Smp,Smp\n{BODY}",
    "names behind a hash": f"# exported, by the operator\n# {CLEAN}",
    "units as netCDF spells them": CLEAN.replace("[kNm]", "[kN_m]").replace("[rpm]", "[min-1]"),
    "a comment and the names again": CLEAN.replace("15\n", f"15\n# restart\n{CLEAN.splitlines()[0]}\n", 1),
    "a closing line": f"{CLEAN}End of file\n",
    "dashes for units": CLEAN.replace("\n", "\n-,-,-,-,-\n", 1),
    "no reading as -9999": CLEAN.replace(",,", ",-9999,"),
    "no reading as a word": CLEAN.replace(",,", ",#N/A,"),
    "day first": dated("14/03/2024"),
    "month first": dated("3/14/2024"),
    "month's name": dated("14 Mar 2024"),
    "twelve hours": re.sub(r"13(:\S+?),", r"1\1 PM,", dated("3/14/2024")),
    "zone": re.sub(r" 13(:\S+?),", r"T15\1+02:00,", CLEAN),
    "whole seconds without a fraction": dated("14.03.2024").replace(".0,", ","),
    "date and time apart": "date," + CLEAN.replace("-14 ", "-14,"),
    "seconds since 1970": re.sub(r"2024-03-14 13:00:0", str(int(START))[:-1], CLEAN),
    "newest first": "\n".join([CLEAN.splitlines()[0], *BODY.splitlines()[::-1]]),
}


@pytest.mark.parametrize("spelling", SAME)
def test_every_spelling_gives_the_same_numbers(tmp_path, spelling):
    check(*read(tmp_path, SAME[spelling]))


@pytest.mark.parametrize("indexed", [False, True])
def test_parquet_gives_them_too(tmp_path, indexed):
    pytest.importorskip("pyarrow")
    (tmp_path / "log.csv").write_text(CLEAN, encoding="utf-8")
    frame = pd.read_csv(tmp_path / "log.csv", parse_dates=["time"])
    (frame.set_index("time") if indexed else frame).to_parquet(tmp_path / "log.parquet")
    check(*read(tmp_path, None, "log.parquet"))


def test_an_ambiguous_date_needs_a_format(tmp_path):
    with pytest.raises(InputError, match=r"log\.csv:2: the date in '03/04/2024.*ambiguous.*%d/%m/%Y"):
        read(tmp_path, dated("03/04/2024"))
    found = read(tmp_path, dated("03/04/2024"), time={"column": "time", "format": "%d/%m/%Y %H:%M:%S.%f"})
    check(*found, start=datetime(2024, 4, 3, 13, tzinfo=UTC).timestamp())


@pytest.mark.parametrize("stamp", ["01/02/2020 10:00:0", "Mon 01/06/2020 10:00:0", "14/03/24 10:00:0", "10:0"])
def test_no_other_doubtful_time_is_guessed(tmp_path, stamp):
    with pytest.raises(InputError, match=r"log\.csv:2: .*`format`"):
        read_lines(tmp_path, ["time,power", *(f"{stamp}{i},1" for i in range(3))])


@pytest.mark.parametrize("seed", range(60))
def test_a_log_in_any_common_layout_gives_its_numbers(tmp_path, seed):
    pick = random.Random(seed).choice
    separator, mark = pick([",.", ";.", ";,", "\t.", "\t,", "|.", "|,", " ."])
    dates = ["%Y-%m-%dT", "%Y/%m/%d ", "%d.%m.%Y ", "%d/%m/%Y ", "%m/%d/%Y ", "%d-%b-%Y ", ""]
    date, clock = pick(dates[:1] if separator == " " else dates), pick(["%H:%M:%S", "%H:%M:%S.%f", "%I:%M:%S %p"])
    form = date + ("%H:%M:%S" if "T" in date else clock)
    stamps = pd.date_range(f"2024-03-14 {pick([0, 1, 11, 12, 13, 23])}:59:58", periods=pick([3, 400]), freq="s")
    power = np.random.default_rng(seed).normal(0, 2000, len(stamps)).round(2)
    heads = pick([[["time", "power[kW]"]], [["time", "power"], ["-", "kW"]]])
    rows = [
        [stamp, f"{value:.2f}".replace(".", mark)] for stamp, value in zip(stamps.strftime(form), power, strict=True)
    ]
    title = pick([[], ["Müller's turbine 7; 20 °C, March"], ["# 10 Hz, 2024", ""]])
    text = pick(["\n", "\r\n"]).join([*title, *map(separator.join, heads + rows), ""])
    (tmp_path / "log.csv").write_bytes(text.encode(pick(["utf-8", "utf-8-sig", "utf-16", "cp1252"])))
    time, channels = read_log(tmp_path / "log.csv", {}, 3, 1.27)
    np.testing.assert_allclose(channels["power"], 1e3 * power)
    np.testing.assert_array_equal(time - time[0], np.arange(len(stamps)))
    assert (time[0] - stamps[0].timestamp()) % (1e99 if date else 86400) == 0


def test_a_log_of_semicolons_and_three_decimals_needs_no_key(tmp_path):
    _, channels = read_lines(tmp_path, ["time;power [kW]", "0;7,680", "1;250,917"])
    np.testing.assert_allclose(channels["power"], [7680, 250917])


def test_a_fraction_or_thousands_in_a_log_or_its_mast_is_settled_by_a_key(tmp_path):
    (tmp_path / "log.csv").write_text("time;power [kW];cup [m/s]\n" + "".join(f"{i};1.234;8,125\n" for i in range(9)))
    case = replay(tmp_path / "log.csv", sensors={"rate": 1})
    with pytest.raises(InputError, match=r"log\.csv:2: '1\.234' in power is ambiguous.*`decimal`"):
        assemble(case, tmp_path)
    case["plant"] |= {"decimal": ",", "mast": {"speed": "cup", "heights": [90]}}
    run = assemble(case, tmp_path).execute()
    np.testing.assert_allclose(run.measurements["power"], 1.234e6)
    np.testing.assert_allclose(run.truth["wind_rotor"], 8.125)


def test_a_spreadsheets_days_need_their_unit(tmp_path):
    serial = re.sub(r"2024.*?:00:(.*?),", lambda m: f"{45365 + 13 / 24 + float(m[1]) / 86400:.10f},", CLEAN)
    with pytest.raises(InputError, match="spreadsheet's days"):
        read(tmp_path, serial)
    check(*read(tmp_path, serial, time={"column": "time", "unit": "d"}))


@pytest.mark.parametrize(
    ("content", "columns", "message"),
    [
        (CLEAN.replace("987", "broken"), {}, r"log\.csv:5: 'broken' in Torque is not a number"),
        (GERMAN.replace("987", "9.87"), {}, r"log\.csv:5: '9.87' in Torque is not a number"),
        ("time\tSpeed [rpm]\tTorque [Nm]\tTemp [K]\n0\t9\t1,234\t280\n1\t9\t2,345\t280\n", {}, "'1,234' .* ambiguous"),
        (CLEAN.replace("12.125", "12,125").replace(",12,", ",12,0,"), {}, "more cells than there are column names"),
        (CLEAN.replace("00:01.5", "00:00.2"), {}, r"log\.csv:5: the time goes backwards"),
        (CLEAN.replace(":00.5", ":00.0"), {}, "many rows share a time"),
        (CLEAN + "Total,1,2,3,4\n", {}, r"log\.csv:6: 'Total' cannot be read as a time"),
        (CLEAN.replace(" [kNm]", ""), {}, "states no unit for 'Torque'"),
        (CLEAN.replace("[kNm]", "[kW]"), {}, "the unit 'kW' does not fit"),
        (CLEAN.replace("[°C]", "[K]"), {}, "not plausible in K"),
        (CLEAN.replace("[rpm]", "[rad/s]"), {}, "not plausible in rad/s"),
        (CLEAN.replace(" [deg]", "").replace(",72,", ",355,").replace(",108,", ",31,"), {}, "not plausible in rad"),
        (CLEAN, {"nacelle_yaw": "Azimuth"}, "which way does 'Azimuth' count"),
        (CLEAN, {"rotor_speed": "Sped"}, "no column 'Sped'"),
        (CLEAN, {"rotorspeed": "Speed"}, "Did you mean 'rotor_speed'"),
        (CLEAN, {"moment_oop": ["Torque", None]}, "a column per blade"),
        (CLEAN.splitlines()[0], {}, "no row of column names above rows of numbers"),
    ],
    ids=lambda value: value if isinstance(value, str) and "\n" not in value else "",
)
def test_what_could_be_misread_is_refused(tmp_path, content, columns, message):
    with pytest.raises(InputError, match=message):
        read(tmp_path, content, **columns)


def replay(file, **changes):
    return {"turbine": "nrel5mw", "plant": {"type": "replay", "file": file}, "settle": 0} | changes


def test_uneven_samples_are_interpolated_and_gaps_stay_empty(tmp_path):
    time = np.arange(200) / 10 + np.random.default_rng(1).uniform(-0.03, 0.03, 200) * (np.arange(200) > 0)
    time = time[(time < 8) | (time > 12)]
    columns = {"time": time, "azimuth": (1.2 * time) % (2 * np.pi), "power": 1e6 + 1e3 * time}
    pd.DataFrame(columns).to_csv(tmp_path / "log.csv", index=False)
    run = simulate(replay(tmp_path / "log.csv"))
    gap, whole = (run.time > 8.05) & (run.time < 11.95), (run.time < 7.85) | (run.time > 12.15)
    assert np.isnan(run.measurements["power"][gap]).all()
    assert run.measurements["power"][whole] == pytest.approx(1e6 + 1e3 * run.time[whole], abs=0.2)
    assert np.exp(1j * run.measurements["azimuth"][whole]) == pytest.approx(np.exp(1.2j * run.time[whole]), abs=2e-4)


def test_a_recording_saved_as_csv_gives_the_same_estimates(tmp_path, excerpt_box):
    lines = (DATA / "nrel5mw_u14.out").read_text().splitlines()
    text = "\n".join(";".join(line.split()).replace(".", ",") for line in lines)
    (tmp_path / "log.csv").write_text(text)
    keys = {"estimators": ["cone"], "inflow": {"file": excerpt_box}}
    ours, theirs = (simulate(replay(file, **keys)) for file in (tmp_path / "log.csv", DATA / "nrel5mw_u14.out"))
    np.testing.assert_allclose(ours.estimates["cone"]["wind_rotor"], theirs.estimates["cone"]["wind_rotor"], rtol=1e-6)
    np.testing.assert_allclose(ours.truth["wind_rotor"], theirs.truth["wind_rotor"], rtol=1e-6)


def test_a_channel_that_the_log_lacks_is_named(tmp_path):
    (tmp_path / "log.csv").write_text("time,power\n" + "".join(f"{i / 10},1\n" for i in range(30)))
    with pytest.raises(InputError, match=r"Name that in `plant\.columns\."):
        assemble(replay(tmp_path / "log.csv", estimators=["cone"]), tmp_path)


def long_log(rows=1000):
    return ["time,Status,power [kW],thrust [kN]", *(f"{row},ok,{row + 0.5},7" for row in range(rows))]


def read_lines(tmp_path, lines, end="\n", **columns):
    (tmp_path / "log.csv").write_bytes(("\n".join(lines) + end).encode())
    return read_log(tmp_path / "log.csv", {key: Column.model_validate(c) for key, c in columns.items()}, 3, 1.27)


@pytest.mark.parametrize("row", [0, 1, 700, 999])
@pytest.mark.parametrize("status", ['"Running\nsecond line"', '"a, b\n\n3,4"', '5" pipe', "Fault #3"])
def test_no_row_is_lost_to_its_text(tmp_path, row, status):
    lines = long_log()
    lines[row + 1] = lines[row + 1].replace("ok", status)
    time, channels = read_lines(tmp_path, lines)
    np.testing.assert_array_equal([time, channels["power"]], [np.arange(1000), np.arange(1000) * 1e3 + 500])


@pytest.mark.parametrize(("row", "closed"), [(0, None), (700, None), (999, None), (700, 705)])
def test_a_stray_quotation_mark_is_refused_and_swallows_no_rows(tmp_path, row, closed):
    lines = long_log()
    lines[row + 1] = lines[row + 1].replace("ok", '"stray')
    if closed:
        lines[closed] = lines[closed].replace("ok", 'pipe of 5"')
    with pytest.raises(InputError, match=rf"log\.csv:{row + 2}: a quotation mark is not closed"):
        read_lines(tmp_path, lines)


def test_a_bad_cells_line_counts_the_breaks_in_quoted_cells(tmp_path):
    lines = long_log()
    lines[1], lines[500] = '0,"two\nlines",0.5,7', "499,ok,broken,7"
    with pytest.raises(InputError, match=r"log\.csv:502: 'broken'"):
        read_lines(tmp_path, lines)


def test_a_shifted_row_is_refused_however_far_down(tmp_path):
    lines = long_log()
    lines[900] = "899,ok,899,5,7"
    with pytest.raises(InputError, match=r"log\.csv:901: this row has more cells"):
        read_lines(tmp_path, lines)


def test_a_row_that_was_cut_off_is_left_out_with_a_warning(tmp_path, caplog):
    time, _ = read_lines(tmp_path, [*long_log(), "1000,ok,10"], end="")
    assert time[-1] == 999
    assert "log.csv:1002: the last row is cut off" in caplog.text


def test_a_time_whose_name_ends_in_its_unit(tmp_path):
    time, _ = read_lines(tmp_path, ["time_ms,power", "0,1", "100,1"], time="time_ms")
    assert time == pytest.approx([0, 0.1])


@pytest.mark.parametrize("name", ["pitch [deg]", "BldPitch1 [deg]"])
def test_one_pitch_serves_every_blade(tmp_path, name):
    _, channels = read_lines(tmp_path, [f"time,{name}", "0,18", "1,18"])
    np.testing.assert_allclose(channels["pitch"], np.full((2, 3), np.pi / 10))


def read_unmapped(tmp_path, content):
    (tmp_path / "log.csv").write_text(content)
    return read_log(tmp_path / "log.csv", {}, 3, 1.27)


@pytest.mark.parametrize(("name", "degrees"), [("nacelle_yaw", 270), ("vane", 12)])
def test_a_heading_in_degrees_does_not_pass_for_radians(tmp_path, name, degrees):
    with pytest.raises(InputError, match="not plausible in rad"):
        read_unmapped(tmp_path, f"time,{name}\n0,{degrees}\n1,{degrees}\n")


def test_a_unit_in_a_comment_gets_a_word(tmp_path, caplog):
    read_unmapped(tmp_path, "# power in kW\ntime,power\n0,1500\n1,1600\n")
    assert "speaks of kW, but 'power' states no unit" in caplog.text


def test_milli_does_not_pass_for_mega(tmp_path):
    with pytest.raises(InputError, match="'mNm' does not fit"):
        read_unmapped(tmp_path, "time,generator_torque [mNm]\n0,15\n1,16\n")
