"""How far above a storey's top plate whatever is overhead begins."""

from functools import cached_property

import shapely

from bahareque.model.vectors import Point
from bahareque.plan.plan import Plan
from bahareque.plan.roof_surface import Surface, lower_surface, main_surface, profile


class Headroom:
    def __init__(self, plan: Plan) -> None:
        self._plan = plan

    def surface(self, level: int) -> Surface:
        """The underside of the roof over a storey, above its top plate. Eaves are below zero."""
        return self._main if level == self._plan.top else self._lower

    def reach(self, level: int, point: Point) -> float:
        """Above the top plate, to the underside of whatever is overhead there."""
        if level < self._plan.top and shapely.dwithin(self._plan.cover.floor, shapely.Point(point), 0.05):
            return 0.0
        return self.surface(level)(point)

    def gable(self, level: int, start: Point, end: Point) -> list[Point]:
        """For a bearing wall: distance from its start and height above its top plate, at each bend."""
        return profile(lambda point: max(0.0, self.reach(level, point)), start, end)

    @cached_property
    def _main(self) -> Surface:
        return main_surface(self._plan)

    @cached_property
    def _lower(self) -> Surface:
        return lower_surface(self._plan)
