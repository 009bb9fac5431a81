"""How the house is built, and whose it is."""

from typing import get_args

from bahareque.checks.choices import COVERINGS, FINISHES, FRAMES, ROOF_SHAPES
from bahareque.language import _
from bahareque.model.house import TimberGroup
from bahareque.model.storeys import with_storey
from bahareque.ui.forms.form import Binding, Form


def _height(level: int) -> Binding:
    return Binding(
        f"height-{level + 1}",
        lambda house: house.storeys[level].height,
        lambda house, height: with_storey(house, level, height=height),
    )


class BuildingForm(Form):
    def shape(self) -> object:
        return len(self.document.house.storeys), self.document.house.construction.frame

    def build(self) -> None:
        house = self.document.house
        for level in range(len(house.storeys)):
            self.number(_("Height of storey {number}", number=level + 1), _height(level), "m")
        self.heading(_("Roof"))
        self.choice(_("Covering"), "roof.covering", COVERINGS)
        self.choice(_("Shape"), "roof.shape", ROOF_SHAPES)
        self.choice(_("Ridge"), "roof.ridge", {"x": _("Along X"), "y": _("Along Y")})
        self.number(_("Pitch"), "roof.pitch_deg", "°")
        self.number(_("Eave"), "roof.eave", "m")
        if len(house.storeys) == 2:
            self.heading(_("Upper floor"))
            self.choice(_("Finish"), "floor.finish", FINISHES)
        self.heading(_("Walls"))
        self.choice(_("Frame"), "construction.frame", FRAMES)
        if house.construction.frame == "guadua-timber":
            self.choice(_("Timber group"), "construction.timber_group", {g: g for g in get_args(TimberGroup)})
        self.number(_("Stud diameter"), "construction.stud_diameter", "m")
        self.number(_("Stud spacing"), "construction.stud_spacing", "m")


class ProjectForm(Form):
    def build(self) -> None:
        self.text(_("Name"), "project.name")
        self.text(_("Owner"), "project.owner")
        self.text(_("Address"), "project.address")
        self.text(_("Professional"), "project.professional")
        self.text(_("Licence"), "project.licence")
        self.number(_("Dwellings"), "project.dwellings", whole=True)
