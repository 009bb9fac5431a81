"""What holds the eaves: outriggers under those that the purlins run along, and struts under wide ones."""

import math
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from itertools import pairwise
from typing import NamedTuple

import shapely

from bahareque.detailing.decks import Deck
from bahareque.detailing.overhead.layout import Run, evenly, regions, supports_of
from bahareque.model.house import DIRECTIONS
from bahareque.model.vectors import Point, advance, distance_to, dot, heading, normal, subtract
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


def under_purlins(
    plan: Plan, deck: Deck, found: Iterable[Prop], purlins: Sequence[tuple[Run, list[Point]]], widest: float
) -> list[Prop]:
    """A prop with no outrigger moves to the nearest purlin that is clear of the openings, or gains one.

    An eave up to `widest` has no strut, and so needs neither.
    """
    openings = [
        (wall.point_at(opening.offset), wall.point_at(opening.far_edge))
        for wall in plan.levels[deck.level].walls
        for opening in wall.openings
    ]
    placed: list[Prop] = []
    for prop in found:
        if not prop.outrigger:
            outward, reach = heading(prop.foot, prop.tip), math.dist(prop.foot, prop.tip)
            seats = [
                seat
                for run, rests in purlins
                for seat in rests
                if math.dist(seat, prop.foot) <= deck.spacing
                and abs(dot(subtract(seat, prop.foot), outward)) < 0.05
                and distance_to(advance(seat, outward, reach), run.start, run.end) < 0.05
                and all(distance_to(seat, *opening) > 0.05 for opening in openings)
            ]
            if seats:
                foot = min(seats, key=partial(math.dist, prop.foot))
                prop = Prop(foot, advance(foot, outward, reach), False)
            else:
                prop = prop._replace(outrigger=reach > widest + 1e-4)
        if prop not in placed:
            placed.append(prop)
    return placed


def _reach(deck: Deck, foot: Point, outward: Point) -> float:
    inside = shapely.LineString((foot, advance(foot, outward, deck.overhang + 0.01))).intersection(deck.area)
    return (
        sum(part.length for part in shapely.get_parts(inside) if part.distance(shapely.Point(foot)) < 0.01)
        + 1e-3
    )
