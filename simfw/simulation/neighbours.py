"""What a farm adds to one of its turbines."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Neighbours:
    """By default nothing: the turbine stands alone."""

    upwind: bool = False  # another turbine can tell it the free wind
    relays: bool = False  # it passes that on, so it is told although none of its own estimators asks
    truths: tuple[str, ...] = ()  # the wakes' states that the oracle can give while the run goes
