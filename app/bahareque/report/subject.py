"""What every section is given."""

from typing import NamedTuple

from bahareque.checks import Assessment
from bahareque.checks.case import Case
from bahareque.language import _
from bahareque.model.vectors import Point, box_of, subtract
from bahareque.report.typography import number


class Subject(NamedTuple):
    assessment: Assessment
    fingerprint: str
    width: float
    height: float
    """The room on a page, in points."""
    origin: Point
    """In the plan's frame. Measured from here, a turned or surveyed house has the figures of a plain one."""
    title: str

    @classmethod
    def of(
        cls, assessment: Assessment, fingerprint: str, width: float, height: float, calculation: bool
    ) -> "Subject":
        ends = [end for wall in assessment.case.plan.levels[0].walls for end in (wall.start, wall.end)]
        title = _("Calculation report") if calculation else _("Documents for the site")
        return cls(assessment, fingerprint, width, height, box_of(ends or [(0.0, 0.0)])[:2], title)

    @property
    def case(self) -> Case:
        return self.assessment.case

    def measured(self, point: Point) -> Point:
        """A point of the plan's frame, in the report's coordinates."""
        return subtract(point, self.origin)

    def place(self, point: Point) -> str:
        return pair(self.measured(point))


def pair(point: Point) -> str:
    return f"({number(point[0])}; {number(point[1])})"
