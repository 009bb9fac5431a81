"""The verdict, the wall that each storey has, needs and lacks, and whatever does not pass."""

from collections.abc import Iterator
from typing import Any

from msgspec.structs import replace
from reportlab.platypus import Flowable

from bahareque.checks import Finding, Status
from bahareque.checks.finding import WORST_FIRST
from bahareque.checks.provision import in_metres
from bahareque.checks.wording import heading_of
from bahareque.language import Message, _, digits_apart, figure, msg
from bahareque.report.subject import Subject
from bahareque.report.tables import Row, grid, listing
from bahareque.report.typography import BODY, NONE, Text, colour, status_text, subheading

_MEANINGS: dict[Status, Message] = {
    "pass": msg("The house passes the checks of this report. See also “What was not checked”."),
    "fail": msg("The house must be changed before it is built. The reasons are below."),
    "out-of-scope": msg(
        "The code's simple rules do not cover this house: a structural engineer must design it."
    ),
    "incomplete": msg(
        "Data or parts of the drawing are missing, so it is not known whether the house passes."
    ),
}
_DEMANDS = {
    "wall-length": msg("Needs for earthquakes (m)"),
    "wind-length": msg("Needs for wind (m)"),
    "seismic-shear": msg("Needs for earthquakes (m)"),
    "wind-shear": msg("Needs for wind shear (m)"),
}


def section(subject: Subject) -> Iterator[Flowable]:
    yield _verdict(subject)
    yield from _summary(subject)
    if troubles := list(_troubles(subject)):
        yield from subheading(_("What needs attention"))
        yield from listing((_("Result"), _("Rule"), _("Reason")), troubles, (20, 35, 45), subject.width)


def _troubles(subject: Subject) -> Iterator[Row]:
    """A missing input stops a rule in every storey and direction alike; that is said once."""
    alike: dict[tuple[Status, str, str], list[Finding]] = {}
    for finding in subject.assessment.worst_first():
        if finding.status != "pass":
            alike.setdefault((finding.status, finding.id, str(finding.message)), []).append(finding)
    for (status, _rule, message), (first, *others) in alike.items():
        shared = replace(
            first,
            storey=first.storey if all(other.storey == first.storey for other in others) else None,
            direction=first.direction
            if all(other.direction == first.direction for other in others)
            else None,
        )
        yield status_text(status), heading_of(shared), message


def _verdict(subject: Subject) -> Flowable:
    verdict = subject.assessment.verdict
    words = Text(str(status_text(verdict).words).upper(), True, verdict, 14)
    look: list[Any] = [
        ("BOX", (0, 0), (-1, -1), 1.2, colour(verdict)),
        ("VALIGN", (0, 0), (-1, -1), "MIDDLE"),
        *((f"{side}PADDING", (0, 0), (-1, -1), 7) for side in ("LEFT", "RIGHT", "TOP", "BOTTOM")),
    ]
    return grid([(words, Text(_MEANINGS[verdict], size=BODY))], (43, 57), subject.width, look)


def _summary(subject: Subject) -> Iterator[Flowable]:
    found = {(f.id, f.storey, f.direction): f for f in subject.assessment.findings}
    rules = [rule for rule in _DEMANDS if (rule, 1, "x") in found]
    rows = [
        (
            f"{_('Storey {number}', number=level + 1)} · {direction.upper()}",
            *_figures(
                [in_metres(found[rule, level + 1, direction]) for rule in rules],
                found["symmetry", level + 1, direction],
            ),
        )
        for level, direction in subject.case.sides()
    ]
    head = (
        _("Walls"),
        _("Has (m)"),
        *map(_DEMANDS.get, rules),
        _("Lacks (m)"),
        _("Eccentricity"),
        _("Result"),
    )
    shares = (11, 11, *(14 for _rule in rules), 12, 17, 21)
    yield from subheading(_("Wall by storey and direction"))
    yield from listing(head, rows, shares, subject.width, range(1, len(head)))


def _figures(lengths: list[Finding], symmetry: Finding) -> Row:
    has = lengths[0].value or 0.0
    known = [finding.limit for finding in lengths if finding.limit is not None]
    digits = max((digits_apart(has, limit) for limit in known), default=2)
    needs = [NONE if finding.limit is None else figure(finding.limit, digits) for finding in lengths]
    certain = len(known) == len(lengths)
    lacks: object = figure(0.0, digits) if certain else NONE
    if known and any(finding.status == "fail" for finding in lengths):
        lacks = Text(("" if certain else "≥ ") + figure(max(known) - has, digits), True, "fail")
    worst = min((finding.status for finding in (*lengths, symmetry)), key=WORST_FIRST.index)
    balance = symmetry.comparison() or NONE
    marked = Text(balance, True, "fail") if symmetry.status == "fail" else balance
    return figure(has, digits), *needs, lacks, marked, status_text(worst)
