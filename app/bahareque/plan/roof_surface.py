"""How high the underside of a roof is above the top plate of the storey that carries it."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

import shapely

from bahareque.model.house import Roof
from bahareque.model.vectors import Box, Point, between
from bahareque.plan.plan import Plan
from bahareque.plan.segments import Segment
from bahareque.plan.shapes import bounds, less, rings

Surface = Callable[[Point], float]

HEADROOM = 2.25
"""Over a porch's beam. Where the roof's own pitch would come lower, the porch's is flatter."""
_FLATTEST = math.tan(math.radians(5))
_FINEST = 1e-5
_LEAN_TO_RISE = 0.9
"""A lower roof meets the upper walls below their windows."""


def main_surface(plan: Plan) -> Surface:
    """One gable, hip or shed over the rectangle of the top walls, as the wind check takes it."""
    roof, level = plan.house.roof, plan.levels[-1]
    box, held = level.exposed_box, bounds(plan.supports[-1].held)
    pitch = math.tan(math.radians(roof.pitch_deg))
    slopes = {}
    for side in falling_sides(roof):
        porch = _inside(box, side, (held[side], held[side]))
        slopes[side] = (
            min(pitch, max(_FLATTEST, (level.height - HEADROOM) / -porch)) if porch < -0.1 else pitch
        )

    def height(point: Point) -> float:
        depths = ((_inside(box, side, point), outer) for side, outer in slopes.items())
        return min(depth * (pitch if depth >= 0 else outer) for depth, outer in depths)

    return height


def falling_sides(roof: Roof) -> tuple[int, ...]:
    """The sides of a box, by their index, to which the water runs."""
    low = int(roof.ridge == "x")
    return {"shed": (low,), "gable": (low, low + 2), "hip": (0, 1, 2, 3)}[roof.shape]


def ridge_lines(roof: Roof, box: Box) -> list[Segment]:
    """The ridge, and then any hips, over a rectangle."""
    x0, y0, x1, y1 = box
    (xm, ym), inset = between(box[:2], box[2:]), min(x1 - x0, y1 - y0) / 2
    if roof.shape != "hip":
        ridge = ((x0, ym), (x1, ym)) if roof.ridge == "x" else ((xm, y0), (xm, y1))
        return [ridge] if roof.shape == "gable" else []
    low, high = (x0 + inset, y0 + inset), (x1 - inset, y1 - inset)
    corners = (
        ((x0, y0), low),
        ((x1, y1), high),
        ((x1, y0), (high[0], low[1])),
        ((x0, y1), (low[0], high[1])),
    )
    return [(low, high), *corners]


def lower_surface(plan: Plan) -> Surface:
    """A lean-to that rises from its outermost support to the upper floor."""
    floor = plan.cover.floor
    corners = [corner for ring in rings(less(plan.supports[0].held, floor)) for corner in ring]
    depth = max((floor.distance(shapely.Point(corner)) for corner in corners), default=0.0)
    slope = min(math.tan(math.radians(plan.house.roof.pitch_deg)), _LEAN_TO_RISE / max(depth, 0.1))
    return lambda point: slope * (depth - floor.distance(shapely.Point(point)))


def profile(surface: Surface, start: Point, end: Point) -> list[Point]:
    """Distance along a line and height, at its ends and wherever the surface bends."""
    length = math.dist(start, end)
    if end < start:  # so that a tie between two bends falls the same way from either end
        return [(length - s, z) for s, z in reversed(profile(surface, end, start))]

    def sample(share: float) -> Point:
        return share, surface(between(start, end, share))

    def refined(near: Point, far: Point) -> Iterator[Point]:
        """Halved until it is straight, which closes in on each bend."""
        middle = sample((near[0] + far[0]) / 2)
        if (far[0] - near[0]) * length > _FINEST and abs(middle[1] - (near[1] + far[1]) / 2) > _FINEST / 10:
            yield from refined(near, middle)
            yield from refined(middle, far)
        else:
            yield far

    count = min(max(2, round(length / 0.1)), 1000)
    coarse = [sample(n / count) for n in range(count + 1)]
    samples = [coarse[0], *(point for pair in pairwise(coarse) for point in refined(*pair))]
    line = shapely.LineString([(share * length, z) for share, z in samples])
    return [(s, z) for s, z in line.simplify(0.015).coords]


def _inside(box: Box, side: int, point: Point) -> float:
    return point[side % 2] - box[side] if side < 2 else box[side] - point[side % 2]
