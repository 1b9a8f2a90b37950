"""A count with its flaws treated, and with the reports that are still to come allowed for."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from engine.arrays import Floats
from engine.fitting.state_space.late_reports import ASSUMED_DELAY
from engine.forecasting.members.course import MONTHLY, MOST_YEARS, WEEKLY, Course
from engine.forecasting.weeks import reported
from engine.situation.completeness import Completeness, completeness
from engine.surveillance.flaws import Flags, Flaws, daily_scatter, find_flaws, runs
from engine.surveillance.periods import DAYS_A_STEP
from engine.surveillance.series import Series, Step

WEEKS = 8
DAYS = 7 * WEEKS
# Of the last eight weeks, or months, this many need figures.
FEWEST_WEEKS = 3
# The last figure may be this many days old, or two months.
LONGEST_SILENCE = 14
# A count is scaled up to its eventual size if this share of it is in, with at most this doubt.
_LEAST_SHARE, _MOST_DOUBT = 0.3, 0.25
# An assumed delay is this many times more doubtful than a typed one.
_ASSUMED_DOUBT = 2.5


@dataclass(frozen=True, eq=False)
class Cleaned:
    step: Step
    # Up to the last period to be trusted: with the flaws treated, and as they came.
    counts: Floats
    untreated: Floats
    # How many later periods were set aside as not yet reported in full.
    late: int
    # Those lowered as batches: how many periods before the end of the data each came.
    batches: tuple[int, ...]
    # How many of the last periods, set aside or not, are known to lack reports.
    nowcast: int = 0
    # The last week's or month's count, if it was set aside only because it looks too low.
    doubted: float | None = None

    @property
    def periods(self) -> Floats:
        """By month, or by the seven days up to the last one. NaN in a long gap."""
        return self._summed(self.counts)

    @property
    def reported(self) -> Floats:
        sums = self._summed(self.untreated)
        return np.where(sums >= 0, sums, np.nan)

    @cached_property
    def scatter(self) -> float:
        return daily_scatter(self.days)

    @cached_property
    def days(self) -> Floats:
        """The last DAYS, without gaps. NaN before the counts begin."""
        days = self.counts if self.step == "day" else np.repeat(self.counts[-WEEKS:] / 7, 7)
        days = np.r_[np.full(DAYS, np.nan), days][-DAYS:]
        known = np.flatnonzero(~np.isnan(days))
        return np.asarray(np.interp(np.arange(DAYS), known, days[known], left=np.nan))

    @property
    def late_days(self) -> int:
        return round(self.late * DAYS_A_STEP[self.step])

    def _summed(self, counts: Floats) -> Floats:
        return (
            counts[len(counts) % 7 :].reshape(-1, 7).sum(axis=1) if self.step == "day" else counts
        )


@dataclass(frozen=True, eq=False)
class ReportedCounts:
    series: Series
    kind: str
    # By period. Those that are nearly complete are scaled up to their eventual size.
    counts: Floats
    # How many of the last periods are flagged, or too incomplete for that.
    provisional: int
    # How many lack reports at all, and the doubt about the log of the last week or month used.
    nowcast: int
    doubt: float

    @staticmethod
    def of(series: Series, kind: str) -> "ReportedCounts":
        counts = reported(series, kind) if series.step == "day" else np.array(series.new(kind))
        if kind != "cases" or (known := expected_completeness(series)) is None:
            stop = _with_news(counts, len(counts) - series.provisional, series.step)
            return ReportedCounts(series, kind, counts, len(counts) - stop, 0, 0.0)
        is_usable = (known.share >= _LEAST_SHARE) & (known.log_sd <= _MOST_DOUBT)
        stop = min(int(np.argmin(np.r_[is_usable, False])), len(counts) - series.provisional)
        counts[:stop] /= known.share[:stop]
        sure, stop = stop, _with_news(counts, stop, series.step)
        # With so much doubt, these are scaled up only by what is all but sure to come.
        most = np.minimum(known.share * np.exp(2 * known.log_sd), known.share[max(sure - 1, 0)])
        counts[sure:stop] /= most[sure:stop]
        doubts = np.minimum(known.log_sd[:stop], _MOST_DOUBT)[-7 if series.step == "day" else -1 :]
        doubt, nowcast = float(doubts.mean()) if stop else 0.0, int((known.share < 0.95).sum())
        return ReportedCounts(series, kind, counts, len(counts) - stop, nowcast, doubt)

    def by_day(self) -> Floats:
        """NaN where reports are known to be lacking."""
        is_complete = np.arange(len(self.counts)) < len(self.counts) - self.provisional
        counts = np.where(is_complete, self.counts, np.nan)
        return counts if self.series.step == "day" else np.repeat(counts / 7, 7)

    def cleaned(self, weeks_ago: int = 0) -> Cleaned | None:
        """Today's years of counts, or the eight weeks up to then. None if they are too few."""
        step = self.series.step
        a_week = 7 if step == "day" else 1
        counts = self.counts[: max(len(self.counts) - a_week * weeks_ago, 0)]
        counts = counts[
            -(a_week * WEEKS if weeks_ago else int(MOST_YEARS * 365 / DAYS_A_STEP[step])) :
        ]
        is_known = ~np.isnan(counts[-a_week * WEEKS :])
        # A running total does not tell its first day's count.
        if is_known.sum() < a_week * FEWEST_WEEKS - (step == "day"):
            return None
        if not is_known[-2 * a_week - 1 :].any():
            return None
        provisional = max(self.provisional - a_week * weeks_ago, 0)
        if self.nowcast and provisional:
            # Or their fall would make the scaled counts before them look incomplete too.
            counts = np.where(np.arange(len(counts)) < len(counts) - provisional, counts, np.nan)
        return clean(counts, step, provisional, 0 if weeks_ago else self.nowcast)


def is_delay_assumed(series: Series) -> bool:
    return series.date_kind == "onset" and completeness(series) is None


def expected_completeness(series: Series) -> Completeness | None:
    """Of the cases. Those by date of onset come in late, even where nobody has said how late."""
    if not is_delay_assumed(series):
        return completeness(series)
    assumed = completeness(series.with_dating("onset", ASSUMED_DELAY))
    return assumed and Completeness(assumed.share, _ASSUMED_DOUBT * assumed.log_sd)


def clean(counts: Floats, step: Step, provisional: int = 0, nowcast: int = 0) -> Cleaned | None:
    """The last `provisional` periods lack reports. None if too little is left without them."""
    flaws, a_week = find_flaws(counts, step, provisional=provisional), 7 if step == "day" else 1
    stop = len(counts) - flaws.incomplete
    known = np.flatnonzero(~np.isnan(counts[:stop]))
    if not known.size or known[-1] + 1 - known[0] < a_week or len(counts) - known[-1] > 7 * a_week:
        return None
    # Until more is known, one day's jump is no trend. A week's is, unless the next fell back.
    is_doubted = (step == "day") | (np.arange(len(counts)) < known[-1])
    batches = flaws.backlogs | flaws.jumps & is_doubted
    mended = _mended(counts, flaws, batches, a_week)
    for start, end in runs(np.isnan(counts)):
        if end - start > 2 * a_week and end < known[-1] - a_week + 2:
            mended[start:end] = np.nan
    ages, kept = len(counts) - 1 - np.flatnonzero(batches), slice(known[0], known[-1] + 1)
    late = len(counts) - 1 - int(known[-1])
    # A zero is far more likely to be no report.
    is_guess = step != "day" and late > 0 and not provisional and not nowcast and counts[-1] > 0
    doubted = float(counts[-1]) if is_guess else None
    return Cleaned(step, mended[kept], counts[kept], late, tuple(ages.tolist()), nowcast, doubted)


def _with_news(counts: Floats, stop: int, step: Step) -> int:
    """Where the counts to use end. Those from `stop` on lack reports, and can only grow. So as far
    as they are already above the course of the others, they are news."""
    a_week, pace = 7 if step == "day" else 1, MONTHLY if step == "month" else WEEKLY
    if not a_week <= stop < len(counts):
        return stop
    counts = np.where(counts >= 0, counts, np.nan)
    sums = np.convolve(counts, np.ones(a_week), "valid")
    trusted, later = sums[stop - a_week :: -a_week][: pace.window][::-1], sums[stop - a_week + 1 :]
    ahead = Course.of(trusted, pace).trend.ahead(np.arange(1, len(later) + 1) / a_week)[-1]
    excess = np.nan_to_num(np.log1p(later) - np.maximum(ahead, np.log1p(trusted[-1])))
    return stop + int(np.argmax(np.r_[0.0, excess]))


def _mended(counts: Floats, flaws: Flaws, batches: Flags, a_week: int) -> Floats:
    counts = np.where(batches, flaws.usual, counts)
    missing, every = np.isnan(counts), np.arange(len(counts))
    counts[missing] = np.interp(every[missing], every[~missing], counts[~missing])
    for start, stop in runs(flaws.silent):
        _share_out(counts, start, stop, a_week)
    for start, stop in runs(flaws.corrections):
        _undo_correction(counts, start, stop, a_week)
    for at in np.flatnonzero(flaws.dips):
        lacking = max(flaws.usual[at] - counts[at], 0.0)
        counts[at] += lacking
        if at >= a_week:
            # What the next report has over its own course came from the dip.
            growth = (flaws.usual[at] + 1) / (counts[at - a_week] + 1)
            counts[at + 1] -= np.clip(counts[at + 1] - growth * counts[at + 1 - a_week], 0, lacking)
    return np.maximum(counts, 0.0)


def _share_out(counts: Floats, start: int, stop: int, a_week: int) -> None:
    """Spread a report over the silence before it."""
    before, later = counts[max(start - 2 * a_week, 0) : start], counts[stop + 1 :][:a_week]
    each = counts[start : stop + 1].mean()
    usual = min(side.mean() if side.size else counts[stop] for side in (before, later))
    # Where the report does not make up for the silence, those people were never counted.
    counts[start : stop + 1] = each if (3 if a_week > 1 else 1.5) * each >= usual else usual


def _undo_correction(counts: Floats, start: int, stop: int, a_week: int) -> None:
    """A negative count undoes a neighbour's excess, or else belongs to times long past."""
    around = counts[max(start - a_week, 0) : stop + a_week]
    usual = np.median(around[around >= 0]) if (around >= 0).any() else 0.0
    pooled = counts[max(start - 1, 0) : stop + 1]
    if pooled.mean() >= usual / 2:
        pooled[:] = pooled.mean()
    else:
        counts[start:stop] = usual
