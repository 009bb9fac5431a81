"""What a drawing gives under the user's choices, guessing those that were left open."""

import math
import statistics
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

from bahareque.importing.gaps import enclosed
from bahareque.importing.names import readable
from bahareque.importing.plans import extent, separate
from bahareque.importing.strokes import METRES, Drawing, Unit, grown, no_progress, scaled
from bahareque.importing.walls import Tracing, trace
from bahareque.language import Message, UserError, msg
from bahareque.model.limits import WIDEST
from bahareque.model.vectors import Box, between
from bahareque.plan.segments import Segment

_USUAL_SIDE = (3.0, 40.0)
_MARGIN = 0.6


class Survey(NamedTuple):
    unit: Unit
    region: Box
    """In the drawing's units."""
    tracing: Tracing
    notes: list[Message]
    """What was guessed, and what was not understood."""

    @property
    def size(self) -> tuple[float, float]:
        x0, y0, x1, y1 = extent(self.tracing.walls)
        return x1 - x0, y1 - y0

    @property
    def summary(self) -> Message:
        kinds = Counter(opening.kind for wall in self.tracing.walls for opening in wall.openings)
        return msg(
            "{width} × {depth} m between centre lines. Walls: {walls}; doors: {doors}; windows: {windows}.",
            width=self.size[0],
            depth=self.size[1],
            walls=len(self.tracing.walls),
            doors=kinds["door"],
            windows=kinds["window"],
        )


def unit_name(unit: Unit) -> Message:
    return {"m": msg("metres"), "cm": msg("centimetres"), "mm": msg("millimetres"), "in": msg("inches")}[unit]


def survey(
    drawing: Drawing,
    layers: Collection[str],
    unit: Unit | None = None,
    region: Box | None = None,
    progress: Callable[[int, int], None] = no_progress,
) -> Survey:
    tracings, refusal = {}, None
    for each in [unit] if unit else _possible_units(drawing, layers):
        try:
            if (tracing := trace(drawing, layers, METRES[each], region, progress)).walls:
                tracings[each] = tracing
        except UserError as error:
            refusal = error
    if not tracings:
        raise refusal or UserError(msg("No walls were found. Choose other layers, units or another region."))
    unit = min(tracings, key=lambda each: _oddness(tracings[each], each, drawing.unit))
    tracing, scale, notes = tracings[unit], METRES[unit], []
    if drawing.unit not in (None, unit):
        notes.append(
            msg(
                "The file says that it is in {stated}, but it was read in {taken}. Check the size.",
                stated=unit_name(drawing.unit or unit),
                taken=unit_name(unit),
            )
        )
    if region is None:
        best, *others = separate(tracing.walls)
        region = scaled(grown(extent(best), _MARGIN), 1 / scale)
        if others:
            notes.append(
                msg(
                    "The drawing holds {count} separate plans or groups of walls. The likeliest was taken; "
                    "choose a region to take another.",
                    count=len(others) + 1,
                )
            )
            alone = trace(drawing, layers, scale, region, progress)
            tracing = alone if alone.walls else tracing._replace(walls=best)
    found = Survey(unit, region, tracing, notes)
    if max(found.size) > WIDEST:
        raise UserError(
            msg("The walls would be more than {most} m across. Check the units.", most=int(WIDEST))
        )
    notes += _doubts(found, drawing, layers)
    return found


def _possible_units(drawing: Drawing, layers: Collection[str]) -> list[Unit]:
    """Those in which the longer lines could be walls."""
    lengths = sorted(
        math.dist(*stroke.points)
        for stroke in drawing.strokes
        if stroke.shape == "line" and stroke.layer in layers
    )
    if not lengths:
        return []
    long = lengths[int(0.9 * (len(lengths) - 1))]
    return [unit for unit, scale in METRES.items() if lengths[-1] * scale >= 0.5 and long * scale <= 150]


def _oddness(tracing: Tracing, unit: Unit, stated: Unit | None) -> float:
    """How unlike a house it is: squared deviations from a usual side, wall and opening. Headers often lie."""

    def deviation(value: float, usual: float, spread: float) -> float:
        return (math.log(value / usual) / spread) ** 2

    walls = separate(tracing.walls)[0]
    x0, y0, x1, y1 = extent(walls)
    widths = [opening.width for wall in walls for opening in wall.openings]
    return (
        deviation(max(x1 - x0, y1 - y0), 10.0, 0.6)
        + (deviation(tracing.thickness, 0.15, 0.6) if tracing.thickness else 1.5)
        + (min(deviation(statistics.median(widths), 1.0, 0.4), 6.0) if widths else 3.0)
        + (0.0 if unit == stated else 2.5 if unit == "in" else 1.5)
    )


def _doubts(found: Survey, drawing: Drawing, layers: Collection[str]) -> Iterator[Message]:
    tracing = found.tracing
    if not _USUAL_SIDE[0] <= max(found.size) <= _USUAL_SIDE[1]:
        yield msg("That is an unusual size for a house. Check the units.")
    if not tracing.thickness:
        yield msg("The walls are drawn with single lines, which were taken as their centre lines.")
    x0, y0, x1, y1 = extent(tracing.walls)
    if enclosed([(wall.start, wall.end) for wall in tracing.walls]) <= 0.35 * (x1 - x0) * (y1 - y0):
        yield msg("The outer walls do not seem to close. Complete them over the drawing.")
    if tracing.strays:
        longest: Segment = max(tracing.strays, key=lambda line: math.dist(*line))
        x, y = (value / METRES[found.unit] for value in between(*longest))
        yield msg(
            "Lines not taken as walls: {count}, {length} m in all. The longest is at x = {x}, y = {y} of the "
            "drawing.",
            count=len(tracing.strays),
            length=sum(math.dist(*line) for line in tracing.strays),
            x=x,
            y=y,
        )
    if tracing.curves:
        yield msg(
            "Arcs and curves not understood: {count}. Walls must be straight.", count=len(tracing.curves)
        )
    if tracing.fills:
        yield msg("Hatches and fills not taken as walls: {count}.", count=tracing.fills)
    unread: Counter[str] = Counter()
    for (layer, kind), count in drawing.unread.items():
        if layer in layers or kind == "XREF":
            unread[kind] += count
    if unread:
        yield msg(
            "Entities that are damaged or cannot be read: {kinds}.",
            kinds=[f"{readable(kind)} × {count}" for kind, count in sorted(unread.items())],
        )
