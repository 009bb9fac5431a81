"""The setting-out axes: letters along X, numbers along Y, and the dimensions between them."""

from collections.abc import Iterator
from itertools import pairwise
from string import ascii_uppercase

from bahareque.detailing.foundation import Foundation
from bahareque.drawing.annotation import key_mark
from bahareque.drawing.layout import Layout
from bahareque.drawing.primitives import Primitive, Stroke
from bahareque.language import figure
from bahareque.model.vectors import Point, corners_of
from bahareque.plan.axes import Axes

SAME = 0.025
_APART = 0.6
_MARK_MM = 5.8
_LETTERS = [letter for letter in ascii_uppercase if letter not in "IO"]


class Grid:
    """An axis under every square beam of full section and each column, and at a wall's end far from these."""

    def __init__(self, foundation: Foundation) -> None:
        main = [beam for beam in foundation.beams if beam.kind != "intermediate"]
        self.marks: tuple[list[float], list[float]] = ([], [])
        for axis, marks in enumerate(self.marks):
            ends = [end[axis] for beam in main for end in beam.line]
            square = [beam.start[axis] for beam in main if abs(beam.start[axis] - beam.end[axis]) <= SAME]
            firm = [min(ends), max(ends), *square, *(pedestal.at[axis] for pedestal in foundation.pedestals)]
            oblique = [
                end[axis]
                for beam in main
                if beam.kind == "wall" and all(abs(a - b) > SAME for a, b in zip(*beam.line, strict=True))
                for end in beam.line
            ]
            for candidates, gap in ((firm, SAME), (oblique, _APART)):
                for mark in sorted(candidates):
                    if all(abs(mark - other) > gap for other in marks):
                        marks.append(mark)
            marks.sort()

    def position(self, axis: int, value: float) -> str:
        """As "B + 1.20": from the last axis before it."""
        index = max((n for n, mark in enumerate(self.marks[axis]) if mark <= value + 0.005), default=0)
        rest = value - self.marks[axis][index]
        return _name(axis, index) + (f" + {figure(rest)}" if rest > 0.005 else "")

    def lines(self, axes: Axes, layout: Layout) -> Iterator[Primitive]:
        """Marks above and to the right; those that would touch are drawn aside, on a bent line."""
        scale = layout.scale
        for axis, marks in enumerate(self.marks):
            low, high = self.marks[1 - axis][0] - 0.15, self.marks[1 - axis][-1] + 0.15
            for index, (mark, aside) in enumerate(zip(marks, _spread(marks, _MARK_MM * scale), strict=True)):
                path = (
                    (mark, low - 5 * scale),
                    (mark, high + 7 * scale),
                    (aside, high + 10 * scale),
                    (aside, high + 13 * scale),
                )
                points = tuple(axes.world(_oriented(axis, at)) for at in path)
                x, y = points[-1]
                layout.take(corners_of((x - 2 * scale, y - 2 * scale, x + 2 * scale, y + 2 * scale)))
                yield Stroke(points, "axes")
                yield from key_mark(points[-1], _name(axis, index), scale)

    def dimensions(self, axes: Axes, layout: Layout) -> Iterator[Primitive]:
        for axis, marks in enumerate(self.marks):
            base = self.marks[1 - axis][0]
            rows = [list(pairwise(marks)), [(marks[0], marks[-1])] if len(marks) > 2 else []]
            for spans, out_mm in zip(rows, (9, 19), strict=True):
                out = 0.15 + out_mm * layout.scale
                for span in spans:
                    start, end = (axes.world(_oriented(axis, (mark, base))) for mark in span)
                    yield layout.dimension(start, end, out if axis else -out)


def _oriented(axis: int, point: Point) -> Point:
    return (point[1], point[0]) if axis else point


def _name(axis: int, index: int) -> str:
    if axis:
        return str(index + 1)
    turn, letter = divmod(index, len(_LETTERS))
    return _LETTERS[letter] + "′" * turn


def _spread(marks: list[float], gap: float) -> list[float]:
    """Halfway between pushing them all forwards and pushing them all back."""
    forwards, back = marks.copy(), marks.copy()
    for index in range(1, len(marks)):
        forwards[index] = max(forwards[index], forwards[index - 1] + gap)
        back[-1 - index] = min(back[-1 - index], back[-index] - gap)
    return [(one + other) / 2 for one, other in zip(forwards, back, strict=True)]
