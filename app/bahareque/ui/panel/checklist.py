"""What no drawing can show, and what the verdict does not cover."""

from html import escape
from itertools import groupby

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QTextBrowser

from bahareque.ui import theme
from bahareque.ui.document import Document


class Checklist(QTextBrowser):
    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.setFrameShape(QFrame.Shape.NoFrame)
        document.changed.connect(self._refresh)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._refresh()

    def _refresh(self) -> None:
        if not self.isVisible() or self._document.assessment is None:
            return
        from bahareque.checks.requirements import not_checked, site_checklist

        case, soft = self._document.assessment.case, theme.colours()["soft"]
        parts = []
        for group, items in groupby(
            [*site_checklist(case), *not_checked(case)], lambda item: str(item.group)
        ):
            parts.append(f"<h4>{escape(group)}</h4>")
            parts += (
                f"<div>☐ {escape(str(item.message))} "
                f'<span style="color: {soft}">{escape(item.clause)}</span></div>'
                for item in items
            )
        self.setHtml("".join(parts))
