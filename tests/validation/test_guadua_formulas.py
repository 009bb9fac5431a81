"""NSR-10 G.12 and E.100, worked here by other means than the program's."""

import math

import numpy as np
import pytest

from bahareque.guadua.beams import Span, verify_beam
from bahareque.guadua.columns import Strut, verify_column
from bahareque.guadua.joints import Joint, verify_joint
from bahareque.guadua.section import Culms
from bahareque.guadua.standard import standard_for

NSR, NEC, PERU = map(standard_for, ("nsr-10", "nec-dr-be", "e-100"))
CULM = Culms(0.1, 0.01)


def figures(calculation):
    return {step.symbol: step.value for step in calculation.steps()}


def sliced(stacked):
    """Heights and areas of thin slices through culms of 100 × 10 mm."""
    y = np.arange(-50 + 0.005, 50, 0.01)
    width = 2 * (np.sqrt(50**2 - y**2) - np.sqrt(np.clip(40**2 - y**2, 0, None)))
    centres = (np.arange(stacked) - (stacked - 1) / 2) * 100
    return np.concatenate([y + centre for centre in centres]), np.tile(width * 0.01, stacked)


@pytest.mark.parametrize("stacked", [1, 2, 3, 4])
def test_a_section_by_integration(stacked):
    y, areas = sliced(stacked)
    ours = figures(verify_beam(NSR, Span(3, 0.2, 0.5, moisture=12), Culms(0.1, 0.01, stacked, 1, True)))
    inertia = (areas * y**2).sum()
    assert [ours[name] for name in "AIS"] == pytest.approx(
        [areas.sum(), inertia, inertia / (50 * stacked)], rel=1e-4
    )
    if stacked > 1:
        assert ours["Q"] == pytest.approx((areas * y)[y > 50 * (stacked % 2)].sum(), rel=1e-4)


def test_two_bolted_culms_have_the_modulus_of_g_12_8_6():
    ours = figures(verify_beam(PERU, Span(3, 0.2, 0.5), Culms(0.1, 0.01, 2, 1, True)))
    assert ours["S"] == pytest.approx(math.pi * (5 * 100**4 - 4 * 100**2 * 80**2 - 80**4) / (32 * 100))


def test_shear_is_8_per_cent_over_the_exact_value():
    y, areas = sliced(1)
    ours = figures(verify_beam(NSR, Span(3, 0.2, 0.5), CULM))
    exact = ours["V"] * (areas * y)[y > 0].sum() / ((areas * y**2).sum() * 20)
    assert ours["fv"] / exact == pytest.approx(1.08, abs=0.005)


@pytest.mark.parametrize("cantilever", [False, True])
def test_moment_and_deflection_by_virtual_work(cantilever):
    ours = figures(verify_beam(NSR, Span(2, 0.3, 0.5, cantilever=cantilever, point=0.4, moisture=15), CULM))
    x, dead = np.arange(0.5, 2000), 0.3 + 800 * 9.81e-9 * math.pi * 900
    unit = x if cantilever else np.minimum(x, 2000 - x) / 2
    spread = x**2 / 2 if cantilever else x * (2000 - x) / 2
    stiffness = 7500 * 0.96 * math.pi * (50**4 - 40**4) / 4
    for symbol, d, live in (("ΔL", 0, 1), ("Δi", 1, 1), ("Δs", 2, 1), ("Δ30", 2.8, 1.3)):
        moment = (d * dead + live * 0.5) * spread + live * 400 * unit
        assert ours[symbol] == pytest.approx((moment * unit).sum() / stiffness, rel=1e-4)
    assert ours["M"] == pytest.approx(((dead + 0.5) * spread + 400 * unit).max(), rel=1e-3)
    assert (ours["F'b"], ours["F'v"], ours["F'p"]) == pytest.approx((15 * 0.87, 1.2 * 0.91, 1.4 * 0.9 * 0.91))


@pytest.mark.parametrize(
    ("height", "load"), [(1, 37.3), (1.5, 31.8), (2, 17.9), (2.5, 11.5), (3, 8.0), (3.5, 5.9), (4, 4.5)]
)
def test_columns_of_g_12_9(height, load):
    ours = figures(verify_column(NSR, Strut(height, 0, 1, moisture=12), CULM))
    assert ours["Fa"] * ours["A"] / 1000 == pytest.approx(load, abs=0.05)


def test_perus_intermediate_column():
    ours = figures(verify_column(PERU, Strut(1.5, 0, 1), CULM))
    assert ours["Fa"] == pytest.approx(13 * (1 - (1500 / 32.0156 / 60.783) ** 4 / 3), rel=1e-4)


def test_ecuador_adds_the_natural_crookedness():
    ours = figures(verify_column(NEC, Strut(2.5, 0, 5, moisture=12), CULM))
    magnified = 0.01298 * 2500 * 5000 / 57962 / (1 - 1.5 * 5000 / 34324)
    assert ours["Σ"] == pytest.approx(5 / 11.477 + magnified / 15, rel=1e-3)


@pytest.mark.parametrize(
    ("joint", "load"),
    [
        (Joint(0, 1), 8804),
        (Joint(0, 1, 90, size=5), 5300),
        (Joint(1, 0, bolts=4, size=4), 0.9 * 4 * 0.93 * 10943),
        (Joint(0, 1, 45), 2 * 8804 * 3522 / (8804 + 3522)),
    ],
)
def test_bolts_of_g_12_11_are_read_at_the_next_thinner_culm(joint, load):
    assert figures(verify_joint(NSR, joint, Culms(0.109, 0.01)))["Na"] == pytest.approx(load)
