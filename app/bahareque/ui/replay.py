"""Replaying a drawing's primitives with a QPainter."""

from collections.abc import Callable, Iterable
from functools import lru_cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QPainter, QPen, QPolygonF, QStaticText

from bahareque.drawing.primitives import Disc, Label, Patch, Simple, Stroke
from bahareque.drawing.styles import STYLES, Style
from bahareque.model.vectors import Point
from bahareque.ui import theme
from bahareque.ui.camera import Camera

_LEFT_OF_ANCHOR = {"left": 0.0, "centre": 0.5, "right": 1.0}
_NO_BRUSH = QBrush()


def replay(painter: QPainter, shapes: Iterable[Simple], scale: float, camera: Camera) -> None:
    """`scale` is the drawing's: text and line widths grow with the zoom as they would on paper."""
    mm = round(scale * camera.zoom, 2)
    pixel, layer, shade = camera.pixel, "", theme.active()
    pen, fill, hatch = QPen(), _NO_BRUSH, _NO_BRUSH
    paper, polygon = theme.colour("paper"), _polygons(camera.centre, camera.zoom, camera.width, camera.height)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    for shape in shapes:
        if shape.layer != layer:
            layer = shape.layer
            pen, fill, hatch = _inks(STYLES[layer], mm, shade)
            painter.setPen(pen)
            painter.setBrush(fill)
        if isinstance(shape, Stroke):
            painter.drawPolyline(polygon((*shape.points, shape.points[0]) if shape.closed else shape.points))
        elif isinstance(shape, Patch):
            points = polygon(shape.points)
            painter.drawPolygon(points)
            if hatch is not _NO_BRUSH:
                painter.setBrush(hatch)
                painter.drawPolygon(points)
                painter.setBrush(fill)
        elif isinstance(shape, Disc):
            painter.drawEllipse(pixel(shape.centre), shape.radius * camera.zoom, shape.radius * camera.zoom)
        else:
            _write(painter, shape, pixel(shape.at), mm, paper)


@lru_cache(maxsize=2)
def _polygons(
    centre: Point, zoom: float, width: float, height: float
) -> Callable[[tuple[Point, ...]], QPolygonF]:
    """From metres to pixels in one view. Making Qt's points takes longer than drawing them, so they are kept."""
    pixel = Camera(centre, zoom, width, height).pixel
    return lru_cache(maxsize=4096)(lambda points: QPolygonF([pixel(point) for point in points]))


@lru_cache(maxsize=512)
def _inks(style: Style, mm: float, _theme: str) -> tuple[QPen, QBrush, QBrush]:
    pen = QPen(Qt.PenStyle.NoPen)
    ink = theme.colour(style.ink) if style.ink else QColor()
    if style.ink:
        # Qt draws a line of one pixel many times faster than a slightly wider one.
        width = style.width_mm * mm
        pen = QPen(ink, width if width > 1.5 else 1.0)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        if style.dash_mm:
            pen.setCapStyle(Qt.PenCapStyle.FlatCap)
            pen.setDashPattern([max(dash * mm / pen.widthF(), 1.0) for dash in style.dash_mm])
    fill = QBrush(theme.colour(style.fill)) if style.fill else _NO_BRUSH
    return pen, fill, QBrush(ink, Qt.BrushStyle.BDiagPattern) if style.hatch else _NO_BRUSH


@lru_cache(maxsize=2048)
def _lettered(text: str, pixels: int, bold: bool, align: str) -> tuple[QFont, QStaticText, QPointF, QRectF]:
    font = theme.font(pixels, bold)
    font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
    lettered = QStaticText(text)
    lettered.setTextFormat(Qt.TextFormat.PlainText)
    lettered.prepare(font=font)
    size = lettered.size()
    left = -size.width() * _LEFT_OF_ANCHOR[align]
    return (
        font,
        lettered,
        QPointF(left, -size.height() / 2),
        QRectF(left, -0.4 * pixels, size.width(), 0.8 * pixels),
    )


def _write(painter: QPainter, label: Label, at: QPointF, mm: float, paper: QColor) -> None:
    font, text, corner, backing = _lettered(label.text, round(label.size_mm * mm), label.bold, label.align)
    painter.setFont(font)
    painter.translate(at)
    if label.degrees:
        painter.rotate(-label.degrees)
    painter.fillRect(backing, paper)  # so that no line runs through the figures
    painter.drawStaticText(corner, text)
    painter.resetTransform()
