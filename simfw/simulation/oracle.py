"""The one way by which the truth reaches control, to show what a perfect estimator would win."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from simfw.channels import Series

WAKE_CENTRE = ("wake_lateral", "wake_vertical", "wake_depth")


class Oracle(Mapping[str, Any]):
    """The truth of the present sample, by quantity. It is fitted only when it is read."""

    def __init__(self, gives: tuple[str, ...]) -> None:
        self.gives = gives
        self.readers: list[str] = []  # the parts that asked for it, by name
        self._fit: Callable[[], Series] = dict
        self._of_farm: Callable[[], Mapping[str, float]] = dict
        self._fitted: Series | None = None

    def follow(self, fit: Callable[[], Series]) -> None:
        """`fit` gives the truth of the run's present sample, as series of that one instant."""
        self._fit = fit

    def follow_farm(self, states: Callable[[], Mapping[str, float]]) -> None:
        """`states` gives what only a farm knows of its wakes."""
        self._of_farm = states

    def forget(self) -> None:
        """A new sample has begun."""
        self._fitted = None

    def __getitem__(self, quantity: str) -> Any:
        if quantity not in self.gives:
            raise KeyError(quantity)
        if quantity in (of_farm := self._of_farm()):
            return of_farm[quantity]
        if self._fitted is None:
            self._fitted = self._fit()
        return self._fitted[quantity][0] if quantity in self._fitted else math.nan

    def __iter__(self) -> Iterator[str]:
        return iter(self.gives)

    def __len__(self) -> int:
        return len(self.gives)
