"""Nobody signs on a page apart from what is signed."""

import pytest
from reportlab.platypus import Spacer

from bahareque.language import use_language
from bahareque.report import render
from houses import box, house
from report.report_paper import printed


@pytest.mark.parametrize("left_mm", [46, 50, 54, 90])
def test_the_lines_stay_with_their_heading(monkeypatch, left_mm):
    def filler(subject):
        yield Spacer(1, subject.height - left_mm * 72 / 25.4)

    use_language("en")
    last = next(row for row in render.SECTIONS if row[2] is render.signature.section)
    monkeypatch.setattr(render, "SECTIONS", (("calculation", "Filler", filler), last))
    pages = printed(house(box()), parts=("calculation",)).pages
    (page,) = (text for text in pages if "Responsibility and signatures" in text)
    assert "Reviewer" in page
