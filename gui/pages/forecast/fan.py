"""The next weeks or months of one count, as a fan and as a table."""

from dataclasses import dataclass

import numpy as np

from engine import formatting
from engine.forecasting import findings
from engine.forecasting.forecast import Forecast
from engine.forecasting.scoring import MEDIAN
from engine.forecasting.seasons import Seasons, seasons_of
from engine.forecasting.weeks import weekly
from engine.messages import InputError, Message
from engine.progress import Progress
from engine.project.document import Document
from engine.project.forecasts import ForecastInputs
from engine.surveillance.repairs import LABELS
from engine.surveillance.series import Series
from gui.figures.forecast import (
    COLOURS,
    forecast_figure,
    forecast_headlines,
    forecast_table,
    x_of_each,
)
from gui.figures.later import with_later
from gui.pages.view import View
from gui.plots.chart import Chart
from gui.plots.figure import x_of
from gui.state import Store
from gui.text import say, say_all, tr
from gui.widgets.basic import Notice
from gui.widgets.headlines import Headlines
from gui.widgets.table import ResultsTable
from gui.wording.headline import Headline


@dataclass(frozen=True)
class Wanted:
    source: ForecastInputs
    kind: str

    @staticmethod
    def of(document: Document, kind: str) -> "Wanted":
        return Wanted(ForecastInputs.of(document), kind_in(document.series, kind))

    def forecast(self) -> Forecast:
        made = self.source.forecast(monthly=True)
        if self.kind in made.left_out:
            raise InputError("{why}", why=made.left_out[self.kind])
        return made


Outcome = tuple[Forecast, tuple[Message, ...], Seasons | None]


class ForecastView(View[Wanted, Outcome]):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.kind = "cases"
        self.headlines, self.chart = Headlines(), Chart()
        self.table = ResultsTable(tr("The forecast, period by period"))
        self.summary, self.cautions = Notice("note"), Notice("warning")
        for widget in (self.summary, self.headlines, self.chart, self.table, self.cautions):
            self.results.addWidget(widget, int(widget is self.chart))

    def inputs(self, document: Document) -> Wanted:
        return Wanted.of(document, self.kind)

    def compute(self, inputs: Wanted, progress: Progress) -> Outcome:
        made = inputs.forecast()
        return made, findings.cautions(made, inputs.kind), seasons_of(made, inputs.kind)

    def present(self, inputs: Wanted, result: Outcome) -> None:
        (made, cautions, seasons), kind = result, inputs.kind
        headlines = forecast_headlines(made, kind)
        self.summary.tell(_in_a_sentence(made, kind))
        if findings.last_week(made, kind) is None:
            headlines[0] = _so_far(made, kind, headlines[0].label)
        if seasons:
            against = tr("against {count} earlier years", count=len(seasons.earlier))
            headlines.append(Headline(tr("This season"), say(seasons.verdict), against))
        self.headlines.display(headlines)
        figure = forecast_figure(made, kind)
        if later := self.store.document.later_counts:
            ends, counts = weekly(later, kind)
            within = x_of(made.series.end_at(-1)), x_of(made.week_ends[-1])
            figure = with_later(figure, x_of_each(ends), counts, *within)
        # A tall upper range would press everything else flat against a linear axis.
        lines = np.nanmax(np.concatenate([trace.y for trace in figure.traces]))
        self.chart.log_switch.setChecked(bool(made.quantiles[kind][-1, -2] > 8 * max(lines, 10)))
        self.chart.display(figure)
        bands = tr(
            "The inner band should hold half of the outcomes, and the outer one 95% of them."
        )
        self.chart.caption.tell(" ".join([bands, *map(say, findings.basis(made, kind))]))
        self.table.display_whole(*forecast_table(made, kind))
        self.cautions.tell(say_all(cautions))


def _in_a_sentence(made: Forecast, kind: str) -> str:
    values = {
        "count": formatting.count(made.quantiles[kind][-1, MEDIAN]),
        "what": LABELS[kind],
        "date": made.week_ends[-1],
    }
    if made.is_monthly:
        return tr("Expect about {count} {what} in the month to {date}.", **values)
    return tr("Expect about {count} {what} in the week to {date}.", **values)


def _so_far(made: Forecast, kind: str, label: str) -> Headline:
    """The last period's count, while its reports are still coming or some are missing."""
    counts = weekly(made.series, kind)[1]
    if counts.size and counts[-1] >= 0:
        return Headline(
            label, formatting.whole(counts[-1]), tr("so far: reports are still to come")
        )
    return Headline(label, tr("Not known"), tr("its figures are missing or corrected"))


def kind_in(series: Series, preferred: str) -> str:
    """The preferred count if the series has it, or else its first that can be forecast."""
    return next((kind for kind in (preferred, *COLOURS) if kind in series.totals), preferred)
