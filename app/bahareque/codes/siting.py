"""Moving a house to another place or code, without carrying the old one's hazards along."""

from msgspec.structs import replace

from bahareque.codes.code import code_named
from bahareque.codes.places import Place
from bahareque.model.house import CodeId, House


def with_code(house: House, name: CodeId) -> House:
    """Another country's map, zones and soils mean nothing here, so they must be chosen again."""
    site = house.site
    if code_named(name).country != code_named(house.code).country:
        site = replace(
            site,
            place="",
            acceleration=None,
            wind_region=None,
            wind_speed_kmh=None,
            soil=None,
            region=None,
            wind_pressure=None,
        )
    return replace(house, code=name, site=site)


def with_place(house: House, place: Place | str | None) -> House:
    """The wind region of the place before is dropped, so that it must be chosen again.

    A name that the table lacks is kept as a label, and has no hazard until one is entered.
    """
    site = house.site
    if place is None:
        return replace(house, site=replace(site, place=""))
    if isinstance(place, str):
        unknown = replace(site, acceleration=None, region=None, wind_region=None, wind_speed_kmh=None)
        return house if place == site.place else replace(house, site=replace(unknown, place=place))
    if place.label != site.place:
        site = replace(site, region=None)
    if place.label != site.place and (site.place or place.wind_region):
        site = replace(site, wind_region=place.wind_region, wind_speed_kmh=None)
    return replace(house, site=replace(site, place=place.label, acceleration=place.acceleration))
