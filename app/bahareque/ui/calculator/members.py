"""The joists, purlins, beams and columns of a house, as questions for the calculator."""

from collections.abc import Iterator
from typing import Any

from bahareque.checks.case import Case
from bahareque.checks.columns import column_strut
from bahareque.checks.spans import DECKS
from bahareque.codes.members import Section
from bahareque.detailing.designed import beam_span, member_span
from bahareque.detailing.pieces import CULM_LENGTH
from bahareque.guadua.section import Culms
from bahareque.guadua.standard import standard_for
from bahareque.language import Message, msg
from bahareque.model.vectors import TOLERANCE

Taken = tuple[Message, dict[str, Any]]


def members_of(case: Case) -> Iterator[Taken]:
    """Those that one culm can make."""
    for name, values in _members(case):
        if 0 < (values.get("span") or values["strut"]).length <= CULM_LENGTH + TOLERANCE:
            yield name, {"standard": standard_for(case.code.id), **values}


def _members(case: Case) -> Iterator[Taken]:
    plan, code, seen = case.plan, case.code, set()
    for deck in case.decks:
        name = msg(
            "{deck}: {span} m, every {spacing} m", deck=DECKS[deck.kind], span=deck.span, spacing=deck.spacing
        )
        yield (
            name,
            {"kind": "beam", "span": member_span(plan, code, deck, deck.spacing), **_culms(deck.section, 1)},
        )
        for beam in (beam for beam in deck.beams if (deck.level, beam.tie) not in seen):
            seen.add((deck.level, beam.tie))
            span = beam_span(plan, code, case.decks, deck.level, beam)
            name = msg("Beam at {names}: {span} m", names=beam.tie.columns, span=span.length)
            yield name, {"kind": "beam", "span": span, **_culms(beam.section, beam.abreast)}
    diameter = code.members.column_diameter(case.house.construction.stud_diameter)
    for level, _level in case.closed_levels():
        for post in plan.supports[level].posts:
            culms = Culms(diameter, diameter / 10, abreast=post.column.culms)
            values = {"kind": "column", "strut": column_strut(case, level, post), "culms": culms}
            yield msg("Column {name}", name=post.column.id), values


def _culms(section: Section | None, abreast: int) -> dict[str, Culms]:
    if section is None or not section.round:
        return {}
    return {"culms": Culms(section.depth, section.depth / 10, section.pieces, abreast)}
