"""The rooms as the floor or the roof sees them: bays between bearing walls and beams."""

import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

import shapely

from bahareque.model.house import DIRECTIONS, Direction
from bahareque.model.vectors import TOLERANCE, Box, Point, between, distance_to, dot, heading, tidy
from bahareque.plan.lines import MOST_SKEW, PARALLEL, Stretch, WallLine, runs
from bahareque.plan.piers import LEAST_PIER
from bahareque.plan.rectangles import as_box, cells, rectangle
from bahareque.plan.segments import ONE_LINE, Interval, Segment, alongside, merged, near_pairs
from bahareque.plan.shapes import Area, bounds, filled, grown, less, polygons, rings, together

WIDEST_LINTEL = 3.0
"""One panel. Over a wider opening a wall carries nothing."""
SEAT = 0.03
"""Half the width given to a support, enough to close the gaps that count as joined."""
_STRAIGHT_ON = math.cos(math.radians(MOST_SKEW))
_NARROWEST = 0.05
"""Area over perimeter under which a space is a slot between walls, not a bay."""


class Bay(NamedTuple):
    area: Area
    """Between the supports' seats."""
    spans: dict[Direction, float]
    """The longest member, between centre lines; infinite where one would end on nothing."""


def bearing_walls(lines: Sequence[WallLine]) -> tuple[Segment, ...]:
    if all(0.0 in line.along for line in lines):
        return tuple(wall for line in lines for wall in _bearing(line.stretches))
    wide = _wide_across_kinks(lines)
    kept = (tuple(s for s in line.stretches if s not in wide) for line in lines)
    return tuple(wall for line in kept for wall in _bearing(line))


def lintels(line: Sequence[Stretch], post: float = ONE_LINE) -> list[list[Stretch]]:
    """The openings that one lintel must bridge: those with less than `post` of wall between them."""
    found: list[list[Stretch]] = []
    for hole in (stretch for stretch in line if stretch.opening):
        if found and math.dist(found[-1][-1].end, hole.start) < post - TOLERANCE:
            found[-1].append(hole)
        else:
            found.append([hole])
    return found


def lintel_span(holes: Sequence[Stretch]) -> float:
    return math.dist(holes[0].start, holes[-1].end)


def _wide_across_kinks(lines: Sequence[WallLine]) -> set[Stretch]:
    """An opening that runs on into a wall a few degrees off is one opening, though on two lines."""
    groups = [holes for line in lines for holes in lintels(line.stretches)]
    spans = [(holes[0].start, holes[-1].end) for holes in groups]
    wide: set[Stretch] = set()
    for one, other in near_pairs(spans, spans, ONE_LINE):
        reaches = [math.dist(a, b) for a in spans[one] for b in spans[other]]
        straight = abs(dot(heading(*spans[one]), heading(*spans[other]))) > _STRAIGHT_ON
        if straight and min(reaches) < ONE_LINE - TOLERANCE and max(reaches) > WIDEST_LINTEL + TOLERANCE:
            wide.update(groups[one])
    return wide


@lru_cache(maxsize=512)
def _bearing(line: tuple[Stretch, ...]) -> tuple[Segment, ...]:
    found: list[Segment] = []
    wide = [s for holes in lintels(line) if lintel_span(holes) > WIDEST_LINTEL + TOLERANCE for s in holes]
    for run in runs([s for s in line if s.kind != "partition" and s not in wide]):
        ends = run[0].start, run[-1].end
        straight = all(distance_to(stretch.end, *ends) < 1e-4 for stretch in run)
        found += [ends] if straight else [(stretch.start, stretch.end) for stretch in run]
    return tuple(found)


def stacked(upper: Sequence[Segment], lower: Sequence[Segment]) -> tuple[Segment, ...]:
    """The parts of upper walls that stand on a bearing wall. The rest stand on joists, and carry no roof."""
    seats: list[list[Interval]] = [[] for _ in upper]
    for top, base in near_pairs(upper, lower, 0.1):
        if seat := alongside(upper[top], lower[base], PARALLEL):
            seats[top].append(seat)
    return tuple(
        (between(*wall, near / math.dist(*wall)), between(*wall, far / math.dist(*wall)))
        for wall, held in zip(upper, seats, strict=True)
        for near, far in merged(held)
    )


def held_area(footprint: Area, beams: Sequence[Segment]) -> Area:
    """The footprint, and what beams enclose with it."""
    if not beams:
        return footprint
    return grown(filled(together(grown(footprint, SEAT), _seats(beams))), -SEAT - TOLERANCE / 10)


def find_bays(held: Area, supports: Sequence[Segment]) -> tuple[Bay, ...]:
    if (box := as_box(held)) and (rooms := cells(box, supports)):
        return _square_bays(rooms)
    free = less(held, _seats(supports)) if supports else held
    pieces = [piece.simplify(TOLERANCE) for piece in polygons(free) if piece.area > _NARROWEST * piece.length]
    rim = held.boundary
    bays = []
    for piece, on_rim in zip(
        pieces, shapely.dwithin(pieces, rim, 1e-4).tolist() if pieces else (), strict=True
    ):
        loose = (
            [side for side in _sides(piece) if shapely.dwithin(rim, shapely.Point(between(*side)), 1e-4)]
            if on_rim
            else []
        )
        bays.append(Bay(piece, {way: _span(piece, loose, axis) for axis, way in enumerate(DIRECTIONS)}))
    return tuple(sorted(bays, key=lambda bay: bounds(bay.area)))


def _square_bays(rooms: list[Box]) -> tuple[Bay, ...]:
    """Of rectangles with a support all round."""
    clear = ((*tidy((x0 + SEAT, y0 + SEAT)), *tidy((x1 - SEAT, y1 - SEAT))) for x0, y0, x1, y1 in rooms)
    return tuple(bay for box in sorted(clear) if (bay := _square_bay(box)))


@lru_cache(maxsize=1024)
def _square_bay(box: Box) -> Bay | None:
    width, depth = box[2] - box[0], box[3] - box[1]
    if min(width, depth) <= 0 or width * depth <= _NARROWEST * 2 * (width + depth):
        return None
    return Bay(rectangle(box), {"x": width + 2 * SEAT, "y": depth + 2 * SEAT})


def chords(area: Area, axis: int, across: float) -> list[Interval]:
    """Where a line along `axis`, at a coordinate across it, is inside an area."""
    return _chords(list(_sides(area)), axis, across)


def overhang(deck: Area, held: Area) -> tuple[float, list[Point]]:
    """How far a deck reaches past what holds it, and where. At a corner, the larger of the two eaves."""
    edge = shapely.get_coordinates(deck.segmentize(max(0.25, deck.length / 400)))
    ways = shapely.get_coordinates(shapely.shortest_line(shapely.points(edge), held)).tolist()
    corners = [corner for ring in rings(held) for corner in ring]
    reaches = [
        (
            max(abs(x - u), abs(y - v))
            if any(math.dist(c, (u, v)) < TOLERANCE for c in corners)
            else math.hypot(x - u, y - v),
            (x, y),
        )
        for (x, y), (u, v) in zip(ways[::2], ways[1::2], strict=True)
    ]
    most = max(reach for reach, _ in reaches)
    furthest = [point for reach, point in reaches if reach > most - 1e-4]
    return most, [furthest[len(furthest) // 2]]


def _seats(supports: Sequence[Segment]) -> Area:
    return shapely.buffer(shapely.MultiLineString(list(supports)), SEAT, cap_style="square")


def _sides(area: Area) -> Iterator[Segment]:
    return (side for ring in rings(area) for side in pairwise((*ring, ring[0])))


def _chords(sides: list[Segment], axis: int, across: float) -> list[Interval]:
    other = 1 - axis
    cuts = sorted(
        between(a, b, (across - a[other]) / (b[other] - a[other]))[axis]
        for a, b in sides
        if (a[other] <= across) != (b[other] <= across)
    )
    return list(zip(cuts[::2], cuts[1::2], strict=True))


def _span(area: Area, loose: list[Segment], axis: int) -> float:
    other = 1 - axis
    if any(abs(a[other] - b[other]) > LEAST_PIER for a, b in loose):
        return math.inf
    box = bounds(area)
    if math.isclose(area.area, (box[2] - box[0]) * (box[3] - box[1]), abs_tol=1e-6):
        return box[axis + 2] - box[axis] + 2 * SEAT
    sides = list(_sides(area))
    # The longest chord passes beside a corner. A strip too narrow for a member is passed over.
    marks = sorted({a[other] for a, _ in sides})
    lines = (at for low, high in pairwise(marks) if high - low > 0.02 for at in (low + 1e-7, high - 1e-7))
    lengths = (far - near for at in lines for near, far in _chords(sides, axis, at))
    return max(lengths, default=box[axis + 2] - box[axis]) + 2 * SEAT
