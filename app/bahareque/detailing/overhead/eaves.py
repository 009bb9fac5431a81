"""What holds the eaves: outriggers under those that the purlins run along, and struts under wide ones."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import shapely

from bahareque.detailing.decks import Deck
from bahareque.detailing.overhead.layout import evenly, regions, supports_of
from bahareque.model.house import DIRECTIONS
from bahareque.model.vectors import Point, advance, distance_to, heading, normal
from bahareque.plan import Plan
from bahareque.plan.shapes import polygons

_FURTHEST_APART = 3.0


class Prop(NamedTuple):
    foot: Point
    tip: Point
    outrigger: bool
    """No purlin crosses the wall there to carry the eave."""


def props(plan: Plan, deck: Deck) -> Iterator[Prop]:
    if not (ways := list(regions(plan, deck))):
        return
    axis, supports = DIRECTIONS.index(ways[0]), supports_of(plan, deck.level)
    openings = [s for line in plan.levels[deck.level].lines for s in line.stretches if s.opening]
    for polygon in polygons(plan.supports[deck.level].held.simplify(0.05)):
        for start, end in pairwise(shapely.orient_polygons(polygon).exterior.coords):
            edge = (start[0], start[1]), (end[0], end[1])
            along = heading(*edge)
            joints = {*edge, *(p for support in supports for p in support if distance_to(p, *edge) < 0.05)}
            stops = sorted(joints, key=lambda point: math.dist(point, edge[0]))
            feet: list[Point] = []
            for foot in (
                p
                for pair in pairwise(stops)
                for p in evenly(*pair, min(_FURTHEST_APART, max(deck.span, 1.0)))
            ):
                hole = next((s for s in openings if distance_to(foot, s.start, s.end) < 0.05), None)
                foot = min(hole[:2], key=lambda side: math.dist(side, foot)) if hole else foot
                if all(math.dist(foot, other) > 0.3 for other in feet):
                    feet.append(foot)
            outward = -normal(along)[0], -normal(along)[1]
            for foot in feet:
                if (reach := _reach(deck, advance(foot, outward, 1e-3), outward)) > 0.1:
                    yield Prop(
                        foot, advance(foot, outward, min(reach, deck.overhang)), abs(along[axis]) > 0.7
                    )


def _reach(deck: Deck, foot: Point, outward: Point) -> float:
    inside = shapely.LineString((foot, advance(foot, outward, deck.overhang + 0.01))).intersection(deck.area)
    return (
        sum(part.length for part in shapely.get_parts(inside) if part.distance(shapely.Point(foot)) < 0.01)
        + 1e-3
    )
