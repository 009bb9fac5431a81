"""The working of a calculation: each figure in symbols, then in numbers, then its result."""

import math
import re
from collections.abc import Iterable, Mapping
from functools import lru_cache
from typing import NamedTuple

from bahareque.language.message import Message, _
from bahareque.language.numbers import decimal_mark, figure

_COUNTS = ("n",)


class Step(NamedTuple):
    label: Message
    symbol: str
    value: float
    unit: str
    formula: str
    """With each input's symbol in braces; empty for a figure that is given or looked up."""
    inputs: Mapping[str, float]
    shorthand: str = ""
    """Shown in place of the symbols, for a long sum."""

    def in_symbols(self) -> str:
        return self.shorthand or self._filled({name: name for name in self.inputs})

    def in_numbers(self) -> str:
        return self._filled({name: _number(name, value) for name, value in self.inputs.items()})

    def result(self) -> str:
        return with_unit(_number(self.symbol, self.value), self.unit)

    def __str__(self) -> str:
        parts = (self.symbol, self.in_symbols(), self.in_numbers())
        bare = _number(self.symbol, self.value)
        return " = ".join([*dict.fromkeys(part for part in parts if part and part != bare), self.result()])

    def _filled(self, values: Mapping[str, str]) -> str:
        formula = self.formula.replace("sin(", _("sin") + "(")
        return re.sub(r"(?<=\d)\.(?=\d)", decimal_mark(), formula).format_map(values)


def _number(symbol: str, value: float) -> str:
    if abs(value) >= 10_000:
        return figure(value, 0)
    return figure(value, 0 if symbol in _COUNTS else 2, 4)


def with_unit(number: str, unit: str) -> str:
    return number + ("" if unit in ("", "°") else " ") + unit


def step(label: Message, symbol: str, value: float, unit: str, formula: str = "", /, **inputs: float) -> Step:
    return Step(label, symbol, value, unit, formula, inputs)


def total(label: Message, symbol: str, shorthand: str, terms: Iterable[float], unit: str) -> Step:
    values = list(terms)
    names, formula = _sum_of(len(values))
    return Step(
        label, symbol, math.fsum(values), unit, formula, dict(zip(names, values, strict=True)), shorthand
    )


@lru_cache(maxsize=64)
def _sum_of(count: int) -> tuple[tuple[str, ...], str]:
    names = tuple(f"t{index}" for index in range(count))
    return names, " + ".join(f"{{{name}}}" for name in names)
