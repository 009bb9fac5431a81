"""A drawing on the page at a standard scale, with its title, scale bar and legend."""

from collections.abc import Callable, Mapping, Sequence

from reportlab.lib.units import mm
from reportlab.platypus import Flowable

from bahareque.drawing.primitives import Drawing
from bahareque.drawing.sheet_key import sheet_key
from bahareque.language import Message
from bahareque.report.replay import replay
from bahareque.report.typography import BODY, BOLD, clipped, colour

RATIOS = (2, 5, 10, 20, 25, 50, 75, 100, 125, 150, 200, 250, 500, 750, 1000, 2000, 2500, 5000, 10000)
_TITLE = 7 * mm
_GAP = 2 * mm
_AROUND_MM = 52
"""The height kept for a section's heading, the sheet's title and its key."""


def fitted(
    draw: Callable[[float], Sequence[Drawing]], width: float, height: float, closest: int = 50
) -> Sequence[Drawing]:
    """What `draw` makes at the largest standard scale, from 1:`closest`, at which each fits a page."""
    drawings: Sequence[Drawing] = ()
    hopeless = 0.0
    for ratio in RATIOS:
        if ratio >= max(closest, min(hopeless, RATIOS[-1])):
            drawings = draw(ratio / 1000)
            excess = max(
                max(across / (width / mm), up / (height / mm - _AROUND_MM))
                for across, up in map(_size_mm, drawings)
            )
            if excess <= 1:
                break
            # Lettering takes the same room at any scale, but not half the page: skip what cannot fit.
            hopeless = ratio * (excess - 0.5)
    return drawings


def _size_mm(drawing: Drawing) -> tuple[float, float]:
    x0, y0, x1, y1 = drawing.box()
    return (x1 - x0) / drawing.scale, (y1 - y0) / drawing.scale


class Sheet(Flowable):
    def __init__(self, title: str, drawing: Drawing, legend: Mapping[str, Message], width: float) -> None:
        super().__init__()
        self._title, self._drawing = title, drawing
        self._key = sheet_key(drawing, legend, width / mm)
        self._key_height = -self._key.box()[1] * mm
        self.width = width
        self.height = _TITLE + _size_mm(drawing)[1] * mm + _GAP + self._key_height
        self.spaceBefore, self.spaceAfter = 4, 10

    def draw(self) -> None:
        canvas, drawing = self.canv, self._drawing
        canvas.setFont(BOLD, BODY)
        canvas.setFillColor(colour("ink"))
        canvas.drawString(0, self.height - BODY, clipped(self._title, BOLD, BODY, self.width))
        canvas.translate(0, self._key_height)
        replay(canvas, self._key, (0.0, 0.0))
        canvas.translate((self.width - _size_mm(drawing)[0] * mm) / 2, _GAP)
        replay(canvas, drawing, drawing.box()[:2])
