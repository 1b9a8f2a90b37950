"""A short run of random actions, and proof that each of its checks can fail."""

import sys
import threading
import time
from functools import lru_cache

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QWidget
from shiboken6 import Shiboken

from gui.pages.data.counts import CountsView
from gui.widgets.basic import column
from gui.widgets.tab_order import order_tabs
from tests.gui.stress import checks, memory
from tests.gui.stress.run import Run, names_in

_REGION = "QListWidget 'Regions' #1"


@pytest.fixture
def run(qapp, france, tmp_path):
    return Run(france, tmp_path, seed=3)


def test_random_actions_break_nothing(run):
    run.pauses = (0, 0, 0, 0.02, 0.1, 0.3)
    assert run.go(100) == [], "\n".join(run.log)
    assert len(set(names_in("\n".join(run.log)))) > 30


def kinds_of(faults):
    return {fault.split(", ")[1].partition(":")[0] for fault in faults}


def test_each_check_finds_its_fault(run, monkeypatch):
    kept, over, usual = [], threading.Event(), CountsView.present

    def present(view, series, result):
        usual(view, series, result)
        if not kept and series is not run.document.series:
            kept.extend([QWidget(), threading.Thread(target=over.wait), view.store.document])
            kept[1].start()
            time.sleep(0.3)
            view.store.changed.disconnect(view.refresh)
            QTimer.singleShot(0, lambda: 1 / 0)

    monkeypatch.setattr(CountsView, "present", present)
    run.keeps_going, run.pauses, run.stall_seconds = True, (5,), 0.25
    try:
        faults = run.go(2, [_REGION, "press &Undo #1"])
    finally:
        over.set()
        kept[1].join()
    assert kinds_of(faults) == {"exception", "hang", "outdated", "threads", "widgets", "results"}


def test_memory_counts_what_is_kept_and_not_what_a_bounded_cache_holds():
    before = memory.megabytes()
    (cached := lru_cache(maxsize=2)(bytearray))(10**8)
    kept = [[] for _ in range(10**5)], QImage(2000, 2500, QImage.Format.Format_ARGB32)
    # Only GNU's C library tells what Qt has allocated.
    grown, expected = memory.megabytes() - before, 28 if sys.platform == "linux" else 8
    assert grown == pytest.approx(expected, abs=4), (cached, len(kept))


def test_a_leak_is_told_from_first_use_and_from_peaks():
    measured = [107, 189, 190, 193, 194, 192, 192, 193, 194, 195, 195, 201, 201, 201, 201, 201, 201]
    assert not list(memory.steady_growth(measured))
    assert not list(memory.steady_growth([*measured[:-1], 900]))
    assert list(memory.steady_growth([used + at for at, used in enumerate(measured)]))


def test_ordering_tabs_borrows_no_item_of_a_layout(qtbot):
    qtbot.addWidget(form := QWidget())
    layout = column(QWidget(), QWidget(), parent=form)
    order_tabs(form)
    assert not list(checks.borrowed_wrappers())
    item = layout.itemAt(0)
    try:
        assert "QWidgetItem" in next(checks.borrowed_wrappers())
    finally:
        Shiboken.invalidate(item)


def test_widgets_that_pile_up_in_an_open_window_are_found(run, monkeypatch):
    monkeypatch.setattr("gui.widgets.notes.discard", QWidget.hide)
    run.pauses = (5,)
    (fault,) = run.go(1, [_REGION])
    assert "undo and redo leave" in fault
