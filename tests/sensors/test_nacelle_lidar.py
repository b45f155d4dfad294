"""The lidar as an instrument, against closed forms."""

import logging
import math
from dataclasses import replace

import numpy as np
import pytest
import scipy
from helpers import assemble, short_case, simulate, turbine

from simfw.case.sensors import Sensors
from simfw.channels import PLATFORM_MOTIONS, Layout
from simfw.errors import InputError
from simfw.inflow.box import Grid, WindBox
from simfw.inflow.files.bts import write_bts
from simfw.inflow.wind import Wind
from simfw.sensors.lidar import NacelleLidar
from simfw.turbine.lidar import scan_of

SPEED, STEP = 10.0, 0.1
IDEAL = {"noise_std": 0, "blocking": False, "beam_time": STEP}
AHEAD = IDEAL | {"type": "beams", "angles_deg": [[0, 0]], "distances": [100]}
GUSTY = {"speed": 14, "turbulence": {"intensity": 0.12}, "grid": {"points": 7}}


def box_of(wind, planes=2, periodic=True, spacing=300.0):
    """`wind` gives u, v and w from the time at the tower, y and z."""
    grid = Grid(3, 3, spacing, spacing, 1.0, 1, STEP, SPEED, 90.0, periodic)
    time, (y, z) = STEP * np.arange(planes)[:, None], grid.points()
    return WindBox.from_velocity(grid, np.stack([part + 0 * (time + y) for part in wind(time, y, z)], axis=-1))


def read(lidar, box, seconds, machine="nrel5mw", **signals):
    """The times, and the readings [sample, reading] on a turbine whose signals are these functions of the time."""
    layout, time = Layout(dict.fromkeys(signals, 0)), np.arange(0, seconds, STEP)
    instrument = NacelleLidar(Sensors(lidar=lidar).lidar, turbine(machine), layout, STEP, True)
    instrument.start(0)
    instrument.set_wind(Wind(box, SPEED, np.ones_like))
    rows = np.empty((len(time), instrument.settings.readings + 1))
    for instant, row in zip(time.tolist(), rows, strict=True):
        instrument.read(instant, np.array([signal(instant) for signal in signals.values()]), row)
    return time, rows[:, :-1]


LEVEL = box_of(lambda t, y, z: (SPEED, 0, 0))


@pytest.mark.parametrize("yaw", [0.0, 0.3])
def test_a_reading_is_the_wind_along_its_beam_and_towards_the_lidar(yaw):
    lidar = AHEAD | {"angles_deg": [[20, 10]], "above": 0, "behind": 0}
    box = box_of(lambda t, y, z: (SPEED + 0.01 * y + 0.02 * z, 2.0, 1.0))
    _, readings = read(lidar, box, 1, nacelle_yaw=lambda t: yaw)
    left, up = math.radians(20), math.radians(10)
    beam = np.array([-math.cos(left - yaw) * math.cos(up), math.sin(left - yaw) * math.cos(up), math.sin(up)])
    _, y, z = turbine().hub_position(yaw) + 100 / (math.cos(left) * math.cos(up)) * beam
    assert np.isnan(readings[0, 0])
    assert readings[-1, 0] == pytest.approx(-beam @ [SPEED + 0.01 * y + 0.02 * z, 2, 1], abs=2e-3)


def lorentzian_gain(wavenumber, half_width):
    """Cut off at five half widths."""
    weighted, _ = scipy.integrate.quad(lambda x: math.cos(wavenumber * half_width * x) / (1 + x * x), 0, 5.25)
    return weighted / math.atan(5.25)


@pytest.mark.parametrize(
    ("keys", "gain"),
    [
        ({"probe_length": 0}, 1.0),
        ({}, math.exp(-((2 * math.pi / 80 * 30) ** 2) / (16 * math.log(2)))),
        ({"ranging": "continuous"}, lorentzian_gain(2 * math.pi / 80, 1.565e-6 * 100**2 / (math.pi * 0.028**2))),
    ],
)
def test_the_probe_volume_smooths_a_wave_that_it_sees_early(keys, gain):
    box = box_of(lambda t, y, z: (SPEED + np.sin(2 * np.pi * t / 8), 0, 0), planes=80)
    time, readings = read(AHEAD | keys | {"behind": 0}, box, 9)
    early = (100 - turbine().hub_position(0.0)[0]) / SPEED
    np.testing.assert_allclose(readings[1:, 0] - SPEED, gain * np.sin(2 * np.pi * (time[1:] + early) / 8), atol=0.01)


def test_the_named_lidars_have_their_published_geometry():
    four, ring = (scan_of(Sensors(lidar=name).lidar, turbine("iea15mw")) for name in ("four_beam", "circular"))
    assert four.centres[:, [0, -1]] == pytest.approx(np.tile([74.11, 211.75], (4, 1)), abs=0.01)
    assert ring.centres == pytest.approx(207.055, abs=0.001)
    assert ring.ranges[0, 0, -1] - ring.centres[0, 0] == pytest.approx(136.2, abs=0.1)
    assert ring.directions[0, 2] > 0.25 and ring.directions[10, 1] < -0.25  # from the top to the right


def test_a_beam_is_blocked_while_a_blade_covers_it():
    lidar = AHEAD | {"blocking": True, "angles_deg": [[45, 0]], "above": 0, "behind": 10}  # it passes 10 m to the left
    time, readings = read(lidar, LEVEL, 63, azimuth=lambda t: 0.1 * t % (2 * math.pi))
    lost, machine = np.isnan(readings[1:, 0]), turbine()
    chord = np.interp(10 - machine.hub_radius, machine.aero_blade.span, machine.aero_blade.chord)
    assert lost.mean() == pytest.approx(3 * chord / (2 * math.pi * 10), abs=0.01)
    assert np.angle(np.exp(0.3j * time[1:][lost]).mean() / np.exp(3j * math.radians(270))) == pytest.approx(0, abs=0.03)


def test_noise_has_its_size_and_readings_hold_until_their_beam_returns():
    _, readings = read({"blocking": False, "noise_std": 0.3}, LEVEL, 60)
    assert readings[10::10].std() == pytest.approx(0.3, rel=0.05)
    assert np.count_nonzero(np.diff(readings[10:, 0])) == 59


def test_a_floater_carries_and_turns_the_beam():
    rates = dict(zip(PLATFORM_MOTIONS, [0.5, -0.3, 0.2, 0.01, 0.02, -0.015], strict=True))
    motions = {name: lambda t, rate=rate: rate * t for name, rate in rates.items()}
    lidar = AHEAD | {"angles_deg": [[15, 10]], "above": 0, "behind": 0}
    time, readings = read(lidar, box_of(lambda t, y, z: (0.05 * z, 0, 0)), 5, "iea15mw_floating", **motions)
    machine, instants = turbine("iea15mw_floating"), time[-1] + np.array([-1e-3, 0.0])
    signals = {name: motion(instants) for name, motion in motions.items()} | {"nacelle_yaw": np.zeros(2)}
    (before, hub), (_, shaft) = machine.rotor_frames(signals)
    scan = scan_of(Sensors(lidar=lidar).lidar, machine)
    beam = machine.upright_shaft_axes(0.0) @ scan.directions[0] @ shaft
    wind = np.array([0.05 * (hub + scan.centres[0, 0] * beam)[2], 0, 0])
    assert readings[-1, 0] == pytest.approx(((hub - before) / 1e-3 - wind) @ beam, abs=0.005)


def test_the_towers_sway_is_the_same_from_its_deflection_and_from_its_acceleration():
    on_top = AHEAD | {"above": -2.4, "behind": 5}  # of the tower, where its nodding adds nothing
    time, bent = read(on_top, LEVEL, 60, tower_fore_aft=lambda t: 0.1 * (1 - math.cos(2 * t)))
    sensed = {
        "nacelle_acceleration_fore_aft": lambda t: 0.4 * math.cos(2 * t),
        "nacelle_acceleration_side": np.zeros_like,
    }
    _, integrated = read(on_top, LEVEL, 60, **sensed)
    for readings in (bent, integrated):
        np.testing.assert_allclose(readings[300:, 0], SPEED - 0.2 * np.sin(2 * time[300:] - STEP), atol=0.02)


def test_a_beam_that_is_turned_out_of_the_box_is_lost(caplog):
    box = box_of(lambda t, y, z: (SPEED, 0, 0), spacing=60.0)
    with caplog.at_level(logging.WARNING, "simfw"):
        _, readings = read(AHEAD, box, 10, nacelle_yaw=lambda t: 0.1 * t)
    assert np.isfinite(readings[1:40]).all() and np.isnan(readings[50:]).all()
    assert caplog.text.count("leave the wind box") == 1


def test_a_lidar_that_fits_the_box_changes_nothing_else():
    case = short_case(inflow=GUSTY)
    without = simulate(case)
    seen = simulate(case | {"sensors": {"lidar": {"distances": [60, 100], "evolution": True}}})
    for group in ("signals", "measurements", "truth"):
        for name, values in getattr(without, group).items():
            np.testing.assert_array_equal(getattr(seen, group)[name], values, err_msg=name)


@pytest.mark.parametrize("yaw", [0, 25])
def test_a_generated_box_grows_to_hold_the_beams(tmp_path, yaw):
    case = short_case(duration=3, nacelle_yaw_deg=yaw)
    wider = assemble(case | {"sensors": {"lidar": {"type": "circular", "blocking": False}}}, tmp_path)
    usual, grown = assemble(case, tmp_path).wind.box.grid, wider.wind.box.grid
    assert grown.ny > usual.ny and grown.dy == pytest.approx(usual.dy)
    assert np.isfinite(wider.execute().measurements["lidar_speed"][10:]).all()


def test_a_changing_wind_is_made_far_enough_ahead():
    ramp = {"type": "ramp", "before": 8, "after": 12, "start": 0, "stop": 100}
    lidar = AHEAD | {"distances": [400]}
    readings = simulate(short_case(inflow={"speed": ramp}, sensors={"lidar": lidar})).measurements["lidar_speed"]
    assert readings[-1, 0] == pytest.approx(8 + 0.04 * (10 + 401.5 / 8.2), abs=0.15)  # the tower sways


def test_evolving_turbulence_keeps_its_variance_and_has_the_stated_coherence(tmp_path):
    lidar = AHEAD | {"distances": [50, 100], "behind": 0, "evolution": 2.0}
    wind = assemble(short_case(duration=600, inflow=GUSTY, sensors={"lidar": lidar}), tmp_path).wind
    at_rotor, near, far = (box.velocity()[..., 0] - 14 for box in (wind.box, *wind.upwind_boxes))
    assert far.std() == pytest.approx(at_rotor.std(), rel=0.08)
    for one, other, distance in [(at_rotor, near, 50), (near, far, 50), (at_rotor, far, 100)]:
        a, b = (np.fft.rfft(values, axis=0) for values in (one, other))
        for low in (30, 90):
            band, frequency = slice(low, low + 20), (low + 9.5) / (len(one) * STEP)
            squared = abs(np.vdot(a[band], b[band])) ** 2 / np.sum(abs(a[band]) ** 2) / np.sum(abs(b[band]) ** 2)
            assert squared == pytest.approx(math.exp(-2.0 * distance * frequency / 14), abs=0.07)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"sensors": {"lidar": "conical"}}, "sensors.lidar: unknown type"),
        ({"sensors": {"lidar": {"distances": [200, 100]}}}, "distances: the distances must rise"),
        ({"sensors": {"lidar": {"ranging": "continuous"}}}, "one focus"),
        ({"sensors": {"lidar": {"distances": [600]}}}, "distances: the lowest beam comes within 9 m of the ground"),
        ({"sensors": {"lidar": {"above": 0}}}, "above: beam 1 never gets past the hub"),
        ({"sensors": {"lidar": {"behind": 500}}}, "behind: expected less than or equal to 30"),
        ({"sensors": {"lidar": {"evolution": True}}}, "evolution: only turbulence of type kaimal"),
        ({"farm": {"turbines": [{"x": 0}, {"x_D": 5}]}}, "sensors.lidar: .*would not see them"),
        ({"turbine": "h_darrieus"}, "sensors.lidar: .*no nacelle"),
        ({"sensors": {}, "estimators": ["lidar"]}, "estimators.0: the turbine has no lidar"),
        ({"sensors": {}, "strategies": ["lidar_feedforward"]}, "strategies.0: the turbine has no lidar"),
    ],
)
def test_a_lidar_that_cannot_work_is_refused(tmp_path, changes, message):
    with pytest.raises(InputError, match=message):
        assemble(short_case(sensors={"lidar": "four_beam"}) | changes, tmp_path)


@pytest.mark.parametrize(("spacing", "planes", "message"), [(80.0, 900, "too small for"), (100.0, 400, "short.*lidar")])
def test_a_wind_file_must_hold_the_beams_to_the_end(tmp_path, spacing, planes, message):
    box = box_of(lambda t, y, z: (SPEED, 0, 0), planes, periodic=False, spacing=spacing)
    write_bts(box, tmp_path / "wind.bts")
    case = short_case(inflow={"file": str(tmp_path / "wind.bts")})
    assemble(case, tmp_path)
    with pytest.raises(InputError, match=message):
        assemble(case | {"sensors": {"lidar": "circular"}}, tmp_path)


def test_a_replay_simulates_a_lidar_in_its_wind_or_keeps_the_recorded_one(tmp_path):
    from simfw.results.store import write_run

    case, sensors = short_case(duration=5, inflow=GUSTY), {"lidar": {"distances": [100]}}
    live = simulate(case | {"sensors": sensors})
    write_run(tmp_path / "with.h5", live)
    write_run(tmp_path / "without.h5", replace(live, measurements=live.signals))
    for name, inflow in (("with", {}), ("without", GUSTY)):
        plant = {"type": "replay", "file": str(tmp_path / f"{name}.h5")}
        again = simulate(case | {"plant": plant, "inflow": inflow, "sensors": sensors})
        np.testing.assert_allclose(again.measurements["lidar_speed"], live.measurements["lidar_speed"], atol=1e-4)
    replay = case | {"plant": {"type": "replay", "file": str(tmp_path / "with.h5")}}
    with pytest.raises(InputError, match=r"other beams.*'distances': \[100.*four_beam"):
        assemble(replay | {"sensors": {"lidar": {"distances": [150]}}}, tmp_path)


def test_a_replay_finds_the_wind_of_a_run_whose_box_grew_for_the_beams(tmp_path, caplog):
    from simfw.results.store import write_run

    sensors = {"lidar": {"distances": [200], "aside_deg": 25}}
    case = short_case(duration=10, inflow=GUSTY, nacelle_yaw_deg=10, estimators=[])
    live, bare = simulate(case | {"sensors": sensors}), simulate(case)
    assert np.abs(live.truth["wind_rotor"] - bare.truth["wind_rotor"]).max() > 0.1
    write_run(tmp_path / "live.h5", live)
    write_run(tmp_path / "bare.h5", bare)
    for changes in ({"sensors": sensors}, {}, {"duration": 3}):
        again = simulate(case | {"plant": {"type": "replay", "file": str(tmp_path / "live.h5")}} | changes)
        np.testing.assert_allclose(again.truth["wind_rotor"], live.truth["wind_rotor"][: len(again.time)], atol=1e-4)
    assert np.isnan(live.measurements["lidar_speed"]).any() and "no readings" not in caplog.text

    replay = case | {"plant": {"type": "replay", "file": str(tmp_path / "bare.h5")}}
    assemble(replay | {"sensors": {"lidar": {"distances": [60]}}}, tmp_path)
    with pytest.raises(InputError, match="made without a lidar"):
        assemble(replay | {"sensors": sensors}, tmp_path)
