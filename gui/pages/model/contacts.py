"""The contact matrix of a model with groups: see it, estimate it, load it and carry it abroad."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from PySide6.QtWidgets import QFileDialog, QPushButton, QWidget

from engine import formatting
from engine.arrays import Floats
from engine.contacts import countries, estimation
from engine.contacts.files import files_by_setting, read_contacts
from engine.contacts.settings import settings_of, with_settings
from engine.messages import Message
from engine.models.reproduction import basic_reproduction_number
from engine.models.setup import Setup, matrices_of
from engine.progress import Progress
from engine.project.document import Document
from engine.simulation.ensemble import Ensemble
from engine.surveillance.geography.population import AGE_BANDS, are_ages, country_names, year_of
from gui.pages.model.group_table import GroupTable
from gui.pages.view import View
from gui.plots.chart import Chart
from gui.plots.figure import Figure, Trace, days_from
from gui.plots.heat_map import HeatMap, HeatMapValues
from gui.state import Store
from gui.tasks import Task
from gui.text import captioned, listed, say, tr
from gui.theme import SERIES
from gui.widgets.basic import Card, Label, Notice, button, column, row
from gui.widgets.inputs import Choice
from gui.widgets.number_field import NumberField, Quantity
from gui.widgets.room import Wrapping


@dataclass(frozen=True, eq=False)
class _ByGroup:
    ill: Floats
    endemic: Floats | None
    # The countries whose ages and contacts the setup has.
    ages_of: str | None
    contacts_of: str | None


# The setup, the days to run, and the year of the counts.
_Inputs = tuple[Setup, int, int | None]


class ContactsView(View[_Inputs, _ByGroup | None]):
    def __init__(self, store: Store) -> None:
        super().__init__(store)
        self._reference: Floats | None = None
        self._estimating = Task(self)
        self._estimating.succeeded.connect(self._keep_estimate)
        self.problem = Notice("error")
        self._estimating.failed.connect(self.problem.tell)
        self.country = Choice()
        self.country.setAccessibleName(tr("Age structure"))
        self.country.chosen.connect(self._carry)
        self.contacts, self.setting = Choice(), Choice()
        self.contacts.setAccessibleName(tr("Country of the contacts"))
        self.contacts.chosen.connect(self._take_contacts)
        self.setting.setAccessibleName(tr("Setting of the matrix that is shown or loaded"))
        self.setting.widen_to_fit()
        self.setting.chosen.connect(self._show_matrix)
        self.origin = Notice("help")
        about = tr("Scales the whole matrix.")
        self.r0 = NumberField(
            Quantity("R0", help=about, limits=(0.01, 100), is_compact=True), self._rescale
        )
        self.load = button(tr("Load a matrix…"), self._ask_for_files)
        self.table, self.reference = GroupTable(store), Choice()
        self.reference.setAccessibleName(tr("Reference"))
        self.reference.widen_to_fit()
        self.estimate = button(tr("Estimate the matrix"), self._estimate, "primary")
        card = Card()
        self._places = (
            _after(tr("Ages as in"), self.country),
            _after(tr("Contacts as in"), self.contacts),
        )
        card.body.addWidget(Wrapping(*self._places, self.r0, self.setting, self.load, spacing=12))
        card.body.addWidget(self.origin)
        why = Label(tr("Cases alone cannot fix a matrix. Keep the proportions of"), wraps=False)
        self._from_cases = QWidget()
        self.to_robustness = QPushButton(tr("Robustness"))
        self.to_robustness.setProperty("style", "link")
        estimating = Wrapping(why, self.reference, self.estimate, self.to_robustness)
        column(self.table, estimating, parent=self._from_cases)
        card.body.addWidget(self._from_cases)
        card.body.addWidget(self.problem)
        self.controls.addWidget(card)
        self.map, self.chart, self.endemic = HeatMap(), Chart(), Notice("note")
        self.results.addLayout(row(self.map, self.chart, spacing=10), 1)
        self.results.addWidget(self.endemic)

    def inputs(self, document: Document) -> _Inputs:
        setup, settings = document.setup, settings_of(document.setup.model)
        self.table.follow(document)
        self.r0.display(round(float(basic_reproduction_number(setup)), 6))
        self.country.offer([(None, tr("the model's own groups")), *country_names().items()])
        self.contacts.offer(
            [(None, tr("no country")), *countries.countries_with_contacts().items()]
        )
        for widget in self._places:
            widget.setVisible(are_ages(setup.model.groups))
        self.setting.offer(
            [(None, tr("All settings")), *((name, _setting_title(name)) for name in settings)]
        )
        self.setting.setVisible(bool(settings))
        # Cases by group can give one matrix, not one for each setting.
        self._from_cases.setVisible(not settings)
        has_loaded = self._reference is not None and len(self._reference) == len(setup.model.groups)
        self.reference.offer(
            [(False, tr("even mixing")), *[(True, tr("the loaded matrix"))] * has_loaded]
        )
        return setup, document.days, self._year

    def compute(self, inputs: _Inputs, progress: Progress) -> _ByGroup | None:
        setup, days, year = inputs
        if not matrices_of(setup.model):
            return None
        return _ByGroup(
            estimation.ill_shares(Ensemble.of(setup), days)[0],
            estimation.endemic_shares(setup),
            countries.country_of_ages(setup, year),
            countries.country_of_contacts(setup, year),
        )

    def present(self, inputs: _Inputs, result: _ByGroup | None) -> None:
        if result is None:
            return
        setup, groups = inputs[0], inputs[0].model.groups
        self.country.display(result.ages_of)
        self.contacts.display(result.contacts_of)
        self.origin.tell(_origin(setup, result))
        self._show_matrix()
        x = days_from(setup.start_date, len(result.ill))
        traces = [
            Trace(group, x, result.ill[:, at], SERIES[at % len(SERIES)])
            for at, group in enumerate(groups)
        ]
        self.chart.display(Figure(tr("Share of each group that is ill"), traces, y_scale="percent"))
        if result.endemic is None:
            self.endemic.tell(None)
        else:
            shares = listed(
                captioned(group, formatting.percent(share))
                for group, share in zip(groups, result.endemic, strict=True)
            )
            self.endemic.tell(
                tr("The disease stays for good. Ill at any time: {shares}.", shares=shares)
            )

    def load_files(self, paths: list[Path]) -> None:
        """Several files are added up, unless the model has a matrix for each one's setting."""

        def loaded(setup: Setup) -> Setup:
            def read(files: list[Path]) -> Floats:
                return read_contacts(files, setup.group_shares, setup.model.groups == AGE_BANDS)

            if not (settings := settings_of(setup.model)):
                self._reference = read(paths)
                return estimation.with_matrix(setup, self._reference, self.r0.value)
            chosen, shares = self.setting.value, np.array(setup.group_shares)
            files = {chosen: paths} if chosen else files_by_setting(paths, settings)
            return with_settings(
                setup, {name: countries.reciprocal(read(files[name]), shares) for name in files}
            )

        self.problem.tell(self._edit(loaded))

    @property
    def _year(self) -> int | None:
        return year_of(self.store.document.series)

    def _show_matrix(self) -> None:
        if self.shown is None or self.shown[1] is None:
            return
        setup = self.shown[0][0]
        groups, settings = setup.model.groups, settings_of(setup.model)
        name = self.setting.value if self.setting.value in settings else None
        title = _setting_title(name) if name else tr("All settings")
        self.map.display(
            HeatMapValues(
                captioned(tr("Contacts a day"), title)
                if settings
                else tr("Contact matrix, per day"),
                estimation.matrix_of(setup, name),
                tr("With people of") if settings else tr("Infected by"),
                groups,
                tr("A person of") if settings else tr("Who is infected"),
                groups,
                lambda v: formatting.decimal(v, 2),
            )
        )

    def _ask_for_files(self) -> None:
        names, _ = QFileDialog.getOpenFileNames(
            self, tr("Load contact matrices"), "", tr("Tables (*.csv *.tsv *.txt)")
        )
        if names:
            self.load_files([Path(name) for name in names])

    def _edit(self, change: Callable[[Setup], Setup]) -> Message | None:
        return self.store.edit(lambda document: replace(document, setup=change(document.setup)))

    def _carry(self, iso3: str | None) -> None:
        def carried(setup: Setup) -> Setup:
            if iso3 is None:
                return countries.with_own_ages(setup)
            return countries.in_country(setup, iso3, self._year)

        self.problem.tell(self._edit(carried))

    def _take_contacts(self, iso3: str | None) -> None:
        def taken(setup: Setup) -> Setup:
            setup = countries.with_contacts_as_in(setup, iso3, self._year)
            if iso3 and not settings_of(setup.model):
                self._reference = estimation.matrix_of(setup)
            return setup

        self.problem.tell(self._edit(taken))

    def _rescale(self, r0: float) -> Message | None:
        return self._edit(lambda setup: estimation.with_r0(setup, r0))

    def _estimate(self) -> None:
        document, r0 = self.store.document, self.r0.value
        reference = self._reference if self.reference.value else None
        self.problem.tell(None)
        self._estimating.start(
            lambda _: (
                document,
                estimation.estimate_matrix(document.setup, document.cases_by_group, r0, reference),
            )
        )

    def _keep_estimate(self, found: tuple[Document, Setup]) -> None:
        if found[0] is self.store.document:
            self._edit(lambda _: found[1])
        else:
            self.problem.tell(tr("Something changed during the estimate. Press the button again."))


def _after(text: str, choice: Choice) -> QWidget:
    """A list with its label, which wrap as one."""
    choice.setMinimumWidth(180)
    both = QWidget()
    both.setLayout(row(Label(text, wraps=False), choice, spacing=8))
    return both


def _setting_title(name: str) -> str:
    titles = {"home": tr("At home"), "school": tr("At school"), "work": tr("At work")}
    return titles.get(name, tr("Elsewhere"))


def _origin(setup: Setup, result: _ByGroup) -> str | None:
    if result.contacts_of:
        return tr("These are Prem et al.'s estimates for normal times, not a local survey.")
    is_lacking = result.ages_of not in countries.countries_with_contacts()
    if result.ages_of and is_lacking and settings_of(setup.model):
        return say(countries.no_contacts_for(result.ages_of).message)
    return None
