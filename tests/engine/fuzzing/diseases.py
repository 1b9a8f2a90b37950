"""Disease files."""

import tomllib
from contextlib import suppress
from dataclasses import replace
from datetime import date

from engine.diseases.catalog import SHIPPED, find_disease
from engine.diseases.editing import FigureEdit, edited
from engine.diseases.figures import figures_of, measure_figures
from engine.diseases.natural_history import disagreements
from engine.diseases.reader import read_disease
from engine.fitting.methods import fit
from engine.messages import InputError
from engine.models.catalog import load_model
from engine.project.document import Document
from engine.project.files import open_project, save_project
from engine.surveillance.library.catalog import find_region
from tests.engine.fuzzing.models import as_toml
from tests.engine.fuzzing.mutations import damaged_bytes, damaged_tree, never_refused
from tests.engine.fuzzing.stored import brief

_TYPED = ("", "0", "1", "2,5", "40", "100", "-3", "1e999", "nan", "soon")


def disease_file(random, scratch):
    """It is shown, checked and edited, or says why not."""
    disease = _damaged(random, scratch)
    with never_refused():
        assert read_disease(disease.text) == disease
        figures = [*figures_of(disease), *measure_figures(disease)]
        assert all(str(each.written()) and str(each.basis()) for each in figures)
        assert all(map(str, disagreements(disease)))
    with suppress(InputError):
        edit = FigureEdit(random.choice(figures), tuple(random.choices(_TYPED, k=2)), "")
        disagreements(edited(disease, [edit]))


def disease_in_use(random, scratch):
    """It gives its model, its measures, a fit and a briefing, or says why not."""
    disease = _damaged(random, scratch)
    document = Document.of(find_region("Copenhagen (1853)"), load_model("seir"))
    document = document.with_today(date(1853, 7, 5)).with_disease(disease).with_horizon(40)
    if random.random() < 0.15:
        with suppress(InputError):
            document = replace(document, fit=fit(document.fit_request()))
    for _ in range(min(len(disease.measures), 3)):
        measure = replace(document.new_measure(), person_cost=1.0)
        document = document.with_measures(*document.measures, measure)
    with never_refused():
        save_project(document, scratch / "disease.epidesk")
        assert open_project(scratch / "disease.epidesk").disease == disease
    brief(document)


def _damaged(random, scratch):
    text = find_disease(random.choice(SHIPPED)).text
    if random.random() < 0.3:
        data = damaged_bytes(random, text.encode())
    else:
        data = as_toml(damaged_tree(random, tomllib.loads(text)))
    (scratch / "disease.toml").write_bytes(data)
    return find_disease(scratch / "disease.toml")
