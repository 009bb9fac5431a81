"""The walls in the chosen layers of a drawing, at one scale."""

import math
import statistics
from collections.abc import Callable, Collection, Iterator
from typing import NamedTuple

import shapely
from msgspec.structs import replace

from bahareque.importing.faces import (
    ADOBE,
    STUB,
    THICKEST,
    THINNEST,
    Strip,
    fused,
    paired,
    too_dense,
    uncovered,
)
from bahareque.importing.gaps import bridge
from bahareque.importing.runs import Run, gathered, join
from bahareque.importing.strokes import Drawing, Role, touches
from bahareque.importing.symbols import Symbols, leaves, swing_of
from bahareque.model.house import Wall
from bahareque.model.limits import MOST_OPENINGS
from bahareque.model.openings import USUAL
from bahareque.model.vectors import Box, Point
from bahareque.plan.segments import Segment, near_pairs

MOST_LINES = 10_000


class Tracing(NamedTuple):
    """In metres, about the drawing's own origin."""

    walls: list[Wall]
    thickness: float
    """The usual one; 0 for a plan of centre lines."""
    strays: list[Segment]
    curves: list[tuple[Point, ...]]
    fills: int


def trace(
    drawing: Drawing,
    layers: Collection[str],
    scale: float,
    region: Box | None,
    progress: Callable[[int, int], None],
) -> Tracing:
    lines: list[Segment] = []
    wide: list[Strip] = []
    marks: dict[Role, list[Segment]] = {"door": [], "window": [], "opening": []}
    swings, curves, fills = [], [], 0
    for stroke in drawing.strokes:
        if not (stroke.role or stroke.layer in layers) or (region and not touches(stroke, region)):
            continue
        if stroke.layer in drawing.hidden and stroke.layer not in layers:
            continue
        points = _clipped(stroke.points, region) if region and stroke.shape == "line" else stroke.points
        points = tuple((x * scale, y * scale) for x, y in points)
        if stroke.shape == "curve":
            if stroke.role != "window" and (swing := swing_of(points)):
                swings.append((swing, points, stroke.role))
            elif not stroke.role:
                curves.append(points)
        elif stroke.shape != "line" or not points:
            fills += stroke.shape == "fill" and not stroke.role
        elif stroke.role:
            marks[stroke.role].append((points[0], points[1]))
        elif THINNEST - 1e-6 <= stroke.width * scale <= ADOBE:
            wide.append(Strip(points[0], points[1], stroke.width * scale))
        else:
            lines.append((points[0], points[1]))
    if max(len(lines) + len(wide), len(swings), sum(map(len, marks.values())) / 5) > MOST_LINES:
        raise too_dense()
    # Two arcs about one centre are the faces of a rounded corner.
    hinges = [(swing.hinge, swing.hinge) for swing, _points, _role in swings]
    rounded = {
        i
        for i, j in near_pairs(hinges, hinges, 0.01)
        if not swings[i][2] and abs(swings[i][0].radius - swings[j][0].radius) >= THINNEST
    }
    curves += [swings[index][1] for index in sorted(rounded)]
    doors = [swing for index, (swing, _points, _role) in enumerate(swings) if index not in rounded]
    hung = leaves([*lines, *marks["door"], *marks["opening"]], doors)
    faces = fused(line for line in lines if line not in hung)
    runs = gathered(_strips(faces, wide, progress), progress)
    join(runs, progress)
    symbols = Symbols(
        {role: [m for m in found if m not in hung] for role, found in marks.items()}, doors, faces
    )
    symbols.hang_doors(runs)
    bridge(runs, symbols, progress)
    walls: list[Wall] = []
    for done, run in enumerate(runs):
        progress(done, len(runs))
        walls += _walls(run, symbols)
    built = [Strip(*segment, 2 * run.half) for run in runs for segment in run.segments()]
    strays = uncovered([*faces, *(strip[:2] for strip in wide)], built, 0.08)
    thickness = statistics.median_low([strip.thickness for strip in built] or [0.0])
    return Tracing(walls, thickness, [line for line in strays if math.dist(*line) > 0.15], curves, fills)


def _clipped(line: tuple[Point, ...], region: Box) -> tuple[Point, ...]:
    if all(region[0] <= x <= region[2] and region[1] <= y <= region[3] for x, y in line):
        return line
    inside = shapely.get_coordinates(shapely.clip_by_rect(shapely.LineString(line), *region)).tolist()
    return tuple((x, y) for x, y in inside) if len(inside) == 2 else ()


def _strips(faces: list[Segment], wide: list[Strip], progress: Callable[[int, int], None]) -> list[Strip]:
    """Lone lines are walls only where most of the plan is drawn so: elsewhere they are decks and steps."""
    strips = wide + paired(faces, THICKEST, progress)
    lone = uncovered(faces, [strip for strip in strips if not strip.minor], 0.03)
    thick = [strip for strip in paired(lone, ADOBE, progress) if strip.thickness > THICKEST]
    if any(strip.length > 3 * strip.thickness for strip in thick):
        strips += thick
        lone = uncovered(lone, [strip for strip in thick if not strip.minor], 0.03)
    alone = sum(length for line in lone if (length := math.dist(*line)) > STUB)
    drawn = sum(math.dist(*line) for line in faces) + 2 * sum(strip.length for strip in wide)
    return strips + [Strip(*line, 0.0) for line in lone] if alone > 0.5 * drawn else strips


def _walls(run: Run, symbols: Symbols) -> Iterator[Wall]:
    found = symbols.openings(run)
    for low, high in run.stretches():
        holes = [(max(a, low), min(b, high), kind) for (a, b), kind in found]
        holes = [hole for hole in holes if hole[1] - hole[0] > 0.01]
        while high - low > 0.01:
            these, holes = holes[:MOST_OPENINGS], holes[MOST_OPENINGS:]
            end = (these[-1][1] + holes[0][0]) / 2 if holes else high
            openings = tuple(replace(USUAL[kind], offset=a - low, width=b - a) for a, b, kind in these)
            yield Wall(start=run.at(low), end=run.at(end), openings=openings, confirmed=False)
            low = end
