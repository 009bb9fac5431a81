"""The doors and windows that a drawing shows. Metres."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from bahareque.importing.faces import PARALLEL, STUB, less, united
from bahareque.importing.runs import Run, within
from bahareque.importing.strokes import Role
from bahareque.model.house import OpeningKind
from bahareque.model.vectors import Point, between, cross, heading, meeting, normal
from bahareque.plan.segments import Interval, Segment, near_pairs

NARROWEST = 0.3
"""Of a door or a window."""


class Swing(NamedTuple):
    hinge: Point
    tips: tuple[Point, Point]

    @property
    def radius(self) -> float:
        return math.dist(self.hinge, self.tips[0])


def swing_of(arc: Sequence[Point]) -> Swing | None:
    """An arc of about a quarter turn, with a door's width for its radius."""
    a, b, c = arc[0], arc[len(arc) // 2], arc[-1]
    hinge = meeting(between(a, b), normal(heading(a, b)), between(b, c), normal(heading(b, c)))
    if hinge is None or not 0.4 <= (radius := math.dist(hinge, a)) <= 1.3:
        return None
    turned = sum(map(math.dist, arc, arc[1:])) / radius
    circular = all(abs(math.dist(hinge, point) - radius) < 0.05 for point in arc)
    return Swing(hinge, (a, c)) if circular and 40 <= math.degrees(turned) <= 110 else None


def leaves(lines: Sequence[Segment], swings: Sequence[Swing]) -> set[Segment]:
    """The lines from a hinge to an end of its arc."""
    radii = [(swing.hinge, tip) for swing in swings for tip in swing.tips]
    return {
        lines[i]
        for i, j in near_pairs(lines, radii, 0.07)
        if any(max(map(math.dist, ends, radii[j])) < 0.07 for ends in (lines[i], lines[i][::-1]))
    }


def shortfall(gap: Interval, marks: Iterable[Interval]) -> float:
    """The share of a gap that the marks leave bare."""
    return sum(high - low for low, high in less(gap, marks)) / max(gap[1] - gap[0], 1e-9)


class Symbols:
    def __init__(self, marks: dict[Role, list[Segment]], swings: list[Swing], lines: list[Segment]) -> None:
        self._marks, self._swings, self._lines = marks, swings, lines
        self._hung: dict[Run, list[Interval]] = {}

    def _along(self, run: Run, lines: Iterable[Segment], margin: float) -> list[Interval]:
        return [
            run.span(*line)
            for line in lines
            if run.aside(line[0]) <= run.half + margin
            and run.aside(line[1]) <= run.half + margin
            and abs(cross(run.along, heading(*line))) < 2 * PARALLEL
        ]

    def _marked(self, run: Run, role: Role) -> list[Interval]:
        return self._along(run, self._marks[role], 0.02 if run.half else 0.08)

    def hang_doors(self, runs: list[Run]) -> None:
        """A swing near a corner lies along two walls: it belongs to the one with a gap, or the nearer."""
        for swing in self._swings:
            options = []
            for index, run in enumerate(runs):
                if (aside := run.aside(swing.hinge)) > run.half + 0.1:
                    continue
                for tip in swing.tips:
                    span = run.span(swing.hinge, tip)
                    if run.aside(tip) <= run.half + 0.1 and within(sum(span) / 2, run.solid, 2.0):
                        options.append((shortfall(span, run.solid) < 0.5, aside - run.half, index, span))
            if options:
                *_order, index, span = min(options)
                self._hung.setdefault(runs[index], []).append(span)

    def faced(self, run: Run, gap: Interval) -> bool:
        """Whether a face runs on past a gap, as it does behind a jamb or a pilaster."""
        return shortfall(gap, self._along(run, self._lines, 0.06)) < 0.1

    def explains(self, run: Run, gap: Interval) -> bool:
        marks = [span for role in self._marks for span in self._marked(run, role)]
        # An overhead door is drawn open: only its two sides reach the wall.
        sides = [
            run.place(end)
            for line in self._marks["door"]
            for end in line
            if run.aside(end) <= run.half + 0.1 and math.dist(*line) > 1.3
        ]
        return shortfall(gap, marks + self._hung.get(run, [])) < 0.4 or all(
            any(abs(side - jamb) < 0.1 for side in sides) for jamb in gap
        )

    def openings(self, run: Run) -> list[tuple[Interval, OpeningKind]]:
        """The gaps, and the symbols drawn over unbroken wall. What nothing explains is a door."""
        doors = self._marked(run, "door") + self._hung.get(run, [])
        windows, either = self._marked(run, "window") + self._glazed(run), self._marked(run, "opening")
        over = [
            span
            for span in united(doors + windows + either)
            if span[1] - span[0] >= NARROWEST and sum(b - a for a, b in less(span, run.gaps)) > 0.15
        ]
        found: list[tuple[Interval, OpeningKind]] = []
        for gap in united(run.gaps + over):
            bare = [shortfall(gap, [span]) for span in either]
            sliding = any(0.25 < share < 0.75 for share in bare)
            panes = windows + ([gap] if min(bare, default=1) < 0.15 and not sliding else [])
            glazed = shortfall(gap, panes) < 0.3 and shortfall(gap, doors) > 0.7
            found.append((gap, "window" if glazed else "door"))
        return found

    def _glazed(self, run: Run) -> list[Interval]:
        """Windows drawn on the walls' own layer: a line inside the wall, from one jamb to another."""
        if not run.half:
            return []
        jambs = [
            run.place(a)
            for a, b in self._lines
            if run.aside(between(a, b)) < 0.03
            and abs(run.place(a) - run.place(b)) < 0.01
            and math.dist(a, b) > 1.5 * run.half
        ]
        return [
            (low, high)
            for low, high in (self._along(run, self._lines, -0.01) if jambs else ())
            if STUB < high - low <= 4
            and all(any(abs(end - jamb) < 0.07 for jamb in jambs) for end in (low, high))
            and any(near < low - 0.1 and high + 0.1 < far for near, far in run.solid)
        ]
