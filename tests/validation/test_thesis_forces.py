"""Aguilar Zambrano (2019), Universidad Politécnica Salesiana: annex B and tables 59 and 60."""

import pytest

from bahareque.checks.detailed.forces import storey_shares
from bahareque.codes import code_named


def test_the_spectrum_of_annex_b():
    curve = code_named("nec-dr-be").spectrum.curve(0.5, "C", "highlands")
    assert curve.site_factor == 1.18
    assert curve.acceleration * curve.site_factor == pytest.approx(0.590, abs=5e-4)
    assert curve.plateau == pytest.approx(1.463, abs=5e-4)
    assert curve.corner == pytest.approx(0.608, abs=5e-4)
    # Its "Sa for T > Tc" is the falling branch at its own period, 0.396 s, which lies on the plateau.
    assert curve.at(2 * 0.396) * 2 == pytest.approx(2.245, abs=2e-3)
    assert curve.at(0.396) == curve.plateau


def test_the_storey_forces_of_table_60():
    base = 0.5 * 2.4 * 73.69 / 2
    forces = [base * share for share in storey_shares((60.1, 13.59), (2.5, 5.0))]
    assert forces == pytest.approx([30.445, 13.768], abs=2e-3)


def test_nsr_10s_spectrum_by_its_own_formulas():
    curve, aa, fa, fv = code_named("nsr-10").spectrum.curve(0.25, "D", None), 0.25, 1.3, 1.9
    assert curve.plateau == pytest.approx(2.5 * aa * fa)
    assert curve.corner == pytest.approx(0.48 * fv / fa)
    assert curve.at(1.5) == pytest.approx(1.2 * aa * fv / 1.5)
