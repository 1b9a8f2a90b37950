"""The parts of a sum that have fallen silent: those still awaited, and those that stopped."""

from dataclasses import dataclass

import numpy as np

from engine.arrays import Floats, Integers
from engine.surveillance.extraction.sums.parts import latest_report
from engine.surveillance.table import Indices, Mask

# In days, and at least in periods: how long a part is awaited, and how far back it is judged.
_AWAITED, _HISTORY = (21, 3), (56, 8)
# The silent parts must have had this share of the cases, and this many in a period.
_REAL_SHARE, _REAL_COUNT = 0.1, 5.0
# The chance of no case, below which a missing row or a written zero is taken for no report.
_ROW_OMITTED, _ZERO_WRITTEN = 0.01, 1e-4


@dataclass(frozen=True, eq=False)
class Silence:
    # The first period without them.
    start: int
    # The largest first.
    parts: Indices
    # Of the cases until then.
    share: float


def silences(
    days: Integers, counts: Floats, is_cumulative: bool
) -> tuple[Silence | None, Silence | None]:
    """The parts that the last periods still lack, and the most that stopped on one earlier date.

    `counts` is parts by days, with NaN for no figure.
    """
    # Where every part is silent, the sum has a gap and not a low figure.
    dated = np.flatnonzero(~np.isnan(counts).all(axis=0))
    if len(counts) < 2 or len(dated) < 4:
        return None, None
    size = int(dated[-1]) + 1
    counts = counts[:, :size]
    if (counts[:, -1] > (counts[:, -2] if is_cumulative else 0)).all():
        return None, None
    gap = float(np.median(np.diff(days)))
    longest, width = (max(round(span / gap), least) for span, least in (_AWAITED, _HISTORY))
    new = _rises(counts) if is_cumulative else counts
    ends, has_cases = _ends(~np.isnan(counts)), _ends(new > 0)
    is_absent = ends < size
    ends = np.where(is_absent, ends, has_cases)
    if not (has_cases == size).any():
        return None, None  # A low end of the whole sum is found among its flaws.
    history = _before(new, ends, width)
    reports = (~np.isnan(history)).sum(axis=1)
    usual = np.nansum(history.clip(0), axis=1) / reports.clip(1)
    chance = _chance_of_none(history, usual)
    if is_cumulative or (counts == 0).any():
        is_unlike_zero = np.ones(len(counts), dtype=np.bool_)
    else:
        is_unlike_zero = chance < _ROW_OMITTED
    is_steady = (reports >= _HISTORY[1] / 2) & ~(history <= 0).any(axis=1)
    is_silent = np.where(is_absent, is_unlike_zero, is_steady & (chance < _ZERO_WRITTEN))
    is_silent &= (ends < size) & (reports >= 2)
    is_silent &= ~_are_renamed(counts, is_silent & is_absent, ends, usual, is_cumulative)
    is_recent = ends >= size - longest
    # Parts that often miss a report are as often missing from the sums before.
    since_first = np.maximum.accumulate(~np.isnan(history), axis=1).sum(axis=1)
    missed = usual * (1 - reports / since_first.clip(1)) * is_unlike_zero
    whole = float(usual[is_recent].sum())
    least = max(_REAL_SHARE * whole, _REAL_COUNT) + missed[is_recent].sum()
    late = is_silent & is_recent
    awaited = None
    for start in np.unique(ends[late]).tolist():
        if usual[late & (ends <= start)].sum() >= least:
            awaited = _silence(start, late, usual, whole)
            break
    return awaited, _stopped(new, is_silent & is_absent & ~is_recent, ends, usual, width)


def _stopped(
    new: Floats, is_gone: Mask, ends: Indices, usual: Floats, width: int
) -> Silence | None:
    if not is_gone.any():
        return None
    start = int(np.bincount(ends[is_gone], usual[is_gone]).argmax())
    parts = is_gone & (ends == start)
    cases = np.nansum(new[:, max(start - width, 0) : start].clip(0), axis=1)
    is_real = usual[parts].sum() >= _REAL_COUNT and cases[parts].sum() >= _REAL_SHARE * cases.sum()
    return _silence(start, parts, cases, float(cases.sum())) if is_real else None


def _silence(start: int, parts: Mask, sizes: Floats, whole: float) -> Silence:
    own = np.flatnonzero(parts & (sizes > 0))
    return Silence(start, own[np.argsort(-sizes[own], kind="stable")], sizes[own].sum() / whole)


def _ends(marked: Mask) -> Indices:
    """One past each row's last mark, or 0."""
    return np.where(marked.any(axis=1), marked.shape[1] - marked[:, ::-1].argmax(axis=1), 0)


def _before(values: Floats, ends: Indices, width: int) -> Floats:
    """Each row's last values before its own end."""
    at = ends[:, None] + np.arange(-width, 0)
    return np.where(at >= 0, np.take_along_axis(values, at.clip(0), axis=1), np.nan)


def _rises(totals: Floats) -> Floats:
    """At each report but the first, the rise for each period since the one before."""
    periods = np.arange(totals.shape[1])
    latest = latest_report(totals)[:, :-1]
    rises = (totals[:, 1:] - np.take_along_axis(totals, latest, axis=1)) / (periods[1:] - latest)
    return np.pad(rises, ((0, 0), (1, 0)), constant_values=np.nan)


def _chance_of_none(history: Floats, usual: Floats) -> Floats:
    """For a negative binomial count, as scattered as the parts' successive reports are."""
    earlier, later = history[:, :-1].clip(0), history[:, 1:].clip(0)
    excess = np.nansum((later - earlier) ** 2 - later - earlier)
    scatter = max(float(excess / max(2 * np.nansum(earlier * later), 1.0)), 1e-6)
    # A wave that is dying away is judged by its last report.
    level = np.fmin(usual, history[:, -1].clip(0))
    chance: Floats = (1 + scatter * level) ** (-1 / scatter)
    return chance


def _are_renamed(
    counts: Floats, is_gone: Mask, ends: Indices, usual: Floats, is_cumulative: bool
) -> Mask:
    """A part that stops just as another of its size begins is that other, under a new name."""
    firsts = (~np.isnan(counts)).argmax(axis=1)
    starts = counts[np.arange(len(counts)), firsts]
    renamed = np.zeros(len(counts), dtype=np.bool_)
    for part in np.flatnonzero(is_gone & np.isin(ends, firsts)).tolist():
        last = counts[part, ends[part] - 1]
        low, high = (last, last + 3 * usual[part]) if is_cumulative else usual[part] * np.r_[0.5, 2]
        heirs = np.flatnonzero((firsts == ends[part]) & (starts >= low) & (starts <= high))
        if heirs.size:
            renamed[part], firsts[heirs[0]] = True, -1
    return renamed
