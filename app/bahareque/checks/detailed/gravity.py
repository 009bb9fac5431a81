"""What each metre of a wall carries, by tributary width."""

import math
from collections.abc import Iterator
from operator import attrgetter
from typing import NamedTuple

import shapely

from bahareque.checks.case import Case, once
from bahareque.checks.detailed.weight import floor_weight, headroom, roof_weight, wall_weight
from bahareque.checks.working import Step, step
from bahareque.detailing.decks import BALCONY_LIVE, FLOOR_LIVE
from bahareque.language import Message, msg
from bahareque.model.vectors import TOLERANCE, Point, advance, between, distance_to, dot, heading, normal
from bahareque.plan.bays import SEAT, lintel_span, lintels
from bahareque.plan.lines import Stretch, runs
from bahareque.plan.piers import LEAST_PIER
from bahareque.plan.segments import ONE_LINE

_PLACES = 0.137, 0.419, 0.581, 0.863
"""Shares of a wall's length, chosen to miss the round ones at which other walls meet it."""


class Strip(NamedTuple):
    """So many metres of wall, floor or roof over each metre of a wall, with their loads in kN/m²."""

    name: Message
    size: float
    dead: float
    floor_live: float = 0.0
    roof_live: float = 0.0
    sure: float = 0.0
    """The dead load that is certainly there to hold the wall down."""


class Loads(NamedTuple):
    """Each with its working; the loads are in kN/m."""

    dead: Step
    floor_live: Step
    roof_live: Step
    sure: Step
    lintels: Step
    """The factor in the first three."""

    @property
    def total(self) -> float:
        """NSR-10 B.2.3.1, combinations 2 to 4."""
        floor, roof = self.floor_live.value, self.roof_live.value
        return self.dead.value + max(floor, roof, 0.75 * (floor + roof))


def line_loads(case: Case, level: int, stretch: Stretch) -> Loads:
    """At its foot: the greatest of a few places along it, and the least for what holds it down."""
    side, weight = normal(heading(stretch.start, stretch.end)), wall_weight(case.house, stretch.faces)
    own = Strip(msg("the wall"), case.plan.levels[level].height, weight, sure=weight)
    found = [
        [own, *_over(case, level, between(stretch.start, stretch.end, share), side)] for share in _PLACES
    ]
    # Lintels bring half of what lies over each neighbouring opening.
    solid, beside = surroundings(case, level, stretch)
    more = 1 + sum(beside) / 2 / solid
    label = msg("Factor for the lintels: half of the openings beside the wall, over its solid length")
    lintels = step(label, "m", more, "", "1 + {lo} / (2 · {ls})", lo=sum(beside), ls=solid)

    def summed(label: Message, symbol: str, kind: str, factor: float) -> list[Step]:
        return [_sum(label, symbol, strips, kind, factor) for strips in found]

    value = attrgetter("value")
    return Loads(
        max(summed(msg("Dead load"), "d", "dead", more), key=value),
        max(summed(msg("Live load of the floor"), "L", "floor_live", more), key=value),
        max(summed(msg("Live load of the roof"), "Lr", "roof_live", more), key=value),
        min(summed(msg("Dead load that holds it down"), "d0", "sure", 1.0), key=value),
        lintels,
    )


def surroundings(case: Case, level: int, stretch: Stretch) -> tuple[float, list[float]]:
    """The length of the solid wall of which a stretch is part, and the span of each lintel on that wall."""
    middle = between(stretch.start, stretch.end)
    for line in case.plan.levels[level].lines:
        for run in runs([s for s in line.stretches if s.kind != "partition" and not s.opening]):
            if any(s.walls == stretch.walls and distance_to(middle, s.start, s.end) < 1e-4 for s in run):
                length, first, last = sum(s.length for s in run), run[0].start, run[-1].end
                # A stub between two openings passes its load on, unless it is the wall in question.
                groups = lintels(line.stretches, LEAST_PIER if length >= LEAST_PIER - TOLERANCE else 0.001)
                return length, [
                    lintel_span(holes)
                    for holes in groups
                    if min(math.dist(holes[-1].end, first), math.dist(holes[0].start, last)) < ONE_LINE
                ]
    return stretch.length, []


def _sum(label: Message, symbol: str, strips: list[Strip], kind: str, factor: float) -> Step:
    loaded = [strip for strip in strips if strip.size * getattr(strip, kind) > TOLERANCE]
    terms = [(strip.size, getattr(strip, kind)) for strip in loaded]
    if loaded:
        names = [strip.name for strip in loaded]
        label = msg("{load}: height or width a by load p, of {parts}", load=label, parts=names)
    inputs = {
        f"{name}{n}": value for n, term in enumerate(terms) for name, value in zip("ap", term, strict=True)
    }
    formula, shorthand = " + ".join(f"{{a{n}}} · {{p{n}}}" for n in range(len(terms))), "Σ(a·p)"
    if factor > 1 and terms:
        formula, shorthand = f"({formula}) · {{m}}", f"{shorthand} · m"
    total = factor * math.fsum(size * load for size, load in terms)
    return Step(label, symbol, total, "kN/m", formula, {**inputs, "m": factor}, shorthand if terms else "")


def _over(case: Case, level: int, point: Point, side: Point) -> Iterator[Strip]:
    plan = case.plan
    walls = (wall for wall in plan.supports[level].walls if abs(dot(heading(*wall), side)) < 0.1)
    if any(distance_to(point, *wall) < ONE_LINE - TOLERANCE for wall in walls):
        yield Strip(
            msg("the gable"), max(0.0, headroom(case).reach(level, point)), wall_weight(case.house, 2)
        )
        yield from _decks(case, level, point, side)
    if level < plan.top:
        upper = plan.levels[1]
        parallel = (s for line in upper.lines if abs(dot(line.along, side)) < 0.1 for s in line.stretches)
        above = min(parallel, key=lambda s: distance_to(point, s.start, s.end), default=None)
        if above is not None and distance_to(point, above.start, above.end) < ONE_LINE - TOLERANCE:
            weight = wall_weight(case.house, above.faces)
            own = Strip(msg("the wall above"), upper.height, weight, sure=weight)
            for strip in (own, *_over(case, 1, point, side)):
                yield strip._replace(sure=0.0) if above.opening else strip


def _decks(case: Case, level: int, point: Point, side: Point) -> Iterator[Strip]:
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
            yield Strip(
                msg("the upper floor") if floor else msg("the roof"),
                width,
                dead + deck.own_weight + spread,
                live * floor,
                live * (not floor),
                dead * rests,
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
