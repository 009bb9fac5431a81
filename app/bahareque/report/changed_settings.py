"""What differs between two versions of a house, other than walls and columns."""

from collections.abc import Iterator, Mapping
from typing import Any

from msgspec import Struct

from bahareque.checks.choices import COVERINGS, DOWNHILLS, FINISHES, FRAMES, MATERIALS, REGIONS, ROOF_SHAPES
from bahareque.checks.working import with_unit
from bahareque.codes import code_named
from bahareque.language import Message, _, figure, msg
from bahareque.model.house import House
from bahareque.model.vectors import Point

_Look = str | Mapping[Any, Message]
"""A unit, or the names of the values."""
_DIRECTIONS = {"x": msg("Along X"), "y": msg("Along Y"), None: msg("Automatic")}
SETTINGS: dict[str, tuple[Message, _Look]] = {
    "code": (msg("Code"), ""),
    "project.name": (msg("Project"), ""),
    "project.dwellings": (msg("Dwellings"), ""),
    "project.owner": (msg("Owner"), ""),
    "project.address": (msg("Address"), ""),
    "project.professional": (msg("Responsible professional"), ""),
    "project.licence": (msg("Professional licence"), ""),
    "site.place": (msg("Place"), ""),
    "site.acceleration": (msg("Seismic hazard"), ""),
    "site.wind_region": (msg("Wind region"), ""),
    "site.wind_speed_kmh": (msg("Wind speed"), "km/h"),
    "site.slope_percent": (msg("Slope of the ground"), "%"),
    "site.soil": (msg("Soil profile"), ""),
    "site.downhill": (msg("The ground falls"), DOWNHILLS),
    "site.special_soil": (msg("Special soil"), {True: msg("Yes"), False: msg("None declared")}),
    "site.neighbour_gap": (msg("Gap to a neighbour"), "m"),
    "construction.frame": (msg("Framing"), FRAMES),
    "construction.timber_group": (msg("Timber group"), ""),
    "construction.stud_diameter": (msg("Stud diameter"), "m"),
    "construction.stud_spacing": (msg("Stud spacing"), "m"),
    "construction.cyclopean_depth": (msg("Cyclopean fill"), "m"),
    "construction.cladding": (
        msg("Base of the plaster"),
        {"mat": msg("Bamboo mat"), "expanded-metal": msg("Expanded metal mesh")},
    ),
    "construction.diagonals": (
        msg("Diagonals of the walls"),
        {"guadua": msg("Guadua"), "steel-straps": msg("Steel straps")},
    ),
    "method": (msg("Method"), {"simple": msg("Simple"), "detailed": msg("Detailed")}),
    "site.region": (msg("Region"), REGIONS),
    "site.wind_pressure": (msg("Wind pressure"), "kN/m²"),
    "weights.wall_two_faces": (msg("Weight of a wall with two faces"), "kN/m²"),
    "weights.wall_one_face": (msg("Weight of a wall with one face"), "kN/m²"),
    "weights.roof": (msg("Weight of the roof"), "kN/m²"),
    "weights.floor": (msg("Weight of the upper floor"), "kN/m²"),
    "floor.finish": (msg("Finish of the upper floor"), FINISHES),
    "floor.outline": (msg("Outline of the upper floor"), ""),
    "floor.voids": (msg("Voids in the floor"), ""),
    "floor.members.material": (msg("Joists"), MATERIALS),
    "floor.members.direction": (msg("Joists"), _DIRECTIONS),
    "floor.members.spacing": (msg("Spacing of the joists"), "m"),
    "roof.shape": (msg("Shape of the roof"), ROOF_SHAPES),
    "roof.ridge": (msg("Ridge"), _DIRECTIONS),
    "roof.pitch_deg": (msg("Pitch of the roof, α"), "°"),
    "roof.eave": (msg("Eave"), "m"),
    "roof.covering": (msg("Roof covering"), COVERINGS),
    "roof.outline": (msg("Outline of the roof"), ""),
    "roof.lower_outline": (msg("Outline of the lower roof"), ""),
    "roof.tank_m3": (msg("Water tank"), "m³"),
    "roof.members.material": (msg("Purlins"), MATERIALS),
    "roof.members.direction": (msg("Purlins"), _DIRECTIONS),
    "roof.members.spacing": (msg("Spacing of the purlins"), "m"),
}


def exact(value: float, unit: str = "") -> str:
    """With digits enough that a small change shows."""
    return with_unit(figure(round(value, 7) + 0.0, 0 if unit in ("°", "%", "km/h") else 2, 7), unit)


def point(at: Point) -> str:
    return f"({exact(at[0])}; {exact(at[1])})"


def shift(what: object, before: object, after: object) -> Message:
    return msg("{what}: {before} → {after}", what=what, before=before, after=after)


def setting_changes(before: House, after: House) -> Iterator[Message]:
    """Every key of the file is compared. One that has no name above is shown by its path."""
    for path, old, new in _differences(before, after):
        if path == "code":
            yield shift(msg("Code"), code_named(old).name, code_named(new).name)
        elif path == "prices":
            yield msg("The prices of the materials changed.")
        elif path == "underlays":
            yield msg("The pictures under the plan differ; no check uses them.")
        elif path == "storeys":
            if len(old) != len(new):
                yield shift(msg("Storeys"), len(old), len(new))
            for number, (was, now) in enumerate(zip(old, new, strict=False), 1):
                if was.height != now.height:
                    name = msg("Height of storey {number}", number=number)
                    yield shift(name, exact(was.height, "m"), exact(now.height, "m"))
        else:
            title, look = SETTINGS.get(path, (path, ""))
            yield shift(title, _shown(old, look), _shown(new, look))


def _differences(before: Any, after: Any, prefix: str = "") -> Iterator[tuple[str, Any, Any]]:
    for name in before.__struct_fields__:
        old, new = getattr(before, name), getattr(after, name)
        if isinstance(old, Struct) and isinstance(new, Struct):
            yield from _differences(old, new, f"{prefix}{name}.")
        elif old != new:
            yield prefix + name, old, new


def _shown(value: Any, look: _Look) -> str:
    if not isinstance(look, str):
        return str(look.get(value, value))
    if value in (None, "", ()):
        return _("Not given")
    if isinstance(value, tuple):
        if len(value) == 2 and all(isinstance(each, int | float) for each in value):
            return point(value)
        return "[" + " ".join(_shown(each, look) for each in value) + "]"
    return exact(value, look) if isinstance(value, float) or look else str(value)[:200]
