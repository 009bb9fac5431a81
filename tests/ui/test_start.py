"""The window opens with the plan, and the checks follow."""

import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from PySide6.QtWidgets import QLabel

import bahareque
from bahareque import resources
from bahareque.model.house import House, Part, Roof, Site
from bahareque.model.walls import add_room
from bahareque.ui.app import bare_window
from driver import Person, settle

PROGRAM = """
import json, sys
from bahareque.cli import main
from bahareque.ui.editor.view import PlanView
from PySide6.QtCore import QTimer

draw, frames = PlanView.draw, []
def drawn(view, painter):
    draw(view, painter)
    sidebar = vars(view.window().workspace).get("sidebar")
    slow = [name for name in ("numpy", "shapely", "pyqtgraph") if name in sys.modules]
    frames.append({"walls": len(view.document.storey.walls), "slow": slow})
    if sidebar:
        frames[-1]["verdict"] = sidebar.verdict.text()
        QTimer.singleShot(0, view.window().close)
PlanView.draw = drawn
if sys.argv[2:]:
    sys.modules[sys.argv[2]] = None
code = main([sys.argv[1], "--lang", "es"])
print(json.dumps(frames))
sys.exit(code)
"""


def started(example, *missing):
    return subprocess.run(
        [sys.executable, "-c", PROGRAM, resources.ROOT / "examples" / f"{example}.bahareque", *missing],
        capture_output=True,
        encoding="utf-8",
        timeout=60,
        env={**os.environ, "PYTHONPATH": str(Path(bahareque.__file__).parents[1]), "PYTHONUTF8": "1"},
        check=False,
    )


@pytest.mark.parametrize(("example", "verdict"), [("two-storeys", "✔  CUMPLE"), ("failing", "✖  NO CUMPLE")])
def test_the_house_is_painted_before_the_slow_libraries_load_and_its_verdict_follows(example, verdict):
    ran = started(example)
    first, *_, last = json.loads(ran.stdout)
    assert ran.returncode == 0
    assert first["walls"] > 3
    assert first["slow"] == []
    assert last["verdict"] == verdict


def test_a_library_that_does_not_load_is_named_and_no_verdict_is_shown():
    ran = started("two-storeys", "shapely")
    assert ran.returncode == 2
    assert "shapely" in ran.stderr
    assert "Traceback" not in ran.stderr
    assert not any("verdict" in frame for frame in json.loads(ran.stdout))


@pytest.fixture
def early(qtbot):
    """Before a box of 6 × 4 m that passes, in a window whose checks have not come yet."""
    window = bare_window(language="es")
    window.resize(1366, 728)
    with qtbot.waitActive(window):
        window.show()
    person = Person(window)
    person.open(
        add_room(House(site=Site("", 0.25, 3), roof=Roof(pitch_deg=20)), 0, ((0, 0), (6, 0), (6, 4), (0, 4)))
    )
    yield person
    window.hide()
    window.deleteLater()
    settle()


def test_until_it_is_checked_nothing_says_that_the_house_passes_or_that_a_wall_counts(early):
    texts = [label.text() for label in early.window.findChildren(QLabel) if label.isVisible()]
    assert "Revisando…" in texts
    assert "cumple" not in " ".join(texts).lower()
    assert {shape.layer for shape in early.window.plan.drawing().simple()} == {"storey-below"}
    early.space.complete()
    assert early.verdict() == "CUMPLE"
    assert "wall-counted" in {shape.layer for shape in early.window.plan.drawing().simple()}


def test_what_is_done_before_the_checks_come_is_kept_and_checked(early):
    early.click((3, 4))
    early.press("Del")
    early.click((6, 2))
    early.space.complete()
    settle()
    assert len(early.walls) == 3
    assert early.verdict() == "INCOMPLETO"
    assert early.document.selection == {Part("M2")}
    assert early.space.sidebar.selection.isVisible()
    early.press("Ctrl+Z")
    assert early.verdict() == "CUMPLE"


def test_the_checks_do_not_move_the_plan_under_a_gesture(early):
    early.hold((6, 1), (5, 1))
    before = early.pixel((5, 1))
    early.space.complete()
    settle()
    assert early.pixel((5, 1)) == before
    early.let_go((5, 1))
    assert early.walls[1].start == (5, 0)


@pytest.mark.parametrize(
    ("keys", "page"),
    [("Ctrl+T", lambda space: space.drawer.table), ("Ctrl+PgDown", lambda space: space.views.widget(1))],
)
def test_a_command_that_needs_the_checks_brings_them(early, keys, page):
    early.press(keys)
    assert page(early.space).isVisible()
    assert early.verdict() == "CUMPLE"


def test_the_package_lists_its_names_before_they_are_loaded():
    assert set(bahareque.__all__) <= set(dir(bahareque))
    assert not hasattr(bahareque, "Plan")
