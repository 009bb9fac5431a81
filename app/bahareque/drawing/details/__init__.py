"""The connection details of a house: only those that it uses, with its own sizes."""

from collections.abc import Callable, Iterator
from functools import partial

from bahareque.detailing.building import Building
from bahareque.detailing.joints import KEYS, JointKind
from bahareque.drawing.details.anchors import dowel, timber_plate
from bahareque.drawing.details.beams import beam_on_column, splice
from bahareque.drawing.details.column_base import column_base
from bahareque.drawing.details.composition import compose, ratio_for
from bahareque.drawing.details.cuts import cuts
from bahareque.drawing.details.floors import joist, storeys
from bahareque.drawing.details.layers import layers
from bahareque.drawing.details.meetings import meeting
from bahareque.drawing.details.roofs import hurricane_tie, purlin
from bahareque.drawing.details.strut import strut
from bahareque.drawing.details.view import Detail
from bahareque.drawing.sheet import Sheet
from bahareque.language import msg

__all__ = ["detail_sheets"]

_DETAILS: dict[JointKind, Callable[[Building], Detail]] = {
    "timber-plate": timber_plate,
    "dowel": dowel,
    "column-base": column_base,
    "in-line": partial(meeting, "in-line"),
    "corner": partial(meeting, "corner"),
    "tee": partial(meeting, "tee"),
    "cross": partial(meeting, "cross"),
    "storeys": storeys,
    "joist": joist,
    "purlin": purlin,
    "hurricane-tie": hurricane_tie,
    "strut": strut,
    "layers": layers,
    "cuts": cuts,
    "beam-column": beam_on_column,
    "splice": splice,
}


def detail_sheets(building: Building) -> Iterator[Sheet]:
    used = {joint.kind for joint in building.joints}
    for kind, key in KEYS.items():
        if kind in used:
            detail = _DETAILS[kind](building)
            title = msg("{key} · {title}", key=key, title=detail.title)
            yield Sheet(f"detail-{kind}", "details", title, partial(compose, detail), ratio_for(detail))
