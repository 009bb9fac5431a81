"""The standards, clause by clause, from resources/codes/requirements. A code draws on several of them."""

import tomllib
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

import msgspec

from bahareque import resources
from bahareque.checks.case import Case
from bahareque.checks.requirements.requirement import Figures
from bahareque.model.house import CodeId, Value

Amount = float | tuple[float, float]
"""A pair holds the figure for a house of one storey, then of two."""


class Entry(Value, frozen=True):
    clause: str
    figures: dict[str, Amount] = msgspec.field(default_factory=dict, name="with")


class Standard(Value, frozen=True, rename="kebab"):
    name: str
    order: int
    """Among the standards of one code, the lowest is cited first."""
    codes: tuple[CodeId, ...]
    note: str
    checked: dict[str, str]
    """Clauses by the id of the rule that checks them."""
    asks: dict[str, Entry]
    not_checked: dict[str, str]
    left_out: dict[str, str]
    """By clause, why it asks nothing of such a house."""
    in_hurricanes: dict[str, Entry] = msgspec.field(default_factory=dict)
    cited_as: dict[CodeId, str] = msgspec.field(default_factory=dict)
    """Its name in a country that adopted it under another."""


class Demand(NamedTuple):
    """What all of a code's standards ask in one requirement."""

    clauses: list[tuple[str, str]]
    """Each with its standard's name."""
    figures: Figures


@cache
def standards() -> tuple[Standard, ...]:
    paths = (resources.ROOT / "codes" / "requirements").glob("*.toml")
    read = (msgspec.convert(tomllib.loads(path.read_text(encoding="utf-8")), Standard) for path in paths)
    return tuple(sorted(read, key=lambda standard: (standard.order, standard.name)))


def demands(case: Case) -> dict[str, Demand]:
    """By requirement. Where two standards give one figure, the stricter holds."""
    found: dict[str, Demand] = {}
    for standard, name, entry in _entries(case):
        clauses, known = found.get(name, Demand([], {}))
        figures = dict(known)
        for key, amount in entry.figures.items():
            value = amount[len(case.house.storeys) - 1] if isinstance(amount, tuple) else amount
            stricter = max if key.startswith("min_") else min
            figures[key] = stricter(value, figures.get(key, value))
        found[name] = Demand([*clauses, *((standard, c) for c in entry.clause.split(", "))], figures)
    return found


def _entries(case: Case) -> Iterator[tuple[str, str, Entry]]:
    wind = case.code.wind
    hurricanes = wind is not None and case.house.site.wind_region == wind.hurricane_region
    for standard in standards():
        if case.code.id in standard.codes:
            unchecked = {name: Entry(clause) for name, clause in standard.not_checked.items()}
            cited = standard.cited_as.get(case.code.id, standard.name)
            for table in (standard.asks, standard.in_hurricanes if hurricanes else {}, unchecked):
                yield from ((cited, name, entry) for name, entry in table.items())
