"""The program as a whole, each time in a process of its own."""

import io
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

import launch
from engine import cli
from epidesk.program import expanded

ROOT = Path(__file__).resolve().parents[1]
SCREENS = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")


def python(*words, cwd=ROOT, **variables):
    environment = {name: value for name, value in os.environ.items() if name not in SCREENS}
    return subprocess.run(
        [sys.executable, *map(str, words)],
        cwd=cwd,
        env={**environment, **variables},
        capture_output=True,
        encoding="utf-8",
        timeout=250,
    )


def test_the_selftest_passes_and_takes_screenshots(tmp_path):
    # Text that is read or written in the system's own encoding would be garbled on Windows.
    words = ("-X", "warn_default_encoding", ROOT / "main.py", "selftest", "--screenshots", "shots")
    done = python(*words, cwd=tmp_path)
    assert not re.search(r"[/\\](engine|gui)[/\\].*EncodingWarning", done.stderr)
    assert done.returncode == 0, done.stdout + done.stderr
    taken = {path.stem.partition("-")[2] for path in (tmp_path / "shots").iterdir()}
    assert {"data", "model-sir", "fit", "plan"} <= taken


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
def test_without_a_display_the_example_is_printed_and_plotted(tmp_path):
    done = python(ROOT / "main.py", cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    assert "no display" in done.stderr
    assert "Deaths averted: " in done.stdout and "90% range" in done.stdout
    assert (tmp_path / "epidesk-example.png").stat().st_size > 20_000


def test_the_package_and_its_command_start_without_the_heavy_libraries():
    script = """
import sys, epidesk
sys.argv = ["epidesk", "models"]
assert epidesk.main() == 0
print(*{"pandas", "PySide6", "numba", "scipy"} & set(sys.modules), file=sys.stderr, end="")
"""
    done = python("-c", script)
    assert (done.returncode, done.stderr) == (0, "")
    assert "seir" in done.stdout and python("-m", "epidesk", "models").stdout == done.stdout


def test_the_window_opens_without_pandas():
    script = """
import sys, epidesk
from PySide6.QtCore import QTimer
from gui.shell.application import create_application

def look():
    if any(each.isVisible() for each in application.topLevelWidgets()):
        print("pandas" in sys.modules, flush=True)
        application.closeAllWindows()
    else:
        QTimer.singleShot(10, look)

application = create_application()
QTimer.singleShot(0, look)
epidesk.main()
"""
    done = python("-c", script, QT_QPA_PLATFORM="offscreen")
    assert done.stdout.split() == ["False"], done.stderr


def test_the_charts_leave_unbuilt_the_classes_of_qt_that_nothing_uses():
    script = """
from gui.plots.chart import Chart
from PySide6 import QtWidgets
from pyqtgraph import Qt
print("QWizard" in vars(QtWidgets), "QWizard" in dir(QtWidgets), Qt.QtWidgets.QWizard.__name__)
"""
    done = python("-c", script)
    assert done.stdout.split() == ["False", "True", "QWizard"], done.stderr


def test_quitting_in_mid_fit_exits_cleanly():
    script = """
from PySide6.QtCore import QTimer
from gui.shell.application import create_application, start

application = create_application()

def close():
    (window,) = [each for each in application.topLevelWidgets() if each.isVisible()]
    if window.runner.task.is_busy:
        print("closed while fitting")
        window.close()
    else:
        QTimer.singleShot(20, close)

QTimer.singleShot(0, close)
raise SystemExit(start())
"""
    done = python("-c", script, QT_QPA_PLATFORM="offscreen")
    assert (done.returncode, done.stdout.strip()) == (0, "closed while fitting")
    assert "Traceback" not in done.stderr


def test_a_crash_is_logged_and_only_the_first_page_is_loaded_at_the_start(user_folder, tmp_path):
    script = """
import os, sys
from PySide6.QtCore import QTimer
from gui.shell.application import create_application, start

def crash():
    print(*sorted(name for name in sys.modules if name.endswith(".page")), flush=True)
    os.abort()

QTimer.singleShot(0, create_application(), crash)
start()
"""
    done = python("-c", script, cwd=tmp_path, QT_QPA_PLATFORM="offscreen", PYTHONPATH=str(ROOT))
    assert done.stdout.split() == ["gui.pages.data.page"]
    text = (user_folder / "logs" / "errors.log").read_text(encoding="utf-8")
    assert "Fatal Python error" in text and "in crash" in text


def test_a_project_that_macos_hands_over_is_opened():
    script = """
import sys
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from gui.shell import application

def finish():
    (window,) = application._windows
    print(window.store.file.path.name)
    window.close()

program = application.create_application()
program.sendEvent(program, QFileOpenEvent(sys.argv[1]))
QTimer.singleShot(0, lambda: QTimer.singleShot(0, finish))
raise SystemExit(application.start())
"""
    project = ROOT / "tests" / "engine" / "project" / "version-1.epidesk"
    done = python("-c", script, project, QT_QPA_PLATFORM="offscreen")
    assert (done.returncode, done.stdout.strip()) == (0, project.name), done.stderr


def test_a_command_runs_in_a_program_that_has_no_streams(monkeypatch):
    for name in ("stdout", "stderr"):
        monkeypatch.setattr(sys, name, None)
    assert (cli.run(["models"]), cli.run(["nonsense"])) == (0, 2)
    sys.stdout.close()
    sys.stderr.close()


def test_a_command_prints_the_same_bytes_where_the_console_is_windows(monkeypatch):
    console = io.TextIOWrapper(io.BytesIO(), encoding="cp1252", newline="\r\n")
    monkeypatch.setattr(sys, "stderr", console)
    assert cli.run(["β"]) == 2
    console.flush()
    assert "β".encode() in console.buffer.getvalue() and b"\r" not in console.buffer.getvalue()


def test_patterns_are_expanded_as_a_shell_would(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("b.csv", "a [1].csv", "c.txt"):
        Path(name).touch()
    words = ["data", "*.csv", "a [1].*", "?.xlsx", "--region", "c.txt"]
    assert expanded(words) == ["data", "a [1].csv", "b.csv", "a [1].csv", *words[3:]]


@pytest.mark.skipif(sys.platform != "win32", reason="elsewhere the shell expands them")
def test_a_command_takes_a_pattern_on_windows(tmp_path):
    (tmp_path / "a.csv").write_text("date,new cases\n2020-03-01,4\n2020-03-02,3\n", "utf-8")
    done = python(ROOT / "main.py", "data", "*.csv", cwd=tmp_path)
    assert done.returncode == 0 and "2020-03-02" in done.stdout, done.stderr


@pytest.mark.parametrize(
    ("system", "machine", "version", "python_version", "cause"),
    [
        ("Darwin", "x86_64", "15.1", "3.12.1", "Intel Macs"),
        ("Darwin", "arm64", "13.6.1", "3.12.1", "macOS 14 or newer, and this is 13.6.1"),
        ("Darwin", "arm64", "14.0", "3.14.2", "Check the connection"),
        ("Linux", "x86_64", "2.31", "3.12.1", "this has glibc 2.31"),
        ("Linux", "x86_64", "2.34", "3.11.0", "Check the connection"),
        ("Linux", "armv7l", "2.36", "3.11.0", "64-bit"),
        ("Windows", "AMD64", "", "3.15.0", "to 3.14, and this is 3.15.0"),
    ],
)
def test_a_failed_installation_names_its_cause(
    tmp_path, monkeypatch, system, machine, version, python_version, cause
):
    answers = {"system": system, "machine": machine, "python_version": python_version}
    for name, answer in {**answers, "mac_ver": (version,), "libc_ver": ("glibc", version)}.items():
        monkeypatch.setattr(f"platform.{name}", lambda answer=answer: answer)
    monkeypatch.setattr(launch, "VENV", tmp_path)
    monkeypatch.setattr(launch.subprocess, "call", lambda command, stdout: "pip" in command)
    with pytest.raises(SystemExit, match=cause):
        launch.install("requirements.txt")


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux needs system packages")
@pytest.mark.parametrize("is_root", [True, False])
def test_missing_libraries_are_installed_or_their_command_is_given(monkeypatch, is_root):
    ran = []
    monkeypatch.setattr(
        launch, "QT_LIBRARIES", {"libabsent.so.1": ("libabsent1", "absent", "absent")}
    )
    monkeypatch.setattr(launch, "run", lambda command, _: ran.append(" ".join(command)))
    monkeypatch.setattr(launch.os, "geteuid", lambda: 0 if is_root else 1000)
    monkeypatch.setattr("shutil.which", lambda name: name == "apt-get")
    install = "apt-get install -y --no-install-recommends libabsent1"
    if is_root:
        launch.provide_system_packages(builds=False)
        assert ran[0] == "apt-get update"
        assert ran[1].startswith(install)
    else:
        with pytest.raises(SystemExit, match=f"sudo apt-get update && sudo {install}"):
            launch.provide_system_packages(builds=False)
        assert not ran
