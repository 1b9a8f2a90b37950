"""One run. It acts from a timer of the real event loop, so modal questions are answered too."""

import faulthandler
import random
import re
import sys
import threading
import time
import traceback
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from unittest.mock import patch

from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

from engine.project.files import open_project, save_project
from gui.languages import SOURCE, use_language
from gui.shell import application
from gui.shell.window import Window
from gui.theme import THEME
from tests.gui.stress import checks, memory, outbreaks
from tests.gui.stress.actions import possible_actions
from tests.gui.stress.reach import Reach
from tests.gui.stress.surroundings import answering, write_files

# After an action: the longest wait, in seconds, for the work that it started.
_PAUSES = (0, 0, 0.02, 0.1, 0.5, 1, 3)
_NOTED_STALL = 1.5
# A window that has not moved for this long ends the process, with every thread's stack.
_DEAD_SECONDS = 180


def names_in(log):
    return re.findall(r"^\d+\t(.*)$", log, re.MULTILINE)


class Run:
    # The window may not stand still for longer.
    stall_seconds = 60.0
    # After so many actions a window is closed, memory is measured, and the next project opens.
    sitting = 100
    keeps_going = False
    pauses = _PAUSES

    def __init__(self, document, folder, seed):
        self.document, self.seed, self._files = document, seed, folder / "files"
        self.log, self.faults, self.memory = [], [], []
        self.write = self.log.append
        self.done = self.longest_stall = 0
        self.reach = Reach()
        self._dice, self._depth, self._wound = random.Random(seed), 0, 0
        write_files(self._files, document)

    @property
    def window(self):
        tops = QApplication.topLevelWidgets()
        return next((top for top in tops if isinstance(top, Window) and top.isVisible()), None)

    def go(self, count, script=None):
        """Returns the faults. A `script` names the actions, in place of the dice."""
        application.create_application().setQuitOnLastWindowClosed(False)
        self._threads, self._loop = set(threading.enumerate()), QEventLoop()
        self._steps, self._beat = self._whole(count, script), time.monotonic()
        with ExitStack() as stack:
            for owner, name, hook in (
                (sys, "excepthook", lambda _, error, __: self._raised(error)),
                (threading, "excepthook", lambda caught: self._raised(caught.exc_value)),
                (sys, "unraisablehook", lambda caught: self._raised(caught.exc_value)),
            ):
                stack.enter_context(patch.object(owner, name, hook))
            stack.enter_context(
                answering(self._files, lambda: self._dice, self._note, self.reach.save)
            )
            stack.callback(faulthandler.cancel_dump_traceback_later)
            QTimer.singleShot(0, self._loop, self._tick)
            self._loop.exec()
        use_language(SOURCE)
        if THEME.is_dark or THEME.is_presenting:
            THEME.is_dark = False
            THEME.present(False)
        return self.faults

    def summary(self):
        used = " ".join(f"{each:.0f}" for each in self.memory)
        return (
            f"{self.done} actions, {len(self.faults)} faults, longest stall "
            f"{self.longest_stall:.1f} s\nMB in use after each window: {used}\n{self.reach}"
        )

    def _tick(self):
        """The next tick is asked for first, as an action may stay inside a dialog's own loop."""
        stall, self._beat = time.monotonic() - self._beat, time.monotonic()
        self.longest_stall = max(self.longest_stall, stall)
        if stall > self.stall_seconds:
            self._fail(f"hang: the window stood still for {stall:.1f} s")
        elif stall > _NOTED_STALL:
            self._note(f"the window stood still for {stall:.1f} s")
        if self._beat > self._wound + 1:
            self._wound = self._beat
            faulthandler.dump_traceback_later(_DEAD_SECONDS, exit=True, file=sys.__stderr__)
        QTimer.singleShot(4, self._loop, self._tick)
        if self._steps.gi_running or (self._depth and not self._is_blocked()):
            return
        try:
            act = next(self._steps)
        except Exception as error:
            if not isinstance(error, StopIteration):
                self._raised(error)
            self._loop.quit()
            return
        self._depth += 1
        try:
            if act is not None and (chosen := act()) not in (None, True, False):
                self._note(chosen)
        finally:
            self._depth -= 1

    def _whole(self, count, script):
        """Yields each thing to do, or None to let the event loop turn."""
        before = checks.widgets(), memory.results()
        while self.done < count and (self.keeps_going or not self.faults):
            if self.window is None:
                yield from self._reopen(before)
            self._dice = random.Random(f"{self.seed} {self.done}")
            pause = self._dice.choice(self.pauses)
            action = (yield from self._find(script[self.done])) if script else self._draw()
            self.done += 1
            self.write(f"{self.done}\t{action.name}")
            yield lambda action=action: action.do(self._dice)
            del action
            yield from self._wait(pause)
            if self.window is not None:
                self._fail(*checks.outdated(self.window), *checks.heaped_dialogs(self.window))
                self._fail(*checks.stray_threads(self.window, self._threads))
                self.reach.look(self.window)
                if self.done % self.sitting == 0 or self.done == count:
                    yield from self._probe()
                    yield from self._close()
        yield from self._close()
        yield from self._count_remains(before)
        self._fail(*memory.steady_growth(self.memory))

    def _close(self):
        while blocker := self._is_blocked():
            yield blocker.buttons()[-1].click if hasattr(blocker, "buttons") else blocker.hide
        if self.window is not None:
            self.window.projects.release()
            yield self.window.close

    def _draw(self):
        """Each action draws its own lot, so one more on screen seldom changes the winner."""

        def lot(action):
            dice = random.Random(f"{self.seed} {self.done} {action.name}")
            return dice.expovariate(action.weight)

        return min(possible_actions(self.window, self._files), key=lot)

    def _find(self, name):
        while True:
            for action in possible_actions(self.window, self._files):
                if action.name == name:
                    return action
            if not self.window.is_busy:
                self._note(f"{name} is not there")
                return self._draw()
            yield None

    def _wait(self, seconds):
        end = time.monotonic() + seconds
        yield None
        while time.monotonic() < end and self.window is not None and self.window.is_busy:
            yield from [None] * 8

    def _probe(self):
        """Going back and forth between two documents must leave no widget behind."""
        store, counts = self.window.store, []
        self._fail(*checks.borrowed_wrappers())
        if self._is_blocked() or not store.can_undo:
            return
        for step in (store.undo, store.redo) * 2:
            yield step
            yield from self._wait(5)
            if self.window.is_busy:
                return
            counts.append(checks.widgets())
        if grown := counts[3] - counts[1]:
            self._fail(f"widgets: undo and redo leave {dict(grown)}")

    def _reopen(self, before):
        yield from self._count_remains(before)
        turn = self.done // self.sitting % (len(outbreaks.OTHERS) + 1)
        make, views = outbreaks.OTHERS[turn - 1] if turn else (None, {})
        application.guarded_window(self._project(turn, make)).show()
        self.window.resize(1366, 768)
        for page, view in [(name, each) for name in views for each in views[name]]:
            yield partial(self.window.go_to, page, view)
            yield from self._wait(10)
            self.reach.look(self.window)

    def _project(self, turn, make):
        """A copy, so that nothing but the window holds it and what it comes to cache."""
        if make is None:
            return replace(self.document)
        if not (path := self._files / f"outbreak-{turn}.epidesk").exists():
            save_project(make(), path)
            self._beat = time.monotonic()
        return open_project(path)

    def _count_remains(self, before):
        self._fail(*checks.stray_threads(None, self._threads))
        for window in application._windows:
            window.deleteLater()
        application._windows.clear()
        window = None
        yield from [None] * 3
        if left := checks.widgets() - before[0]:
            self._fail(f"widgets: {dict(left)} outlived the window")
        if left := memory.results() - before[1]:
            self._fail(f"results: {dict(left)} outlived the window")
        self.memory.append(memory.megabytes())

    def _is_blocked(self):
        return QApplication.activePopupWidget() or QApplication.activeModalWidget()

    def _note(self, text):
        self.write(f"\t{text}")

    def _raised(self, error):
        self._fail("exception: " + "".join(traceback.format_exception(error)))

    def _fail(self, *faults):
        for fault in faults:
            if not any(known.endswith(fault) for known in self.faults):
                self.faults.append(f"after action {self.done}, {fault}")
                self._note(self.faults[-1])
