"""Estimates against the truth. Errors are causal and unshifted; anything kinder has a name of its own.

A met mast's truth is a centred one-minute mean, so there the estimate is put through the same mean first.
"""

import math
from typing import Any

import numpy as np

from simfw.channels import Array
from simfw.numerics.running_mean import MAST_SMOOTHING, PLAIN_MEAN, running_mean
from simfw.results.run_figures import FATIGUE_EXPONENTS, damage_equivalent_load
from simfw.results.store import RunData

LONGEST_LAG = 60.0  # s
CONSTANT = 1e-9  # a standard deviation below which a correlation means nothing
CONSTANT_TRUTH = 1e-6  # likewise for the truth, which has the rounding of a box in single precision
AVERAGES, LONG_RUN = {"1min": 60.0, "10min": 600.0}, 1800.0
LEAST_BLOCKS = 3  # beside a mast, for the scores of one- and ten-minute means
LEAST_CORRELATION = 0.5  # beside a mast, for a lag
CLASSES = ("wake_side",)  # quantities that name a case, with 0 for none
PHASES = ("helix_phase",)  # angles that keep turning
COLUMNS = (
    *("bias", "std", "mae", "rmse", "correlation", "lag", "truth_std"),
    *("truth_mean", "valid_share", "within_2_std", "mae_lag_removed", "mae_filtered"),
    *("stated_std", "crps", "truth_crps"),
)


def score_run(run: RunData) -> list[dict[str, Any]]:
    rows = []
    step, smoothed, references = float(run.time[1] - run.time[0]), from_mast(run), run.references
    for name, series in run.estimates.items():
        for quantity in series:
            if quantity in references:
                estimate, truth, spread = paired(run, name, quantity)
                if np.isfinite(truth).any():
                    row = {"estimator": name, "quantity": quantity} | errors(estimate, truth, step, spread)
                    if quantity in PHASES:  # going the short way round would lend the estimate the truth's swings
                        apart = errors(_wrapped(estimate), _wrapped(truth), step)
                        row |= {key: apart[key] for key in ("correlation", "lag", "mae_lag_removed")}
                    if quantity in CLASSES:
                        row |= detection(estimate[:, 0], truth[:, 0], step)
                    if quantity in FATIGUE_EXPONENTS:
                        row["del_error"] = fatigue_error(estimate, truth, FATIGUE_EXPONENTS[quantity])
                    if name in run.truth_filters:
                        smooth = low_passed(references[quantity], *run.truth_filters[name], step)[run.scored]
                        row["mae_filtered"] = errors(estimate, smooth.reshape(truth.shape), step)["mae"]
                    if quantity in smoothed:
                        rows.append(row | _beside_mast(estimate, truth, step))
                    else:
                        rows.append(row | averaged(estimate, truth, step))
    return rows


def from_mast(run: RunData) -> set[str]:
    """The quantities whose truth is a met mast's smoothed log."""
    plant = run.case.get("plant") if "case" in run.attributes else None
    if not (isinstance(plant, dict) and plant.get("type") == "replay" and (mast := plant.get("mast"))):
        return set()
    shears = {"shear_exponent", "shear_vertical"} if len(set(mast["heights"])) > 1 else set()
    return {"wind_rotor"} | shears | ({"yaw_misalignment"} if mast.get("direction") else set())


def _beside_mast(estimate: Array, truth: Array, step: float) -> dict[str, float]:
    """Both series are running means already: the middle of each minute holds that minute's mean."""
    scores: dict[str, float] = {}
    minute = max(round(MAST_SMOOTHING / step), 1)
    middles = minute // 2 + minute * np.arange((len(truth) + 1) // minute)  # a log may end a sample early
    middles = middles[middles < len(truth)]
    for name, window in AVERAGES.items():
        length = round(window / MAST_SMOOTHING)
        if len(middles) >= LEAST_BLOCKS * length:
            means = errors(*block_means(estimate[middles], truth[middles], length), window)
            scores |= {f"rmse_{name}": means["rmse"], f"correlation_{name}": means["correlation"]}
    return scores | _smooth_lag(estimate, truth, step)


def _smooth_lag(estimate: Array, truth: Array, step: float) -> dict[str, float]:
    """To the second, by the correlation of what overlaps: a plain sum of products would pull a broad peak to 0.

    Smooth series that are unrelated match best at some shift too, often at the end of the search. That is no lag.
    """
    every = max(round(1 / step), 1)
    estimate, truth, step = estimate[::every], truth[::every], step * every
    limit, best, peak = _longest_shift(len(truth), step), None, LEAST_CORRELATION
    for shift in sorted(range(-limit, limit + 1), key=abs):
        late, early = _shifted(estimate, truth, shift)
        both = np.isfinite(late + early)
        late, early = _centred(late, both), _centred(early, both)
        if (
            min(late.std(), early.std()) > CONSTANT
            and (found := np.mean(late * early) / late.std() / early.std()) > peak
        ):
            best, peak = shift, found
    if best is None or abs(best) > 0.9 * limit:
        return {"lag": math.nan, "mae_lag_removed": math.nan}
    aligned = np.abs(np.subtract(*_shifted(estimate, truth, best)))
    return {"lag": round(best * step, 9), "mae_lag_removed": float(np.nanmean(aligned))}


def paired(run: RunData, name: str, quantity: str) -> tuple[Array, Array, Array | None]:
    """The scored estimate (NaN where it is not valid), the truth and the claimed spread, as [time, column]."""
    series, first = run.estimates[name], int(np.argmax(run.scored))

    def columns(values: Array) -> Array:
        return np.asfortranarray(values[first:].reshape(len(values) - first, -1))  # sums run along time

    def like_truth(values: Array) -> Array:
        values = values.reshape(len(values), -1)
        if "valid" in series:
            values = np.where(series["valid"].reshape(len(values), -1).min(axis=1, keepdims=True) > 0, values, np.nan)
        if quantity in from_mast(run):
            values = np.column_stack([running_mean(run.time, column, MAST_SMOOTHING) for column in values.T])
        return columns(values)

    estimate, truth = like_truth(series[quantity]), columns(run.references[quantity])
    if estimate.shape != truth.shape:
        raise ValueError(f"{name} gives {estimate.shape[1]} values of {quantity}, and the truth has {truth.shape[1]}")
    if quantity in PHASES:
        estimate, truth = _against_clock(estimate, truth)
    elif quantity == "yaw_misalignment":  # 179 and -179 degrees are 2 apart
        estimate = estimate - 2 * np.pi * np.nan_to_num(np.rint((estimate - truth) / (2 * np.pi)))
    spread = series.get(f"{quantity}_std")
    if quantity == "wind_rotor" and quantity in from_mast(run):  # a minute's mean has little of the part that varies
        spread = series.get(f"{quantity}_bias_std", spread)
    return estimate, truth, None if spread is None else like_truth(spread)


def _against_clock(estimate: Array, truth: Array) -> tuple[Array, Array]:
    """Both less the truth's best steady rotation, so that a constant guess is the best clock.

    An error goes the short way round.
    """
    known = np.flatnonzero(np.isfinite(truth[:, 0]))
    if len(known) < 2:
        return estimate, truth
    # The spectrum's peak gives the clock roughly. Unwrapping would lose whole turns in a gap.
    spectrum = np.fft.fft(np.nan_to_num(np.exp(1j * truth[:, 0])), 8 * len(truth))
    peak, wander = int(np.argmax(np.abs(spectrum))), np.full_like(truth, np.nan)
    rest = _wrapped(truth[known, 0] - 2 * np.pi * peak / len(spectrum) * known - np.angle(spectrum[peak]))
    wander[known, 0] = _wrapped(rest - np.polynomial.Polynomial.fit(known, rest, 1)(known))
    return wander + _wrapped(estimate - truth), wander


def _wrapped(angle: Array) -> Array:
    return (angle + np.pi) % (2 * np.pi) - np.pi


def errors(estimate: Array, truth: Array, step: float, spread: Array | None = None) -> dict[str, float]:
    """Columns are pooled, each about its own mean: a standing shear is no credit to the correlation."""
    known = np.isfinite(truth)
    valid = known & np.isfinite(estimate)
    scores = dict.fromkeys(COLUMNS, math.nan)
    scores["truth_mean"], scores["truth_std"] = (
        truth[known].mean(),
        np.sqrt(np.mean(_centred(truth, known)[known] ** 2)),
    )
    scores["truth_crps"] = _constant_crps(truth)
    scores["valid_share"] = valid.mean()  # a gap in a recording takes the truth with it, and must still count
    if valid.any():
        error = estimate[valid] - truth[valid]
        scores |= {"bias": error.mean(), "std": error.std(), "mae": np.abs(error).mean()}
        scores["rmse"] = np.sqrt(np.mean(error**2))
        scores["crps"] = scores["mae"]
        if spread is not None:
            spread = np.broadcast_to(spread, truth.shape)[valid]
            scores["within_2_std"] = np.mean(np.abs(error) <= 2 * spread)
            spread = np.fmax(spread, 0.0)  # a sample without one claims to be exact
            scores |= {"stated_std": spread.mean(), "crps": crps(error, spread).mean()}
        ours, theirs = _centred(estimate, valid), _centred(truth, valid)
        if ours[valid].std() > CONSTANT and theirs[valid].std() > CONSTANT_TRUTH:
            scores["correlation"] = np.sum(ours * theirs) / np.sqrt(np.sum(ours**2) * np.sum(theirs**2))
            shift = _best_shift(ours, theirs, _longest_shift(len(truth), step))
            aligned = np.abs(np.subtract(*_shifted(estimate, truth, shift)))
            scores["lag"] = round(shift * step, 9)
            scores["mae_lag_removed"] = aligned[np.isfinite(aligned)].mean() if np.isfinite(aligned).any() else math.nan
    return {name: float(value) for name, value in scores.items()}


def crps(error: Array, spread: Array) -> Array:
    """The continuous ranked probability score of normal distributions that are off by `error`, in its unit.

    It is the integral of the squared difference between the stated cumulative distribution and the truth's step. On
    average it is least for the spread that the errors really have, and with no spread it is the absolute error.
    """
    from scipy.special import erf

    z = np.clip(error, -40 * spread, 40 * spread) / np.where(spread > 0, spread, 1.0)
    apart = error * np.where(spread > 0, erf(z / math.sqrt(2)), np.sign(error))
    return apart + spread * (math.sqrt(2) * np.exp(-(z**2) / 2) - 1) / math.sqrt(math.pi)


def _constant_crps(truth: Array) -> float:
    """Of the best guess that never changes: each column's own distribution. That is half its mean difference."""
    total = 0.0
    for column in truth.T:
        values = np.sort(column[np.isfinite(column)])
        below = np.arange(1, len(values))  # each gap lies between so many values and the rest
        total += float(np.sum(np.diff(values) * below * below[::-1])) / max(len(values), 1)
    return total / int(np.isfinite(truth).sum()) if total else 0.0


def averaged(estimate: Array, truth: Array, step: float) -> dict[str, float]:
    """For a run of half an hour or more, scores of the one- and ten-minute means that field studies use."""
    scores: dict[str, float] = {}
    for name, window in AVERAGES.items() if len(truth) * step >= LONG_RUN else ():
        means = errors(*block_means(estimate, truth, max(round(window / step), 1)), window)
        scores |= {f"rmse_{name}": means["rmse"], f"correlation_{name}": means["correlation"]}
    return scores


def block_means(estimate: Array, truth: Array, length: int) -> tuple[Array, Array]:
    """Over the samples where both are known; the estimate's is NaN where those are under half of a block."""
    shape = (len(truth) // length, length, -1)
    estimate, truth = (values[: shape[0] * length].reshape(shape) for values in (estimate, truth))
    known = np.isfinite(estimate + truth)
    count = known.sum(axis=1)
    ours, theirs = (np.where(known, values, 0).sum(axis=1) / np.maximum(count, 1) for values in (estimate, truth))
    return np.where(2 * count >= length, ours, np.nan), theirs


def fatigue_error(estimate: Array, truth: Array, exponent: float) -> float:
    """The share by which the estimate's damage-equivalent load is too high, over the samples where both are known."""
    known = np.isfinite(estimate + truth).all(axis=1)
    if known.sum() < 2:
        return math.nan
    ours, theirs = (damage_equivalent_load(values[known], 1.0, exponent) for values in (estimate, truth))
    return ours / theirs - 1 if theirs > CONSTANT else math.nan


def detection(estimate: Array, truth: Array, step: float) -> dict[str, float]:
    """Shares of the time, and the mean wait for the right answer after the truth changes to one.

    A sample that is not valid detects nothing. An event that is never detected waits for all of its length.
    """
    estimate, present = np.nan_to_num(estimate), truth != 0
    events = np.split(np.arange(len(truth)), np.flatnonzero(np.diff(truth)) + 1)[1:]
    waits = [np.argmax(np.append(estimate[event] == truth[event], True)) for event in events if present[event[0]]]
    return {
        "detection_rate": float(np.mean(estimate[present] == truth[present])) if present.any() else math.nan,
        "false_alarm_rate": float(np.mean(estimate[~present] != 0)) if not present.all() else math.nan,
        "detection_delay": float(np.mean(waits)) * step if waits else math.nan,
    }


def low_passed(values: Array, order: int, cutoff: float, step: float) -> Array:
    """Through a causal Butterworth filter that starts at rest on the first value. A gap stays one, and is held over."""
    from scipy import signal

    if order == PLAIN_MEAN:
        time = step * np.arange(len(values))
        return np.apply_along_axis(lambda column: running_mean(time, column, 1 / cutoff, trailing=True), 0, values)
    known = np.isfinite(values)
    rows = np.arange(len(values)).reshape(-1, *[1] * (values.ndim - 1))
    held = np.take_along_axis(values, np.maximum.accumulate(np.where(known, rows, known.argmax(axis=0))), axis=0)
    smooth = held[0] + signal.sosfilt(signal.butter(order, cutoff, fs=1 / step, output="sos"), held - held[0], axis=0)
    return np.where(known, smooth, np.nan)


def _centred(values: Array, mask: Array) -> Array:
    values = np.where(mask, values, 0.0)
    return (values - values.sum(axis=0) / np.maximum(mask.sum(axis=0), 1)) * mask


def _longest_shift(samples: int, step: float) -> int:
    return min(round(LONGEST_LAG / step), samples // 4)


def _shifted(estimate: Array, truth: Array, shift: int) -> tuple[Array, Array]:
    return estimate[max(shift, 0) : len(truth) + min(shift, 0)], truth[max(-shift, 0) : len(truth) - max(shift, 0)]


def _best_shift(estimate: Array, truth: Array, limit: int) -> int:
    """By how many samples the estimate trails the truth."""
    size = 1 << (len(truth) + limit).bit_length()
    product = np.fft.rfft(estimate, size, axis=0) * np.fft.rfft(truth, size, axis=0).conj()
    shifts = np.arange(-limit, limit + 1)
    return int(shifts[np.argmax(np.fft.irfft(product.sum(axis=1), size)[shifts])])
