"""A report as its reader gets it."""

import pypdfium2 as pdfium

from bahareque import check
from bahareque.report.render import render_report

FINGERPRINT = "ABCD-0123-4567-89EF"
MM = 72 / 25.4


class Printed:
    def __init__(self, content):
        self.content = content
        self.document = pdfium.PdfDocument(content)
        self.pages = [" ".join(page.get_textpage().get_text_bounded().split()) for page in self.document]
        self.text = " ".join(self.pages)

    def page_with(self, words):
        return self.document[next(n for n, text in enumerate(self.pages) if words in text)]


def printed(house, paper="letter", parts=("calculation", "checklist", "plans")):
    return Printed(render_report(check(house), FINGERPRINT, paper, parts))


def paths_mm(page):
    """The box of each path."""
    for shape in page.get_objects([pdfium.raw.FPDF_PAGEOBJ_PATH]):
        yield tuple(side / MM for side in shape.get_bounds())
