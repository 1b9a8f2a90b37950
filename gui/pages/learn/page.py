"""The Learn page: choose a lesson, or look a word up."""

from PySide6.QtCore import QSignalBlocker, Qt, QUrl
from PySide6.QtGui import QDesktopServices, QShowEvent
from PySide6.QtWidgets import QHeaderView, QScrollArea

from engine.learning.lessons import Lesson, find_lessons, own_lessons_folder
from engine.project.document import Document
from gui.pages.base import Page
from gui.pages.learn.panel import LessonPanel
from gui.state import Store
from gui.text import say, tr
from gui.theme import THEME
from gui.widgets.basic import Card, Label, Notice, button, column, row
from gui.widgets.manuals import GlossaryText
from gui.widgets.table import ResultsTable


class LearnPage(Page):
    def __init__(self, store: Store) -> None:
        super().__init__(store, tr("Lessons"))
        self.lessons: list[Lesson] = []
        self._completed: set[str] = set()
        # The window places it under all the pages.
        self.panel = LessonPanel(store)
        self.panel.completed.connect(lambda lesson: self._completed.add(lesson.title))
        self.list = ResultsTable(tr("Lessons"))
        self.list.horizontalHeader().hide()
        self.list.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.list.setSelectionMode(ResultsTable.SelectionMode.SingleSelection)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setAlternatingRowColors(False)
        self.list.verticalHeader().setMinimumSectionSize(44)
        self.list.currentCellChanged.connect(self._describe)
        self.left_out = Notice("warning")
        self.folder = button(tr("Open the folder for your own lessons"), self._open_folder, "link")
        self.form.addWidget(self.list, 1)
        self.form.addLayout(column(self.left_out, self.folder))
        self.add_view("lesson", tr("Lesson"), self._overview())
        self.add_view("glossary", tr("Glossary"), GlossaryText())
        self.panel.task.failed.connect(self.problem.tell)
        self.panel.task.busy_changed.connect(self.start.setDisabled)

    def follow(self, document: Document) -> None:
        """The lessons do not depend on what is open."""

    def showEvent(self, event: QShowEvent) -> None:
        """Read the files again, so that a trainer sees a change without restarting."""
        self.lessons, problems = find_lessons()
        self.left_out.tell("\n".join(map(say, problems)))
        rows = [[f"{number}.  {tr(each.title)}"] for number, each in enumerate(self.lessons, 1)]
        with QSignalBlocker(self.list):
            self.list.display([tr("Lesson")], rows)
            self.list.setCurrentCell(max(0, self.list.currentRow()), 0)
        for at, lesson in enumerate(self.lessons):
            if lesson.title in self._completed and (item := self.list.item(at, 0)):
                item.setIcon(THEME.icon("done", "good"))
                item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, tr("Completed"))
        self._describe()

    def _overview(self) -> QScrollArea:
        self.title, self._summary = Label(style="figure"), Label(style="muted")
        self._text, self._length = Label(style="lesson"), Label(style="heading")
        self._tasks, self.problem = Label(style="lesson"), Notice("error")
        self.start = button(tr("Start the lesson"), self._start, "primary")
        safe = Label(tr("Your own work comes back when you leave the lesson."), "muted")
        card = Card()
        card.body.setContentsMargins(28, 22, 28, 22)
        card.body.addLayout(
            column(
                column(self.title, self._summary, spacing=2),
                self._text,
                row(self.start, safe, stretch=1, spacing=14),
                self.problem,
                column(self._length, self._tasks),
                None,
                spacing=20,
            )
        )
        area = QScrollArea()
        area.setFrameShape(QScrollArea.Shape.NoFrame)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setWidgetResizable(True)
        area.setWidget(card)
        return area

    def _describe(self) -> None:
        lesson = self.lessons[self.list.currentRow()]
        self.title.setText(tr(lesson.title))
        self._summary.setText(tr(lesson.summary))
        self._text.setText(tr(lesson.text))
        self._length.setText(tr("The tasks take about {minutes:g} minutes", minutes=lesson.minutes))
        tasks = (
            f"{number}.  {tr(step.text)} {tr(step.question)}"
            for number, step in enumerate(lesson.steps, 1)
        )
        self._tasks.setText("\n\n".join(tasks))
        self.problem.tell(None)
        self.show_view("lesson")

    def _start(self) -> None:
        self.problem.tell(None)
        self.panel.start(self.lessons[self.list.currentRow()])

    def _open_folder(self) -> None:
        folder = own_lessons_folder()
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            reason = error.strerror
            self.left_out.tell(tr("{path} cannot be made: {reason}.", path=folder, reason=reason))
            return
        if not QDesktopServices.openUrl(QUrl.fromLocalFile(folder)):
            self.left_out.tell(tr("Put your lessons in {path}.", path=folder))
