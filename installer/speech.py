"""The installer's few sentences. It runs before the product and its catalogues can be imported."""

import os
import sys

_WINDOWS_ENGLISH = 0x09


def in_english():
    """`--lang` decides; else Spanish, unless the system is in English."""
    words = [word for argument in sys.argv[1:] for word in argument.split("=", 1)]
    if "--lang" in words[:-1]:
        return words[words.index("--lang") + 1] == "en"
    for variable in ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"):
        if os.environ.get(variable):
            return os.environ[variable].lower().startswith("en")
    if sys.platform == "win32":
        import ctypes

        return ctypes.windll.kernel32.GetUserDefaultUILanguage() & 0xFF == _WINDOWS_ENGLISH
    return False


def sentence(spanish, english, **values):
    return (english if in_english() else spanish).format(**values)


def say(spanish, english, **values):
    """To standard error: standard output belongs to the command, and may be JSON."""
    sys.stderr.write(sentence(spanish, english, **values) + "\n")
    sys.stderr.flush()


class SetupError(Exception):
    """The program cannot start. The text names the cause and the remedy."""
