from contextlib import suppress
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bahareque.language import UserError
from bahareque.model.limits import validate
from bahareque.model.moves import set_length
from bahareque.model.openings import add_opening, change_opening, slide_opening
from houses import door, house, wall

TWO_DOORS = house([wall((0, 0), (6, 0), door(0.5, 1), door(3, 1))])


def offsets(subject):
    return [opening.offset for opening in subject.storeys[0].walls[0].openings]


@pytest.mark.parametrize(("asked", "given_"), [(1.7, 1.7), (1.2, 1.5), (2.9, 2), (3.2, 4), (-3, 1.5), (9, 5)])
def test_a_new_opening_takes_the_nearest_free_place(asked, given_):
    assert offsets(add_opening(TWO_DOORS, 0, "M1", door(asked, 1))) == [0.5, 3, given_]


def test_it_is_refused_where_it_does_not_fit():
    assert offsets(add_opening(TWO_DOORS, 0, "M1", door(0, 2)))[-1] == 4
    with pytest.raises(UserError, match="2,01"):
        add_opening(TWO_DOORS, 0, "M1", door(0, 2.01))


@pytest.mark.parametrize(("asked", "given_"), [(-1, 0), (2.4, 2), (3.8, 4), (7, 5)])
def test_sliding_stops_at_the_ends_and_hops_over_a_neighbour(asked, given_):
    assert offsets(slide_opening(TWO_DOORS, 0, "M1", 0, asked)) == [given_, 3]


def test_a_typed_value_is_exact_or_refused():
    assert offsets(change_opening(TWO_DOORS, 0, "M1", 0, offset=1.987)) == [1.987, 3]
    with pytest.raises(UserError, match=r"de 3(,00)? a 4"):
        change_opening(TWO_DOORS, 0, "M1", 0, width=2.51)


def test_a_shortened_wall_pushes_its_openings_in_until_they_fill_it():
    assert offsets(set_length(TWO_DOORS, 0, "M1", 3)) == [0.5, 2]
    assert offsets(set_length(TWO_DOORS, 0, "M1", 2)) == [0, 1]
    with pytest.raises(UserError, match="M1"):
        set_length(TWO_DOORS, 0, "M1", 1.99)


@given(st.lists(st.tuples(st.sampled_from(("add", "slide", "length")), st.floats(-2, 9)), max_size=15))
def test_whatever_is_done_they_neither_overlap_nor_leave_the_wall(edits):
    subject = TWO_DOORS
    for edit, at in edits:
        with suppress(UserError):
            if edit == "add":
                subject = add_opening(subject, 0, "M1", door(at))
            elif edit == "slide":
                subject = slide_opening(subject, 0, "M1", 1, at)
            else:
                subject = set_length(subject, 0, "M1", at)
        openings = sorted(validate(subject).storeys[0].walls[0].openings, key=lambda o: o.offset)
        assert all(one.far_edge <= other.offset + 1e-6 for one, other in pairwise(openings))
