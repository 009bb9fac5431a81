"""One house under one code: what every rule is given."""

from collections.abc import Iterable, Iterator
from typing import Any

from bahareque.checks.finding import Finding, Status
from bahareque.codes import Code
from bahareque.language import Message
from bahareque.model.house import DIRECTIONS, Direction
from bahareque.model.vectors import Point
from bahareque.plan import Plan
from bahareque.plan.piers import LEAST_PIER, Bracing


class Case:
    def __init__(self, plan: Plan, code: Code) -> None:
        self.plan = plan
        self.house = plan.house
        self.code = code

    @property
    def closed(self) -> bool:
        """Whether the areas can be trusted. Until then no rule that needs them may pass."""
        return not self.plan.gaps

    def least_pier(self, level: int) -> float:
        slenderness = self.code.walls.slenderness
        return max(LEAST_PIER, self.plan.levels[level].height / slenderness) if slenderness else LEAST_PIER

    def bracing(self, level: int) -> Bracing:
        return self.plan.bracing(level, self.least_pier(level))

    def sides(self) -> Iterator[tuple[int, Direction]]:
        return ((level, direction) for level in range(len(self.plan.levels)) for direction in DIRECTIONS)

    def finding(
        self,
        rule: str,
        status: Status,
        message: Message,
        level: int | None = None,
        *,
        elements: Iterable[str] = (),
        places: Iterable[Point] = (),
        **details: Any,
    ) -> Finding:
        """`places` are in the plan's frame."""
        return Finding(
            rule,
            status,
            self.code.clauses[rule],
            message,
            storey=None if level is None else level + 1,
            elements=tuple(dict.fromkeys(elements)),
            places=tuple(map(self.plan.axes.world, places)),
            **details,
        )
