"""The model editor. Nothing reaches the document until the user takes the model into use."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QIcon, QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QLineEdit,
    QMessageBox,
    QPushButton,
    QTabWidget,
    QWidget,
)

from engine.messages import InputError
from engine.models.catalog import is_built_in
from engine.models.editing import Cell, Draft
from engine.models.editing_review import Remark, Review, review
from engine.models.setup import Setup
from engine.project.document import Document
from engine.saving import write_file
from gui.pages.model.editor.columns import sections
from gui.pages.model.editor.grid import EditorGrid
from gui.pages.model.editor.preview import ModelPreview
from gui.state import Store
from gui.tasks import Task
from gui.text import say, tr
from gui.theme import THEME
from gui.widgets.basic import Notice, button, column, restyle, row
from gui.widgets.dialog import Dialog
from gui.widgets.inputs import labelled
from gui.widgets.prompts import ask_where_to_save
from gui.widgets.room import Scroller
from gui.widgets.tab_order import order_tabs

_MOST_CAUTIONS = 3


class ModelEditor(Dialog):
    def __init__(self, store: Store, parent: QWidget) -> None:
        super().__init__(parent, tr("Model editor"))
        self.setWindowModality(Qt.WindowModality.WindowModal)
        self.resize(parent.window().size() * 0.94)
        self._store, self.review = store, Review()
        self._history, self._at = [Draft.of(store.document.setup)], 0
        self.task = Task(self)
        self.task.succeeded.connect(self._reviewed)
        self.task.failed.connect(lambda why: self._reviewed((self.draft, Review(Remark(why)))))
        self.fields = {key: QLineEdit() for key in ("title", "summary", "source")}
        for key, box in self.fields.items():
            box.editingFinished.connect(partial(self._describe, key))
        self.preview, self.tabs = ModelPreview(), QTabWidget()
        self.tabs.tabBar().setAccessibleName(tr("Parts of the model"))
        self.grids = {section.key: EditorGrid(section, self.draft) for section in sections()}
        for grid in self.grids.values():
            self.tabs.addTab(grid, grid.section.title)
            grid.edited.connect(lambda cell, text: self._change(self.draft.with_text(cell, text)))
            grid.added.connect(lambda key: self._change(self.draft.with_new_row(key)))
            grid.removed.connect(lambda key, at: self._change(self.draft.without_row(key, at)))
        self.mistake, self.cautions = Notice("error"), Notice("warning")
        self.show_mistake = button(tr("Show me"), self._go_to_mistake, "link")
        self.undo = button(tr("Undo"), partial(self._step, -1))
        self.redo = button(tr("Redo"), partial(self._step, 1))
        QShortcut(QKeySequence.StandardKey.Undo, self, self.undo.click)
        QShortcut(QKeySequence.StandardKey.Redo, self, self.redo.click)
        self.export = button(tr("Export as TOML…"), self._export)
        self.use = button(tr("Use this model"), self._use, "primary")
        self._lay_out()

    @property
    def draft(self) -> Draft:
        return self._history[self._at]

    def edit(self) -> None:
        """Open on the document's model or, if that is built in, on a copy of it."""
        setup = self._store.document.setup
        draft = Draft.of(setup)
        if is_built_in(setup.model):
            title = tr("{title} (my copy)", title=tr(setup.model.title))
            source = tr("Adapted from: {source}", source=tr(setup.model.source))
            for key, text in zip(self.fields, (title, tr("My own model."), source), strict=True):
                draft = draft.with_text(Cell("about", 0, key), text)
        self._history, self._at = [draft], 0
        self._step(0)
        self.show()

    def reject(self) -> None:
        answers = QMessageBox.StandardButton
        question = tr("Discard your changes to the model?")
        if self.draft == self._history[0] or answers.Discard == QMessageBox.question(
            self, self.windowTitle(), question, answers.Discard | answers.Cancel, answers.Cancel
        ):
            super().reject()

    def _lay_out(self) -> None:
        titles = (tr("Title"), tr("Description"), tr("Source"))
        cancel = button(tr("Cancel"), self.reject)
        content = QWidget()
        fields = row(*map(labelled, titles, self.fields.values()), spacing=10)
        parts = column(fields, self.preview, self.tabs, parent=content)
        parts.setStretch(1, 2)
        parts.setStretch(2, 3)
        self.tabs.setMinimumHeight(200)
        column(
            Scroller(content, roomy=520),
            row(self.mistake, self.show_mistake, stretch=0),
            self.cautions,
            row(self.undo, self.redo, self.export, None, cancel, self.use),
            parent=self,
            stretch=0,
        ).setContentsMargins(14, 12, 14, 12)
        for each in self.findChildren(QPushButton):
            each.setAutoDefault(False)
        order_tabs(self)

    def _describe(self, key: str) -> None:
        if (box := self.fields[key]).isModified():
            box.setModified(False)
            self._change(self.draft.with_text(Cell("about", 0, key), box.text()))

    def _change(self, draft: Draft) -> None:
        if draft != self.draft:
            self._history[self._at + 1 :] = [draft]
            self._step(1)

    def _step(self, by: int) -> None:
        self._at += by
        draft = self.draft
        self.undo.setEnabled(self._at > 0)
        self.redo.setEnabled(self._at < len(self._history) - 1)
        for key, box in self.fields.items():
            if not box.isModified():
                box.setText(draft.text(Cell("about", 0, key)))
                box.setCursorPosition(0)
        for grid in self.grids.values():
            grid.display(draft, {})
        self.task.start(lambda _: (draft, review(draft)))

    def _reviewed(self, outcome: tuple[Draft, Review]) -> None:
        if outcome[0] is not self.draft:
            return
        found = self.review = outcome[1]
        remarks = [found.mistake] if found.mistake else found.cautions
        colour = "error" if found.mistake else "orange"
        marks = {each.cell: (colour, say(each.message)) for each in remarks if each.cell}
        for at, (key, grid) in enumerate(self.grids.items()):
            grid.display(self.draft, marks)
            is_marked = any(cell.section == key for cell in marks)
            self.tabs.setTabIcon(at, THEME.icon("warning", colour) if is_marked else QIcon())
        restyle(self.fields["title"], "invalid", Cell("about", 0, "title") in marks)
        self.mistake.tell(self._located(found.mistake) if found.mistake else None)
        self.show_mistake.setVisible(bool(found.mistake and found.mistake.cell))
        self.cautions.tell("\n".join(map(self._located, found.cautions[:_MOST_CAUTIONS])))
        self.preview.display(found)
        for action in (self.use, self.export):
            action.setEnabled(found.setup is not None)

    def _located(self, remark: Remark) -> str:
        if remark.cell is None or remark.cell.section not in self.grids:
            return say(remark.message)
        return tr(
            "{table}, row {row}: {problem}",
            table=self.grids[remark.cell.section].section.title,
            row=remark.cell.row + 1,
            problem=remark.message,
        )

    def _go_to_mistake(self) -> None:
        cell = self.review.mistake.cell if self.review.mistake else None
        if cell is None or cell.section not in self.grids:
            self.fields["title"].setFocus()
            return
        grid = self.grids[cell.section]
        self.tabs.setCurrentWidget(grid)
        grid.table.setCurrentIndex(grid.index_of(cell.row, cell.column))
        grid.table.setFocus()

    def _finished_setup(self) -> Setup | None:
        """With what was being typed, whose review may not have arrived yet."""
        self.use.setFocus()
        self._reviewed((self.draft, review(self.draft)))
        return self.review.setup

    def _use(self) -> None:
        setup = self._finished_setup()
        if self.draft == Draft.of(self._store.document.setup):
            self.accept()  # A new but equal model would only put the fit out of date.
        elif setup is not None:
            problem = self._store.edit(partial(_with_edited, setup, self.draft.renames()))
            self.mistake.tell(problem)
            if problem is None:
                self.accept()

    def _export(self) -> None:
        if (setup := self._finished_setup()) is None:
            return
        title, kind = tr("Export the model"), tr("Model files")
        if path := ask_where_to_save(self, title, setup.model.id, ".toml", kind):
            try:
                write_file(path, setup.model.text.encode())
            except InputError as error:
                self.mistake.tell(error.message)


def _with_edited(setup: Setup, renames: dict[str, str], document: Document) -> Document:
    """Scenarios and held values follow a parameter to its new name."""
    scenarios = tuple(
        replace(
            scenario,
            measures=tuple(
                replace(each, parameter=renames.get(each.parameter, ""))
                for each in scenario.measures
            ),
        )
        for scenario in document.scenarios
    )
    held = frozenset(renames[name] for name in document.fit_options.held if name in renames)
    options = replace(document.fit_options, held=held).for_model(setup.model)
    return replace(document, setup=setup, preset=None, scenarios=scenarios, fit_options=options)
