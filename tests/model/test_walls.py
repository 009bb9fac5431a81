import pytest
from hypothesis import given
from pytest import approx

from bahareque.language import UserError
from bahareque.model.house import House, Part
from bahareque.model.names import with_unique_names
from bahareque.model.walls import (
    add_column,
    add_room,
    add_wall,
    change_columns,
    change_walls,
    delete,
    rename,
    split_wall,
)
from houses import SQUARE_HOUSES, box, counted, door, house, rectangle, wall, window


def ends(subject):
    return [(w.start, w.end) for w in subject.storeys[0].walls]


def test_a_new_wall_takes_the_next_name_in_the_whole_house_and_tidy_ends():
    added = add_wall(house(box(), box()), 0, (0, 0.1 + 0.2), (6, 0.3), "partition", 1).storeys[0].walls[-1]
    assert added == wall((0, 0.3), (6, 0.3), kind="partition", faces=1, id="M9")


def test_a_wall_or_a_room_of_no_size_is_refused():
    with pytest.raises(UserError, match="5 cm"):
        add_wall(House(), 0, (0, 0), (0.049, 0))
    with pytest.raises(UserError):
        add_room(House(), 0, rectangle(0, 0, 3, 0))


def test_neighbouring_rooms_share_their_wall():
    first = add_room(House(), 0, rectangle(0, 0, 3, 3))
    assert ends(add_room(first, 0, rectangle(3, 1, 6, 5)))[4:] == [
        ((3, 1), (6, 1)),
        ((6, 1), (6, 5)),
        ((6, 5), (3, 5)),
        ((3, 5), (3, 3)),
    ]
    assert add_room(first, 0, rectangle(3, 3, 0, 0)) == first


def test_a_split_leaves_each_opening_where_it_was():
    subject = split_wall(house([wall((0, 0), (6, 0), door(1, 1), window(4, 1), faces=1)]), 0, "M1", 2)
    assert subject.storeys[0].walls == (
        wall((0, 0), (2, 0), door(1, 1), faces=1, id="M1"),
        wall((2, 0), (6, 0), window(2, 1), faces=1, id="M2"),
    )


@pytest.mark.parametrize("offset", [0.04, 1.5, 5.96])
def test_no_split_at_an_end_or_through_a_door(offset):
    with pytest.raises(UserError):
        split_wall(house([wall((0, 0), (6, 0), door(1, 1))]), 0, "M1", offset)


@given(SQUARE_HOUSES)
def test_a_split_changes_no_counted_length(subject):
    first = subject.storeys[0].walls[0]
    offset = (
        next((o.offset for o in first.openings if o.offset > 0), None)
        or (first.openings or [door(1)])[0].width
    )
    assert counted(split_wall(subject, 0, first.id, offset)) == approx(counted(subject))


def test_many_walls_change_at_once():
    subject = change_walls(house(box()), 0, {"M1", "M3"}, kind="unbraced", faces=1)
    assert [(w.kind, w.faces) for w in subject.storeys[0].walls] == [("unbraced", 1), ("braced", 2)] * 2


def test_delete_walls_openings_and_columns_together():
    subject = house([wall((0, 0), (6, 0), door(1), door(2), door(3)), wall((6, 0), (6, 5))], columns=[(1, 1)])
    left = delete(subject, 0, {Part("M1", 0), Part("M1", 2), Part("M2"), Part("C1")}).storeys[0]
    assert (left.walls, left.columns) == ((wall((0, 0), (6, 0), door(2), id="M1"),), ())


def test_names_stay_unique_across_storeys():
    subject = house(box(), box(), columns=[(1, 1)])
    assert rename(subject, 0, "C1", " Eje A ").storeys[0].columns[0].id == "Eje A"
    for name in ("M5", "C1", " "):
        with pytest.raises(UserError):
            rename(subject, 0, "M1", name)


def test_missing_and_repeated_names_are_mended():
    subject = house([wall((0, n), (1, n), id=name) for n, name in enumerate(["A", "", "A", "M7", "A (2)"])])
    assert [w.id for w in subject.storeys[0].walls] == ["A", "M8", "A (3)", "M7", "A (2)"]
    assert with_unique_names(subject) == subject


def test_two_columns_cannot_share_a_place():
    subject = add_column(add_column(House(), 0, (1, 1)), 0, (1.1, 1))
    with pytest.raises(UserError, match="C1"):
        add_column(subject, 0, (0.95, 1))
    with pytest.raises(UserError, match="C1"):
        change_columns(subject, 0, {"C2"}, at=(1.09, 1))
