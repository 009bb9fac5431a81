"""The plan of each storey, all at one scale."""

from collections.abc import Iterator

from reportlab.platypus import Flowable

from bahareque.drawing.floor_plan import PAPER_LEGEND, floor_plan
from bahareque.language import _
from bahareque.report.sheet import Sheet, fitted
from bahareque.report.subject import Subject


def section(subject: Subject) -> Iterator[Flowable]:
    levels = [level for level, storey in enumerate(subject.case.house.storeys) if any(storey.points())]
    if not levels:
        return
    drawings = fitted(
        lambda scale: [floor_plan(subject.assessment, level, scale, paper=True) for level in levels],
        subject.width,
        subject.height,
    )
    for level, drawing in zip(levels, drawings, strict=True):
        yield Sheet(_("Plan of storey {number}", number=level + 1), drawing, PAPER_LEGEND, subject.width)
