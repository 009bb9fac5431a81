"""The layers of a wall, peeled back in the order in which they go on."""

from bahareque.detailing.building import Building
from bahareque.detailing.walls.sizes import stud_spacing
from bahareque.drawing.details import wording
from bahareque.drawing.details.members import block, broken_across, culm
from bahareque.drawing.details.view import Detail, View, at_most, exactly, size
from bahareque.drawing.primitives import Disc, Stroke
from bahareque.language import Figure, msg

_STUDS, _MAT, _MESH, _FIRST, _SECOND = 0.58, 0.48, 0.3, 0.19, 0.09
"""The height at which each layer is cut off."""
_SLAT, _OPENING, _COAT = 0.03, 0.025, 0.01
_WIDEST_SHOWN = 0.6


def layers(building: Building) -> Detail:
    rules, width = building.rules, building.rules.culm
    mat, plaster = building.code.term("mat"), building.code.term("plaster")
    spacing = stud_spacing(rules)
    apart = max(min(spacing, _WIDEST_SHOWN), width)
    left, right = -width / 2 - 0.02, apart + width / 2 + 0.02
    face = View(msg("From the front, layer by layer"))
    slats = [_MESH - 5 * _SLAT + _SLAT * row for row in range(11)]
    for x in (0, apart):
        face.draw(culm((x, _STUDS), (x, 0), width), broken_across((x, _STUDS), width))
    face.draw(*(block(left, y, right, y + _SLAT * 0.8, "guadua") for y in slats))
    for x in (0, apart):
        nails = tuple((x + (-1) ** row * width / 8, y + _SLAT * 0.4) for row, y in enumerate(slats))
        face.draw([Stroke(nails, "steel-thin")], (Disc(nail, 0.004, "nuts") for nail in nails))
    wires = (left + _OPENING * column for column in range(int((right - left) / _OPENING) + 1))
    face.draw(Stroke(((x, _FIRST), (x, _MESH)), "steel-thin") for x in wires)
    face.draw(Stroke(((left, y), (right, y)), "steel-thin") for y in (_MESH - _OPENING * n for n in range(5)))
    face.draw(block(left, _SECOND, right, _FIRST, "mortar"), block(left, 0, right, _SECOND, "concrete"))
    face.measure((0, _STUDS), (apart, _STUDS), at_most(spacing))
    sand = size(
        min(rules.figure("plaster-mix", "max_sand", 4), rules.figure("plaster-curing", "max_sand", 4))
    )
    edge = right - 0.01
    face.name((apart + width / 3, _STUDS - 0.02), msg("1. {stud}", stud=wording.stud(rules)))
    face.name(
        (edge, _MAT - 0.02),
        msg("2. Strips of {mat} across the studs, with gaps for the mortar to grip", mat=mat),
    )
    nailing = msg("3. Nails at every stud, laced with galvanised wire")
    if rules.asks("mat-nails"):
        nailing = msg(
            "3. Nails of {nail} mm at every stud, laced with No. {gauge} wire",
            nail=size(rules.figure("mat-nails", "min_nail", 38)),
            gauge=size(rules.figure("mat-nails", "max_gauge", 18)),
        )
    face.name((apart + width / 8, slats[6] + _SLAT * 0.4), nailing)
    face.name(
        (edge, _MESH - 0.05),
        msg(
            "4. Mesh, nailed on: wire up to {wire} mm, openings up to {opening} mm",
            wire=Figure(rules.figure("mesh", "max_wire", 1.25), 0, 2),
            opening=size(rules.figure("mesh", "max_opening", 25.4)),
        ),
    )
    face.name(
        (edge, _FIRST - 0.05),
        msg("5. First coat of {plaster}, 1:{sand}, wet enough to grip", plaster=plaster, sand=sand),
    )
    face.name((edge, _SECOND / 2), msg("6. Second coat of {plaster}, drier, to finish", plaster=plaster))
    remarks = [msg("The mix is cement to sand, by volume. Cover both faces, unless the plan shows only one.")]
    if rules.asks("plaster-curing"):
        days = size(rules.figure("plaster-curing", "min_days", 8))
        remarks.append(msg("Keep the first coat damp for {days} days.", days=days))
    asked = ("mat", "mat-wire", "mat-nails", "mesh", "plaster-mix", "plaster-coats")
    return Detail(
        msg("Layers of the wall"),
        [_across(width), face],
        remarks + wording.rustproofing(rules),
        rules.clause(*asked),
    )


def _across(width: float) -> View:
    view = View(wording.ACROSS)
    view.draw(culm((0, _STUDS), (0, 0), width, ()), broken_across((0, _STUDS), width))
    for side in (-1, 1):
        for layer, (top, stuff) in enumerate(((_MAT, "guadua"), (_FIRST, "mortar"), (_SECOND, "concrete"))):
            inner = width / 2 + layer * _COAT
            view.draw(block(side * inner, 0, side * (inner + _COAT), top, stuff))
        x = side * (width / 2 + _COAT + 0.002)
        view.draw([Stroke(((x, 0), (x, _MESH)), "steel-thin")])
    view.measure((-width / 2, _STUDS), (width / 2, _STUDS), exactly(width))
    return view
