import math
import re
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bahareque.codes import CODE_IDS
from bahareque.guadua.beams import Span, verify_beam
from bahareque.guadua.columns import Strut, verify_column
from bahareque.guadua.joints import Joint, verify_joint
from bahareque.guadua.search import SIZES, smallest_beam, smallest_column, smallest_joint
from bahareque.guadua.section import Culms
from bahareque.guadua.standard import standard_for, standards
from bahareque.language import UserError

NSR, NEC, PERU = map(standard_for, ("nsr-10", "nec-dr-be", "e-100"))
CULM = Culms(0.1, 0.01)
RADIUS = math.hypot(0.1, 0.08) / 4
SIGNS = {
    "·": "*",
    "−": "-",
    "²": "**2",
    "³": "**3",
    "⁴": "**4",
    "⁶": "**6",
    ";": ",",
    "√": "sqrt",
    "π": "pi",
    "°": "*pi/180",
}


def figures(calculation):
    return {step.symbol: step.value for step in calculation.steps()}


def test_each_code_has_one_standard():
    assert sorted(code for standard in standards() for code in standard.codes) == sorted(CODE_IDS)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(
    st.sampled_from(standards()),
    st.floats(0.3, 6),
    st.floats(0, 3),
    st.floats(0, 3),
    st.tuples(*[st.booleans()] * 4),
    st.integers(1, 4),
)
def test_a_pocket_calculator_gets_every_step(standard, length, dead, live, ticks, count):
    culms = Culms(0.11, 0.012, count, 2, ticks[0] and standard.composite)
    span = Span(length, dead, live, "roof", ticks[1], 0.5 * ticks[2], filled=ticks[3], moisture=16)
    for calculation in (
        verify_beam(standard, span, culms),
        verify_column(standard, Strut(length, dead, live, 0.2 * ticks[0], ticks[1], ticks[2]), culms),
        verify_joint(standard, Joint(dead, live, 15 * length, count, tested=9), culms),
    ):
        for step in (step for step in calculation.steps() if step.formula):
            typed = step.formula.format_map({name: f"({value!r})" for name, value in step.inputs.items()})
            typed = re.sub("|".join(SIGNS), lambda found: SIGNS[found[0]], typed)
            assert eval(typed, dict(vars(math))) == pytest.approx(step.value, rel=1e-4), step


@pytest.mark.parametrize(("share", "works"), [(0.999, True), (1, True), (1.001, False)])
def test_at_the_limits(share, works):
    area = math.pi * 900 / 1000
    assert verify_column(NSR, Strut(0.5, 0, share * 14 * area, moisture=12), CULM).works == works
    assert verify_column(NSR, Strut(0.5, share * 0.9 * 14 * 0.7 * area, 0), CULM).works == works
    assert verify_column(NSR, Strut(share * 150 * RADIUS, 0, 0.1), CULM).works == works
    assert verify_column(PERU, Strut(share * 75 * RADIUS, 0, 0.1, cantilever=True), CULM).works == works
    assert verify_column(NSR, Strut(6, 0, share * 18 * area, pulled=True, moisture=12), CULM).works == works
    assert verify_joint(PERU, Joint(0, share * 3.432, bolts=6), CULM).works == works
    assert verify_joint(NEC, Joint(0, share * 4, tested=12), CULM).works == works
    live = 3000 / 360 * 384 * 7500 * math.pi * (50**4 - 40**4) / 4 / (5 * 3000**4)
    assert verify_beam(NSR, Span(3, 0, share * live, moisture=12), CULM).works == works


def test_a_load_near_eulers_never_passes_by_a_negative_magnification():
    for load in range(12, 200, 4):
        assert not verify_column(NSR, Strut(2.5, 0, load, 1.0, moisture=12), CULM).works


def test_culms_add_only_their_own_inertia_unless_bolted_in_a_beam():
    one, three = (figures(verify_beam(NSR, Span(3, 0, 1), CULM._replace(stacked=n))) for n in (1, 3))
    assert (three["I"], three["S"], three["CL"]) == pytest.approx((3 * one["I"], 3 * one["S"], 0.95))
    assert figures(verify_column(NSR, Strut(3, 0, 1), Culms(0.1, 0.01, 2, 2, True)))["r"] == pytest.approx(
        RADIUS * 1000
    )


def test_bolts_that_cannot_carry_the_shear_fail_a_composite_beam():
    answer = verify_beam(PERU, Span(2, 0.5, 2.7), Culms(0.1, 0.01, 3, 1, True))
    assert [each.value.symbol for each in answer.verifications if not each.holds] == ["smin"]


def test_an_empty_internode_takes_the_standards_formula_and_a_quarter():
    ours = figures(verify_beam(NSR, Span(2, 0, 1, filled=False, moisture=12), CULM))
    assert (ours["fp"], ours["F'p"]) == pytest.approx((3 * ours["V"] * 100 / (2 * 100 * 50), 1.4 * 0.9 / 4))


@pytest.mark.parametrize(("percent", "factor"), [(8, 1), (12, 1), (12.1, 0.96), (18, 0.74), (25, 0.7)])
def test_moisture_takes_the_next_wetter_column(percent, factor):
    assert figures(verify_beam(NEC, Span(3, 0, 1, moisture=percent), CULM))["Cm"] == factor


def test_peru_caps_the_live_deflection_and_adds_80_per_cent_to_the_dead():
    ours = figures(verify_beam(PERU, Span(5, 1, 1), CULM))
    assert (ours["ΔLa"], ours["Δa"]) == (13, 20)
    assert ours["Δs"] == pytest.approx(1.8 * (ours["Δi"] - ours["ΔL"]) + ours["ΔL"])


@pytest.mark.parametrize("standard", standards(), ids=lambda each: each.name)
def test_the_search_finds_the_lightest_or_the_nearest(standard):
    span = Span(3.4, 0.5, 0.9)
    every = [Culms(*size, high, wide) for size, high, wide in product(SIZES, range(1, 5), range(1, 4))]
    least = min(culms.area for culms in every if verify_beam(standard, span, culms).works)
    assert smallest_beam(standard, span).culms.area == pytest.approx(least)
    assert not smallest_beam(standard, Span(6, 9, 9)).works


def test_the_fewest_culms_and_bolts():
    assert smallest_column(NSR, Strut(3, 0, 17, moisture=12), ((0.1, 0.01),)).culms.number == 3  # 8.0 kN each
    assert figures(smallest_joint(NSR, Joint(0, 14), CULM))["Na"] == 2 * 8804


@pytest.mark.parametrize(
    "asked",
    [
        lambda: verify_beam(NEC, Span(3, 0, 1), Culms(0.1, 0.01, 2, 1, True)),
        lambda: verify_beam(NSR, Span(3, 0, 1), Culms(0.1, 0.01, 6)),
        lambda: verify_beam(NSR, Span(3, 0, 1), Culms(0.1, 0.05)),
        lambda: verify_joint(NEC, Joint(1, 1), CULM),
        lambda: verify_joint(NSR, Joint(1, 1, moisture=19), CULM),
        lambda: verify_joint(NSR, Joint(1, 1), Culms(0.079, 0.01)),
    ],
)
def test_what_a_standard_does_not_cover_is_refused(asked):
    with pytest.raises(UserError):
        asked()
