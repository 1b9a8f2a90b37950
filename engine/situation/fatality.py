"""The case fatality ratio, crude and adjusted for the delay to death (Nishiura et al. 2009)."""

from dataclasses import dataclass
from datetime import date
from typing import Literal

import numpy as np

from engine.arrays import Dates, Floats, Integers
from engine.messages import InputError, Message
from engine.simulation.summary import Band, Interval
from engine.surveillance.line_list import LineList
from engine.surveillance.periods import DAYS_A_STEP
from engine.surveillance.series import Series

FEWEST_CASES = 10
LONGEST_DELAY = 120.0
# It takes this many deaths with both dates to estimate the delay.
_FEWEST_DEATHS = 10
# Doubt about the logarithm of a given mean delay: as it is, and before a line list has its say.
_GIVEN_DOUBT, _OPEN_DOUBT = 0.15, 0.5
# Where no delay is given, a line list's is sought widely around this mean and deviation.
_ANY_DELAY = (12.0, 8.0)
# The days from onset to report, at most, where nobody has said.
_REPORT_DELAY = 7.0
_DELAYS, _DRAWS, _DRAWS_A_DATE = 25, 4000, 400


@dataclass(frozen=True, eq=False)
class DeathDelay:
    """Equally likely gamma distributions of the days from onset to death."""

    means: Floats
    shapes: Floats
    basis: Literal["estimated", "given"]
    # The days from onset to the date of a case, beyond those from a death to its own date.
    head_starts: Floats | float = 0.0

    @property
    def mean(self) -> float:
        return float(np.median(self.means))

    def passed(self, days: Floats) -> Floats:
        """For each distribution, the share of deaths that come within each of these days."""
        from scipy.special import gammainc  # Slow to import, and the window should open first.

        rates = (self.shapes / self.means)[:, None]
        since_onset = days + 0.5 + np.reshape(self.head_starts, (-1, 1))
        shares: Floats = gammainc(self.shapes[:, None], np.maximum(since_onset, 0.0) * rates)
        return shares


@dataclass(frozen=True, eq=False)
class Fatality:
    today: date
    cases: float
    deaths: float
    crude: Interval
    # None where the delay to death is not known.
    adjusted: Interval | None
    delay: DeathDelay | None
    # Both ratios as they stood at the end of each period. None if the deaths have no dates.
    crude_history: Floats | None
    adjusted_history: Band | None
    notes: tuple[Message, ...]


def fatality(series: Series, onset_to_death: tuple[float, float] | None = None) -> Fatality:
    """`onset_to_death` is a mean and a standard deviation in days. A list's own comes first."""
    if not {"cases", "deaths"} <= series.totals.keys():
        raise InputError("Fatality needs counts of both cases and deaths.")
    cases, deaths = series.observed("cases"), series.observed("deaths")
    is_known = ~np.isnan(cases + deaths)
    if series.line_list is not None and not np.isnan(cases).all():
        is_known[-1] = True  # A list is whole, whenever its last case or death was.
    if not is_known.any():
        raise InputError("Fatality needs counts of both cases and deaths.")
    stop = int(np.flatnonzero(is_known)[-1]) + 1
    cases, deaths = _filled(cases[:stop]), _filled(deaths[:stop])
    all_cases = cases[-1] + series.undated.get("cases", 0.0)
    all_deaths = deaths[-1] + series.undated.get("deaths", 0.0)
    _check(all_cases if cases[-1] > 0 else 0.0, all_deaths)
    today = last_news(series) if series.line_list else series.period_ends[stop - 1]
    delay = death_delay(series, onset_to_death)
    notes = list(_cautions(series, stop))
    step, new = DAYS_A_STEP[series.step], np.diff(cases, prepend=0.0)
    dated = _deaths_by_their_date(series, deaths)
    is_enough = (cases >= FEWEST_CASES) & is_known[:stop]
    crude_history = adjusted_history = adjusted = None
    if dated is not None:
        is_enough &= (dated >= 0) & (dated <= cases)
        crude_history = np.where(is_enough, dated / np.maximum(cases, 1.0), np.nan)
    if delay is not None:
        ages = (today - series.period_ends[:stop]).astype(np.float64) + (step - 1) / 2
        resolved = np.clip(delay.passed(ages) @ new / cases[-1], 1e-9, 1.0)
        adjusted = ratio(all_deaths, all_cases, resolved)
        if all_deaths > all_cases * np.median(resolved):
            adjusted = None
            notes.append(
                Message(
                    "More have died than a delay of {days:.0f} days allows, so the ratio cannot be "
                    "adjusted. The delay is shorter, or cases are found late or missed.",
                    days=delay.mean,
                )
            )
        elif dated is not None:
            adjusted_history = _history(delay, new, dated, is_enough, step)
    return Fatality(
        today=today.astype(date),
        cases=float(all_cases),
        deaths=float(all_deaths),
        crude=ratio(all_deaths, all_cases),
        adjusted=adjusted,
        delay=delay,
        crude_history=crude_history,
        adjusted_history=adjusted_history,
        notes=tuple(notes),
    )


def ratio(deaths: float, cases: float, resolved: Floats | None = None) -> Interval:
    """With Jeffreys' range. `resolved` are equally likely shares of the deaths that are in yet."""
    from scipy.special import betainc, betaincinv

    a, b = deaths + 0.5, cases - deaths + 0.5
    if resolved is None:
        low, high = betaincinv(a, b, (0.05, 0.95))
        return Interval(float(low) * (deaths > 0), deaths / cases, 1.0 if b < 1 else float(high))
    # No more than all can die, so each share cuts the distribution off.
    levels = (np.arange(_DRAWS // len(resolved)) + 0.5) / (_DRAWS // len(resolved))
    shares = resolved[:, None]
    room = betainc(a, b, shares)
    found = np.where(room > 1e-12, betaincinv(a, b, levels * room) / shares, 1.0)
    spread = Interval.of(found.ravel())
    return spread if deaths else Interval(0.0, 0.0, spread.high)


def death_delay(series: Series, given: tuple[float, float] | None) -> DeathDelay | None:
    from scipy.special import gammainc, ndtri

    if given is not None and not all(0 < days <= LONGEST_DELAY for days in given):
        raise InputError(
            "The delay to death and its spread must be over 0, and {limit:g} days at most.",
            limit=LONGEST_DELAY,
        )
    (mean, deviation), evenly = given or _ANY_DELAY, (np.arange(_DELAYS) + 0.5) / _DELAYS
    if (timed := _timed_deaths(series)) is None:
        means, shape = mean * np.exp(_GIVEN_DOUBT * ndtri(evenly)), (mean / deviation) ** 2
        ahead = _head_starts(series, evenly)
        return DeathDelay(means, np.full(_DELAYS, shape), "given", ahead) if given else None
    # The posterior on a grid. Each death is seen only because it came by today (right truncation).
    doubt = _OPEN_DOUBT * (1 if given else 2)
    longer, wider = np.meshgrid(np.linspace(-3, 3, 161), np.linspace(-3, 3, 25), indexing="ij")
    means = mean * np.exp(doubt * longer.ravel())
    shapes = (deviation / mean * np.exp(0.4 * wider.ravel())) ** -2
    took, had = (np.bincount(np.minimum(days, 365), timed[2]).astype(float) for days in timed[:2])
    edges = np.append(0.0, np.arange(max(len(took), len(had))) + 0.5)
    within = gammainc(shapes[:, None], edges * (shapes / means)[:, None])
    chances: Floats = np.log(np.maximum(np.diff(within)[:, : len(took)], 1e-300)) @ took
    chances -= np.log(np.maximum(within[:, 1 : len(had) + 1], 1e-100)) @ had
    chances -= (longer**2 + wider**2).ravel() / 2
    summed = np.cumsum(np.exp(chances - chances.max()))
    picked = np.searchsorted(summed, evenly * summed[-1])
    return DeathDelay(means[picked], shapes[picked], "estimated")


def _head_starts(series: Series, evenly: Floats) -> Floats:
    """Cases dated by report fell ill before. Deaths may be dated as late, or on the day."""
    if series.date_kind != "report":
        return 0 * evenly
    most = _REPORT_DELAY if series.report_delay is None else series.report_delay
    return most * np.random.default_rng(0).permutation(evenly)


def last_news(series: Series) -> np.datetime64:
    """The day up to which a line list knows of deaths. A few mistyped dates do not move it."""
    people, end = series.line_list, series.period_ends[-1]
    columns = (people.outcome, people.report) if people else ()
    days = np.concatenate([[end], *(each[each > end] for each in columns if each is not None)])
    days = np.sort(days)
    is_stray = np.diff(days, append=np.datetime64("9999")).astype(int) > 45
    day: np.datetime64 = days[np.argmax(is_stray)]
    return day


def _timed_deaths(series: Series) -> tuple[Integers, Integers, Floats] | None:
    """The days that each death took, the days that it had until today, and its weight."""
    people = series.line_list
    if people is None or people.died is None or people.outcome is None:
        return None
    began, today = case_dates(people), last_news(series)
    if began is None:
        return None
    is_timed = (people.died == 1) & (people.outcome >= began) & (people.outcome <= today)
    if people.count[is_timed].sum() < _FEWEST_DEATHS:
        return None
    took, had = people.outcome[is_timed] - began[is_timed], today - began[is_timed]
    return took.astype(np.int64), had.astype(np.int64), people.count[is_timed]


def case_dates(people: LineList) -> Dates | None:
    """Of onset, or else the earliest kind that the list has."""
    columns = (people.onset, people.admission, people.report)
    return next((each for each in columns if each is not None and not np.isnat(each).all()), None)


def _filled(totals: Floats) -> Floats:
    known = np.flatnonzero(~np.isnan(totals))
    if not known.size:
        return np.zeros(len(totals))
    return np.interp(np.arange(len(totals)), known, totals[known], left=0.0)


def _check(cases: float, deaths: float) -> None:
    if cases < FEWEST_CASES:
        raise InputError(
            "With fewer than {count} dated cases, the share who die cannot be judged.",
            count=FEWEST_CASES,
        )
    if not 0 <= deaths <= cases:
        raise InputError(
            "There are {deaths:,.0f} deaths for {cases:,.0f} cases, so the two do not count the "
            "same people.",
            deaths=deaths,
            cases=cases,
        )


def _deaths_by_their_date(series: Series, deaths: Floats) -> Floats | None:
    """Running totals. A list without dates of death has its deaths dated as their cases."""
    people = series.line_list
    if people is None or people.died is None:
        return deaths
    if people.outcome is None:
        return None
    has_died = people.died == 1
    if people.count[has_died & np.isnat(people.outcome)].sum() > 0.1 * people.count[has_died].sum():
        return None
    periods = np.searchsorted(series.period_ends, people.outcome[has_died])
    return np.bincount(periods, people.count[has_died], len(deaths))[: len(deaths)].cumsum() * 1.0


def _history(
    delay: DeathDelay, new: Floats, deaths: Floats, is_enough: np.ndarray, step: float
) -> Band:
    ages = np.arange(min(len(new), int(8 * delay.means.max() / step) + 2)) * step + (step - 1) / 2
    cases = np.cumsum(new)
    waiting = np.array(
        [np.convolve(new, 1 - each)[: len(new)] for each in delay.passed(ages.astype(np.float64))]
    )
    resolved = np.clip(1 - waiting / np.maximum(cases, 1.0), 1e-9, 1.0)
    is_enough = is_enough & (cases * np.median(resolved, axis=0) >= np.maximum(deaths, 5))
    died, lived = (np.maximum(each, 0.0) + 0.5 for each in (deaths, cases - deaths))
    drawn = np.random.default_rng(0).beta(died, lived, (_DRAWS_A_DATE // _DELAYS, *resolved.shape))
    band = Band.of(np.minimum(drawn / resolved, 1.0).reshape(-1, len(new)))
    return Band(*(np.where(is_enough, each, np.nan) for each in (band.low, band.line, band.high)))


def _cautions(series: Series, stop: int) -> list[Message]:
    notes, people = [], series.line_list
    if people is not None and people.died is not None:
        blank, died = (
            people.count[rows].sum() for rows in (np.isnan(people.died), people.died == 1)
        )
        if 0 < blank < people.count.sum() - died:
            notes.append(
                Message(
                    "Cases with no outcome are taken to be alive: {count:,.0f}. Of the others, "
                    "{share:.0%} died.",
                    count=blank,
                    share=died / (people.count.sum() - blank),
                )
            )
    elif people is None:
        lacks = [np.isnan(series.observed(name)[:stop]) for name in ("cases", "deaths")]
        if series.summed & {"cases", "deaths"} and (lacks[0] != lacks[1]).mean() > 0.1:
            notes.append(
                Message(
                    "Some dates have a count of cases or of deaths only, which skews the ratio."
                )
            )
    return notes
