"""The simulated field campaign of docs/validation/field-campaign.md: prints its numbers and draws its figure.

The procedure is that of Bertele, Bottasso and Schreiber (2020). The data is not theirs: it is the built-in plant's.
"""

import argparse
import math
import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

import simfw
from simfw.calibration.harmonic.from_runs import sectors_beside_mast
from simfw.channels import Array
from simfw.report.style import TRUTH, colour, panels, save
from simfw.results.scores import block_means
from simfw.results.store import RunData
from simfw.workflows.stored import stored_turbine

FIGURE = Path(__file__).resolve().parents[2] / "docs" / "figures" / "field_campaign.png"
START, NORTH = pd.Timestamp("2017-10-19 06:00"), 250.0  # the compass heading of the x axis's wind
TRAINING, LEAST_WIND, GAS_CONSTANT, PRESSURE = 16200.0, 8.0, 287.05, 101325.0
SHORT_TRAINING = 9000.0
AVERAGES = {"10 min": 600, "1 min": 60}
YAW, VERTICAL, HORIZONTAL = "yaw_misalignment", "shear_vertical", "shear_horizontal"
COLUMNS: dict[str, Any] = {
    "time": "Timestamp",
    "azimuth": "Rotor position",
    "rotor_speed": "Rotor speed",
    "pitch": "Pitch",
    "moment_oop": ["Flap 1", None, "Flap 3"],
    "moment_ip": ["Edge 1", None, "Edge 3"],
    "nacelle_yaw": {"column": "Nacelle", "unit": "deg_cw"},
    "temperature": "Temperature",
}


def write_logs(simulated: RunData, part: Array, folder: Path, name: str) -> dict[str, Any]:
    """As two loggers would: the turbine's at 10 Hz, the mast's at 1 Hz. Returns the plant that reads them."""
    read = {channel: values[part] for channel, values in simulated.measurements.items()}
    stamps = START + pd.to_timedelta(np.round(simulated.time[part], 3), "s")
    mast = simulated.case["sensors"]["mast"]
    turbine = {
        "Rotor position [°]": np.degrees(read["azimuth"]),
        "Rotor speed [rpm]": read["rotor_speed"] * 30 / math.pi,
        "Pitch [°]": np.degrees(read["pitch"].mean(axis=1)),
        **{f"Flap {blade + 1} [kNm]": read["moment_oop"][:, blade] / 1e3 for blade in (0, 2)},
        **{f"Edge {blade + 1} [kNm]": read["moment_ip"][:, blade] / 1e3 for blade in (0, 2)},
        "Nacelle [°]": (NORTH - np.degrees(read["nacelle_yaw"])) % 360,
        "Temperature [°C]": PRESSURE / (GAS_CONSTANT * read["air_density"]) - 273.15,
    }
    cups = {f"Cup {height:g} m [m/s]": read["mast_speed"][:, i] for i, height in enumerate(mast["heights"])}
    vane = {"Vane [°]": (NORTH - np.degrees(read["mast_direction"][:, -1])) % 360}
    files = folder / f"{name}_turbine.csv", folder / f"{name}_mast.csv"
    for file, columns, every in zip(files, (turbine, cups | vane), (1, 10), strict=True):
        table = pd.DataFrame({"Timestamp": stamps} | columns).iloc[::every]
        with file.open("w", encoding="cp1252", newline="") as stream:
            stream.write("Simulated campaign\n")
            table.to_csv(stream, sep=";", decimal=",", float_format="%.3f", index=False)
    return {
        "type": "replay",
        "file": files[0],
        "columns": COLUMNS,
        "mast": {
            "file": files[1],
            "speed": list(cups),
            "heights": mast["heights"],
            "direction": {"column": "Vane", "unit": "deg_cw"},
            "distance": mast["distance_D"] * 2 * simulated.attributes["radius"],
        },
    }


def finished(case: Any, folder: Path) -> Any:
    results = simfw.run(case, folder, 1, progress=False)
    for row in results.failed:
        raise SystemExit(row["cause"])
    return results


def train_and_replay(simulated: RunData, folder: Path, seconds: float = TRAINING) -> RunData:
    """Corrections and model come from the first `seconds` alone. Returns the replay of the second half."""
    first, rest, turbine = simulated.time < seconds, simulated.time >= TRAINING, simulated.case["turbine"]["name"]
    folder.mkdir(exist_ok=True)
    automatic = {"balance_gains": True, "azimuth_offset_deg": "auto", "yaw_offset_deg": "auto"}
    plant = write_logs(simulated, first, folder, "training") | {"corrections": automatic}
    found = finished({"turbine": turbine, "plant": plant}, folder / "training").run_rows[0]
    offsets = {f"{name}_deg": math.degrees(found[name]) for name in ("azimuth_offset", "yaw_offset")}
    gains = {name: [found[f"gain_{name}_{blade}"] for blade in (1, 2, 3)] for name in ("moment_oop", "moment_ip")}
    faults = simulated.case["sensors"]["channels"]
    for (key, offset), channel in zip(offsets.items(), ("azimuth", "nacelle_yaw"), strict=True):
        print(f"{key}: found {offset:.2f}, true {math.degrees(faults[channel]['bias']):.2f}")
    for name, values in gains.items():
        print(f"gains of {name}: found {np.round(values, 4)}, true {faults[name]['gain']}")
    print(simfw.train(folder / "training", folder / "model.h5").report)
    plant = write_logs(simulated, rest, folder, "scoring") | {"corrections": offsets | {"balance_gains": True}}
    observer = {"type": "harmonic", "model": folder / "model.h5", "wind": "bem"}
    estimators = ["bem", observer, observer | {"name": "without_adapt", "adapt": False}]
    return finished({"turbine": turbine, "plant": plant, "estimators": estimators}, folder / "scoring").read(0)


def means(replayed: RunData, estimate: Array, reference: Array, seconds: int) -> tuple[Array, Array]:
    """Of the blocks in which the mast's wind is high enough."""
    scored, length = replayed.scored, round(seconds / (replayed.time[1] - replayed.time[0]))
    ours, theirs = block_means(estimate[scored], reference[scored], length)
    mast = replayed.truth["wind_rotor"][scored]
    wind = block_means(mast, mast, length)[0]
    kept = (wind >= LEAST_WIND) & np.isfinite(ours)
    return ours[kept], theirs[kept]


def valid_estimate(replayed: RunData, estimator: str, name: str) -> Array:
    estimates = replayed.estimates[estimator]
    return np.where(estimates["valid"] > 0, estimates[name], np.nan)


def print_without_misalignment(replayed: RunData) -> None:
    """The replay's own `bem` is not told the mast's misalignment, as `sectors_beside_mast` is."""
    observer, sectors = (valid_estimate(replayed, name, HORIZONTAL) for name in ("harmonic", "bem"))
    told = sectors_beside_mast(replayed, stored_turbine(replayed))[HORIZONTAL]
    slope = np.polyfit(*means(replayed, np.degrees(replayed.truth[YAW]), sectors - told, 600), 1)[0]
    print(f"Sectors without the misalignment read a degree of yaw as {abs(slope):.4f} of horizontal shear.")
    for label, seconds in AVERAGES.items():
        correlation = np.corrcoef(*means(replayed, observer, sectors, seconds))[0, 1]
        print(f"Their correlation with the observer, {label}: {correlation:.2f}")


def print_yaw_error(replayed: RunData, training: float) -> None:
    for name in ("harmonic", "without_adapt"):
        ours, theirs = means(replayed, valid_estimate(replayed, name, YAW), replayed.truth[YAW], 600)
        rms = math.degrees(np.sqrt(np.mean((ours - theirs) ** 2)))
        print(f"{name} trained on {training / 3600:g} hours, yaw against the mast, 10 min: RMS {rms:.2g} degrees")


def compare(simulated: RunData, replayed: RunData) -> None:
    rest = simulated.time >= TRAINING
    truth = {name: simulated.truth[name][rest][: len(replayed.time)] for name in (YAW, VERTICAL, HORIZONTAL, "upflow")}
    sectors = sectors_beside_mast(replayed, stored_turbine(replayed))
    field = {YAW: replayed.truth[YAW], **{name: sectors[name] for name in (VERTICAL, HORIZONTAL)}}
    figure, axes = panels(2, 3, 3.1, 2.9)
    print("| State | Against | Means | Points | RMS | Bias | Correlation | Constant's RMS |")
    for row, references in enumerate((field, truth)):
        for column, (name, reference) in enumerate(references.items()):
            scale, unit = (1.0, "") if name.startswith("shear") else (180 / math.pi, " (deg)")
            source = "the truth" if row else "the mast" if name == YAW else "the sectors"
            estimate = valid_estimate(replayed, "harmonic", name)
            for index, (label, seconds) in enumerate(AVERAGES.items()):
                ours, theirs = (scale * values for values in means(replayed, estimate, reference, seconds))
                rms, correlation = np.sqrt(np.mean((ours - theirs) ** 2)), np.corrcoef(ours, theirs)[0, 1]
                figures = f"{len(ours)} | {rms:.2g} | {np.mean(ours - theirs):+.2g} | {correlation:.3f}"
                figures += f" | {theirs.std():.2g}"
                print(f"| {name}{unit} | {source} | {label} | {figures} |")
                if column < axes.shape[1]:
                    style = {"ms": 2.5, "alpha": 0.45, "mew": 0} if index else {"ms": 4.5, "zorder": 3}
                    text = f"{label}: RMS {rms:.2g}, R {correlation:.3f}"
                    axes[row, column].plot(theirs, ours, "o", color=colour(1 - index), label=text, **style)
            if column < axes.shape[1]:
                axis = axes[row, column]
                axis.axline((theirs.mean(), theirs.mean()), slope=1, color=TRUTH, lw=0.8)
                axis.set(xlabel=f"{source}{unit}", ylabel=f"harmonic{unit}")
                axis.set_title(name, fontsize=9)
                axis.legend(frameon=False, fontsize=7, loc="upper left", handletextpad=0)
    figure.suptitle("Simulated campaign, built-in plant: means at 8 m/s and above, not used in training", fontsize=10)
    save(figure, FIGURE, dpi=95)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, help="keeps the simulation, the logs and the model")
    with tempfile.TemporaryDirectory() as scratch:
        folder = (parser.parse_args().folder or Path(scratch)).absolute()
        simulated = finished("field_campaign", folder / "simulation").read(0)
        replayed = train_and_replay(simulated, folder)
        compare(simulated, replayed)
        print_without_misalignment(replayed)
        print_yaw_error(replayed, TRAINING)
        print_yaw_error(train_and_replay(simulated, folder / "short", SHORT_TRAINING), SHORT_TRAINING)


if __name__ == "__main__":
    main()
