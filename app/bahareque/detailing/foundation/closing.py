"""No beam may be discontinuous (NSR-10 E.2.1.4, Norma Andina 8.1.4): each is made part of a closed ring."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise

import shapely

from bahareque.detailing.foundation.beams import ordered, points_of
from bahareque.model.vectors import Point, advance, dot, heading, nearest_on, normal, subtract
from bahareque.plan.footprint import find_footprint
from bahareque.plan.segments import ONE_LINE, Segment

Path = tuple[Point, ...]
_WAYS: tuple[Point, ...] = ((1.0, 0.0), (0.0, 1.0), (-1.0, 0.0), (0.0, -1.0))
_FAR = 1000.0
_NARROWEST = 0.6
"""Of a ring that is made only to close a beam."""


def closing_ties(laid: Sequence[Segment], columns: Sequence[Point]) -> list[Segment]:
    ties: list[Segment] = []
    for column in columns:
        foot = min(
            (nearest_on(column, *line) for line in (*laid, *ties)), key=lambda at: math.dist(at, column)
        )
        if math.dist(foot, column) >= ONE_LINE:
            ties.append(ordered(column, foot))
    for _ in range(4 * (len(laid) + len(ties))):
        new = [ordered(*ends) for ends in pairwise(_Net([*laid, *ties]).next_tie())]
        if all(tie in ties for tie in new):
            break
        ties += new
    return ties


def first_hit(lines: shapely.Geometry, start: Point, way: Point) -> Point | None:
    """Where a ray meets the next line; None too if it sets out along one."""
    met = shapely.intersection(
        lines, shapely.LineString([advance(start, way, 0.02), advance(start, way, _FAR)])
    )
    hit = min(points_of(met), key=lambda at: math.dist(at, start), default=None)
    return hit if hit and math.dist(hit, start) > 0.021 else None


class _Net:
    """The centre lines as a graph."""

    def __init__(self, lines: Sequence[Segment]) -> None:
        self._lines = find_footprint(lines).network
        self._next: dict[Point, set[Point]] = defaultdict(set)
        for part in shapely.get_parts(self._lines):
            for start, end in pairwise(points_of(part)):
                self._next[start].add(end)
                self._next[end].add(start)

    def next_tie(self) -> Path:
        """Dead ends first, then what hangs from one beam, then what stands apart. Empty if none is left."""
        _rings, cuts, dangles, _invalid = shapely.polygonize_full(shapely.get_parts(self._lines))
        for end in sorted(node for node, others in self._next.items() if len(others) == 1):
            if math.dist(end, root := self._root(end)) > ONE_LINE:
                return self._from_dead_end(end, root)
        for part in (*shapely.get_parts(cuts), *shapely.get_parts(dangles)):
            start, end = points_of(part)[:2]
            sides = self._reached(start, end), self._reached(end, start)
            if all(shapely.MultiPoint(sorted(side)).convex_hull.area > 0.01 for side in sides):
                return self._link(*sides, (start, end))
        first = self._reached(min(self._next), None)
        rest = set(self._next) - first
        return self._link(first, rest, None) if rest else ()

    def _root(self, end: Point) -> Point:
        """The junction, or the other free end, that a dead end leads back to."""
        last, (node,) = end, self._next[end]
        while len(self._next[node]) == 2:
            last, (node,) = node, self._next[node] - {last}
        return node

    def _reached(self, start: Point, barred: Point | None) -> set[Point]:
        """Without taking the step from `start` to `barred`."""
        seen, waiting = {start}, [start]
        while waiting:
            node = waiting.pop()
            new = self._next[node] - seen - ({barred} if node == start else set())
            seen |= new
            waiting += new
        return seen

    def _from_dead_end(self, end: Point, root: Point) -> Path:
        """Straight on to the next beam; outside the house, round one or two corners."""
        (last,) = self._next[end]
        ahead = heading(last, end)
        edges = [(a, b) for a in self._next for b in self._next[a] if a < b and not {a, b} & {end, last}]
        feet = sorted((math.dist(end, foot), foot) for foot in (nearest_on(end, *edge) for edge in edges))
        hit = first_hit(self._lines, end, ahead)
        if feet and feet[0][0] < 1.5 * ONE_LINE and not (hit and math.dist(hit, end) < 3 * ONE_LINE):
            return end, feet[0][1]
        if hit:
            return end, hit
        return min(self._turns(end, ahead, math.dist(end, root)), key=_cost)

    def _turns(self, end: Point, ahead: Point, length: float) -> Iterator[Path]:
        back, found = (-ahead[0], -ahead[1]), False
        for side in (normal(ahead), normal(back)):
            if hit := first_hit(self._lines, end, side):
                found = True
                yield end, hit
                continue
            # The return comes in line with a junction, if there is one at a fair distance.
            offsets = {round(dot(subtract(node, end), side), 7) for node in self._next}
            fair = sorted(offset for offset in offsets if _NARROWEST <= offset <= 2 * max(length, 1.0))
            for offset in fair[:3] or [max(_NARROWEST, length * 0.6)]:
                corner = advance(end, side, offset)
                if hit := first_hit(self._lines, advance(corner, side, -1e-5), back):
                    found = True
                    yield end, corner, advance(corner, back, dot(subtract(hit, corner), back))
        if not found:
            side, offset = normal(ahead), max(_NARROWEST, length * 0.6)
            foot = advance(end, back, length)
            yield end, advance(end, side, offset), advance(foot, side, offset), foot

    def _link(self, these: set[Point], those: set[Point], bridge: Segment | None) -> Path:
        """The shortest new beam between two parts: along an axis if there is one, and clear of the bridge."""
        these, those = sorted((these, those), key=len)
        target = shapely.MultiLineString([(a, b) for a in those for b in self._next[a] & those if a < b])
        square = [
            (node, hit)
            for node in sorted(these)
            for way in _WAYS
            if (hit := first_hit(self._lines, node, way))
            and shapely.dwithin(target, shapely.Point(hit), 1e-6)
        ]
        old = shapely.LineString(bridge) if bridge else None

        def apart(path: Segment) -> bool:
            return old is None or not shapely.dwithin(old, shapely.LineString(path).centroid, 2 * ONE_LINE)

        skew = [(node, other) for node in sorted(these) for other in sorted(those)]
        return min([*filter(apart, square)] or [*filter(apart, skew)] or skew, key=_cost)


def _cost(path: Path) -> tuple[float, Path]:
    return round(sum(math.dist(*ends) for ends in pairwise(path)), 4), path
