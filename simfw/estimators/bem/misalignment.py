"""The yaw misalignment that `bem` corrects for, and whether it still holds."""

import math

VANE_TIME_CONSTANT = 10.0  # s: the vane sees one point, and the rotor needs the disk's mean
LARGEST = math.radians(60)
LONGEST_GAP = 5.0  # s for which the last angle stands in
QUICK, MEMORY = 0.5, 120.0  # s: of the vane's present reading; of its usual scatter and offset
FIRST_SCATTER, FIRST_WEIGHT = math.radians(5), 5.0  # the second is the seconds of readings that the first is worth
# The wind has turned away if the vane says so by this many times its scatter, and this share of the wind is at stake.
SIGNIFICANCE, LARGEST_ERROR = 4.0, 0.05
SURE_TURN = math.radians(30)  # counts whatever the scatter, which a young estimate takes partly from the turn itself


class Misalignment:
    """Loads sense the axial wind, so the wind is off by the ratio of cosines while a smoothed angle trails a turn."""

    def __init__(self, step: float, from_vane: bool) -> None:
        self.angle, self._gap = 0.0, math.inf
        self._step, self._from_vane = step, from_vane
        self._vane, self._offset, self._variance, self._seen = math.nan, 0.0, FIRST_SCATTER**2, FIRST_WEIGHT
        self._trails, self._first_vane = False, math.nan

    @property
    def holds(self) -> bool:
        return abs(self.angle) < LARGEST and self._gap < LONGEST_GAP and not self._trails

    def update(self, reading: float, vane: float) -> float:
        """The angle, from the source's reading. The vane only checks it. Either is NaN if there is none."""
        if math.isfinite(reading):
            share = min(self._step / VANE_TIME_CONSTANT, 1) if self._from_vane else 1
            self.angle, self._gap = _wrap(self.angle + share * _wrap(reading - self.angle)), 0.0
        else:
            self._gap += self._step
        self._first_vane = vane if math.isnan(self._first_vane) else self._first_vane
        self._trails = math.isfinite(vane + self._gap) and self._has_turned(vane)
        return self.angle

    def _has_turned(self, vane: float) -> bool:
        if math.isnan(self._vane):
            # A source that starts in the middle of a turn differs from the vane by its lag, and not by an offset.
            calm = not self._from_vane and abs(_wrap(vane - self._first_vane)) < SURE_TURN / 2
            self._vane, self._offset = vane, _wrap(vane - self.angle) if calm else 0.0
        self._vane += min(self._step / QUICK, 1) * _wrap(vane - self._vane)
        turn = _wrap(self._vane - self._offset - self.angle)
        error = abs(math.cos(self.angle + turn) - math.cos(self.angle))
        significant = self._trails or turn**2 > min(SIGNIFICANCE**2 * self._variance, SURE_TURN**2)
        if significant and error > LARGEST_ERROR * math.cos(self.angle):
            return True
        if not self._from_vane:  # a vane may be off for good, which is a reason to take another source
            self._offset += turn * self._step / MEMORY
        self._seen = min(self._seen + self._step, MEMORY)
        self._variance += (turn**2 - self._variance) * self._step / self._seen
        return False


def _wrap(angle: float) -> float:
    return math.remainder(angle, 2 * math.pi)
