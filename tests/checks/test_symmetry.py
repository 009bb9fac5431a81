"""|Σ(L·b)/ΣL − B/2| / B ≤ 0.15."""

import pytest
from pytest import approx

from houses import box, door, finding, house, mapped, rectangle, wall


def one_wall_at(y):
    """A single pier along X under a roof that runs from y = −0.5 to 9.5."""
    return house([*box(6, 9, kind="unbraced"), wall((0, y), (6, y))])


@pytest.mark.parametrize(
    ("y", "status"),
    [
        (2.999, "fail"),
        (3, "pass"),
        (3.001, "pass"),
        (4.5, "pass"),
        (5.999, "pass"),
        (6, "pass"),
        (6.001, "fail"),
    ],
)
def test_at_the_limit_on_either_side(y, status):
    found = finding(one_wall_at(y), "symmetry", 1, "x")
    assert (found.status, found.value, found.limit) == (status, approx(abs(y - 4.5) / 10), 0.15)


def test_piers_weigh_their_counted_length():
    walls = box()
    walls[0] = wall((0, 0), (6, 0), door(1, 2), faces=1)
    centre = (2 * 0.5 + 6 * 5.5) / 8
    assert finding(house(walls), "symmetry", 1, "x").value == approx((centre - 3) / 6)


def test_no_counted_wall_fails_with_no_value():
    found = finding(one_wall_at(4.5), "symmetry", 1, "y")
    assert (found.status, found.value) == ("fail", None)


def test_a_porch_moves_the_middle():
    subject = house(box(), roof__outline=rectangle(0, -3, 6, 5))
    found = finding(subject, "symmetry", 1, "x")
    assert (found.status, found.value) == ("fail", approx((5.5 - 4) / 8))


def test_the_ground_storey_of_two_is_measured_against_floor_and_lower_roof():
    subject = house(box(), box(4))  # the floor starts at x = 0, and the lower roof ends at 6.5
    assert finding(subject, "symmetry", 1, "y").value == approx((3.25 - 3) / 6.5)


@pytest.mark.parametrize(
    ("y", "direction", "side"), [(1, "x", "top"), (8, "x", "bottom"), (1, "y", "right"), (8, "y", "left")]
)
def test_the_advice_names_the_weak_side(y, direction, side):
    subject = one_wall_at(y) if direction == "x" else mapped(one_wall_at(y), lambda p: (p[1], p[0]))
    assert finding(subject, "symmetry", 1, direction).message.values["side"].key == side
