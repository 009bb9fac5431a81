"""How the house is built, and whose it is."""

from typing import get_args

from bahareque.checks.choices import COVERINGS, FINISHES, FRAMES, MATERIALS, ROOF_SHAPES
from bahareque.language import _, msg
from bahareque.model.house import House, TimberGroup
from bahareque.model.storeys import with_storey
from bahareque.ui.forms.form import Binding, Form

_DIRECTIONS = {"x": msg("Along X"), "y": msg("Along Y")}


def _uses_timber(house: House) -> bool:
    return house.construction.frame != "guadua" or "timber" in (
        house.floor.members.material,
        house.roof.members.material,
    )


def _height(level: int) -> Binding:
    return Binding(
        f"height-{level + 1}",
        lambda house: house.storeys[level].height,
        lambda house, height: with_storey(house, level, height=height),
    )


class BuildingForm(Form):
    def shape(self) -> object:
        return len(self.document.house.storeys), _uses_timber(self.document.house)

    def build(self) -> None:
        house = self.document.house
        for level in range(len(house.storeys)):
            self.number(_("Height of storey {number}", number=level + 1), _height(level), "m")
        self.heading(_("Roof"))
        self.choice(_("Covering"), "roof.covering", COVERINGS)
        self.choice(_("Shape"), "roof.shape", ROOF_SHAPES)
        self.choice(_("Ridge"), "roof.ridge", _DIRECTIONS)
        self.number(_("Pitch"), "roof.pitch_deg", "°")
        self.number(_("Eave"), "roof.eave", "m")
        self.number(_("Water tank"), "roof.tank_m3", "m³")
        self._members(_("Purlins"), "roof")
        if len(house.storeys) == 2:
            self.heading(_("Upper floor"))
            self.choice(_("Finish"), "floor.finish", FINISHES)
            self._members(_("Joists"), "floor")
        self.heading(_("Walls"))
        self.choice(_("Frame"), "construction.frame", FRAMES)
        if _uses_timber(house):
            self.choice(_("Timber group"), "construction.timber_group", {g: g for g in get_args(TimberGroup)})
        self.number(_("Stud diameter"), "construction.stud_diameter", "m")
        self.number(_("Stud spacing"), "construction.stud_spacing", "m")
        self.heading(_("Foundation"))
        self.number(_("Cyclopean fill"), "construction.cyclopean_depth", "m")
        self.note(lambda house: _("Its depth under the beams, where firm soil lies deeper than 0.70 m."))

    def _members(self, title: str, deck: str) -> None:
        self.choice(title, f"{deck}.members.material", MATERIALS)
        self.choice(_("Their direction"), f"{deck}.members.direction", {None: _("Automatic"), **_DIRECTIONS})
        self.number(_("Their spacing"), f"{deck}.members.spacing", "m", empty=_("Automatic"))
        self.note(lambda house: self._chosen(deck))

    def _chosen(self, deck: str) -> str:
        rule = "floor-joists" if deck == "floor" else "roof-members"
        findings = self.document.assessment.findings if self.document.assessment else ()
        return "\n".join(str(finding.message) for finding in findings if finding.id == rule)


class ProjectForm(Form):
    def build(self) -> None:
        self.text(_("Name"), "project.name")
        self.text(_("Owner"), "project.owner")
        self.text(_("Address"), "project.address")
        self.text(_("Professional"), "project.professional")
        self.text(_("Licence"), "project.licence")
        self.number(_("Dwellings"), "project.dwellings", whole=True)
