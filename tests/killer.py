"""Kills a process that edits, autosaves and saves, many times over, and reads what each death left.

`python tests/killer.py FOLDER TIMES` prints a line of JSON for each. It forks after the imports, so a life
is cheap. Each edit raises the house's number of dwellings, which thus tells how old a copy is.
"""

import json
import os
import random
import signal
import sys
import time
import traceback
from itertools import count
from pathlib import Path

from msgspec.structs import replace
from PySide6.QtWidgets import QApplication, QWidget

from bahareque import load, save
from bahareque.files.previous_version import previous_of
from bahareque.model.house import Underlay
from bahareque.model.storeys import with_value
from bahareque.ui.document import Document
from bahareque.ui.filing import Filing
from bahareque.ui.safety import autosave
from bahareque.ui.safety.drafts import abandoned
from houses import box, house

PICTURE = "QUJD" * 100_000


def live(path, pipe, luck):
    """Go on from the draft, if there is one, and tell each step before and after it."""

    def tell(step):
        os.write(pipe, f"{step} {document.house.project.dwellings}\n".encode())

    application, window, document = QApplication([]), QWidget(), Document()
    filing = Filing(window, document)
    autosave.DELAY_MS = 0
    keeper = autosave.Autosave(filing)
    document.open(load(path), path)
    for draft, _time in abandoned():
        if (found := load(draft.path)).project.dwellings > document.house.project.dwellings:
            keeper.adopt(draft, found, path)
        else:
            draft.remove()
    tell("ready")
    for number in count(document.house.project.dwellings + 1):
        tell("editing")
        assert document.apply(lambda old, number=number: with_value(old, "project.dwellings", number))
        application.processEvents()
        if (choice := luck.random()) < 0.4:
            tell("drafting")
            assert keeper.flush()
            tell("drafted")
        elif choice < 0.7:
            tell("saving")
            assert filing.save()
            tell("saved")


def age(path):
    """Raises if the file is not whole."""
    found = load(path)
    assert found.underlays[0].image == PICTURE
    return found.project.dwellings


def kill_one(path, luck):
    reading, writing = os.pipe()
    if not (child := os.fork()):
        try:
            live(path, writing, luck)
        except BaseException:
            traceback.print_exc()
        os._exit(1)
    os.close(writing)
    with os.fdopen(reading) as pipe:
        try:
            steps = [pipe.readline() for _ in range(luck.randint(2, 8))]
            time.sleep(luck.uniform(0, 0.01))
        finally:
            os.kill(child, signal.SIGKILL)
            status = os.waitpid(child, 0)[1]
        steps = [line.split() for line in (*steps, *pipe) if line]
    drafts = []
    for draft, _time in abandoned():
        drafts.append(age(draft.path))
        assert draft.origin().path == path
        draft.release()
    return {
        "killed": os.WIFSIGNALED(status) and os.WTERMSIG(status) == signal.SIGKILL,
        "steps": [(step, int(number)) for step, number in steps],
        "file": age(path),
        "previous": age(previous_of(path)) if previous_of(path).exists() else 0,
        "drafts": drafts,
    }


if __name__ == "__main__":
    target = Path(sys.argv[1]) / "casa.bahareque"
    save(replace(house(box()), underlays=(Underlay(PICTURE, (0.0, 0.0), 10.0),)), target)
    Document().open(load(target))  # the codes' tables are read once, here
    for seed in range(int(sys.argv[2])):
        print(json.dumps(kill_one(target, random.Random(seed))), flush=True)
