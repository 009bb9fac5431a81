"""L ≥ CB · Ap. Unless said otherwise the house is 6 × 5 m, its roof 7 × 6 = 42 m², and CB is 0.20."""

import pytest
from pytest import approx

from houses import box, door, finding, house, rectangle, ring, wall


def needed(subject, storey=1):
    return finding(subject, "wall-length", storey, "x").limit


@pytest.mark.parametrize("code", ["nsr-10", "nsr-98"])
@pytest.mark.parametrize(
    ("acceleration", "cb"),
    [
        *[(0.05, 0.16), (0.20, 0.16), (0.201, 0.20), (0.25, 0.20), (0.251, 0.24)],
        *[(0.30, 0.24), (0.301, 0.28), (0.35, 0.28), (0.351, 0.32), (0.40, 0.32)],
    ],
)
def test_the_next_row_is_taken_never_interpolated(code, acceleration, cb):
    assert needed(house(box(), code=code, site__acceleration=acceleration)) == approx(cb * 28)


@pytest.mark.parametrize(("acceleration", "status"), [(0.4001, "out-of-scope"), (None, "incomplete")])
def test_past_the_table_or_with_no_site_there_is_no_limit(acceleration, status):
    found = finding(house(box(), site__acceleration=acceleration), "wall-length", 1, "x")
    assert (found.status, found.value, found.limit) == (status, 12, None)


@pytest.mark.parametrize(
    ("covering", "area"),
    [("metal", 28), ("fibre-cement", 28), ("plastic", 28), ("clay-tile", 42), ("mortar", 42)],
)
def test_a_light_roof_counts_two_thirds(covering, area):
    assert needed(house(box(), roof__covering=covering)) == approx(0.2 * area)


@pytest.mark.parametrize(
    ("short_by", "status"), [(-0.001, "pass"), (0, "pass"), (5e-7, "pass"), (3e-6, "fail"), (0.001, "fail")]
)
def test_at_the_limit(short_by, status):
    walls = box()
    walls[0] = wall((0, 0), (6, 0), door(1, 3.6 + short_by))  # 12 − 3.6 = 0.20 · 42
    found = finding(house(walls, roof__covering="clay-tile"), "wall-length", 1, "x")
    assert (found.status, found.limit) == (status, approx(8.4))
    if status == "fail":
        value, limit = found.comparison().split(" < ")
        assert value != limit


def test_an_l_has_mitred_eaves():
    walls = ring((0, 0), (8, 0), (8, 3), (4, 3), (4, 6), (0, 6))
    assert needed(house(walls, roof__covering="clay-tile")) == approx(0.2 * (9 * 7 - 4 * 3))


def test_a_courtyard_is_filled():
    assert needed(house(box(9, 9) + box(3, 3, at=(3, 3)), roof__eave=0)) == approx(0.2 * 81 * 2 / 3)


def test_a_drawn_roof_takes_no_further_eave():
    assert needed(house(box(), roof__outline=rectangle(0, -4, 6, 5))) == approx(0.2 * 54 * 2 / 3)


@pytest.mark.parametrize("finish", ["mortar", "boards"])
def test_the_ground_storey_carries_floor_and_roof_unreduced(finish):
    subject = house(box(), box(), floor__finish=finish)
    assert (needed(subject, 1), needed(subject, 2)) == approx((0.2 * (30 + 42), 0.2 * 28))
    assert "ground-storey-roof" in finding(subject, "wall-length", 1, "x").readings


@pytest.mark.parametrize(
    ("upper_width", "lower_roof"),
    [(4, 3 * 6 - 0.5 * 5), (5.94, 1.06 * 6 - 0.5 * 5), (5.95, 1.05 * 6 - 0.5 * 5), (5.96, 0)],
)
def test_a_setback_has_a_lower_roof_unless_it_is_a_sliver(upper_width, lower_roof):
    floor, roof = upper_width * 5, (upper_width + 1) * 6
    assert needed(house(box(), box(upper_width))) == approx(0.2 * (floor + roof + lower_roof))


def test_a_balcony_and_a_drawn_lower_roof_are_not_counted_twice():
    subject = house(
        box(), box(), floor__outline=rectangle(0, -1, 6, 5), roof__lower_outline=rectangle(0, -3, 6, 5)
    )
    assert needed(subject) == approx(0.2 * (36 + 42 + 12))


def test_the_working_can_be_retraced():
    found = finding(house(box()), "wall-length", 1, "x")
    assert [str(step) for step in found.steps] == [
        "CB = 0,20 1/m",
        "Ac = Δx · Δy = 7,00 · 6,00 = 42,00 m²",
        "Ap = 2/3 · Ac = 2/3 · 42,00 = 28,00 m²",
        "Lmin = CB · Ap = 0,20 · 28,00 = 5,60 m",
        "L = ΣLᵢ = 6,00 + 6,00 = 12,00 m",
    ]
    assert (found.clause, found.elements) == ("NSR-10 E.7.8.1", ("M1", "M3"))
