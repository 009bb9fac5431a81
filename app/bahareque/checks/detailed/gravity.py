"""What each metre of a wall carries, by tributary width."""

import math
from collections.abc import Iterator
from typing import NamedTuple

import shapely

from bahareque.checks.case import Case, once
from bahareque.checks.detailed.weight import floor_weight, headroom, roof_weight, wall_weight
from bahareque.detailing.decks import BALCONY_LIVE, FLOOR_LIVE
from bahareque.model.vectors import TOLERANCE, Point, advance, between, distance_to, dot, heading, normal
from bahareque.plan.bays import SEAT
from bahareque.plan.lines import Stretch
from bahareque.plan.segments import ONE_LINE

_PLACES = 0.137, 0.419, 0.581, 0.863
"""Shares of a wall's length, chosen to miss the round ones at which other walls meet it."""


class Loads(NamedTuple):
    """kN/m."""

    dead: float = 0.0
    floor_live: float = 0.0
    roof_live: float = 0.0
    sure: float = 0.0
    """The dead load that is certainly there to hold the wall down: only from members that rest on it."""

    def plus(self, other: "Loads") -> "Loads":
        return Loads(*(one + two for one, two in zip(self, other, strict=True)))

    @property
    def live(self) -> float:
        """NSR-10 B.2.3.1, combinations 2 to 4."""
        return max(self.floor_live, self.roof_live, 0.75 * (self.floor_live + self.roof_live))


def line_loads(case: Case, level: int, stretch: Stretch) -> Loads:
    """At its foot: the greatest of a few places along it, and the least for what holds it down."""
    side = normal(heading(stretch.start, stretch.end))
    found = [_at(case, level, between(stretch.start, stretch.end, share), side) for share in _PLACES]
    dead, floor_live, roof_live, sure = zip(*found, strict=True)
    own = case.plan.levels[level].height * wall_weight(case.house, stretch.faces)
    # Lintels bring half of what lies over each neighbouring opening.
    beside = sum(
        other.length
        for line in case.plan.levels[level].lines
        if stretch.walls[0] in (name for other in line.stretches for name in other.walls)
        for other in line.stretches
        if other.opening and min(math.dist(a, b) for a in other[:2] for b in stretch[:2]) < 0.01
    )
    more = 1 + beside / 2 / stretch.length
    return Loads((own + max(dead)) * more, max(floor_live) * more, max(roof_live) * more, own + min(sure))


def _at(case: Case, level: int, point: Point, side: Point) -> Loads:
    plan = case.plan
    loads = Loads()
    walls = (wall for wall in plan.supports[level].walls if abs(dot(heading(*wall), side)) < 0.1)
    if any(distance_to(point, *wall) < ONE_LINE - TOLERANCE for wall in walls):
        loads = Loads(max(0.0, headroom(case).reach(level, point)) * wall_weight(case.house, 2))
        for strip in _strips(case, level, point, side):
            loads = loads.plus(strip)
    if level < plan.top:
        upper = plan.levels[1]
        parallel = (s for line in upper.lines if abs(dot(line.along, side)) < 0.1 for s in line.stretches)
        above = min(parallel, key=lambda s: distance_to(point, s.start, s.end), default=None)
        if above is not None and distance_to(point, above.start, above.end) < ONE_LINE - TOLERANCE:
            weight = upper.height * wall_weight(case.house, above.faces)
            carried = _at(case, 1, point, side).plus(Loads(weight, sure=weight))
            loads = loads.plus(carried._replace(sure=0.0) if above.opening else carried)
    return loads


def _strips(case: Case, level: int, point: Point, side: Point) -> Iterator[Loads]:
    """Half of the bay on each side, whichever way its members run; or the eave."""
    house = case.house
    for way in (side, (-side[0], -side[1])):
        start = advance(point, way, 2 * SEAT)
        near, ray = shapely.Point(start), shapely.LineString((start, advance(start, way, 100.0)))
        indoors = case.plan.supports[level].held.covers(near)
        for deck in (deck for deck in case.decks if deck.level == level):
            floor = deck.table.deck == "floor"
            dead = floor_weight(house) if floor else roof_weight(house)
            laid = next((laid for laid in deck.bays if shapely.dwithin(laid.bay.area, near, SEAT)), None)
            if laid is not None:
                width = (_first_chord(ray, laid.bay.area, near) + 3 * SEAT) / 2
                rests = abs(way["xy".index(laid.direction)]) > 0.7 and deck.area.covers(near)
            elif not indoors and deck.area.covers(near):
                width, rests = _first_chord(ray, deck.area, near) + 2 * SEAT, False
            else:
                continue
            live = (
                BALCONY_LIVE
                if deck.kind == "balcony"
                else FLOOR_LIVE
                if floor
                else case.code.members.roof_live
            )
            spread = _walls_on_joists(case) if floor else 0.0
            yield Loads(
                (dead + spread) * width,
                live * width * floor,
                live * width * (not floor),
                dead * width * rests,
            )


def _first_chord(ray: shapely.LineString, area: shapely.Geometry, near: shapely.Point) -> float:
    parts = shapely.get_parts(ray.intersection(area))
    return float(sum(part.length for part in parts if shapely.dwithin(part, near, 2 * SEAT)))


@once
def _walls_on_joists(case: Case) -> float:
    """Upper walls with no wall under them, spread over the floor, in kN/m²."""
    upper = case.plan.levels[1]
    length = sum(stretch.length for line in upper.lines for stretch in line.stretches)
    length -= sum(math.dist(*wall) for wall in case.plan.supports[1].walls)
    return max(0.0, length) * upper.height * wall_weight(case.house, 2) / case.plan.cover.floor.area
