"""The active language and its gettext catalogues, one for each package."""

import gettext
import os
import sys
from functools import cache

from bahareque import resources

LANGUAGES = {"es": "Español", "en": "English"}
_WINDOWS_ENGLISH = 0x09


def system_language() -> str:
    """Spanish, unless the system is in English."""
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if value := os.environ.get(variable):
            return "en" if value.lower().startswith("en") else "es"
    if sys.platform == "win32":
        import ctypes

        if ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0xFF == _WINDOWS_ENGLISH:
            return "en"
    return "es"


_language = system_language()


def use_language(language: str) -> None:
    global _language
    if language not in LANGUAGES:
        raise ValueError(f"unknown language: {language}")
    _language = language


def current_language() -> str:
    return _language


def translate(text: str) -> str:
    return translated_into(_language, text)


@cache
def translated_into(language: str, text: str) -> str:
    return _catalogues(language).gettext(text)


@cache
def _catalogues(language: str) -> gettext.NullTranslations:
    chain = gettext.NullTranslations()
    for path in sorted((resources.ROOT / "translations" / language).glob("*.mo")):
        with path.open("rb") as stream:
            chain.add_fallback(gettext.GNUTranslations(stream))
    return chain
