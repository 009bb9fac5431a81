"""Any drawing on a PDF canvas, at its true scale. Text stays text."""

import math
from collections.abc import Sequence

from reportlab.lib.units import mm
from reportlab.pdfgen.canvas import Canvas
from reportlab.pdfgen.pathobject import PDFPathObject

from bahareque.drawing.primitives import Disc, Drawing, Label, Patch, Stroke
from bahareque.drawing.styles import STYLES, Style
from bahareque.model.vectors import Point, box_of, corners_of
from bahareque.report.typography import BOLD, REGULAR, colour, one_line

_HATCH = 1.1 * mm
"""Between hatching lines, along the sheet's edge."""
_BASELINE = 0.36
"""Ems from the middle of a capital letter down to its foot."""


def replay(canvas: Canvas, drawing: Drawing, origin: Point) -> None:
    """The drawing's point `origin` lands on the canvas's origin."""
    points_per_metre = mm / drawing.scale

    # Not the canvas's own transformation: a PDF's numbers are too short for survey coordinates.
    def on_paper(point: Point) -> Point:
        return (point[0] - origin[0]) * points_per_metre, (point[1] - origin[1]) * points_per_metre

    for shape in drawing.simple():
        style = STYLES[shape.layer]
        canvas.saveState()
        if isinstance(shape, Label):
            _letter(canvas, shape, on_paper(shape.at), style)
        elif isinstance(shape, Disc):
            path = canvas.beginPath()
            path.circle(*on_paper(shape.centre), shape.radius * points_per_metre)
            _paint(canvas, path, style, [on_paper(corner) for corner in corners_of(shape.box())])
        elif shape.points:
            points = [on_paper(point) for point in shape.points]
            closed = isinstance(shape, Patch) or shape.closed
            if isinstance(shape, Stroke):
                style = style._replace(fill=None, hatch=False)
            _paint(canvas, _through(canvas, points, closed), style, points)
        canvas.restoreState()


def _through(canvas: Canvas, points: Sequence[Point], closed: bool) -> PDFPathObject:
    path = canvas.beginPath()
    path.moveTo(*points[0])
    for point in points[1:]:
        path.lineTo(*point)
    if closed:
        path.close()
    return path


def _paint(canvas: Canvas, path: PDFPathObject, style: Style, extent: Sequence[Point]) -> None:
    if style.fill:
        canvas.setFillColor(colour(style.fill))
    if style.ink:
        canvas.setStrokeColor(colour(style.ink))
        canvas.setLineWidth(style.width_mm * mm)
        canvas.setDash([length * mm for length in style.dash_mm])
    canvas.drawPath(path, stroke=int(bool(style.ink)), fill=int(bool(style.fill)))
    if style.hatch:
        canvas.clipPath(path, stroke=0)
        canvas.setDash([])
        canvas.setLineWidth(0.15 * mm)
        _hatch(canvas, extent)


def _hatch(canvas: Canvas, extent: Sequence[Point]) -> None:
    """At 45°, on one grid for the whole sheet; the other way for a wall that itself runs at 45°."""
    rising, falling = ([x - slope * y for x, y in extent] for slope in (1, -1))
    slope, feet = (
        (-1, falling) if max(rising) - min(rising) < (max(falling) - min(falling)) / 3 else (1, rising)
    )
    _, low, _, high = box_of(extent)
    lines = range(math.floor(min(feet) / _HATCH), math.ceil(max(feet) / _HATCH) + 1)
    canvas.lines([(n * _HATCH + slope * low, low, n * _HATCH + slope * high, high) for n in lines])


def _letter(canvas: Canvas, label: Label, at: Point, style: Style) -> None:
    size = label.size_mm * mm
    canvas.translate(*at)
    canvas.rotate(label.degrees)
    canvas.setFont(BOLD if label.bold else REGULAR, size)
    text = one_line(label.text)
    width = canvas.stringWidth(text)
    left = -width * {"left": 0.0, "centre": 0.5, "right": 1.0}[label.align]
    # A thin line that could not be avoided is interrupted, as a draughtsman would.
    canvas.setFillColor(colour("paper"))
    canvas.rect(left, -size / 2, width, size, stroke=0, fill=1)
    canvas.setFillColor(colour(style.ink or "ink"))
    canvas.drawString(left, -_BASELINE * size, text)
