"""Columns: the load on each, and how far apart they stand."""

import math
from collections.abc import Iterator
from typing import Any

import shapely

from bahareque.checks.case import Case
from bahareque.checks.finding import Finding, holds
from bahareque.checks.spans import by_calculation
from bahareque.checks.working import Step, step
from bahareque.detailing.decks import DeckKind, area_loads
from bahareque.detailing.pieces import CULM_LENGTH
from bahareque.guadua.beams import UNIT_WEIGHT
from bahareque.guadua.columns import Strut, verify_column
from bahareque.guadua.search import smallest_column
from bahareque.guadua.section import Culms
from bahareque.guadua.standard import standard_for
from bahareque.language import Figure, Message, msg
from bahareque.model.house import Weights
from bahareque.model.vectors import TOLERANCE, between, distance_to
from bahareque.plan.columns import Post, untied
from bahareque.plan.roof_surface import main_surface
from bahareque.plan.segments import ONE_LINE
from bahareque.plan.shapes import Area, less, together

WIDEST_APART = 3.0


def column_load(case: Case) -> Iterator[Finding]:
    """NSR-10 Tabla E.7.10-1, Norma Andina Tabla 9."""
    for index, _level in case.closed_levels():
        for post in case.plan.supports[index].posts:
            yield _column(case, index, post)


def column_working(case: Case, level: int, post: Post) -> tuple[Step, ...]:
    """Its last step is the load in kN, dead and live."""
    plan, box = case.plan, shapely.box(*post.tributary)
    decks: list[tuple[Message, Area, DeckKind]] = [
        (msg("Roof: area by dead and live load"), plan.cover.roof, "roof")
    ]
    if level < plan.top:
        decks += [
            (msg("Lower roof: area by dead and live load"), plan.cover.lower_roof, "lower-roof"),
            (msg("Floor: area by dead and live load"), less(plan.cover.floor, plan.balcony), "floor"),
            (msg("Balcony: area by dead and live load"), plan.balcony, "balcony"),
        ]
    over = plan.supports[1].posts if level < plan.top else ()
    carried = [up.tributary for up in over if math.dist(up.column.at, post.column.at) < ONE_LINE]
    under_roof = together(box, *(shapely.box(*each) for each in carried)) if carried else box
    steps: list[Step] = []
    for label, deck, kind in decks:
        dead, live = area_loads(case.house, case.code, kind)
        dead += sum(each.own_weight for each in case.decks if each.kind == kind)
        if (area := deck.intersection(under_roof if kind == "roof" else box).area) > TOLERANCE:
            steps.append(
                step(
                    label,
                    f"P{len(steps) + 1}",
                    area * (dead + live),
                    "kN",
                    "{A} · ({D} + {L})",
                    A=area,
                    D=dead,
                    L=live,
                )
            )
    if level < plan.top:
        upper = plan.levels[1]
        stretches = [shapely.LineString(s[:2]) for line in upper.lines for s in line.stretches]
        if (length := float(shapely.length(shapely.intersection(stretches, box.buffer(1e-5))).sum())) > 0.01:
            unit = _wall_weight(case)
            weight = length * upper.height * unit
            label = msg("Walls above: length by height by weight")
            steps.append(
                step(
                    label,
                    f"P{len(steps) + 1}",
                    weight,
                    "kN",
                    "{l} · {h} · {w}",
                    l=length,
                    h=upper.height,
                    w=unit,
                )
            )
    if weight := _calculated_beams(case, post):
        steps.append(step(msg("Half the weight of its calculated beams"), f"P{len(steps) + 1}", weight, "kN"))
    parts = {part.symbol: part.value for part in steps}
    formula = " + ".join(f"{{{symbol}}}" for symbol in parts)
    return *steps, step(msg("Load on the column"), "P", sum(parts.values()), "kN", formula, **parts)


def _wall_weight(case: Case) -> float:
    """kN/m²: the usual for two plastered faces, or a heavier one entered for the detailed method."""
    given = case.house.weights
    return max(
        Weights().wall_two_faces, *((given.wall_two_faces, given.wall_one_face) if case.detailed else (0.0,))
    )


def _calculated_beams(case: Case, post: Post) -> float:
    """In kN. The usual dead loads allow only for the tables' lighter members."""
    areas = {
        (deck.level, beam.tie): beam.design.culms.area
        for deck in case.decks
        for beam in deck.beams
        if beam.design and post.column.id in beam.tie.columns
    }
    return sum(UNIT_WEIGHT * area * tie.length / 2 for (_level, tie), area in areas.items())


def column_height(case: Case, level: int, post: Post) -> float:
    """Under a gable, a column goes on up to the roof. A file does not say which side of a shed is high."""
    storey, (x, y) = case.plan.levels[level], post.column.at
    if level < case.plan.top:
        return storey.height
    x0, y0, x1, y1 = storey.exposed_box
    places = [(x, y), (x0 + x1 - x, y0 + y1 - y)] if case.house.roof.shape == "shed" else [(x, y)]
    return storey.height + max(0.0, *map(main_surface(case.plan), places))


def column_strut(case: Case, level: int, post: Post) -> Strut:
    *parts, whole = column_working(case, level, post)
    live = sum(part.inputs["A"] * part.inputs["L"] for part in parts if "L" in part.inputs)
    return Strut(column_height(case, level, post), whole.value - live, live)


def _column(case: Case, level: int, post: Post) -> Finding:
    tables, column, height = case.code.members, post.column, column_height(case, level, post)
    where: dict[str, Any] = {"elements": [column.id], "places": [column.at]}
    if level and not _stands_on_something(case, post):
        message = msg(
            "Column {name} stands on the joists or over an opening. Put a column or a solid structural wall "
            "under it.",
            name=column.id,
        )
        return case.finding("column-load", "out-of-scope", message, level, **where)
    if level and not _held_at_its_foot(case, post):
        message = msg(
            "Column {name} stands on another with no floor to hold the joint. Take the floor out to it, or "
            "have an engineer design it in one piece.",
            name=column.id,
        )
        return case.finding("column-load", "out-of-scope", message, level, **where)
    diameter = tables.column_diameter(case.house.construction.stud_diameter)
    each = tables.culm_load(height, diameter)
    if each is None and case.house.method == "detailed":
        return _calculated(case, level, post, diameter, where)
    if each is None:
        message = msg(
            "Column {name} is taller than the table's {most} m. An engineer must design it.",
            name=column.id,
            most=tables.tallest,
        )
        return case.finding("column-load", "out-of-scope", message, level, **where)
    steps, culms = column_working(case, level, post), min(column.culms, tables.most_culms)
    load, millimetres = steps[-1].value, Figure(diameter * 1000, 0)
    needed = max(1, math.ceil((load - TOLERANCE) / each))
    needed += not holds(load, "≤", tables.group_load(each, needed))
    bears = tables.group_load(each, culms)
    formula = "{n} · {Pg}" if bears == culms * each else ""
    advice = msg(
        "Column {name} carries {value} kN and bears {limit} kN. Make it of {count} culms.",
        name=column.id,
        count=needed,
    )
    if needed > tables.most_culms:
        advice = msg(
            "Column {name} carries {value} kN and bears {limit} kN. Add columns beside it.", name=column.id
        )
    label = msg(
        "Table's load for culms of {diameter} mm, {height} m high", diameter=millimetres, height=height
    )
    return case.judged(
        "column-load",
        (load, "≤", bears),
        msg(
            "Column {name} carries {value} kN and bears {limit} kN. Culms of {diameter} mm needed: {count}.",
            name=column.id,
            diameter=millimetres,
            count=needed,
        ),
        "fail",
        advice,
        level,
        unit="kN",
        equation="P ≤ Pa",
        steps=(*steps, step(label, "Pa", bears, "kN", formula, n=culms, Pg=each)),
        readings=("column-loads",),
        **where,
    )


def _calculated(case: Case, level: int, post: Post, diameter: float, where: dict[str, Any]) -> Finding:
    """A column taller than the table, pinned at both ends, of the culms that the drawings give it."""
    standard, strut, name = standard_for(case.code.id), column_strut(case, level, post), post.column.id
    if strut.length > CULM_LENGTH + TOLERANCE:
        message = msg(
            "Column {name} is longer than one culm of {most} m. An engineer must design it.",
            name=name,
            most=round(CULM_LENGTH),
        )
        return case.finding("column-load", "out-of-scope", message, level, **where)
    size, most = (diameter, diameter / 10), case.code.members.most_culms
    design = verify_column(standard, strut, Culms(*size, abreast=min(post.column.culms, most)))
    fewest, worst = smallest_column(standard, strut, (size,), most), design.governing
    advice = msg(
        "Column {name} fails at “{title}”. Make it of {count} culms.",
        name=name,
        title=worst.title,
        count=fewest.culms.number,
    )
    if not fewest.works:
        advice = msg(
            "Column {name} fails at “{title}” even with {count} culms. Brace it, shorten it or add columns.",
            name=name,
            title=fewest.governing.title,
            count=most,
        )
    finding = case.judged(
        "column-load",
        (worst.ratio, "≤", 1.0),
        msg(
            "Column {name}, {height} m high, works with {section}.",
            name=name,
            height=strut.length,
            section=design.subject,
        ),
        "fail" if fewest.works else "out-of-scope",
        advice,
        level,
        equation="u ≤ 1",
        steps=(*column_working(case, level, post), *design.steps()),
        readings=("column-loads",),
        **where,
    )
    return by_calculation(finding, design)


def _stands_on_something(case: Case, post: Post) -> bool:
    """A lintel is not sized for a column."""
    below = case.plan.supports[0]
    solid = (
        s[:2] for line in below.level.lines for s in line.stretches if s.kind != "partition" and not s.opening
    )
    inside = (column.at for column in below.level.columns)
    feet = [*solid, *((at, at) for at in inside)]
    return any(distance_to(post.column.at, *foot) < ONE_LINE for foot in feet)


def _held_at_its_foot(case: Case, post: Post) -> bool:
    cover = case.plan.cover
    return bool(
        shapely.dwithin([cover.floor, cover.lower_roof], shapely.Point(post.column.at), ONE_LINE).any()
    )


def column_spacing(case: Case) -> Iterator[Finding]:
    """NSR-10 E.8.5.5, Norma Andina 13.3.4. A column is also tied to its neighbours (NSR-10 E.7.11)."""
    for index, _level in case.closed_levels():
        support = case.plan.supports[index]
        if alone := untied(support.posts):
            names = [column.id for column in alone]
            message = msg(
                "Nothing ties {names} to the house. Put each column in line with a wall or another column.",
                names=names,
            )
            yield case.finding(
                "column-spacing", "fail", message, index, elements=names, places=[c.at for c in alone]
            )
        if pairs := [beam for beam in support.beams if len(beam.columns) == 2]:
            widest = max(beam.length for beam in pairs)
            far = [beam for beam in pairs if beam.length > min(WIDEST_APART + TOLERANCE, widest - TOLERANCE)]
            yield case.judged(
                "column-spacing",
                (widest, "≤", WIDEST_APART),
                msg("The columns are at most {value} m apart."),
                "fail",
                msg("Columns stand {value} m apart, more than {limit} m. Add one at each marked place."),
                index,
                unit="m",
                elements=[name for beam in far for name in beam.columns],
                places=[between(beam.start, beam.end) for beam in far],
            )
