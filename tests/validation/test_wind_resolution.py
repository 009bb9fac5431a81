"""Resolución 0020 de 2021, 5.2: a house of 5 × 6 m, 2.7 m high, with R = 8 kN/m, under 250 km/h."""

import math

import pytest

from houses import case, finding


def test_the_length_needed():
    found = finding(case("wind-example"), "wind-length", 1, "x")
    printed = 1.2 * 3.50 * (2.7 * 5 + 1.17 * 2.5) / 8
    # The resolution rounds the rise to 1.17 m, which is worth 6 mm, and the result up to 8.7 m.
    assert found.limit == pytest.approx(printed, abs=0.01)
    assert math.ceil(found.limit * 10) / 10 == 8.7
    figures = {step.symbol: step.value for step in found.steps}
    assert (figures["ps"], figures["R"], round(figures["r"], 2)) == (3.50, 8, 1.17)


@pytest.mark.parametrize(("direction", "provided"), [("x", 12), ("y", 11)])
def test_the_house_passes_both_ways(direction, provided):
    found = finding(case("wind-example"), "wind-length", 1, direction)
    assert (found.status, found.value) == ("pass", pytest.approx(provided))
