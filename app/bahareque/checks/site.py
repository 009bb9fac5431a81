"""The site and the programme: what the simple rules cover at all."""

import math
from collections.abc import Iterator

from bahareque.checks.case import Case
from bahareque.checks.finding import Finding, holds
from bahareque.checks.working import step
from bahareque.codes.places import named
from bahareque.language import Figure, msg
from bahareque.model.vectors import TOLERANCE
from bahareque.plan.roof_shape import ridge_rise

STEPPED_PLINTH_PERCENT, PIERS_PERCENT, STEEPEST_PERCENT = 5.0, 20.0, 30.0
_STUDIED_SOILS = ("F", "S5")
_OPEN_FACADE, _GAP_IF_OPEN, _GAP_IF_SOLID = 0.25, 0.020, 0.015


def hazard(case: Case) -> Iterator[Finding]:
    """The place is only a label; this says when the figure beside it deserves a second look."""
    site, code = case.house.site, case.code
    if site.acceleration is None:
        return
    given = {"symbol": code.hazard_symbol, "given": Figure(site.acceleration, 2, 7)}
    if case.sited_under.country != code.country:
        message = msg(
            "{symbol} = {given} was entered for {own}, another country's code. Choose the place again under "
            "{code}.",
            own=case.sited_under.name,
            code=code.name,
            **given,
        )
        yield case.finding("hazard", "warn", message)
    elif place := max(named(code.country, site.place), key=lambda place: place.acceleration, default=None):
        yield case.judged(
            "hazard",
            (site.acceleration, "≥", place.acceleration),
            msg(
                "{symbol} = {value}; the table gives {limit} for {place}.",
                symbol=code.hazard_symbol,
                place=place.label,
            ),
            "warn",
            msg(
                "{symbol} = {value} is lower than the {limit} that the table gives for {place}. "
                "Choose the place again, or justify the value.",
                symbol=code.hazard_symbol,
                place=place.label,
            ),
            digits=2 if round(site.acceleration, 2) == site.acceleration else 3,
        )
        if code.wind and place.wind_region and site.wind_region:
            slower = (site.wind_speed_kmh or math.inf) < code.wind.island_speed_kmh
            if site.wind_region < place.wind_region or slower:
                message = msg(
                    "{place} is in wind region 5, with 250 km/h, and a weaker wind was entered.",
                    place=place.label,
                )
                yield case.finding("hazard", "warn", message)
    elif not holds(site.acceleration, "≥", code.least_hazard):
        message = msg(
            "{symbol} = {given} is lower than anywhere in the country, where the least is {least}. Choose "
            "the place, or correct the value.",
            least=code.least_hazard,
            **given,
        )
        yield case.finding("hazard", "warn", message)
    row = code.walls.coefficient(site.acceleration)
    if row and row.borrowed and not case.detailed:
        message = msg(
            "The table for this country does not reach {symbol} = {given}; CB is taken from the one for "
            "Colombia. Confirm it with the municipality.",
            **given,
        )
        yield case.finding("hazard", "warn", message, readings=(row.reading,))


def programme(case: Case) -> Iterator[Finding]:
    """NSR-10 E.7.2.2, Norma Andina 4: a large programme needs full studies."""
    rules, dwellings = case.code.rules, case.house.project.dwellings
    if dwellings > rules.most_dwellings:
        message = msg(
            "The simple rules cover up to {most} dwellings, and this programme has {count}. "
            "It needs a soil study and an engineer's design.",
            most=rules.most_dwellings,
            count=dwellings,
        )
        yield case.finding(
            "programme", "out-of-scope", message, value=dwellings, limit=rules.most_dwellings, relation="≤"
        )
    elif case.closed:
        built = case.plan.supports[0].held.area + case.plan.cover.floor.area
        area = step(
            msg("Built area of the programme"),
            "A",
            dwellings * built,
            "m²",
            "{n} · {Ac}",
            n=dwellings,
            Ac=built,
        )
        yield case.judged(
            "programme",
            (area.value, "<", rules.area_under_m2),
            msg("Dwellings: {count}, with {value} m² in all.", count=dwellings),
            "out-of-scope",
            msg(
                "The simple rules cover under {limit} m², and this programme has {value} m². It needs a "
                "soil study and an engineer's design."
            ),
            digits=0,
            unit="m²",
            steps=(area,),
            readings=("programme-area",) if dwellings > 1 else (),
        )


def slope(case: Case) -> Iterator[Finding]:
    """NSR-10 E.2.1.2, Norma Andina 8.1.2."""
    site = case.house.site
    percent, fine = site.slope_percent, msg("The ground slopes {value} %, and no special soil was declared.")
    if site.special_soil or site.soil in _STUDIED_SOILS:
        message = msg(
            "Unstable, soft, expansive or collapsible soil needs a geotechnical study and an engineer's "
            "design."
        )
        yield case.finding("slope", "out-of-scope", message)
    elif not holds(percent, "≤", STEEPEST_PERCENT):
        advice = msg(
            "A slope of {value} %, over {limit} %, needs a geotechnical study and an engineer's design."
        )
        yield case.judged(
            "slope", (percent, "≤", STEEPEST_PERCENT), fine, "out-of-scope", advice, digits=0, unit="%"
        )
    elif not holds(percent, "≤", PIERS_PERCENT):
        advice = msg(
            "On a slope of {value} %, over {limit} %, step the plinth and put concrete piers along the low "
            "side."
        )
        yield case.judged("slope", (percent, "≤", PIERS_PERCENT), fine, "warn", advice, digits=0, unit="%")
    else:
        advice = msg(
            "On a slope of {value} %, over {limit} %, step the plinth. No foundation beam may slope."
        )
        yield case.judged(
            "slope", (percent, "≤", STEPPED_PLINTH_PERCENT), fine, "warn", advice, digits=0, unit="%"
        )


def seismic_joint(case: Case) -> Iterator[Finding]:
    """NSR-10 Tabla E.1.3-1, Norma Andina 7.6: j times the height to the ridge."""
    if not case.closed:
        return
    levels = case.plan.levels
    openings = sum(level.open_area for level in levels)
    facades = sum(level.footprint.area.length * level.height for level in levels)
    walls, rise = sum(level.height for level in levels), ridge_rise(case.house.roof, levels[-1].exposed_box)
    j = _GAP_IF_SOLID if openings / facades < _OPEN_FACADE - TOLERANCE else _GAP_IF_OPEN
    gap = j * (walls + rise)
    steps = (
        step(
            msg("Share of the façades that is open"),
            "k",
            openings / facades,
            "",
            "{Av} / {Af}",
            Av=openings,
            Af=facades,
        ),
        step(msg("Factor: 0.015 if that is under 0.25, else 0.020"), "j", j, ""),
        step(msg("Height to the ridge"), "H", walls + rise, "m", "{h} + {r}", h=walls, r=rise),
        step(msg("Least gap"), "J", gap, "m", "{j} · {H}", j=j, H=walls + rise),
    )
    if (given := case.house.site.neighbour_gap) is None:
        message = msg(
            "Leave at least {gap} cm free to any neighbouring building.", gap=math.ceil(gap * 100 - TOLERANCE)
        )
        yield case.finding("seismic-joint", "pass", message, value=gap, unit="m", steps=steps)
    else:
        yield case.judged(
            "seismic-joint",
            (given, "≥", gap),
            msg("The neighbour is {value} m away, and {limit} m are needed."),
            case.code.rules.narrow_joint,
            msg(
                "The neighbour is {value} m away, and the two would strike each other. Leave at least "
                "{limit} m."
            ),
            digits=3,
            unit="m",
            steps=steps,
        )
