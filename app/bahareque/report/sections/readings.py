"""The readings marked ◆ that touched this house."""

from collections.abc import Iterator

from reportlab.platypus import Flowable

from bahareque.checks.readings import READINGS
from bahareque.language import _
from bahareque.report.subject import Subject
from bahareque.report.tables import grid
from bahareque.report.typography import note


def section(subject: Subject) -> Iterator[Flowable]:
    rows = [(f"◆{number}", READINGS[name]) for number, name in enumerate(subject.assessment.readings(), 1)]
    if rows:
        yield note(
            _(
                "These are the program's readings, not the code's words. Where a code is silent or allows "
                "two, the program takes the safer, unless the code's own example settles it."
            )
        )
        yield grid(rows, (6, 94), subject.width)
