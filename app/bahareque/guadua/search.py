"""The section with least guadua that works. Where none does, the one that comes nearest, to say why."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import product

from bahareque.guadua.beams import Span, verify_beam
from bahareque.guadua.calculation import Calculation
from bahareque.guadua.columns import Strut, verify_column
from bahareque.guadua.joints import BOLTS_MM, MOST_BOLTS, Joint, verify_joint
from bahareque.guadua.section import Culms
from bahareque.guadua.standard import Standard

Size = tuple[float, float]
"""Diameter and wall."""
SIZES: tuple[Size, ...] = tuple((mm / 1000, mm / 10000) for mm in range(100, 151, 10))
"""From the thinnest culm of the tables of columns to the thickest of the table of bolts."""


@lru_cache(maxsize=256)
def smallest_beam(
    standard: Standard,
    span: Span,
    sizes: tuple[Size, ...] = SIZES,
    stacked: Sequence[int] = range(1, 5),
    abreast: Sequence[int] = range(1, 4),
    composite: bool = False,
) -> Calculation:
    sections = (Culms(*size, high, wide, composite) for size, high, wide in product(sizes, stacked, abreast))
    return _first(verify_beam(standard, span, culms) for culms in _lightest_first(sections))


def smallest_column(
    standard: Standard, strut: Strut, sizes: tuple[Size, ...] = SIZES, most: int = 12
) -> Calculation:
    sections = (Culms(*size, abreast=count) for size, count in product(sizes, range(1, most + 1)))
    return _first(verify_column(standard, strut, culms) for culms in _lightest_first(sections))


def smallest_joint(standard: Standard, joint: Joint, culms: Culms) -> Calculation:
    """The fewest bolts, then the thinnest. A tested joint is the one that was tested."""
    if joint.tested and not standard.bolts.rows:
        return verify_joint(standard, joint, culms)
    joints = (
        joint._replace(bolts=count, size=size) for count, size in product(range(1, MOST_BOLTS + 1), BOLTS_MM)
    )
    return _first(verify_joint(standard, each, culms) for each in joints)


def _lightest_first(sections: Iterable[Culms]) -> list[Culms]:
    return sorted(sections, key=lambda culms: (round(culms.area, 9), culms.abreast))


def _first(calculations: Iterable[Calculation]) -> Calculation:
    failed = []
    for calculation in calculations:
        if calculation.works:
            return calculation
        failed.append(calculation)
    return min(failed, key=lambda calculation: calculation.governing.ratio)
