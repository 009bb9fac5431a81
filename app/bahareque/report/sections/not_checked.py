"""What the verdict says nothing about."""

from collections.abc import Iterator

from reportlab.platypus import Flowable

from bahareque.checks.wording import TITLES
from bahareque.language import Message, _, msg
from bahareque.report.subject import Subject
from bahareque.report.tables import grid
from bahareque.report.typography import prose, subheading

RULES: dict[str, Message] = {
    "corner-bracing": msg("Diagonals in both walls at each outer corner"),
    "end-bracing": msg("Diagonals at the ends of each line of walls"),
    "programme": msg("Number of dwellings and total built area"),
    "slope": msg("Slope of the ground and special soils"),
    "aspect-ratio": msg("Ratio of the plan's length to its width"),
    "plan-regularity": msg("Regularity in plan, and voids in the floor"),
    "height-regularity": msg("Regularity in height"),
    "direction-balance": msg("Balance of wall between the two directions"),
    "wall-spacing": msg("Distance between lines of walls"),
    "studs": msg("Diameter and spacing of the studs"),
    "floor-finish": msg("Whether the floor's finish is allowed"),
    "roof-covering": msg("Whether the roof's covering is allowed"),
    "roof-shape": msg("Shape and pitch of the roof under hurricanes"),
    "opening-size": msg("Size of doors and windows"),
    "eave": msg("Struts under the eaves"),
    "water-tank": msg("Water tanks on the roof"),
    "column-load": msg("Load on the columns"),
    "column-spacing": msg("Distance between columns"),
    "floor-joists": msg("Joists of the upper floor"),
    "roof-members": msg("Rafters and purlins of the roof"),
    "seismic-joint": msg("Seismic gap to neighbouring buildings"),
}
"""By the id of the rule. One leaves the report by itself as soon as `checks` has a title for it."""

DESIGN: tuple[Message, ...] = (
    msg("Foundation, plinth and anchors"),
    msg("Joints, ties and diaphragms"),
    msg("Anchorage of the roof against uplift"),
    msg("Fire, services and other building rules"),
)

ON_SITE: tuple[Message, ...] = (
    msg("Age, moisture and soundness of the guadua"),
    msg("Treatment against insects and fungi"),
    msg("Mix, thickness and curing of the mortar"),
    msg("Mesh and its fixing"),
    msg("Test pits and the state of the soil"),
    msg("That the house is built as drawn"),
)
"""What no drawing can show. Never marked as passed."""


def section(subject: Subject) -> Iterator[Flowable]:
    yield prose(
        _(
            "The result says nothing about the following. Where it applies, the responsible professional "
            "checks it."
        )
    )
    left = [text for rule, text in RULES.items() if rule not in TITLES] + list(DESIGN)
    if subject.case.code.wind is None:
        left.append(msg("Wind on the walls and the roof"))
    yield _two_columns("•", left, subject.width)
    yield from subheading(_("To verify on site"))
    yield _two_columns("☐", list(ON_SITE), subject.width)


def _two_columns(mark: str, items: list[Message], width: float) -> Flowable:
    cells: list[tuple[str, object]] = [*((mark, item) for item in items), ("", "")]
    half = len(cells) // 2
    return grid([(*cells[at], *cells[half + at]) for at in range(half)], (3, 47, 3, 47), width, ())
