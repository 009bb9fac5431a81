"""A plan of each storey with the key of the detail at each joint."""

import math
from collections.abc import Iterator
from functools import partial

from bahareque.detailing.building import Building
from bahareque.detailing.joints import KEYS, JointKind
from bahareque.drawing.framing import keyed
from bahareque.drawing.layout import Layout
from bahareque.drawing.plan_walls import column_symbol, faint_walls
from bahareque.drawing.primitives import Drawing, Primitive
from bahareque.drawing.sheet import Sheet
from bahareque.language import msg

EVERYWHERE: tuple[JointKind, ...] = ("corner", "tee", "cross", "column-base", "in-line")
"""Keyed at each place. The others repeat all over the house, and are keyed once."""


def joint_plans(building: Building) -> Iterator[Sheet]:
    for level in range(len(building.plan.levels)):
        title = msg("Joints of storey {number}", number=level + 1)
        yield Sheet(f"joints-{level + 1}", "details", title, partial(_plan, building, level), 75)


def _plan(building: Building, level: int, scale: float) -> Drawing:
    storey, layout = building.house.storeys[level], Layout(scale)
    shapes: list[Primitive] = [*faint_walls(storey, scale)]
    shapes += (shape for column in storey.columns for shape in column_symbol(column, scale))
    meetings = [
        joint.at for joint in building.joints if joint.level == level and joint.kind in ("tee", "cross")
    ]
    for number, kind in enumerate(sorted(KEYS, key=lambda kind: kind not in EVERYWHERE)):
        places = [joint.at for joint in building.joints if (joint.kind, joint.level) == (kind, level)]
        if kind == "in-line":
            places = [at for at in places if all(math.dist(at, other) > 0.15 for other in meetings)]
        for at in places if kind in EVERYWHERE else places[number * 5 % max(len(places), 1) :][:1]:
            shapes += keyed(building.plan.axes.world(at), kind, layout, scale)
    return Drawing(tuple(shapes), scale)
