"""The window's contents: the views and their drawer on the left, the findings and the forms on the right."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QSplitter, QTabWidget, QVBoxLayout, QWidget

from bahareque.checks.wording import SIGNATURE
from bahareque.language import _
from bahareque.model.house import House
from bahareque.ui.document import Document
from bahareque.ui.editor.overlays import Overlays
from bahareque.ui.editor.tool import Habits
from bahareque.ui.editor.view import PlanView
from bahareque.ui.forms.building import BuildingForm, ProjectForm
from bahareque.ui.forms.method import MethodForm
from bahareque.ui.forms.selection import SelectionForm
from bahareque.ui.forms.site import SiteForm
from bahareque.ui.notice import Notice
from bahareque.ui.panel.checklist import Checklist
from bahareque.ui.panel.comparison import CodeComparison
from bahareque.ui.panel.findings import Findings
from bahareque.ui.panel.remedies import Remedies
from bahareque.ui.panel.verdict import Provisions, Verdict
from bahareque.ui.panel.working import Working
from bahareque.ui.views.tabs import Views
from bahareque.ui.wall_table import WallTable
from bahareque.ui.widgets import button, label


class Workspace(QSplitter):
    def __init__(
        self,
        document: Document,
        habits: Habits,
        zooms: list[QAction],
        open_example: Callable[[House], object],
    ) -> None:
        super().__init__()
        self.document = document
        self.plan = PlanView(document, habits)
        self.overlays = Overlays(self.plan, zooms, open_example)
        self.views = Views(document, self.overlays, zooms)
        self.working, self.table = Working(), WallTable(document)
        self.comparison = CodeComparison(document)
        self.checklist = Checklist(document)
        self.remedies = Remedies(document)
        self.plan.marks.append(self.remedies.marks)
        self.mend = button(_("How to mend it"), lambda: self.reveal(self.remedies))
        self.drawer = self._drawer()
        self.verdict, self.provisions, self.findings = (
            Verdict(document),
            Provisions(document),
            Findings(document),
        )
        self.site, self.building = SiteForm(document), BuildingForm(document)
        self.project, self.selection = ProjectForm(document), SelectionForm(document)
        self.method, self.signature = (
            MethodForm(document),
            label(str(SIGNATURE), bold=True, wrap=True, shade="warn"),
        )
        self.signature.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._last_form = 0
        self.forms = QTabWidget(documentMode=True)
        for form, title in (
            (self.site, _("Site")),
            (self.building, _("House")),
            (self.project, _("Project")),
            (self.method, _("Method")),
            (self.selection, _("Selection")),
        ):
            self.forms.addTab(form, title)

        left = _stacked(self.views, self.drawer, (390, 240))
        results = QWidget()
        column = QVBoxLayout(results)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        for widget in (self.verdict, self.signature, self.provisions, self.mend, self.findings):
            column.addWidget(widget)
        self.addWidget(left)
        self.addWidget(_stacked(results, self.forms, (390, 250)))
        self.setChildrenCollapsible(False)
        self.setStretchFactor(0, 1)
        self.setSizes([900, self.fontMetrics().horizontalAdvance("0") * 52])
        self.drawer.hide()
        self._put_away = False
        self.views.currentChanged.connect(self._make_room)

        self.notice = Notice(self.views)
        document.refused.connect(self.notice.refuse)
        document.told.connect(self.notice.tell)
        document.shown_changed.connect(self.notice.hide)
        document.selection_changed.connect(self._show_selection)
        document.replaced.connect(self._start_over)
        self.plan.joint_wanted.connect(self.show_joint)
        self.findings.chosen.connect(self._show_working)
        self.findings.renewed.connect(self._follow_finding)
        document.changed.connect(self._offer_remedies)
        self._offer_remedies()
        self._follow_finding()

    def _drawer(self) -> QTabWidget:
        drawer = QTabWidget(documentMode=True)
        drawer.addTab(self.working, _("Working"))
        drawer.addTab(self.remedies, _("Remedies"))
        drawer.addTab(self.table, _("Table of walls"))
        drawer.addTab(self.comparison, _("Compare codes"))
        drawer.addTab(self.checklist, _("On site"))
        self.add_row, self.close_drawer = (
            button(_("Add a wall"), self.table.add_row),
            button(_("Close"), self._close),
        )
        corner = QWidget()
        row = QHBoxLayout(corner)
        row.setContentsMargins(0, 0, 4, 0)
        row.addWidget(self.add_row)
        row.addWidget(self.close_drawer)
        drawer.setCornerWidget(corner)
        self.add_row.hide()
        drawer.currentChanged.connect(lambda: self.add_row.setVisible(drawer.currentWidget() is self.table))
        return drawer

    def toggle(self, page: QWidget) -> None:
        """Open or close one page of the drawer."""
        if page.isVisible():
            self._close()
        else:
            self.reveal(page)

    def reveal(self, page: QWidget) -> None:
        self.views.setCurrentIndex(0)
        self.drawer.setCurrentWidget(page)
        self.drawer.show()
        page.setFocus()

    def _offer_remedies(self) -> None:
        assessment = self.document.assessment
        self.signature.setVisible(self.document.house.method == "detailed")
        self.mend.setVisible(assessment is not None and assessment.verdict in ("fail", "out-of-scope"))

    def next_pane(self) -> None:
        """For the keyboard: the drawing, the drawer if it is open, the findings, the forms."""
        every: list[QWidget] = [self.views, self.drawer, self.findings, self.forms]
        panes = [pane for pane in every if pane.isVisible()]
        focused = self.focusWidget() or self
        now = next((index for index, pane in enumerate(panes) if pane.isAncestorOf(focused)), -1)
        pane = panes[(now + 1) % len(panes)]
        if pane is self.views:
            pane = self.plan if self.plan.isVisible() else self.views.currentWidget()
        pane.setFocus(Qt.FocusReason.TabFocusReason)

    def _make_room(self, view: int) -> None:
        """The drawer is about the plan. The other views need its height, and it returns with the plan."""
        self.notice.hide()
        if view:
            if self.drawer.isAncestorOf(self.focusWidget() or self):
                self.views.currentWidget().setFocus()
            self._put_away |= not self.drawer.isHidden()
            self.drawer.hide()
        elif self._put_away:
            self._put_away = False
            self.drawer.show()

    def show_joint(self) -> None:
        self.views.show_joint_at(self.plan.pointer.point, 2 * self.plan.tool.reach)

    def _close(self) -> None:
        self.drawer.hide()
        self.findings.forget()
        self.plan.setFocus()

    def _start_over(self) -> None:
        self.views.setCurrentIndex(0)
        self.drawer.hide()
        self.forms.setCurrentWidget(self.site)

    def _show_selection(self) -> None:
        """The selection's form comes forward, and afterwards gives way to the one that was there."""
        if self.forms.currentWidget() is not self.selection:
            self._last_form = self.forms.currentIndex()
        last = self.forms.count() - 1
        self.forms.setCurrentIndex(last if self.document.selection else self._last_form)

    def _show_working(self) -> None:
        self.views.setCurrentIndex(0)
        self.drawer.setCurrentWidget(self.working)
        self.drawer.show()

    def _follow_finding(self) -> None:
        finding = self.findings.current
        self.working.display(finding)
        here = finding is not None and finding.storey in (None, self.document.level + 1)
        self.plan.places = finding.places if finding and here else ()
        self.plan.viewport().update()


def _stacked(top: QWidget, bottom: QWidget, heights: tuple[int, int]) -> QSplitter:
    splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
    splitter.addWidget(top)
    splitter.addWidget(bottom)
    splitter.setSizes(list(heights))
    return splitter
