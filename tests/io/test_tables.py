"""The one reader of tables: columns by their names, units honoured, and a message where it cannot know."""

import pickle

import numpy as np
import pytest
from helpers import short_case
from winds import at, refusal, wind_of

from simfw import load_case
from simfw.errors import InputError
from simfw.inflow.files.uniform import COLUMNS
from simfw.io.columns import TIME, Quantity, read_quantities
from simfw.io.files import read_text
from simfw.io.units import factor_of
from simfw.turbine.vertical import read_polar


@pytest.fixture
def save(tmp_path):
    def write(content, name="table.csv"):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / name

    return write


def schedule(path, key="speed", **options):
    inflow = {"speed": 9} | {key: {"type": "table", "file": str(path), **options}}
    (variant,) = load_case(short_case(inflow=inflow)).variants
    return getattr(pickle.loads(pickle.dumps(variant.settings.inflow)), key).points()  # as a worker gets it


SAME = {
    "swapped": "speed,time\n9,0\n12.5,30\n",
    "swapped, and only the time is known by name": "cup 3,Time\n9,0\n12.5,30\n",
    "swapped, and known by the units": "Fart [m/s];Varighet [s]\n9;0\n12,5;30\n",
    "more columns": "note,Wind speed,direction,Time\ncalm,9,,0\ngust #2,12.5,270,30\n",
    "an index from pandas": ",time,speed\n0,0,9\n1,30,12.5\n",
    "an empty first column": ",time,speed\n,0,9\n,30,12.5\n",
    "units in brackets": "time [min],speed [km/h]\n0,32.4\n0.5,45\n",
    "units in a row": "time\tspeed\nmin\tkm/h\n0\t32,4\n0,5\t45\n",
    "units alone": "(min) (km/h)\n0 32.4\n0.5 45\n",
    "units end the names": "time_min,speed_kmh\n0,32.4\n0.5,45\n",
    "units after a slash": "t / ms,u / (m/s)\n0,9\n30000,12.5\n",
    "units in words": "Time in minutes;Speed in km/h\n0;32,4\n0,5;45\n",
    "units between spaces": "speed [km/h] time [min]\n32.4 0\n45 0.5\n",
    "names of two words": "wind speed   time\n9   0\n12.5   30\n",
    "names as numpy writes them": "# speed time\n9.0e+00 0.0e+00\n1.25e+01 3.0e+01\n",
    "commented names over commas": "# speed, time [min]\n9,0\n12.5,0.5\n",
    "names parted otherwise than the rows": "speed time\n9,0\n12.5,30\n",
    "a title as wide as the names": "Site A, March\nspeed,time\n9,0\n12.5,30\n",
    "a title of two words": "Wind schedule\n0 9\n30 12.5\n",
    "a title of two words above names": "Wind schedule\nTime (min) Wind speed (km/h)\n0 32.4\n0.5 45\n",
    "a title with a date": "Made 2024-03-01 12:00\n0 9\n30 12.5\n",
    "indented rows": "time\tspeed\n\t0,\t9\n\t30,\t12.5,\n",
    "a title with a number": "Turbine,7\nspeed,time\n9,0\n12.5,30\n",
    "a comment under the names": "speed,time\n# first calm, then not\n9,0\n12.5,30\n",
    "Excel's line for the separator": "sep=;\ntime;speed\n0;9\n30;12,5\n",
    "many comments": "! about\n" * 400 + "0 9\n30 12.5\n",
    "remarks": "0 9 ! calm, 1 2\n30 12.5 # gust\n",
    "tabs that line up": "0\t\t9\n30\t12.5\n",
    "mixed gaps": "0, 9\n30\t12.5\n",
    "a closing line": "time,speed\n0,9\n30,12.5\nEnd of export\n",
    "two files in one": "time,speed\n0,9\ntime,speed\n30,12.5\n",
    "big-endian UTF-16": "\ufeffspeed,time\r\n9,0\r\n12.5,30".encode("utf-16-be"),
}


@pytest.mark.parametrize("form", SAME)
def test_every_form_gives_the_same_schedule(save, form):
    np.testing.assert_allclose(schedule(save(SAME[form])), [[0, 30], [9, 12.5]])


def test_the_wind_follows_a_table_with_its_own_order_and_units(save):
    table = {"type": "table", "file": str(save("speed [km/h],time [min]\n30,0\n45,0.5\n"))}
    np.testing.assert_allclose(
        at(wind_of({"speed": table}, duration=30), [0, 15, 30])[:, 0], [8.333, 10.417, 12.5], 1e-3
    )


@pytest.mark.parametrize(
    ("key", "values"),
    [("speed", [5.14444, 10.28889]), ("direction_deg", [0, 28.64789]), ("air_density", [1.2, 1.1])],
)
def test_one_file_serves_several_keys(save, key, values):
    path = save("time,direction [rad],rho [kg m-3],speed [knots]\n0,0,1.2,10\n5,0.5,1.1,20\n")
    np.testing.assert_allclose(schedule(path, key), [[0, 5], values], rtol=1e-5)


def test_a_column_can_be_named(save):
    path = save("time,cup 1,cup 2 [km/h]\n0,1,36\n5,2,18\n")
    np.testing.assert_allclose(schedule(path, column="cup 2"), [[0, 5], [10, 5]])
    with pytest.raises(InputError, match="has no column 'cup 3'"):
        schedule(path, column="cup 3")


def test_names_that_are_not_known_go_by_their_order_with_a_warning(save, caplog):
    assert schedule(save("aika,tuuli\n0,8\n5,9\n")) == ([0, 5], [8, 9])
    assert "'aika' as time, 'tuuli' as speed" in caplog.text


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("Wind speed, site A\n0,8\n1.2,9\n", "for a title"),
        ("Wind speed (m/s); site A\n0;8\n1,2;9\n", "for a title"),
        ("# Wind speed, site A\n0 8\n1.2 9\n", "for a title"),
        ("Wind speed time series\n0 8\n1.2 9\n", "for a title"),
        ("time,speed (hub)\n0,8\n1.2,9\n", "'hub' is no unit, so speed is read in m/s"),
        ("time (10 min mean),speed [90 m]\n0,8\n1.2,9\n", "time is read in s"),
        ("time,speed (km/h at hub)\n0,28.8\n1.2,32.4\n", "read in km/h"),
        ("time,speed_kmh (hub)\n0,28.8\n1.2,32.4\n", "read in kmh"),
    ],
)
def test_what_leaves_some_doubt_is_read_with_a_warning(save, caplog, text, said):
    np.testing.assert_allclose(schedule(save(text)), [[0, 1.2], [8, 9]])
    assert said in caplog.text


@pytest.mark.parametrize(
    ("row", "with_comma", "with_point"),
    [("1.234;9", 1234, 1.234), ("1,234\t9", 1.234, 1234), ('"1,234",9', 1.234, 1234)],
)
def test_a_fraction_or_thousands_is_settled_by_a_key(save, row, with_comma, with_point):
    path = save(f"time{row[-2]}speed\n0{row[-2]}8\n{row}\n")
    with pytest.raises(InputError, match=r"table.csv:3: '1[.,]234' in time is ambiguous.*`decimal`"):
        schedule(path)
    assert [schedule(path, decimal=mark)[0][1] for mark in ",."] == [with_comma, with_point]


def test_a_comma_between_semicolons_is_a_decimal_mark_unless_the_key_says_otherwise(save):
    path = save("time;speed\n0;8\n1,234;9\n")
    assert [schedule(path, **key)[0][1] for key in ({}, {"decimal": "."})] == [1.234, 1234]


@pytest.mark.parametrize("gap", ";\t")
def test_two_commas_stand_between_thousands_though_no_number_shows_the_decimal_mark(save, gap):
    assert schedule(save(f"time{gap}speed\n0{gap}8\n1,234,567{gap}9\n"))[0][1] == 1234567


def test_a_number_that_contradicts_the_given_mark_is_refused(save):
    with pytest.raises(InputError, match=r"table.csv:2: '8\.5' in speed is not a number"):
        schedule(save("time;speed\n0;8.5\n5;9\n"), decimal=",")


def test_an_edited_file_is_read_again(save):
    assert [schedule(save(f"0 {speed}\n"))[1] for speed in (8, 10.5)] == [[8], [10.5]]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("time,cup 1,cup 2\n0,8,9\n", "which column is speed"),
        ("time,speed,speed\n0,8,9\n", "which column is speed"),
        ("Wind speed, run time\n8,0\n9,5\n", "cannot be matched"),
        ("Wind speed, test length\n8,10\n9,50\n", "which column is time"),
        ("Wind speed (km/h), site A\n0,8\n5,9\n", "cannot be matched"),
        ("time,speed (cm/s)\n0,4\n", "the unit 'cm/s' does not fit speed"),
        ("time,speed (deg)\n0,4\n", "the unit 'deg' does not fit speed"),
        ("0,8,9\n", "expected 2 numbers in a row, not 3"),
        ("0,,8\n5,9,\n", "expected 2 numbers"),
        ("time,direction\n0,8\n", "holds 'direction', not speed"),
        ("time,speed [Bft]\n0,4\n", "the unit 'Bft' does not fit speed"),
        ("time,speed\nfortnights,m/s\n0,4\n", "the unit 'fortnights' does not fit time"),
        ("wind speed time\n8 0\n10 20\n", "cannot be matched"),
        ("the time (min) and the speed\n0 8\n1 9\n", "cannot be matched"),
        ('time,speed\n0,8\n"1,200",9\n', ":3: '1,200' in time is ambiguous"),
        ("time,speed\n0,8,5\n5,9,5\n", "more cells than there are column names"),
        ("#DIV/0!,8\n5,9\n10,9\n", ":1: expected 2 numbers"),
        ("0,eight\n5,9\n10,9\n", ":1: expected 2 numbers"),
        ("0\n5,9\n10,9\n", ":1: expected 2 numbers"),
        ("0,8\n5,9\nten,9\n", ":3: expected 2 numbers"),
        ("0,8\npause\n5,9\n", ":2: expected 2 numbers"),
        ("0,8\n5,1e999\n", ":2: expected 2 numbers"),
        ("time,speed\n00:00,8\n00:10,9\n", ":2: expected 2 numbers"),
        ("0,8\n5,9\n5,10\n", "do not after 5 s"),
    ],
)
def test_what_could_be_misread_is_refused_with_its_key(save, text, said):
    message = refusal(inflow={"speed": {"type": "table", "file": str(save(text))}})
    assert "inflow.speed.file" in message
    assert said in message


@pytest.mark.parametrize(
    "text",
    [
        "-180 0 0.02\n0 0.5 0.01\n180 0 0.02\n",
        "Lift, drag, NACA 0021\n-180,0,0.02\n0,0.5,0.01\n180,0,0.02\n",
        "Alpha,Cd,Cl\n-180,0.02,0\n0,0.01,0.5\n180,0.02,0\n",
        "Re;CL;CD;CDp;Cm;AoA [°]\n1;0;0,02;0;0;-180\n1;0,5;0,01;0;0;0\n1;0;0,02;0;0;180\n",
        "! Alpha Cl Cd Cm\n! (rad) (-) (-) (-)\n-3.1415927 0 0.02 0\n0 0.5 0.01 0\n3.1415927 0 0.02 0\n",
        " alpha    CL     CD\n ------ ------ ------\n-180 0 0.02\n0 0.5 0.01\n180 0 0.02\n",
    ],
)
def test_a_polars_columns_go_by_their_names(save, text):
    polar = read_polar(save(text))
    np.testing.assert_allclose(
        [polar.angle, polar.lift, polar.drag], [[-np.pi, 0, np.pi], [0, 0.5, 0], [0.02, 0.01, 0.02]]
    )


@pytest.mark.parametrize(
    "text",
    [
        "! Time Wind Wind Vert. Horiz. Vert. LinV Gust\n! Speed Dir Speed Shear Shear Shear Speed\n"
        "60 10 5 0 0 0.2 0 1\n",
        "!Time\tWind\tWind\tVert.\tHoriz.\tVert.\tLinV\tGust\n!\tSpeed\tDir\tSpeed\tShear\tShear\tShear\tSpeed\n"
        "60\t10\t5\t0\t0\t0.2\t0\t1\n",
        "! Time HorSpd WndDir VerSpd HorShr VerShr LnVShr GstSpd\n! (sec) (m/s) (deg) (m/s) (-) (-) (-) (m/s)\n"
        "60 10 5 0 0 0.2 0 1\n",
        "! Time Wind Dir Vert Horiz Vert LinV Gust\n! (min) (km/h) (deg) (m/s) (-) (-) (-) (m/s)\n1 36 5 0 0 0.2 0 1\n",
        "time,direction,speed,gust,vertical_speed,horizontal_shear,exponent,linear_shear\n60,5,10,1,0,0,0.2,0\n",
        "60, 10, 5\t0 0 0.2  0 1\n",
    ],
)
def test_a_uniform_file_with_the_headings_that_people_give_it(save, text, caplog):
    found = read_quantities(save(text), COLUMNS, standard_order=True)
    np.testing.assert_allclose(found[:, 0], [60, 10, 5, 0, 0, 0.2, 0, 1, 0])
    assert not caplog.text


def test_a_uniform_file_in_another_order_must_name_every_column(save):
    assert "which column is" in refusal(inflow={"file": str(save("time,direction,speed,a,b,c,d,e\n0,5,9,0,0,0,0,0\n"))})


@pytest.mark.parametrize(
    ("written", "wanted", "factor"),
    [
        *[(unit, "N m", 1) for unit in ("N_m", "N*m", "N.m", "N m", "N\N{DOT OPERATOR}m")],
        *[(unit, "m/s", 1) for unit in ("m_s-1", "m s^-1", "ms-1", "m·s⁻¹", "m/sec", "meters/second", "m s**-1")],
        *[(unit, "m/s2", 1) for unit in ("m_s-2", "m/sec^2", "m/s²")],
        ("kg_m-3", "kg/m3", 1),
        ("min-1", "rad/s", np.pi / 30),
        ("km h-1", "m/s", 1 / 3.6),
        ("m s-2", "m/s", None),
        ("kN", "N m", None),
    ],
)
def test_spellings_of_units(written, wanted, factor):
    assert factor_of(written, wanted) == pytest.approx(factor)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_short_texts_with_symbols_are_read_in_their_encoding(save, encoding):
    random = np.random.default_rng(0)
    words = ["time", ";", "\t", "\n", "8,5", "[°]", "°C", "Höhe", "durée", "Øye", "kN·m", "m/s²", "µs", "€", "-----"]
    for length in [1, 2, 3, 5, 10, 400] * 10:
        text = "".join(["# ", *random.choice(words, length), "\n"])
        assert read_text(save(text.encode(encoding))) == text


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16", "cp1252"])
def test_a_long_text_is_read_in_its_encoding_wherever_the_sample_ends(save, encoding):
    for text in (start + "°°°°°°°°\n" * 130_000 for start in ("#", "##")):
        assert read_text(save(text.encode(encoding))) == text


@pytest.mark.parametrize("comment", ["units: min, km/h", "time in minutes", "speed in knots"])
def test_units_in_a_comment_above_the_names_are_not_passed_over(tmp_path, comment):
    (tmp_path / "wind.csv").write_text(f"# {comment}\ntime,speed\n0,30\n0.5,35\n")
    with pytest.raises(InputError, match="with its unit in brackets"):
        read_quantities(tmp_path / "wind.csv", [TIME, Quantity("speed", "m/s")])


@pytest.mark.parametrize("row", ["O.0 B.0", "O.O B.O", "O 8", "O.0 calm", "0s 8m/s", "-O.5 l2", "0..0 8..0", "?.0 ?.0"])
@pytest.mark.parametrize("separator", [" ", ",", ";", "\t"])
@pytest.mark.parametrize("above", [[], ["# by hand"], ["time speed"], ["time speed", "s m/s"]])
@pytest.mark.parametrize("at", [0, 2, 4])
def test_a_damaged_row_is_refused_with_its_line_wherever_it_stands(save, row, separator, above, at):
    rows = ["1 9", "2 9.5", "3 10", "4 11"]
    rows.insert(at, row)
    path = save("".join(line.replace(" ", separator) + "\n" for line in above + rows))
    with pytest.raises(InputError, match=rf"table.csv:{len(above) + at + 1}\b"):
        read_quantities(path, [TIME, Quantity("speed", "m/s")])


@pytest.mark.parametrize("seed", range(40))
def test_no_row_is_lost_to_letters_typed_for_digits(save, seed):
    random = np.random.default_rng(seed)
    rows = [" ".join(f"{value:.1f}" for value in [row, *random.uniform(-20, 20, 7)]) for row in range(5)]
    at, typed = random.choice([0, 4]), str.maketrans("0125689", "OlZSGBg")
    rows[at] = "".join(
        sign.translate(typed) if i == 0 or random.random() < 0.8 else sign for i, sign in enumerate(rows[at])
    )
    rows[at] = rows[at].replace("4.", "O.", 1)
    with pytest.raises(InputError, match=rf"table.csv:{at + 1}\b"):
        read_quantities(save("\n".join(rows)), COLUMNS, standard_order=True)


@pytest.mark.parametrize(("text", "line"), [("0.08.0\n2 10\n4 12\n", 1), ("time,speed\n0.8.0\n2,10\n4,12\n", 2)])
def test_a_first_row_that_has_lost_its_separator_is_refused(save, text, line):
    with pytest.raises(InputError, match=rf"table.csv:{line}\b"):
        read_quantities(save(text), [TIME, Quantity("speed", "m/s")])


@pytest.mark.parametrize("names", ["S1 B2", "t 90m", "x1 x2", "Run 2O24 at site B"])
def test_names_with_digits_are_no_damaged_row(save, names):
    found = read_quantities(save(f"{names}\n0 9\n30 12\n"), [TIME, Quantity("speed", "m/s")])
    assert found.tolist() == [[0, 30], [9, 12]]
