import pytest
from hypothesis import given
from hypothesis import strategies as st

from bahareque.language import UserError, use_language
from bahareque.language.typed import read_number


@pytest.mark.parametrize("language", ["es", "en"])
@pytest.mark.parametrize(
    "text",
    ["2,5", "2.5", "250 cm", "250CM", "2500mm", " 2,50 m ", "+2.5", "2,5\u00a0mts", "2.500", "250, cm"],
)
def test_these_mean_the_same_in_any_language(language, text):
    use_language(language)
    assert read_number(text, "m") == 2.5


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        (",5", "m", 0.5),
        ("3.", "m", 3),
        ("−1,2", "m", -1.2),
        ("25°", "°", 25),
        ("25º", "°", 25),
        ("5 %", "%", 5),
    ],
)
def test_other_spellings_and_units(text, unit, value):
    assert read_number(text, unit) == value


@pytest.mark.parametrize(
    "text", ["abc", "nan", "inf", "1e3", "2 5", "2,5 kg", "--2", ",", "1_0", "2m50", "9" * 400]
)
def test_anything_else_is_refused_with_an_example(text):
    with pytest.raises(UserError, match="250 cm"):
        read_number(text, "m")


@pytest.mark.parametrize(
    ("text", "unit", "cause"),
    [
        (" ", "m", "Type a number"),
        ("1.234,5", "m", "two separators"),
        ("25 cm", "°", "goes in °"),
        ("x", "°", "not a number"),
    ],
)
def test_a_refusal_names_its_cause(text, unit, cause):
    use_language("en")
    with pytest.raises(UserError, match=cause):
        read_number(text, unit)


@given(st.integers(0, 500_000))
def test_a_length_is_the_same_float_in_every_unit(mm):
    spellings = (f"{mm} mm", f"{mm // 10}.{mm % 10} cm", f"{mm // 1000},{mm % 1000:03}")
    assert {read_number(text, "m") for text in spellings} == {mm / 1000}


@given(st.text() | st.text("0123456789.,+- cme"))
def test_any_text_is_a_finite_number_or_a_refusal(text):
    try:
        assert abs(read_number(text, "m")) < 1e12
    except UserError as error:
        assert str(error)
