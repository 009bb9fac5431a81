import threading

from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from bahareque.ui.panel import remedies
from driver import click_widget, settle
from houses import case


def ask(person, qtbot, subject):
    person.open(subject)
    click_widget(person.space.sidebar.mend)
    page = person.space.drawer.remedies
    qtbot.waitUntil(lambda: page.list.count() > 0, timeout=30000)
    settle()
    return page


def test_pointing_previews_and_a_click_applies_as_one_step(person, qtbot):
    page = ask(person, qtbot, case("porch"))
    spot = page.list.visualItemRect(page.list.item(0)).topLeft() + QPoint(40, 6)
    QTest.mouseMove(person.window.windowHandle(), page.list.viewport().mapTo(person.window, spot))
    settle()
    assert (person.verdict(), person.house) == ("CUMPLIRÍA", case("porch"))
    assert list(page.marks(0.05))
    person.point_at((3, 3))
    assert person.verdict() == "NO CUMPLE"
    click_widget(page.list.viewport(), spot)
    assert person.verdict() == "CUMPLE"
    assert not person.space.sidebar.mend.isVisible()
    person.press("Ctrl+Z")
    assert person.house == case("porch")


def test_a_locked_wall_is_left_alone(person, qtbot):
    person.open(case("porch"))
    person.click((6, 4))
    click_widget(person.field("locked"), QPoint(8, 8))
    page = ask(person, qtbot, person.house)
    assert all(remedy.house.storeys[0].wall("M2") == person.walls[1] for remedy in page.remedies)


def test_with_no_remedy_it_says_what_stands_in_the_way(person, qtbot):
    page = ask(person, qtbot, case("tumaco"))
    assert [page.list.count(), "0,45" in page.list.item(0).text()] == [1, True]


def test_the_window_lives_during_the_search_and_it_can_be_cancelled(person, qtbot, monkeypatch):
    ended = threading.Event()

    def endless(house, meter):
        try:
            while not ended.wait(0.01):
                meter(1, 2)
        finally:
            ended.set()

    monkeypatch.setattr(remedies, "_advise", endless)
    person.open(case("porch"))
    click_widget(person.space.sidebar.mend)
    person.click((6, 4))
    assert person.document.selection
    click_widget(person.space.drawer.remedies.cancel)
    assert ended.wait(10)
    assert person.space.drawer.remedies.again.isVisible()


def test_figures_of_the_nearest_attempt_are_not_passed_off_as_the_house(person, qtbot, monkeypatch):
    assert "Esto lo impide" in ask(person, qtbot, case("tumaco")).state.text()
    other = person.document.assessment.worst_first()[:1]
    monkeypatch.setattr(remedies, "_advise", lambda house, meter: ((), other))
    assert "quedaría" in ask(person, qtbot, case("porch")).state.text()


def test_an_applied_remedy_leaves_no_marks_on_the_plan(person, qtbot):
    page = ask(person, qtbot, case("porch"))
    page.list.setCurrentRow(0)
    painted = []
    person.space.plan.marks.append(lambda scale: painted.append(list(page.marks(scale))) or ())
    person.space.plan.viewport().repaint()
    person.press("Return")
    assert person.verdict() == "CUMPLE"
    assert painted[0]
    assert not painted[-1]
