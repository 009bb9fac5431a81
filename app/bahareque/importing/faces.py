"""From lines to strips of wall: two faces give one centre line. Metres."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

import shapely

from bahareque.language import UserError, msg
from bahareque.model.vectors import Point, advance, between, cross, dot, heading, normal, subtract
from bahareque.plan.segments import Interval, Segment, near_pairs

THINNEST, THICKEST = 0.05, 0.45
ADOBE = 0.7
"""Lines that found no nearer partner are still one wall, up to this far apart."""
PARALLEL = math.sin(math.radians(2))
STUB = 0.35
"""A lone line shorter than this is a cap or a tick, unless it continues a wall."""
_MOST_NEIGHBOURS = 400_000
_TOUCH = 0.004


class Strip(NamedTuple):
    start: Point
    end: Point
    thickness: float

    @property
    def length(self) -> float:
        return math.dist(self.start, self.end)

    @property
    def minor(self) -> bool:
        """Too short to be told from two end caps that face each other."""
        return self.length < (max(1.25 * self.thickness, 0.2) if self.thickness else STUB)


def too_dense() -> UserError:
    return UserError(
        msg("The chosen layers hold too many lines to be the walls of a house. Choose fewer, or a region.")
    )


def fused(lines: Iterable[Segment]) -> list[Segment]:
    """Each straight face once, however many pieces and copies it was drawn in."""

    def angle(line: Segment) -> float:  # the seam lies where no one draws
        return (math.degrees(math.atan2(*subtract(line[1], line[0])[::-1])) + 7.3) % 180

    faces: list[Segment] = []
    for family in _groups([line for line in lines if math.dist(*line) > _TOUCH], angle, 0.2):
        faces += _fused_family(family)
    return faces


def _fused_family(family: list[Segment]) -> Iterator[Segment]:
    along = heading(*max(family, key=lambda line: math.dist(*line)))
    for row in _groups(family, lambda line: cross(along, between(*line)), _TOUCH):
        ordered = [(a, b) if dot(a, along) < dot(b, along) else (b, a) for a, b in row]
        (start, end), *rest = sorted(ordered, key=lambda line: dot(line[0], along))
        for a, b in rest:
            if dot(subtract(a, end), along) > _TOUCH:
                yield start, end
                start, end = a, b
            elif dot(subtract(b, end), along) > 0:
                end = b
        yield start, end


def _groups(lines: list[Segment], key: Callable[[Segment], float], spread: float) -> list[list[Segment]]:
    groups: list[list[Segment]] = []
    first = -math.inf
    for value, line in sorted((key(line), line) for line in lines):
        if value - first > spread:
            first = value
            groups.append([])
        groups[-1].append(line)
    return groups


def paired(faces: Sequence[Segment], thickest: float, progress: Callable[[int, int], None]) -> list[Strip]:
    """A strip wherever two faces run side by side. With plaster lines there are several, one in another."""
    strips, neighbours = [], 0
    headings = [heading(*face) for face in faces]
    lengths = [math.dist(*face) for face in faces]
    for first in range(0, len(faces), 200):
        progress(first, len(faces))
        near = near_pairs(faces[first : first + 200], faces, thickest)
        if (neighbours := neighbours + len(near)) > _MOST_NEIGHBOURS:
            raise too_dense()
        for i, j in ((first + i, j) for i, j in near):
            if (lengths[i], i) <= (lengths[j], j) or abs(cross(headings[i], headings[j])) > PARALLEL:
                continue
            origin, along = faces[i][0], headings[i]
            (a, off_a), (b, off_b) = sorted(
                (dot(subtract(end, origin), along), cross(along, subtract(end, origin))) for end in faces[j]
            )
            low, high = max(a, 0.0), min(b, lengths[i])
            apart = off_a + (off_b - off_a) * ((low + high) / 2 - a) / (b - a)
            if high - low > 0.01 and THINNEST - 1e-6 <= abs(apart) <= thickest + 1e-6:
                middle = advance(origin, normal(along), apart / 2)
                strips.append(Strip(advance(middle, along, low), advance(middle, along, high), abs(apart)))
    return strips


def uncovered(lines: Sequence[Segment], strips: Sequence[Strip], margin: float) -> list[Segment]:
    """What is left of the lines outside the strips."""
    if not strips:
        return list(lines)
    bands = shapely.buffer(
        shapely.linestrings([strip[:2] for strip in strips]),
        [strip.thickness / 2 + margin for strip in strips],
        cap_style="square",
    )
    tree = shapely.STRtree(bands)
    left: list[Segment] = []
    for line in map(shapely.LineString, lines):
        rest = line.difference(shapely.union_all(bands[tree.query(line, "intersects")]))
        for part in shapely.get_parts(rest):
            if part.length > 0.02:
                left.append((part.coords[0], part.coords[-1]))
    return left


def united(intervals: Iterable[Interval], slack: float = 0.01) -> list[Interval]:
    merged: list[Interval] = []
    for low, high in sorted(intervals):
        if merged and low <= merged[-1][1] + slack:
            merged[-1] = merged[-1][0], max(merged[-1][1], high)
        else:
            merged.append((low, high))
    return merged


def less(interval: Interval, holes: Iterable[Interval]) -> list[Interval]:
    (reached, end), left = interval, []
    for low, high in [*sorted(holes), (end, end)]:
        if min(low, end) - reached > 0.005:
            left.append((reached, min(low, end)))
        reached = max(reached, high)
    return left
