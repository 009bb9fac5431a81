"""Walls, openings and columns in plan: what counts is solid, what does not is hatched."""

import math
from collections.abc import Iterator

from bahareque.drawing.primitives import Disc, Patch, Stroke, band
from bahareque.model.house import Column, Opening, Storey, Wall
from bahareque.model.vectors import Point, advance, cross, heading, normal, subtract
from bahareque.plan.axes import Axes
from bahareque.plan.lines import Stretch
from bahareque.plan.piers import Bracing

THICKNESS = 0.14
_SWING = [(math.cos(step * math.pi / 12), math.sin(step * math.pi / 12)) for step in range(7)]


def half_thickness(scale: float) -> float:
    """Zoomed out, a wall stays thick enough to show its hatching."""
    return max(THICKNESS, 1.3 * scale) / 2


def solid_walls(bracing: Bracing, axes: Axes, corners: set[Point], scale: float) -> Iterator[Patch]:
    """`corners` are the walls' ends in the plan's frame; there a stretch runs on to fill the corner."""
    half = half_thickness(scale)

    def patch(stretch: Stretch, layer: str, right: float, left: float) -> Patch:
        start, end, along = stretch.start, stretch.end, heading(stretch.start, stretch.end)
        if layer != "partition":
            start = advance(start, along, -half) if _rounded(start) in corners else start
            end = advance(end, along, half) if _rounded(end) in corners else end
        return Patch(band(axes.world(start), axes.world(end), right, left), layer, stretch.walls[0])

    for stretch, reason in sorted(bracing.losses, key=lambda loss: loss.reason != "partition"):
        if reason == "partition":
            yield patch(stretch, "partition", -0.7 * half, 0.7 * half)
        else:
            yield patch(stretch, "wall-lost", -half, half)
    for pier in bracing.piers:
        if pier.stretch.faces == 1:
            yield patch(pier.stretch, "wall-bare-face", -half, half)
    for pier in bracing.piers:
        yield patch(pier.stretch, "wall-counted", -half, half if pier.stretch.faces == 2 else 0.0)


def corner_points(walls: tuple[Wall, ...]) -> set[Point]:
    """The ends at which walls of different directions meet."""
    first: dict[Point, Point] = {}
    corners = set()
    for wall in walls:
        for end in map(_rounded, (wall.start, wall.end)):
            if abs(cross(first.setdefault(end, wall.heading), wall.heading)) > 0.5:
                corners.add(end)
    return corners


def _rounded(point: Point) -> Point:
    return round(point[0], 4), round(point[1], 4)


def faint_walls(storey: Storey, scale: float) -> Iterator[Patch]:
    """The storey below, a little wider so that it shows beside a wall that stands on it."""
    half = 1.7 * half_thickness(scale)
    corners = corner_points(storey.walls)
    for wall in storey.walls:
        reached = -half if _rounded(wall.start) in corners else 0.0
        end = wall.length + (half if _rounded(wall.end) in corners else 0.0)
        for near, far in [*sorted((o.offset, o.far_edge) for o in wall.openings), (end, end)]:
            if near > reached:
                yield Patch(band(wall.point_at(reached), wall.point_at(near), -half, half), "storey-below")
            reached = max(reached, far)


def opening_symbol(wall: Wall, opening: Opening, inside: Point, scale: float, layer: str) -> Iterator[Stroke]:
    """A door's leaf is only a symbol: it swings towards `inside`."""
    along = wall.heading
    near, far = advance(wall.start, along, opening.offset), advance(wall.start, along, opening.far_edge)
    half = half_thickness(scale)
    if opening.kind == "window":
        yield Stroke(band(near, far, -half, half), layer, True, wall.id)
        yield Stroke((near, far), layer, False, wall.id)
        return
    side = normal(along)
    if cross(along, subtract(inside, near)) < 0:
        side = -side[0], -side[1]
    leaves = (
        [(near, opening.width)]
        if opening.width <= 1.2
        else [(near, opening.width / 2), (far, -opening.width / 2)]
    )
    for hinge, reach in leaves:
        arc = (advance(advance(hinge, along, reach * cos), side, abs(reach) * sin) for cos, sin in _SWING)
        yield Stroke((*arc, hinge), layer, False, wall.id)


def column_symbol(column: Column, scale: float) -> Iterator[Disc]:
    radius = half_thickness(scale)
    ring = radius / math.sin(math.pi / column.culms) if column.culms > 1 else 0.0
    for culm in range(column.culms):
        angle = 2 * math.pi * culm / column.culms
        yield Disc(advance(column.at, (math.cos(angle), math.sin(angle)), ring), radius, "columns", column.id)
