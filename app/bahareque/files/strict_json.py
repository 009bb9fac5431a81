"""From bytes, as any editor saved them, to typed values; or a refusal with its place and cause."""

import codecs
import json
import math
import re
from collections import Counter
from typing import Any, TypeVar

import msgspec

from bahareque.language import Message, msg
from bahareque.model.limits import InvalidHouse

DEEPEST = 20
T = TypeVar("T")


class _Repeated(dict[str, Any]):
    """An object that gave `key` twice: which of the two was meant cannot be known."""

    key = ""


def parse(content: bytes) -> Any:
    try:
        data = json.loads(_text(content), object_pairs_hook=_object, parse_int=_integer)
    except json.JSONDecodeError as error:
        if not error.doc.strip():
            raise InvalidHouse("", msg("The file is empty.")) from error
        cause = msg(
            "It is not a house file, or it is damaged: the JSON breaks at line {line}, column {column}.",
            line=error.lineno,
            column=error.colno,
        )
        raise InvalidHouse("", cause) from error
    except RecursionError as error:
        raise InvalidHouse("", _too_deep()) from error
    _inspect(data, [])
    return data


def convert(data: Any, kind: type[T]) -> T:
    try:
        return msgspec.convert(data, kind)
    except msgspec.ValidationError as error:
        text, found, path = str(error).rpartition(" - at `$")
        where = path.strip("`.") if found else ""
        raise InvalidHouse(where, _cause(text if found else path)) from error


def _text(content: bytes) -> str:
    encoding = json.detect_encoding(content)
    try:
        return content.decode(encoding)
    except UnicodeDecodeError as error:
        if encoding.startswith("utf-8"):
            return content.removeprefix(codecs.BOM_UTF8).decode("cp1252", errors="replace")
        raise InvalidHouse("", msg("It is not a text file, or it is cut short.")) from error


def _integer(digits: str) -> int | float:
    return int(digits) if len(digits) < 18 else float(digits)


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) == len(pairs):
        return found
    repeated = _Repeated(found)
    repeated.key = Counter(key for key, _ in pairs).most_common(1)[0][0]
    return repeated


def _too_deep() -> Message:
    return msg("The data is nested more than {most} levels deep.", most=DEEPEST)


def _inspect(value: Any, path: list[str | int]) -> None:
    cause = None
    if isinstance(value, float) and not math.isfinite(value):
        cause = msg("The number is not finite.")
    elif isinstance(value, str) and _broken(value):
        cause = msg("The text holds a broken character.")
    elif isinstance(value, _Repeated):
        cause = msg("The key “{key}” is given twice.", key=_brief(value.key))
    elif isinstance(value, dict | list):
        if len(path) >= DEEPEST:
            cause = _too_deep()
        elif len(value) > 10_000:
            cause = msg("The list is far too long: a house has at most 2000 walls.")
        else:
            for key, item in value.items() if isinstance(value, dict) else enumerate(value):
                if isinstance(key, str) and not key.isascii():
                    _inspect(key, path)
                if not (type(item) is float and math.isfinite(item)):  # most of a house
                    _inspect(item, [*path, key])
    if cause:
        where = "".join(f"[{key}]" if isinstance(key, int) else f".{_brief(key)}" for key in path)
        raise InvalidHouse(where.lstrip("."), cause)


def _broken(text: str) -> bool:
    return not text.isascii() and re.search("[\ud800-\udfff]", text) is not None


def _brief(text: str) -> str:
    """Text from the file, fit for a one-line message."""
    return "".join(c if c.isprintable() else "?" for c in text[:60])


def _cause(text: str) -> Message:
    """msgspec words its refusals in English only."""
    if found := re.match(r"Object contains unknown field `(.*)`", text, re.DOTALL):
        return msg("The key “{key}” is unknown.", key=_brief(found[1]))
    if found := re.match(r"Object missing required field `(.*)`", text):
        return msg("The key “{key}” is missing.", key=found[1])
    if found := re.match(r"Invalid (?:enum )?value (.*)", text, re.DOTALL):
        return msg("The value {value} is not one of those allowed.", value=_brief(found[1]))
    if text.startswith("Expected `array` of length"):
        return msg("A point is a list of two numbers.")
    expected = {
        "float": msg("A number is expected here, with a decimal point and no quotes."),
        "int": msg("A whole number is expected here."),
        "str": msg("Text in quotes is expected here."),
        "bool": msg("Either true or false is expected here."),
        "array": msg("A list is expected here."),
        "object": msg("An object with keys is expected here."),
    }
    found = re.match(r"Expected `(\w+)", text)
    return expected.get(found[1] if found else "", msg("The value has the wrong type."))
