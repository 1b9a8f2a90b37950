"""The counts in a table. What is typed there joins the record of repairs."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass

from PySide6.QtCore import (
    QAbstractItemModel,
    Qt,
    Signal,
)
from PySide6.QtGui import QGuiApplication
from PySide6.QtWidgets import QHeaderView, QLineEdit, QPushButton, QStyledItemDelegate, QWidget

from engine import formatting
from engine.progress import Progress
from engine.project.document import Document
from engine.surveillance.repairs import Edit, LeaveOut, Repair
from engine.surveillance.series import Series
from gui.pages.data.quality import set_repairs
from gui.pages.view import View
from gui.state import Store
from gui.text import tooltip, tr
from gui.theme import THEME
from gui.widgets.basic import Label, Notice, row
from gui.widgets.table import Index, SheetView
from gui.wording.periods import name_of, period_heading, period_text

_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
# People come whole, so a mark can only part thousands: 1.234 is never one and a bit.
_COUNT = re.compile(r"\d{1,12}|\d{1,3}([,.\s'])\d{3}(\1\d{3}){0,2}")


@dataclass(frozen=True)
class _CountCells:
    shown: list[list[str]]
    reported: list[list[str]]


class _Typing(QStyledItemDelegate):
    """Reports what was typed and leaves the cell alone: the document decides what it shows."""

    typed = Signal(int, int, str)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        assert isinstance(editor, QLineEdit)
        if editor.text() != index.data():
            self.typed.emit(index.row(), index.column(), editor.text())


class CountsTable(View[Series, _CountCells]):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._series = store.document.series
        self.table = SheetView(tr("Counts"))
        # Measuring every cell would take seconds for three years of days.
        self.table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header = self.table.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        header.setStretchLastSection(False)
        header.setMinimumSectionSize(120)
        header.setDefaultAlignment(_RIGHT)
        self._typing = _Typing(self)
        self._typing.typed.connect(lambda *cell: self._change([cell]))
        self.table.setItemDelegate(self._typing)
        self.table.paste_asked.connect(self._paste)
        self.table.erase_asked.connect(self._leave_out)
        self.problem = Notice("error")
        hint = tr(
            "Type over a figure to correct it, or paste a block of them. Delete leaves it out. "
            "Changed cells are shaded, and the reported figures are kept."
        )
        self.to_plot = QPushButton(tr("Back to the plot"))
        self.results.addLayout(row(Label(hint, "muted"), self.to_plot, stretch=0, spacing=20))
        for widget in (self.problem, self.table):
            self.results.addWidget(widget, int(widget is self.table))

    def inputs(self, document: Document) -> Series:
        return document.series

    def compute(self, inputs: Series, progress: Progress) -> _CountCells:
        return _CountCells(_rows(inputs), _rows(inputs.with_repairs()))

    def present(self, inputs: Series, result: _CountCells) -> None:
        self.problem.tell(None)
        headings = [_heading(inputs, *column) for column in _columns(inputs)]
        self.table.display([period_heading(inputs), *headings], result.shown)
        # Only now: a cell that goes while it is being typed in still reports, of the old counts.
        self._series = inputs
        shade = THEME.colour("orange", 0.25)
        for line, (shown, reported) in enumerate(zip(result.shown, result.reported, strict=True)):
            for place, (text, raw) in enumerate(zip(shown, reported, strict=True)):
                item = self.table.item(line, place)
                assert item is not None
                item.setTextAlignment(_RIGHT)
                if place == 0:
                    item.setFlags(item.flags() & ~Qt.ItemFlag.ItemIsEditable)
                elif text != raw:
                    item.setBackground(shade)
                    item.setToolTip(tooltip(tr("Reported: {value}", value=raw or tr("nothing"))))

    def _paste(self) -> None:
        """The clipboard's cells, from the current one down and to the right."""
        top, left = self.table.currentRow(), self.table.currentColumn()
        cells = [
            (top + down, left + across, text)
            for down, line in enumerate(QGuiApplication.clipboard().text().splitlines())
            for across, text in enumerate(line.split("\t"))
        ]
        rows, columns = range(self.table.rowCount()), range(1, self.table.columnCount())
        if all(line in rows and place in columns for line, place, _ in cells):
            self._change(cells)
        else:
            self.problem.tell(
                tr("The pasted cells do not fit here. To open them as a table, use the File menu.")
            )

    def _leave_out(self) -> None:
        chosen = (item for item in self.table.selectedItems() if item.column() and item.text())
        self._change((item.row(), item.column(), "") for item in chosen)

    def _change(self, cells: Iterable[tuple[int, int, str]]) -> None:
        series, columns = self._series, _columns(self._series)
        made: list[Repair] = []
        for place, line, text in sorted((place, line, text.strip()) for line, place, text in cells):
            (name, is_total), day = columns[place - 1], series.date_at(line)
            if _COUNT.fullmatch(text):
                made.append(Edit(name, day, float(re.sub(r"\D", "", text)), is_total))
            elif text:
                problem = tr(
                    "'{text}' is not a count, so {period} is unchanged. "
                    "Type a whole number, zero or more.",
                    text=text[:40],
                    period=period_text(series, day),
                )
                self.problem.tell(problem)
                return
            elif made and _runs_on(made[-1], name, series, line):
                assert isinstance(made[-1], LeaveOut)
                made[-1] = LeaveOut(name, made[-1].first, day)
            else:
                made.append(LeaveOut(name, day, day))
        if made:
            repairs = [*series.repairs, *dict.fromkeys(made)]
            self.problem.tell(set_repairs(self.store, series, repairs))


def _runs_on(repair: Repair, name: str, series: Series, line: int) -> bool:
    """Whether `repair` leaves out the periods up to this line, so that one entry can say both."""
    return isinstance(repair, LeaveOut) and (repair.name, series.number_of(repair.last)) == (
        name,
        line,
    )


def _columns(series: Series) -> list[tuple[str, bool]]:
    """Each column's count, and whether it is that count's running total."""
    return [
        (name, is_total)
        for name in series.names
        for is_total in ((False, True) if name in series.totals else (False,))
    ]


def _heading(series: Series, name: str, is_total: bool) -> str:
    kind = tr("running total") if is_total else tr("new") if name in series.totals else ""
    return f"{name_of(name)}\n{kind}"


def _rows(series: Series) -> list[list[str]]:
    columns = [
        (series.observed(name) if is_total else series.each(name)).tolist()
        for name, is_total in _columns(series)
    ]
    return [
        [period_text(series, day), *map(_written, values)]
        for day, *values in zip(series.dates.tolist(), *columns, strict=True)
    ]


def _written(value: float) -> str:
    return "" if math.isnan(value) else formatting.formatted(round(value, 1), ",.12g")
