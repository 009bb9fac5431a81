"""The code, the place and its hazards."""

from bahareque.codes import code_named
from bahareque.codes.code import Wind, available_codes
from bahareque.codes.siting import with_place
from bahareque.language import _
from bahareque.ui.forms.form import Binding, Form
from bahareque.ui.forms.place_field import PlaceField


class SiteForm(Form):
    def shape(self) -> object:
        return self.document.house.code, self.document.house.site.wind_region

    def build(self) -> None:
        code = code_named(self.document.house.code)
        self.choice(_("Code"), "code", {name: code_named(name).name for name in available_codes()})
        place = Binding("site.place", put=with_place)
        self.add(_("Place"), place, PlaceField(code.country, self.taker(place), self.document.refused.emit))
        self.number(_("Hazard {symbol}", symbol=code.hazard_symbol), "site.acceleration", optional=True)
        if code.wind:
            self._wind(code.wind)

    def _wind(self, wind: Wind) -> None:
        regions = {
            region: _("Region {region}: {speed} km/h", region=region, speed=speed)
            for region, speed in enumerate(wind.speeds_kmh, 1)
        }
        regions[wind.hurricane_region] = _(
            "Region {region}: {speed} km/h or more", region=wind.hurricane_region, speed=wind.speeds_kmh[-1]
        )
        self.choice(_("Wind"), "site.wind_region", regions)
        if self.document.house.site.wind_region == wind.hurricane_region:
            self.number(_("Wind speed"), "site.wind_speed_kmh", "km/h", optional=True)
            self.note(
                lambda house: _(
                    "Left empty, the speed is that of the islands, 250 km/h. The mainland has 130."
                )
            )
        else:
            self.note(lambda house: _("Read the wind speed on the map of NSR-10, Figura B.6.4-1."))
