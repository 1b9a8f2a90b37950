"""What must hold of the window. Each check yields its faults in words."""

import gc
import threading
from collections import Counter

from PySide6.QtCore import QEvent, QMetaObject, QObject, QTimer
from PySide6.QtWidgets import QApplication, QCheckBox, QDialog
from shiboken6 import Shiboken

from engine.messages import InputError
from gui.pages.base import Page
from gui.pages.view import View
from gui.tasks import Task
from gui.text import tr
from gui.widgets.inputs import Choice, DateField
from gui.widgets.number_field import NumberField

# The glossary has one over the window and one over each modal dialog.
_DIALOGS_OF_A_KIND = 4


def outdated(window):
    """What shows without a veil belongs to the document, or is about to be veiled."""
    document = window.store.document
    for view in filter(View.isVisible, window.findChildren(View)):
        name = type(view).__name__
        if view.veil.isVisible():
            if view.veil.bar.isVisible() and not view.is_busy:
                yield f"hang: {name} says that it is working, and is not"
        elif not view.is_busy:
            try:
                is_current = view.shown and view.shown[0] == view.inputs(document)
            except InputError:
                is_current = False
            if not is_current:
                yield f"outdated: {name} shows the result of other inputs"
        elif view.task.is_busy and not any(t.isActive() for t in view.findChildren(QTimer)):
            yield f"outdated: {name} is at work, and no veil is coming"
    said = window.bar.region.text(), window.bar.model.text()
    if said != (document.series.region, tr(document.setup.model.title)):
        yield f"outdated: the bar says {said}"
    for page in filter(Page.isVisible, window.findChildren(Page)):
        before = _form_of(page)
        page.follow(document)
        if changed := set(_form_of(page)) - set(before):
            yield f"outdated: the form of {type(page).__name__} did not show {changed}"


def _form_of(page):
    readings = {
        Choice: Choice.currentText,
        QCheckBox: lambda box: (box.text(), box.isChecked()),
        DateField: lambda field: field.value,
        NumberField: lambda field: str(field.value),
    }
    return [
        (field.accessibleName(), read(field))
        for kind, read in readings.items()
        for field in page.sidebar.findChildren(kind)
        if field.isVisible()
    ]


def stray_threads(window, before):
    """An open window may have one for each task, and a closed one none."""
    extra = [thread.name for thread in set(threading.enumerate()) - before]
    if window is None and extra:
        yield f"threads: {extra} outlived the window"
    elif window is not None and extra.count("task") > len(window.findChildren(Task)):
        yield f"threads: {len(extra)} are running"


def heaped_dialogs(window):
    hidden = Counter(type(d).__name__ for d in window.findChildren(QDialog) if d.isHidden())
    for kind, count in hidden.items():
        if count > _DIALOGS_OF_A_KIND:
            yield f"widgets: {count} closed {kind}s are kept"


def borrowed_wrappers():
    """PySide is not told when Qt deletes such an object, and later crashes on its address."""
    kept = Counter(
        type(each).__name__
        for each in Shiboken.getAllValidWrappers()
        if not isinstance(each, QObject | QMetaObject | QEvent)
        and not (Shiboken.createdByPython(each) or Shiboken.ownedByPython(each))
    )
    if kept:
        yield f"wrappers: Python holds Qt's own {sorted(kept)}"


def widgets():
    """How many of each kind there are, once all that are due have gone."""
    for _ in range(2):
        QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
        gc.collect()
    return Counter(type(widget).__name__ for widget in QApplication.allWidgets())
