"""Builds the standalone application in dist/EpiDesk, and its archive beside it.

`python launch.py build` runs this.
"""

import argparse
import os
import platform
import shutil
import subprocess
import sys
from pathlib import Path

from engine import __version__
from engine.cli import prepare_streams
from engine.locations import FITTED_EXAMPLES
from engine.messages import InputError
from engine.surveillance.library.collecting import bake
from tools.bundle.archive import write_archive, write_checksum
from tools.bundle.contents import strip_symbols
from tools.bundle.kernels import write_kernels

ROOT = Path(__file__).resolve().parents[1]
APPLICATION = ROOT / "dist" / "EpiDesk"
BAKED, ICONS, KERNELS, LICENCES = (
    ROOT / "build" / name for name in ("baked", "icons", "kernels", "licences")
)
EXAMPLES = ROOT / "build" / FITTED_EXAMPLES.name
MOST_MEGABYTES = 180

_SYSTEM, _PROGRAM = {
    "win32": ("windows", "EpiDesk.exe"),
    "darwin": ("macos", "EpiDesk.app"),
}.get(sys.platform, ("linux", "epidesk"))
_NAME = f"EpiDesk-{__version__}-{_SYSTEM}-{platform.machine().lower()}"
ARCHIVE = APPLICATION.with_name(f"{_NAME}.zip")


def main() -> int:
    prepare_streams()
    parser = argparse.ArgumentParser(prog="launch.py build", allow_abbrev=False)
    parser.add_argument("--data", type=Path, metavar="FOLDER", help="case counts to bake in")
    parser.add_argument("--installer", action="store_true", help="on Windows, with Inno Setup")
    arguments = parser.parse_args()
    # What can be refused comes first, before the minutes of building.
    if arguments.installer and not shutil.which("iscc"):
        parser.error("--installer needs Windows, with Inno Setup's iscc on the PATH.")
    try:
        _bake(arguments.data)
    except InputError as error:
        print(f"epidesk: {error}", file=sys.stderr)
        return 2
    # An earlier archive must not pass for this one's.
    for earlier in APPLICATION.parent.glob(f"EpiDesk-*-{_SYSTEM}-*"):
        earlier.unlink()
    write_kernels(KERNELS, EXAMPLES)
    # The zip packs Python's code better as a whole, and the start is quicker for it.
    os.environ["PYINSTALLER_ZLIB_COMPRESSION_LEVEL"] = "0"
    _run(sys.executable, "-m", "PyInstaller", "--noconfirm", "--log-level=WARN", "build.spec")
    _finish_folder()
    write_archive(APPLICATION, ARCHIVE)
    check_size(ARCHIVE, sum(file.stat().st_size for file in BAKED.iterdir()))
    products = [ARCHIVE]
    if arguments.installer:
        script = Path("tools", "bundle", "installer.iss")
        _run("iscc", "/Q", f"/DVersion={__version__}", f"/DName={_NAME}-setup", str(script))
        products.append(ARCHIVE.with_name(f"{_NAME}-setup.exe"))
    for product in products:
        write_checksum(product)
    print(APPLICATION, *products, sep="\n")
    return 0


def check_size(archive: Path, baked_bytes: int) -> None:
    """The limit is on the program. How many counts go with it is the builder's choice."""
    size = archive.stat().st_size
    print(f"{archive.name}: {size / 1e6:.1f} MB", file=sys.stderr)
    if size - baked_bytes > MOST_MEGABYTES * 1e6:
        sys.exit(f"The archive is over its limit of {MOST_MEGABYTES} MB. See tools/bundle.")


def _bake(folder: Path | None) -> None:
    shutil.rmtree(BAKED, ignore_errors=True)
    BAKED.mkdir(parents=True)
    for source in bake(folder, BAKED) if folder else ():
        print(f"{source.title}: {len(source.regions)} regions", file=sys.stderr)
        for reason in source.skipped:
            print(f"  left out: {reason}", file=sys.stderr)


def _finish_folder() -> None:
    if _SYSTEM == "windows":
        # Windows would take epidesk.exe for EpiDesk.exe. Typing `epidesk` finds a .com first.
        (APPLICATION / "console.exe").rename(APPLICATION / "epidesk.com")
    elif _SYSTEM == "macos":
        shutil.rmtree(APPLICATION)
        APPLICATION.mkdir()
        APPLICATION.with_name(_PROGRAM).rename(APPLICATION / _PROGRAM)
    else:
        strip_symbols(APPLICATION)
        # A Linux program cannot hold its icon. This one is for a launcher.
        shutil.copyfile(ICONS / "epidesk.png", APPLICATION / "epidesk.png")
    parts = {"EpiDesk": ROOT / "LICENSE", "The built-in figures": ROOT / "data" / "README.md"}
    parts |= {file.stem: file for file in sorted(LICENCES.iterdir())}
    sections = (f"{'=' * 80}\n{name}\n\n{file.read_text('utf-8')}" for name, file in parts.items())
    (APPLICATION / "LICENCES.txt").write_text("\n".join((*parts, "", *sections)), "utf-8")
    welcome = (ROOT / "tools" / "bundle" / "README.txt").read_text("utf-8")
    welcome = welcome.format(version=__version__, program=_PROGRAM)
    (APPLICATION / "README.txt").write_text(welcome, "utf-8")


def _run(*command: str) -> None:
    if subprocess.call(command, cwd=ROOT, stdout=sys.stderr) != 0:
        sys.exit("The build failed.")


if __name__ == "__main__":
    sys.exit(main())
