"""A code as typed data. A file may `include` others; its own keys win."""

import tomllib
from functools import cache
from typing import Any, Literal, get_args

import msgspec

from bahareque import resources
from bahareque.language import UserError, msg
from bahareque.model.house import CodeId, Construction, Value
from bahareque.model.vectors import TOLERANCE

Country = Literal["co", "ec", "pe"]


class Coefficient(Value, frozen=True):
    up_to: float
    cb: float
    reading: str = ""
    """The id of our reading, where the row is not the code's own."""


class Walls(Value, frozen=True):
    coefficients: tuple[Coefficient, ...]
    asymmetry: float
    light_roof_reading: str = ""
    light_floor: bool = False
    """A floor of boards counts for two thirds."""
    slenderness: float | None = None
    """The greatest height over length of a pier that counts."""
    wind_coefficients: tuple[float, ...] = ()
    """The least CB in wind regions 1 to 5."""

    def coefficient(self, acceleration: float) -> Coefficient | None:
        """The first row that reaches the acceleration: never interpolated, never extrapolated."""
        return next((row for row in self.coefficients if acceleration <= row.up_to + TOLERANCE), None)


class Wind(Value, frozen=True):
    factor: float
    pressures: tuple[tuple[float, ...], tuple[float, ...]]
    """kN/m² by region, for houses of one and of two storeys."""
    speeds_kmh: tuple[int, ...]
    hurricane_region: int
    island_speed_kmh: float
    facade_pitch_deg: float
    guadua_resistance: float
    timber_resistance: dict[str, float]

    def resistance(self, construction: Construction) -> float:
        if construction.frame == "guadua":
            return self.guadua_resistance
        return self.timber_resistance[construction.timber_group]


class Code(Value, frozen=True):
    id: CodeId
    name: str
    country: Country
    hazard_symbol: str
    clauses: dict[str, str]
    walls: Walls
    wind: Wind | None = None


@cache
def code_named(name: CodeId) -> Code:
    if name not in available_codes():
        raise UserError(
            msg(
                "This version cannot check under “{code}”. It has: {known}.",
                code=name,
                known=available_codes(),
            )
        )
    return msgspec.convert(_read(name), Code)


@cache
def available_codes() -> tuple[CodeId, ...]:
    return tuple(name for name in get_args(CodeId) if (resources.ROOT / "codes" / f"{name}.toml").exists())


def _read(name: str) -> dict[str, Any]:
    own = tomllib.loads((resources.ROOT / "codes" / f"{name}.toml").read_text(encoding="utf-8"))
    data: dict[str, Any] = {}
    for layer in [*map(_read, own.pop("include", [])), own]:
        for key, value in layer.items():
            data[key] = {**data.get(key, {}), **value} if isinstance(value, dict) else value
    return data
