import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bahareque.ui.editor.snapping import Magnets, Snap, snap

WALL = (0.03, 0.03), (4.03, 0.03)
MAGNETS = Magnets(WALL, [WALL], reach=0.15, step=0.1)


@pytest.mark.parametrize(
    ("pointer", "expected"),
    [
        ((4.1, 0.1), Snap((4.03, 0.03), "end")),
        ((2.01, 0.15), Snap((2.03, 0.03), "wall")),
        ((4.08, 2.02), Snap((4.03, 2.03), "alignment", ((4.03, 0.03),))),
        ((2.02, 2.04), Snap((2, 2), "grid")),
    ],
)
def test_ends_then_walls_then_alignments_then_the_grid(pointer, expected):
    assert snap(pointer, MAGNETS) == expected


def test_a_square_wall_meets_another_where_it_points():
    assert snap((1.3, 0.1), MAGNETS, previous=(1.234, 3.0)).point == (1.234, 0.03)


@given(st.tuples(st.floats(-2, 6), st.floats(-2, 3)), st.none() | st.just((1.234, 2.0)))
def test_a_snap_stays_near_the_pointer(pointer, previous):
    assert math.dist(snap(pointer, MAGNETS, previous).point, pointer) < 0.6
