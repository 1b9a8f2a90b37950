"""The members that work day by day: a renewal model, and deaths or admissions that follow cases.

Each row of an array is one forecast. Paths are log(1 + the count of the seven days up to a day).
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats, Integers
from engine.forecasting.cleaning import DAYS, WEEKS, Cleaned
from engine.forecasting.members.steady import SteadyGrowth
from engine.forecasting.members.trend import counting_variance, follow
from engine.forecasting.spread import Outlook


@dataclass(frozen=True)
class Tuning:
    """Chosen by benchmarks/forecast_tuning.py, on half of the benchmark's countries."""

    # How far a change of pace in the last days carries into the growth rate.
    quickening: float = 2.2
    # The weekly pull on log R for each e-fold that cases lie above, or below, their recent mean.
    pull_down: float = 0.12
    pull_up: float = 0.062
    # The scale of the log error one week ahead, and the power of the horizon that it grows by.
    spread: float = 0.18
    spread_power: float = 0.89
    # Cases surprise less by falling than by rising.
    downward: float = 0.76
    # The mean days from a case's report to a death's.
    lag: float = 20.0
    # The share of a rise in log cases that deaths follow: surges find milder cases.
    severity: float = 0.79
    lagged_spread: float = 0.038


TUNED = Tuning()

# Typical weekly change of the growth rate, and noise of a week: of a count, and of deaths per case.
_COUNT_DRIFT, _COUNT_NOISE = 0.24, 0.075
_RATIO_DRIFT, _RATIO_NOISE = 0.06, 0.13
# The damped trend's weight beside the renewal model, or beside lagged cases.
_TREND_WEIGHT = 0.2
# Its weight beside the renewal model where growth has kept one pace for weeks.
_LASTING_WEIGHT = 0.9
# The share of log R that is left a week later.
_R_DAMPING = 0.8
_GENERATION_DAYS = 5.0
# Weekly growth that doubles every two days. Anything faster is an accident of reporting.
_FASTEST = 2.5
# An outbreak counts as new while it had about this many people, or fewer, two weeks ago.
_NEW_OUTBREAK = 50.0
_LONGEST_LAG = 36


@dataclass(frozen=True, eq=False)
class Recent:
    """Cleaned counts, stacked."""

    days: Floats
    weeks: Floats
    late: Integers
    # By how much the last days' growth exceeds the last week's, shrunk where days are noisy.
    quickening: Floats

    @staticmethod
    def of(rows: Sequence[Cleaned]) -> "Recent":
        days = np.array([row.days for row in rows])
        weeks = days.reshape(-1, WEEKS, 7).sum(axis=2)
        scatter = np.array([row.scatter for row in rows])
        late = np.array([row.late_days for row in rows])
        return Recent(days, weeks, late, _quickening(days) / (1 + (scatter / 0.3) ** 2))


def leading(recent: Recent, ahead: Integers, tuning: Tuning = TUNED) -> Outlook:
    """A count from its own past, for the weeks that end `ahead` days after the data."""
    days = ahead + recent.late[:, None]
    weeks = days / 7
    logs = np.log1p(recent.weeks)
    trend = follow(logs, counting_variance(recent.weeks), _COUNT_DRIFT, _COUNT_NOISE)
    growth = np.clip(trend.slope + tuning.quickening * recent.quickening, -_FASTEST, _FASTEST)
    level = trend.level + recent.quickening / 3
    usual = np.log1p(np.nanmean(recent.weeks, axis=1))
    path = _renewal(level - usual, growth, int(days.max()), tuning) + usual[:, None]
    renewal = np.take_along_axis(path, days, axis=1)
    weight = _TREND_WEIGHT + (_LASTING_WEIGHT - _TREND_WEIGHT) * trend.lasting[:, None]
    centre = (1 - weight) * renewal + weight * trend.ahead(weeks)
    # The more the forecast counts on growth to change, the more can go wrong.
    undamped = level[:, None] + growth[:, None] * weeks
    variance = (
        (tuning.spread**2 + trend.drift[:, None] / 4) * weeks ** (2 * tuning.spread_power)
        + trend.noise[:, None]
        + ((undamped - centre) / 5) ** 2
    )
    # While an outbreak is new, nothing holds it back, and case finding is only getting started.
    newness = np.exp(-np.nansum(recent.weeks[:, :-2], axis=1) / _NEW_OUTBREAK)
    surge = (newness * np.maximum(growth, 0.0))[:, None] * weeks / 2
    outlook = Outlook(centre, np.sqrt(variance + surge**2), tuning.downward * np.sqrt(variance))
    steady = SteadyGrowth.of(logs)
    outlook = steady.with_lasting_fall(outlook, level, growth, weeks)
    return steady.allowed_for(outlook, level, growth, weeks)


def following(
    recent: Recent,
    cases: Recent,
    ahead: Integers,
    lag: float,
    foresee: Callable[[Integers], Outlook],
    tuning: Tuning = TUNED,
) -> Outlook:
    """A count that follows `cases` by about `lag` days. Half and twice that lag are tried too.

    `foresee` gives the outlook of the cases for the weeks that end so many days after the data.
    """
    weeks = (ahead + recent.late[:, None]) / 7
    logs, counting = np.log1p(recent.weeks), counting_variance(recent.weeks)
    earlier, higher = _cases_before(recent, cases, ahead, foresee)
    centres, variances, weights = [], [], []
    for mean in (lag / 2, lag, 2 * lag):
        delays = _delays(mean, np.arange(0.5, _LONGEST_LAG))
        lagged = earlier @ delays + 1
        last = recent.weeks[:, -4:]
        ratio = (np.nansum(last, axis=1) + 0.5) / np.sum(
            lagged[:, WEEKS - 4 : WEEKS] * ~np.isnan(last), axis=1
        )
        expected = np.log1p(ratio[:, None] * lagged)
        # The first two weeks followed cases from before the eight that are known.
        misfit = (logs - expected[:, :WEEKS])[:, 2:]
        drifting = follow(misfit, counting[:, 2:], _RATIO_DRIFT, _RATIO_NOISE)
        now = expected[:, WEEKS - 1, None]
        change = expected[:, WEEKS:] - now
        change *= np.where(change > 0, tuning.severity, 1.0)
        centres.append(now + change + drifting.ahead(weeks))
        unsure_cases = np.log((higher @ delays + 1) / lagged)[:, WEEKS:]
        variances.append(
            (tuning.lagged_spread**2 + drifting.drift[:, None] / 4) * weeks**2
            + (drifting.noise + drifting.doubt)[:, None] * 2 / 3
            + (tuning.severity * unsure_cases) ** 2
        )
        weights.append(_closeness(misfit[:, 1:], counting[:, 3:]))
    shares = (weights / np.sum(weights, axis=0))[..., None]
    from_cases, variance = (shares * centres).sum(axis=0), (shares * variances).sum(axis=0)
    own = follow(logs, counting, _COUNT_DRIFT, _COUNT_NOISE).ahead(weeks)
    centre = (1 - _TREND_WEIGHT) * from_cases + _TREND_WEIGHT * own
    scale = np.sqrt(variance + ((from_cases - own) / 5) ** 2)
    return Outlook(centre, scale, scale)


def _quickening(days: Floats) -> Floats:
    """Each day is set against its weekday. The result is bounded, as one day can mislead."""
    weights = 0.5 ** np.arange(7)[::-1]
    last, before = days[:, -7:], days[:, -14:-7]
    # The added counts are in proportion, so that seven equal days show no change of pace.
    lately = np.log((last @ weights / weights.sum() + 2) / (before @ weights / weights.sum() + 2))
    weekly = np.log((last.mean(axis=1) + 2) / (before.mean(axis=1) + 2))
    bounded: Floats = 0.3 * np.tanh(np.nan_to_num(lately - weekly) / 0.3)
    return bounded


def _delays(mean: float, days: Floats) -> Floats:
    """A gamma distribution of shape 4, on the given days."""
    density = days**3 * np.exp(-4 * days / mean)
    shares: Floats = density / density.sum()
    return shares


def _renewal(start: Floats, growth: Floats, days: int, tuning: Tuning) -> Floats:
    """Log cases over their recent mean, from `start` on day 0 with a weekly `growth` so far.

    R fades towards 1. It falls while cases are high, as immunity and caution build up, and rises
    while they are low.
    """
    ages = np.arange(14.0, 0.0, -1.0)
    infectiousness, rate = _delays(_GENERATION_DAYS, ages), growth[:, None] / 7
    log_r = -np.log(np.exp(-rate * ages) @ infectiousness)
    cases = np.empty((len(start), len(ages) + days))
    cases[:, : len(ages)] = np.exp(start[:, None] - rate * (ages - 1))
    for day in range(len(ages), cases.shape[1]):
        height = np.log(cases[:, day - 1])
        pull = np.where(height > 0, tuning.pull_down, tuning.pull_up) * height
        log_r = _R_DAMPING ** (1 / 7) * log_r - pull / 7
        cases[:, day] = np.exp(log_r) * (cases[:, day - len(ages) : day] @ infectiousness)
    return np.log(cases[:, len(ages) - 1 :])


def _cases_before(
    recent: Recent, cases: Recent, ahead: Integers, foresee: Callable[[Integers], Outlook]
) -> Floats:
    """Seven-day cases, known or forecast: by row, by past and coming week, by days before it.

    There are two such arrays: with the median forecast, and with one that is a scale higher.
    """
    known = np.lib.stride_tricks.sliding_window_view(cases.days, 7, axis=1).sum(axis=2)
    first = known[np.arange(len(known)), np.argmax(~np.isnan(known), axis=1)]
    known = np.where(np.isnan(known), first[:, None], known)
    coming = np.arange(1, ahead.max() + cases.late.max() + 1) - cases.late[:, None]
    outlook = foresee(coming)
    paths = [
        np.column_stack([known, np.expm1(np.maximum(logs, 0.0))])
        for logs in (outlook.centre, outlook.centre + outlook.above)
    ]
    past = -recent.late[:, None] - 7 * np.arange(WEEKS)[::-1]
    ends = DAYS - 7 + cases.late[:, None] + np.column_stack([past, ahead])
    days = np.maximum(ends[..., None] - np.arange(_LONGEST_LAG), 0)
    return np.array([np.take_along_axis(path[:, None], days, axis=2) for path in paths])


def _closeness(misfit: Floats, counting: Floats) -> Floats:
    """Near 1 for a lag that leaves a steady ratio, and near 0 for one that does not."""
    precision = ~np.isnan(misfit) / (counting + 0.01)
    misfit = np.nan_to_num(misfit)
    mean = (precision * misfit).sum(axis=1) / precision.sum(axis=1)
    closeness: Floats = 1 / (1 + (precision * (misfit - mean[:, None]) ** 2).mean(axis=1))
    return closeness
