"""The items of a plot's scene, none of which lets an exception reach Qt."""

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QWheelEvent
from PySide6.QtWidgets import QGraphicsGridLayout

from gui.faults import guarded
from gui.plots.quick_import import pg
from gui.widgets.room import is_scrolled


class Guarded:
    """Goes first among an item's bases."""

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        for name, otherwise in (("paint", type(None)), ("boundingRect", QRectF)):
            setattr(cls, name, guarded(getattr(cls, name), otherwise))


class Frame(Guarded, pg.ViewBox):  # type: ignore[misc]
    """The room between the axes."""


class Cursor(Guarded, pg.InfiniteLine):  # type: ignore[misc]
    """The line under the pointer."""


class Canvas(pg.GraphicsView):  # type: ignore[misc]
    """A frame with two axes. pyqtgraph's PlotWidget would build some sixty widgets beside them."""

    def __init__(self, left: pg.AxisItem, bottom: pg.AxisItem) -> None:
        super().__init__()
        self.frame = Frame(enableMenu=False)
        grid = QGraphicsGridLayout()
        grid.setContentsMargins(0, 8, 16, 0)
        grid.setSpacing(0)
        for item, line, place in ((left, 0, 0), (self.frame, 0, 1), (bottom, 1, 1)):
            grid.addItem(item, line, place)
        grid.setRowStretchFactor(0, 100)
        grid.setColumnStretchFactor(1, 100)
        self.centralWidget.setLayout(grid)
        for axis in (left, bottom):
            axis.linkToView(self.frame)

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Where the page scrolls, the wheel is the page's unless Ctrl is held."""
        if is_scrolled(self) and not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            event.ignore()
        else:
            super().wheelEvent(event)
