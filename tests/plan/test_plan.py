import math

import pytest
from pytest import approx

from bahareque.plan import Plan
from bahareque.plan.segments import alongside, merged
from houses import box, counted, door, house, moved, ring, turned, wall, window


def bracing(walls):
    return Plan(house(walls)).bracing(0, 0.3)


@pytest.mark.parametrize(("degrees", "x"), [(0, 0), (30, 30), (44, 44), (46, -44), (90, 0), (200, 20)])
def test_x_is_the_direction_within_45_degrees_of_the_drawing_s(degrees, x):
    assert Plan(turned(house(box()), degrees)).axes.degrees == approx(x, abs=1e-6)


def test_the_longest_wall_alone_does_not_set_the_directions_however_often_it_is_drawn():
    assert Plan(house(box() + [wall((0, 0), (6, 5))] * 4)).axes.degrees == 0


def test_the_plan_s_frame_leads_back_to_survey_coordinates():
    subject = moved(turned(house(box()), 20), 1_173_456.789, 9_852_345.678)
    axes = Plan(subject).axes
    for point in subject.points():
        assert math.dist(axes.world(axes.local(point)), point) < 1e-7


def test_openings_cut_a_wall_into_named_piers():
    piers = bracing([wall((0, 0), (6, 0), door(1, 1), window(3.5, 1)), wall((0, 0), (0, 2), faces=1)]).piers
    assert [(p.name, p.length, p.counted) for p in piers] == [
        ("X1", approx(1), approx(1)),
        ("X2", approx(1.5), approx(1.5)),
        ("X3", approx(1.5), approx(1.5)),
        ("Y1", 2, 1),
    ]


@pytest.mark.parametrize(("length", "counts"), [(0.299, 0), (0.3, 0.3), (0.301, 0.301)])
def test_a_pier_needs_one_stud_bay(length, counts):
    assert counted(house([wall((0, 0), (6, 0), door(length, 6 - length))])) == approx(counts)


def test_a_pier_runs_on_through_a_joint_and_a_change_of_plaster():
    assert bracing([wall((0, 0), (0.2, 0)), wall((0.4, 0), (0.2, 0), faces=1)]).counted("x") == approx(0.3)
    assert bracing([wall((0, 0), (0.2, 0)), wall((0.22, 0), (0.42, 0))]).counted("x") == 0


def test_openings_that_overlap_in_a_file_are_taken_out_once():
    assert bracing([wall((0, 0), (6, 0), door(1, 2), window(2, 2))]).counted("x") == approx(3)


def test_what_does_not_count_has_its_reason():
    walls = [
        wall((0, 0), (6, 0), door(0.2, 1)),
        wall((0, 1), (2, 1), kind="unbraced"),
        wall((0, 2), (3, 2), kind="partition"),
        wall((0, 3), (3, 7)),
    ]
    lost = {loss.reason: loss.stretch.length for loss in bracing(walls).losses}
    assert lost == approx({"short": 0.2, "unbraced": 2, "partition": 3, "oblique": 5})


def test_rooms_and_footprint_with_walls_that_overshoot_and_stop_short():
    walls = [wall((-0.3, 0), (6.3, 0)), *box()[1:], wall((2, 0.04), (2, 4.96))]
    footprint = Plan(house(walls)).levels[0].footprint
    assert footprint.area.area == approx(30)
    assert sorted(room.area for room in footprint.rooms) == approx([10, 20])


def test_an_eave_round_a_triangle_is_a_similar_triangle():
    roof = Plan(house(ring((0, 0), (8, 0), (0, 6)))).cover.roof  # its inscribed circle has a radius of 2 m
    assert roof.area == approx(24 * (2.5 / 2) ** 2)


def test_a_step_of_a_few_centimetres_is_still_under_its_eave():
    walls = ring((0, 0), (6, 0), (6, 5), (3, 5), (3, 5.04), (0, 5.04))
    assert Plan(house(walls)).cover.roof.bounds == approx((-0.5, -0.5, 6.5, 5.54), abs=0.011)


def test_a_wall_that_drifts_away_is_alongside_only_while_it_is_near():
    assert alongside(((0, 0), (10, 0)), ((0, 0), (10, 0.2)), 5) == approx((0, 5), abs=1e-3)
    assert alongside(((0, 0), (10, 0)), ((0, 0), (10, 0.2)), 1) is None


def test_intervals_that_touch_merge():
    assert merged([(4, 5), (0, 2), (2, 3), (0.5, 1)]) == [(0, 3), (4, 5)]
