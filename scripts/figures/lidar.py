"""Runs the studies of docs/lidar.md into results/, and prints their tables."""

import sys
from typing import Any

import numpy as np
import pandas as pd
from paper_studies import print_row

import simfw
from simfw.channels import PREVIEW_TIMES
from simfw.cli import show_notices
from simfw.results.folder import Results
from simfw.results.scores import paired

FIGURES = ("std_rotor_speed", "del_tower_base_moment_fore_aft", "pitch_travel", "mean_power")
TITLES = ("rotor speed std", "tower fatigue", "pitch travel", "power")
EVOLVES, SEED, AHEAD = "sensors.lidar.evolution", "inflow.turbulence.seed", 3.0


def run(case: Any, name: str = "") -> Results:
    results = simfw.run(case, f"results/{name or case}", 1)
    if results.failed:
        raise simfw.RunError(results.failed[0]["cause"])
    return results


def changes(lines: pd.DataFrame, figures: tuple[str, ...] = FIGURES) -> list[str]:
    """In %, with the 95 % confidence interval where there are several seeds."""
    chosen = lines.set_index("figure").loc[list(figures)]
    return [f"{x.change_percent:+.1f} ± {x.ci95_percent:.1f}".removesuffix(" ± nan") for x in chosen.itertuples()]


def print_changes(results: Results, by: list[str], figures: tuple[str, ...] = FIGURES) -> None:
    print_row([*by, *TITLES, *figures[len(TITLES) :]])
    for keys, lines in simfw.compare(results).groupby(by, sort=False):
        print_row([*keys, *changes(lines, figures)])


def feedforward() -> None:
    print_changes(run("lidar_feedforward"), ["sensors.lidar.type", EVOLVES, "inflow.speed"])


def more_seeds() -> None:
    """Six seeds leave an interval that is wider than the gap to Task 52's figure."""
    sweep = {SEED: {"start": 701, "stop": 736}, "sensors.lidar.type": ["circular", "four_beam"]}
    case = {"extends": "lidar_feedforward", "sweep": sweep | {"strategies": [[], ["lidar_feedforward"]]}}
    print_changes(run(case, "lidar_more_seeds"), ["sensors.lidar.type"])


def floating() -> None:
    print_changes(run("lidar_floating"), ["variant"], (*FIGURES, "std_platform_pitch"))


def openfast() -> None:
    sweep = {"plant": ["builtin", "openfast"], "strategies": [[], ["lidar_feedforward"]]}
    case = {"extends": "lidar_feedforward", "duration": 300, "inflow": {"turbulence": {"seed": 701}}, "sweep": sweep}
    print_changes(run(case, "lidar_openfast"), ["plant"])


def preview_errors(results: Results, runs: list[str], name: str) -> list[float]:
    """The RMS error of the rotor's wind `AHEAD`. An estimator without a preview is taken at its present value."""
    errors = []
    for data in map(results.read, runs):
        truth = data.truth["wind_rotor_preview"][data.scored, PREVIEW_TIMES.index(AHEAD)]
        if "wind_rotor_preview" in data.estimates[name]:
            estimate = paired(data, name, "wind_rotor_preview")[0][:, PREVIEW_TIMES.index(AHEAD)]
        else:
            estimate = paired(data, name, "wind_rotor")[0][:, 0]
        errors.append(float(np.sqrt(np.nanmean((estimate - truth) ** 2))))
    return errors


def sources() -> None:
    """The errors are those of the runs without feedforward, as means over the seeds."""
    free, waked = run("lidar_sources"), run("lidar_wake")
    gains, quantities = simfw.compare(free), ("wind_rotor", "shear_vertical", "shear_horizontal")
    print_row(["source", "wind", f"{AHEAD:g} s ahead", *quantities[1:], "wake (m)", *TITLES[:3], "within 2 std"])
    for evolves in ("False", "True"):
        print(f"{EVOLVES} = {evolves}")
        scores = free.scores[(free.scores[EVOLVES] == evolves) & (free.scores.strategies == "none")]
        wakes = waked.scores[(waked.scores[EVOLVES] == evolves) & (waked.scores.quantity == "wake_lateral")]
        constant = scores.groupby("quantity").truth_std.mean()
        wind, *shears = (f"{constant[name]:.3f}" for name in quantities)
        print_row(["constant", wind, wind, *shears, f"{wakes.truth_std.mean():.0f}"])
        for name in ("bem", "lidar", "fused", "oracle"):
            own, cells, covered = scores[scores.estimator == name], ["0"] * 5, ""
            if len(own):
                means = own.groupby("quantity")[["rmse", "within_2_std"]].mean()
                wind, *shears = (f"{means.rmse[quantity]:.3f}" for quantity in quantities)
                ahead = np.mean(preview_errors(free, list(own.run.unique()), name))
                cells = [
                    wind,
                    f"{ahead:.3f}",
                    *shears,
                    f"{wakes[wakes.estimator == f'{name}_tracker'].rmse.mean():.0f}",
                ]
                covered = " ".join(f"{means.within_2_std[quantity]:.2f}" for quantity in quantities)
            lines = gains[(gains[EVOLVES] == evolves) & gains.variant.str.endswith(f"={name}")]
            print_row([name, *cells, *changes(lines, FIGURES[:3]), covered])


def shallow_wake() -> None:
    """The wake study with a Gaussian wake, which is shallower and recovers sooner in more turbulence."""
    meander = {"type": "sine", "amplitude_D": 0.5, "frequency": 0.005}
    wake = {"type": "gaussian", "distance_D": 6, "lateral_D": 0.5, "meander": meander}
    lidar = {"type": "lidar", "travel_speed": 9}
    trackers = [{"type": "wake_tracker", "name": f"{x}_tracker", "source": x} for x in ("bem", "lidar", "fused")]
    case = {
        "extends": "lidar_wake",
        "inflow": {"speed": 9, "turbulence": {"intensity": 0.08}, "wakes": [wake]},
        "estimators": ["bem", lidar, lidar | {"name": "fused", "loads": "bem"}, *trackers],
        "sweep": {SEED: {"start": 701, "stop": 706}},
    }
    scores = run(case, "lidar_shallow_wake").scores
    print_row(["estimator", "wake (m)", "constant"])
    for name, own in scores[scores.quantity == "wake_lateral"].groupby("estimator"):
        print_row([name, f"{own.rmse.mean():.0f}", f"{own.truth_std.mean():.0f}"])


def limits() -> None:
    """Where `lidar` errs by more than its spread says. All of the yawed runs have one box, and so the same gusts."""
    seeds, wind = {SEED: [701, 702, 703]}, {"speed": 14, "shear_exponent": 0.14, "turbulence": {"iec_class": "B"}}
    yaws = {
        "nacelle_yaw_deg": [0, 15, 15, 0],
        "inflow.direction_deg": [0, 0, 15, 15],
        "sensors.lidar.yaw_range_deg": [15, 0, 0, 15],
    }
    wake = {"speed": 9, "turbulence": {"intensity": 0.08}, "wakes": [{"type": "gaussian", "distance_D": 5}]}
    cases = {
        "yawed": ({"vane": True}, wind, {"together": yaws}),
        "centred_wake": ({"travel_speed": 9}, wind | wake, {"turbine": ["iea15mw", "nrel5mw"]}),
    }
    for name, (options, inflow, sweep) in cases.items():
        case = {"turbine": "nrel5mw", "duration": 300, "inflow": inflow, "sensors": {"lidar": {"type": "circular"}}}
        results = run(case | {"estimators": [{"type": "lidar"} | options], "sweep": sweep | seeds}, f"lidar_{name}")
        scores, by = results.scores, [key for key in results.swept if key != SEED]
        print_row([*by, "bias (%)", "wind", "within 2 std"])
        for keys, own in scores[scores.quantity == "wind_rotor"].groupby(by):
            bias = 100 * own.bias.mean() / own.truth_mean.mean()
            print_row([*keys, f"{bias:+.1f}", f"{own.rmse.mean():.2f}", f"{own.within_2_std.mean():.2f}"])


STUDIES = {
    study.__name__: study for study in (feedforward, more_seeds, floating, sources, shallow_wake, limits, openfast)
}

if __name__ == "__main__":
    show_notices(verbose=False)
    for chosen in sys.argv[1:] or [name for name in STUDIES if name != "openfast"]:
        if chosen not in STUDIES:
            sys.exit(f"There is no study '{chosen}'. Choose among {', '.join(STUDIES)}.")
        print(f"\n{chosen}")
        STUDIES[chosen]()
