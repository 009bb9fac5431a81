"""Aguilar Zambrano (2019), tables 75 to 90: culms of 100 × 16 mm under NEC-SE-GUADÚA, with no modifiers.

The thesis bolts its sections into one piece and takes its forces from a continuous frame. So each test gives
a simple span the load that makes the published force. docs/validation.md explains the differences.
"""

import math

import pytest
from msgspec.structs import replace

from bahareque.guadua.beams import UNIT_WEIGHT, Span, verify_beam
from bahareque.guadua.columns import Strut, verify_column
from bahareque.guadua.section import Culms
from bahareque.guadua.standard import standard_for

KGF = 9.80665e-3
NEC = standard_for("nec-dr-be")
AS_THESIS = replace(
    NEC,
    composite=True,
    permanent=1.0,
    bolts=standard_for("nsr-10").bolts,
    columns=replace(NEC.columns, crookedness=0.0),
)
JOIST, BEAM = Culms(0.1, 0.016, 2, 2, True), Culms(0.1, 0.016, 4, 2, True)
COLUMN, LOAD = Culms(0.1, 0.016, abreast=8), 67.989872


def figures(calculation):
    return {step.symbol: step.value for step in calculation.steps()}


def loaded(culms, dead, live=0.0, standard=AS_THESIS, **more):
    """`dead` includes the culms' own weight, as in the thesis."""
    span = Span(3.6, dead - UNIT_WEIGHT * culms.area, live, moisture=12, **more)
    return verify_beam(standard, span, culms)


@pytest.mark.parametrize(
    ("culms", "inertia", "dead", "live", "immediate", "deferred"),
    [
        (JOIST, 5765.97, 181.5556, 136.15, 0.3151, 0.6798),
        (BEAM, 45310.35, 1256.1446, 884.7333, 0.2702, 0.5891),
    ],
)
def test_deflections_of_tables_75_and_81(culms, inertia, dead, live, immediate, deferred):
    ours = figures(loaded(culms, dead * KGF, live * KGF))
    assert ours["I"] / 1e4 == pytest.approx(inertia, rel=1e-4)
    # Fixed ends sag a fifth of what pinned ones do, and the thesis leaves out Cc.
    in_cm_fixed = ours["Cc"] / 50
    assert ours["Δi"] * in_cm_fixed == pytest.approx(immediate, abs=1e-4)
    assert ours["Δ30"] * in_cm_fixed == pytest.approx(deferred, abs=1e-4)
    assert ours["Δa"] == 15


@pytest.mark.parametrize(
    ("culms", "moment", "modulus", "stress"),
    [(JOIST, 2.716540, 576597, 4.711), (BEAM, 14.820986, 2265517.5, 6.541)],
)
def test_bending_of_tables_76_and_82(culms, moment, modulus, stress):
    ours = figures(loaded(culms, 8 * moment / 3.6**2))
    assert ours["S"] == pytest.approx(modulus, rel=1e-4)
    assert ours["fb"] == pytest.approx(stress, abs=0.0015)


@pytest.mark.parametrize(
    ("culms", "force", "published", "corrected"),
    [(JOIST, 6539.5422, 0.417, 0.871), (BEAM, 35677.89, 1.019, 2.371)],
)
def test_shear_of_tables_77_and_83_repeats_the_misprint(culms, force, published, corrected):
    ours = figures(loaded(culms, 2 * force / 3600))
    misprinted = (3 * 100**2 - 6 * 100 * 16 + 4 * 16**2) / (100**2 + 2 * 100 * 16 + 2 * 16)
    right = (3 * 100**2 - 4 * 100 * 16 + 4 * 16**2) / (100**2 - 2 * 100 * 16 + 2 * 16**2)
    area = 37778 if culms == BEAM else 16889  # table 83's slip: its table 79 has 33,770
    assert ours["fv"] * misprinted / right * ours["A"] / area == pytest.approx(published, abs=0.002)
    assert ours["fv"] == pytest.approx(corrected, abs=0.002)


@pytest.mark.parametrize(
    ("culms", "reaction", "seat", "stress"), [(JOIST, 12462.13, 0.2, 0.311), (BEAM, 67989.872, 0.4, 0.8498)]
)
def test_bearing_of_tables_78_and_84(culms, reaction, seat, stress):
    assert figures(loaded(culms, 2 * reaction / 3600, seat=seat))["fp"] == pytest.approx(stress, abs=0.001)


def test_under_the_standard_as_written_the_thesis_beams_do_not_work():
    for culms, dead, live in ((JOIST, 181.5556, 136.15), (BEAM, 1256.1446, 884.7333)):
        assert not loaded(culms._replace(composite=False), dead * KGF, live * KGF, NEC).works


def test_tension_of_table_85():
    ours = figures(verify_column(AS_THESIS, Strut(1.9, 0, LOAD, pulled=True, moisture=12), COLUMN))
    assert (ours["ft"], ours["F't"]) == (pytest.approx(2.013, abs=0.001), 19)


def test_the_column_of_tables_86_to_90_at_the_published_slenderness():
    radius = math.hypot(100, 68) / 4
    moment = 6.5419 * 8 * math.pi * (100**4 - 68**4) / 3200 / 1e6
    ours = figures(
        verify_column(AS_THESIS, Strut(17.525 * radius / 1000, 0, LOAD, moment, moisture=12), COLUMN)
    )
    assert (ours["fc"], ours["Fa"]) == (pytest.approx(2.0136, abs=0.001), 14)
    assert ours["km"] == pytest.approx(1.012, abs=0.001)
    assert ours["Σ"] == pytest.approx(0.584, abs=0.002)


def test_with_each_culm_buckling_alone_that_column_is_long():
    ours = figures(verify_column(NEC, Strut(1.9, 0, LOAD, moisture=12), COLUMN))
    slenderness = 1900 / (math.hypot(100, 68) / 4)
    assert ours["λ"] == pytest.approx(slenderness) == pytest.approx(62.8, abs=0.05)
    assert ours["Fa"] == pytest.approx(3.3 * 7500 / slenderness**2) == pytest.approx(6.27, abs=0.005)
