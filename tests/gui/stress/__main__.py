"""Thousands of random actions on the real window.

    .venv/bin/python -m tests.gui.stress --seed 7 --actions 3000 > log.txt
    .venv/bin/python -m tests.gui.stress --seed 7 --replay log.txt

The summary counts the views, dialogs and kinds of project that the run reached, and names the rest.
Each action is printed before it is done, so the log outlives a crash. What is on screen depends on
how far the background work has come, so a replay follows the log and waits for each control.
"""

import argparse
import faulthandler
import os
import sys
import tempfile
import warnings
from functools import partial
from pathlib import Path


def main():
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--actions", type=int, default=3000)
    parser.add_argument("--replay", type=Path, metavar="LOG", help="of a run with the same seed")
    parser.add_argument("--keep-going", action="store_true", help="after a fault")
    arguments = parser.parse_args()
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    faulthandler.enable()
    warnings.simplefilter("error", RuntimeWarning)

    from engine.project.examples import FIRST, find_example
    from tests.gui.stress.run import Run, names_in

    script = names_in(arguments.replay.read_text(encoding="utf-8")) if arguments.replay else None
    with tempfile.TemporaryDirectory() as folder:
        os.environ["EPIDESK_DATA"] = str(Path(folder, "user"))
        run = Run(find_example(FIRST).finished(), Path(folder), arguments.seed)
        run.write, run.keeps_going = partial(print, flush=True), arguments.keep_going
        faults = run.go(len(script) if script else arguments.actions, script)
    print(f"seed {arguments.seed}: {run.summary()}", *faults, sep="\n", file=sys.stderr)
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main())
