"""Scores and damage-equivalent loads against closed forms."""

import numpy as np
import pytest
import rainflow
from scipy.stats import norm

from simfw.estimators.common.spread import stated
from simfw.results.run_figures import damage_equivalent_load, run_figures
from simfw.results.scores import crps, errors, low_passed, score_run
from simfw.results.store import RunData

TIME = np.arange(6000) / 10
WAVE = np.sin(2 * np.pi * TIME / 20)[:, None]


def run_of(estimate, truth, settle=0, signals=None):
    return RunData(TIME, signals or {}, {}, truth, {"mine": estimate}, attributes={"settle": settle})


def test_an_offset_is_all_bias():
    scores = errors(9.5 + WAVE, 9 + WAVE, 0.1)
    expected = {"bias": 0.5, "std": 0, "mae": 0.5, "rmse": 0.5, "correlation": 1, "lag": 0, "truth_std": 0.5**0.5}
    assert {name: scores[name] for name in expected} == pytest.approx(expected, abs=1e-9)


def test_beside_a_mast_the_spread_that_averages_out_covers_nothing():
    estimate = {"wind_rotor": 9.5 + WAVE[:, 0]} | {k: v + 0 * TIME for k, v in stated("wind_rotor", 1.0, 0.1).items()}
    run = run_of(estimate, {"wind_rotor": 9 + 0 * TIME})
    assert score_run(run)[0]["within_2_std"] == 1
    run.attributes["case"] = '{"plant": {"type": "replay", "mast": {"heights": [90]}}}'
    (row,) = score_run(run)
    assert (row["within_2_std"], row["stated_std"]) == pytest.approx((0, 0.1))


def test_nothing_correlates_with_the_rounding_of_a_steady_truth():
    scores = errors(0.1 + 0.01 * WAVE, 0.1 + 1e-7 * WAVE, 0.1)
    assert np.isnan([scores["correlation"], scores["lag"], scores["mae_lag_removed"]]).all()


def test_a_constant_guess_scores_the_truths_spread():
    scores = errors(9 + 0 * WAVE, 9 + WAVE, 0.1)
    assert scores["rmse"] == pytest.approx(scores["truth_std"])
    assert scores["mae"] == pytest.approx(2 / np.pi, rel=1e-3)
    assert np.isnan([scores["correlation"], scores["lag"]]).all()


@pytest.mark.parametrize(("error", "spread"), [(0.0, 1.0), (0.7, 0.2), (-0.3, 2.0), (-4.0, 0.01)])
def test_the_crps_is_the_integral_that_defines_it(error, spread):
    x = (np.arange(-200_000, 200_000) + 0.5) * 1e-4
    integral = np.sum((norm.cdf(x, error, spread) - (x > 0)) ** 2) * 1e-4
    assert crps(np.array(error), np.array(spread)) == pytest.approx(integral, rel=1e-6)


def test_neither_a_wide_nor_a_narrow_spread_beats_the_right_one():
    estimate = WAVE + 0.3 * np.random.default_rng(0).normal(size=WAVE.shape)
    narrow, right, wide = (errors(estimate, WAVE, 0.1, 0 * WAVE + spread) for spread in (0.24, 0.3, 0.38))
    assert right["crps"] < min(narrow["crps"], wide["crps"])
    assert (right["crps"], right["stated_std"]) == pytest.approx((0.3 / np.pi**0.5, 0.3), rel=0.02)


@pytest.mark.parametrize("spread", [None, 0 * WAVE, np.nan * WAVE])
def test_without_a_spread_the_crps_is_the_absolute_error(spread):
    assert errors(0 * WAVE, WAVE, 0.1, spread)["crps"] == pytest.approx(2 / np.pi, rel=1e-3)


def test_the_constant_guess_states_each_columns_own_distribution():
    truth = np.hstack([9 + WAVE, 5 + WAVE])
    truth[:200, 0] = np.nan
    assert errors(truth, truth, 0.1)["truth_crps"] == pytest.approx(4 / np.pi**2, rel=1e-3)  # of a sine


@pytest.mark.parametrize("samples", [13, -7])
def test_a_late_estimate_has_a_positive_lag_and_is_scored_unshifted(samples):
    wind = np.convolve(np.random.default_rng(0).normal(size=6200), np.hanning(30), "same")[:, None]
    truth, estimate = wind[100:6100], wind[100 - samples : 6100 - samples]
    scores = errors(estimate, truth, 0.1)
    assert scores["lag"] == pytest.approx(samples / 10)
    assert scores["mae"] == pytest.approx(np.abs(estimate - truth).mean())
    assert scores["mae_lag_removed"] == 0


def test_a_standing_shear_is_no_credit_to_the_correlation():
    sectors = np.array([5.0, 15.0])
    assert errors(sectors - WAVE, sectors + WAVE, 0.1)["correlation"] == pytest.approx(-1)


@pytest.mark.parametrize("seed", range(5))
def test_the_errors_of_any_estimate_agree_with_each_other(seed):
    estimate, truth = np.random.default_rng(seed).normal([[[1]], [[0]]], 1, (2, 200, 3))
    scores = errors(estimate, truth, 0.1)
    assert scores["rmse"] ** 2 == pytest.approx(scores["bias"] ** 2 + scores["std"] ** 2)
    assert abs(scores["bias"]) <= scores["mae"] <= scores["rmse"]


def test_settling_and_invalid_samples_are_not_scored():
    valid = TIME < 350
    estimate = {"wind_rotor": np.where((TIME >= 100) & valid, 10.0, 99.0), "valid": valid, "own": TIME}
    (row,) = score_run(run_of(estimate, {"wind_rotor": 9 + 0 * TIME}, settle=100))
    assert (row["estimator"], row["quantity"], row["mae"], row["valid_share"]) == ("mine", "wind_rotor", 1, 0.5)


@pytest.mark.parametrize("exponent", [4, 10])
@pytest.mark.parametrize("frequency", [0.25, 1])
def test_the_equivalent_load_of_a_wave(frequency, exponent):
    load = 7 + 3 * np.cos(2 * np.pi * frequency * np.arange(4001) / 20)
    assert damage_equivalent_load(load, 200, exponent) == pytest.approx(6 * frequency ** (1 / exponent))
    assert damage_equivalent_load(np.column_stack([load, -load]), 200, exponent) == pytest.approx(
        6 * frequency ** (1 / exponent)
    )


def test_the_rainflow_example_of_astm_e1049():
    counts = {3: 0.5, 4: 1.5, 6: 0.5, 8: 1.0, 9: 0.5}
    load = np.array([-2.0, 1, -3, 5, -1, 3, -4, 4, -2])
    assert damage_equivalent_load(load, 1, 4) == pytest.approx(sum(n * size**4 for size, n in counts.items()) ** 0.25)


def test_a_constant_load_does_no_damage_and_a_gap_gives_no_figure():
    assert damage_equivalent_load(np.ones(50), 5, 10) == 0
    assert np.isnan(damage_equivalent_load(np.array([1, np.nan, 2]), 5, 10))


def test_pitch_travel_is_one_blades_path():
    figures = run_figures(run_of({}, {}, signals={"pitch": 0.1 * np.tile(WAVE, 3), "power": 2e6 + WAVE[:, 0]}))
    assert (figures["pitch_travel"], figures["mean_power"]) == pytest.approx((30 * 4 * 0.1, 2e6), rel=1e-3)


@pytest.mark.parametrize("wave", [WAVE, WAVE[:, 0]])
def test_a_gap_in_the_truth_does_not_spoil_the_filtered_truth_after_it(wave):
    gappy = wave.copy()
    gappy[:5] = gappy[1000:1050] = np.nan
    smooth = low_passed(gappy, 4, 0.1, 0.1)
    np.testing.assert_array_equal(np.isnan(smooth), np.isnan(gappy))
    np.testing.assert_allclose(smooth[2000:], low_passed(wave, 4, 0.1, 0.1)[2000:], atol=1e-6)


@pytest.mark.parametrize("seed", range(5))
def test_fatigue_is_that_of_counting_every_sample(seed):
    load = np.random.default_rng(seed).normal(size=400).cumsum().round()  # with flat stretches
    damage = sum(count * size**4 for size, count in rainflow.count_cycles(load))
    assert damage_equivalent_load(load, 40, 4) == pytest.approx((damage / 40) ** 0.25)


def test_a_gap_in_the_true_phase_does_not_worsen_the_clock():
    truth = np.where((TIME > 200) & (TIME < 240), np.nan, (3 - 0.1 * TIME) % (2 * np.pi))
    (row,) = score_run(run_of({"helix_phase": truth + 0.1}, {"helix_phase": truth}))
    assert (row["truth_std"], row["rmse"]) == pytest.approx((0, 0.1), abs=1e-9)


def test_a_phase_is_scored_the_short_way_round_and_beside_the_best_clock():
    truth = 3 - 0.1 * TIME + 0.4 * np.cos(2 * np.pi * TIME / 60)
    (row,) = score_run(run_of({"helix_phase": (truth + 0.2) % (2 * np.pi)}, {"helix_phase": truth % (2 * np.pi)}))
    expected = {"bias": 0.2, "rmse": 0.2, "truth_std": 0.4 / 2**0.5, "correlation": 1}
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-3)
    noise = np.random.default_rng(0).uniform(0, 2 * np.pi, len(TIME))
    (blind,) = score_run(run_of({"helix_phase": noise}, {"helix_phase": truth % (2 * np.pi)}))
    assert blind["rmse"] == pytest.approx(np.pi / 3**0.5, rel=0.03)
    assert abs(blind["correlation"]) < 0.04


def test_a_load_is_scored_against_the_plants_signal_with_its_fatigue():
    name, valid = "tower_base_moment_fore_aft", (TIME < 100) | (TIME >= 300)
    estimate = {name: 7 + 1.1 * WAVE[:, 0] * np.where(valid, 1, 50), "valid": valid, "rotor_speed": WAVE[:, 0]}
    (row,) = score_run(run_of(estimate, {}, signals={name: WAVE[:, 0], "rotor_speed": WAVE[:, 0]}))
    assert (row["quantity"], row["bias"], row["del_error"]) == (name, pytest.approx(7), pytest.approx(0.1))


def test_a_load_of_another_shape_than_the_signal_is_not_scored():
    assert not score_run(run_of({"moment_oop": WAVE[:, 0]}, {}, signals={"moment_oop": np.tile(WAVE, 3)}))
