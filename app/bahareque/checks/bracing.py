"""Where the braced walls must stand."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from bahareque.checks.case import Case
from bahareque.checks.counted import walls_of
from bahareque.checks.finding import Finding
from bahareque.checks.working import step
from bahareque.language import msg
from bahareque.model.house import DIRECTIONS
from bahareque.model.vectors import TOLERANCE, Point
from bahareque.plan.lines import Stretch, runs, wall_names
from bahareque.plan.piers import LEAST_PIER

_BALANCE = 0.5


def corner_bracing(case: Case) -> Iterator[Finding]:
    """NSR-10 E.7.5.1, Norma Andina 9.2.1: braced walls go at the building's corners."""
    for index, level in case.closed_levels():
        bare = [c for c in level.corners if not c.stretches or any(s.kind != "braced" for s in c.stretches)]
        pierced = [c for c in level.corners if any(s.opening for s in c.stretches)]
        readings = ("inner-corners",) if len(level.corners) > 4 else ()
        if bare:
            names = wall_names([s for corner in bare for s in corner.stretches if s.kind != "braced"])
            message = msg(
                "Both walls at each corner of the house need diagonals. Add them to {names}.", names=names
            )
            places = [corner.at for corner in bare]
            yield case.finding(
                "corner-bracing", "fail", message, index, elements=names, places=places, readings=readings
            )
        elif pierced:
            names = wall_names([s for corner in pierced for s in corner.stretches if s.opening])
            message = msg(
                "An opening of {names} leaves no room for a diagonal at the corner. Move it at least "
                "{least} m away.",
                names=names,
                least=LEAST_PIER,
            )
            places = [corner.at for corner in pierced]
            yield case.finding(
                "corner-bracing", "warn", message, index, elements=names, places=places, readings=readings
            )
        else:
            yield case.finding(
                "corner-bracing", "pass", msg("Both walls at each corner have diagonals."), index
            )


def end_bracing(case: Case) -> Iterator[Finding]:
    """NSR-10 E.7.5.2, Norma Andina 9.2.2: a wall without diagonals never ends a line."""
    for index, level in case.closed_levels():
        weak: list[Stretch] = []
        places: list[Point] = []
        for line in level.lines:
            if any(stretch.kind == "unbraced" for stretch in line.stretches):
                for run in runs([stretch for stretch in line.stretches if stretch.kind != "partition"]):
                    for inwards, end in ((run, run[0].start), (run[::-1], run[-1].end)):
                        if found := _unbraced_end(inwards):
                            weak.append(found)
                            places.append(end)
        if names := wall_names(weak):
            message = msg(
                "A line of structural walls must have diagonals at both ends. Add them to {names}; "
                "a wall that carries nothing can be a partition instead.",
                names=names,
            )
            yield case.finding("end-bracing", "fail", message, index, elements=names, places=places)
        else:
            yield case.finding(
                "end-bracing", "pass", msg("Every line of structural walls ends with diagonals."), index
            )


def _unbraced_end(inwards: Sequence[Stretch]) -> Stretch | None:
    """The unbraced stretch that comes before any braced one long enough to be a pier."""
    pier = 0.0
    for stretch in inwards:
        if stretch.kind == "unbraced":
            return stretch
        pier = 0.0 if stretch.opening else pier + stretch.length
        if pier >= LEAST_PIER - TOLERANCE:
            break
    return None


def direction_balance(case: Case) -> Iterator[Finding]:
    """NSR-10 E.1.3.2, Norma Andina 7.2: about as much wall in one direction as in the other."""
    for index, _level in case.closed_levels():
        lengths = {direction: case.bracing(index).counted(direction) for direction in DIRECTIONS}
        weaker, stronger = sorted(lengths, key=lengths.__getitem__)
        if lengths[stronger]:
            share = lengths[weaker] / lengths[stronger]
            ratio = step(
                msg("The lesser length over the greater"),
                "k",
                share,
                "",
                "{La} / {Lb}",
                La=lengths[weaker],
                Lb=lengths[stronger],
            )
            yield case.judged(
                "direction-balance",
                (share, "≥", _BALANCE),
                msg("Neither direction has under half the other's wall."),
                "warn",
                msg(
                    "There is less than half as much wall along {axis} as across it. Add braced wall along "
                    "{axis}.",
                    axis=weaker.upper(),
                ),
                index,
                steps=(ratio,),
                readings=("direction-balance",),
            )


def wall_spacing(case: Case) -> Iterator[Finding]:
    """E.100 8.8.1.10: past this spacing the diaphragm cannot be trusted to make the walls act together."""
    limit = case.code.rules.wall_spacing_under
    if limit is None or not case.closed:
        return
    for index, direction in case.sides():
        piers, box = case.bracing(index).along(direction), case.plan.levels[index].box
        across = int(direction == "x")
        marks = sorted({box[across], box[across + 2], *(pier.position for pier in piers)})
        low, high = max(pairwise(marks), key=lambda pair: round(pair[1] - pair[0], 6))
        middle, centre = (low + high) / 2, (box[1 - across] + box[3 - across]) / 2
        yield case.judged(
            "wall-spacing",
            (high - low, "<", limit),
            msg("The lines of counted wall are at most {value} m apart."),
            "out-of-scope",
            msg(
                "There are {value} m with no counted wall along {axis}; the code asks for under {limit} m. "
                "Add a braced wall at the marked place, or have an engineer analyse the house.",
                axis=direction.upper(),
            ),
            index,
            direction=direction,
            unit="m",
            elements=walls_of(
                tuple(
                    pier for pier in piers if min(abs(pier.position - low), abs(pier.position - high)) < 1e-4
                )
            ),
            places=[(centre, middle) if across else (middle, centre)],
        )
