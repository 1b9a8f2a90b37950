"""A table's first rows, with each column's role above it."""

from functools import partial
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QFontMetrics, QResizeEvent
from PySide6.QtWidgets import QHeaderView, QTableView, QWidget

from engine.surveillance.choices import Answer, Role
from engine.surveillance.library.importing import column_name
from engine.surveillance.roles.layout import Layout
from engine.surveillance.words import tidy
from gui.importing.wording import role_names
from gui.text import tooltip, tr
from gui.theme import THEME
from gui.widgets.basic import discard
from gui.widgets.inputs import Choice
from gui.widgets.table import Index

_Data = Qt.ItemDataRole
_ROWS, _HEADER_HEIGHT, _CHOICE_HEIGHT = 100, 62, 27
# A column is as wide as its heading and its role need, within these.
_NARROWEST, _WIDEST = 130, 360
_ROOT = QModelIndex()


class _FirstRows(QAbstractTableModel):
    """Unpacks a column only when it comes into view, as there may be thousands."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.layout: Layout | None = None
        self._cells: dict[int, list[str]] = {}

    def rowCount(self, parent: Index = _ROOT) -> int:
        return min(_ROWS, len(self.layout.table)) if self.layout else 0

    def columnCount(self, parent: Index = _ROOT) -> int:
        return len(self.layout.roles) if self.layout else 0

    def display(self, layout: Layout | None) -> None:
        self.beginResetModel()
        self.layout, self._cells = layout, {}
        self.endResetModel()

    def data(self, index: Index, role: int = _Data.DisplayRole) -> Any:
        assert self.layout is not None
        at = index.column()
        if role in (_Data.DisplayRole, _Data.ToolTipRole):
            if at not in self._cells:
                self._cells[at] = self.layout.table.columns[at].head(_ROWS)
            text = tidy(self._cells[at][index.row()][:300])
            return text if role == _Data.DisplayRole else tooltip(text)
        is_used = self.layout.roles[at] != "ignore"
        if role == _Data.BackgroundRole and is_used:
            return THEME.colour("tint")
        return THEME.colour("muted") if role == _Data.ForegroundRole and not is_used else None

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if self.layout is None or orientation == Qt.Orientation.Vertical:
            return None
        heading = self.layout.table.columns[section].heading
        if role == _Data.FontRole and self.layout.roles[section] != "ignore":
            font = QFont()
            font.setWeight(QFont.Weight.DemiBold)
            return font
        if role == _Data.ToolTipRole:
            return tooltip(heading)
        return heading if role == _Data.DisplayRole else None


class Columns(QTableView):
    answered = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        # By column, for those in view.
        self.roles: dict[int, Choice] = {}
        self._rows = _FirstRows(self)
        self.setModel(self._rows)
        self.setAccessibleName(tr("The first rows of the table"))
        self.setTabKeyNavigation(False)
        self.setWordWrap(False)
        self.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(24)
        header = self.horizontalHeader()
        header.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        header.setFixedHeight(_HEADER_HEIGHT)
        header.setDefaultAlignment(Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignTop)
        header.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        header.setHighlightSections(False)
        self.horizontalScrollBar().valueChanged.connect(self._place_roles)

    def display(self, layout: Layout | None) -> None:
        shown = self._rows.layout
        if not (layout and shown and layout.table.headings == shown.table.headings):
            self._drop_roles(set(self.roles))
            self.horizontalScrollBar().setValue(0)
        self._rows.display(layout)
        if layout:
            self._fit_widths(layout)
        self._place_roles()

    def role_of(self, heading: str) -> Choice:
        """A column's list of roles, scrolled into view."""
        assert self._rows.layout is not None
        at = self._rows.layout.table.headings.index(heading)
        self.scrollTo(self._rows.index(0, at))
        return self.roles[at]

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._place_roles()

    def _fit_widths(self, layout: Layout) -> None:
        header = self.horizontalHeader()
        header.ensurePolished()
        (bold := header.font()).setWeight(QFont.Weight.DemiBold)
        width_of, plain = QFontMetrics(bold).horizontalAdvance, self.fontMetrics()
        roles = {role: plain.horizontalAdvance(name) + 46 for role, name in role_names().items()}
        for at, (heading, role) in enumerate(zip(layout.table.headings, layout.roles, strict=True)):
            needed = min(width_of(heading[:200]) + 28, THEME.scaled(_WIDEST))
            header.resizeSection(at, max(needed, roles[role], THEME.scaled(_NARROWEST)))

    def _place_roles(self) -> None:
        if (layout := self._rows.layout) is None:
            return
        header = self.horizontalHeader()
        first, last = self.columnAt(0), self.columnAt(self.width())
        in_view = range(max(first, 0), last + 1 if last >= 0 else len(layout.roles))
        self._drop_roles(self.roles.keys() - set(in_view))
        before: QWidget = self
        for at in in_view:
            if at not in self.roles:
                self.roles[at] = choice = Choice(role_names().items())
                choice.setParent(header)
                heading = layout.table.columns[at].heading
                choice.setAccessibleName(tr("Role of column {column}", column=heading))
                choice.chosen.connect(partial(self._report, at))
                choice.show()
            self.roles[at].display(layout.roles[at])
            top = _HEADER_HEIGHT - _CHOICE_HEIGHT - 6
            left, width = self.columnViewportPosition(at), self.columnWidth(at)
            self.roles[at].setGeometry(left + 4, top, width - 8, _CHOICE_HEIGHT)
            QWidget.setTabOrder(before, self.roles[at])
            before = self.roles[at]

    def _drop_roles(self, columns: set[int]) -> None:
        for at in columns:
            discard(self.roles.pop(at))

    def _report(self, at: int, role: Role) -> None:
        assert self._rows.layout is not None
        self.answered.emit(Answer(role, "roles", role, column_name(self._rows.layout.table, at)))
