"""Where the joists or purlins of a deck run, in plan."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from bahareque.codes.members import Section
from bahareque.detailing.decks import Deck
from bahareque.detailing.pieces import Role
from bahareque.model.house import DIRECTIONS, Direction
from bahareque.model.vectors import TOLERANCE, Point, between, distance_to, heading, meeting
from bahareque.plan import Plan
from bahareque.plan.bays import SEAT, chords
from bahareque.plan.roof_surface import falling_sides, ridge_lines
from bahareque.plan.segments import Segment
from bahareque.plan.shapes import Area, grown, less, rings, together, within

_NEAREST_MARKS = 0.15


class Run(NamedTuple):
    """A line of framing in plan."""

    role: Role
    start: Point
    end: Point
    section: Section
    abreast: int = 1


def supports_of(plan: Plan, level: int) -> list[Segment]:
    support = plan.supports[level]
    return [*support.walls, *((beam.start, beam.end) for beam in support.beams)]


def regions(plan: Plan, deck: Deck) -> dict[Direction, Area]:
    """The part of a deck whose members run each way. The eaves go with the larger part."""
    bays = {
        way: [grown(laid.bay.area, SEAT + 1e-5) for laid in deck.bays if laid.direction == way]
        for way in DIRECTIONS
    }
    found = {way: together(*areas).simplify(1e-3) for way, areas in bays.items() if areas}
    if deck.table.deck == "floor":
        return {way: less(area, plan.voids) for way, area in found.items()}
    if not found:
        return {}
    *minor, major = sorted(found, key=lambda way: found[way].area)
    parts = {way: within(found[way], deck.area) for way in minor}
    return {major: less(deck.area, together(*parts.values())) if parts else deck.area, **parts}


def members(plan: Plan, deck: Deck, section: Section) -> Iterator[Run]:
    """Evenly between the edges and the ridge. On a roof the spacing is kept along the slope."""
    roof, floor = plan.house.roof, deck.table.deck == "floor"
    box = plan.levels[-1].exposed_box
    for way, area in regions(plan, deck).items():
        axis = DIRECTIONS.index(way)
        across, corners = 1 - axis, [corner for ring in rings(area) for corner in ring]
        marks = [corner[across] for corner in corners]
        sloped = not floor and (deck.kind != "roof" or across in falling_sides(roof))
        if deck.kind == "roof" and sloped and roof.shape != "shed" and marks:
            marks.append(min(max((box[across] + box[across + 2]) / 2, min(marks)), max(marks)))
        spacing = deck.spacing * (math.cos(math.radians(roof.pitch_deg)) if sloped else 1.0)
        roomy = grown(area, 1e-3)
        for at in _divided(marks, spacing):
            for near, far in chords(roomy, axis, at):
                if far - near > 0.2:
                    ends = [(d, at) if axis == 0 else (at, d) for d in (near + 1e-3, far - 1e-3)]
                    yield Run("joist" if floor else "purlin", ends[0], ends[1], section)


def rims(plan: Plan, deck: Deck, section: Section) -> Iterator[Run]:
    """Norma Andina 11.2.1: a member as deep as the joists closes their ends, also round a void."""
    for way, area in regions(plan, deck).items():
        across = 1 - DIRECTIONS.index(way)
        for ring in rings(area):
            for start, end in pairwise((*ring, ring[0])):
                if abs(start[across] - end[across]) > 0.2:
                    yield Run("rim", start, end, section)


def ridges(plan: Plan, deck: Deck, section: Section, laid: Sequence[Run]) -> Iterator[Run]:
    """The hips, and the ridge where no purlin already runs along it."""
    if deck.kind != "roof":
        return
    for start, end in ridge_lines(plan.house.roof, plan.levels[-1].exposed_box):
        taken = any(max(distance_to(p, run.start, run.end) for p in (start, end)) < 0.05 for run in laid)
        if math.dist(start, end) > 0.2 and not taken:
            yield Run("ridge", start, end, section)


def seats(run: Run, supports: Sequence[Segment]) -> list[Point]:
    """Where it rests on a wall or a beam, in order."""
    along = heading(run.start, run.end)
    crossings = ((meeting(run.start, along, support[0], heading(*support)), support) for support in supports)
    found = {
        (round(at[0], 3), round(at[1], 3))
        for at, support in crossings
        if at is not None
        and distance_to(at, *support) <= 0.05
        and distance_to(at, run.start, run.end) <= 0.05
    }
    return sorted(found, key=lambda at: math.dist(at, run.start))


def evenly(start: Point, end: Point, widest: float) -> list[Point]:
    """Both ends included."""
    count = max(1, math.ceil(math.dist(start, end) / widest - TOLERANCE))
    return [between(start, end, n / count) for n in range(count + 1)]


def _divided(marks: list[float], spacing: float) -> list[float]:
    kept: list[float] = []
    for mark in sorted(marks):
        if not kept or mark - kept[-1] >= _NEAREST_MARKS:
            kept.append(mark)
    if len(kept) > 1:
        kept[-1] = max(marks)
    lines = kept[:1]
    for low, high in pairwise(kept):
        lines += (x for x, _ in evenly((low, 0.0), (high, 0.0), spacing + 1e-4)[1:])
    return lines
