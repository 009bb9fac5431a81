"""Areas of the plan, as shapely geometry."""

from collections.abc import Iterator

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from bahareque.model.house import Outline
from bahareque.model.vectors import TOLERANCE, Box, Point

Area = BaseGeometry
NOTHING: Area = Polygon()


def polygons(area: Area) -> Iterator[Polygon]:
    if isinstance(area, Polygon):
        if not area.is_empty:
            yield area
    else:
        for part in getattr(area, "geoms", ()):
            yield from polygons(part)


def rings(area: Area) -> list[Outline]:
    """The corners of each boundary, holes too, without repeating the first."""
    return [
        tuple((x, y) for x, y in shapely.get_coordinates(ring).tolist()[:-1])
        for polygon in polygons(area)
        for ring in shapely.get_rings(polygon)
    ]


def from_outline(outline: Outline) -> Area:
    area: Area = Polygon(outline)
    return area if area.is_valid else shapely.make_valid(area, method="structure", keep_collapsed=False)


def filled(area: Area) -> Area:
    """Without courtyards, and without corners that are not corners."""
    parts = [Polygon(polygon.exterior) for polygon in polygons(area)]
    if not parts:
        return NOTHING
    return (parts[0] if len(parts) == 1 else shapely.union_all(parts)).simplify(TOLERANCE / 10)


def grown(area: Area, distance: float) -> Area:
    return area.buffer(distance, join_style="mitre") if distance else area


def without_slivers(area: Area, width: float) -> Area:
    half = width / 2 - TOLERANCE
    return area.buffer(-half, join_style="mitre", mitre_limit=1e3).buffer(
        half, join_style="mitre", mitre_limit=1e3
    )


def bounds(area: Area) -> Box:
    x0, y0, x1, y1 = area.bounds
    return x0, y0, x1, y1


def point_in(area: Area) -> Point:
    point = area.representative_point()
    return point.x, point.y
