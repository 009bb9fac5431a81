"""Moving a house to another place, without carrying the old one's hazards along."""

from msgspec.structs import replace

from bahareque.codes.places import Place
from bahareque.model.house import House


def with_place(house: House, place: Place | None) -> House:
    """The wind region of the place before is dropped, so that it must be chosen again."""
    site = house.site
    if place is None:
        return replace(house, site=replace(site, place=""))
    if place.label != site.place and (site.place or place.wind_region):
        site = replace(site, wind_region=place.wind_region, wind_speed_kmh=None)
    return replace(house, site=replace(site, place=place.label, acceleration=place.acceleration))
