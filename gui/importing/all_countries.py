"""Get all countries: from a saved archive, or from a download that the user asks for."""

from functools import partial
from pathlib import Path
from urllib.parse import urlsplit

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QApplication, QWidget

from engine.messages import Message
from engine.surveillance.library import collecting
from engine.surveillance.library.collecting import Collected, Publisher
from engine.surveillance.roles.places import ALL_REGIONS
from gui.tasks import Task, Work
from gui.text import real_dates, tr
from gui.widgets.basic import Card, Label, Notice, ProgressBar, button, column, row
from gui.widgets.dialog import Dialog
from gui.widgets.notes import Notes
from gui.widgets.prompts import ask_for_files, ask_for_folder


class AllCountriesDialog(Dialog):
    stored = Signal()

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent, tr("Get all countries"))
        self.task = Task(self)
        self.files = button(tr("Choose a zip or files…"), lambda: self._take(ask_for_files(self)))
        self.folder = button(tr("Choose a folder…"), lambda: self._take(ask_for_folder(self)))
        saved = _card(
            tr("From a saved copy"),
            tr("The Johns Hopkins archive or the World Health Organization's file, as it came."),
        )
        saved.body.addLayout(row(self.files, self.folder, None))
        online = _card(
            tr("From the internet"),
            tr("EpiDesk connects only when you ask here, and sends none of your data."),
        )
        self.downloads = []
        for publisher in collecting.PUBLISHERS:
            fetch = button(tr("Download"), partial(self._download, publisher))
            fetch.setAccessibleName(tr("Download from {publisher}", publisher=publisher.title))
            site = urlsplit(publisher.urls[0]).hostname
            host = Label(
                tr("Counts by week, from {host}", host=site)
                if publisher.is_weekly
                else tr("Counts by day, from {host}", host=site),
                "help",
            )
            online.body.addLayout(
                row(column(Label(publisher.title), host, spacing=0), fetch, stretch=0)
            )
            self.downloads.append(fetch)
        self._ways = (saved, online)
        self.outcome, self.problem = Notice("note"), Notice("warning")
        self.by_browser = Notice("note")
        self._addresses: tuple[str, ...] = ()
        most = max(len(publisher.urls) for publisher in collecting.PUBLISHERS)
        self.copies = [button("", partial(self._copy_address, at), "link") for at in range(most)]
        self.skipped = Notes(tr("Regions left out"))
        self.skipped.setFixedHeight(80)
        self.bar = ProgressBar()
        self.stop = button(tr("Cancel"), self.task.cancel)
        self.leave = button(tr("Close"), self.reject)
        footer = row(None, self.stop, self.leave)
        footer.insertWidget(0, self.bar, 100)
        title = Label(tr("Add every country's COVID-19 counts"), "title")
        self._news = (self.outcome, self.problem, self.by_browser, *self.copies, self.skipped)
        parts = (title, saved, online, *self._news, None, footer)
        column(*parts, parent=self, spacing=12).setContentsMargins(18, 16, 18, 16)
        self.setMinimumWidth(600)
        self.task.busy_changed.connect(self._follow_work)
        self.task.progressed.connect(self.bar.advance)
        self.task.succeeded.connect(self._succeeded)
        self.task.failed.connect(self._failed)
        self._follow_work(False)

    def open(self) -> None:
        self._clear()
        self.adjustSize()
        super().open()

    def done(self, result: int) -> None:
        self.task.cancel()
        super().done(result)

    def _take(self, paths: list[Path]) -> None:
        if paths:
            name = paths[0].parent.name if len(paths) > 1 else paths[0].stem
            title = tr("{name}, all countries", name=name)
            self._start(partial(collecting.get_all_countries, paths, title))

    def _download(self, publisher: Publisher) -> None:
        self._start(partial(collecting.download_all_countries, publisher))
        self._addresses = publisher.urls

    def _copy_address(self, at: int) -> None:
        QApplication.clipboard().setText(self._addresses[at])

    def _fit_contents(self) -> None:
        """`adjustSize` stops at two thirds of the screen, and squeezes the rest."""
        self.adjustSize()
        self.resize(self.width(), self.heightForWidth(self.width()))

    def _start(self, work: Work) -> None:
        self._clear()
        self.bar.advance(None)
        self.task.start(work)

    def _clear(self) -> None:
        self._addresses = ()
        for widget in self._news:
            widget.hide()

    def _follow_work(self, is_busy: bool) -> None:
        for way in self._ways:
            way.setEnabled(not is_busy)
        self.bar.setVisible(is_busy)
        self.stop.setVisible(is_busy)
        self.leave.setVisible(not is_busy)

    @real_dates()
    def _succeeded(self, collected: Collected) -> None:
        text = tr(
            "{count:,} countries and provinces are now in your list, from '{title}'.",
            count=sum(region != ALL_REGIONS for region in collected.regions),
            title=collected.title,
        )
        self.outcome.tell(text)
        self.skipped.display(Message("Left out: {cause}", cause=why) for why in collected.skipped)
        self.skipped.setVisible(bool(collected.skipped))
        self._fit_contents()
        self.stored.emit()

    def _failed(self, reason: Message) -> None:
        self.problem.tell(tr("{reason} Your list is as it was.", reason=reason))
        if self._addresses:
            how = tr(
                "A browser may get through. Paste each address into it and save the file. Then "
                "choose what you saved, under 'From a saved copy'."
            )
            self.by_browser.tell(how)
        for copy, address in zip(self.copies, self._addresses, strict=False):
            copy.setText(tr("Copy the address of {file}", file=address.rpartition("/")[2]))
            copy.show()
        self._fit_contents()


def _card(heading: str, explanation: str) -> Card:
    card = Card()
    card.body.setContentsMargins(14, 12, 14, 12)
    card.body.setSpacing(9)
    card.body.addWidget(Label(heading, "heading"))
    card.body.addWidget(Label(explanation, "muted"))
    return card
