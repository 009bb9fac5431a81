"""Changes over the plan. Each kind has its own sign and line, so none rests on colour."""

from collections.abc import Iterable, Iterator

from bahareque.drawing.plan_walls import half_thickness
from bahareque.drawing.primitives import Disc, Label, Simple, Stroke, band
from bahareque.model.house import Column, Wall
from bahareque.model.vectors import Point, between
from bahareque.report.changes import SIGNS, Change, Kind

_LAYERS: dict[Kind, tuple[str, str]] = {
    "added": ("centre-good", "centre-good"),
    "removed": ("balance-bad", "centre-bad"),
    "changed": ("caution", "grips"),
}


def change_marks(changes: Iterable[Change], level: int, scale: float) -> Iterator[Simple]:
    for change in changes:
        if change.level != level or (element := change.after or change.before) is None:
            continue
        line, badge = _LAYERS[change.kind]
        if change.before and change.after and set(_ends(change.before)) != set(_ends(change.after)):
            yield _outline(change.before, "hidden", scale)
        yield _outline(element, line, scale)
        start, end = _ends(element)
        # Off the middle, where the wall's name is.
        at = between(start, end, 0.2) if isinstance(element, Wall) else (start[0], start[1] - 4.5 * scale)
        yield Disc(at, 1.8 * scale, badge)
        yield Label(at, SIGNS[change.kind], "names", 3.0, bold=True)


def _ends(element: Wall | Column) -> tuple[Point, Point]:
    return (element.start, element.end) if isinstance(element, Wall) else (element.at, element.at)


def _outline(element: Wall | Column, layer: str, scale: float) -> Stroke:
    half = half_thickness(scale) + 1.1 * scale
    if isinstance(element, Wall):
        return Stroke(band(element.start, element.end, -half, half), layer, True)
    x, y = element.at
    return Stroke(band((x - half, y), (x + half, y), -half, half), layer, True)
