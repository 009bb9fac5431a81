"""One DXF entity as strokes, in the coordinates of the block that holds it."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from ezdxf import path
from ezdxf.lldxf.const import DXFError
from ezdxf.math import Vec3, bulge_to_arc

from bahareque.importing.names import readable
from bahareque.importing.strokes import Shape

_CHORDS = 16
_NOTHING_TO_SEE = {"POINT", "ATTDEF", "VIEWPORT", "XLINE", "RAY", "WIPEOUT"}
_OUTLINED: dict[str, Shape] = {"ELLIPSE": "curve", "SPLINE": "curve", "SOLID": "fill", "TRACE": "fill"}


class Trace(NamedTuple):
    shape: Shape
    vertices: list[Vec3]
    width: float = 0.0
    text: str = ""


def traces_of(entity: Any) -> list[Trace] | None:
    """None for an entity that is damaged or of a type that is not read."""
    try:
        return list(_traces(entity))
    except (ArithmeticError, ValueError, TypeError, LookupError, AttributeError, RuntimeError, DXFError):
        return None


def _traces(entity: Any) -> Iterator[Trace]:
    kind, dxf = entity.dxftype(), entity.dxf
    if kind == "LINE":
        yield Trace("line", [dxf.start, dxf.end])
    elif kind == "LWPOLYLINE":
        corners = [(x, y, min(a, b) or dxf.const_width, bulge) for x, y, a, b, bulge in entity.get_points()]
        yield from _polyline(entity, corners, entity.closed)
    elif kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline):
        corners = [
            (
                *vertex.dxf.location.vec2,
                min(
                    vertex.dxf.get("start_width", dxf.default_start_width),
                    vertex.dxf.get("end_width", dxf.default_end_width),
                ),
                vertex.dxf.bulge,
            )
            for vertex in entity.vertices
        ]
        yield from _polyline(entity, corners, entity.is_closed)
    elif kind in ("ARC", "CIRCLE"):
        angles = entity.angles(_CHORDS + 1) if kind == "ARC" else range(0, 361, 15)
        yield Trace("curve", list(entity.vertices(angles)))
    elif kind in _OUTLINED:
        yield Trace(_OUTLINED[kind], _flat(path.make_path(entity)))
    elif kind == "HATCH":
        yield from (Trace("fill", _flat(loop)) for loop in path.from_hatch(entity))
    elif kind == "MLINE":
        for part in entity.virtual_entities():
            if part.dxftype() != "HATCH":
                yield from _traces(part)
    elif kind == "LEADER":
        yield Trace("note", Vec3.list(entity.vertices))
    elif kind == "TEXT":
        ends = [dxf.insert, dxf.insert + Vec3.from_deg_angle(dxf.rotation, dxf.height)]
        yield Trace("note", list(entity.ocs().points_to_wcs(ends)), text=readable(entity.plain_text()))
    elif kind == "MTEXT":
        yield from _paragraph(entity)
    elif kind not in _NOTHING_TO_SEE:
        raise TypeError(kind)


def _polyline(entity: Any, corners: list[Any], closed: bool) -> Iterator[Trace]:
    following = corners[1:] + corners[:1] if closed else corners[1:]
    ocs = entity.ocs()
    for (x, y, width, bulge), (far_x, far_y, *_rest) in zip(corners, following, strict=False):
        start, end = Vec3(x, y), Vec3(far_x, far_y)
        if start.isclose(end, rel_tol=0):
            continue
        if abs(bulge) < 1e-3:
            yield Trace("line", list(ocs.points_to_wcs([start, end])), abs(float(width)))
            continue
        centre, first, last, radius = bulge_to_arc(start, end, bulge)
        step = (last - first) % math.tau / _CHORDS
        arc = (Vec3(centre) + Vec3.from_angle(first + step * n, radius) for n in range(_CHORDS + 1))
        yield Trace("curve", list(ocs.points_to_wcs(arc)))


def _flat(outline: path.Path) -> list[Vec3]:
    corners = outline.control_vertices()
    size = sum(corner.distance(corners[0]) for corner in corners)
    if not 0 < size < math.inf:
        raise ValueError(size)
    return list(outline.flattening(size, segments=6))


def _paragraph(entity: Any) -> Iterator[Trace]:
    """Row by row, placed by an average letter's width."""
    rows = [readable(row) for row in entity.plain_text(split=True)[:20]]
    along = Vec3.from_deg_angle(entity.get_rotation(), entity.dxf.char_height)
    down, across = divmod(entity.dxf.attachment_point - 1, 3)
    for index, row in enumerate(rows):
        drop = 1 + 1.6 * index - down / 2 * (1.6 * len(rows) - 0.6)
        foot = entity.dxf.insert - along.orthogonal() * drop - along * (0.38 * across * len(row))
        if row.strip():
            yield Trace("note", [foot, foot + along], text=row)
