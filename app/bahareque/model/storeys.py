"""Edits of whole storeys and of the house's settings. `level` is 0 for the ground storey."""

from collections.abc import Callable
from typing import Any

from msgspec.structs import replace

from bahareque.model.house import House, Outline, Storey, Wall
from bahareque.model.names import fresh_names
from bahareque.model.vectors import Point, tidy


def with_storey(house: House, level: int, **changes: Any) -> House:
    storeys = list(house.storeys)
    storeys[level] = replace(storeys[level], **changes)
    return replace(house, storeys=tuple(storeys))


def with_wall(house: House, level: int, wall: Wall) -> House:
    """Replace the wall of the same name."""
    walls = tuple(wall if old.id == wall.id else old for old in house.storeys[level].walls)
    return with_storey(house, level, walls=walls)


def with_value(house: House, path: str, value: object) -> House:
    """Set one value by its path in the file, such as `roof.eave`."""

    def put(holder: Any, names: list[str]) -> Any:
        inner = put(getattr(holder, names[0]), names[1:]) if names[1:] else value
        return replace(holder, **{names[0]: inner})

    changed: House = put(house, path.split("."))
    return changed


def with_outlines_moved(house: House, place: Callable[[Point], Point]) -> House:
    """Every corner of the roofs, the floor and its voids that the user drew."""

    def moved(outline: Outline) -> Outline:
        return tuple(tidy(place(point)) for point in outline)

    roof, floor = house.roof, house.floor
    roof = replace(
        roof,
        outline=roof.outline and moved(roof.outline),
        lower_outline=roof.lower_outline and moved(roof.lower_outline),
    )
    floor = replace(
        floor, outline=floor.outline and moved(floor.outline), voids=tuple(map(moved, floor.voids))
    )
    return replace(house, roof=roof, floor=floor)


def add_upper_storey(house: House) -> House:
    if len(house.storeys) == 2:
        return house
    ground = house.storeys[0]
    # A roof drawn over one storey (a porch) stays at that level, as the lower roof.
    roof = replace(house.roof, outline=None, lower_outline=house.roof.outline)
    return replace(house, storeys=(ground, Storey(ground.height)), roof=roof)


def remove_upper_storey(house: House) -> House:
    if len(house.storeys) == 1:
        return house
    roof = replace(house.roof, outline=house.roof.lower_outline, lower_outline=None)
    underlays = tuple(underlay for underlay in house.underlays if underlay.storey == 1)
    return replace(
        house, storeys=house.storeys[:1], roof=roof, floor=type(house.floor)(), underlays=underlays
    )


def copy_ground_up(house: House) -> House:
    """The upper storey's walls become a copy of the ground storey's."""
    house = with_storey(add_upper_storey(house), 1, walls=())
    ground = house.storeys[0]
    names = fresh_names(house, "M")
    walls = tuple(replace(wall, id=next(names)) for wall in ground.walls)
    return with_storey(house, 1, walls=walls, height=ground.height)
