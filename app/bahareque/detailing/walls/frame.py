"""The framing of one straight, unbroken run of wall."""

from typing import Literal, NamedTuple

from bahareque.detailing.pieces import Piece
from bahareque.model.vectors import Point


class Anchor(NamedTuple):
    """To the foundation; on the upper storey, a bolt through the floor to the wall below."""

    at: Point
    kind: Literal["dowel", "bolt"]
    """A bar grouted into a stud, or a threaded bar through the plate."""
    diameter_mm: float
    length: float
    """Of the whole bar."""


class Meeting(NamedTuple):
    at: Point
    kind: Literal["in-line", "corner", "tee", "cross"]


class WallFrame(NamedTuple):
    level: int
    walls: tuple[str, ...]
    start: Point
    end: Point
    pieces: tuple[Piece, ...]
    """A stud that walls share where they meet is in one frame only."""
    anchors: tuple[Anchor, ...]
    meetings: tuple[Meeting, ...]
    plastered_area: float
    """Of all its plastered faces, gable included and openings deducted."""
    bolts: int
    filled_internodes: int
    """Those that it shares are counted in one frame only."""
