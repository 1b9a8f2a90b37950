"""A chart's legend. It sits above the plot, clear of the curves, and wraps to fit."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QLineF, QPointF, QRectF, QSize, Qt
from PySide6.QtGui import QFont, QFontMetricsF, QPainter, QPaintEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from gui.plots.drawing import trace_pen
from gui.plots.figure import Figure, Span, Trace
from gui.theme import THEME

_SAMPLE, _GAP, _ROW = 20, 14, 19
Entries = Sequence[Trace | Span]


class Legend(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._asked: tuple[object, ...] = ()
        self._height = 0
        self._entries: list[Trace | Span] = []
        self._size_type()
        THEME.changed.connect(self._size_type)
        policy = QSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        policy.setHeightForWidth(True)
        self.setSizePolicy(policy)

    def _size_type(self) -> None:
        font = self.font()
        font.setPixelSize(THEME.scaled(12))
        self.setFont(font)
        self._row = THEME.scaled(_ROW)
        self.updateGeometry()

    def display(self, figure: Figure) -> None:
        before, self._entries = self._entries, figure.legend()
        if [entry.label for entry in before] != [entry.label for entry in self._entries]:
            self.updateGeometry()
        self.update()

    def heightForWidth(self, width: int) -> int:
        # Layouts ask a dozen times whenever any text beside it changes.
        asked = (width, self._row, self.font().key(), *(entry.label for entry in self._entries))
        if asked != self._asked:
            self._asked = asked
            self._height = round(legend_height(self.font(), self._entries, width, self._row))
        return self._height

    def sizeHint(self) -> QSize:
        return QSize(200, self._row if self._entries else 0)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            paint_legend(painter, QRectF(self.rect()), self._entries, self._row)


def legend_height(font: QFont, entries: Entries, width: float, row: int) -> float:
    return max((corner.y() + row for *_, corner in _placed(font, entries, width, row)), default=0)


def paint_legend(painter: QPainter, box: QRectF, entries: Entries, row: int) -> None:
    for entry, text, corner in _placed(painter.font(), entries, box.width(), row):
        x, y = box.left() + corner.x(), box.top() + corner.y()
        _paint_sample(painter, entry, QRectF(x, y + 4, _SAMPLE, row - 8))
        painter.setPen(THEME.colour("muted"))
        room = QRectF(x + _SAMPLE + 5, y, box.width(), row)
        painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, text)


def _placed(
    font: QFont, entries: Entries, width: float, row: int
) -> Iterator[tuple[Trace | Span, str, QPointF]]:
    metrics, x, y = QFontMetricsF(font), 0.0, 0.0
    for entry in entries:
        text = metrics.elidedText(entry.label, Qt.TextElideMode.ElideRight, width - _SAMPLE - 5)
        size = _SAMPLE + 5 + metrics.horizontalAdvance(text)
        if x and x + size > width:
            x, y = 0.0, y + row
        yield entry, text, QPointF(x, y)
        x += size + _GAP


def _paint_sample(painter: QPainter, entry: Trace | Span, box: QRectF) -> None:
    if isinstance(entry, Span) and entry.end == entry.start:
        painter.fillRect(box.adjusted(9, 0, -9, 0), THEME.colour(entry.colour))
    elif isinstance(entry, Span):
        painter.fillRect(box, THEME.colour(entry.colour, 0.2))
    elif entry.style == "bars":
        painter.fillRect(box.adjusted(6, 0, -6, 0), THEME.colour(entry.colour, 0.75))
    elif entry.style == "hollow":
        painter.setPen(THEME.colour(entry.colour))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawEllipse(box.center(), 3, 3)
    elif entry.style == "dots":
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(THEME.colour(entry.colour))
        painter.drawEllipse(box.center(), 3, 3)
    else:
        if entry.low is not None:
            painter.fillRect(box, THEME.colour(entry.colour, 0.2))
        painter.setPen(trace_pen(entry))
        painter.drawLine(
            QLineF(box.left() + 1, box.center().y(), box.right() - 1, box.center().y())
        )
