"""Where an estimator gets its wind speeds: from another estimator of the case, or from a private one."""

from collections.abc import Callable, Mapping
from dataclasses import replace
from typing import Any

from simfw.channels import Sample
from simfw.estimators.base import Estimator
from simfw.turbine.context import Context


class Source:
    """With a name it reads that estimator; without, it runs a `default` for its owner alone.

    The owner is an estimator, a controller or a strategy. It imports the default's class, so that a run's id counts
    that code.
    """

    def __init__(
        self,
        owner: Any,
        name: str | None,
        default: Callable[[Any], Estimator[Any]],
        quantity: str,
        sectors: int | None = None,
        step: float | None = None,
    ) -> None:
        """`sectors` and `step` are the private estimator's, where they are not the owner's."""
        self._name, context = name, owner.context
        self._private: Estimator | None = None
        self._estimates = context.estimates
        self.sectors = context.sectors
        if name:
            owner.uses, owner.uses_quantities = (name,), (quantity,)
        else:
            self.sectors = sectors or context.sectors
            private: Context = replace(context, sectors=self.sectors, step=step or context.step)
            self._private = inner = default(private)
            owner.needs = tuple(dict.fromkeys([*owner.needs, *inner.needs]))

    def start(self) -> None:
        if self._private:
            self._private.start()

    def update(self, measurements: Sample) -> Mapping[str, Any]:
        return self._private.update(measurements) if self._private else self._estimates[self._name or ""]
