"""`bahareque report`: the calculation report, also of a house that fails."""

import contextlib
from argparse import Namespace
from pathlib import Path

from bahareque.checks import check
from bahareque.cli import console
from bahareque.cli.arguments import Parser
from bahareque.cli.check import status_words
from bahareque.cli.command import DONE, Command
from bahareque.files.house_file import SUFFIX, fingerprint, load
from bahareque.files.safe_write import write_safely
from bahareque.language import UserError, _, msg


def _declare(parser: Parser) -> None:
    parser.operands.add_argument("house", metavar=_("HOUSE"), help=_("the house file"))
    parser.options.add_argument("-o", "--output", required=True, metavar="X.pdf", help=_("the PDF to write"))
    parser.choice(
        "--paper", ("letter", "a4"), _("the size of the paper; letter by default"), default="letter"
    )


def _run(arguments: Namespace) -> int:
    from bahareque.report.render import render_report

    house, output = load(arguments.house), Path(arguments.output)
    if _is_a_house(output, Path(arguments.house)):
        raise UserError(
            msg("{file} names a house file; give the report another name.", file=arguments.output)
        )
    assessment = check(house)
    write_safely(output, render_report(assessment, fingerprint(house), arguments.paper))
    console.say(f"{arguments.output}: {status_words(assessment.verdict).upper()}")
    return DONE


def _is_a_house(output: Path, house: Path) -> bool:
    """Links included. An output that cannot be looked at is refused when it is written."""
    with contextlib.suppress(OSError, RuntimeError):
        return SUFFIX in (output.suffix.lower(), output.resolve().suffix.lower()) or output.samefile(house)
    return False


COMMAND = Command(msg("Write a house's calculation report as a PDF."), _declare, _run)
