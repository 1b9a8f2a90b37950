"""Axes that read as calendar dates and as 12,400 or 1.2 M."""

import math
from datetime import date
from typing import Any

from PySide6.QtCore import QRectF

from engine import formatting
from gui.plots.figure import Scale, date_at, x_of
from gui.plots.quick_import import pg
from gui.plots.scene import Guarded
from gui.text import calendar_text, tr
from gui.theme import THEME


def written(value: float, scale: Scale, day_one: float | None = None) -> str:
    if scale == "date" and day_one is not None:
        return tr("day {number}", number=round(value - day_one) + 1)
    if scale == "date":
        return calendar_text(date_at(value))
    if scale == "percent":
        return formatting.fine_percent(value)
    return (
        formatting.count(value)
        if scale == "count" and abs(value) >= 100
        else formatting.decimal(value)
    )


class Axis(Guarded, pg.AxisItem):  # type: ignore[misc]
    """A log axis is given logarithms, and labels them as the numbers that they stand for."""

    def __init__(self, side: str) -> None:
        super().__init__(side)
        self.kind: Scale = "count"
        self.is_log = False
        self.day_one: float | None = None
        self.enableAutoSIPrefix(False)
        self.setStyle(tickLength=0, tickTextOffset=6, maxTickLevel=0, tickAlpha=255)
        self.setStyle(hideOverlappingLabels=False, textFillLimits=[(0, 10.0)])

    def configure(self, kind: Scale, is_log: bool = False, day_one: float | None = None) -> None:
        if (kind, is_log, day_one) != (self.kind, self.is_log, self.day_one):
            self.kind, self.is_log, self.day_one = kind, is_log, day_one
            self.picture = None
            self.update()

    def boundingRect(self) -> QRectF:
        # pyqtgraph drops a label that overhangs this, as the lowest one does by half its height.
        overhang = 10 if self.orientation == "left" else 0
        return QRectF(super().boundingRect()).adjusted(0, -overhang, 0, overhang)

    def tickValues(self, low: float, high: float, pixels: float) -> list[tuple[float, list[float]]]:
        room = THEME.scaled(30 if self.orientation == "left" else 60)
        least = (high - low) / max(2.0, pixels / room)
        if not 0 < least < math.inf:
            return []
        if self.kind == "date":
            # A label with its year is half as wide again as its neighbour.
            least = max(least, (high - low) / max(2.0, pixels / THEME.scaled(70)))
            return [date_ticks(low, high, least, self.day_one)]
        if self.is_log and high - low >= 1.5:
            step = float(math.ceil(least))
        elif self.is_log:
            return [(1, [math.log10(tick) for tick in _round_ticks(10**low, 10**high, 4)])]
        else:
            step = _round_step(least)
        return [(step, _multiples(step, low, high))]

    def tickStrings(self, values: list[float], scale: Any, spacing: float) -> list[str]:
        if self.kind != "date":
            return [written(10**value if self.is_log else value, self.kind) for value in values]
        if self.day_one is not None:
            return [written(value, "date", self.day_one) for value in values]
        days = [date_at(value) for value in values]
        if spacing > 360:
            return [str(day.year) for day in days]
        # The year stands on the first tick, and again whenever it turns.
        form = "d MMM" if spacing < 28 else "MMM"
        return [
            calendar_text(day, form if at and days[at - 1].year == day.year else f"{form} yyyy")
            for at, day in enumerate(days)
        ]


def _round_step(least: float) -> float:
    power = 10.0 ** math.floor(math.log10(least))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= least)


def _multiples(step: float, low: float, high: float) -> list[float]:
    return [
        step * n for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    ]


def _round_ticks(low: float, high: float, count: int) -> list[float]:
    return _multiples(_round_step((high - low) / count), low, high)


def date_ticks(
    low: float, high: float, least: float, day_one: float | None = None
) -> tuple[float, list[float]]:
    """A spacing of at least `least` days, and the ticks at it."""
    if day_one is not None:
        step, zero = _round_step(max(least, 1)), day_one - 1
        return step, [zero + day for day in _multiples(step, low - zero, high - zero)]
    for days in (1, 2, 7, 14):
        if days >= least:
            return days, _multiples(days, low, high)
    years = round(_round_step(max(1.0, least / 365)))
    months = next((n for n in (1, 2, 3, 6) if 30.5 * n >= least), 12 * years)
    first, last = (day.year * 12 + day.month - 1 for day in (date_at(low), date_at(high)))
    starts = [x_of(date(n // 12, n % 12 + 1, 1)) for n in range(first, last + 1) if n % months == 0]
    return 30.5 * months, [x for x in starts if low <= x <= high]
