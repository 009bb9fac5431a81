import pytest
from hypothesis import given
from hypothesis import strategies as st

from bahareque.language import Figure, digits_apart, figure, msg, system_language, use_language


@pytest.mark.parametrize(
    ("arguments", "text"),
    [
        ((8.617,), "8,62"),
        ((1234.5,), "1234,50"),
        ((-0.001,), "0,00"),
        ((100, 0, 6), "100"),
        ((2.5, 2, 4), "2,50"),
        ((2.5004, 2, 4), "2,5004"),
    ],
)
def test_figure(arguments, text):
    assert figure(*arguments) == text
    use_language("en")
    assert figure(*arguments) == text.replace(",", ".")


@given(st.floats(0, 1000), st.floats(2e-6, 0.1))
def test_a_failing_value_never_looks_equal_to_its_limit(value, gap):
    digits = digits_apart(value, value + gap)
    assert figure(value, digits) != figure(value + gap, digits)
    assert figure(gap, digits) != figure(0, digits)


def test_a_message_takes_the_language_in_force_when_it_is_shown():
    message = msg("{file}: {cause}", file="{casa}.x", cause=msg("The disk is full."))
    assert str(message) == "{casa}.x: El disco está lleno."
    use_language("en")
    assert str(message) == "{casa}.x: The disk is full."


def test_values_in_a_message():
    assert (
        str(msg("{a} {b} {c} {d}", a=1.5, b=2, c=Figure(0.125, 3), d=["M1", "M2"])) == "1,50 2 0,125 M1, M2"
    )
    assert str(msg("{many}", many=list(range(50)))).endswith("10, 11, …")


@pytest.mark.parametrize(
    ("variables", "language"),
    [
        ({"LANG": "en_GB.UTF-8"}, "en"),
        ({"LANG": "es_CO.UTF-8"}, "es"),
        ({"LANG": "pt_BR"}, "es"),
        ({"LANG": "C"}, "es"),
        ({"LANG": "en_US", "LC_ALL": "es_PE"}, "es"),
    ],
)
def test_spanish_unless_the_system_is_in_english(monkeypatch, variables, language):
    for name in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, variables.get(name, ""))
    assert system_language() == language
