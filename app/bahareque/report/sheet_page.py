"""One page of drawings over its title block."""

from collections.abc import Callable

from reportlab.lib.units import mm
from reportlab.platypus import Flowable

from bahareque.model.vectors import Point
from bahareque.report.replay import replay
from bahareque.report.sheet import GAP_MM, TITLE_MM, TITLE_SIZE_MM, Fitted, Page, key_height
from bahareque.report.subject import Subject
from bahareque.report.title_block import BLOCK_MM, title_block
from bahareque.report.typography import BOLD, clipped, colour


class SheetPage(Flowable):
    def __init__(
        self, page: Page, number: tuple[int, int], subject: Subject, room: Point, step: Callable[[], None]
    ) -> None:
        """`number` is which of how many; `room` is for the drawings, in mm; `step` follows each one."""
        super().__init__()
        self._page, self._number, self._subject, self._room, self._step = page, number, subject, room, step
        self.width, self.height = room[0] * mm, (room[1] + BLOCK_MM) * mm

    def draw(self) -> None:
        page, (width, height) = self._page, self._room
        title_block(self.canv, self._subject, page, self._number, width)
        spare = min(max(height - page.height(width), 0.0) / (len(page.rows) + 1), 25.0)
        top = BLOCK_MM + height
        for row in page.rows:
            top -= spare
            widths = [min(sheet.width, width) for sheet in row]
            gap = (width - sum(widths) - GAP_MM * (len(row) - 1)) / len(row)
            left = 0.0
            for sheet, taken in zip(row, widths, strict=True):
                self._sheet(sheet, left, top, taken + gap)
                left += taken + gap + GAP_MM
            top -= max(sheet.height for sheet in row) + GAP_MM
        top = BLOCK_MM
        for key in reversed(page.keys(width)):
            top += key_height(key)
            replay(self.canv, key, (0.0, 1.0 - top))

    def _sheet(self, sheet: Fitted, left: float, top: float, width: float) -> None:
        canvas, size = self.canv, TITLE_SIZE_MM * mm
        scale = f" · 1:{sheet.ratio}"
        canvas.saveState()
        canvas.setFont(BOLD, size)
        canvas.setFillColor(colour("ink"))
        title = clipped(sheet.sheet.title, BOLD, size, (width + 1) * mm - canvas.stringWidth(scale))
        canvas.drawString(left * mm, top * mm - size, title + scale)
        canvas.setStrokeColor(colour("faint"))
        canvas.setLineWidth(0.5)
        canvas.line(left * mm, (top - 4.4) * mm, (left + width) * mm, (top - 4.4) * mm)
        canvas.translate((left + (width - sheet.size[0]) / 2) * mm, (top - TITLE_MM - sheet.size[1]) * mm)
        replay(canvas, sheet.drawing, sheet.box[:2])
        canvas.restoreState()
        self._step()
        canvas.bookmarkPage(sheet.sheet.id)
        canvas.addOutlineEntry(title, sheet.sheet.id)
