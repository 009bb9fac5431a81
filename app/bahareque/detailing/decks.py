"""Choosing the joists of the floor and the purlins of each roof from the code's tables."""

import math
from collections.abc import Iterator
from itertools import compress
from typing import Literal, NamedTuple

import shapely

from bahareque.codes import Code
from bahareque.codes.members import Section, SpanTable, Use, Weight
from bahareque.guadua.calculation import Calculation
from bahareque.language import Message
from bahareque.model.house import Direction, House, Members
from bahareque.model.vectors import TOLERANCE, Point, between
from bahareque.plan import Plan
from bahareque.plan.bays import SEAT, Bay, overhang
from bahareque.plan.columns import Tie
from bahareque.plan.shapes import Area, grown, less
from bahareque.plan.support import Support

DeckKind = Literal["floor", "balcony", "roof", "lower-roof"]

FLOOR_DEAD: dict[Weight, float] = {"heavy": 1.5, "light": 0.7}
FLOOR_LIVE, BALCONY_LIVE = 1.8, 5.0
"""kN/m²: Norma Andina 11.3; NSR-10 B.4."""
_CLOSEST = 0.15
_USUAL_SPACING = {
    ("floor", "heavy"): 0.5,
    ("floor", "light"): 0.5,
    ("roof", "heavy"): 0.6,
    ("roof", "light"): 1.0,
}
"""The widest that the program proposes: what boards, mats, tiles and sheets bridge."""


class Laid(NamedTuple):
    bay: Bay
    direction: Direction
    span: float
    """Along the member, so longer than in plan for a rafter."""


class Beam(NamedTuple):
    """The tables have no beams: one takes as many of their members, side by side, as its strip would."""

    tie: Tie
    width: float
    """Of the strip that it carries."""
    section: Section | None
    abreast: int
    design: Calculation | None = None
    refusal: Message | None = None
    """See `Deck`."""


class Deck(NamedTuple):
    kind: DeckKind
    level: int
    """Of the storey that holds it up."""
    area: Area
    table: SpanTable
    factor: float
    """Its load over the table's. The table is read at the spacing times this."""
    bays: tuple[Laid, ...]
    spacing: float
    section: Section | None
    longest: float
    """The greatest span that the table allows at the spacings open to it."""
    beams: tuple[Beam, ...]
    overhang: float
    furthest: list[Point]
    """Where it reaches furthest past its supports."""
    design: Calculation | None = None
    """Under the detailed method, of members that the table does not reach."""
    refusal: Message | None = None
    """Why the calculation found none either."""
    own_weight: float = 0.0
    """kN/m² of calculated members, over the usual dead load."""

    @property
    def span(self) -> float:
        return max((laid.span for laid in self.bays), default=0.0)


def find_decks(plan: Plan, code: Code) -> tuple[Deck, ...]:
    """Only for a closed plan."""
    cover = plan.cover
    areas: list[tuple[DeckKind, int, Area]] = [
        ("floor", 0, cover.floor),
        ("balcony", 0, plan.balcony),
        ("lower-roof", 0, cover.lower_roof),
        ("roof", plan.top, cover.roof),
    ]
    decks = tuple(_deck(plan, code, *each) for each in areas if not each[2].is_empty)
    if plan.house.method != "detailed":
        return decks
    from bahareque.detailing.designed import designed

    return designed(plan, code, decks)


def area_loads(house: House, code: Code, kind: DeckKind) -> tuple[float, float]:
    """Dead and live, in kN/m². Under the detailed method a heavier weight that the user gave is taken."""
    if kind in ("floor", "balcony"):
        dead, given = FLOOR_DEAD[weight_of(house, "floor")], house.weights.floor
        live = BALCONY_LIVE if kind == "balcony" else FLOOR_LIVE
    else:
        dead, given = code.members.roof_dead[weight_of(house, "roof")], house.weights.roof
        live = code.members.roof_live
    return max(dead, given or 0.0) if house.method == "detailed" else dead, live


def usual_spacing(house: House, code: Code, use: Use) -> float:
    widest = code.members.widest_joist_spacing if use == "floor" else math.inf
    return min(_USUAL_SPACING[use, weight_of(house, use)], widest)


def weight_of(house: House, use: Use) -> Weight:
    return "light" if (house.floor.finish == "boards" if use == "floor" else house.roof.light) else "heavy"


def _deck(plan: Plan, code: Code, kind: DeckKind, level: int, area: Area) -> Deck:
    house, support, floor = plan.house, plan.supports[level], kind in ("floor", "balcony")
    use: Use = "floor" if floor else "roof"
    wish, weight = house.floor.members if floor else house.roof.members, weight_of(house, use)
    table = code.members.table(use, wish.material, weight, house.construction.timber_group)
    factor = (
        (FLOOR_DEAD[weight] + BALCONY_LIVE) / (FLOOR_DEAD[weight] + FLOOR_LIVE) if kind == "balcony" else 1.0
    )
    factor *= area_loads(house, code, kind)[0] / (FLOOR_DEAD if floor else code.members.roof_dead)[weight]
    widest = code.members.widest_joist_spacing if floor else math.inf
    usual = usual_spacing(house, code, use)
    offered = {min(math.floor(each / factor * 100 + TOLERANCE) / 100, usual) for each in table.spacings}
    spacings = [wish.spacing] if wish.spacing else sorted(each for each in offered if each >= _CLOSEST)
    spacings = spacings or [_CLOSEST]
    longest = table.longest(spacings[0] * factor) if spacings[0] <= widest + TOLERANCE else 0.0
    if floor and wish.material != "guadua":
        longest = min(longest, code.members.longest_timber_joist)
    bays = tuple(_laid(plan, _under(plan, support, kind, area), wish, floor, longest))
    span = max((laid.span for laid in bays), default=0.0)
    reached = longest and span <= longest + TOLERANCE
    options = [
        (found, each) for each in spacings if reached and (found := table.section(span, each * factor))
    ]
    if floor:
        options = [(code.members.as_joist(found), each) for found, each in options]
    section, spacing = min(options, key=lambda o: round(o[0].bulk / o[1], 9), default=(None, spacings[0]))
    deck = Deck(
        kind,
        level,
        area,
        table,
        factor,
        bays,
        spacing,
        section,
        longest,
        (),
        *_overhang(plan, kind, level, area),
    )
    return deck._replace(beams=tuple(_beams(plan, deck)))


def _under(plan: Plan, support: Support, kind: DeckKind, area: Area) -> list[Bay]:
    """A bay that is all void, such as a stairwell between walls, needs no joists."""
    bays = list(support.bays)
    if kind in ("floor", "balcony") and not plan.voids.is_empty:
        area = less(area, plan.voids)
    if not area.covers(support.held):
        bays = _reached(bays, area)
    if kind == "floor" and not plan.balcony.is_empty:
        outside = _reached(bays, plan.balcony)
        bays = [bay for bay in bays if bay not in outside]
    return bays


def _overhang(plan: Plan, kind: DeckKind, level: int, area: Area) -> tuple[float, list[Point]]:
    roof, held = plan.house.roof, plan.supports[level].held
    if (kind == "roof" and not roof.outline) or (kind == "lower-roof" and not roof.lower_outline):
        return roof.eave, []
    if kind == "floor" and not plan.balcony.is_empty:
        area = less(area, plan.balcony)
    return (0.0, []) if held.covers(area) else overhang(area, held)


def _reached(bays: list[Bay], area: Area) -> list[Bay]:
    core = grown(area, -2 * SEAT)
    return list(compress(bays, shapely.intersects([bay.area for bay in bays], core).tolist())) if bays else []


def _laid(plan: Plan, bays: list[Bay], wish: Members, floor: bool, longest: float) -> Iterator[Laid]:
    """Joists take each bay's shorter way. Purlins follow the ridge wherever the table reaches."""
    roof = plan.house.roof
    across: Direction = "y" if roof.ridge == "x" else "x"
    slope = 1.0 if floor else math.cos(math.radians(roof.pitch_deg))
    for bay in bays:
        ways = {roof.ridge: bay.spans[roof.ridge], across: bay.spans[across] / slope}
        direction = wish.direction or min(ways, key=lambda way: round(ways[way], 6))
        if not (floor or wish.direction) and ways[roof.ridge] <= longest + TOLERANCE:
            direction = roof.ridge
        yield Laid(bay, direction, ways[direction])


def _beams(plan: Plan, deck: Deck) -> Iterator[Beam]:
    support = plan.supports[deck.level]
    boxes = {post.column.id: post.tributary for post in support.posts}
    for tie in support.beams:
        middle = shapely.Point(between(tie.start, tie.end))
        beside = [laid for laid in deck.bays if shapely.dwithin(laid.bay.area, middle, 3 * SEAT)]
        if not beside:
            continue
        across = int(abs(tie.end[0] - tie.start[0]) > abs(tie.end[1] - tie.start[1]))
        width = deck.spacing
        if any(laid.direction == "xy"[across] for laid in beside):
            width = max(boxes[name][across + 2] - boxes[name][across] for name in tie.columns)
        options = [
            (section, math.ceil(width * deck.factor / each - TOLERANCE))
            for each in deck.table.spacings
            if (section := deck.table.section(tie.length, each))
        ]
        yield Beam(tie, width, *min(options, key=lambda o: round(o[0].bulk * o[1], 9), default=(None, 1)))
