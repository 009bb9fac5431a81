"""Placing labels and dimensions where they cover nothing."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from bahareque.drawing.primitives import TEXT_MM, Dimension, Label, upright
from bahareque.language import figure
from bahareque.model.vectors import Box, Point, advance, between, box_of, heading, normal

_CELL_MM = 40
_MOST_PIECES = 30


class Layout:
    """Remembers the room already taken on a drawing of a given scale.

    Room is kept as boxes along the direction `x`, so that a turned house has as much as a straight one.
    """

    def __init__(self, scale: float, x: Point = (1.0, 0.0)) -> None:
        self.scale = scale
        self._x = x
        self._taken, self._shapes, self._lines = (_Boxes(_CELL_MM * scale) for _kind in range(3))

    def take(self, points: Iterable[Point]) -> None:
        self._taken.add(self._box(points))

    def take_shape(self, points: Sequence[Point]) -> None:
        """A slanted wall's box would take half the room, so a band is taken piece by piece."""
        box = self._box(points)
        if len(points) != 4 or (pieces := self._pieces(box)) < 2:
            self._shapes.add(box)
            return
        for piece in range(pieces):
            shares = piece / pieces, (piece + 1) / pieces
            corners = (between(points[a], points[b], share) for a, b in ((0, 1), (3, 2)) for share in shares)
            self._shapes.add(self._box(corners))

    def in_sight(self, start: Point, end: Point) -> bool:
        """Whether no shape stands between two points: a name beyond a wall reads as that wall's."""
        return self._shapes.free(self._box((start, end)))

    def avoid(self, ring: Sequence[Point]) -> None:
        """A thin outline, which a label crosses only when it has nowhere else to go."""
        for start, end in pairwise([*ring, ring[0]]):
            pieces = max(self._pieces(self._box((start, end))), 1)
            for ends in pairwise(between(start, end, piece / pieces) for piece in range(pieces + 1)):
                self._lines.add(self._box(ends))

    def place(self, label: Label, spots: Iterable[Point], patience: int = 10) -> Label | None:
        """The label at the first free spot, or None. Up to `patience` more are tried to keep off a line."""
        margin = 0.25 * self.scale
        x0, y0, x1, y1 = self._box(label._replace(at=(0.0, 0.0)).corners(self.scale))
        found: tuple[Point, Box] | None = None
        for spot in spots:
            if found and (patience := patience - 1) < 0:
                break
            x, y = self._turned(spot)
            box = x + x0 - margin, y + y0 - margin, x + x1 + margin, y + y1 + margin
            if self._shapes.free(box) and self._taken.free(box):
                if self._lines.free(box):
                    found = spot, box
                    break
                found = found or (spot, box)
        if found is None:
            return None
        self._taken.add(found[1])
        return label._replace(at=found[0])

    def dimension(
        self,
        start: Point,
        end: Point,
        offset: float,
        layer: str = "dimensions",
        element: str = "",
        prefix: str = "",
    ) -> Dimension:
        """A figure with no room slides along its line, moves to the other side, then further out."""
        side, length = normal(heading(start, end)), math.dist(start, end)
        text = Label(start, prefix + figure(length, 2, 3), layer, degrees=upright(start, end))
        row = math.copysign(self.scale * (TEXT_MM + 0.6), offset)
        shares = (0.5, 0.35, 0.65) if length > 50 * self.scale else (0.5,)
        spots = (
            advance(between(start, end, share), side, offset + row * rows)
            for rows in (0.62, -0.62, 1.62, -1.62, 2.62, -2.62)
            for share in shares
        )
        label = self.place(text, spots, len(shares) - 1)
        line = advance(start, side, offset), advance(end, side, offset)
        if not self._pieces(self._box(line)):
            self.take(line)
        return Dimension(start, end, offset, label, layer, element)

    def _turned(self, point: Point) -> Point:
        cos, sin = self._x
        return point[0] * cos + point[1] * sin, point[1] * cos - point[0] * sin

    def _box(self, points: Iterable[Point]) -> Box:
        return box_of(map(self._turned, points) if self._x[1] else points)

    def _pieces(self, box: Box) -> int:
        return min(int(min(box[2] - box[0], box[3] - box[1]) / (2 * self.scale)), _MOST_PIECES)


class _Boxes:
    """Boxes filed by the cells of a grid that they touch."""

    def __init__(self, cell: float) -> None:
        self._cell = cell
        self._cells: dict[tuple[int, int], list[Box]] = defaultdict(list)
        self._large: list[Box] = []

    def add(self, box: Box) -> None:
        if max(box[2] - box[0], box[3] - box[1]) > 8 * self._cell:
            self._large.append(box)
        else:
            for cell in self._touched(box):
                self._cells[cell].append(box)

    def free(self, box: Box) -> bool:
        if not (self._cells or self._large):
            return True
        x0, y0, x1, y1 = box
        for boxes in (self._large, *(self._cells.get(cell, ()) for cell in self._touched(box))):
            for other in boxes:
                if x0 < other[2] and other[0] < x1 and y0 < other[3] and other[1] < y1:
                    return False
        return True

    def _touched(self, box: Box) -> Iterator[tuple[int, int]]:
        size = self._cell
        for column in range(int(box[0] // size), int(box[2] // size) + 1):
            for row in range(int(box[1] // size), int(box[3] // size) + 1):
                yield column, row
