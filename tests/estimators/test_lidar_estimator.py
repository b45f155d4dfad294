"""The wind from a lidar: signs, timing, spread, faults, motion and fusion."""

import math

import numpy as np
import pytest
from helpers import short_case, simulate

import simfw
from simfw.channels import PREVIEW_TIMES
from simfw.estimators.base import Estimator
from simfw.estimators.lidar.tracks import Tracks
from simfw.results.scores import score_run

LIDAR = {"distances": [80, 120, 160]}
QUIET = LIDAR | {"noise_std": 0}


def steady(inflow, *estimators, **keys):
    case = short_case(duration=40, inflow={"speed": 14} | inflow, sensors={"lidar": QUIET}, estimators=list(estimators))
    return simulate(case | keys)


@pytest.fixture(scope="module")
def gusty():
    inflow = {"speed": 16, "shear_exponent": 0.15, "turbulence": {"intensity": 0.14, "seed": 3}, "grid": {"points": 11}}
    estimators = ["bem", "lidar", {"type": "lidar", "name": "fused", "loads": "bem"}]
    return simulate(short_case(settle=30, duration=270, inflow=inflow, sensors={"lidar": LIDAR}, estimators=estimators))


def rmse(run, series, quantity="wind_rotor"):
    return np.sqrt(np.nanmean((series[quantity] - run.truth[quantity])[run.scored] ** 2, axis=0))


def test_cells_are_the_means_over_stretches_of_wind_run():
    random, edges = np.random.default_rng(0), np.array([0.0, 10, 20, 50])
    tracks, run = Tracks(edges, np.array([0.0, 7.0])), 0.0
    for metres in random.uniform(0, 1, 900).tolist():  # several times round the ring
        tracks.advance(np.array([run + metres / 2, 7.0]), metres)
        run += metres
    np.testing.assert_allclose(tracks.cells, [[run - 5, 7], [run - 15, 7], [run - 35, 7]], atol=0.1)


def test_a_steady_wind_gives_its_speed_shears_and_sectors():
    run = steady({"shear_vertical": 0.15, "shear_horizontal": -0.1}, "lidar")
    found = run.estimates["lidar"]
    for name, tolerance in {
        "wind_rotor": 0.1,
        "wind_sector": 0.3,
        "shear_vertical": 0.02,
        "shear_horizontal": 0.03,
    }.items():
        assert found[name][-1] == pytest.approx(run.truth[name][-1], abs=tolerance), name
    assert not found["valid"][:110].any() and found["valid"][130:].all()  # the first air takes 160 m to arrive


def test_a_gust_is_seen_coming_and_at_the_right_time():
    unblocked = {"lidar": QUIET | {"blocking": False}}
    run = steady({"gust": {"type": "eog", "start": 25}}, {"type": "lidar", "coherence_decay": 0}, sensors=unblocked)
    found, truth = run.estimates["lidar"], run.truth["wind_rotor"]
    for series, ahead in [(found["wind_rotor"], 0.0), (found["wind_rotor_preview"][:, 4], PREVIEW_TIMES[4])]:
        assert run.time[np.nanargmax(series)] + ahead == pytest.approx(run.time[truth.argmax()], abs=0.4)
        assert np.nanmax(series) - 14 == pytest.approx(truth.max() - 14, rel=0.25)
    np.testing.assert_allclose(run.truth["wind_rotor_preview"][:-50, 4], truth[50:], atol=1e-6)


def test_a_yawed_lidar_needs_the_vane():
    run = steady({}, "lidar", {"type": "lidar", "name": "told", "vane": True}, nacelle_yaw_deg=20)
    assert run.estimates["lidar"]["wind_rotor"][-1] == pytest.approx(14 * math.cos(math.radians(20)), abs=0.1)
    assert run.estimates["told"]["wind_rotor"][-1] == pytest.approx(14, abs=0.05)
    assert run.estimates["told"]["shear_horizontal"][-1] == pytest.approx(0, abs=0.01)


def test_in_turbulence_it_beats_a_constant_and_knows_its_error(gusty):
    scores = {row["quantity"]: row for row in score_run(gusty) if row["estimator"] == "lidar"}
    assert len(scores) == 7
    for name, row in scores.items():
        assert row["rmse"] < (0.85 if "shear" in name else 0.55) * row["truth_std"], name
        assert row["within_2_std"] > 0.85 and row["stated_std"] < 1.6 * row["rmse"], name
    assert abs(scores["wind_rotor"]["lag"]) < 0.6


def test_loads_improve_the_present_and_the_near_preview(gusty):
    lidar, fused = gusty.estimates["lidar"], gusty.estimates["fused"]
    assert rmse(gusty, fused) < 0.85 * rmse(gusty, lidar)
    assert rmse(gusty, fused, "wind_rotor_preview")[0] < rmse(gusty, lidar, "wind_rotor_preview")[0]


def test_the_lidar_takes_a_stated_bias_out_of_the_loads(gusty):
    class Biased(Estimator):
        gives = ("wind_rotor",)

        def update(self, measurements):
            wind = gusty.truth["wind_rotor"][round(measurements.time * 10)] + 2
            return {"wind_rotor": wind, "wind_rotor_varying_std": 0.05, "wind_rotor_bias_std": 2.0}

    found = simfw.estimate([{"type": Biased, "name": "off"}, {"type": "lidar", "loads": "off"}], gusty, "nrel5mw")
    assert rmse(gusty, found["lidar"]) < 0.6 * rmse(gusty, gusty.estimates["lidar"])


def test_a_lost_beam_widens_the_spread_and_a_lost_lidar_is_not_valid(gusty):
    speeds = gusty.measurements["lidar_speed"].copy()
    speeds[:, :3], speeds[1500:1800] = np.nan, np.nan
    measured = gusty.measurements | {"time": gusty.time, "lidar_speed": speeds}
    estimators = ["bem", "lidar", {"type": "lidar", "name": "fused", "loads": "bem"}]
    found, sound = simfw.estimate(estimators, measured, "nrel5mw", lidar=LIDAR), gusty.estimates["lidar"]
    lidar, valid = found["lidar"], found["lidar"]["valid"] > 0
    assert not valid[1560:1880].any() and valid[300:1500].all() and valid[1950:].all()
    assert np.std((lidar["wind_rotor"] - gusty.truth["wind_rotor"])[valid]) < 2 * rmse(gusty, sound)
    assert lidar["wind_rotor_std"][300:1500].mean() > 1.05 * sound["wind_rotor_std"][300:1500].mean()
    assert found["fused"]["valid"][300:].all() and rmse(gusty, found["fused"]) < 1.5 * rmse(gusty, sound)


def logged(run, lidar=LIDAR, **channels):
    log = {name: run.measurements[name][:600] for name in ("lidar_speed", "lidar_shots")} | {"time": run.time[:600]}
    return simfw.estimate("lidar", log | {name: f(log[name]) for name, f in channels.items()}, "nrel5mw", lidar=lidar)


@pytest.mark.parametrize("code", [-99, 9999])
def test_a_logs_error_code_is_a_lost_reading(gusty, code):
    found = logged(gusty, lidar_speed=lambda speeds: np.nan_to_num(speeds, nan=code))
    np.testing.assert_array_equal(found["wind_rotor"], logged(gusty)["wind_rotor"])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"lidar_speed": np.negative}, "towards the lidar"),
        ({"lidar_shots": np.zeros_like}, "counts 0 shots a second"),
        ({"lidar": {"type": "circular", "points": 12}}, "but the given lidar fires 40"),
        ({"lidar_shots": lambda shots: shots % 16}, None),
        ({"lidar_shots": lambda shots: np.where((shots > 10) & (shots < 90), np.nan, shots + 1e6)}, None),
    ],
)
def test_readings_that_do_not_fit_the_lidar_get_one_warning(gusty, caplog, changes, words):
    logged(gusty, **changes)
    said = [record.message for record in caplog.records if "lidar_s" in record.message]
    assert [words in message for message in said] == [True] * bool(words)


@pytest.mark.slow
def test_a_floaters_motion_is_taken_out():
    """It swings freely from a lean, in a steady wind with shear."""
    floater = {"type": "iea15mw_floating", "edits": {"ElastoDyn": {"PtfmPitch": 7}}}
    estimators = "lidar", {"type": "lidar", "name": "plain", "remove_motion": False}
    run = steady({"shear_exponent": 0.14}, *estimators, turbine=floater, sea="still", settle=20, duration=60)
    assert rmse(run, run.estimates["lidar"]) < 0.25 * rmse(run, run.estimates["plain"])
