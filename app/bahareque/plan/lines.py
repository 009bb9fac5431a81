"""Wall lines: what stands on each stretch, however many times and in whatever pieces it was drawn."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from msgspec.structs import replace

from bahareque.model.house import Direction, Faces, Wall, WallKind
from bahareque.model.vectors import TOLERANCE, Point, bearing, between, cross, dot, heading, subtract, towards
from bahareque.plan.segments import ONE_LINE, Interval, alongside, near_pairs

PARALLEL = 0.5
"""Degrees within which two walls are parallel."""
RETRACED = 5.0
"""Degrees within which a wall that runs inside another is the same wall, drawn again by a shaky hand."""
MOST_SKEW = 15.0
"""Degrees from X or Y beyond which a wall counts in neither."""

_STRENGTH: dict[WallKind, int] = {"partition": 0, "unbraced": 1, "braced": 2}
_LEAST_COSINE = math.cos(math.radians(MOST_SKEW + TOLERANCE))


class Stretch(NamedTuple):
    """A length of wall that is the same throughout."""

    start: Point
    end: Point
    kind: WallKind
    faces: Faces
    opening: bool
    retraced: bool
    """It runs inside a wall of another line, which counts in its place."""
    walls: tuple[str, ...]

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def cosine(self) -> float:
        """Of the angle to the nearer of X and Y."""
        return _lie(self.start, self.end)[1]

    @property
    def direction(self) -> Direction | None:
        return _lie(self.start, self.end)[0]

    def cut(self, near: float, far: float) -> "Stretch":
        length = self.length
        return Stretch(
            between(self.start, self.end, near / length),
            between(self.start, self.end, far / length),
            *self[2:],
        )


@lru_cache(maxsize=4096)
def _lie(start: Point, end: Point) -> tuple[Direction | None, float]:
    dx, dy = map(abs, heading(start, end))
    return "x" if dx >= _LEAST_COSINE else "y" if dy >= _LEAST_COSINE else None, max(dx, dy)


class Overlap(NamedTuple):
    start: Point
    end: Point
    walls: tuple[str, ...]


class WallLine(NamedTuple):
    along: Point
    stretches: tuple[Stretch, ...]
    overlaps: tuple[Overlap, ...]


class _Claim(NamedTuple):
    """What one wall says of a line, between two distances along it."""

    near: float
    far: float
    wall: Wall
    openings: tuple[Interval, ...]
    own: bool = True
    """False for a wall of another line, which can only weaken this one."""
    prevails: bool = False


def wall_lines(walls: Sequence[Wall]) -> tuple[WallLine, ...]:
    groups = [(along, line) for along, family in _families(walls) for line in _lines(along, family)]
    intruders = _intruders(groups)
    return tuple(
        _resolve(along, (*(_claim(along, wall) for wall in line), *intruders[index]))
        for index, (along, line) in enumerate(groups)
    )


def wall_names(pieces: Iterable[Stretch | Overlap]) -> list[str]:
    """Each once, in order."""
    return list(dict.fromkeys(name for piece in pieces for name in piece.walls))


def runs(stretches: Sequence[Stretch]) -> list[list[Stretch]]:
    """Group stretches of one line, in order, into unbroken runs."""
    found: list[list[Stretch]] = []
    for stretch in stretches:
        if found and _adjoins(found[-1][-1].end, stretch.start, stretch.end):
            found[-1].append(stretch)
        else:
            found.append([stretch])
    return found


@lru_cache(maxsize=4096)
def _adjoins(reached: Point, start: Point, end: Point) -> bool:
    step, along = subtract(start, reached), heading(start, end)
    # A step sideways between parallel walls shows as a small gap along the line when they are skew.
    slack = TOLERANCE + abs(cross(along, step)) * math.radians(PARALLEL)
    return abs(dot(along, step)) <= slack and math.hypot(*step) < ONE_LINE


def _families(walls: Sequence[Wall]) -> Iterator[tuple[Point, list[Wall]]]:
    square: dict[int, list[Wall]] = {0: [], 90: []}
    skew: list[tuple[float, Wall]] = []
    for wall in walls:
        angle = bearing(wall.start, wall.end) % 180
        nearest = round(angle / 90) * 90
        if abs(angle - nearest) <= PARALLEL + TOLERANCE:
            square[nearest % 180].append(wall)
        else:
            skew.append((angle, wall))
    yield from ((towards(angle), family) for angle, family in square.items())
    skew.sort(key=lambda pair: pair[0])
    first = 0
    for index in range(1, len(skew) + 1):
        if index == len(skew) or skew[index][0] - skew[first][0] > PARALLEL + TOLERANCE:
            yield towards((skew[first][0] + skew[index - 1][0]) / 2), [wall for _, wall in skew[first:index]]
            first = index


def _lines(along: Point, family: list[Wall]) -> list[list[Wall]]:
    spans = [(sorted((cross(along, wall.start), cross(along, wall.end))), wall) for wall in family]
    lines: list[list[Wall]] = []
    reached = -math.inf
    for (low, high), wall in sorted(spans, key=lambda span: span[0]):
        if low - reached >= ONE_LINE - TOLERANCE:
            lines.append([])
        lines[-1].append(wall)
        reached = max(reached, high)
    return lines


@lru_cache(maxsize=4096)
def _claim(along: Point, wall: Wall) -> _Claim:
    start, end = dot(wall.start, along), dot(wall.end, along)
    rate = (end - start) / wall.length
    edges = ((start + o.offset * rate, start + o.far_edge * rate) for o in wall.openings)
    return _Claim(min(start, end), max(start, end), wall, tuple((min(pair), max(pair)) for pair in edges))


def _intruders(groups: list[tuple[Point, list[Wall]]]) -> dict[int, list[_Claim]]:
    """Walls that run inside a wall of a nearly parallel line. The squarer of the two prevails."""
    found: dict[int, list[_Claim]] = defaultdict(list)
    if all(0.0 in along for along, _ in groups):
        return found
    members = [(index, along, wall) for index, (along, line) in enumerate(groups) for wall in line]
    segments = [(wall.start, wall.end) for _, _, wall in members]
    for one, other in near_pairs(segments, segments, ONE_LINE):
        (index, along, wall), (_, other_along, intruder) = members[one], members[other]
        if along != other_along and (shared := alongside(segments[one], segments[other], RETRACED)):
            near, far = sorted(dot(wall.point_at(distance), along) for distance in shared)
            prevails = (max(map(abs, other_along)), other_along) > (max(map(abs, along)), along)
            found[index].append(
                _claim(along, intruder)._replace(near=near, far=far, own=False, prevails=prevails)
            )
    return found


@lru_cache(maxsize=512)
def _resolve(along: Point, claims: tuple[_Claim, ...]) -> WallLine:
    """Cut the line wherever something changes; on each piece the weakest description wins."""
    cuts: list[float] = []
    for cut in sorted(at for c in claims for pair in ((c.near, c.far), *c.openings) for at in pair):
        if not cuts or cut - cuts[-1] > TOLERANCE / 10:
            cuts.append(cut)
    waiting = sorted(claims, key=lambda claim: -claim.near)
    present: list[_Claim] = []
    stretches: list[Stretch] = []
    overlaps: list[Overlap] = []
    for near, far in pairwise(cuts):
        middle = (near + far) / 2
        while waiting and waiting[-1].near < middle:
            present.append(waiting.pop())
        present = [claim for claim in present if claim.far > middle]
        own = [claim.wall for claim in present if claim.own]
        if not own:
            continue
        weakest = own[0]
        if len(present) > 1:
            kind = min((claim.wall.kind for claim in present), key=_STRENGTH.__getitem__)
            weakest = replace(weakest, kind=kind, faces=min(claim.wall.faces for claim in present))
        stretch = Stretch(
            _point(along, own, near),
            _point(along, own, far),
            weakest.kind,
            weakest.faces,
            any(low < middle < high for claim in present for low, high in claim.openings),
            any(claim.prevails for claim in present),
            tuple([wall.id for wall in own]),
        )
        if len(present) > 1:
            overlaps.append(Overlap(stretch.start, stretch.end, tuple(claim.wall.id for claim in present)))
        if stretches and _continues(stretches[-1], stretch):
            last = stretches.pop()
            stretch = Stretch(last.start, *stretch[1:-1], tuple(dict.fromkeys(last.walls + stretch.walls)))
        stretches.append(stretch)
    return WallLine(along, tuple(stretches), tuple(overlaps))


def _point(along: Point, walls: list[Wall], distance: float) -> Point:
    """The place at a distance along the line: midway between the outermost walls that stand there."""
    if len(walls) == 1:
        return _point_on(along, walls[0], distance)
    points = sorted((_point_on(along, wall, distance) for wall in walls), key=lambda at: cross(along, at))
    return between(points[0], points[-1])


def _point_on(along: Point, wall: Wall, distance: float) -> Point:
    (x, y), (far_x, far_y) = wall.start, wall.end
    dx, dy = far_x - x, far_y - y
    share = (distance - (x * along[0] + y * along[1])) / (dx * along[0] + dy * along[1])
    return x + dx * share, y + dy * share


def _continues(last: Stretch, stretch: Stretch) -> bool:
    return (
        last[2:6] == stretch[2:6]
        and math.dist(last.end, stretch.start) <= TOLERANCE
        and abs(cross(heading(last.start, stretch.end), subtract(last.end, last.start))) <= TOLERANCE
    )
