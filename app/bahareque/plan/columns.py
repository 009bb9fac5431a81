"""What stands round each column: the neighbours that it is tied to, and the rectangle that it carries."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import shapely

from bahareque.model.house import Column
from bahareque.model.vectors import (
    TOLERANCE,
    Box,
    Point,
    advance,
    between,
    cross,
    distance_to,
    dot,
    heading,
    meeting,
    nearest_on,
    subtract,
)
from bahareque.plan.segments import ONE_LINE, Segment
from bahareque.plan.shapes import Area, bounds, grown

_WAYS: tuple[Point, ...] = ((-1.0, 0.0), (0.0, -1.0), (1.0, 0.0), (0.0, 1.0))
"""In the order of a box's sides."""
_ITSELF = 1e-4
_IN_LINE = math.tan(math.radians(15))


class Tie(NamedTuple):
    """A beam from a column to the next column, or to a wall."""

    start: Point
    end: Point
    columns: tuple[str, ...]

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)


class Post(NamedTuple):
    column: Column
    ties: tuple[Tie, ...]
    tributary: Box
    """Halfway to the next support on each side, or else to the edge of what is overhead; and never narrower
    than the strips of its beams."""


def find_posts(columns: Sequence[Column], walls: Sequence[Segment], overhead: Area) -> tuple[Post, ...]:
    """A column inside a structural wall is part of that wall, and is left out."""
    free = [c for c in columns if all(distance_to(c.at, *wall) >= ONE_LINE - TOLERANCE for wall in walls)]
    if not free or overhead.is_empty:
        return ()
    shelter = grown(overhead, ONE_LINE)
    shapely.prepare(shelter)
    posts = []
    for column in free:
        ties, sides = [], list(bounds(overhead))
        for side, way in enumerate(_WAYS):
            tie = min(
                _candidates(column, way, free, walls), key=lambda tie: round(tie.length, 6), default=None
            )
            if tie and shelter.covers(shapely.LineString(tie[:2])):
                ties.append(tie)
                sides[side] = (tie.start[side % 2] + tie.end[side % 2]) / 2
        posts.append(Post(column, tuple(ties), (sides[0], sides[1], sides[2], sides[3])))
    supports = [*walls, *(beam[:2] for beam in beams_of(posts))]
    return tuple(post._replace(tributary=_with_strips(post, supports)) for post in posts)


def _with_strips(post: Post, supports: Sequence[Segment]) -> Box:
    """The end of a wall close beside a column does nothing for the beam that runs off from that column."""
    sides = list(post.tributary)
    for tie in post.ties:
        middle = between(tie.start, tie.end)
        across = int(abs(tie.end[0] - tie.start[0]) > abs(tie.end[1] - tie.start[1]))
        at, along = middle[across], middle[1 - across]
        cuts = [
            between(a, b, (along - a[1 - across]) / (b[1 - across] - a[1 - across]))[across]
            for a, b in supports
            if (a[1 - across] <= along) != (b[1 - across] <= along)
        ]
        if before := [cut for cut in cuts if cut < at - _ITSELF]:
            sides[across] = min(sides[across], (max(before) + at) / 2)
        if after := [cut for cut in cuts if cut > at + _ITSELF]:
            sides[across + 2] = max(sides[across + 2], (min(after) + at) / 2)
    return sides[0], sides[1], sides[2], sides[3]


def beams_of(posts: Sequence[Post]) -> list[Tie]:
    """Each tie once."""
    return list({frozenset(tie[:2]): tie for post in reversed(posts) for tie in post.ties}.values())[::-1]


def untied(posts: Sequence[Post]) -> list[Column]:
    """Those from which no chain of beams leads to a wall. Pinned at both ends, they would sway together."""
    neighbours: dict[str, set[str]] = {post.column.id: set() for post in posts}
    reached: list[str] = []
    for tie in beams_of(posts):
        if len(tie.columns) == 1:
            reached += tie.columns
        for name in tie.columns:
            neighbours[name].update(tie.columns)
    while reached:
        reached += neighbours.pop(reached.pop(), ())
    return [post.column for post in posts if post.column.id in neighbours]


def _candidates(
    column: Column, way: Point, others: Sequence[Column], walls: Sequence[Segment]
) -> Iterator[Tie]:
    for other in others:
        arm = subtract(other.at, column.at)
        if dot(arm, way) > 0 and abs(cross(way, arm)) <= _IN_LINE * dot(arm, way) + TOLERANCE:
            yield Tie(column.at, other.at, (column.id, other.id))
    for wall in walls:
        met = meeting(column.at, way, wall[0], heading(*wall))
        for end in (*wall, *([nearest_on(met, *wall)] if met else [])):
            ahead = dot(subtract(end, column.at), way)
            if ahead > 0 and math.dist(end, advance(column.at, way, ahead)) <= ONE_LINE:
                yield Tie(column.at, end, (column.id,))
