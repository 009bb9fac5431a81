"""The report's sections, in order."""

from collections.abc import Callable, Iterable, Iterator

from reportlab.lib.units import mm
from reportlab.platypus import CondPageBreak, Flowable, HRFlowable

from bahareque.checks import Assessment
from bahareque.language import Message, msg
from bahareque.report.pages import Paper, bound, room
from bahareque.report.sections import (
    areas,
    findings,
    inputs,
    not_checked,
    piers,
    plans,
    project,
    readings,
    result,
    signature,
    site_checklist,
    walls,
)
from bahareque.report.sheet import Sheet
from bahareque.report.subject import Subject
from bahareque.report.typography import Text, colour

Section = Callable[[Subject], Iterable[Flowable]]

SECTIONS: tuple[tuple[Message, Section], ...] = (
    (msg("Result"), result.section),
    (msg("Data of the calculation"), inputs.section),
    (msg("Plans"), plans.section),
    (msg("Walls, openings and columns"), walls.section),
    (msg("Piers that resist earthquakes and wind"), piers.section),
    (msg("Areas and rectangles"), areas.section),
    (msg("Checks, step by step"), findings.section),
    (msg("Readings of the code (◆)"), readings.section),
    (msg("What was not checked"), not_checked.section),
    (msg("Site checklist"), site_checklist.section),
    (msg("Responsibility and signatures"), signature.section),
)
"""A section that yields nothing is left out."""


def render_report(assessment: Assessment, fingerprint: str, paper: Paper = "letter") -> bytes:
    """The PDF, in the current language, whatever the verdict."""
    subject = Subject.of(assessment, fingerprint, *room(paper))
    story = list(project.section(subject))
    filled = [(title, body) for title, section in SECTIONS if (body := list(section(subject)))]
    for number, (title, body) in enumerate(filled, 1):
        story += [*_heading(f"{number}. {title}", body[0]), *body]
    return bound(story, subject, paper)


def _heading(title: str, first: Flowable) -> Iterator[Flowable]:
    """A heading stays with a sheet, which knows its height, or with the first rows of anything else."""
    yield CondPageBreak(16 * mm + (first.height if isinstance(first, Sheet) else 38 * mm))
    yield Text(title, True, size=10.5).paragraph(before=11, after=2)
    yield HRFlowable(width="100%", thickness=0.7, color=colour("ink"), spaceBefore=0, spaceAfter=4)
