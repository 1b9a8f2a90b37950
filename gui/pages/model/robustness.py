"""How far the cases by group stray from the table if the day or the seed was guessed wrong."""

from PySide6.QtWidgets import QPushButton

from engine import formatting
from engine.contacts.estimation import CasesByGroup, Robustness, robustness
from engine.models.setup import Setup
from engine.progress import Progress
from engine.project.document import Document
from gui.pages.view import View
from gui.plots.axes import written
from gui.plots.chart import Chart
from gui.plots.figure import Figure, Span, Trace
from gui.state import Store
from gui.text import tr
from gui.widgets.basic import Notice, row
from gui.widgets.table import ResultsTable

_Inputs = tuple[Setup, CasesByGroup]


class RobustnessView(View[_Inputs, Robustness]):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self.summary, self.chart, self.table = (
            Notice("note"),
            Chart(log=None),
            ResultsTable(tr("Error by seed")),
        )
        self.to_contacts = QPushButton(tr("Back to the contacts"))
        self.controls.addLayout(row(self.to_contacts, None))
        self.results.addWidget(self.summary)
        both = row(self.chart, self.table, spacing=10)
        both.setStretch(0, 1)
        both.setStretch(1, 1)
        self.results.addLayout(both, 1)

    def inputs(self, document: Document) -> _Inputs:
        return document.setup, document.cases_by_group

    def compute(self, inputs: _Inputs, progress: Progress) -> Robustness:
        return robustness(*inputs)

    def present(self, inputs: _Inputs, result: Robustness) -> None:
        (setup, table), title = inputs, tr("Worst error in any group")
        day = [Span(tr("The table's day"), table.day, table.day, "grey")]
        errors = [Trace(tr("Error"), result.days, result.by_day, "blue")]
        self.chart.display(
            Figure(
                title,
                errors,
                day,
                x_scale="count",
                y_scale="percent",
                x_label=tr("Days since the epidemic began"),
            )
        )
        headings = [tr("First cases in"), *(written(seed, "percent") for seed in result.seeds)]
        rows = [
            [group, *(formatting.percent(error, 2) for error in line)]
            for group, line in zip(setup.model.groups, result.by_seed, strict=True)
        ]
        self.table.display(headings, rows)
        self.summary.tell(
            tr(
                "The matrix should give the table's cases by group even if its day or its first "
                "cases were guessed wrong. It is at most {day:.1%} off on other days (left), and "
                "{seed:.1%} with another group, or share of it, infected first (right).",
                day=result.by_day.max(),
                seed=result.by_seed.max(),
            )
        )
