"""Placing labels and dimensions where they cover nothing."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator

from bahareque.drawing.primitives import TEXT_MM, Dimension, Label, upright
from bahareque.language import figure
from bahareque.model.vectors import Box, Point, advance, between, box_of, heading, normal

_CELL_MM = 40


class Layout:
    """Remembers the room already taken on a drawing of a given scale."""

    def __init__(self, scale: float) -> None:
        self.scale = scale
        self._cells: dict[tuple[int, int], list[Box]] = defaultdict(list)
        self._large: list[Box] = []

    def take(self, points: Iterable[Point]) -> None:
        box = box_of(points)
        if max(box[2] - box[0], box[3] - box[1]) > 8 * _CELL_MM * self.scale:
            self._large.append(box)
        else:
            for cell in self._touched(box):
                self._cells[cell].append(box)

    def place(self, label: Label, spots: Iterable[Point]) -> Label | None:
        """The label at the first spot that is free, or None."""
        margin = 0.25 * self.scale
        x0, y0, x1, y1 = box_of(label._replace(at=(0.0, 0.0)).corners(self.scale))
        for x, y in spots:
            box = x + x0 - margin, y + y0 - margin, x + x1 + margin, y + y1 + margin
            if self._free(box):
                self.take((box[:2], box[2:]))
                return label._replace(at=(x, y))
        return None

    def dimension(
        self, start: Point, end: Point, offset: float, layer: str = "dimensions", element: str = ""
    ) -> Dimension:
        """A figure too long for its span moves to the other side of the line, then further out."""
        side = normal(heading(start, end))
        middle = advance(between(start, end), side, offset)
        text = Label(middle, figure(math.dist(start, end), 2, 3), layer, degrees=upright(start, end))
        row = math.copysign(self.scale * (TEXT_MM + 0.6), offset)
        spots = (advance(middle, side, row * rows) for rows in (0.62, -0.62, 1.62, -1.62, 2.62, -2.62))
        return Dimension(start, end, offset, self.place(text, spots), layer, element)

    def _free(self, box: Box) -> bool:
        x0, y0, x1, y1 = box
        for boxes in (self._large, *(self._cells.get(cell, ()) for cell in self._touched(box))):
            for other in boxes:
                if x0 < other[2] and other[0] < x1 and y0 < other[3] and other[1] < y1:
                    return False
        return True

    def _touched(self, box: Box) -> Iterator[tuple[int, int]]:
        size = _CELL_MM * self.scale
        for column in range(int(box[0] // size), int(box[2] // size) + 1):
            for row in range(int(box[1] // size), int(box[3] // size) + 1):
                yield column, row
