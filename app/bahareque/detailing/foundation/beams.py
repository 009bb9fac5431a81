"""The foundation's beams, and the ground that they cover."""

import math
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise
from typing import Literal, NamedTuple

import shapely

from bahareque.model.vectors import Point, between, tidy
from bahareque.plan.footprint import find_footprint
from bahareque.plan.level import Level
from bahareque.plan.lines import RETRACED, runs
from bahareque.plan.segments import Segment, alongside, merged, near_pairs
from bahareque.plan.shapes import NOTHING, Area, together

BeamKind = Literal["wall", "tie", "intermediate"]
_OFF_LINE = 0.025
"""A wall that strays this little from a straight line stands on one straight beam."""


class Beam(NamedTuple):
    start: Point
    end: Point
    width: float
    depth: float
    kind: BeamKind
    """A tie joins a column or closes a ring, and carries no wall."""

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def line(self) -> Segment:
        return self.start, self.end


def under_walls(level: Level) -> list[Segment]:
    """One line for each straight run of wall, with its doors, however it was drawn."""
    found: list[Segment] = []
    for line in level.lines:
        for run in runs([stretch for stretch in line.stretches if not stretch.retraced]):
            path = shapely.LineString([end for stretch in run for end in (stretch.start, stretch.end)])
            found += [ordered(*ends) for ends in pairwise(points_of(path.simplify(_OFF_LINE)))]
    return sorted(line for line in found if math.dist(*line) > 1e-3)


def ordered(start: Point, end: Point) -> Segment:
    one, other = (tidy((round(x, 6), round(y, 6))) for x, y in (start, end))
    return min(one, other), max(one, other)


def points_of(shape: Area) -> list[Point]:
    return [(x, y) for x, y in shapely.get_coordinates(shape).tolist()]


def not_yet_laid(new: Segment, laid: Sequence[Segment]) -> Iterator[Segment]:
    """The parts of a line that do not run inside a beam."""
    length = math.dist(*new)
    near = (alongside(new, laid[index], RETRACED) for _, index in near_pairs([new], laid, 0.1))
    edges = [0.0, *(edge for span in merged(span for span in near if span) for edge in span), length]
    for low, high in zip(edges[::2], edges[1::2], strict=True):
        if high - low > 0.01:
            yield ordered(between(*new, low / length), between(*new, high / length))


def covered(lines: Iterable[Segment], width: float) -> Area:
    """The plan of bands along some lines: square at a free end, mitred at a corner."""
    footprint = find_footprint(list(lines))
    if footprint.network.is_empty:
        return NOTHING
    paths: list[Area] = [shapely.line_merge(footprint.network), *(room.exterior for room in footprint.rooms)]
    if not footprint.area.is_empty:
        paths.append(footprint.area.boundary)
    return together(
        *(p.buffer(width / 2, cap_style="flat", join_style="mitre", mitre_limit=2) for p in paths)
    )
