"""What the commands that write a file from a house have in common."""

import contextlib
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path

from bahareque.checks import Assessment
from bahareque.cli import console
from bahareque.cli.arguments import Parser, one_of
from bahareque.cli.check import status_words
from bahareque.cli.command import DONE
from bahareque.files.house_file import SUFFIX
from bahareque.files.safe_write import write_safely
from bahareque.language import UserError, _, msg


def declare_sheets(parser: Parser, names: Iterable[str]) -> None:
    allowed = list(names)
    parser.options.add_argument(
        "--sheets",
        type=lambda words: [one_of("--sheets", word.strip(), allowed) for word in words.split(",")],
        action="extend",
        metavar="A,B",
        help=_("only these, with commas between them: {names}", names=allowed),
    )


def output_of(arguments: Namespace) -> Path:
    """Never a house, links included. An output that cannot be looked at is refused when it is written."""
    output = Path(arguments.output)
    with contextlib.suppress(OSError, RuntimeError):
        if SUFFIX in (output.suffix.lower(), output.resolve().suffix.lower()) or output.samefile(
            arguments.house
        ):
            raise UserError(
                msg("{file} names a house file; give the output another name.", file=arguments.output)
            )
    return output


def deliver(arguments: Namespace, content: bytes, assessment: Assessment) -> int:
    write_safely(Path(arguments.output), content)
    console.say(f"{arguments.output}: {status_words(assessment.verdict).upper()}")
    return DONE
