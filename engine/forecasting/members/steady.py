"""Growth that has kept one pace for weeks. It mostly slows, but it may well go on."""

from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats
from engine.forecasting.members.trend import weeks_of_growth
from engine.forecasting.spread import Outlook

STEADY_WEEKS = 5
# Growth is steady if log counts scatter about their line by under the first share of a week's
# growth, and not at all from the second on. It counts from the first weekly pace, in full
# from the second.
_SCATTER, _SLOWEST = (0.25, 0.45), (0.08, 0.15)
# It is allowed for in full up to the first weekly count, and not from the second: in COVID-19,
# steady growth of such large counts turned more often than not, and hardly ever went on.
_LARGE = np.log([3_000.0, 20_000.0])
# The middle estimate rises at least as if each week kept this share of the last one's growth.
_LEAST_KEPT = 0.5
# After a steady fall it falls at least as if each week kept this share.
_FALL_KEPT = 0.75
# Unchecked growth lies at most this many scales above it. The 90% range ends at 2.1.
_FARTHEST = 1.9


@dataclass(frozen=True, eq=False)
class SteadyGrowth:
    """One value a row."""

    # The last week's log count on the line, and the line's rise in a week.
    level: Floats
    pace: Floats
    # From 0 to 1: of a rise, and of a fall.
    steadiness: Floats
    steadiness_of_fall: Floats

    @staticmethod
    def of(logs: Floats) -> "SteadyGrowth":
        """Each row of `logs` ends with its last week. One with a gap is not steady."""
        logs = np.column_stack([np.full((len(logs), STEADY_WEEKS), np.nan), logs])[
            :, -STEADY_WEEKS:
        ]
        weeks = np.arange(STEADY_WEEKS) - (STEADY_WEEKS - 1) / 2
        logs = np.where(np.isnan(logs).any(axis=1, keepdims=True), 0.0, logs)
        pace = logs @ weeks / (weeks @ weeks)
        line = logs.mean(axis=1, keepdims=True) + pace[:, None] * weeks
        variance = ((logs - line) ** 2).sum(axis=1) / (STEADY_WEEKS - 2)
        # Small counts can line up by luck.
        scatter = np.sqrt(np.maximum(variance, np.exp(-line[:, -1])))
        evenness = np.interp(scatter / np.maximum(np.abs(pace), 1e-9), _SCATTER, (1, 0))
        rising, falling = (evenness * np.interp(each, _SLOWEST, (0, 1)) for each in (pace, -pace))
        return SteadyGrowth(line[:, -1], pace, rising, falling)

    def allowed_for(
        self,
        outlook: Outlook,
        level: Floats,
        growth: Floats,
        weeks: Floats,
        weight: Floats | float = 1.0,
    ) -> Outlook:
        """`outlook` runs `weeks` on from its own `level` and `growth`, which may show a turn."""
        weight = (weight * self.steadiness * np.interp(self.level, _LARGE, (1, 0)))[:, None]
        reach = weeks_of_growth(_LEAST_KEPT, weeks)
        least = level[:, None] + np.minimum(self.pace, growth)[:, None] * reach
        centre = outlook.centre + weight * (growth > 0)[:, None] * np.maximum(
            least - outlook.centre, 0.0
        )
        needed = (self.level[:, None] + self.pace[:, None] * weeks - centre) / _FARTHEST
        above = outlook.above + weight * np.maximum(needed - outlook.above, 0.0)
        return Outlook(centre, above, outlook.below)

    def with_lasting_fall(
        self, outlook: Outlook, level: Floats, growth: Floats, weeks: Floats
    ) -> Outlook:
        """A steady fall mostly goes on, where the renewal model would soon turn it."""
        reach = weeks_of_growth(_FALL_KEPT, weeks)
        most = level[:, None] + np.maximum(self.pace, growth)[:, None] * reach
        weight = (self.steadiness_of_fall * (growth < 0))[:, None]
        lowered = weight * np.maximum(outlook.centre - most, 0.0)
        return Outlook(outlook.centre - lowered, outlook.above, outlook.below)
