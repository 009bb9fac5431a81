"""Under the detailed method, the guadua joists, purlins and beams that the tables do not reach."""

import math
from collections.abc import Sequence

import shapely
from msgspec.structs import replace

from bahareque.codes import Code
from bahareque.codes.members import Section
from bahareque.detailing.decks import Beam, Deck, area_loads, usual_spacing
from bahareque.detailing.pieces import CULM_LENGTH
from bahareque.guadua.beams import UNIT_WEIGHT, Span
from bahareque.guadua.calculation import Calculation
from bahareque.guadua.search import smallest_beam
from bahareque.guadua.standard import standard_for
from bahareque.language import Message, msg
from bahareque.model.vectors import TOLERANCE
from bahareque.plan import Plan
from bahareque.plan.segments import ONE_LINE

_SPACINGS = (1.0, 0.8, 0.6, 0.5, 0.4, 0.3, 0.25, 0.2)
_MOST_STACKED = {"floor": 4, "roof": 3}
"""From four up the top must be held sideways, as a floor does."""


def designed(plan: Plan, code: Code, decks: Sequence[Deck]) -> tuple[Deck, ...]:
    decks = [_with_members(plan, code, deck) for deck in decks]
    return tuple(
        deck._replace(beams=tuple(_beam(plan, code, decks, deck, beam) for beam in deck.beams))
        for deck in decks
    )


def member_span(plan: Plan, code: Code, deck: Deck, spacing: float) -> Span:
    """A round culm is as stiff every way, so a purlin or a rafter takes the whole vertical load."""
    dead, live = area_loads(plan.house, code, deck.kind)
    return Span(deck.span, dead * spacing, live * spacing, deck.table.deck)


def beam_span(plan: Plan, code: Code, decks: Sequence[Deck], level: int, beam: Beam) -> Span:
    """With the strip of every deck that rests on it."""
    dead = live = 0.0
    sharing = _sharing(decks, level, beam)
    for deck, width in ((deck, each.width) for deck, each in sharing):
        loads = area_loads(plan.house, code, deck.kind)
        slope = 1.0 if deck.table.deck == "floor" else math.cos(math.radians(plan.house.roof.pitch_deg))
        dead += (loads[0] + deck.own_weight) * width / slope
        live += loads[1] * width
    floor = any(deck.table.deck == "floor" for deck, _each in sharing)
    return Span(beam.tie.length, dead, live, "floor" if floor else "roof")


def _sharing(decks: Sequence[Deck], level: int, beam: Beam) -> list[tuple[Deck, Beam]]:
    return [
        (deck, each) for deck in decks if deck.level == level for each in deck.beams if each.tie == beam.tie
    ]


def _with_members(plan: Plan, code: Code, deck: Deck) -> Deck:
    use = deck.table.deck
    wish = plan.house.floor.members if use == "floor" else plan.house.roof.members
    too_far = use == "floor" and deck.spacing > code.members.widest_joist_spacing + TOLERANCE
    if deck.section or wish.material != "guadua" or too_far or not 0 < deck.span < math.inf:
        return deck
    if why := _beyond(plan, deck, deck.span):
        return deck._replace(refusal=why)
    standard, usual = standard_for(code.id), usual_spacing(plan.house, code, use)
    stacked = range(code.members.fewest_joist_culms if use == "floor" else 1, _MOST_STACKED[use] + 1)
    options = [
        (smallest_beam(standard, member_span(plan, code, deck, each), stacked=stacked, abreast=(1,)), each)
        for each in ([wish.spacing] if wish.spacing else [s for s in _SPACINGS if s <= usual + TOLERANCE])
    ]
    working = [option for option in options if option[0].works]
    if not working:
        return deck._replace(refusal=failure(options[-1][0]))
    design, spacing = min(working, key=lambda option: round(option[0].culms.area / option[1], 9))
    return deck._replace(
        table=replace(deck.table, name=f"{standard.name}, t ≥ Ø/10"),
        spacing=spacing,
        section=_section(design),
        longest=deck.span,
        beams=tuple(beam._replace(width=max(beam.width, spacing)) for beam in deck.beams),
        design=design,
        own_weight=UNIT_WEIGHT * design.culms.area / spacing,
    )


def _beam(plan: Plan, code: Code, decks: Sequence[Deck], deck: Deck, beam: Beam) -> Beam:
    """One under calculated members is calculated too: the tables do not allow for their weight."""
    sharing = _sharing(decks, deck.level, beam)
    if all(each.section and not other.design for other, each in sharing):
        return beam
    if any(other.table.material != "guadua" for other, _each in sharing):
        return beam._replace(section=None)
    why = next(filter(None, (_beyond(plan, other, beam.tie.length) for other, _each in sharing)), None)
    if why is None:
        span = beam_span(plan, code, decks, deck.level, beam)
        design = smallest_beam(standard_for(code.id), span)
        if design.works:
            return beam._replace(section=_section(design), abreast=design.culms.abreast, design=design)
        why = failure(design)
    return beam._replace(section=None, refusal=why)


def _beyond(plan: Plan, deck: Deck, length: float) -> Message | None:
    """What a calculation of one culm under a spread load cannot answer."""
    if length > CULM_LENGTH + TOLERANCE:
        return msg("{length} m is longer than one culm of {most} m", length=length, most=round(CULM_LENGTH))
    if deck.table.deck == "floor":
        below = shapely.union_all(
            [shapely.LineString(wall).buffer(ONE_LINE) for wall in plan.supports[0].walls]
        )
        bays = shapely.union_all([laid.bay.area for laid in deck.bays]).buffer(2 * ONE_LINE)
        above = (shapely.LineString((wall.start, wall.end)) for wall in plan.levels[1].walls)
        if any(wall.difference(below).intersection(bays).length > ONE_LINE for wall in above):
            return msg("upper walls stand on this floor with no structural wall under them")
    return None


def failure(nearest: Calculation) -> Message:
    worst = nearest.governing
    return msg(
        "even {section} fails at “{title}” ({clause}), with {ratio} times what is allowed",
        section=nearest.subject,
        title=worst.title,
        clause=worst.clause,
        ratio=worst.ratio,
    )


def _section(design: Calculation) -> Section:
    return Section(design.culms.stacked, design.culms.diameter, design.culms.diameter, True)
