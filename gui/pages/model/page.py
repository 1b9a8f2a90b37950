"""The Model page: choose a model and try its parameters by hand."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from engine.contacts.settings import settings_of
from engine.models.catalog import is_built_in, load_model
from engine.models.declaration import Model
from engine.models.setup import matrices_of
from engine.project.document import Document
from gui.pages.base import Page
from gui.pages.model.contacts import ContactsView
from gui.pages.model.curves import ModelCurvesView
from gui.pages.model.editor.dialog import ModelEditor
from gui.pages.model.form import ModelForm
from gui.pages.model.picker import ModelPicker
from gui.pages.model.reporting import ReportingView
from gui.pages.model.robustness import RobustnessView
from gui.state import Store
from gui.text import tr
from gui.widgets.basic import Label, Notice, button, column, discard, row
from gui.widgets.inputs import Choice
from gui.widgets.manuals import ModelText


class ModelPage(Page):
    def __init__(self, store: Store) -> None:
        super().__init__(store, tr("Choose a model"))
        self.picker = ModelPicker()
        self.picker.chosen.connect(self._choose_model)
        self._summary, self._problem = Label(style="muted"), Notice("error")
        self.preset = Choice()
        self.preset.setAccessibleName(tr("Preset"))
        self.preset.chosen.connect(self._choose_preset)
        self._preset_note = Notice("help")
        self._fit_note = Notice("note")
        self.use_fit = button(tr("Copy the best fit into this form"), self._copy_fit, "link")
        self.model_form: ModelForm | None = None
        self._holder = column()
        self.edit = button(tr("Edit a copy…"), self._edit, "link")
        self.open_file = button(tr("Open a file…"), self._open_file, "link")
        self.editor: ModelEditor | None = None
        own = row(self.edit, self.open_file, None)
        self.form.addLayout(column(self.picker, self._summary, own, self._problem, spacing=6))
        self.form.addLayout(
            column(self.preset, self._preset_note, self._fit_note, self.use_fit, spacing=4)
        )
        self.form.addLayout(self._holder)
        self.form.addStretch()
        self.curves = ModelCurvesView(store)
        self.add_view("curves", tr("Curves"), self.curves)
        self.contacts, self.reporting = ContactsView(store), ReportingView(store)
        self.robustness = RobustnessView(store)
        self.add_linked_views(
            tr("Contacts by group"), contacts=self.contacts, robustness=self.robustness
        )
        self.contacts.to_robustness.clicked.connect(lambda: self.show_view("robustness"))
        self.robustness.to_contacts.clicked.connect(lambda: self.show_view("contacts"))
        self.add_view("reporting", tr("Against the reports"), self.reporting)
        self.about = ModelText()
        self.add_view("about", tr("About this model"), self.about)

    def follow(self, document: Document) -> None:
        model = document.setup.model
        if self.model_form is None or self.model_form.model is not model:
            if self.model_form is not None:
                discard(self.model_form)
            self.model_form = ModelForm(self.store, model)
            self._holder.addWidget(self.model_form)
            self.picker.follow(model)
            self._summary.setText(tr(model.summary))
            self.edit.setText(tr("Edit a copy…") if is_built_in(model) else tr("Edit…"))
            presets = [(name, tr(preset.label)) for name, preset in model.presets.items()]
            self.preset.offer([(None, tr("No preset")), *presets])
            self.preset.setVisible(bool(presets))
            self.about.display(model)
            self.offer_view("contacts", bool(matrices_of(model)))
            # It tests a matrix that was estimated from cases, which those by setting are not.
            self.offer_view("robustness", bool(matrices_of(model)) and not settings_of(model))
        self.preset.display(document.preset)
        self._preset_note.tell(document.preset and tr(model.presets[document.preset].note))
        unused = tr("The Plan page uses the fit. Values tried here do not replace it.")
        self._fit_note.tell(unused if document.plan_fit else None)
        self.use_fit.setVisible(document.current_fit is not None)
        self.model_form.follow(document.setup)

    def _choose_model(self, model: Model) -> None:
        self._problem.tell(self.store.edit(lambda document: document.with_model(model)))
        self.picker.follow(self.store.document.setup.model)

    def _edit(self) -> None:
        self.editor = self.editor or ModelEditor(self.store, self)
        self.editor.edit()

    def _open_file(self) -> None:
        kind = f"{tr('Model files')} (*.toml)"
        name, _ = QFileDialog.getOpenFileName(self, tr("Open a model"), "", kind)
        if name:
            self._problem.tell(self.store.edit(lambda d: d.with_model(load_model(Path(name)))))

    def _choose_preset(self, preset: str | None) -> None:
        self._problem.tell(self.store.edit(lambda d: d.with_model(d.setup.model, preset)))

    def _copy_fit(self) -> None:
        self._problem.tell(self.store.edit(Document.with_best_fit))
