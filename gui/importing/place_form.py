"""Which region to import, how many people live there, and what to call it in the list."""

from collections import Counter
from dataclasses import replace

from PySide6.QtWidgets import QCheckBox, QFrame, QLineEdit, QWidget

from engine.messages import Message
from engine.surveillance.geography.population import year_of
from engine.surveillance.library import catalog
from engine.surveillance.library.importing import Reading, named
from engine.surveillance.roles.places import ALL_REGIONS
from engine.surveillance.series import UNNAMED, Series
from engine.surveillance.words import fold, tidy
from gui.importing.population_field import PopulationField
from gui.importing.region_list import Line, SearchList
from gui.text import say, tr
from gui.widgets.basic import Label, Notice, column
from gui.widgets.inputs import labelled
from gui.wording.places import place_text

# Up to so many regions are all stored unless the user declines. More would take a while.
_STORED_UNASKED = 500


class PlaceForm(QFrame):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("sidebar")
        self.setFixedWidth(300)
        self._reading: Reading | None = None
        self._stored: list[catalog.Entry] = []
        self._people: float | None = None
        # What the population in the box belongs to: the region alone, once it is typed.
        self._place: tuple[object, ...] = ()
        self.regions = SearchList(tr("Search regions…"))
        self.name = QLineEdit(maxLength=80)
        self.name.textEdited.connect(self._follow_place)
        self._naming = QWidget()
        self._name_origin = Notice("help")
        self.name.textEdited.connect(self._name_origin.hide)
        self._naming.setLayout(labelled(tr("Name of the place"), self.name, self._name_origin))
        self.population = PopulationField(self._set_people)
        self.title = QLineEdit(maxLength=80)
        self.title.textEdited.connect(self._follow_title)
        self.title_problem, self.replaces = Notice("error"), Notice("warning")
        self.with_others = QCheckBox()
        self.with_others.clicked.connect(self._follow_title)
        form = column(
            Label(tr("Region"), "title"),
            self.regions,
            self._naming,
            self.population,
            labelled(tr("Name of this source"), self.title, self.title_problem, self.replaces),
            self.with_others,
            None,
            parent=self,
            spacing=11,
        )
        form.setStretchFactor(self.regions, 1000)
        form.setContentsMargins(16, 14, 16, 14)

    def begin(self, title: str, remembered_name: str) -> None:
        self._reading, self._place, self._people = None, (), None
        self.population.reset(None)
        self._name_origin.tell(remembered_name and tr("As last time. Is it the same place?"))
        self.regions.search.clear()
        self.name.setText(remembered_name)
        self.title.setText(title or _unused(tr("Pasted cells")))
        self._follow_title()

    def release(self) -> None:
        self._reading = None

    def display(self, reading: Reading, region: str | None) -> None:
        count = len(reading.regions)
        if self._reading is None or count != len(self._reading.regions):
            self.with_others.setChecked(1 < count <= _STORED_UNASKED)
        self._reading = reading
        self.regions.offer(_lines(reading))
        shown = reading.series.region if reading.series else None
        self.regions.mark(region if region in reading.regions else shown)
        self.regions.setVisible(count > 0)
        self.with_others.setText(tr("Add all {count:,} regions to my list", count=count))
        self.with_others.setVisible(count > 1)
        self._naming.setVisible(reading.is_nameless)
        self.population.setEnabled(reading.series is not None)
        self._follow_place()

    def settled(self) -> Series | None:
        """The series with its name and population, or None with the reason shown."""
        series, title = self._named(), tidy(self.title.text())
        is_accepted = self.population.commit()
        if is_accepted and self._people is None:
            self.population.complain(tr("Type the population, or look it up."))
        self.title_problem.tell(None if title else tr("Give the source a name."))
        if series is None or not is_accepted or self._people is None:
            self.population.box.setFocus()
            return None
        return replace(series, population=self._people, source=title) if title else None

    def _named(self) -> Series | None:
        if self._reading is None or (series := self._reading.series) is None:
            return None
        if not self._reading.is_nameless:
            return series
        usual = tidy(self.title.text()) if series.region == UNNAMED else series.region
        self.name.setPlaceholderText(place_text(usual))
        typed = tidy(self.name.text())
        return named(series, typed) if typed else replace(series, region=usual)

    def _follow_place(self) -> None:
        series = self._named()
        if series and self._reading and (read := self._reading.series):
            self.population.year = year_of(series)
            # Naming a place, or another reading of it, keeps what the user typed for it.
            place = (read.region, series.region, series.population)
            if self._place not in (place, (read.region,)):
                self._place = place
                self._suggest_people(series, is_by_name=read.population is None)
        elif len(self._place) > 1:
            self._place, self._people = (), None
            self.population.reset(None)
        self._warn_of_replacing()

    def _suggest_people(self, series: Series, is_by_name: bool) -> None:
        self._people, origin = series.population, ""
        if series.population is None:
            origin = tr("The file does not give it, and models need it.")
            earlier = catalog.earlier_population(series.region)
            if earlier and series.region != ALL_REGIONS:
                self._people = earlier.population
                origin = tr("As in your source '{title}'.", title=earlier.source)
        elif is_by_name:
            origin = say(series.notes[-1])
        self.population.reset(self._people)
        self.population.origin.tell(origin)

    def _set_people(self, people: float) -> Message | None:
        if self._reading and self._reading.series:
            self._people, self._place = people, (self._reading.series.region,)
            self.population.display(people)
        return None

    def _follow_title(self) -> None:
        self.title_problem.tell(None)
        self._stored = catalog.own_entries(tidy(self.title.text()))
        self._follow_place()

    def _warn_of_replacing(self) -> None:
        series = self._named()
        coming = {series.region} if series else set()
        if self._reading and self.with_others.isChecked():
            coming.update(self._reading.regions)
        is_replacing = any(entry.region in coming for entry in self._stored)
        warning = tr("This updates your source of that name. Rename it to keep both.")
        self.replaces.tell(warning if is_replacing else None)


def _unused(title: str) -> str:
    taken = {entry.source.casefold() for entry in catalog.own_entries()}
    titles = [title, *(f"{title} {number}" for number in range(2, len(taken) + 3))]
    return next(one for one in titles if one.casefold() not in taken)


def _lines(reading: Reading) -> list[Line]:
    """Each region followed by its parts, so that the whole and a part are told apart."""
    parents, parts = reading.parents, Counter(reading.parents.values())

    def lineage(name: str) -> list[str]:
        names = [name]
        while names[0] in parents and parents[names[0]] not in names:
            names.insert(0, parents[names[0]])
        return names

    def line(name: str) -> Line:
        text = place_text(name)
        if parts[name] > 1:
            text = tr("{region}: all {count} parts", region=text, count=parts[name])
        if name in parents and parents[name] not in name:
            text = f"{text} · {parents[name]}"
        return Line(name, name, "    " * (len(lineage(name)) - 1) + text)

    order = sorted(reading.regions, key=lambda n: (n != ALL_REGIONS, [*map(fold, lineage(n))]))
    return [line(name) for name in order]
