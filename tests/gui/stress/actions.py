"""What a user could do now: to every control that is in reach, and to the window as a whole."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QPoint, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QAbstractSpinBox,
    QApplication,
    QComboBox,
    QDateEdit,
    QDialog,
    QHeaderView,
    QLineEdit,
    QMenu,
    QSlider,
    QTabBar,
    QTextBrowser,
    QTextEdit,
    QToolButton,
    QWidget,
)

from engine.models.catalog import BUILT_IN, load_model
from gui.pages.plan.timeline import Timeline
from gui.plots.chart import Chart
from gui.plots.heat_map import HeatMap
from gui.selftest.driver import Driver
from gui.selftest.importing import drop
from gui.widgets.veil import Veil

_LEFT, _Key = Qt.MouseButton.LeftButton, Qt.Key
_NUMBERS = ("0", "1", "2", "0.5", "7", "30", "99", "100", "365", "1000", "250000", "1e9", "1e-9")
_WORDS = ("", " ", "-1", "nan", "1e999", "1,5", "Italy", "I", "beta * S", "<b>{x}&", "a" * 90)
_SIZES = ((1366, 768), (960, 540), (1920, 1080), (760, 420))


@dataclass(frozen=True)
class Action:
    name: str
    # Takes the dice, and returns what it chose with them.
    do: Callable
    weight: float = 1.0


def possible_actions(window, files):
    """Each has a name of its own, by which a log finds it again."""
    if popup := QApplication.activePopupWidget():
        found = [Action("leave the popup", lambda _: popup.close())]
        if isinstance(popup, QMenu):
            found += _in_menu(popup, 1.0)
    elif modal := QApplication.activeModalWidget():
        found = [*_in_dialog(modal)]
    else:
        found = [*_controls(window), *_in_menu(window.menuBar(), 0.08), *_anytime(window, files)]
        for dialog in window.findChildren(QDialog):
            found += _in_dialog(dialog) if dialog.isVisible() else ()
    seen = Counter()
    for action in found:
        seen[action.name] += 1
        yield Action(f"{action.name} #{seen[action.name]}", action.do, action.weight)


def _in_dialog(dialog):
    """Its main button gets its share, or a dialog of many controls would seldom be gone through."""
    yield from _controls(dialog, primary=10.0)
    yield Action(f"close {type(dialog).__name__}", lambda _: dialog.close(), 2.0)


def _anytime(window, files):
    def switch_model_in_mid_fit(dice):
        model = load_model(dice.choice(BUILT_IN))
        window.runner.start()
        window.rail.buttons["model"].click()
        window.pages["model"].picker.pick(model)
        return model.id

    def drop_a_file(dice):
        drop(Driver(window), path := dice.choice(sorted(files.iterdir())))
        return path.name

    def go_to_a_view(dice):
        """As the rail and a tab would, but the rare views get their share."""
        name = dice.choice((*window.pages, *["plan"] * 4, "data", "data", "fit", "forecast"))
        window.go_to(name)
        page = window.pages[name]
        page.show_view(view := dice.choice(list(filter(page.offers, page.views))))
        return f"{name}, {view}"

    def move_today(dice):
        field = window.bar.today.date
        field.setDate(field.date().addDays(days := dice.choice((-1, -3, -7, -20, 1, 7))))
        return f"{days:+} days"

    def ask_for_the_best_mix(_):
        window.go_to("plan", "goal")
        window.plan.goal.aim.pick("mix")

    def save_the_briefing(dice):
        page = window.report
        _click(chosen := dice.choice((page.pdf, page.word, page.workbook)), dice)
        return chosen.text()

    def copy_cells(dice):
        QApplication.clipboard().setText(dice.choice(("5\t6\n7\t8", "x", "day,cases\n1,2\n2,5")))

    yield Action("switch the model in mid-fit", switch_model_in_mid_fit, 0.3)
    yield Action("go to a view", go_to_a_view, 7.0)
    yield Action("drop a file", drop_a_file, 0.6)
    yield Action("move today", move_today, 0.3)
    yield Action("ask for the best mix", ask_for_the_best_mix, 0.3)
    if window.page == "report" and window.report.preview.current is not None:
        yield Action("save the briefing", save_the_briefing, 15.0)
    yield Action("copy cells", copy_cells, 0.1)
    yield Action("resize", lambda dice: window.resize(*dice.choice(_SIZES)), 0.3)
    yield Action("close the window", lambda _: window.close(), 0.15 if window.is_busy else 0.02)
    for step in (window.undo, window.redo):
        if step.isEnabled():
            yield Action(f"press {step.text()}", lambda _, step=step: step.trigger(), 1.5)


def _in_menu(menu, weight):
    def trigger(item, _):
        if menu is QApplication.activePopupWidget():
            menu.close()
        item.trigger()

    menus = {m.menuAction(): m for m in QApplication.topLevelWidgets() if isinstance(m, QMenu)}
    for item in menu.actions():
        if inner := menus.get(item):
            inner.aboutToShow.emit()
            yield from _in_menu(inner, weight)
        elif item.isEnabled() and not item.isSeparator():
            yield Action(f"menu {item.text()}", partial(trigger, item), weight)


def _controls(top, primary=3.0):
    shown = [w for w in top.findChildren(QWidget) if w.isVisible() and w.window() is top]
    veils = [veil for veil in shown if isinstance(veil, Veil)]
    for widget in shown:
        way = next((way for way in _WAYS if isinstance(widget, way[0])), None)
        if way and way[1] and widget.isEnabled() and not any(_hides(v, widget) for v in veils):
            text = widget.text() if isinstance(widget, QAbstractButton) else ""
            name = " ".join((widget.accessibleName() or text).split())[:50]
            weight = primary if widget.property("style") == "primary" else way[2]
            yield Action(f"{type(widget).__name__} '{name}'", partial(way[1], widget), weight)


def _hides(veil, widget):
    middle = veil.mapFromGlobal(widget.mapToGlobal(widget.rect().center()))
    return veil.rect().contains(middle) and not veil.isAncestorOf(widget)


def _point(widget, dice):
    return QPoint(*(1 + int(dice.random() * (side - 2)) for side in widget.size().toTuple()))


def _click(button, dice):
    button.setFocus()
    button.click()


def _choose(box, dice):
    if box.count():
        box.setCurrentIndex(at := dice.randrange(box.count()))
        text = box.itemText(at)
        box.activated.emit(at)
        return text
    return None


def _type(box, dice):
    if isinstance(box.parent(), QAbstractSpinBox):
        return None
    box.setFocus()
    box.selectAll()
    QTest.keyClick(box, _Key.Key_Delete)
    QTest.keyClicks(box, text := dice.choice(_NUMBERS if dice.random() < 0.7 else _WORDS))
    if dice.random() < 0.9:
        QTest.keyClick(box, _Key.Key_Return)
    return repr(text[:20])


def _write(box, dice):
    box.insertPlainText(dice.choice(_WORDS) + "\n")


def _move_date(field, dice):
    days = dice.choice((1, 7, 30, 200, 5000, 200_000)) * dice.choice((1, 1, -1))
    field.setDate(field.date().addDays(days))
    return f"{days:+} days"


def _slide(slider, dice):
    ends = (slider.minimum(), slider.maximum())
    positions = [dice.choice((*ends, *(dice.randint(*ends) for _ in range(6)))) for _ in range(3)]
    for position in positions:
        slider.setValue(position)
    return positions


def _turn_tab(bar, dice):
    at = dice.choice([at for at in range(bar.count()) if bar.isTabVisible(at)])
    bar.setCurrentIndex(at)
    return bar.tabText(at)


def _touch_cell(view, dice):
    view.setFocus()
    scrolled = view.verticalScrollBar()
    scrolled.setValue(int(dice.random() * scrolled.maximum()))
    QTest.mouseClick(view.viewport(), _LEFT, pos=_point(view.viewport(), dice))
    key = dice.choice((None, None, _Key.Key_F2, _Key.Key_Delete, _Key.Key_Space, _Key.Key_V))
    if key is not None:
        modifier = Qt.KeyboardModifier
        held = modifier.ControlModifier if key == _Key.Key_V else modifier.NoModifier
        QTest.keyClick(view, key, held)
    return key and key.name


def _drag(widget, dice):
    if isinstance(widget, Chart):
        widget = widget.plot.viewport()
    elif isinstance(widget, HeatMap):
        widget = widget.childAt(widget.rect().center()) or widget
    start = _point(widget, dice)
    end = dice.choice((start, _point(widget, dice)))
    QTest.mouseMove(widget, start)
    QTest.mousePress(widget, _LEFT, pos=start)
    QTest.mouseMove(widget, end)
    QTest.mouseRelease(widget, _LEFT, pos=end)


# A kind of control, how it is worked, and how often. The first that matches counts.
_WAYS = (
    ((QHeaderView, QTextBrowser), None, 0),
    (QToolButton, _click, 0.2),
    (QAbstractButton, _click, 0.6),
    (QComboBox, _choose, 2.0),
    (QDateEdit, _move_date, 2.5),
    (QLineEdit, _type, 2.5),
    (QTextEdit, _write, 0.5),
    (QSlider, _slide, 1.0),
    (QTabBar, _turn_tab, 2.0),
    (QAbstractItemView, _touch_cell, 2.0),
    (Timeline, _drag, 2.0),
    ((Chart, HeatMap), _drag, 0.5),
)
