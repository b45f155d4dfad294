"""Reading and editing OpenFAST decks."""

import re

import numpy as np
import pytest
from helpers import assemble, short_case, turbine

from simfw.errors import InputError
from simfw.turbine.deckfile import DeckFile


def rewrite(deck, pattern, old, new):
    (path,) = deck.parent.glob(pattern)
    text, count = re.subn(old, new, path.read_text(), count=1, flags=re.MULTILINE)
    assert count == 1
    path.write_text(text)


def test_the_5mw_is_read_in_si_units_and_our_signs(nrel5mw):
    assert (nrel5mw.blades, nrel5mw.radius, nrel5mw.drivetrain.gear_ratio) == (3, 63, 97)
    assert np.degrees([nrel5mw.tilt, nrel5mw.precone]) == pytest.approx([5, -2.5])
    assert nrel5mw.hub_position(0.0) == pytest.approx([-5, 0, 90], abs=1e-3)
    assert nrel5mw.hub_position(np.pi / 2) == pytest.approx([0, -5, 90], abs=1e-3)
    assert nrel5mw.rated_speed == pytest.approx(12.1 * np.pi / 30, rel=1e-4)
    assert nrel5mw.tower.mass.sum() == pytest.approx(347460, rel=2e-3)
    assert np.degrees(nrel5mw.aero_blade.twist[0]) == pytest.approx(13.308)


@pytest.mark.parametrize(("name", "height"), [("nrel2p8", 88.5), ("iea15mw", 150)])
def test_the_other_turbines_hub_heights(name, height):
    assert turbine(name).hub_height == pytest.approx(height, abs=0.5)


def test_an_edit_changes_one_line_of_a_copy(nrel5mw, tmp_path):
    original = nrel5mw.deck.elastodyn
    copy = original.copy()
    copy.set("blpitch(2)", 1.25)
    copy.write(tmp_path / "copy.dat")
    again = DeckFile(tmp_path / "copy.dat")
    assert again.number("BlPitch(2)") == 1.25
    assert sum(a != b for a, b in zip(again.lines, original.lines, strict=True)) == 1


def test_a_changed_file_is_read_again(own_deck):
    before = turbine(str(own_deck))
    rewrite(own_deck, "*ElastoDyn.dat", r"^\s*\S+(\s+NacMass)", r"123456\1")
    after = turbine(str(own_deck))
    assert after.nacelle.mass == 123456
    assert after.digest != before.digest


def test_a_deck_from_windows_is_the_same_turbine(own_deck, nrel5mw):
    rewrite(own_deck, "*AeroDyn15.dat", "Airfoils/", r"Airfoils\\")
    for path in own_deck.parent.glob("*.dat"):
        path.write_bytes(path.read_text(errors="replace").replace("\n", "\r\n").encode("utf-8-sig"))
    again = turbine(str(own_deck))
    np.testing.assert_array_equal(again.blade.mass, nrel5mw.blade.mass)
    np.testing.assert_array_equal(again.aero_blade.polars[0].drag, nrel5mw.aero_blade.polars[0].drag)


@pytest.mark.parametrize(
    ("pattern", "old", "new", "message"),
    [
        ("*.fst", r'"\S+"(\s+EDFile)', r'"gone.dat"\1', r"5MW\.fst:41: EDFile: .*gone\.dat does not exist\. Correct"),
        ("*AeroDyn15.dat", "DU25_A17", "gone", r"AeroDyn15\.dat:\d+: AFNames: .*gone\.dat does not exist"),
        ("*ElastoDyn.dat", r"^.*TipRad .*\n", "", r"ElastoDyn\.dat has no key TipRad"),
        ("*ElastoDyn.dat", r"^\s*\S+(\s+TipRad)", r"63,5\1", r"ElastoDyn\.dat:\d+: TipRad: .*decimal point"),
        ("*ElastoDyn.dat", r"^\s*\S+(\s+TipRad)", r"big\1", r"ElastoDyn\.dat:\d+: TipRad: expected a number"),
        ("*ElastoDyn.dat", r"^\s*\S+(\s+HubRad)", r"70\1", r"ElastoDyn\.dat:\d+: HubRad: .*TipRad"),
        ("*ElastoDyn.dat", r"^\s*\S+(\s+TowerBsHt)", r"90\1", r"ElastoDyn\.dat:\d+: TowerBsHt: .*TowerHt"),
        ("*AeroDyn_blade.dat", r"^\s*\S+(\s+NumBlNds)", r"40\1", r"AeroDyn_blade\.dat:\d+: .*NumBlNds"),
    ],
)
def test_a_broken_deck_is_refused_by_file_and_key(own_deck, tmp_path, pattern, old, new, message):
    rewrite(own_deck, pattern, old, new)
    with pytest.raises(InputError, match=message):
        assemble(short_case(turbine=str(own_deck)), tmp_path)


@pytest.mark.parametrize(
    ("edit", "message"),
    [
        ({"NacMas": 1}, r"edits\.ElastoDyn\.NacMas: .*Did you mean 'NacMass'"),
        ({"NacMass": []}, r"edits\.ElastoDyn\.NacMass: expected a value"),
    ],
)
def test_a_bad_edit_is_refused(tmp_path, edit, message):
    with pytest.raises(InputError, match=message):
        assemble(short_case(turbine={"type": "nrel5mw", "edits": {"ElastoDyn": edit}}), tmp_path)


@pytest.mark.parametrize("damage", [lambda row: row.replace("0", "O"), lambda row: "x" + row.strip()[1:]])
@pytest.mark.parametrize("pattern", ["*AeroDyn_blade.dat", "*5MW_Blade.dat", "*_Tower.dat", "Airfoils/DU21_A17.dat"])
def test_a_damaged_first_row_of_a_table_is_refused_with_its_line(own_deck, pattern, damage):
    """The 5 MW's aerodynamic blade has a spare row below its table, which would make up the count."""
    (path,) = own_deck.parent.glob(pattern)
    lines = path.read_text().split("\n")
    first = next(i for i, line in enumerate(lines) if re.fullmatch(r"[\d.Ee+\s-]+", line) and len(line.split()) > 2)
    lines[first] = damage(lines[first])
    path.write_text("\n".join(lines))
    with pytest.raises(InputError, match=f"{path.name}:{first + 1}: expected row 1 of"):
        turbine(str(own_deck))
