"""A house's geometry, each part worked out once and only when asked for."""

from functools import cached_property

from bahareque.model.house import House
from bahareque.model.vectors import Box, box_of
from bahareque.plan.axes import find_axes
from bahareque.plan.cover import Cover, find_cover
from bahareque.plan.gaps import Gap, find_gaps
from bahareque.plan.level import bracing_of, level_of
from bahareque.plan.piers import Bracing
from bahareque.plan.shapes import bounds


class Plan:
    def __init__(self, house: House) -> None:
        self.house = house
        self.axes = find_axes(house)
        self.levels = tuple(level_of(storey, self.axes) for storey in house.storeys)
        self.top = len(self.levels) - 1

    @cached_property
    def cover(self) -> Cover:
        return find_cover(self.house, self.axes, [level.footprint.area for level in self.levels])

    @cached_property
    def gaps(self) -> tuple[Gap, ...]:
        return tuple(find_gaps(self.levels, self.cover))

    def bracing(self, level: int, least_pier: float) -> Bracing:
        return bracing_of(self.levels[level], self.levels[0] if level else None, least_pier)

    def carried_box(self, level: int) -> Box:
        """The smallest rectangle round what a storey carries: the roof, or the floor and the lower roof."""
        areas = [self.cover.roof] if level == self.top else [self.cover.floor, self.cover.lower_roof]
        boxes = [bounds(area) for area in areas if not area.is_empty]
        return box_of(corner for box in boxes for corner in (box[:2], box[2:]))
