"""Walls that meet in line, in an L, a T or a cross: their end studs are bolted together."""

from bahareque.detailing.building import Building
from bahareque.detailing.joints import JointKind
from bahareque.drawing.details import wording
from bahareque.drawing.details.fixings import bolt
from bahareque.drawing.details.members import break_line, culm, culm_end, timber
from bahareque.drawing.details.view import Detail, View, exactly, mm
from bahareque.drawing.primitives import Patch, band
from bahareque.language import Message, msg
from bahareque.model.vectors import Point, advance

_LEFT, _RIGHT, _UP, _DOWN = (-1.0, 0.0), (1.0, 0.0), (0.0, 1.0), (0.0, -1.0)
_SHAPES: dict[JointKind, tuple[Message, tuple[Point, ...]]] = {
    "in-line": (msg("Walls in line"), (_LEFT, _RIGHT)),
    "corner": (msg("Walls at a corner (L)"), (_RIGHT, _DOWN)),
    "tee": (msg("Walls in a T"), (_LEFT, _RIGHT, _DOWN)),
    "cross": (msg("Walls in a cross"), (_LEFT, _RIGHT, _UP, _DOWN)),
}
_SKIN = 0.02


def meeting(kind: JointKind, building: Building) -> Detail:
    rules, (title, arms) = building.rules, _SHAPES[kind]
    levels = sorted({joint.level for joint in building.joints if joint.kind == kind})
    heights = [building.house.storeys[level].height for level in levels]
    count = round(rules.figure("wall-bolts", "min_count", 2))
    shares = (1 / 3, 2 / 3) if count == 2 else tuple((n + 0.5) / count for n in range(count))
    remarks = [
        msg(
            "Storey {number}: bolts at {heights} mm over the foot of the wall.",
            number=level + 1,
            heights=[round(share * height * 1000) for share in shares],
        )
        for level, height in zip(levels, heights, strict=True)
    ]
    if kind != "in-line":
        remarks.append(msg("Set the bolts of one direction 30 mm higher, so that they clear the others."))
    return Detail(
        title,
        [_elevation(building, heights[0], shares), _from_above(building, arms, kind != "in-line", count)],
        remarks + wording.workmanship(rules),
        rules.clause("wall-bolts", "stainless", *wording.FILLING),
    )


def _from_above(building: Building, arms: tuple[Point, ...], shared: bool, count: int) -> View:
    rules, width, origin = building.rules, building.rules.culm, (0.0, 0.0)
    view = View(msg("From above, cut at a bolt"))
    apart = width if shared else width / 2
    reach = apart + width / 2 + (0.025 if _UP in arms else 0.06)
    plate = "timber" if rules.timber_frame else "guadua"
    for half, layer in ((width / 2 + _SKIN, "concrete"), (width / 2, plate)):
        view.draw(
            Patch(band(advance(origin, arm, -half), advance(origin, arm, reach), -half, half), layer)
            for arm in arms
        )
    for arm in arms:
        view.draw(
            break_line(*band(origin, advance(origin, arm, reach), -width / 2 - _SKIN, width / 2 + _SKIN)[1:3])
        )
        view.draw(culm_end(advance(origin, arm, apart), width))
    if shared:
        view.draw(culm_end(origin, width))
    for pair in ((_LEFT, _RIGHT), (_UP, _DOWN)):
        if any(arm in arms for arm in pair):
            near, far = (advance(origin, arm, width / 2 + apart * (arm in arms)) for arm in pair)
            view.draw(bolt(near, far, rules.bolt_mm))
    left = view.box()[0]
    view.measure((left, -width / 2), (left, width / 2), exactly(width))
    view.name(
        (reach - 0.02, width / 2 + _SKIN / 2),
        msg(
            "Covering of {mat} and {plaster}",
            mat=building.code.term("mat"),
            plaster=building.code.term("plaster"),
        ),
    )
    view.name(
        (apart + width * 0.3, width * 0.34), msg("End stud of each wall, Ø{diameter} mm", diameter=mm(width))
    )
    view.name(
        (apart + width / 2 + 0.01, 0),
        msg("{bolt}; at {count} heights", bolt=wording.through_bolt(rules.bolt_mm), count=count),
    )
    view.name((apart + width * 0.15, -width * 0.2), wording.mortar(rules))
    view.name((reach - 0.015, -width * 0.4), wording.plate(rules))
    if shared:
        view.name((width * 0.2, width * 0.25), msg("Shared stud where the walls meet"))
    return view


def _elevation(building: Building, height: float, shares: tuple[float, ...]) -> View:
    view, width = View(msg("Heights of the bolts (not to scale)"), schematic=True), height / 16
    for x in (-width / 2, width / 2):
        nodes = [height * (node + 0.5) / 6 - width for node in range(6)]
        filled = {sum(node < share * height - width for node in nodes) for share in shares}
        view.draw(culm((x, width), (x, height - width), width, filled, nodes))
    for y in (width / 2, height - width / 2):
        ends = (-2 * width, y), (2 * width, y)
        view.draw(timber(*ends, width) if building.rules.timber_frame else culm(*ends, width))
    below = 0.0
    for level in (share * height for share in shares):
        view.draw(bolt((-width, level), (width, level), height * 9))
        view.measure((-2 * width, below), (-2 * width, level), exactly(level - below))
        below = level
    view.measure((2 * width, 0), (2 * width, height), exactly(height), -2)
    return view
