"""Which stretches of wall resist lateral load, and why the others do not."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Literal, NamedTuple

from bahareque.model.house import Direction
from bahareque.model.vectors import TOLERANCE, Point, between
from bahareque.plan.lines import PARALLEL, Stretch, WallLine, runs
from bahareque.plan.segments import ONE_LINE, Interval, alongside, merged, near_pairs

LEAST_PIER = 0.30
"""One stud bay."""

Reason = Literal["partition", "unbraced", "oblique", "retraced", "short", "unsupported", "half-covered"]


class Pier(NamedTuple):
    """A counted length of wall. One whose plaster or position changes along it is listed in parts."""

    name: str
    direction: Direction
    stretch: Stretch
    length: float
    share: float
    """What a metre of it counts for: a half with one face plastered, times cos²θ."""

    @property
    def counted(self) -> float:
        return self.length * self.share

    @property
    def middle(self) -> Point:
        return between(self.stretch.start, self.stretch.end)

    @property
    def position(self) -> float:
        """Its middle's coordinate across its direction."""
        return self.middle[1 if self.direction == "x" else 0]


class Loss(NamedTuple):
    stretch: Stretch
    reason: Reason


class Bracing(NamedTuple):
    """Every solid stretch of a storey, as a pier or as a loss."""

    piers: tuple[Pier, ...]
    losses: tuple[Loss, ...]

    def along(self, direction: Direction) -> tuple[Pier, ...]:
        return tuple(pier for pier in self.piers if pier.direction == direction)

    def counted(self, direction: Direction) -> float:
        return math.fsum(pier.counted for pier in self.along(direction))


def find_bracing(lines: Sequence[WallLine], below: Sequence[WallLine] | None, least: float) -> Bracing:
    """`below` is the ground storey's lines, for an upper storey; `least` the shortest pier that counts."""
    losses: list[Loss] = []
    standing: list[list[Stretch]] = []
    for line in lines:
        braced = []
        for stretch in line.stretches:
            if stretch.opening:
                continue
            if reason := _excluded(stretch):
                losses.append(Loss(stretch, reason))
            else:
                braced.append(stretch)
        standing.append(_long_enough(braced, least, losses))
    if below is not None:
        standing = [_long_enough(line, least, losses) for line in _supported(standing, below, losses)]
    return Bracing(tuple(_named([stretch for line in standing for stretch in line])), tuple(losses))


def _excluded(stretch: Stretch) -> Reason | None:
    if stretch.kind != "braced":
        return stretch.kind
    if stretch.direction is None:
        return "oblique"
    return "retraced" if stretch.retraced else None


def _long_enough(stretches: list[Stretch], least: float, losses: list[Loss]) -> list[Stretch]:
    kept: list[Stretch] = []
    for run in runs(stretches):
        if sum(stretch.length for stretch in run) >= least - TOLERANCE:
            kept += run
        else:
            losses += (Loss(stretch, "short") for stretch in run)
    return kept


def _supported(
    upper: list[list[Stretch]], below: Sequence[WallLine], losses: list[Loss]
) -> list[list[Stretch]]:
    """NSR-10 E.1.3.4.1.1: what stands on a solid structural ground wall, and covers at least half of it."""
    supports = [
        run
        for line in below
        for run in runs([s for s in line.stretches if s.kind != "partition" and not s.opening])
    ]
    bases = [(index, (base.start, base.end)) for index, run in enumerate(supports) for base in run]
    tops = [(stretch.start, stretch.end) for line in upper for stretch in line]
    seats: dict[int, list[tuple[Interval, int]]] = defaultdict(list)
    covers: dict[int, list[Interval]] = defaultdict(list)
    for top, base in near_pairs(tops, [segment for _, segment in bases], ONE_LINE):
        support, segment = bases[base]
        if seat := alongside(tops[top], segment, PARALLEL):
            seats[top].append((seat, support))
            covers[base].append(alongside(segment, tops[top], PARALLEL) or (0.0, 0.0))
    covered = [0.0] * len(supports)
    for base, intervals in covers.items():
        covered[bases[base][0]] += sum(far - near for near, far in merged(intervals))
    sound = [
        cover >= sum(s.length for s in run) / 2 - TOLERANCE
        for cover, run in zip(covered, supports, strict=True)
    ]

    kept: list[list[Stretch]] = []
    top = 0
    for line in upper:
        kept.append([])
        for stretch in line:
            held = merged(seat for seat, support in seats[top] if sound[support])
            seated = merged(seat for seat, _ in seats[top])
            kept[-1] += (stretch.cut(*part) for part in held)
            losses += (Loss(stretch.cut(*gap), "unsupported") for gap in _gaps((0.0, stretch.length), seated))
            losses += (
                Loss(stretch.cut(*gap), "half-covered") for seat in seated for gap in _gaps(seat, held)
            )
            top += 1
    return kept


def _gaps(whole: Interval, parts: list[Interval]) -> Iterator[Interval]:
    reached, end = whole
    for near, far in [*parts, (end, end)]:
        if min(near, end) - reached > TOLERANCE:
            yield reached, min(near, end)
        reached = max(reached, far)


def _named(stretches: list[Stretch]) -> Iterator[Pier]:
    counts = {"x": 0, "y": 0}
    for stretch in stretches:
        if direction := stretch.direction:
            counts[direction] += 1
            share = stretch.faces / 2 * stretch.cosine**2
            yield Pier(f"{direction.upper()}{counts[direction]}", direction, stretch, stretch.length, share)
