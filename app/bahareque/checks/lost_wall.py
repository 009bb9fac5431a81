"""Warnings about wall that was drawn but counts for less than it seems."""

import math
from collections.abc import Iterator, Sequence

from bahareque.checks.case import Case
from bahareque.checks.counted import Demand, counted_step, counted_wall, walls_of
from bahareque.checks.finding import Finding, holds
from bahareque.checks.symmetry import Balance, balance
from bahareque.checks.wall_length import seismic_demand
from bahareque.checks.wind import governing_wind_demand
from bahareque.checks.working import step
from bahareque.language import Figure, msg
from bahareque.model.vectors import TOLERANCE, Point, between
from bahareque.plan.lines import MOST_SKEW, Overlap, Stretch, wall_names

NOTICEABLE = 0.01
"""Less than this is the rounding of a coordinate, not worth a warning."""
SLENDER = 2.0
"""Height over length past which E.100 8.8.1.5 discounts a pier."""


def _summary(pieces: Sequence[Stretch | Overlap]) -> tuple[float, list[str], list[Point]]:
    names = wall_names(pieces)
    return (
        math.fsum(math.dist(p.start, p.end) for p in pieces),
        names,
        [between(p.start, p.end) for p in pieces],
    )


def continuity(case: Case) -> Iterator[Finding]:
    """NSR-10 E.1.3.4.1.1: an upper wall is structural only where it goes down to the foundation."""
    if not case.plan.top or not case.plan.levels[1].walls:
        return
    losses = [loss for loss in case.bracing(1).losses if loss.reason in ("unsupported", "half-covered")]
    length, names, places = _summary([loss.stretch for loss in losses])
    if length < NOTICEABLE:
        yield case.finding("continuity", "pass", msg("Every upper pier stands on a ground wall."), 1)
        return
    message = msg(
        "{length} m of {names} do not count: they stand on no solid structural wall, or cover less than half "
        "of the one below. Line up walls and openings on both storeys.",
        length=length,
        names=names,
    )
    yield case.finding(
        "continuity", "warn", message, 1, value=length, unit="m", elements=names, places=places
    )


def overlap(case: Case) -> Iterator[Finding]:
    for index, level in enumerate(case.plan.levels):
        length, names, places = _summary([piece for line in level.lines for piece in line.overlaps])
        if length >= NOTICEABLE:
            message = msg(
                "{names} are drawn over each other. The shared stretch counts once, as the weaker of them. "
                "Delete what is repeated.",
                names=names,
            )
            yield case.finding("overlap", "warn", message, index, elements=names, places=places[:20])


def oblique_wall(case: Case) -> Iterator[Finding]:
    for index, level in enumerate(case.plan.levels):
        skew = [
            s for line in level.lines for s in line.stretches if s.kind != "partition" and not s.direction
        ]
        if skew:
            _, names, places = _summary(skew)
            message = msg(
                "More than {most}° off both X and Y, and so counted in neither: {names}.",
                most=Figure(MOST_SKEW, 0),
                names=names,
            )
            yield case.finding(
                "oblique-wall",
                "warn",
                message,
                index,
                elements=names,
                places=places,
                readings=("skew-walls",),
            )


def slender_piers(case: Case) -> Iterator[Finding]:
    """A pier shorter than half its height rocks rather than resists; only E.100 rules it out."""
    if not case.closed or case.code.walls.slenderness:
        return
    for level, direction in case.sides():
        demands = seismic_demand(case, level), governing_wind_demand(case, level, direction)
        needed = max((demand.length for demand in demands if isinstance(demand, Demand)), default=0.0)
        if not _enough(case, balance(case, level, direction), needed):
            continue
        height = case.plan.levels[level].height
        least = max(height / SLENDER, case.least_pier(level))
        piers, counted, _ = counted_wall(case, level, direction)
        stout = case.plan.bracing(level, least).along(direction)
        kept = counted_step(stout)
        if kept.value >= counted.value - TOLERANCE:
            continue
        if not _enough(case, Balance.of(stout, direction, case.plan.carried_box(level)), needed):
            spared = {pier.stretch for pier in stout}
            slender = tuple(pier for pier in piers if pier.stretch not in spared)
            message = msg(
                "It passes only thanks to piers shorter than {least} m, half the storey's height, which tip "
                "over easily ({piers}). Without them it lacks wall or is off centre. Lengthen them if you "
                "can.",
                least=least,
                piers=[pier.name for pier in slender],
            )
            steps = (
                step(msg("Length of a pier that is not slender"), "lmin", least, "m", "{h}/2", h=height),
                kept._replace(label=msg("Counted length without the slender piers")),
            )
            yield case.finding(
                "slender-piers",
                "warn",
                message,
                level,
                direction=direction,
                value=kept.value,
                limit=needed,
                unit="m",
                steps=steps,
                elements=walls_of(slender),
                places=[pier.middle for pier in slender],
            )


def _enough(case: Case, walls: Balance, needed: float) -> bool:
    if not walls.piers or not holds(sum([pier.counted for pier in walls.piers]), "≥", needed):
        return False
    return holds(walls.eccentricity, "≤", case.code.walls.asymmetry)
