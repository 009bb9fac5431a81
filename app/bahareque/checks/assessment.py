"""Running every rule on a house."""

from collections.abc import Callable, Iterable
from typing import get_args

from bahareque.checks.bracing import corner_bracing, direction_balance, end_bracing, wall_spacing
from bahareque.checks.case import Case
from bahareque.checks.columns import column_load, column_spacing
from bahareque.checks.construction import eave, floor_finish, roof_covering, studs, water_tank
from bahareque.checks.detailed.piers import overturning, vertical_load
from bahareque.checks.detailed.shear import detailed_method, seismic_shear, wind_shear
from bahareque.checks.finding import WORST_FIRST, Finding, Status
from bahareque.checks.hurricane import opening_size, roof_shape
from bahareque.checks.lost_wall import continuity, oblique_wall, overlap, slender_piers
from bahareque.checks.outline import outline, unconfirmed
from bahareque.checks.regularity import aspect_ratio, height_regularity, plan_regularity
from bahareque.checks.site import hazard, programme, seismic_joint, slope
from bahareque.checks.spans import floor_joists, roof_members
from bahareque.checks.symmetry import symmetry
from bahareque.checks.wall_length import wall_length
from bahareque.checks.wind import wind_length, wind_roof
from bahareque.codes import code_named
from bahareque.model.house import CodeId, House, Method
from bahareque.model.limits import validate
from bahareque.model.storeys import with_value
from bahareque.plan import Plan

RULES: tuple[Callable[[Case], Iterable[Finding]], ...] = (
    unconfirmed,
    outline,
    hazard,
    detailed_method,
    wall_length,
    seismic_shear,
    wind_shear,
    symmetry,
    wind_length,
    wind_roof,
    continuity,
    overlap,
    oblique_wall,
    slender_piers,
    corner_bracing,
    end_bracing,
    programme,
    slope,
    aspect_ratio,
    plan_regularity,
    height_regularity,
    direction_balance,
    wall_spacing,
    studs,
    floor_finish,
    roof_covering,
    roof_shape,
    opening_size,
    eave,
    water_tank,
    column_load,
    column_spacing,
    floor_joists,
    roof_members,
    seismic_joint,
    overturning,
    vertical_load,
)


class Assessment:
    """A house's findings and its verdict."""

    def __init__(self, case: Case) -> None:
        self.case = case
        self.findings = tuple(finding for rule in RULES for finding in rule(case))

    @property
    def verdict(self) -> Status:
        found = {finding.status for finding in self.findings} - {"warn"}
        return min(found, key=WORST_FIRST.index)

    def worst_first(self) -> list[Finding]:
        return sorted(self.findings, key=lambda finding: WORST_FIRST.index(finding.status))

    def readings(self) -> list[str]:
        """The ids of the readings marked ◆ that touched this house."""
        return list(dict.fromkeys(reading for finding in self.findings for reading in finding.readings))


def check(house: House, code: CodeId | None = None, method: Method | None = None) -> Assessment:
    """Check a house under its own code and method, or under others."""
    own = code_named(house.code)
    if method is not None:
        if method not in get_args(Method):
            raise ValueError(f"unknown method: {method}")
        house = with_value(house, "method", method)
    if code is not None:
        house = with_value(house, "code", code)
    return Assessment(Case(Plan(validate(house)), code_named(house.code), own))
