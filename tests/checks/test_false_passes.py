"""No slip of the hand and no weakening of a wall may add to what a house has, or take from what it needs."""

import math
import random

import pytest
from hypothesis import example, given
from msgspec.structs import replace
from shapely import Polygon

from bahareque import check
from bahareque.plan.shapes import with_eave
from houses import HOUSES, SEEDS, box, counted, door, finding, house, random_house, redrawn, wall

pytestmark = pytest.mark.filterwarnings("error")


def lengths(subject):
    rules = ("wall-length", "wind-length")
    return {(f.id, f.storey, f.direction): f for f in check(subject).findings if f.id in rules}


def shaken(dice, old, reach):
    start, end = (tuple(at + dice.uniform(-reach, reach) for at in point) for point in (old.start, old.end))
    scale = math.dist(start, end) / old.length
    openings = tuple(replace(o, offset=o.offset * scale, width=o.width * scale) for o in old.openings)
    return replace(old, start=start, end=end, openings=openings)


def assert_no_better(other, original, slack):
    before = lengths(original)
    for key, after in lengths(other).items():
        assert after.value <= before[key].value + slack, key
        if after.limit is not None:
            assert after.limit >= before[key].limit * 0.97, key


@given(HOUSES, SEEDS)
def test_retracing_every_wall_with_a_shaky_hand(original, seed):
    dice = random.Random(seed)
    other = redrawn(original, lambda old: [old, shaken(dice, old, 0.03)])
    assert_no_better(other, original, slack=0.35)


@given(SEEDS)
@example(74)
@example(205)
@example(466)
def test_corners_that_miss_by_a_centimetre_still_close(seed):
    original, dice = random_house(seed), random.Random(seed)
    other = redrawn(original, lambda old: [shaken(dice, old, 0.015)])
    assert finding(other, "outline").status == "pass"
    assert_no_better(other, original, slack=math.inf)  # a pier at its least length may go either way


@given(HOUSES, SEEDS)
def test_an_outer_wall_that_stops_short(original, seed):
    dice = random.Random(seed)
    chosen = dice.choice(dice.choice(original.storeys).walls[:4])
    length = chosen.length - dice.uniform(0.051, 0.29)
    openings = tuple(replace(o, width=min(o.width, length - o.offset)) for o in chosen.openings)
    short = replace(chosen, end=chosen.point_at(length), openings=openings)
    other = redrawn(original, lambda old: [short if old == chosen else old])
    assert_no_better(other, original, slack=math.inf)  # a shorter ground wall is easier to cover


@given(HOUSES, SEEDS)
def test_weakening_a_wall_of_the_top_storey(original, seed):
    dice = random.Random(seed)
    chosen = dice.choice(original.storeys[-1].walls)
    opened = (*chosen.openings, door(dice.uniform(0, chosen.length - 0.6), 0.6))
    weaker = replace(chosen, **dice.choice(({"faces": 1}, {"kind": "partition"}, {"openings": opened})))
    assert_no_better(redrawn(original, lambda old: [weaker if old == chosen else old]), original, slack=1e-6)


def test_a_tooth_at_an_untidy_corner_does_not_grow_into_a_spike_of_roof():
    corners = [(0, 0), (3.723, 0), (3.723, 1.625), (3.7, 1.6), (3.7, 1.614), (0, 1.608)]
    assert with_eave(Polygon(corners), 0.9).bounds == pytest.approx((-0.9, -0.9, 4.62, 2.52), abs=0.1)


def test_a_bundle_of_walls_each_inside_the_last_is_one_wall():
    assert counted(
        house(box() + [wall((0, 2 + 0.09 * n), (6, 2 + 0.09 * n)) for n in range(5)])
    ) == pytest.approx(18)


def test_a_door_is_not_filled_by_a_wall_drawn_in_it():
    assert counted(house([wall((0, 0), (6, 0), door(2, 2)), *box()[1:], wall((2, 0.05), (4, 0.05))])) == 10
