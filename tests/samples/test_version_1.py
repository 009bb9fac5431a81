"""version-1.bahareque uses every key of format version 1. Never edit it: users have files like it."""

import json
from pathlib import Path

from pytest import approx

from bahareque import load
from bahareque.files.house_file import encode
from houses import finding

SAMPLE = Path(__file__).with_name("version-1.bahareque")


def leaves(data, path=()):
    if not isinstance(data, dict | list):
        return {(path, data)}
    items = data.items() if isinstance(data, dict) else enumerate(data)
    return {leaf for key, item in items for leaf in leaves(item, (*path, key))}


def test_every_value_survives_opening_and_saving():
    given, kept = json.loads(SAMPLE.read_bytes()), json.loads(encode(load(SAMPLE)))
    del given["version"]
    assert leaves(given) <= leaves(kept)


def test_it_still_means_the_same():
    house = load(SAMPLE)
    seismic, wind = finding(house, "wall-length", 1, "x"), finding(house, "wind-length", 1, "y")
    assert (seismic.value, seismic.limit) == approx((10, 0.20 * (36 + 56 + 6)))
    assert (wind.value, wind.limit) == approx((7.5, 1.2 * 3.91 * (130 / 250) ** 2 * 6 * 4.8 / 12))
