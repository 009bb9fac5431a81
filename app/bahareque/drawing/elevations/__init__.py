"""An elevation of the frame of each wall."""

from bahareque.drawing.elevations.elevation import elevation_sheets

__all__ = ["elevation_sheets"]
