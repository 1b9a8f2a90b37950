"""pyqtgraph, imported without having PySide build all of Qt's classes, which slows the start.

PySide builds a class when it is first asked for. pyqtgraph asks for every name that `dir` lists, to
copy it into modules of its own. Here those modules fetch a name when it is used instead.
"""

import sys
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from types import ModuleType

from PySide6 import QtCore, QtGui, QtWidgets

__all__ = ["pg"]


@contextmanager
def _fetched_on_use(part: ModuleType) -> Iterator[None]:
    name, lister = part.__name__.replace("PySide6", "pyqtgraph.Qt"), part.__dir__
    vars(sys.modules.setdefault(name, ModuleType(name)))["__getattr__"] = partial(getattr, part)
    vars(part)["__dir__"] = list
    try:
        yield
    finally:
        vars(part)["__dir__"] = lister


with _fetched_on_use(QtCore), _fetched_on_use(QtGui), _fetched_on_use(QtWidgets):
    import pyqtgraph as pg
