"""The findings, worst first. Those that pass take one line."""

from functools import lru_cache

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt, Signal
from PySide6.QtGui import QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QListWidget, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from bahareque.checks import Finding
from bahareque.checks.wording import SIGNS, STATUSES, heading_of
from bahareque.language import _
from bahareque.model.house import Part
from bahareque.ui import theme
from bahareque.ui.document import Document

_WRAPPED = Qt.TextFlag.TextWordWrap.value
_INDENT, _PADDING = 24, 3


class _Rows(QStyledItemDelegate):
    def __init__(self, findings: "Findings") -> None:
        super().__init__(findings)
        self._list = findings
        self._bold = QFont(findings.font())
        self._bold.setBold(True)
        self._metrics = QFontMetrics(findings.font()), QFontMetrics(self._bold)
        self._line = self._metrics[0].height()
        self._height_of = lru_cache(maxsize=256)(self._measure)

    def _heights(self, row: int) -> tuple[int, int]:
        heading, message = self._list.texts[row]
        if not message:
            return self._line, 0
        width = self._list.viewport().width() - _INDENT - _PADDING
        return self._height_of(heading, True, width), self._height_of(message, False, width)

    def _measure(self, text: str, bold: bool, width: int) -> int:
        return self._metrics[bold].boundingRect(QRect(0, 0, width, 1000), _WRAPPED, text).height()

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        return QSize(1, sum(self._heights(index.row())) + 2 * _PADDING)

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        row = index.row()
        status, (heading, message) = self._list.findings[row].status, self._list.texts[row]
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, theme.colour("accent-soft"))
        area = option.rect.adjusted(_INDENT, _PADDING, -_PADDING, 0)
        painter.setFont(self._bold if message else self._list.font())
        painter.setPen(theme.colour(status))
        painter.drawText(area.adjusted(6 - _INDENT, 0, 0, 0), 0, SIGNS[status])
        if message:
            painter.drawText(area, _WRAPPED, heading)
            area.setTop(area.top() + self._heights(row)[0])
            painter.setFont(self._list.font())
        painter.setPen(theme.colour("ink"))
        painter.drawText(area, _WRAPPED if message else 0, message or heading)


class Findings(QListWidget):
    chosen = Signal()
    """The user picked a finding."""
    renewed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.document = document
        self.findings: list[Finding] = []
        self.texts: list[tuple[str, str]] = []
        self._key: tuple[object, ...] | None = None
        self.setItemDelegate(_Rows(self))
        self.setAccessibleName(_("Findings"))
        self.setResizeMode(self.ResizeMode.Adjust)
        self.setVerticalScrollMode(self.ScrollMode.ScrollPerPixel)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.itemSelectionChanged.connect(self._choose)
        self.itemClicked.connect(self._choose)
        document.shown_changed.connect(self._refresh)
        document.replaced.connect(self.forget)
        self._refresh()

    @property
    def current(self) -> Finding | None:
        """The chosen finding as it stands after the latest edit."""
        return next((finding for finding in self.findings if _key_of(finding) == self._key), None)

    def forget(self) -> None:
        self._key = None
        self._mark()

    def _choose(self) -> None:
        if not (rows := self.selectedIndexes()):
            return
        finding = self.findings[rows[0].row()]
        self._key = _key_of(finding)
        if finding.storey:
            self.document.go_to(finding.storey - 1)
        self.document.select(map(Part, finding.elements))
        self.chosen.emit()
        self.renewed.emit()

    def _refresh(self) -> None:
        assessment = self.document.assessment
        self.findings = _without_repeats(assessment.worst_first()) if assessment else []
        texts = [_texts_of(finding) for finding in self.findings]
        if texts != self.texts:
            before, self.texts = self.texts, texts + self.texts[len(texts) :]
            self.blockSignals(True)
            while self.count() > len(texts):
                self.takeItem(self.count() - 1)
            self.addItems([""] * (len(texts) - self.count()))
            for row, text in enumerate(texts):
                if row >= len(before) or text != before[row]:
                    self.item(row).setText(" ".join(text))
            self.blockSignals(False)
            self.texts = texts
            self.scheduleDelayedItemsLayout()
        if self._key:
            self._mark()

    def _mark(self) -> None:
        current = self.current
        self.blockSignals(True)
        self.setCurrentRow(self.findings.index(current) if current else -1)
        self.blockSignals(False)
        self.renewed.emit()


def _without_repeats(findings: list[Finding]) -> list[Finding]:
    """One missing input holds up many checks; it is asked for once."""
    firsts: dict[object, Finding] = {}
    for index, finding in enumerate(findings):
        waiting = finding.status == "incomplete" and not finding.places and finding.id != "outline"
        firsts.setdefault(finding.message.key if waiting else index, finding)
    return list(firsts.values())


def _key_of(finding: Finding) -> tuple[object, ...]:
    return finding.id, finding.storey, finding.direction, None if finding.direction else finding.message.key


def _texts_of(finding: Finding) -> tuple[str, str]:
    if finding.status == "pass":
        return heading_of(finding), ""
    return f"{STATUSES[finding.status]}: {heading_of(finding)}", str(finding.message)
