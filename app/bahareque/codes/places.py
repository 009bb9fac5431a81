"""The seismic hazard of each place, from resources/places."""

import csv
import unicodedata
from functools import cache
from typing import NamedTuple

from bahareque import resources
from bahareque.codes.code import Country


class Place(NamedTuple):
    name: str
    within: str
    acceleration: float
    wind_region: int | None
    """Known only for the islands: the regulation has a map, and no list by town."""

    @property
    def label(self) -> str:
        return f"{self.name}, {self.within}" if self.within else self.name


def plain(text: str) -> str:
    """Without accents, case or punctuation."""
    letters = (c for c in unicodedata.normalize("NFD", text.casefold()) if not unicodedata.combining(c))
    return " ".join("".join(c if c.isalnum() else " " for c in letters).split())


@cache
def places(country: Country) -> tuple[Place, ...]:
    with (resources.ROOT / "places" / f"{country}.csv").open(encoding="utf-8", newline="") as stream:
        return tuple(
            Place(
                row["name"], row["within"], float(row["acceleration"]), int(row["wind_region"] or 0) or None
            )
            for row in csv.DictReader(stream)
        )


@cache
def _index(country: Country) -> list[tuple[str, str, Place]]:
    return [(plain(place.name), plain(place.label), place) for place in places(country)]


def search(country: Country, text: str) -> list[Place]:
    """Places that hold every typed word; whole names first, then those that begin so."""
    typed = plain(text)
    words = typed.split()
    found = [entry for entry in _index(country) if words and all(word in entry[1] for word in words)]
    found.sort(
        key=lambda entry: (entry[0] != typed, not entry[1].startswith(typed), typed not in entry[0], entry[1])
    )
    return [place for _, _, place in found]


def meant(country: Country, text: str) -> list[Place]:
    """What typed text may mean. “Providencia” is a whole name in Nariño, and how the islands' begins."""
    if not (exact := named(country, text)):
        return search(country, text)
    start, hazards = plain(text) + " ", {(place.acceleration, place.wind_region) for place in exact}
    longer = (place for name, _, place in _index(country) if name.startswith(start))
    return [*exact, *(place for place in longer if (place.acceleration, place.wind_region) not in hazards)]


@cache
def named(country: Country, label: str) -> tuple[Place, ...]:
    """The places that a house's label may mean: one if it is a full label, several if a shared name."""
    wanted = plain(label)
    if not wanted:
        return ()
    if picked := tuple(place for place in places(country) if place.label == label):  # spares the index
        return picked
    exact = tuple(place for _, full, place in _index(country) if full == wanted)
    return exact or tuple(place for name, _, place in _index(country) if name == wanted)
