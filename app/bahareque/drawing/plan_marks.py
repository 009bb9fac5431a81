"""What the checks see in a plan: roofs, the walls' centre in its box, and the places of findings."""

from collections.abc import Iterator

from bahareque.checks import Assessment
from bahareque.checks.case import Case
from bahareque.checks.finding import holds
from bahareque.checks.symmetry import balance
from bahareque.drawing.layout import Layout
from bahareque.drawing.primitives import Disc, Label, Primitive, Stroke, upright
from bahareque.language import Figure, _
from bahareque.model.vectors import Point, advance, between, corners_of, heading, normal
from bahareque.plan import Plan
from bahareque.plan.shapes import bounds, rings


def roofs(plan: Plan, level: int) -> Iterator[Stroke]:
    """What this storey carries."""
    cover = plan.cover
    areas = (
        {"roof": cover.roof} if level == plan.top else {"floor": cover.floor, "lower-roof": cover.lower_roof}
    )
    for layer, area in areas.items():
        for ring in rings(area):
            yield Stroke(tuple(map(plan.axes.world, ring)), layer, True)
    for ring in rings(plan.voids):
        corners = tuple(map(plan.axes.world, ring))
        yield Stroke(corners, "floor", True)
        if len(corners) == 4:
            yield from (Stroke(corners[first::2], "notes") for first in (0, 1))


def ridge(plan: Plan, layout: Layout) -> Iterator[Primitive]:
    """A stub outside the roof says which way the ridge runs, without a line that could pass for a wall."""
    if plan.cover.roof.is_empty:
        return
    x0, y0, x1, y1 = bounds(plan.cover.roof)
    shed = plan.house.roof.shape == "shed"
    if plan.house.roof.ridge == "x":
        edge, out = (x1, y1 if shed else (y0 + y1) / 2), (1.0, 0.0)
    else:
        edge, out = (x1 if shed else (x0 + x1) / 2, y1), (0.0, 1.0)
    start, end = plan.axes.world(edge), plan.axes.world(advance(edge, out, 15 * layout.scale))
    yield Stroke((start, end), "roof")
    label = Label(start, _("high edge") if shed else _("ridge"), "roof", 2.3, upright(start, end))
    side = normal(heading(start, end))
    spots = (advance(between(start, end, 0.55), side, mm * layout.scale) for mm in (1.9, -1.9))
    if placed := layout.place(label, spots):
        yield placed


def walls_centre(case: Case, level: int, layout: Layout) -> Iterator[Primitive]:
    """The walls' centre, and the box round the middle of the rectangle that it must stay in."""
    world, scale, limit = case.plan.axes.world, layout.scale, case.code.walls.asymmetry
    x0, y0, x1, y1 = case.plan.carried_box(level)
    dx, dy = (x1 - x0) * (0.5 - limit), (y1 - y0) * (0.5 - limit)
    along_x, along_y = balance(case, level, "x"), balance(case, level, "y")
    known = bool(along_x.piers and along_y.piers)
    good = known and all(holds(walls.eccentricity, "≤", limit) for walls in (along_x, along_y))
    state = "good" if good else "bad"
    box = tuple(map(world, corners_of((x0 + dx, y0 + dy, x1 - dx, y1 - dy))))
    yield Stroke(box, f"balance-{state}", True)
    layout.avoid(box)
    if known:
        centre = world((x0 + along_y.centre, y0 + along_x.centre))
        yield Disc(centre, 1.5 * scale, f"centre-{state}")
        for arm in ((1.0, 0.0), (0.0, 1.0)):
            yield Stroke(
                (advance(centre, arm, -2.4 * scale), advance(centre, arm, 2.4 * scale)), f"centre-{state}"
            )
        layout.take(corners_of(Disc(centre, 2.4 * scale, "").box()))
    text = _("±{limit} %", limit=Figure(limit * 100, 0))
    spots = (
        advance(between(box[a], box[b], share), normal(case.plan.axes.x), mm * scale)
        for share in (0.5, 0.2, 0.8)
        for a, b, mm in ((3, 2, 1.8), (0, 1, -1.8))
    )
    if placed := layout.place(Label(box[0], text, f"balance-{state}", 2.3, upright(box[0], box[1])), spots):
        yield placed


def rectangle(plan: Plan, level: int, layout: Layout) -> Iterator[Primitive]:
    """For the reviewer: the enclosing rectangle, its sides B, and the corner from which b is measured."""
    corners = tuple(map(plan.axes.world, corners_of(plan.carried_box(level))))
    scale = layout.scale
    roof = plan.cover.roof
    if level != plan.top or roof.envelope.area - roof.area > 1e-6:  # otherwise the roof's own line shows it
        yield Stroke(corners, "rectangle", True)
    yield Disc(corners[0], 0.7 * scale, "names")
    layout.avoid(corners)
    left, bottom, _right, _top = plan.carried_box(level)
    spots = (plan.axes.world((left - 1.5 * mm * scale, bottom - mm * scale)) for mm in (2.6, 5.0, 7.0))
    if placed := layout.place(Label(corners[0], "b = 0", "names", 2.3, upright(*corners[:2])), spots):
        yield placed
    # The ridge's stub stands out of one side, and that side's dimension clears it.
    stub = plan.house.roof.ridge if level == plan.top else ""
    yield layout.dimension(corners[3], corners[2], (18 if stub == "y" else 5) * scale, prefix="B = ")
    yield layout.dimension(corners[1], corners[2], -(18 if stub == "x" else 5) * scale, prefix="B = ")


def compass(plan: Plan, corner: Point, scale: float) -> Iterator[Primitive]:
    """The directions X and Y, which follow the walls and not the sheet."""
    for name, direction in (("X", plan.axes.x), ("Y", normal(plan.axes.x))):
        tip = advance(corner, direction, 6 * scale)
        barbs = [
            advance(advance(tip, direction, -1.4 * scale), normal(direction), mm * scale)
            for mm in (-0.6, 0.6)
        ]
        yield Stroke((corner, tip), "notes")
        yield Stroke((barbs[0], tip, barbs[1]), "notes")
        yield Label(advance(tip, direction, 1.8 * scale), name, "notes", bold=True)


def finding_places(assessment: Assessment, level: int, scale: float) -> Iterator[Disc]:
    """Rings on what blocks the verdict. Warnings are marked only when their finding is chosen."""
    for finding in assessment.findings:
        if finding.storey == level + 1 and finding.status not in ("pass", "warn"):
            for place in finding.places[:50]:
                yield Disc(place, 3.2 * scale, "trouble")
