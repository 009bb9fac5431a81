"""Damaged house files and mistyped numbers. `BAHAREQUE_FUZZ` multiplies the number of trials."""

import json
import math
import os
import random
import re
from fractions import Fraction

import pytest

from bahareque import check
from bahareque.files.house_file import decode, encode
from bahareque.language import UserError
from bahareque.language.typed import read_number
from houses import ROOT

TIMES = int(os.environ.get("BAHAREQUE_FUZZ", 1))
FILES = [
    path.read_bytes()
    for path in (
        ROOT / "tests" / "samples" / "version-1.bahareque",
        *sorted((ROOT / "resources" / "examples").glob("*.bahareque")),
    )
]
SCRAPS = [
    b"\0",
    b"\xff\xfe",
    b"\xef\xbb\xbf",
    b"[" * 3000,
    b"9" * 5000,
    b"e999",
    b"NaN",
    b"\\ud800",
    b"-",
    b'"',
]
VALUES = [
    None,
    True,
    "",
    "M1",
    "{x}",
    "\0",
    [],
    {},
    [0, 0],
    [[0, 0]] * 3,
    0,
    -1,
    2,
    1e-9,
    5e-324,
    0.001,
    1e308,
]


def damage_bytes(content, luck):
    start = luck.randrange(len(content))
    end = start + luck.choice([0, 1, 1, 8, 512, len(content)])
    other = luck.randrange(len(content))
    scrap = luck.choice([b"", luck.randbytes(1), luck.choice(SCRAPS), content[other : other + 40]])
    content = content[:start] + scrap + content[end:]
    return content.decode("latin-1").encode("utf-16")[:-1] if luck.random() < 0.02 else content


def places(holder):
    for key in list(holder) if isinstance(holder, dict) else range(len(holder)):
        yield holder, key
        if isinstance(holder[key], dict | list):
            yield from places(holder[key])


def damage_values(content, luck):
    data = json.loads(content)
    for _ in range(luck.randint(1, 3)):
        (holder, key), (source, name) = luck.choices(list(places(data)), k=2)
        value, how = holder[key], luck.random()
        if how < 0.2:
            del holder[key]
        elif how < 0.4 and isinstance(holder, list):
            holder.append(value)
        elif how < 0.8 and isinstance(value, int | float):
            holder[key] = luck.choice([-value, value + 1e-7, value + 0.002, value / 100, value * 10, 0])
        else:
            holder[key] = json.loads(json.dumps(luck.choice([*VALUES, source[name]])))
    return json.dumps(data).encode()


@pytest.mark.parametrize(("damage", "trials"), [(damage_bytes, 600), (damage_values, 300)])
def test_a_damaged_file_is_refused_or_is_a_house_that_checks_and_saves(damage, trials):
    opened = 0
    for seed in range(trials * TIMES):
        luck = random.Random(seed)
        try:
            house = decode(damage(luck.choice(FILES), luck))
        except UserError as error:
            assert str(error).encode(), seed
            continue
        opened += 1
        assert check(house).verdict and decode(encode(house)) == house, seed
    assert 0 < opened < trials * TIMES


@pytest.mark.parametrize("unit", ["m", "m²", "m³", "°", "%", "kN/m²", ""])
def test_typed_text_is_refused_or_is_the_number_that_its_digits_spell(unit):
    keys = [*"0123456789" * 3, *".,.,+-− \t\n\0e_'²٣½İ", "9" * 12, "cm", "MM", "m", "l", "inf", "nan", unit]
    divisors = {"cm": 100, "mm": 1000, "l": 1000}
    luck, read = random.Random(unit), 0
    for _ in range(3000 * TIMES):
        text = "".join(luck.choices(keys, k=luck.randrange(7)))
        try:
            number = read_number(text, unit)
        except UserError as error:
            assert str(error)
            continue
        read += 1
        plain = text.strip().lower().replace("−", "-").replace(",", ".")
        digits, suffix = re.fullmatch(r"([-+.0-9]+)\s*(.*)", plain).groups()
        assert math.isclose(number, Fraction(digits) / divisors.get(suffix, 1), rel_tol=1e-15), text
    assert read > 300
