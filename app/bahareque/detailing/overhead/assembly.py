"""Raising each deck's lines into pieces."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import shapely

from bahareque.codes.members import Section
from bahareque.detailing.decks import Beam, Deck
from bahareque.detailing.heights import Heights
from bahareque.detailing.overhead import diaphragm, layout
from bahareque.detailing.overhead.blocking import blocking
from bahareque.detailing.overhead.eaves import Prop, props, under_purlins
from bahareque.detailing.overhead.layout import Run
from bahareque.detailing.overhead.stacks import binding
from bahareque.detailing.pieces import CULM_LENGTH, Piece, Role
from bahareque.detailing.rulebook import Rulebook
from bahareque.model.house import DIRECTIONS
from bahareque.model.vectors import TOLERANCE, Point, advance, between, heading, normal
from bahareque.plan import Plan
from bahareque.plan.roof_surface import profile
from bahareque.plan.shapes import less

Height = Callable[[Point], float]
_STUB = 0.6
"""A member this short that rests on nothing is only the corner of an eave."""
SPLICE_BOLTS = 4
"""NEC-SE-GUADÚA 5.7.2.1, E.100 9.3.2.1.4: two in each piece."""
_RIM_WIDTH = 0.04
"""NSR-98 E.7.16.1 gives only its depth. This is the width of the timber joists of E.7.16.3."""


class Head(NamedTuple):
    """The top of a column, with the largest beam on it."""

    at: Point
    culms: int
    beam: Run


class Splice(NamedTuple):
    at: Point
    run: Run


class Overhead(NamedTuple):
    deck: Deck
    level: int
    runs: tuple[Run, ...]
    pieces: tuple[Piece, ...]
    seats: tuple[tuple[Role, Point], ...]
    """Where a joist or a purlin rests on a wall or a beam."""
    covered_area: float
    """Along the slope."""
    bolts: int
    filled_internodes: int
    straps: int
    heads: tuple[Head, ...] = ()
    splices: tuple[Splice, ...] = ()


def find_overheads(
    plan: Plan, rules: Rulebook, heights: Heights, decks: Sequence[Deck]
) -> tuple[Overhead, ...]:
    """A beam, a column or a room that two decks share goes to one of them."""
    strongest: dict[object, Beam] = {}
    for beam in sorted((b for deck in decks for b in deck.beams if b.section), key=_bulk):
        strongest[beam.tie] = beam
    taken: set[object] = set()
    return tuple(_Assembly(plan, rules, heights, deck, strongest, taken).overhead() for deck in decks)


def rim_section(joist: Section, rules: Rulebook) -> Section:
    return Section(1, _RIM_WIDTH, joist.height, False) if joist.round and rules.timber_rims else joist


def _bulk(beam: Beam) -> float:
    return beam.section.bulk * beam.abreast if beam.section else 0.0


class _Assembly:
    def __init__(
        self,
        plan: Plan,
        rules: Rulebook,
        heights: Heights,
        deck: Deck,
        beams: dict[object, Beam],
        taken: set[object],
    ) -> None:
        self.plan, self.rules, self.heights, self.deck = plan, rules, heights, deck
        self.beams, self.taken = beams, taken
        self.level, self.floor = deck.level, deck.table.deck == "floor"
        self.plate = heights.plate(deck.level)
        self.culm = Section(1, rules.culm, rules.culm, True)
        self.bare_eave = rules.figure("eave-struts", "max_eave", 0.5)
        self.supports = layout.supports_of(plan, deck.level)
        self.heads: list[Head] = []
        self.splices: list[Splice] = []

    def underside(self, point: Point) -> float:
        return self.plate + (0.0 if self.floor else self.heights.surface(self.level)(point))

    def first(self, thing: object) -> bool:
        new = (self.level, thing) not in self.taken
        self.taken.add((self.level, thing))
        return new

    def overhead(self) -> Overhead:
        plan, deck, section = self.plan, self.deck, self.deck.section
        laid = [
            (run, layout.seats(run, self.supports))
            for run in (layout.members(plan, deck, section) if section else ())
        ]
        laid = [(run, seats) for run, seats in laid if seats or math.dist(run.start, run.end) > _STUB]
        runs = [run for run, _ in laid]
        eaves = (
            under_purlins(plan, deck, props(plan, deck), laid, self.bare_eave)
            if section and not self.floor
            else []
        )
        if section and self.floor:
            runs += (
                run
                for run in layout.rims(plan, deck, rim_section(section, self.rules))
                if self.first(_place(run))
            )
        elif section:
            runs += layout.ridges(plan, deck, section, runs)
            runs += (self._outrigger(prop) for prop in eaves if prop.outrigger)
        self.supports += ((prop.foot, prop.tip) for prop in eaves if prop.outrigger)
        runs += self._diaphragm(laid)
        for beam in (self.beams[b.tie] for b in deck.beams if b.section and self.first(b.tie)):
            runs.append(Run("beam", beam.tie.start, beam.tie.end, beam.section or self.culm, beam.abreast))
        blocks = (
            list(blocking(laid, deck.spacing)) if self.floor and self.rules.asks("joist-blocking") else []
        )
        if section and self.rules.timber_rims and section.round:
            blocks = [run._replace(section=rim_section(section, self.rules)) for run in blocks]
        pieces = [piece for run in (*runs, *blocks) for piece in self._raised(run)]
        props_and_posts = [*self._struts(eaves), *self._columns()]
        seats = tuple((run.role, seat) for run, found in laid for seat in found)
        # One bolt at each seat and two at every other member.
        joints = len(seats) + 2 * (len(runs) - len(laid) + len(props_and_posts))
        bindings = [binding(run, self.rules) for run in runs]
        bolts = joints + sum(each.bolts for each in bindings)
        filled = joints + sum(each.filled_internodes for each in bindings)
        for _at, run in self.splices:
            spliced = run.abreast * (run.section.pieces if run.section.round else 1)
            bolts += SPLICE_BOLTS * spliced
            filled += SPLICE_BOLTS * spliced * run.section.round
        straps = sum(each.straps for each in bindings)
        area = less(deck.area, plan.voids).area if self.floor else deck.area.area / self._cosine()
        if deck.kind == "floor":
            area -= less(plan.balcony, plan.voids).area
        return Overhead(
            deck,
            self.level,
            (*runs, *blocks),
            (*pieces, *props_and_posts),
            seats,
            area,
            bolts,
            filled,
            straps,
            tuple(self.heads),
            tuple(self.splices),
        )

    def _outrigger(self, prop: Prop) -> Run:
        """Its tail runs in under the next purlin, which holds it down."""
        tail = advance(prop.foot, heading(prop.tip, prop.foot), self.deck.spacing + self.rules.culm)
        covered = shapely.dwithin(self.deck.area, shapely.Point(tail), 0.01)
        return Run("outrigger", tail if covered else prop.foot, prop.tip, self.culm)

    def _cosine(self) -> float:
        return math.cos(math.radians(self.plan.house.roof.pitch_deg))

    def _diaphragm(self, laid: list[tuple[Run, list[Point]]]) -> Iterator[Run]:
        ratio = self.rules.figure("corner-braces", "max_ratio", 1.5)
        for bay in (each.bay for each in self.deck.bays if self.first(each.bay.area.wkb)):
            yield from diaphragm.corner_braces(bay, self.culm)
            yield from diaphragm.ties(bay, self.culm, ratio)
        roof, box = self.plan.house.roof, self.plan.levels[-1].exposed_box
        if self.deck.kind == "roof" and roof.shape != "shed":
            axis = 1 - DIRECTIONS.index(roof.ridge)
            rafters = [(run, seats) for run, seats in laid if abs(heading(run.start, run.end)[axis]) > 0.9]
            yield from diaphragm.rafter_ties(rafters, axis, (box[axis] + box[axis + 2]) / 2, self.culm)

    def _raised(self, run: Run) -> Iterator[Piece]:
        """Members lie on the roof's underside, beams under it, braces and ties at the plates."""
        section, height = run.section, self.underside
        lift = 0.0 if run.role in ("joist", "rim", "blocking", "purlin", "ridge") else -section.height
        if self.floor and not lift:
            lift = self.heights.joist_depth - (self.deck.section or section).height
        if run.role in ("corner-brace", "tie"):
            height = lambda point: min(self.plate, self.underside(point))  # noqa: E731
        along = heading(run.start, run.end)
        beside = run.abreast * (1 if section.round else section.pieces)
        for (near, low), (far, high) in self._lengths(run, height):
            for row in range(section.pieces if section.round else 1):
                for column in range(beside):
                    aside = advance(run.start, normal(along), (column - (beside - 1) / 2) * section.width)
                    up = lift + (row + 0.5) * section.depth
                    yield Piece(
                        run.role,
                        "guadua" if section.round else "timber",
                        (*advance(aside, along, near), low + up),
                        (*advance(aside, along, far), high + up),
                        section.width,
                        section.depth,
                        self.level,
                    )

    def _lengths(self, run: Run, height: Height) -> Iterator[tuple[Point, Point]]:
        """Straight pieces, as distance and height. One too long for a culm is spliced over a support."""
        length = math.dist(run.start, run.end)
        rests = [math.dist(run.start, seat) for seat in layout.seats(run, self.supports)]
        bends = (
            [(0.0, self.plate), (length, self.plate)] if self.floor else profile(height, run.start, run.end)
        )
        for start, end in pairwise(bends):
            while math.dist(start, end) > CULM_LENGTH + TOLERANCE:
                share = CULM_LENGTH / math.dist(start, end)
                furthest = start[0] + (end[0] - start[0]) * share
                # Never over the last support, which would leave an eave hanging from the splice.
                cut = max((at for at in rests[:-1] if start[0] + 0.7 < at <= furthest), default=furthest)
                splice = between(start, end, (cut - start[0]) / (end[0] - start[0]))
                self.splices.append(Splice(advance(run.start, heading(run.start, run.end), cut), run))
                yield start, splice
                start = splice
            if math.dist(start, end) > 0.05:
                yield start, end

    def _struts(self, eaves: Sequence[Prop]) -> Iterator[Piece]:
        steep = math.tan(math.radians(self.rules.figure("eave-struts", "min_degrees", 60)))
        for foot, tip, _outrigger in eaves:
            if math.dist(foot, tip) > self.bare_eave + 1e-4:
                lowest = self.heights.base(self.level) + 0.1
                share = min(1.0, max(0.3, (self.underside(tip) - lowest) / steep / math.dist(foot, tip)))
                head = between(foot, tip, share)
                top = self.underside(head)
                bottom = top - steep * math.dist(foot, head)
                yield Piece(
                    "strut",
                    "guadua",
                    (*foot, bottom),
                    (*head, top),
                    self.rules.culm,
                    self.rules.culm,
                    self.level,
                )

    def _columns(self) -> Iterator[Piece]:
        diameter = self.rules.code.members.column_diameter(self.rules.culm)
        for column in self.plan.levels[self.level].columns:
            if shapely.dwithin(self.deck.area, shapely.Point(column.at), 0.1) and self.first(column.id):
                beams = [
                    Run("beam", b.tie.start, b.tie.end, b.section, b.abreast)
                    for b in sorted(self.beams.values(), key=_bulk)
                    if b.section and column.id in b.tie.columns
                ]
                self.heads += (Head(column.at, column.culms, beam) for beam in beams[-1:])
                under = (beam.section.height for beam in beams)
                base = self.heights.base(self.level)
                top = min(self.underside(column.at) - max(under, default=0.0), base + CULM_LENGTH)
                ring = diameter / 2 / math.sin(math.pi / column.culms) if column.culms > 1 else 0.0
                for turn in (2 * math.pi * culm / column.culms for culm in range(column.culms)):
                    at = advance(column.at, (math.cos(turn), math.sin(turn)), ring)
                    yield Piece(
                        "column", "guadua", (*at, base), (*at, top), diameter, diameter, self.level, column.id
                    )


def _place(run: Run) -> object:
    return frozenset((round(x, 2), round(y, 2)) for x, y in (run.start, run.end))
