"""`virtual_loads` against statics, the built-in plant's own signals and OpenFAST's."""

from dataclasses import replace

import numpy as np
import pytest
from estimating import cut, damaged, during, estimate, estimates, scores, simulated_run
from helpers import DATA, assemble, short_case, simulate, turbine

import simfw
from simfw.estimators.common.compliance import top_compliance
from simfw.report.run_view import RunView
from simfw.results.scores import score_run

MOMENT, SIDE, ACCELEROMETER = "tower_base_moment_fore_aft", "tower_base_moment_side", "nacelle_acceleration_fore_aft"
SIMPLEST = {"type": "virtual_loads", "method": "thrust_times_height"}


@pytest.fixture
def run():
    return simulated_run(speed=14, intensity=0.12, shear_exponent=0.2)


def with_readings(run, **channels):
    return replace(run, measurements=run.measurements | channels)


def test_it_follows_the_plant_far_better_than_thrust_times_height(run):
    ours, simplest = scores(run, "virtual_loads"), scores(run, SIMPLEST)[MOMENT]
    for name in (MOMENT, SIDE, "thrust"):
        assert ours[name]["correlation"] > 0.95, name
    assert abs(ours[MOMENT]["del_error"]) < 0.08 < -simplest["del_error"]
    assert abs(ours[MOMENT]["bias"]) < 0.02 * ours[MOMENT]["truth_mean"]
    assert ours[MOMENT]["rmse"] < simplest["rmse"] / 2


def test_it_reads_no_load_but_the_blades(run):
    loads = [name for name in run.measurements if name.startswith(("tower_", "thrust", "shaft_", "yaw_bearing"))]
    blind = replace(run, measurements={name: v for name, v in run.measurements.items() if name not in loads})
    assert MOMENT in loads
    np.testing.assert_array_equal(estimates(blind, "virtual_loads")[MOMENT], estimates(run, "virtual_loads")[MOMENT])


def test_one_accelerometer_and_the_out_of_plane_gauges_are_enough(run):
    needs = simfw.OnlineEstimator("virtual_loads", "nrel5mw").needs
    found = scores(replace(run, measurements={name: run.measurements[name] for name in needs}), "virtual_loads")
    assert SIDE not in found
    assert found[MOMENT]["correlation"] > 0.95


def test_a_yawed_rotor_loads_the_tower_both_ways():
    found = scores(simulated_run(duration=20, keys={"nacelle_yaw_deg": 25}), "virtual_loads")
    for name, share in ((MOMENT, 0.02), (SIDE, 0.1)):
        assert abs(found[name]["bias"] / found[name]["truth_mean"]) < share, name
    assert found[SIDE]["truth_mean"] < -0.2 * found[MOMENT]["truth_mean"]


def test_a_real_accelerometer_gives_the_same_once_it_is_declared(run):
    shift, lean = top_compliance(turbine().tower, 0)
    felt = run.measurements[ACCELEROMETER] - turbine().gravity * np.sin(run.signals["tower_fore_aft"] * lean / shift)
    real, plain = with_readings(run, **{ACCELEROMETER: felt}), estimates(run, "virtual_loads")[MOMENT]
    told, untold = (estimates(real, {"type": "virtual_loads", "real_accelerometer": flag}) for flag in (True, False))
    assert np.std((told[MOMENT] - plain)[run.scored]) < np.std((untold[MOMENT] - plain)[run.scored]) / 2


def test_a_real_accelerometer_turns_with_the_nacelle(run):
    """A nacelle that faces +y puts on the tower's side what one that faces +x puts on its front."""
    real = {"type": "virtual_loads", "real_accelerometer": True}
    ahead, aside = (estimates(with_readings(run, nacelle_yaw=0 * run.time + yaw), real) for yaw in (0, np.pi / 2))
    assert np.std((aside[SIDE] + ahead[MOMENT])[run.scored]) < 0.15 * np.std(ahead[MOMENT][run.scored])


def test_an_accelerometers_bias_fades(run):
    biased = with_readings(run, **{ACCELEROMETER: run.measurements[ACCELEROMETER] + 0.2})
    shift = estimates(run, "virtual_loads")[MOMENT] - estimates(biased, "virtual_loads")[MOMENT]
    assert 0 < shift[-1] < 0.1 * 0.2 * 350e3 * 90  # of the top's inertia at that acceleration


@pytest.mark.parametrize("channel", ["moment_oop", "azimuth", "rotor_speed", "nacelle_yaw", ACCELEROMETER])
def test_a_lost_reading_costs_its_gap_and_no_more(run, channel):
    gap, sound = during(run, 30, 33), estimates(run, "virtual_loads")[MOMENT]
    found = estimates(damaged(run, channel, gap, column=0), "virtual_loads")
    np.testing.assert_array_equal(found["valid"], ~gap)
    assert np.abs(found[MOMENT] - sound)[during(run, 40)].max() < 0.02 * sound.mean()


def test_an_idling_rotor_is_not_valid(run):
    assert not estimates(damaged(run, "rotor_speed", slice(None), 0.1), "virtual_loads")["valid"].any()


def test_self_calibration_mends_wrong_gauges_and_the_spread_covers_them(run):
    wrong = with_readings(run, moment_oop=run.measurements["moment_oop"] * [1.08, 1.0, 1.02] + [3e5, -1e5, 2e5])
    plain, mended, exact = (
        scores(wrong, {"type": "virtual_loads"} | options)[MOMENT]
        for options in ({}, {"self_calibrate": True}, {"uncertainty": "none"})
    )
    assert abs(mended["bias"]) < plain["bias"] / 2
    assert plain["within_2_std"] > 0.8 > exact["within_2_std"]


def test_a_given_uncertainty_holds_under_self_calibration(run):
    def bias_std(**options):
        found = estimates(cut(run, slice(300)), {"type": "virtual_loads"} | options)
        return found[f"{MOMENT}_bias_std"][-1]

    for given in ("none", {"gain": 0.5}):
        assert bias_std(uncertainty=given, self_calibrate=True) == pytest.approx(bias_std(uncertainty=given), rel=0.1)


def test_the_spread_of_exact_sensors_is_about_the_error(run):
    found = scores(run, {"type": "virtual_loads", "uncertainty": "none"})[MOMENT]
    assert found["within_2_std"] > 0.85
    assert found["stated_std"] < 2 * found["rmse"]


def test_the_report_shows_the_estimate_over_the_plants_signal_once(run):
    view = RunView(estimate(run, "virtual_loads"), ["virtual_loads"])
    (channel,) = [channel for channel in view.offered if channel.quantity == MOMENT]
    assert (channel.unit, [line.name for line in channel.others]) == ("kN m", ["virtual_loads"])
    np.testing.assert_allclose(channel.truth.values, run.signals[MOMENT][run.scored] / 1000)


def test_options_that_the_simplest_method_lacks_are_refused(tmp_path):
    with pytest.raises(simfw.InputError, match="real_accelerometer"):
        assemble(short_case(estimators=[SIMPLEST | {"real_accelerometer": True}]), tmp_path)


@pytest.mark.parametrize("roll", [{}, {"platform_roll": np.nan}], ids=["absent", "lost"])
def test_a_floater_without_its_roll_loses_only_the_side_moment(roll):
    steady = {"time": np.arange(20) / 10, "rotor_speed": 0.7, "azimuth": 0.07 * np.arange(20), "air_density": 1.225}
    steady |= {"pitch": 0, "moment_oop": np.full((20, 3), 4e7), "moment_ip": np.full((20, 3), 5e6)}
    steady |= {f"nacelle_acceleration_{way}": 0 for way in ("fore_aft", "side", "yawing")} | {"platform_pitch": 0.05}
    whole, found = (
        simfw.estimate("virtual_loads", steady | r, "iea15mw_floating") for r in ({"platform_roll": 0}, roll)
    )
    np.testing.assert_allclose(found[MOMENT], whole[MOMENT], rtol=1e-3)
    assert found["valid"].all() and np.isnan(found[SIDE]).all() and np.isfinite(whole[SIDE]).all()


def test_a_floater_must_know_its_pitch(tmp_path):
    rows = (DATA / "iea15mw_floating_u16.out").read_text().replace("PtfmPitch", "Other")
    (tmp_path / "floater.out").write_text(rows)
    plant = {"type": "replay", "file": tmp_path / "floater.out"}
    with pytest.raises(simfw.InputError, match="platform_pitch"):
        assemble(
            {"turbine": "iea15mw_floating", "plant": plant, "settle": 0, "estimators": ["virtual_loads"]}, tmp_path
        )


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("nrel5mw", "mod3/nrel5mw_u14_ipc"),
        ("iea15mw_floating", "mod3/semi15_u16_hs3"),
        pytest.param("iea15mw_beamdyn", "mod3/beam15_u16", marks=pytest.mark.slow),
        pytest.param("nrel2p8", "nrel2p8_u9_baseline", marks=pytest.mark.slow),
    ],
)
def test_openfasts_tower_fatigue_is_met_in_a_replay(reference, name, file):
    plant = {"type": "replay", "file": reference / f"{file}.outb"}
    run = simulate({"turbine": name, "plant": plant, "estimators": ["virtual_loads"]})
    (found,) = [row for row in score_run(run) if row["quantity"] == MOMENT]
    assert abs(found["del_error"]) < 0.08
    assert found["correlation"] > 0.95
