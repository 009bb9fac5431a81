"""If one of these fails, run tools/catalogues.py and fill in what it lists."""

import ast
from collections import defaultdict
from string import Formatter

import pytest
from babel.messages.mofile import read_mo

import catalogues

each_package = pytest.mark.parametrize("package", catalogues.packages())

FIGURES = {"value", "limit", "gap"}  # given later, by Case.judged


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


@each_package
def test_every_message_is_translated_and_none_is_left_over(package):
    assert set(catalogues.translations(package)) == set(catalogues.messages(package))


@each_package
def test_a_translation_keeps_the_placeholders(package):
    for english, spanish in catalogues.translations(package).items():
        assert placeholders(spanish) == placeholders(english), english


@each_package
def test_the_compiled_catalogue_is_up_to_date(package):
    compiled = {}
    if (path := catalogues.SPANISH / f"{package}.mo").exists():
        with path.open("rb") as stream:
            compiled = {entry.id: entry.string for entry in read_mo(stream) if entry.id}
    assert compiled == catalogues.translations(package)


def test_an_english_key_has_one_spanish_text():
    texts = defaultdict(set)
    for path in catalogues.SPANISH.glob("*.po"):
        for english, spanish in catalogues.translations(path.stem).items():
            texts[english].add(spanish)
    assert {english: found for english, found in texts.items() if len(found) > 1} == {}


@each_package
def test_a_message_is_a_literal_and_is_given_its_values(package):
    for path in catalogues.sources(package):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") in ("_", "msg"):
                place, given = f"{path.name}:{node.lineno}", {keyword.arg for keyword in node.keywords}
                assert isinstance(node.args[0], ast.Constant), place
                assert None in given or placeholders(node.args[0].value) <= given | FIGURES, place


def test_each_source_file_feeds_exactly_one_catalogue():
    fed = [path for package in catalogues.packages() for path in catalogues.sources(package)]
    assert sorted(fed) == sorted(catalogues.SOURCE.glob("*/**/*.py"))


def test_a_sub_package_set_apart_leaves_its_parents_catalogue():
    apart = catalogues.SOURCE / "checks" / "requirements" / "__init__.py"
    assert apart in catalogues.sources("requirements")
    assert apart not in catalogues.sources("checks")
