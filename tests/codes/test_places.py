import csv

import pytest

from bahareque.codes.places import named, places, plain, search
from houses import ROOT

TABLE = ROOT.parent / "shared" / "tables" / "colombia-municipalities.csv"


@pytest.mark.parametrize(
    ("typed", "label", "acceleration"),
    [
        ("manizales", "Manizales, Caldas", 0.25),
        ("MEDELLIN", "Medellín, Antioquia", 0.15),
        ("  popayán ", "Popayán, Cauca", 0.25),
        ("popaya\u0301n", "Popayán, Cauca", 0.25),
        ("armenia quindio", "Armenia, Quindío", 0.25),
        ("cali", "Cali, Valle del Cauca", 0.25),
        ("tumaco", "Tumaco, Nariño", 0.45),
    ],
)
def test_the_place_meant_comes_first_whatever_the_accents_and_case(typed, label, acceleration):
    first = search("co", typed)[0]
    assert (first.label, first.acceleration) == (label, acceleration)


@pytest.mark.parametrize("typed", ["", " , ", "xyzzy", ".*"])
def test_nothing_is_found(typed):
    assert search("co", typed) == [] and named("co", typed) == ()


def test_a_shared_name_needs_its_department():
    assert {place.within for place in named("co", "Armenia")} == {"Antioquia", "Quindío"}
    assert [place.within for place in named("co", "armenia, antioquia")] == ["Antioquia"]


def test_every_label_means_one_place():
    assert len({plain(place.label) for place in places("co")}) == len(places("co")) == 1123


def test_eleven_municipalities_lie_past_the_table_of_nsr_10():
    assert sum(place.acceleration > 0.40 for place in places("co")) == 11


@pytest.mark.skipif(not TABLE.exists(), reason="the transcribed table is not beside the checkout")
def test_the_accelerations_are_the_regulation_s():
    with TABLE.open(encoding="utf-8") as stream:
        rows = [(plain(row["department"]), float(row["aa"])) for row in csv.DictReader(stream)]
    assert sorted((plain(place.within), place.acceleration) for place in places("co")) == sorted(rows)
