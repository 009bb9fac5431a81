"""The frames of the walls: plates, studs, diagonals, panels, gables, bolts and anchors."""

from bahareque.detailing.walls.assembly import find_frames
from bahareque.detailing.walls.frame import Anchor, Meeting, WallFrame

__all__ = ["Anchor", "Meeting", "WallFrame", "find_frames"]
