from dataclasses import replace
from datetime import date

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog, QMessageBox
from scipy.integrate import solve_ivp

from engine.models.catalog import load_model
from engine.project.document import Document
from engine.project.files import open_project, save_project
from engine.surveillance.library.catalog import find_region
from engine.surveillance.series import Series
from gui.selftest.learning import build_ebola, fill, open_editor

POPULATION = 4e6


def ebola(days):
    """I and the running totals of cases and deaths, from equations written out here."""

    def slopes(_, state):
        s, e, i, r, f, *_ = state
        new = (0.2 * i + 0.6 * f) * s / (s + e + i + r + f)
        return -new, new - e / 4, e / 4 - i / 5, 0.08 * i, 0.12 * i - f / 2, e / 4, 0.12 * i

    start = [POPULATION - 10, 0, 10, 0, 0, 0, 0]
    return solve_ivp(slopes, (0, days), start, t_eval=range(days + 1), rtol=1e-9).y[[2, 5, 6]]


def test_an_ebola_model_with_funerals_is_built_fitted_planned_saved_and_exported(
    open_window, tmp_path, monkeypatch, command
):
    ill, cases, _ = ebola(365)
    counts = np.random.default_rng(1).poisson(np.diff(cases[:71]))
    dates = np.datetime64("2014-06-01") + np.arange(70)
    series = Series(
        "Outbreak", "day", dates, {"cases": counts.cumsum() * 1.0}, population=POPULATION
    )
    driver = open_window(Document.of(series, load_model("sir")))
    window = driver.window

    editor = build_ebola(driver)
    assert editor.preview.r0.text() == "1.72"
    assert "fatal·gamma·I − burial·F" in editor.preview.equations.toPlainText()
    assert "I → F, F → D" in editor.preview.diagram.accessibleDescription()
    file = tmp_path / "ebola.toml"
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_: (str(file), ""))
    driver.click(editor.export)
    driver.click(editor.use)
    driver.settle()
    assert window.model.curves.infected.figure.traces[1].y == pytest.approx(ill, rel=2e-3, abs=0.1)
    status, table, _ = command("simulate", file, "--population", POPULATION, "--days", 365)
    last = dict(zip(*(line.split(",") for line in table.splitlines()[::366]), strict=True))
    assert (status, float(last["deaths"])) == (0, pytest.approx(ebola(365)[2, -1], rel=1e-3))

    held = frozenset({"beta", "sigma", "gamma"})
    window.store.edit(lambda d: d.with_fit_options(held=held, find_changes=False))
    driver.go_to("fit")
    driver.click(window.fit.fit)
    driver.settle()
    funerals = window.store.document.current_fit.estimates["beta_f"]
    assert funerals.interval.median == pytest.approx(0.6, rel=0.2)

    driver.go_to("plan", "curves")
    driver.click(window.plan.add)
    driver.look("plan")
    traces = window.plan.curves.charts[1].figure.traces
    nothing, contained = (trace.y[-1] for trace in traces if trace.label not in ("Fit", "Reported"))
    assert window.store.document.measures[0].start == date(2014, 8, 9)
    assert 0 < contained < nothing

    save_project(window.store.document, tmp_path / "ebola.epidesk")
    reopened = open_project(tmp_path / "ebola.epidesk")
    assert reopened.setup.model.text == file.read_text(encoding="utf-8")
    assert reopened.current_fit.estimates["beta_f"] == funerals


def test_a_mistake_is_marked_blocks_the_model_and_loses_nothing(open_window, tmp_path, monkeypatch):
    document = Document.of(find_region("Italy"), load_model("seir"))
    document = document.with_measures(
        replace(document.new_measure(), kind="change", parameter="beta")
    )
    driver = open_window(document)
    page, store = driver.window.model, driver.window.store
    editor = open_editor(driver)
    fill(driver, editor, "parameters", 0, name="b", label="<b>Spread</b>")
    fill(driver, editor, "flows", 1, formula="sigm * E")
    cell = editor.grids["flows"].index_of(1, "formula")
    assert "Did you mean 'sigma'" in cell.data(Qt.ItemDataRole.AccessibleDescriptionRole)
    assert editor.mistake.text().startswith("Flows, row 2:")
    marked = [key for at, key in enumerate(editor.grids) if not editor.tabs.tabIcon(at).isNull()]
    assert marked == ["flows"]
    assert (editor.preview.r0.text(), editor.use.isEnabled()) == ("–", False)

    monkeypatch.setattr(QMessageBox, "question", lambda *_: QMessageBox.StandardButton.Cancel)
    editor.close()
    assert editor.isVisible()
    assert store.document is document
    driver.click(editor.undo)
    driver.settle()
    driver.click(editor.use)
    own = store.document.setup.model
    assert own.parameters["b"].label == "<b>Spread</b>"
    assert store.document.measures[0].parameter == "b"

    file = tmp_path / "model.toml"
    monkeypatch.setattr(QFileDialog, "getOpenFileName", lambda *_: (str(file), ""))
    file.write_text("title = 'Half a model'")
    driver.click(page.open_file)
    assert store.document.setup.model is own
    assert "model.toml" in page._problem.text()
    file.write_text(load_model("sir").text, encoding="utf-8")
    driver.click(page.open_file)
    assert list(store.document.setup.model.compartments) == ["S", "I", "R"]
    page.picker.pick(own)
    assert store.document.setup.model is own
