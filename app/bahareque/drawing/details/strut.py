"""The strut under a long eave, as the framing has it."""

import math

import shapely

from bahareque.detailing.building import Building
from bahareque.drawing.details import wording
from bahareque.drawing.details.fixings import arc, bolt, bolt_end, strap
from bahareque.drawing.details.members import break_line, broken_across, culm
from bahareque.drawing.details.view import Detail, View, exactly, mm, size
from bahareque.drawing.primitives import Patch, Stroke, band
from bahareque.language import msg
from bahareque.model.vectors import advance, between, normal, towards


def strut(building: Building) -> Detail:
    rules = building.rules
    struts = (piece for overhead in building.overheads for piece in overhead.pieces if piece.role == "strut")
    longest = max(struts, key=lambda piece: piece.length)
    run, rise = math.dist(longest.start[:2], longest.end[:2]), abs(longest.end[2] - longest.start[2])
    remarks = [
        msg(
            "The longest strut is drawn: {length} m between centres. Bolt its head to the member that "
            "carries the eave.",
            length=longest.length,
        ),
        msg(
            "At a column, the strut stands on a culm of its own, strapped to the column on the same pedestal."
        ),
    ]
    if rules.timber_frame:
        remarks.append(msg("A timber stud takes the same bolt."))
    return Detail(
        msg("Eave strut"),
        [_whole(building, run, rise), _foot(building, longest.width, math.degrees(math.atan2(rise, run)))],
        remarks + wording.workmanship(rules),
        rules.clause("eave-struts", "stainless", *wording.FILLING),
    )


def _whole(building: Building, run: float, rise: float) -> View:
    view, width = View(msg("The whole strut (not to scale)"), schematic=True), building.rules.culm
    slope, head = towards(-building.house.roof.pitch_deg), (run, rise)
    inner, outer = advance(head, slope, -run / slope[0] - 0.2), advance(head, slope, 0.15)
    top = rise - run * slope[1] / slope[0]
    view.draw(culm((0, 0), head, width), culm((0, -0.2), (0, top), width), broken_across((0, -0.2), width))
    view.draw(culm(inner, outer, width), [Patch(band(inner, outer, width / 2, width / 2 + 0.03), "covering")])
    view.draw(bolt_end(head, 25), bolt_end((0, 0), 25))
    view.measure((-0.2, 0), (-0.2, rise), exactly(rise), 2)
    view.measure((0, -0.2), (run, -0.2), exactly(run), -2)
    return view


def _foot(building: Building, diameter: float, degrees: float) -> View:
    rules, width, along = building.rules, building.rules.culm, towards(degrees)
    view, seat = View(msg("Its foot")), (width / 2, 0.0)
    overlap = min(diameter / 2 * along[1] / max(along[0], 0.1), 0.2)
    start, end = advance(seat, along, -overlap), advance(seat, along, overlap + 0.3)
    low, high = start[1] - 0.12, end[1]
    view.draw(culm((0, low), (0, high), width, (1,), (0.05, 0.2 - low)))
    view.draw(broken_across((0, low), width), broken_across((0, high), width))
    nodes = (2 * overlap + 0.04, 2 * overlap + 0.26)
    view.draw(culm(start, end, diameter, (0, 1), nodes, shapely.box(-2, -2, width / 2, 2)))
    view.draw(break_line(*band(start, end, -diameter / 2, diameter / 2)[1:3]))
    outer = width / 2 + diameter / 2 / max(along[1], 0.1)
    view.draw(bolt((-width / 2, 0), (outer, 0), rules.bolt_mm))
    tie = advance(seat, along, overlap + 0.08)
    ends = advance(tie, normal(along), diameter * 0.54), advance(tie, normal(along), -diameter * 0.54)
    view.draw(strap(*ends))
    vertex = advance(advance(seat, along, overlap * 0.6), normal(along), -diameter / 2)
    sweep = arc(vertex, 0.09, 0, degrees)
    view.draw(
        [Stroke((vertex, (vertex[0] + 0.12, vertex[1])), "dimensions"), Stroke(tuple(sweep), "dimensions")]
    )
    view.measure((-width / 2, high), (width / 2, high), exactly(width))
    view.name(advance(end, along, -0.02), msg("Guadua strut, Ø{diameter} mm", diameter=mm(diameter)))
    view.name(between(tie, end), wording.mortar(rules))
    view.name(ends[1], msg("Strap, so that the cut end cannot split"))
    view.name(
        sweep[4],
        msg(
            "{angle}° from the level; never less than {least}°",
            angle=math.floor(degrees + 0.05),
            least=size(rules.figure("eave-struts", "min_degrees", 60)),
        ),
    )
    view.name((outer + 0.01, 0), wording.through_bolt(rules.bolt_mm))
    view.name((width / 2 + 0.005, -overlap * 0.6), msg("Flute cut, fitted to the stud"))
    view.name((width * 0.46, low + 0.03), wording.stud(rules))
    return view
