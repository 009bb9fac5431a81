"""The bolts of a frame, and the internodes that are filled because steel crosses them."""

import math
from collections.abc import Iterator, Sequence

from bahareque.detailing.pieces import INTERNODE
from bahareque.detailing.rulebook import Rulebook
from bahareque.detailing.walls.anchors import Place
from bahareque.detailing.walls.frame import Fixing, Member
from bahareque.detailing.walls.members import Carpentry
from bahareque.detailing.walls.sizes import SLACK, bolt_heights
from bahareque.detailing.walls.straps import strap_bolts
from bahareque.model.vectors import Point, advance, distance_to, dot, heading, subtract
from bahareque.plan.segments import Interval, merged

_NUT = 0.03


def find_fixings(
    wall: Carpentry, members: Sequence[Member], places: Sequence[Place], rules: Rulebook
) -> tuple[Fixing, ...]:
    bolts = [*_between_studs(wall, rules), *_between_plates(wall, rules)]
    bolts += strap_bolts(members, [stud.at for stud in wall.work.studs])
    steel = [(bolt.start, bolt.end) for bolt in bolts]
    steel += [((p.at, 0.0), (p.at, wall.foot + rules.dowel_length if p.stud else wall.depth)) for p in places]
    fills = (
        fill
        for member in members
        if member.stuff == "guadua" and member.role in ("stud", "plate")
        for fill in _fills(member, steel, member.role == "plate" and rules.asks("plate-fill"))
    )
    return (*fills, *bolts)


def internodes(fill: Fixing) -> int:
    return math.ceil(math.dist(fill.start, fill.end) / INTERNODE - SLACK)


def _between_studs(wall: Carpentry, rules: Rulebook) -> Iterator[Fixing]:
    """NSR-10 E.8.5.4. The wall that comes to a shared stud counts the bolts; its owner sees their ends."""
    work, out = wall.work, wall.culm / 2 + _NUT
    levels = bolt_heights(rules, wall.height)
    for pair in work.pairs:
        short = next((stud for at in pair if (stud := work.nearest(at)).short), None)
        for z in [(low + high) / 2 for low, high in wall.heights(short)] if short else levels:
            yield Fixing("bolt", (min(pair) - out, z), (max(pair) + out, z))
    for stud in work.studs:
        if stud.duty == "node" and not stud.shared:
            yield from (Fixing("bolt", (stud.at, z), (stud.at, z), shared=True) for z in levels)


def _between_plates(wall: Carpentry, rules: Rulebook) -> Iterator[Fixing]:
    """Norma Andina 13.3.2.3, taken for every code. A continuous plate of timber is nailed instead."""
    if wall.work.cuts and wall.stuff == "guadua":
        near, far = wall.work.first + INTERNODE, wall.work.last - INTERNODE
        count = math.ceil((far - near) * 1000 / rules.figure("top-plate-fixing", "max_bolts", 800))
        for at in (near + (far - near) * n / count for n in range(count + 1)):
            yield Fixing("bolt", (at, wall.head - _NUT), (at, wall.height + _NUT))


def _fills(member: Member, steel: Sequence[tuple[Point, Point]], whole: bool) -> Iterator[Fixing]:
    length, along = math.dist(member.start, member.end), heading(member.start, member.end)
    crossed: list[Interval] = [(0.0, length)] if whole else []
    for bar in () if whole else steel:
        near, far = sorted(dot(subtract(end, member.start), along) for end in bar)
        touch = advance(member.start, along, min(max((near + far) / 2, 0.0), length))
        if far > SLACK and near < length and distance_to(touch, *bar) < 0.01:
            if far - near < SLACK:
                near, far = near - INTERNODE / 2, far + INTERNODE / 2
            elif near > 0:
                continue  # the plates' bolt, which only passes over the stud's head
            else:
                near, far = 0.0, math.ceil(far / INTERNODE - SLACK) * INTERNODE
            crossed.append((max(near, 0.0), min(far, length)))
    for part in merged(crossed):
        start, end = (advance(member.start, along, at) for at in part)
        yield Fixing("fill", start, end, member.shared)
