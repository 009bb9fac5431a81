from PySide6.QtWidgets import QApplication

from bahareque.ui.focus_ring import FocusRing
from bahareque.ui.forms.form import Form


def ringed(person):
    return [ring.parentWidget() for ring in person.window.findChildren(FocusRing) if ring.isVisible()]


def test_tab_reaches_every_field_with_a_ring_and_comes_back(builder):
    reached = []
    while not reached or not builder.space.plan.hasFocus():
        builder.press("Tab")
        reached.append(QApplication.focusWidget())
        assert ringed(builder) == reached[-1:]
        assert len(reached) < 30
    assert set(builder.space.sidebar.site.fields.values()) <= set(reached)
    assert not any(isinstance(widget, Form) for widget in reached)


def test_f6_rings_the_findings_and_down_chooses_the_first(builder):
    findings = builder.space.sidebar.findings
    builder.press("F6")
    assert ringed(builder) == [findings]
    builder.press("Down")
    assert findings.current is findings.findings[0]
    builder.click((3, 2))
    assert not ringed(builder)


def test_f6_enters_a_sheet_and_the_arrows_move_it(builder):
    builder.press("F6", "Ctrl+PgDown", "F6", "F6")
    page = builder.space.views.currentWidget()
    assert page.titles.hasFocus()
    builder.press("Tab")
    before = page.view.camera.pixel((0, 0))
    builder.press("Right")
    assert page.view.camera.pixel((0, 0)).x() < before.x()
