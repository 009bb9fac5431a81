"""What neither a rule nor the site checklist covers. These lines print whether or not a clause names them."""

from bahareque.checks.requirements import when
from bahareque.checks.requirements.requirement import Requirement
from bahareque.language import msg

GROUP = msg("Not checked")
UNCHECKED = (
    Requirement("wind", msg("Wind on the walls and the roof"), when.no_wind_rule),
    Requirement("roof-uplift", msg("Anchorage of the roof against uplift")),
    Requirement("battens", msg("Battens under the roof's covering")),
    Requirement("hips", msg("Hip rafters"), lambda case, figures: case.house.roof.shape == "hip"),
    Requirement("lintels", msg("Lintels over doors and windows")),
    Requirement("trimmers", msg("Trimmers round stair voids"), when.two_storeys),
    Requirement("stairs", msg("Stairs and railings"), when.two_storeys),
    Requirement("balconies", msg("Strength of balconies and other cantilevers"), when.two_storeys),
    Requirement(
        "member-stresses", msg("Stress and deflection of members, beyond what the code's tables cover")
    ),
    Requirement("wall-forces", msg("Vertical load and overturning of each wall"), when.simple_method),
    Requirement("drift", msg("Drift of the walls")),
    Requirement("joint-strength", msg("Strength of the joints and diaphragms")),
    Requirement("bearing", msg("Bearing capacity and settlement of the soil")),
    Requirement("retaining-walls", msg("Retaining walls, cuts and fills")),
    Requirement("other-rules", msg("Fire, services and other building rules")),
)
