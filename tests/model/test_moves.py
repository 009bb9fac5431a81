import pytest
from pytest import approx

from bahareque.language import UserError
from bahareque.model.moves import move, move_corner, set_length, stretch
from houses import box, door, house, rectangle, ring, turned, wall, window


def two_rooms(width=6, depth=5, divider=3):
    return house([*box(width, depth), wall((divider, 0), (divider, depth))])


def test_a_corner_takes_both_its_walls_and_a_butting_wall_slides_to_meet_them():
    subject = move_corner(two_rooms(), 0, (6, 5), (6, 7))
    assert subject == house([*ring((0, 0), (6, 0), (6, 7), (0, 5)), wall((3, 0), (3, 6))])


@pytest.mark.parametrize(
    ("name", "shift", "expected"),
    [("M3", (0, 1), two_rooms(depth=6)), ("M2", (-1, 0), two_rooms(5)), ("M5", (1, 0), two_rooms(divider=4))],
)
def test_joined_walls_follow_a_moved_one(name, shift, expected):
    assert move(two_rooms(), 0, {name}, shift) == expected


def test_everything_selected_moves_rigidly():
    subject = house(box(), columns=[(1, 1)])
    assert move(subject, 0, subject.names(), (2, 3)) == house(box(at=(2, 3)), columns=[(3, 4)])


def test_a_door_stays_where_it_stood_when_its_wall_s_start_moves():
    subject = house([wall((0, 0), (6, 0), door(2)), *box()[1:]])
    assert move(subject, 0, {"M4"}, (-1, 0)).storeys[0].walls[0] == wall((-1, 0), (6, 0), door(3), id="M1")


def test_a_wall_cannot_be_squeezed_to_nothing():
    with pytest.raises(UserError, match="5 cm"):
        move(house(box()), 0, {"M2"}, (-6, 0))


def test_a_typed_length_is_exact_and_a_rectangle_stays_one():
    assert set_length(two_rooms(), 0, "M1", 6.237) == two_rooms(6.237)
    lengths = [w.length for w in set_length(turned(two_rooms(), 30), 0, "M1", 7).storeys[0].walls]
    assert lengths == approx([7, 5, 7, 5, 5])


def test_a_side_drawn_in_pieces_moves_as_one():
    def pieces(width):
        return house(ring((0, 0), (width, 0), (width, 2), (width, 5), (0, 5)))

    assert set_length(pieces(6), 0, "M1", 8) == pieces(8)


def test_a_dimension_moves_all_that_lies_past_it_on_both_storeys():
    def sized(room):
        width = room + 3
        front = wall((0, 0), (width, 0), door(1), window(room + 1))
        back = wall((width, 5), (0, 5), window(1), window(width - 2))
        ground = [front, wall((width, 0), (width, 5)), back, wall((0, 5), (0, 0)), wall((room, 0), (room, 5))]
        return house(ground, box(width), columns=[(width, -1)], roof__outline=rectangle(-1, -2, width + 1, 6))

    assert stretch(sized(3), (0, 0), (3, 0), 4.5) == sized(4.5)
    assert stretch(sized(3), (0, 0), (3, 0), 2.5) == sized(2.5)


def test_a_dimension_cannot_pull_an_outer_wall_past_an_inner_one():
    assert stretch(two_rooms(), (0, 0), (6, 0), 3.5) == two_rooms(3.5)
    with pytest.raises(UserError, match="otro"):
        stretch(two_rooms(), (0, 0), (6, 0), 2.5)
