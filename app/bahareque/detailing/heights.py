"""The levels of the house, and how far each wall and column goes up."""

from functools import cached_property

import shapely

from bahareque.detailing.decks import Deck
from bahareque.detailing.foundation import Foundation
from bahareque.model.vectors import Point
from bahareque.plan import Plan
from bahareque.plan.roof_surface import Surface, lower_surface, main_surface, profile

TOPPINGS = {"mortar": 0.05, "boards": 0.025, "concrete-slab": 0.10}


class Heights:
    def __init__(self, plan: Plan, decks: tuple[Deck, ...], foundation: Foundation) -> None:
        self._plan, self._foundation = plan, foundation
        joists = [deck.section.height for deck in decks if deck.table.deck == "floor" and deck.section]
        self.joist_depth = max(joists, default=0.0)
        self.topping = TOPPINGS[plan.house.floor.finish] if plan.top else 0.0

    def embedment(self, at: Point) -> float:
        """How far below the top of the plinth an anchor's hook lies: at the beam's bottom bars."""
        return -self._foundation.hillside.underside(at) - self._foundation.sizes.cover

    def base(self, level: int) -> float:
        """The underside of a storey's bottom plate."""
        return self.plate(0) + self.joist_depth + self.topping if level else 0.0

    def plate(self, level: int) -> float:
        """The upper side of its top plate."""
        return self.base(level) + self._plan.levels[level].height

    def surface(self, level: int) -> Surface:
        """The underside of the roof over a storey, above its top plate. Eaves are below zero."""
        return self._main if level == self._plan.top else self._lower

    def reach(self, level: int, point: Point) -> float:
        """Above the top plate, to the underside of whatever is overhead there."""
        if level < self._plan.top and shapely.dwithin(self._plan.cover.floor, shapely.Point(point), 0.05):
            return 0.0
        return self.surface(level)(point)

    def gable(self, level: int, start: Point, end: Point) -> list[Point]:
        """For a bearing wall: distance from its start and height above its top plate, at each bend."""
        return profile(lambda point: max(0.0, self.reach(level, point)), start, end)

    @cached_property
    def _main(self) -> Surface:
        return main_surface(self._plan)

    @cached_property
    def _lower(self) -> Surface:
        return lower_surface(self._plan)
