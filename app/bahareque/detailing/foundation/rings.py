"""Intermediate beams, until each ring is within the ratio and size (NSR-10 E.2.1.5, Norma Andina 8.1.5)."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise, product
from typing import NamedTuple

import shapely
from shapely import Polygon

from bahareque.detailing.foundation.beams import covered, not_yet_laid, points_of
from bahareque.detailing.foundation.closing import first_hit
from bahareque.detailing.foundation.sizes import Sizes
from bahareque.model.vectors import Point, add, advance, box_of, cross, dot, heading, normal
from bahareque.plan.footprint import find_footprint
from bahareque.plan.segments import ONE_LINE, Segment
from bahareque.plan.shapes import Area, less, polygons, together

NARROW = 0.35
"""A ring narrower than this inside cannot be dug out between its cross beams, and is cast solid."""
_SLACK = 1e-4
_ROUNDS = 30
_REENTRANT = math.sin(math.radians(10))


class Rings(NamedTuple):
    beams: list[Segment]
    solid: Area
    """The inside of the rings that are cast solid."""


def divide_rings(main: Sequence[Segment], sizes: Sizes) -> Rings:
    beams: list[Segment] = []
    concrete = covered(main, sizes.width)
    for _ in range(_ROUNDS):
        laid, solid = [*main, *beams], []
        for ring in sorted(find_footprint(laid).rooms, key=lambda room: room.bounds):
            inside = less(ring, concrete)
            if inside.is_empty:
                continue
            cuts = _notch_cut(ring) or list(_grid_cuts(ring, inside, sizes))
            if inside.buffer(-(NARROW if cuts else ONE_LINE) / 2).is_empty:
                solid.append(inside)
            else:
                beams += [part for cut in cuts for part in not_yet_laid(cut, laid)]
        new = beams[len(laid) - len(main) :]
        if not new:
            break
        concrete = together(concrete, *(band(line, sizes.intermediate) for line in new))
    return Rings(beams, together(*solid))


def band(line: Segment, width: float) -> Area:
    return shapely.LineString(line).buffer(width / 2, cap_style="flat")


def _notch_cut(ring: Polygon) -> list[Segment]:
    """Rings must be roughly rectangular: at a re-entrant corner, the shorter way on to the next beam."""
    cuts: list[Segment] = []
    for outline in shapely.get_rings(shapely.orient_polygons(ring.simplify(ONE_LINE))):
        corners = points_of(outline)[:-1]
        for index, corner in enumerate(corners):
            before, after = corners[index - 1], corners[(index + 1) % len(corners)]
            if cross(heading(before, corner), heading(corner, after)) < -_REENTRANT:
                hits = (first_hit(ring.boundary, corner, heading(other, corner)) for other in (before, after))
                cuts += [(corner, hit) for hit in hits if hit]
    cuts = [cut for cut in cuts if any(not_yet_laid(cut, list(pairwise(points_of(ring.exterior)))))]
    return sorted(cuts, key=lambda cut: (round(math.dist(*cut), 4), cut))[:1]


def _grid_cuts(ring: Polygon, inside: Area, sizes: Sizes) -> Iterator[Segment]:
    along = _lie(ring, inside)
    ways = along, normal(along)
    box = _box(inside, along)
    sides = box[2] - box[0], box[3] - box[1]
    if min(sides) < ONE_LINE:
        return
    for axis, count in enumerate(_cells(sides, sizes)):
        pitch = (sides[axis] + sizes.intermediate) / count
        for step in range(1, count):
            at = advance((0.0, 0.0), ways[axis], box[axis] - sizes.intermediate / 2 + step * pitch)
            ends = (
                add(at, advance((0.0, 0.0), ways[1 - axis], far))
                for far in (box[1 - axis] - 50, box[3 - axis] + 50)
            )
            for part in shapely.get_parts(ring.intersection(shapely.LineString(list(ends)))):
                if part.length > ONE_LINE:
                    points = points_of(part)
                    yield points[0], points[-1]


def _cells(sides: Point, sizes: Sizes) -> tuple[int, int]:
    """The equal division of a rectangle that complies with the least length of beam."""

    def complies(counts: tuple[int, ...]) -> bool:
        short, long = sorted(
            (side + sizes.intermediate) / n - sizes.intermediate
            for side, n in zip(sides, counts, strict=True)
        )
        return long <= min(sizes.longest_side, sizes.most_ratio * short) + _SLACK

    if complies((1, 1)):
        return 1, 1
    cell = min(*sides, sizes.longest_side) / 2
    choices = filter(complies, product(*(range(1, math.ceil(side / cell) + 2) for side in sides)))
    best = min(
        choices, key=lambda n: (round((n[0] - 1) * sides[1] + (n[1] - 1) * sides[0], 4), n), default=(2, 2)
    )
    return best[0], best[1]


def _lie(ring: Polygon, inside: Area) -> Point:
    """The side along which the smallest rectangle round a ring lies; X unless another is clearly smaller."""

    def area(way: Point) -> float:
        x0, y0, x1, y1 = _box(inside, way)
        return (x1 - x0) * (y1 - y0) * (0.99 if way == (1.0, 0.0) else 1.0)

    edges = [ends for ends in pairwise(points_of(ring.exterior)) if math.dist(*ends) > ONE_LINE]
    return min([(1.0, 0.0), *(heading(*ends) for ends in edges)], key=area)


def _box(area: Area, along: Point) -> tuple[float, float, float, float]:
    return box_of((dot(at, along), cross(along, at)) for part in polygons(area) for at in points_of(part))
