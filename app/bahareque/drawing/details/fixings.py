"""Bars, bolts with their nuts and washers, and straps."""

import math
from collections.abc import Iterator, Sequence

import shapely

from bahareque.drawing.details.view import Shape
from bahareque.drawing.primitives import Disc, Patch, band
from bahareque.model.vectors import Point, advance, heading

_WASHER = 0.003


def bar(points: Sequence[Point], diameter_mm: float) -> Iterator[Shape]:
    """Also a steel plate or a strap seen on edge."""
    outline = shapely.LineString(points).buffer(diameter_mm / 2000, cap_style="flat", quad_segs=3)
    yield Patch(tuple((x, y) for x, y in outline.exterior.coords[:-1]), "fixings")


def nut(seat: Point, outward: Point, diameter_mm: float) -> Iterator[Shape]:
    """The washer on its seat, the nut, and the end of the thread."""
    size = diameter_mm / 1000
    washer, top = advance(seat, outward, _WASHER), advance(seat, outward, _WASHER + size)
    yield from bar((seat, advance(top, outward, 0.7 * size)), diameter_mm)
    yield Patch(band(seat, washer, -1.7 * size, 1.7 * size), "nuts")
    yield Patch(band(washer, top, -0.9 * size, 0.9 * size), "nuts")


def bolt(start: Point, end: Point, diameter_mm: float) -> Iterator[Shape]:
    """Between the two faces that it clamps."""
    yield from bar((start, end), diameter_mm)
    yield from nut(start, heading(end, start), diameter_mm)
    yield from nut(end, heading(start, end), diameter_mm)


def bolt_end(centre: Point, diameter_mm: float) -> Iterator[Shape]:
    yield Disc(centre, diameter_mm / 1000, "nuts")
    yield Disc(centre, diameter_mm / 2000, "fixings")


def arc(centre: Point, radius: float, start_deg: float, end_deg: float) -> list[Point]:
    angles = (math.radians(start_deg + (end_deg - start_deg) * step / 12) for step in range(13))
    return [(centre[0] + radius * math.cos(angle), centre[1] + radius * math.sin(angle)) for angle in angles]


def strap(start: Point, end: Point) -> Iterator[Shape]:
    """A band drawn tight round culms, seen from the side."""
    return bar((start, end), 14)
