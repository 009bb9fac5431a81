"""argparse, with its help and its refusals in the user's language, and without its exits."""

import argparse
import re
from collections.abc import Callable, Iterable
from typing import Any, NoReturn

from bahareque.cli import console
from bahareque.language import LANGUAGES, Message, UserError, _, msg
from bahareque.version import __version__


class Answered(Exception):
    """The help or the version was asked for, and has been printed."""


class Parser(argparse.ArgumentParser):
    """Commands add to `operands` and `options`, whose titles are translated."""

    def __init__(self, prog: str, description: str, epilog: Callable[[], str] = str) -> None:
        super().__init__(
            prog,
            description=description,
            formatter_class=_Formatter,
            add_help=False,
            allow_abbrev=False,
        )
        self._help = ""
        self.operands = self.add_argument_group(_("arguments"))
        self.options = self.add_argument_group(_("options"))
        self._answer(
            ["-h", "--help"], _("show this help"), lambda: "\n".join((self._help, epilog())).rstrip()
        )
        self._answer(["--version"], _("show the version"), lambda: f"Bahareque {__version__}")
        self.choice("--lang", LANGUAGES, _("the language; Spanish unless the system is in English"))

    def choice(self, flag: str, choices: Iterable[str], text: str, **details: Any) -> None:
        allowed = list(choices)
        details.setdefault("metavar", "|".join(allowed))
        self.options.add_argument(flag, type=lambda word: one_of(flag, word, allowed), help=text, **details)

    def read(self, words: list[str]) -> argparse.Namespace:
        """Options may stand between operands, unless `--` has ended them."""
        self._help = self.format_help()  # now, because argparse hides the operands while it parses
        parse = self.parse_known_args if "--" in words else self.parse_known_intermixed_args
        arguments, unknown = parse(words)
        if unknown:
            self._refuse(msg("“{words}” was not expected", words=" ".join(unknown)))
        return arguments

    def error(self, message: str) -> NoReturn:
        if found := re.search(r"are required: (.+)", message):
            self._refuse(msg("{names} must be given", names=found[1]))
        if found := re.match(r"argument (\S+): expected", message):
            self._refuse(msg("{flag} needs a value", flag=found[1]))
        if found := re.match(r"argument (\S+): ignored explicit", message):
            self._refuse(msg("{flag} takes no value", flag=found[1]))
        self._refuse(msg("The arguments cannot be used together"))

    def _refuse(self, cause: Message) -> NoReturn:
        raise UserError(msg("{cause}; see “{command} --help”.", cause=cause, command=self.prog))

    def _answer(self, flags: list[str], text: str, answer: Callable[[], str]) -> None:
        class Answer(argparse.Action):
            def __call__(self, *_given: Any, **_named: Any) -> None:
                for line in answer().splitlines():
                    console.say(line)
                raise Answered

        self.options.add_argument(*flags, action=Answer, nargs=0, help=text)


class _Formatter(argparse.RawDescriptionHelpFormatter):
    def add_usage(self, usage: str | None, actions: Any, groups: Any, prefix: str | None = None) -> None:
        super().add_usage(usage, actions, groups, _("usage") + ": " if prefix is None else prefix)


def one_of(flag: str, word: str, allowed: list[str]) -> str:
    if word not in allowed:
        raise UserError(
            msg("{flag} must be one of {choices}, not “{word}”.", flag=flag, choices=allowed, word=word)
        )
    return word


def take_language(words: list[str]) -> tuple[str | None, list[str]]:
    """`--lang` is read first, wherever it stands: the help and every refusal depend on it."""
    language, others, rest = None, [], iter(words)
    for word in rest:
        flag, equals, value = word.partition("=")
        if word == "--":
            others += [word, *rest]
        elif flag == "--lang":
            language = one_of(flag, value if equals else next(rest, ""), list(LANGUAGES))
        else:
            others.append(word)
    return language, others
