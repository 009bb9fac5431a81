"""What holds up the floor or the roof over one storey."""

import math
from functools import cached_property, lru_cache
from itertools import starmap

from bahareque.plan.bays import Bay, bearing_walls, find_bays, held_area, stacked
from bahareque.plan.columns import Post, Tie, beams_of, find_posts
from bahareque.plan.level import Level
from bahareque.plan.segments import Segment
from bahareque.plan.shapes import Area

# An edit often leaves a storey's supports as they were, so its bays are kept.
_bays_of = lru_cache(maxsize=8)(find_bays)


class Support:
    def __init__(self, level: Level, below: "Support | None", overhead: Area) -> None:
        self.level = level
        own = bearing_walls(level.lines)
        self.walls: tuple[Segment, ...] = stacked(own, below.walls) if below else own
        self.on_joists = sum(starmap(math.dist, own)) - sum(starmap(math.dist, self.walls)) if below else 0.0
        """Metres of structural wall with none under it."""
        self.posts: tuple[Post, ...] = find_posts(level.columns, self.walls, overhead)
        self.beams: list[Tie] = beams_of(self.posts)

    @cached_property
    def held(self) -> Area:
        return held_area(self.level.footprint.area, [beam[:2] for beam in self.beams])

    @cached_property
    def bays(self) -> tuple[Bay, ...]:
        return _bays_of(self.held, (*self.walls, *(beam[:2] for beam in self.beams)))
