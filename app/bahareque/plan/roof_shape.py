"""The roof in height."""

import math

from bahareque.model.house import Roof
from bahareque.model.vectors import Box


def ridge_span(roof: Roof, box: Box) -> float:
    """The width of a rectangle across the ridge."""
    return box[3] - box[1] if roof.ridge == "x" else box[2] - box[0]


def ridge_rise(roof: Roof, box: Box) -> float:
    """Above the top plate, over the rectangle of the walls."""
    return math.tan(math.radians(roof.pitch_deg)) * ridge_span(roof, box) / (1 if roof.shape == "shed" else 2)
