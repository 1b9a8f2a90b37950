"""The way from a model's curve to one kind of count: a delay, a share and a scatter."""

from dataclasses import dataclass, replace

import numpy as np

from engine.arrays import Floats, Integers
from engine.simulation.delays import STAGES, delayed_increases, occupancy


@dataclass(frozen=True, eq=False)
class Pathway:
    """Arrays have a row for each draw."""

    curve: str
    # The share of the curve that is counted, in a column for the days after each of `days`.
    days: Integers
    shares: Floats
    # The mean delay in days, or None where the curve itself is counted, as people ill are.
    delay: Floats | None
    # On day 0, before the share: what each stage of the delay passes on, and those in hospital.
    under_way: Floats
    # The mean stay in days, where the count is of people in hospital.
    stay: Floats | None
    # The negative binomial's size for a count of one day, or of people present.
    size: Floats

    def daily(self, curve: Floats) -> Floats:
        """The expected count on each day from 0, for each draw's run of `self.curve`."""
        if self.delay is not None:
            curve = delayed_increases(curve, self.delay, self.under_way)
        if self.stay is not None:
            curve = occupancy(curve, self.stay, self.under_way[:, STAGES])
        counts = np.maximum(curve, 0.0)
        columns = np.maximum(np.searchsorted(self.days, np.arange(curve.shape[1])) - 1, 0)
        counts *= self.shares if len(self.days) == 1 else self.shares.take(columns, axis=1)
        return counts

    def take(self, draws: Integers) -> "Pathway":
        return replace(
            self,
            shares=self.shares[draws],
            delay=None if self.delay is None else self.delay[draws],
            under_way=self.under_way[draws],
            stay=None if self.stay is None else self.stay[draws],
            size=self.size[draws],
        )


def drawn_counts(means: Floats, sizes: Floats, rng: np.random.Generator) -> Floats:
    sizes = np.broadcast_to(sizes, means.shape)
    rates = np.minimum(means * rng.gamma(sizes, 1 / sizes), 1e15)
    return rng.poisson(rates).astype(np.float64)
