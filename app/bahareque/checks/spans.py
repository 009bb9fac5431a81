"""Whether the code's tables hold joists and purlins for this plan."""

import math
from collections.abc import Iterator

from msgspec.structs import replace

from bahareque.checks.case import Case
from bahareque.checks.finding import Finding, holds
from bahareque.checks.working import Step, step
from bahareque.detailing.decks import Deck, DeckKind, area_loads
from bahareque.guadua.calculation import Calculation
from bahareque.language import Message, msg
from bahareque.model.vectors import TOLERANCE, Point, between
from bahareque.plan.piers import LEAST_PIER
from bahareque.plan.shapes import less, point_in, polygons, without_slivers

DECKS: dict[DeckKind, Message] = {
    "floor": msg("Upper floor"),
    "balcony": msg("Balcony"),
    "roof": msg("Roof"),
    "lower-roof": msg("Lower roof"),
}
_STRUT_DEGREES = 60
_FLOOR_EDGE = 0.30
"""As far as a floor may pass its supports without being a cantilever."""


def floor_joists(case: Case) -> Iterator[Finding]:
    """NSR-10 E.8.2, Norma Andina 11.3."""
    for deck in (deck for deck in case.decks if deck.table.deck == "floor"):
        finding, loose = _finding(case, "floor-joists", deck), case.plan.supports[1].on_joists
        if finding.status == "pass" and deck.kind == "floor" and loose > LEAST_PIER + TOLERANCE:
            note = msg(
                "{length} m of upper structural wall have no wall under them, and the table allows for no "
                "such weight: the responsible professional must size what carries them.",
                length=loose,
            )
            finding = _with_warning(finding, note)
        yield finding


def roof_members(case: Case) -> Iterator[Finding]:
    """NSR-10 E.9.2, Norma Andina 12.2 and 12.3."""
    for deck in (deck for deck in case.decks if deck.table.deck == "roof"):
        finding = _finding(case, "roof-members", deck)
        if finding.status == "pass" and deck.kind == "roof" and case.house.roof.shape == "hip":
            note = msg("No table covers the hip rafters: the responsible professional must size them.")
            finding = _with_warning(finding, note)
        yield finding


def _with_warning(finding: Finding, note: Message) -> Finding:
    return replace(
        finding, status="warn", message=msg("{finding} {note}", finding=finding.message, note=note)
    )


def _finding(case: Case, rule: str, deck: Deck) -> Finding:
    name = DECKS[deck.kind]
    if obstacle := next(_obstacles(case, deck), None):
        message = msg("{deck}: {advice}", deck=name, advice=obstacle[0])
        return case.finding(rule, "out-of-scope", message, deck.level, places=obstacle[1])
    if deck.section and (deck.design or any(beam.design for beam in deck.beams)):
        return _calculated(case, rule, deck)
    return case.judged(
        rule,
        (deck.span, "≤", deck.longest),
        msg(
            "{deck}: {section}, every {spacing} m, along {axes}, for a span of {value} m ({table}).",
            deck=name,
            section=deck.section and deck.section.described(),
            spacing=deck.spacing,
            axes=sorted({laid.direction.upper() for laid in deck.bays}) or "—",
            table=deck.table.name,
        ),
        "out-of-scope",
        msg(
            "{deck}: a span of {value} m is past the {limit} m of {table}. Add a structural wall or columns "
            "under it, change the members' direction, spacing or material, or have an engineer design them.",
            deck=name,
            table=deck.table.name,
        ),
        deck.level,
        unit="m",
        steps=tuple(_working(case, deck)),
        places=[point_in(laid.bay.area) for laid in deck.bays if not holds(laid.span, "≤", deck.longest)],
        readings=_readings(deck),
    )


def by_calculation(finding: Finding, design: Calculation) -> Finding:
    """Marked for an engineer's signature, with the standard that was used."""
    message = msg(
        "{finding} By calculation ({standard}): it needs a structural engineer's signature.",
        finding=finding.message,
        standard=design.standard.name,
    )
    return replace(finding, message=message, clause=f"{finding.clause}; {design.standard.name}")


def _calculated(case: Case, rule: str, deck: Deck) -> Finding:
    designs = [design for design in (deck.design, *(beam.design for beam in deck.beams)) if design]
    message = msg(
        "{deck}: {section}, every {spacing} m, along {axes}, for a span of {value} m ({table}).",
        deck=DECKS[deck.kind],
        section=deck.design.subject if deck.design else deck.section and deck.section.described(),
        spacing=deck.spacing,
        axes=sorted({laid.direction.upper() for laid in deck.bays}) or "—",
        value=deck.span,
        table=deck.table.name,
    )
    notes = {note.key: note for design in designs for note in design.notes}
    if deck.spacing > deck.table.spacings[-1] + TOLERANCE:
        notes[""] = msg("What bridges from one member to the next is not verified.")
    for note in notes.values():
        message = msg("{finding} {note}", finding=message, note=note)
    finding = case.finding(
        rule,
        "pass",
        message,
        deck.level,
        value=max(design.governing.ratio for design in designs),
        limit=1.0,
        relation="≤",
        equation="u ≤ 1",
        steps=tuple(_working(case, deck)),
        readings=_readings(deck),
    )
    return by_calculation(finding, designs[0])


def _readings(deck: Deck) -> tuple[str, ...]:
    sections = [deck.section, *(beam.section for beam in deck.beams)]
    applied = {
        "doubtful-cell": any(section and section.doubtful for section in sections),
        "balcony-load": deck.kind == "balcony" and not deck.design,
        "beams-by-table": any(not beam.design for beam in deck.beams),
    }
    return tuple(reading for reading, applies in applied.items() if applies)


def _obstacles(case: Case, deck: Deck) -> Iterator[tuple[Message, list[Point]]]:
    """What the tables, which are for members resting on both ends, say nothing about."""
    levels = case.plan.levels
    unsolved = [(deck.refusal, point_in(laid.bay.area)) for laid in deck.bays if laid.span > deck.longest]
    unsolved += [(beam.refusal, between(*beam.tie[:2])) for beam in deck.beams]
    if why := next((refusal for refusal, _place in unsolved if refusal), None):
        advice = msg(
            "neither the table nor the calculation gives a guadua member: {why}. Add a structural wall or "
            "columns under it.",
            why=why,
        )
        yield advice, [place for refusal, place in unsolved if refusal]
    if not deck.longest:
        yield (
            msg(
                "the table has no members as far apart as {spacing} m. Put them closer.", spacing=deck.spacing
            ),
            [],
        )
    if loose := [point_in(laid.bay.area) for laid in deck.bays if laid.span == math.inf]:
        yield (
            msg(
                "its members would end on nothing. They need, at both ends, a beam or a structural wall "
                "that goes down to the foundation."
            ),
            loose,
        )
    if deck.table.deck == "roof":
        reach = levels[deck.level].height / math.tan(math.radians(_STRUT_DEGREES))
        if deck.overhang > reach + TOLERANCE:
            yield (
                msg(
                    "it reaches {overhang} m past its supports, too far for a strut. Put columns under it, "
                    "in line with the walls.",
                    overhang=deck.overhang,
                ),
                deck.furthest,
            )
    elif deck.overhang > _FLOOR_EDGE + TOLERANCE:
        yield (
            msg(
                "it reaches {overhang} m past its supports, and the tables have no cantilevers. Put columns "
                "under it, or have an engineer design it.",
                overhang=deck.overhang,
            ),
            deck.furthest,
        )
    elif deck.kind == "floor" and not levels[0].footprint.area.covers(levels[1].footprint.area):
        beyond = without_slivers(less(levels[1].footprint.area, levels[0].footprint.area), 0.1)
        if places := [point_in(piece) for piece in polygons(beyond)]:
            yield (
                msg(
                    "upper walls stand outside the ground storey, and the tables allow for no such weight. "
                    "Put structural walls under them, or have an engineer design the beams."
                ),
                places,
            )
    if long := [between(*beam.tie[:2]) for beam in deck.beams if beam.section is None]:
        yield msg("a beam is longer than the table reaches. Add a column under it."), long


def _working(case: Case, deck: Deck) -> Iterator[Step]:
    yield step(msg("Longest span between supports, along the member"), "l", deck.span, "m")
    yield step(msg("Spacing of the members"), "s", deck.spacing, "m")
    if deck.design or any(beam.design for beam in deck.beams):
        dead, live = area_loads(case.house, case.code, deck.kind)
        yield step(msg("Dead load on the deck"), "qD", dead, "kN/m²")
        yield step(msg("Live load on the deck"), "qL", live, "kN/m²")
    if deck.design:
        yield from deck.design.steps()
        yield step(msg("Weight of these members, added to their supports"), "qm", deck.own_weight, "kN/m²")
    elif deck.factor > 1:
        label = msg("Spacing at which the table is read, for the heavier load")
        yield step(label, "st", deck.spacing * deck.factor, "m", "{s} · {k}", s=deck.spacing, k=deck.factor)
    for beam in deck.beams:
        label = msg(
            "Beam at {names}, {length} m: {count} × ({section}). Strip carried",
            names=beam.tie.columns,
            length=beam.tie.length,
            count=beam.abreast,
            section=beam.section and beam.section.described(),
        )
        yield step(label, "b", beam.width, "m")
        if beam.design:
            yield from beam.design.steps()
