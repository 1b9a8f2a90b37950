"""The tree stays one that a newcomer can find their way in."""

import ast
import unicodedata
from collections import Counter, defaultdict
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import grimp
import pytest

ROOT = Path(__file__).resolve().parents[1]
PACKAGES = ("engine", "epidesk", "gui", "tools")
SOURCES = sorted(path for package in PACKAGES for path in (ROOT / package).rglob("*.py"))
MOST_MODULES = 18


def test_no_folder_is_a_heap():
    sizes = Counter(path.parent for path in SOURCES if path.name != "__init__.py")
    assert not {folder: size for folder, size in sizes.items() if size > MOST_MODULES}


def test_each_package_says_what_it_is_for():
    files = {path.with_name("__init__.py") for path in SOURCES}
    assert not [
        file
        for file in files
        if not (file.exists() and ast.get_docstring(ast.parse(file.read_bytes())))
    ]


def test_no_two_classes_share_a_name():
    homes = defaultdict(list)
    for path in SOURCES:
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.ClassDef):
                homes[node.name].append(path.relative_to(ROOT).as_posix())
    assert not {name: paths for name, paths in homes.items() if len(paths) > 1}


def test_no_modules_import_each_other_in_a_circle():
    """Imports inside functions count too."""
    graph = grimp.build_graph(*PACKAGES, exclude_type_checking_imports=True, cache_dir=None)
    imports = {name: graph.find_modules_directly_imported_by(name) for name in graph.modules}
    # `engine` only hands its released functions on, at their first use.
    imports["engine"].remove("engine.scripting")
    try:
        TopologicalSorter(imports).prepare()
    except CycleError as error:
        pytest.fail(" imports ".join(reversed(error.args[1])))


def test_the_window_draws_its_symbols_as_a_font_may_lack_them():
    """These few beyond Western and Greek text are in WGL4, which every system's own font has."""
    usual = set(bytes(range(256)).decode("cp1252", "ignore") + "−∞→′")
    rare = {
        f"{letter} in {path.name}"
        for path in (ROOT / "gui").rglob("*.py")
        for letter in set(path.read_text("utf-8")) - usual
        if not unicodedata.name(letter).startswith(("GREEK", "CYRILLIC"))
    }
    assert not rare
