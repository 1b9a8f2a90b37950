"""Puts each count of a region on one run of days, weeks or months."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from engine.arrays import Dates, Floats, Integers, frozen
from engine.messages import InputError, Message
from engine.surveillance import limits
from engine.surveillance.choices import Choices, Kind
from engine.surveillance.parsing.dates import as_date
from engine.surveillance.series import LEVELS, DatedBy, Series, Step, period_ends

_MONDAY = 0


@dataclass(frozen=True, eq=False)
class Track:
    """One count of one region, on the increasing days for which the source has a row."""

    name: str
    days: Integers
    values: Floats
    # None for a level.
    kind: Kind | None
    step: Step | None = None
    dated_by: DatedBy | None = None
    is_real: bool = True
    # Whether a day without a row had no case, as in a line list.
    omits_zeros: bool = False
    undated: float = 0.0
    notes: tuple[Message, ...] = ()
    # The last days, on which parts that usually report have not done so yet.
    awaited: tuple[int, ...] = ()
    who_is_awaited: Message | None = None

    @property
    def known(self) -> int:
        return int(np.count_nonzero(~np.isnan(self.values)))

    @property
    def total(self) -> float:
        known = self.values[~np.isnan(self.values)]
        return float(known.sum() if self.kind == "new" else known[-1:].sum()) + self.undated


def check_span(first: int, last: int) -> None:
    if last - first > limits.SPAN_YEARS * 366:
        raise InputError(
            "The dates span {years:,} years, and at most {limit} can be read. Is one mistyped?",
            years=(last - first) // 366,
            limit=limits.SPAN_YEARS,
        )


def step_of(days: Integers) -> Step:
    gaps = np.diff(days)
    if not gaps.size:
        return "day"
    months = days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)
    if gaps.min() >= 26 and np.median(gaps) <= 31 and np.diff(months).all() and (gaps % 7).any():
        return "month"
    if gaps.min() >= 28 and len(set((days - _first_of_month(days)).tolist())) == 1:
        return "month"
    # A weekly report can slip by a day or two around a holiday.
    is_weekly = np.median(gaps) == 7 and (
        np.diff(_nearest_weeks(days)).all() or np.bincount(days % 7).max() >= 0.9 * len(days)
    )
    return "week" if is_weekly or not (gaps % 7).any() else "day"


def build_series(region: str, tracks: Sequence[Track], choices: Choices) -> Series:
    notes = [note for track in tracks for note in track.notes]
    dated = [track for track in tracks if track.days.size]
    check_span(min(t.days[0] for t in dated), max(t.days[-1] for t in dated))
    settled = [_on_periods(dated[0], choices, notes)]
    for track in dated[1:]:
        # Counts beside one another are of the same weeks, whether they are new or running.
        is_beside = settled[0].step == "week" and np.isin(track.days, dated[0].days).all()
        side = track.dated_by or (settled[0].dated_by if is_beside else None)
        settled.append(_on_periods(replace(track, dated_by=side), choices, notes))
    if len({_rhythm(track) for track in settled}) > 1:
        notes.append(
            Message(
                "The counts cover different periods. Each total stands on its period's last day."
            )
        )
        settled = [_on_days(track) for track in settled]
    step, dated_by = settled[0].step or "day", settled[0].dated_by or "start"
    dates = _every_period(np.concatenate([track.days for track in settled]), step, dated_by)
    totals, levels, summed = {}, {}, set()
    for track in settled:
        values = np.full(len(dates), 0.0 if track.omits_zeros else np.nan)
        values[np.searchsorted(dates.astype(np.int64), track.days)] = track.values
        if track.name in LEVELS:
            levels[track.name] = frozen(values)
            continue
        if track.kind == "new":
            values = running_totals(values)
            if track.omits_zeros or _is_regular(track.days, step):
                summed.add(track.name)
            else:
                notes.append(Message("Each count is taken to cover the time since the one before."))
        totals[track.name] = frozen(values)
    for track in tracks:
        if not track.days.size:
            totals[track.name] = frozen(np.full(len(dates), np.nan))
    return Series(
        region=region,
        step=step,
        dates=frozen(dates),
        totals=totals,
        levels=levels,
        notes=tuple(dict.fromkeys(notes)),
        dated_by=dated_by,
        summed=frozenset(summed),
        undated={track.name: track.undated for track in tracks if track.undated},
        has_calendar=all(track.is_real for track in tracks),
    )


def running_totals(values: Floats) -> Floats:
    return np.where(np.isnan(values), np.nan, np.nancumsum(values))


def _first_of_month(days: Integers) -> Integers:
    months = days.astype("datetime64[D]").astype("datetime64[M]")
    return months.astype("datetime64[D]").astype(np.int64)


def _nearest_weeks(days: Integers) -> Integers:
    """Each day moved to the nearest of the weekday that most of them fall on."""
    usual = int(np.bincount(days % 7).argmax())
    return (days - usual + 3) // 7 * 7 + usual


def _on_weekday(track: Track) -> Track:
    """A report off the usual weekday takes the nearest week that is free, or joins its own."""
    days = _nearest_weeks(track.days)
    if np.diff(days).all():
        return replace(track, days=days)
    is_off = days != track.days
    taken = set(days[~is_off].tolist())
    for at in np.flatnonzero(is_off).tolist():
        before = int(days[at]) - 7 * int(days[at] > track.days[at])
        weeks = sorted((before, before + 7), key=lambda week: abs(week - track.days[at]))
        days[at] = next((week for week in weeks if week not in taken), before)
        taken.add(int(days[at]))
    dates, index = np.unique(days, return_inverse=True)
    values, known = np.full(len(dates), np.nan), ~np.isnan(track.values)
    values[index[known]] = track.values[known]
    if track.kind == "new":
        values[index[known]] = np.bincount(index[known], track.values[known])[index[known]]
    return replace(track, days=dates, values=values)


def _is_regular(days: Integers, step: Step) -> bool:
    gaps = np.diff(days)
    if not gaps.size:
        return True
    if step != "day":
        return bool(np.mean(gaps > (7 if step == "week" else 31)) <= 0.5)
    return bool(np.mean(gaps > 1) <= 0.2 and np.sum(gaps == 7) < 3)


def _rhythm(track: Track) -> tuple[object, ...]:
    if track.step == "day":
        return ("day",)
    return track.step, track.dated_by, track.days[0] % 7 if track.step == "week" else 0


def _on_periods(track: Track, choices: Choices, notes: list[Message]) -> Track:
    step, days, dated_by = track.step or step_of(track.days), track.days, track.dated_by
    if step == "week" and (
        np.diff(_nearest_weeks(days)).all() or np.bincount(days % 7).max() >= 0.75 * len(days)
    ):
        track = _on_weekday(track)
        is_moved, days = not np.array_equal(days, track.days), track.days
        if is_moved:
            notes.append(
                Message("Reports made off the usual weekday are moved to the nearest one.")
            )
        if choices.week_dates and not track.step:
            dated_by = choices.week_dates
        elif dated_by is None:
            dated_by = _side_of_week(track, as_date(days[0]).weekday())
            notes.append(
                Message("The counts are weekly. Each date is taken for the last day of its week.")
                if dated_by == "end"
                else Message("The counts are weekly. Each date is taken to begin its week.")
            )
    elif step == "month" and track.is_real and np.diff(_first_of_month(days)).all():
        is_last = _first_of_month(days + 1) == days + 1
        is_first = _first_of_month(days) == days
        if track.kind != "new" and not is_last.all() and not is_first.all():
            return replace(track, step="day", dated_by="start")  # Totals stand on their own days.
        dated_by = "end" if is_last.all() else "start"
        days = days if is_last.all() else _first_of_month(days)
    else:
        step, dated_by = "day", "start"
    return replace(track, days=days, step=step, dated_by=dated_by)


def _side_of_week(track: Track, weekday: int) -> DatedBy:
    # A total or a level holds on the date beside it, and only Mondays are sure to begin a week.
    return "start" if track.kind == "new" and weekday == _MONDAY else "end"


def _on_days(track: Track) -> Track:
    if track.step == "day":
        return track
    ends = period_ends(
        track.days.astype("datetime64[D]"), track.step or "day", track.dated_by or "start"
    )
    is_new = track.kind == "new"
    return replace(
        track,
        days=ends.astype(np.int64),
        values=running_totals(track.values) if is_new else track.values,
        kind="cumulative" if is_new else track.kind,
        step="day",
        dated_by="start",
        omits_zeros=False,
    )


def _every_period(days: Integers, step: Step, dated_by: DatedBy) -> Dates:
    if step != "month":
        every = np.arange(days.min(), days.max() + 1, 7 if step == "week" else 1)
        return every.astype("datetime64[D]")
    months = days.astype("datetime64[D]").astype("datetime64[M]").astype(np.int64)
    starts = np.arange(months.min(), months.max() + 1).astype("datetime64[M]")
    dates = starts.astype("datetime64[D]")
    return period_ends(dates, "month", "start") if dated_by == "end" else dates
