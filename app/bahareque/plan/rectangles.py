"""Short cuts for plans that are square to the axes, where arithmetic gives what shapely would.

Each answers None or False wherever it is not sure, and the general way is then taken.
"""

from collections.abc import Sequence
from itertools import pairwise

import shapely
from shapely import Polygon
from shapely.geometry.base import BaseGeometry

from bahareque.model.vectors import Box, box_of
from bahareque.plan.segments import Segment

_NOISE = 1e-10
"""Of floating point: finer than the grid on which areas are overlaid."""
_LEAST_SIDE = 1.0


def rectangle(box: Box) -> Polygon:
    """Clockwise from the lower left corner."""
    x0, y0, x1, y1 = box
    return shapely.box(x0, y0, x1, y1, ccw=False)


def as_box(area: BaseGeometry) -> Box | None:
    """If the area is a rectangle along the axes, with four corners."""
    corners = shapely.get_coordinates(area).tolist()
    if len(corners) != 5:
        return None
    (x0, y0), one, (x1, y1), other, last = corners
    if last != [x0, y0] or sorted((one, other)) != sorted(([x0, y1], [x1, y0])) or x0 == x1 or y0 == y1:
        return None
    return min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)


def is_stout(area: BaseGeometry, width: float) -> bool:
    """Whether it is one piece with square corners only, and no two parallel sides within `width`."""
    if not isinstance(area, Polygon):
        return False
    corners = shapely.get_coordinates(area).tolist()
    if not corners or corners.index(corners[0], 1) != len(corners) - 1:
        return False  # empty, or with holes
    if not all(a[0] == b[0] or a[1] == b[1] for a, b in pairwise(corners)):
        return False
    return all(
        high - low > width
        for marks in zip(*corners, strict=True)
        for low, high in pairwise(sorted(set(marks)))
    )


def walled_box(segments: Sequence[Segment]) -> Box | None:
    """The box round square segments, if they close all its four sides without a gap."""
    if not segments or (walls := _boxes(segments)) is None:
        return None
    box = box_of([end for segment in segments for end in segment])
    roomy = min(box[2] - box[0], box[3] - box[1]) >= _LEAST_SIDE
    return box if roomy and _enclosed(box, walls, 0.0) else None


def cells(box: Box, segments: Sequence[Segment]) -> list[Box] | None:
    """The rectangles into which square segments divide a box that they enclose, each cut right across."""
    walls = _boxes(segments)
    if walls is None or not _enclosed(box, walls, _NOISE):
        return None
    found, waiting = [], [(box, walls)]
    while waiting:
        cell, walls = waiting.pop()
        x0, y0, x1, y1 = cell[0] + _NOISE, cell[1] + _NOISE, cell[2] - _NOISE, cell[3] - _NOISE
        inside = [w for w in walls if w[0] < x1 and x0 < w[2] and w[1] < y1 and y0 < w[3]]
        for left, bottom, right, top in inside:
            if left <= x0 and x1 <= right:
                waiting += ((*cell[:3], bottom), inside), ((cell[0], bottom, *cell[2:]), inside)
                break
            if bottom <= y0 and y1 <= top:
                waiting += ((*cell[:2], left, cell[3]), inside), ((left, *cell[1:]), inside)
                break
        else:
            if inside:
                return None
            found.append(cell)
    return found


def _boxes(segments: Sequence[Segment]) -> list[Box] | None:
    """Each segment as a box with no width, if all are square."""
    if not all(start[0] == end[0] or start[1] == end[1] for start, end in segments):
        return None
    return [start + end if start <= end else end + start for start, end in segments]


def _enclosed(box: Box, walls: list[Box], slack: float) -> bool:
    for side, at in enumerate(box):
        across, along = side % 2, 1 - side % 2
        reached = box[along]
        for wall in sorted([w for w in walls if w[across] == at == w[across + 2]]):
            if wall[along] <= reached + slack:
                reached = max(reached, wall[along + 2])
        if reached < box[along + 2] - slack:
            return False
    return True
