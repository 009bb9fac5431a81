"""Numbers as they are printed: a decimal comma in Spanish, and never a misleading rounding."""

from typing import NamedTuple

from bahareque.language.catalogue import current_language


def decimal_mark() -> str:
    return "," if current_language() == "es" else "."


def figure(value: float, digits: int = 2, most: int = 0) -> str:
    """Print `digits` decimals, and further ones up to `most` where they are not zeros."""
    text = f"{value:.{max(digits, most)}f}"
    if most > digits:
        kept = len(text) - (most - digits)
        text = (text[:kept] + text[kept:].rstrip("0")).rstrip(".")
    if text.startswith("-") and not text.strip("-0."):
        text = text[1:]
    return text.replace(".", decimal_mark())


class Figure(NamedTuple):
    """A number inside a message, printed when the message is."""

    value: float
    digits: int = 2
    most: int = 0

    def __str__(self) -> str:
        return figure(*self)


def digits_apart(value: float, limit: float, least: int = 2) -> int:
    """The decimals needed so that a value which differs from its limit does not look equal to it."""
    if abs(value - limit) <= 1e-6:
        return least
    digits = least
    while round(value, digits) == round(limit, digits) or round(abs(value - limit), digits) == 0:
        digits += 1
    return digits
