"""The strip that says that a review is on, and where its notes go."""

from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QPalette
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolBar, QWidget

from bahareque.language import _
from bahareque.ui.widgets import button, label, paint

if TYPE_CHECKING:
    from bahareque.ui.review.review import Review


class Banner(QToolBar):
    def __init__(self, review: "Review") -> None:
        super().__init__(movable=False)
        self._review = review
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.PreventContextMenu)
        self.place = label()
        self.place.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        strip = QWidget(autoFillBackground=True)
        paint(strip, QPalette.ColorRole.Window, "accent-soft")
        strip.setBackgroundRole(QPalette.ColorRole.Window)
        row = QHBoxLayout(strip)
        row.setContentsMargins(8, 2, 4, 2)
        row.addWidget(label(_("Review in progress: read-only."), bold=True))
        row.addWidget(self.place, 1)
        row.addWidget(button(_("Show the notes"), lambda: review.window.workspace.reveal(review.page)))
        row.addWidget(button(_("Review record in PDF…"), review.print))
        row.addWidget(button(_("End the review"), review.toggle))
        self.addWidget(strip)
        review.changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        path = self._review.path
        self.place.setText(
            _("Notes are saved in {file}", file=path.name)
            if path
            else _("▲ The notes have no file yet: use “Save review notes as”.")
        )
