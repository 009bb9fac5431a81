"""Sheets at standard scales, packed into pages. Sizes are in mm of paper."""

from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

from bahareque.drawing.lettering import text_width
from bahareque.drawing.primitives import Dimension, Drawing
from bahareque.drawing.sheet import Sheet
from bahareque.drawing.sheet_key import sheet_key
from bahareque.model.vectors import Box, Point

RATIOS = (1, 2, 5, 10, 20, 25, 50, 75, 100, 125, 150, 200, 250, 500, 750, 1000, 2000, 2500, 5000, 10000)
TITLE_MM, TITLE_SIZE_MM = 7.0, 3.0
GAP_MM = 4.0
_WELL_FILLED = 0.75
_STEPS_DOWN = {20: 25, 25: 50, 50: 75, 75: 100}


class Fitted(NamedTuple):
    sheet: Sheet
    ratio: int
    drawing: Drawing
    box: Box

    @property
    def title(self) -> str:
        return f"{self.sheet.title} · 1:{self.ratio}"

    @property
    def size(self) -> Point:
        x0, y0, x1, y1 = self.box
        return (x1 - x0) / self.drawing.scale, (y1 - y0) / self.drawing.scale

    @property
    def width(self) -> float:
        return max(self.size[0], text_width(self.title, True) * TITLE_SIZE_MM)

    @property
    def height(self) -> float:
        return TITLE_MM + self.size[1]


def fitted(sheets: Sequence[Sheet], room: Point) -> list[Fitted]:
    """All at one scale: their own, or the largest standard one after it at which each fits a page."""
    found: list[Fitted] = []
    hopeless = 0.0
    for ratio in RATIOS:
        if sheets and ratio >= max(sheets[0].ratio, min(hopeless, RATIOS[-1])):
            drawings = [sheet.draw(ratio / 1000) for sheet in sheets]
            found = [
                Fitted(sheet, ratio, each, each.box()) for sheet, each in zip(sheets, drawings, strict=True)
            ]
            excess = max(
                max(each.size[0] / room[0], Page([[each]]).height(room[0]) / room[1]) for each in found
            )
            if excess <= 1:
                break
            # Lettering takes the same room at any scale, but not half the page: skip what cannot fit.
            hopeless = ratio * (excess - 0.5)
    return found


class Page(NamedTuple):
    rows: list[list[Fitted]]

    @property
    def sheets(self) -> list[Fitted]:
        return [sheet for row in self.rows for sheet in row]

    def keys(self, width: float) -> list[Drawing]:
        """Sheets with one legend share it, under a scale bar for each of their scales."""
        sharing: dict[tuple[str, ...], list[Fitted]] = {}
        for each in self.sheets:
            if each.sheet.legend:
                sharing.setdefault(tuple(map(str, each.sheet.legend.values())), []).append(each)
        keys = []
        for alike in sharing.values():
            shapes = tuple(shape for each in alike for shape in each.drawing.primitives)
            scales = sorted({each.drawing.scale for each in alike})
            for scale in scales:
                legend = alike[0].sheet.legend if scale == scales[-1] else {}
                keys.append(sheet_key(Drawing(shapes, scale), legend, width))
        return keys

    def height(self, width: float) -> float:
        rows = sum(max(each.height for each in row) + GAP_MM for row in self.rows)
        return rows - GAP_MM + sum(key_height(key) for key in self.keys(width))


def key_height(key: Drawing) -> float:
    return 1.0 - key.box()[1]


def paged(sheets: Iterable[Fitted], room: Point) -> list[Page]:
    groups = (_economical(list(alike), room) for _, alike in groupby(sheets, lambda each: each.sheet.group))
    return _packed((sheet for group in groups for sheet in group), room)


def _economical(sheets: list[Fitted], room: Point) -> list[Fitted]:
    """Sheets just too tall to share a page take the next scale, if that saves a quarter of their pages."""
    pages = _packed(sheets, room)
    filled = sum(page.height(room[0]) for page in pages) / (len(pages) * room[1])
    if len(pages) < 2 or filled > _WELL_FILLED or sheets[0].sheet.group == "plans":
        return sheets
    smaller = list(map(_reduced, sheets))
    return smaller if len(_packed(smaller, room)) <= 0.75 * len(pages) else sheets


def _reduced(fit: Fitted) -> Fitted:
    """By one small step from its own scale, and never at the cost of a figure."""
    ratio = _STEPS_DOWN.get(fit.ratio) if fit.ratio == fit.sheet.ratio else None
    if ratio is None:
        return fit
    drawing = fit.sheet.draw(ratio / 1000)
    whole = all(shape.label for shape in drawing.primitives if isinstance(shape, Dimension))
    return Fitted(fit.sheet, ratio, drawing, drawing.box()) if whole else fit


def _packed(sheets: Iterable[Fitted], room: Point) -> list[Page]:
    """In order, so that a sheet is found by its key or its wall's name."""
    pages: list[Page] = []
    for sheet in sheets:
        if pages and (fuller := _with(pages[-1], sheet, room)):
            pages[-1] = fuller
        else:
            pages.append(Page([[sheet]]))
    return pages


def _with(page: Page, sheet: Fitted, room: Point) -> Page | None:
    *above, last = page.rows
    beside = sum(each.width + GAP_MM for each in last) + sheet.width <= room[0]
    for rows in (*[[*above, [*last, sheet]]] * beside, [*page.rows, [sheet]]):
        bare = sum(max(each.height for each in row) for row in rows)
        if bare <= room[1] and Page(rows).height(room[0]) <= room[1]:
            return Page(rows)
    return None
