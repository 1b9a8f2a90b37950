"""One of the editor's tables, with its buttons. It marks the cells that have a remark."""

from collections.abc import Mapping

from PySide6.QtCore import (
    QAbstractItemModel,
    QModelIndex,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import QPainter, QPen
from PySide6.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableWidgetItem,
    QWidget,
)

from engine.models.editing import Cell, Draft
from gui.faults import guarded
from gui.pages.model.editor.columns import EditorColumn, Section
from gui.text import tooltip, tr
from gui.theme import THEME
from gui.widgets.basic import Label, button, column, row
from gui.widgets.inputs import Choice
from gui.widgets.table import Index, ResultsTable

_MARK = Qt.ItemDataRole.UserRole
_PROSE = ("label", "help")


class EditorGrid(QWidget):
    # A Cell and its new text; a section; a section and a row.
    edited = Signal(object, str)
    added = Signal(str)
    removed = Signal(str, int)

    def __init__(self, section: Section, draft: Draft) -> None:
        super().__init__()
        self.section, self.draft = section, draft
        table = self.table = ResultsTable(section.title)
        table.setItemDelegate(_EditorCells(self))
        table.setShowGrid(True)
        table.setWordWrap(False)
        table.setAlternatingRowColors(False)
        table.setSelectionMode(ResultsTable.SelectionMode.SingleSelection)
        trigger = ResultsTable.EditTrigger
        table.setEditTriggers(trigger.EditKeyPressed | trigger.AnyKeyPressed)
        table.clicked.connect(table.edit)
        table.setColumnCount(len(section.columns))
        table.setHorizontalHeaderLabels([each.heading for each in section.columns])
        header, digit = table.horizontalHeader(), self.fontMetrics().horizontalAdvance("0")
        header.setStretchLastSection(False)
        for at, each in enumerate(section.columns):
            mode = QHeaderView.ResizeMode
            header.setSectionResizeMode(at, mode.Interactive if each.width else mode.Stretch)
            header.resizeSection(at, max(digit * each.width, header.sectionSizeHint(at) + 16))
        self.add = button(section.add, self._add)
        self.remove = button(tr("Remove the row"), self._remove)
        table.currentCellChanged.connect(self._offer_removal)
        tools = row(self.add, self.remove, Label(section.help, "help"), stretch=2, spacing=10)
        column(table, tools, parent=self, stretch=0)
        if section.rows:
            self.add.hide()
            self.remove.hide()
            table.verticalHeader().show()

    def display(self, draft: Draft, marks: Mapping[Cell, tuple[str, str]]) -> None:
        """`marks` holds the colour and the text of each remark."""
        self.draft, rows = draft, draft.sections[self.section.key]
        self.table.setRowCount(len(rows))
        self.table.setVerticalHeaderLabels(list(self.section.rows))
        for line in range(len(rows)):
            for place, each in enumerate(self.section.columns):
                if (item := self.table.item(line, place)) is None:
                    self.table.setItem(line, place, item := QTableWidgetItem())
                colour, remark = marks.get(Cell(self.section.key, line, each.key), ("", ""))
                item.setText(self._shown(line, each))
                item.setData(_MARK, colour)
                item.setToolTip(tooltip(remark or item.text()))
                item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, remark)
        self._offer_removal()

    def index_of(self, line: int, key: str) -> QModelIndex:
        keys = [each.key for each in self.section.columns]
        return self.table.model().index(line, keys.index(key) if key in keys else 0)

    def _shown(self, line: int, of: EditorColumn) -> str:
        text = self.draft.sections[self.section.key][line][of.key]
        if of.options is not None:
            return dict(of.options(self.draft, line)).get(text, text)
        if of.key == "value" and not text:
            return tr("varies") if self.draft.origin.model.groups else ""
        return tr(text) if of.key in _PROSE else text

    def _offer_removal(self) -> None:
        self.remove.setEnabled(self.table.currentRow() >= 0)

    def _add(self) -> None:
        self.added.emit(self.section.key)
        self.table.setCurrentCell(self.table.rowCount() - 1, 0)
        self.table.setFocus()

    def _remove(self) -> None:
        self.removed.emit(self.section.key, self.table.currentRow())


class _EditorCells(QStyledItemDelegate):
    """Hands what is typed or chosen to the draft, which is where the table gets its text."""

    def __init__(self, grid: EditorGrid) -> None:
        super().__init__(grid)
        self._grid, self._arrow = grid, THEME.icon("down")

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        grid, of = self._grid, self._grid.section.columns[index.column()]
        text = grid.draft.text(self._cell(index))
        editor: QLineEdit | Choice
        if of.options is None:
            editor = QLineEdit(tr(text) if of.key in _PROSE else text)
            editor.selectAll()
        else:
            editor = Choice(of.options(grid.draft, index.row()))
            editor.display(text)
            editor.activated.connect(self._take_choice)
            QTimer.singleShot(0, editor, editor.showPopup)
        editor.setParent(parent)
        editor.setAccessibleName(of.heading)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """The editor was filled once, and a review that arrives must not undo the typing."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, QLineEdit) and editor.isModified():
            editor.setModified(False)
            self._grid.edited.emit(self._cell(index), editor.text())
        elif isinstance(editor, Choice) and editor.value is not None:
            self._grid.edited.emit(self._cell(index), editor.value)

    @guarded
    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        painter.save()
        if self._grid.section.columns[index.column()].options is not None:
            side, cell = THEME.scaled(10), option.rect
            corner = (cell.right() - side - 4, cell.center().y() - side // 2 + 1)
            self._arrow.paint(painter, *corner, side, side)
        if colour := index.data(_MARK):
            painter.setPen(QPen(THEME.colour(colour), 2))
            painter.setBrush(THEME.colour(colour, 0.1))
            painter.drawRect(option.rect.adjusted(1, 1, -1, -1))
        painter.restore()

    def _cell(self, index: Index) -> Cell:
        section = self._grid.section
        return Cell(section.key, index.row(), section.columns[index.column()].key)

    def _take_choice(self) -> None:
        editor = self.sender()
        self.commitData.emit(editor)
        self.closeEditor.emit(editor)
