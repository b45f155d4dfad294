"""The one way by which the truth reaches control, to show what a perfect estimator would win."""

import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

from simfw.channels import Series


class Oracle(Mapping[str, Any]):
    """The truth of the present sample, by quantity. It is fitted only when it is read."""

    def __init__(self, gives: tuple[str, ...]) -> None:
        self.gives = gives
        self._fit: Callable[[], Series] = dict
        self._look_ahead: Callable[[], Series] = dict
        self._of_farm: Callable[[], Mapping[str, float]] = dict
        self._fitted: dict[bool, Series] = {}  # by whether it looks ahead

    def follow(
        self, fit: Callable[[], Series], look_ahead: Callable[[], Series], of_farm: Callable[[], Mapping[str, float]]
    ) -> None:
        """`fit` gives the present sample's truth, as series of that one instant.

        `look_ahead` gives its previews likewise, and `of_farm` the truth of the wakes.
        """
        self._fit, self._look_ahead, self._of_farm = fit, look_ahead, of_farm

    def forget(self) -> None:
        """A new sample has begun."""
        self._fitted = {}

    def __getitem__(self, quantity: str) -> Any:
        if quantity not in self.gives:
            raise KeyError(quantity)
        if quantity in (of_farm := self._of_farm()):
            return of_farm[quantity]
        if (ahead := quantity.endswith("_preview")) not in self._fitted:
            self._fitted[ahead] = self._look_ahead() if ahead else self._fit()
        return self._fitted[ahead].get(quantity, [math.nan])[0]

    def __iter__(self) -> Iterator[str]:
        return iter(self.gives)

    def __len__(self) -> int:
        return len(self.gives)
