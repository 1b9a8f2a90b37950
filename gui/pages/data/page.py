"""The Data page: open a region's counts, repair them and see where things stand."""

from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, Signal
from PySide6.QtGui import QHideEvent
from PySide6.QtWidgets import QMenu, QPushButton

from engine.messages import InputError, Message
from engine.project.document import Document
from engine.situation.who import describes_people
from engine.surveillance.geography.population import year_of
from engine.surveillance.library import catalog
from engine.surveillance.library.catalog import Entry
from engine.surveillance.series import Series
from gui.importing.commands import ImportCommands, copied_table
from gui.importing.population_field import PopulationField
from gui.importing.region_list import RegionList
from gui.pages.base import Page
from gui.pages.data.counts import CountsView
from gui.pages.data.counts_table import CountsTable
from gui.pages.data.districts import DistrictsView
from gui.pages.data.fatality import FatalityView
from gui.pages.data.own_counts import with_counts
from gui.pages.data.quality import QualityView
from gui.pages.data.rt import RtView
from gui.pages.data.standing import StandingView
from gui.pages.data.who import WhoView
from gui.state import Store
from gui.tasks import Task
from gui.text import say_all, tooltip, tr
from gui.widgets.basic import Label, Notice, button, column, row
from gui.widgets.keys import asks_for_paste
from gui.widgets.veil import Veil

if TYPE_CHECKING:
    from engine.surveillance.library.collecting import Collected

_SKIPPED_SHOWN = 20
# A file with this many regions opens as their table.
_MANY_PLACES = 5


class DataPage(Page):
    # It has something to show, whichever page the user is on.
    wants_showing = Signal()
    # Other counts are shown: the document before them, and whether they were just imported.
    counts_opened = Signal(object, bool)

    def __init__(self, store: Store) -> None:
        super().__init__(store, tr("Case counts"))
        self._followed = store.document.series
        # A region that was chosen, and waits for its population.
        self._waiting: Series | None = None
        # By region and source, as the user left them: a look elsewhere loses no repair.
        self._left: dict[tuple[str, str], Series] = {}
        self.commands = ImportCommands(self, store)
        self.commands.imported.connect(self._show_imported)
        self.commands.library_changed.connect(self._reload)
        self.commands.refused.connect(self._refuse)
        self._storing = Task(self)
        self._storing.succeeded.connect(self._stored)
        self._storing.failed.connect(self._refuse)
        self._build_form()
        self.counts, self.quality = CountsView(store), QualityView(store)
        self.table = CountsTable(store)
        self.add_view("counts", tr("Counts"), self.counts)
        self.add_linked_views(tr("Check and repair"), quality=self.quality, table=self.table)
        self.quality.to_table.clicked.connect(lambda: self.show_view("table"))
        self.table.to_plot.clicked.connect(lambda: self.show_view("quality"))
        self.standing, self.fatality = StandingView(store), FatalityView(store)
        self.who = WhoView(store, self.fatality.onset_to_death)
        self.districts = DistrictsView(store)
        self.add_view("standing", tr("Where we stand"), self.standing)
        self.add_view("rt", tr("Spread (Rt)"), RtView(store))
        self.add_view("fatality", tr("Fatality"), self.fatality)
        self.add_view("who", tr("Who"), self.who)
        self.add_view("districts", tr("Districts"), self.districts)
        self.districts.chosen.connect(self._load)
        self.counts.review_asked.connect(lambda: self.show_view("quality"))
        self.quality.keep_asked.connect(self._keep_repaired)
        self.veil = Veil(self)
        self.veil.action.clicked.connect(self._stop_waiting)
        for watched in (self.tabs, self.regions.search):
            watched.installEventFilter(self)
        self._reload()

    def follow(self, document: Document) -> None:
        series = document.series
        if series is not self._followed:
            before, self._followed = self._followed, series
            if series.region == before.region and not series.has_figures_of(before):
                self._reload()  # An update renews the library's districts too.
            self._set_waiting(None)
            self.problem.tell(None)
            self.outcome.tell(None)
        self.regions.display(self._waiting or series)
        self.population.year = year_of(self._waiting or series)
        self.offer_view("fatality", series.has("cases") and series.has("deaths"))
        self.offer_view("who", describes_people(series))
        self.offer_view("districts", len(self.districts.entries_beside(series)) > 1)
        if self._waiting is None:
            self.population.display(document.setup.population)
        listed = None if self._waiting else self._as_listed(series)
        is_changed = listed is not None and listed.population != document.setup.population
        self.keep_population.setVisible(is_changed)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched is self.tabs and event.type() in (QEvent.Type.Resize, QEvent.Type.Move):
            self.veil.setGeometry(self.tabs.geometry())
        # The search box has the focus at the start, and must leave pasted rows to the menu.
        return watched is not self.tabs and asks_for_paste(event) and bool(copied_table())

    def hideEvent(self, event: QHideEvent) -> None:
        if not event.spontaneous():
            self._set_waiting(None)

    def _build_form(self) -> None:
        commands = self.commands
        self.open = button(tr("Open a file…"), commands.open_files.trigger, "primary")
        self.more = QPushButton(tr("More"))
        self.more.setAccessibleName(tr("More ways to get counts"))
        self.more.setProperty("style", "menu")
        menu = QMenu(self.more)
        menu.addActions(commands.actions[1:])
        self.more.setMenu(menu)
        hint = Label(tr("CSV, Excel or zip. Or drop it here, or paste cells."), "help")
        self.regions = RegionList()
        self.regions.chosen.connect(self._load)
        self.get_all = button(tr("Get all countries…"), commands.get_all.trigger, "link")
        self.manage = button(tr("Your sources…"), commands.manage.trigger, "link")
        self.problem, self.outcome = Notice("error"), Notice("note")
        self.library_problems = Notice("warning")
        self.population = PopulationField(self._set_population)
        self.keep_population = button(
            tr("Keep this population in my list"), self._keep_population, "link"
        )
        self.form.setSpacing(10)
        self.form.addLayout(column(row(self.open, self.more, stretch=0), hint, spacing=4))
        self.form.addLayout(
            column(self.regions, row(self.get_all, None, self.manage), spacing=2), 1
        )
        for notice in (self.problem, self.outcome, self.library_problems):
            notice.setMinimumWidth(40)  # A file's long name must not widen the form.
            self.form.addWidget(notice)
        self.form.addLayout(column(self.population, self.keep_population, spacing=2))

    def _reload(self) -> None:
        self.regions.reload()
        self.districts.offer(catalog.list_regions())
        self.library_problems.tell(say_all(catalog.library_problems()))
        self.manage.setVisible(bool(catalog.own_entries() or catalog.damaged_files()))
        self.refresh()

    def _refuse(self, reason: Message) -> None:
        self.wants_showing.emit()
        self.problem.tell(reason)

    def _load(self, entry: Entry) -> None:
        try:
            series = entry.load()
        except InputError as error:
            self._stop_waiting()
            self.problem.tell(error.message)
            return
        left = self._left.get((series.region, series.source))
        if left is not None and left.repairs and left.has_figures_of(series):
            series = series.with_repairs(*left.repairs)
        shown = self.store.document.all_counts
        # What the dates mean is said of a file, not of one of its regions.
        if dated := shown if shown.source == series.source else left:
            series = series.with_dating(dated.date_kind or series.date_kind, dated.report_delay)
        if self._waiting and (shown.region, shown.source) == (series.region, series.source):
            self._stop_waiting()
            return
        # The last region's population must never stand in for this one's.
        self._set_waiting(series if series.population is None else None)
        problem = None if self._waiting else self._show(series, entry.origin == "user")
        self.refresh()
        self.problem.tell(problem)

    def _show(self, series: Series, is_own: bool, is_imported: bool = False) -> Message | None:
        before = self.store.document
        self._left[before.series.region, before.series.source] = before.all_counts
        problem = self.store.edit(lambda document: with_counts(document, series, is_own))
        if problem is None:
            self.counts_opened.emit(before, is_imported)
        return problem

    def _show_imported(self, series: Series, stored: "Collected") -> None:
        self.regions.search.clear()
        problem = self._show(series, is_own=True, is_imported=True)
        self.wants_showing.emit()
        has_many = len(stored.regions) >= _MANY_PLACES and self.offers("districts")
        self.tabs.setCurrentWidget(self.districts if has_many else self.counts)
        self.problem.tell(problem)
        if stored.skipped:
            text = tr(
                "Regions left out: {count}. {first}",
                count=len(stored.skipped),
                first=stored.skipped[0],
            )
            self.outcome.tell(text)
            self.outcome.setToolTip(tooltip(say_all(stored.skipped[:_SKIPPED_SHOWN])))

    def _set_waiting(self, series: Series | None) -> None:
        if series is self._waiting:
            return
        self._waiting = series
        self.tabs.setEnabled(series is None)
        if series is None:
            self.veil.hide()
            self.population.reset(self.store.document.setup.population)
            return
        self.population.reset(None)
        self.population.complain(tr("Needed for {region}.", region=series.region))
        if earlier := catalog.earlier_population(series.region):
            hint = tr(
                "'{title}' has {people:,.0f}.", title=earlier.source, people=earlier.population
            )
            self.population.origin.tell(hint)
        self.veil.cover(
            tr(
                "The population of {region} is not known. Type it on the left, or look it up, "
                "to open these counts.",
                region=series.region,
            ),
            tr("Go back"),
        )

    def _stop_waiting(self) -> None:
        self._set_waiting(None)
        self.refresh()

    def _set_population(self, people: float) -> Message | None:
        if self._waiting is None:
            return self.store.edit(lambda d: replace(d, setup=d.setup.with_population(people)))
        series = replace(self._waiting, population=people)
        is_own = self._as_listed(series) is not None
        problem = self._show(series, is_own)
        if problem is None and is_own:
            self._store(series)
        return problem

    def _as_listed(self, series: Series) -> Series | None:
        """The series as the user's own library has it, without the repairs made since."""
        entry = self.regions.entry_of(series)
        with suppress(InputError):
            return entry.load() if entry and entry.origin == "user" else None
        return None

    def _keep_population(self) -> None:
        document = self.store.document
        if listed := self._as_listed(document.series):
            self._store(replace(listed, population=document.setup.population))

    def _keep_repaired(self) -> None:
        document, ending = self.store.document, tr(", repaired")
        title = document.series.source.removesuffix(ending) + ending
        self._store(
            replace(document.all_counts, source=title, population=document.setup.population)
        )

    def _store(self, series: Series) -> None:
        # It takes no progress and so cannot be cancelled: closing the window waits for it.
        self._storing.start(lambda _: catalog.add(series.source, [series]))

    def _stored(self) -> None:
        self._reload()
        self.outcome.tell(tr("Kept in your list of regions."))
