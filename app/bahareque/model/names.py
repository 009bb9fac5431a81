"""Names of walls (M1, M2…) and columns (C1, C2…), unique in the whole house."""

from collections.abc import Iterator
from itertools import count
from typing import TypeVar

from msgspec.structs import replace

from bahareque.model.house import Column, House, Wall

Named = TypeVar("Named", Wall, Column)


def fresh_names(house: House, prefix: str) -> Iterator[str]:
    """Names after the highest in use, so that a deleted wall's name does not return in the middle."""
    numbers = (name.removeprefix(prefix) for name in house.names() if name.startswith(prefix))
    highest = max((int(n) for n in numbers if n.isdecimal() and len(n) < 100), default=0)
    return (f"{prefix}{number}" for number in count(highest + 1))


def with_unique_names(house: House) -> House:
    """Name what a file left unnamed, and tell apart what it named twice."""
    taken = house.names()
    seen: set[str] = set()

    def named(item: Named, fresh: Iterator[str]) -> Named:
        name = item.id if item.id.strip() else next(fresh)
        if name in seen:
            name = next(other for n in count(2) if (other := f"{name} ({n})") not in taken)
        seen.add(name)
        taken.add(name)
        return replace(item, id=name)

    wall_names, column_names = fresh_names(house, "M"), fresh_names(house, "C")
    storeys = tuple(
        replace(
            storey,
            walls=tuple(named(wall, wall_names) for wall in storey.walls),
            columns=tuple(named(column, column_names) for column in storey.columns),
        )
        for storey in house.storeys
    )
    return replace(house, storeys=storeys)
