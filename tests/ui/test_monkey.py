"""Rounds of random gestures. `BAHAREQUE_MONKEY=10000 pytest tests/ui/test_monkey.py` makes them all."""

import os

import pytest

from bahareque import House
from bahareque.files.examples import examples
from bahareque.files.house_file import decode, encode
from monkey import Monkey

ROUND = 100
"""A longer round only tangles the house, and slows each check."""
GESTURES = int(os.environ.get("BAHAREQUE_MONKEY", 400))


@pytest.mark.parametrize("seed", range(GESTURES // ROUND))
def test_random_gestures_break_nothing_and_are_undone_to_the_start(
    person, qtbot, caplog, record_property, seed
):
    houses = [House(), *(house for _title, house in examples())]
    document, history, starts = person.document, person.document.history, []
    document.replaced.connect(lambda: starts.append(document.house))  # a click may open an example
    person.open(houses[seed % len(houses)])
    monkey = Monkey(person, seed)
    with qtbot.captureExceptions() as raised:
        for count in range(ROUND):
            place = f"gesture {count}, {monkey.gesture()}"
            if raised:
                raise AssertionError(place) from raised[0][1]
            assert document.assessment is not None and not caplog.records, place
    monkey.rest()
    person.space.drawer.hide()
    end, steps = document.house, history.index()
    assert document.shown == end == decode(encode(end))
    assert steps and len(monkey.tools) > 1
    record_property("reach", [dict(monkey.edits), sorted(monkey.tools), sorted(monkey.levels)])

    person.press(*["Ctrl+Z"] * min(steps, 5), *["Ctrl+Y"] * min(steps, 5))
    assert document.house == end
    person.press(*["Ctrl+Z"] * steps)
    assert document.house == starts[-1] and not document.modified
