"""The levels of the house, and how far each wall and column goes up."""

from bahareque.detailing.decks import Deck
from bahareque.detailing.foundation import Foundation
from bahareque.model.vectors import Point
from bahareque.plan import Plan
from bahareque.plan.headroom import Headroom

TOPPINGS = {"mortar": 0.05, "boards": 0.025, "concrete-slab": 0.10}


class Heights(Headroom):
    def __init__(self, plan: Plan, decks: tuple[Deck, ...], foundation: Foundation) -> None:
        super().__init__(plan)
        self._foundation = foundation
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
