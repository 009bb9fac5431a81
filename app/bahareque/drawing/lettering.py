"""How much room text takes in the product's font, known without any surface."""

import json
from functools import cache, lru_cache

from bahareque import resources
from bahareque.model.vectors import Point, towards

_BOLDER = 1.14


@cache
def _widths() -> dict[str, float]:
    """Advance widths of DejaVu Sans, in ems."""
    widths: dict[str, float] = json.loads(
        (resources.ROOT / "fonts" / "widths.json").read_text(encoding="utf-8")
    )
    return widths


@lru_cache(maxsize=4096)
def text_width(text: str, bold: bool = False) -> float:
    """In ems."""
    return sum(_widths().get(character, 0.9) for character in text) * (_BOLDER if bold else 1.0)


def shortened(text: str, most: int = 16) -> str:
    """A user's name for something, on one line and short enough for a drawing."""
    line = " ".join(text.split())
    return line if len(line) <= most else line[: most - 1] + "…"


def text_corners(
    at: Point, text: str, size: float, degrees: float, align: str, bold: bool
) -> tuple[Point, ...]:
    width = text_width(text, bold) * size
    left = {"left": 0.0, "centre": -width / 2, "right": -width}[align]
    cos, sin = towards(degrees) if degrees else (1.0, 0.0)
    half = size / 2
    return tuple(
        (at[0] + x * cos - y * sin, at[1] + x * sin + y * cos)
        for x, y in ((left, -half), (left + width, -half), (left + width, half), (left, half))
    )
