"""The working of a finding."""

import math

from bahareque.language import Message
from bahareque.language.working import Step, step, total, with_unit
from bahareque.plan.shapes import Area, bounds

__all__ = ["Step", "area_step", "step", "total", "with_unit"]


def area_step(label: Message, symbol: str, area: Area) -> Step:
    """A rectangle shows its sides; any other shape is retraced from the corners that the report lists."""
    x0, y0, x1, y1 = bounds(area)
    size = area.area
    if math.isclose(size, (x1 - x0) * (y1 - y0), abs_tol=1e-6):
        return step(label, symbol, size, "m²", "{Δx} · {Δy}", Δx=x1 - x0, Δy=y1 - y0)
    return step(label, symbol, size, "m²")
