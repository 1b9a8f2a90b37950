"""A plot in a card, with its title, legend, log switch and read-out."""

import html
from functools import partial
from typing import Any

import numpy as np
from PySide6.QtCore import QEvent, QObject, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QPainter
from PySide6.QtWidgets import QCheckBox, QLabel, QSizePolicy, QWidget

from engine import formatting
from gui.plots.axes import Axis, written
from gui.plots.drawing import Drawing
from gui.plots.export import ExportButton
from gui.plots.figure import Figure
from gui.plots.legend import Legend
from gui.plots.numbers import Rows, figure_rows
from gui.plots.ranges import x_range, y_range
from gui.plots.scene import Canvas, Cursor
from gui.plots.still import paint_figure
from gui.text import captioned, tr
from gui.theme import THEME
from gui.widgets.basic import Card, Notice, OneLine, row

# How near, in pixels, a click must be to a dot.
_REACH = 14


class Chart(Card):
    """The wheel zooms in on x, dragging pans, and a double click shows everything again."""

    # The indices of a trace and of its point that was clicked.
    picked = Signal(int, int)

    def __init__(self, log: bool | None = False) -> None:
        """`log` is the switch's first position, or None for a chart without one."""
        super().__init__()
        self.figure = Figure("", ())
        self._title = OneLine(style="heading")
        self.log_switch = QCheckBox(tr("Log"))
        self.log_switch.setToolTip(tr("On a log scale, steady growth is a straight line."))
        self.log_switch.setChecked(bool(log))
        self.log_switch.toggled.connect(self._redraw)
        self._legend = Legend()
        self._x_axis, self._y_axis = Axis("bottom"), Axis("left")
        self.plot = Canvas(self._y_axis, self._x_axis)
        self._drawing = Drawing()
        self._extent = (0.0, 1.0)
        self._prepare_plot()
        self._prepare_readout()
        self.body.setSpacing(2)
        self.export = ExportButton(self, self)
        self._header = row(self._title, self.log_switch, self.export, stretch=0, spacing=4)
        self.body.addLayout(self._header)
        self.body.addWidget(self._legend)
        self.body.addWidget(self.plot, 1)
        self.caption = Notice("help")
        self.body.addWidget(self.caption)
        self.log_switch.setVisible(log is not None)
        self._restyle()
        THEME.changed.connect(self._restyle)

    def display(self, figure: Figure, legend: bool = True) -> None:
        """A chart that shares its neighbour's colours can do without a legend."""
        self.figure = figure
        self._title.setText(figure.title)
        self.plot.setAccessibleName(figure.title)
        self._legend.display(figure if legend else Figure("", ()))
        if figure.x_label != self._x_axis.labelText:
            self._x_axis.setLabel(html.escape(figure.x_label))
        self.readout.hide()
        self._redraw()

    @property
    def title(self) -> str:
        return self.figure.title

    def paint_copy(self, painter: QPainter, box: QRectF) -> None:
        is_log, within = self.log_switch.isChecked(), self._view.viewRange()[0]
        paint_figure(painter, box, self.figure, is_log, within)

    def rows(self) -> Rows:
        return figure_rows(self.figure)

    def entitle_with(self, chooser: QWidget) -> None:
        """Let a control, such as a list of curves, stand in for the title."""
        self._title.hide()
        self._header.insertWidget(0, chooser, 1)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self.readout.hide()
            self._cursor.hide()
        elif event.type() == QEvent.Type.MouseButtonDblClick:
            self._view.setXRange(*self._extent, padding=0)
        return False

    def _prepare_plot(self) -> None:
        self.plot.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self.plot.setMinimumSize(130, 90)
        self.plot.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.plot.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)
        self._y_axis.setGrid(255)
        self._y_axis.setZValue(-1000)
        self._view = self.plot.frame
        self._view.disableAutoRange()
        self._view.setMouseEnabled(x=True, y=False)
        self._view.addItem(self._drawing, ignoreBounds=True)
        self._view.sigXRangeChanged.connect(self._fit_height)

    def _prepare_readout(self) -> None:
        self.readout = QLabel(self.plot)
        self.readout.setObjectName("card")
        self.readout.setTextFormat(Qt.TextFormat.RichText)
        self.readout.setMargin(6)
        self.readout.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self._cursor = Cursor()
        self._view.addItem(self._cursor, ignoreBounds=True)
        self.readout.hide()
        self._cursor.hide()
        self.plot.scene().sigMouseMoved.connect(self._read_out)
        self.plot.scene().sigMouseClicked.connect(self._pick)
        self.plot.viewport().installEventFilter(self)

    def position_of(self, trace: int, point: int) -> QPointF:
        """Where a point lies in the plot's widget."""
        x, y = self.figure.traces[trace].x[point], self.figure.traces[trace].y[point]
        height = np.log10(max(y, 1e-300)) if self.log_switch.isChecked() else y
        return QPointF(self._view.mapViewToScene(QPointF(x, height)))

    def _pick(self, click: Any) -> None:
        distances = [
            ((self.position_of(at, point) - click.scenePos()).manhattanLength(), at, point)
            for at, trace in enumerate(self.figure.traces)
            if trace.style == "dots"
            for point in np.flatnonzero(np.isfinite(trace.y)).tolist()
        ]
        if distances and min(distances)[0] < _REACH:
            self.picked.emit(*min(distances)[1:])

    def _restyle(self) -> None:
        self.plot.setBackground(THEME.colour("card"))
        self._y_axis.setWidth(THEME.scaled(64))
        self._cursor.setPen(THEME.colour("border"))
        for axis, line in ((self._x_axis, "border"), (self._y_axis, "card")):
            axis.setPen(THEME.colour(line))
            axis.setTickPen(THEME.colour("line"))
            axis.setTextPen(THEME.colour("muted"))
            axis.setTickFont(self._legend.font())
        self._drawing.update()

    def _redraw(self) -> None:
        figure, is_log = self.figure, self.log_switch.isChecked()
        self._x_axis.configure(figure.x_scale, day_one=figure.day_one)
        self._y_axis.configure(figure.y_scale, is_log)
        self._drawing.display(figure, is_log)
        if (extent := x_range(figure)) != self._extent:
            self._extent = extent
            self._view.setLimits(
                xMin=extent[0], xMax=extent[1], minXRange=(extent[1] - extent[0]) / 50
            )
            self._view.setXRange(*extent, padding=0)
        self._fit_height()

    def _fit_height(self) -> None:
        within, is_log = self._view.viewRange()[0], self.log_switch.isChecked()
        self._view.setYRange(*y_range(self.figure, within, is_log), padding=0)

    def _read_out(self, position: QPointF) -> None:
        traces = [trace for trace in self.figure.traces if trace.label and trace.x.size]
        if not traces or not self._view.sceneBoundingRect().contains(position):
            return
        pointed = self._view.mapSceneToView(position).x()
        every_x = np.concatenate([trace.x for trace in traces])
        x = every_x[np.abs(every_x - pointed).argmin()]
        when = written(x, self.figure.x_scale, self.figure.day_one)
        lines, scale = [f"<b>{when}</b>"], self.figure.y_scale
        text = formatting.count if scale == "count" else partial(written, scale=scale)
        for trace in traces:
            for at in np.flatnonzero((trace.x == x) & ~np.isnan(trace.y))[:1]:
                # Reported counts are exact, so they keep every digit.
                is_exact = trace.style in ("dots", "hollow", "bars") and scale == "count"
                value = formatting.whole(trace.y[at]) if is_exact else text(trace.y[at])
                if trace.low is not None and trace.high is not None:
                    low, high = text(trace.low[at]), text(trace.high[at])
                    value = tr("{median} ({low} to {high})", median=value, low=low, high=high)
                dot = f'<span style="background:{THEME.hex(trace.colour)}">&nbsp;&nbsp;</span>'
                lines.append(f"{dot} {html.escape(captioned(trace.label, value))}")
        self.readout.setText(
            f'<div style="font-size:{THEME.scaled(11)}px">{"<br>".join(lines)}</div>'
        )
        self.readout.adjustSize()
        on_right = position.x() + 12 + self.readout.width() < self.plot.width()
        left = position.x() + 12 if on_right else position.x() - 12 - self.readout.width()
        self.readout.move(max(0, int(left)), 4)
        self.readout.show()
        self._cursor.setPos(x)
        self._cursor.show()
