"""The roof, the upper floor and the lower roof, in plan."""

from functools import lru_cache
from typing import NamedTuple

from bahareque.model.house import House, Outline
from bahareque.plan.axes import Axes
from bahareque.plan.shapes import NOTHING, Area, filled, from_outline, less, with_eave, without_slivers

SLIVER = 0.05


class Cover(NamedTuple):
    roof: Area
    floor: Area
    lower_roof: Area


@lru_cache(maxsize=4)
def _roof_over(footprint: Area, eave: float) -> Area:
    return filled(with_eave(footprint, eave))


def find_cover(house: House, axes: Axes, footprints: list[Area]) -> Cover:
    def drawn(outline: Outline) -> Area:
        return from_outline(tuple(axes.local(point) for point in outline))

    eave = house.roof.eave
    roof = drawn(house.roof.outline) if house.roof.outline else _roof_over(footprints[-1], eave)
    if len(footprints) == 1:
        return Cover(roof, NOTHING, NOTHING)
    floor = drawn(house.floor.outline) if house.floor.outline else footprints[1]
    if house.roof.lower_outline:
        lower = drawn(house.roof.lower_outline)
    else:
        lower = less(footprints[0], floor)
        if not lower.is_empty:
            lower = with_eave(without_slivers(lower, SLIVER), eave)
    if lower.is_empty:
        return Cover(roof, floor, NOTHING)
    # Where the two outlines agree but for rounding, the difference is a hairline that would stretch the box.
    return Cover(roof, floor, without_slivers(less(lower, floor), 1e-4))
