"""Copying, pasting and mirroring part of a storey."""

from collections.abc import Callable, Collection

from msgspec.structs import replace

from bahareque.model.house import Direction, House, Storey
from bahareque.model.names import fresh_names
from bahareque.model.storeys import with_outlines_moved, with_storey
from bahareque.model.vectors import Point, add, box_of, tidy
from bahareque.model.walls import refuse_crowded_columns


def excerpt(storey: Storey, names: Collection[str]) -> Storey:
    walls = tuple(wall for wall in storey.walls if wall.id in names)
    return replace(storey, walls=walls, columns=tuple(c for c in storey.columns if c.id in names))


def paste(house: House, level: int, piece: Storey, shift: Point) -> House:
    piece = _mapped(piece, lambda point: add(point, shift), None)
    wall_names, column_names = fresh_names(house, "M"), fresh_names(house, "C")
    walls = tuple(replace(wall, id=next(wall_names)) for wall in piece.walls)
    columns = tuple(replace(column, id=next(column_names)) for column in piece.columns)
    storey = house.storeys[level]
    house = with_storey(house, level, walls=storey.walls + walls, columns=storey.columns + columns)
    refuse_crowded_columns(house, level, {column.id for column in columns})
    return house


def mirror(house: House, level: int, names: Collection[str], direction: Direction) -> House:
    """Flip the named walls and columns about their own centre; `x` swaps left and right."""
    storey = house.storeys[level]
    points = list(excerpt(storey, names).points())
    if not points:
        return house
    flipped = _mapped(storey, _flip(points, direction), names)
    house = with_storey(house, level, walls=flipped.walls, columns=flipped.columns)
    refuse_crowded_columns(house, level, names)
    return house


def mirror_house(house: House, direction: Direction) -> House:
    """Flip both storeys and every drawn outline together."""
    points = list(house.points())
    if not points:
        return house
    flip = _flip(points, direction)

    storeys = tuple(_mapped(storey, flip, None) for storey in house.storeys)
    return with_outlines_moved(replace(house, storeys=storeys), flip)


def _flip(points: list[Point], direction: Direction) -> Callable[[Point], Point]:
    x0, y0, x1, y1 = box_of(points)
    if direction == "x":
        return lambda point: (x0 + x1 - point[0], point[1])
    return lambda point: (point[0], y0 + y1 - point[1])


def _mapped(storey: Storey, place: Callable[[Point], Point], names: Collection[str] | None) -> Storey:
    walls = tuple(
        replace(w, start=tidy(place(w.start)), end=tidy(place(w.end)))
        if names is None or w.id in names
        else w
        for w in storey.walls
    )
    columns = tuple(
        replace(c, at=tidy(place(c.at))) if names is None or c.id in names else c for c in storey.columns
    )
    return replace(storey, walls=walls, columns=columns)
