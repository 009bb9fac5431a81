"""Each finding with its clause, its equation, and its steps in symbols and in numbers."""

import textwrap
from collections.abc import Iterator
from typing import Any

from reportlab.lib.units import mm
from reportlab.platypus import CondPageBreak, Flowable, KeepTogether

from bahareque.checks import Finding
from bahareque.checks.wording import heading_of
from bahareque.language import _
from bahareque.report.subject import Subject
from bahareque.report.tables import HEADED, Row, grid, listing
from bahareque.report.typography import Text, note, status_text, subheading

_LONGEST_CELL = 900
"""Characters. A sum of hundreds of piers takes several rows, which break across pages cheaply."""
_MOST_KEPT_TOGETHER = 2 * _LONGEST_CELL


def section(subject: Subject) -> Iterator[Flowable]:
    yield note(
        _(
            "The program computes without rounding and prints up to four decimals, so a calculator may "
            "differ in the last digits. L and L·b are those of the tables of piers."
        )
    )
    readings = subject.assessment.readings()
    simple: list[Row] = []
    for finding in subject.assessment.findings:
        marks = [f"◆{number}" for number, name in enumerate(readings, 1) if name in finding.readings]
        if finding.status == "pass" and not finding.steps:
            simple.append(_line(finding, marks))
        else:
            yield from _block(finding, marks, subject.width)
    if simple:
        yield from subheading(_("Other rules that the house passes"))
        yield from listing((_("Rule"), _("Clause"), _("Reason")), simple, (27, 22, 51), subject.width)


def _line(finding: Finding, marks: list[str]) -> Row:
    test = ": ".join(filter(None, (finding.equation, finding.comparison())))
    reason = f"{finding.message} ({test})" if test else finding.message
    return f"✔ {heading_of(finding)}", " ".join([finding.clause, *marks]), reason


def _block(finding: Finding, marks: list[str], width: float) -> Iterator[Flowable]:
    source = " ".join([finding.clause, *marks])
    title = (Text(heading_of(finding), True), source, status_text(finding.status))
    head = grid([title], (45, 35, 20), width, HEADED, (2,))
    head.spaceAfter = 0
    rows = list(_working(finding))
    look: list[Any] = [("TOPPADDING", (0, 0), (-1, -1), 0.8), ("BOTTOMPADDING", (0, 0), (-1, -1), 0.8)]
    parts: list[Flowable] = [head]
    if rows:
        parts.append(grid(rows, (45, 55), width, look))
        parts[-1].spaceAfter = 0
    parts.append(grid([(finding.message,)], (1,), width, ()))
    if sum(len(str(row[1])) for row in rows) <= _MOST_KEPT_TOGETHER:
        yield KeepTogether(parts)
    else:
        yield CondPageBreak(70 * mm)
        yield from parts


def _working(finding: Finding) -> Iterator[Row]:
    if finding.equation:
        yield Text(_("Condition"), ink="soft"), finding.equation
    for step in finding.steps:
        for index, piece in enumerate(textwrap.wrap(str(step), _LONGEST_CELL)):
            yield Text("" if index else step.label, ink="soft"), piece
    if comparison := finding.comparison():
        yield Text(_("Comparison"), ink="soft"), Text(comparison, True, finding.status)
