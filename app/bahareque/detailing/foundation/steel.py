"""Metres of bar in the foundation, by bar number. The walls' anchors are counted with the walls."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence

from bahareque.detailing.foundation.beams import Beam
from bahareque.detailing.foundation.hillside import Hillside
from bahareque.detailing.foundation.sizes import (
    BAR_LENGTH,
    PLINTH_BAR,
    PLINTH_BAR_SPACING,
    RISER,
    RISER_STIRRUPS,
    Sizes,
    hook,
    lap,
)
from bahareque.model.vectors import Point, between
from bahareque.plan.segments import Segment

Bars = Iterator[tuple[int, float]]


def bar_lengths(
    beams: Sequence[Beam],
    plinths: Sequence[Segment],
    pedestals: Sequence[tuple[Point, float]],
    hillside: Hillside,
    sizes: Sizes,
) -> dict[int, float]:
    found: dict[int, float] = defaultdict(float)
    for number, length in (
        *(bars for beam in beams for bars in _of_beam(beam, hillside, sizes)),
        *(bars for line in plinths for bars in _of_plinth(line, hillside, sizes)),
        *(bars for at, side in pedestals for bars in _of_pedestal(-hillside.underside(at), side, sizes)),
        *(bars for _at in hillside.piers for bars in _of_pier(sizes)),
    ):
        found[number] += length
    return dict(sorted(found.items()))


def _count(length: float, spacing: float) -> int:
    """One at each end, and none further apart than the spacing."""
    return math.ceil(length / spacing - 1e-6) + 1


def _spliced(length: float, number: int) -> float:
    laps = max(0, math.ceil((length - BAR_LENGTH) / (BAR_LENGTH - lap(number)) - 1e-6))
    return length + laps * lap(number)


def _of_beam(beam: Beam, hillside: Hillside, sizes: Sizes) -> Bars:
    """Each bar runs to the far face of the beam that it meets, and ends in a hook."""
    rise = abs(hillside.underside(beam.start) - hillside.underside(beam.end))
    length = beam.length + rise
    ends = sizes.width - 2 * sizes.cover + 2 * hook(sizes.bar)
    yield sizes.bar, sizes.bar_count * _spliced(length + ends, sizes.bar)
    yield (
        sizes.stirrup,
        _count(beam.length, sizes.stirrup_spacing) * sizes.stirrup_length(beam.width, beam.depth),
    )
    if rise:
        yield sizes.stirrup, _count(rise, RISER_STIRRUPS) * sizes.stirrup_length(beam.width, RISER)


def _of_plinth(line: Segment, hillside: Hillside, sizes: Sizes) -> Bars:
    """Hooked uprights from the beam, and one bar along the top."""
    count = _count(math.dist(*line), PLINTH_BAR_SPACING)
    for index in range(count):
        height = -hillside.underside(between(*line, index / (count - 1)))
        yield PLINTH_BAR, height - 2 * sizes.cover + hook(PLINTH_BAR)
    yield PLINTH_BAR, _spliced(math.dist(*line), PLINTH_BAR)


def _of_pedestal(height: float, side: float, sizes: Sizes) -> Bars:
    yield sizes.bar, 4 * (height - 2 * sizes.cover + hook(sizes.bar))
    yield sizes.stirrup, _count(height, sizes.stirrup_spacing) * sizes.stirrup_length(side, side)


def _of_pier(sizes: Sizes) -> Bars:
    length = sizes.cage_length + sizes.depth - sizes.cover
    yield sizes.pier_bar, sizes.pier_bar_count * (length + hook(sizes.pier_bar))
    side = sizes.cage + 2 * sizes.cover
    yield sizes.stirrup, _count(sizes.cage_length, sizes.stirrup_spacing) * sizes.stirrup_length(side, side)
