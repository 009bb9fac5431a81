"""Real processes, which die or share the state folder."""

import json
import subprocess
import sys

import pytest

from bahareque import load
from bahareque.ui.safety.drafts import abandoned
from houses import ROOT

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="it forks, and moves the state folder by XDG")

PROGRAM = """
import gc, sys
from PySide6.QtCore import QPoint, QTimer
from PySide6.QtWidgets import QApplication, QMessageBox, QWidget
from bahareque.model.storeys import with_value
from bahareque.ui import app
from bahareque.ui.editor.view import PlanView
from driver import button_in, click_widget

def act():
    if not gc.get_freeze_count():
        return QTimer.singleShot(10, act)
    [window] = [w for w in QApplication.topLevelWidgets() if isinstance(w, app.Window)]
    window.document.apply(lambda house: with_value(house, "project.name", "La Ceiba"))
    exec(sys.argv[1], globals() | locals())

application = QApplication([])
QTimer.singleShot(0, act)
sys.exit(app.run(None, "es"))
"""


def start(environment, then):
    return subprocess.Popen([sys.executable, "-c", PROGRAM, then], env=environment)


def test_a_hundred_kills_lose_nothing_that_was_saved_or_autosaved(tmp_path, environment):
    command = [sys.executable, ROOT / "tests" / "killer.py", tmp_path, "100"]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=400)
    assert done.returncode == 0, done.stderr
    deaths = [json.loads(line) for line in done.stdout.splitlines()]
    assert len(deaths) == 100
    saves, kept = [0, 0], 0
    for death in deaths:
        saves += [number for step, number in death["steps"] if step == "saved"]
        kept = max([kept, *(number for step, number in death["steps"] if step in ("saved", "drafted"))])
        assert death["killed"], done.stderr
        assert death["file"] >= saves[-1]
        assert saves[-2] <= death["previous"] < death["file"]
        assert max([death["file"], *death["drafts"]]) >= kept
    assert {death["steps"][-1][0] for death in deaths} >= {"editing", "drafting", "saving"}


def test_a_living_window_s_draft_is_left_alone_and_a_dead_one_s_is_found(qtbot, environment, state):
    other = start(environment, "pass")
    try:
        qtbot.waitUntil(lambda: bool(list(state.glob("recovery/*.bahareque"))), timeout=60_000)
        assert list(abandoned()) == []
        assert list(state.glob("recovery/*.lock"))
    finally:
        other.kill()
        other.wait()
    assert [load(draft.path).project.name for draft, _time in abandoned()] == ["La Ceiba"]


def test_errors_in_paint_and_mouse_events_are_told_once_and_a_deliberate_close_leaves_no_draft(
    environment, state
):
    then = """
PlanView.draw = lambda *_: 1 / 0
window.plan.tool.press = lambda *_: [][0]
QTimer.singleShot(0, lambda: click_widget(window.plan.viewport(), QPoint(5, 5)))
class Later(QWidget):
    __module__ = "bahareque.later"
    def paintEvent(self, event):
        {}["key"]
Later(window).show()
painting = QTimer(window, interval=5, timeout=window.plan.viewport().update)
painting.start()
def leave():
    [box] = window.findChildren(QMessageBox)
    assert "a salvo" in box.text() and window.findChild(Autosave).draft.path.exists()
    QTimer.singleShot(0, lambda: button_in(QApplication.activeModalWidget(), "No guardar").click())
    window.close()
from bahareque.ui.safety.autosave import Autosave
QTimer.singleShot(500, leave)
"""
    other = start(environment, then)
    try:
        assert other.wait(60) == 0
    finally:
        other.kill()
    log = (state / "errors.log").read_text(encoding="utf-8")
    assert log.count("Nothing caught") == 3
    assert all(kind in log for kind in ("ZeroDivisionError", "IndexError", "KeyError"))
    assert list((state / "recovery").iterdir()) == []
