"""Every guess other than a column's role. Each is left to the loader until it is changed."""

from datetime import date
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCheckBox, QFrame, QGridLayout, QLayout, QLineEdit, QScrollArea

from engine.surveillance.choices import EVERY, Answer, Choices
from engine.surveillance.library.importing import Reading, column_name
from engine.surveillance.roles.layout import Layout
from gui.importing.wording import Options, kind_names, plain_settings
from gui.text import tr
from gui.widgets.basic import Card, Label, column, row
from gui.widgets.inputs import Choice, DateField, labelled

_ACROSS = 4
_FILTERS_OFFERED = 100


class Settings(QScrollArea):
    answered = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        # By the field of Choices, and the entry where the field has several.
        self.choices: dict[tuple[str, str | None], Choice] = {}
        self._choices = Choices()
        kinds = kind_names()
        years = {year: str(year) for year in range(date.today().year, 1799, -1)}
        fields = [
            self._field(tr("Cases are in"), "sources", {}, "cases"),
            self._field(tr("Cases are"), "counts", kinds, "cases"),
            self._field(tr("Deaths are in"), "sources", {}, "deaths"),
            self._field(tr("Deaths are"), "counts", kinds, "deaths"),
            *(self._field(text, name, names) for name, (text, names) in plain_settings().items()),
            self._field(tr("Year, if the dates have none"), "year", years),
            self._first_date_field(),
            self._filter_field(),
            None,  # The filter takes two places.
            self._field(tr("Admissions are"), "counts", kinds, "admissions"),
            self._field(tr("Recoveries are"), "counts", kinds, "recovered"),
        ]
        grid = QGridLayout()
        grid.setHorizontalSpacing(14)
        grid.setVerticalSpacing(6)
        for at, field in enumerate(fields):
            if field is not None:
                span = 2 if None in fields[at + 1 : at + 2] else 1
                grid.addLayout(field, at // _ACROSS, at % _ACROSS, 1, span)
            grid.setColumnStretch(at % _ACROSS, 1)
        card = Card()
        card.body.addLayout(grid)
        card.body.addStretch(1)
        self.setWidget(card)
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)

    def display(self, reading: Reading, shown: Layout | None) -> None:
        self._choices = reading.choices
        for (setting, key), choice in self.choices.items():
            value = getattr(reading.choices, setting)
            value = value if key is None else value.get(key)
            if setting == "sources":
                holders = dict.fromkeys(filter(None, (*reading.holders, value)))
                choice.offer(_or_guess({text: text for text in holders}).items())
            choice.display(value)
        first = reading.choices.first_date
        self.is_dated.setChecked(first is not None)
        self.first_date.setEnabled(first is not None)
        self.first_date.display(first or self.first_date.value)
        if shown is not None:
            positions = range(min(len(shown.roles), _FILTERS_OFFERED))
            names = [column_name(shown.table, at) for at in positions]
            self.filter_column.offer((name, name) for name in names)

    def _field(self, label: str, setting: str, options: Options, key: str | None = None) -> QLayout:
        self.choices[setting, key] = choice = Choice(_or_guess(options).items())
        choice.chosen.connect(partial(self._report, setting, key))
        return labelled(label, choice)

    def _first_date_field(self) -> QLayout:
        self.is_dated = QCheckBox(tr("Numbered periods start on"))
        self.is_dated.setToolTip(tr("For a file that only numbers its days or weeks."))
        self.first_date = DateField(is_real=True)
        self.first_date.setAccessibleName(tr("Date of the first numbered day or week"))
        self.first_date.display(date.today().replace(month=1, day=1))
        self.is_dated.clicked.connect(self._report_first_date)
        self.first_date.edited.connect(self._report_first_date)
        return column(self.is_dated, self.first_date, spacing=3)

    def _filter_field(self) -> QLayout:
        self.filter_column = Choice()
        self.filter_column.setAccessibleName(tr("Column that picks the rows"))
        self.filter_value = QLineEdit(placeholderText=tr("a value, then Enter"))
        self.filter_value.setAccessibleName(tr("Value of the rows to keep"))
        self.filter_value.editingFinished.connect(self._report_filter)
        parts = row(self.filter_column, Label(tr("is"), wraps=False), self.filter_value)
        parts.setStretch(0, 1)
        parts.setStretch(2, 1)
        return column(Label(tr("Keep only the rows where")), parts, spacing=3)

    def _report_first_date(self) -> None:
        self._report(
            "first_date", None, self.first_date.value if self.is_dated.isChecked() else None
        )

    def _report_filter(self) -> None:
        if (value := self.filter_value.text().strip()) and self.filter_column.value:
            self.filter_value.clear()
            # Each value that is entered for a column is kept as well.
            heading, choices = self.filter_column.value, self._choices
            kept = choices.kept(heading) if heading in choices.where else ()
            values = (*(one for one in kept if one not in (EVERY, value)), value)
            self._report("where", heading, values if len(values) > 1 else value)

    def _report(self, setting: str, key: str | None, value: object) -> None:
        self.answered.emit(Answer(value, setting, value, key))


def _or_guess(options: Options) -> Options:
    return {None: tr("Work it out"), **options}
