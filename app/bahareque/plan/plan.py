"""A house's geometry, each part worked out once and only when asked for."""

from functools import cached_property

from bahareque.model.house import House
from bahareque.model.vectors import Box, box_of
from bahareque.plan.axes import find_axes
from bahareque.plan.cover import Cover, find_cover
from bahareque.plan.gaps import Gap, find_gaps
from bahareque.plan.level import bracing_of, level_of
from bahareque.plan.piers import Bracing
from bahareque.plan.shapes import NOTHING, Area, bounds, from_outline, less, together, within, without_slivers
from bahareque.plan.support import Support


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

    @cached_property
    def voids(self) -> Area:
        """In the upper floor."""
        drawn = [from_outline(tuple(map(self.axes.local, void))) for void in self.house.floor.voids]
        return within(together(*drawn), self.cover.floor) if drawn and self.top else NOTHING

    @cached_property
    def balcony(self) -> Area:
        """The upper floor outside the upper walls."""
        if not (self.top and self.house.floor.outline):
            return NOTHING
        return without_slivers(less(self.cover.floor, self.levels[1].footprint.area), 0.2)

    @cached_property
    def supports(self) -> tuple[Support, ...]:
        """Only for a closed plan."""
        cover, ground = self.cover, self.levels[0]
        if not self.top:
            return (Support(ground, None, cover.roof),)
        below = Support(
            ground, None, together(cover.floor, cover.lower_roof, cover.roof) if ground.columns else NOTHING
        )
        return below, Support(self.levels[1], below, cover.roof)

    def bracing(self, level: int, least_pier: float) -> Bracing:
        return bracing_of(self.levels[level], self.levels[0] if level else None, least_pier)

    def carried_box(self, level: int) -> Box:
        """The smallest rectangle round what a storey carries: the roof, or the floor and the lower roof."""
        return self._roof_box if level == self.top else self._floor_box

    @cached_property
    def _roof_box(self) -> Box:
        return _box_round(self.cover.roof)

    @cached_property
    def _floor_box(self) -> Box:
        return _box_round(self.cover.floor, self.cover.lower_roof)


def _box_round(*areas: Area) -> Box:
    boxes = [bounds(area) for area in areas if not area.is_empty]
    return box_of(corner for box in boxes for corner in (box[:2], box[2:]))
