"""`bahareque report`: the calculation report and the drawings, also of a house that fails."""

from argparse import Namespace

from bahareque.checks import check
from bahareque.cli.arguments import Parser
from bahareque.cli.command import Command
from bahareque.cli.output import declare_sheets, deliver, output_of
from bahareque.files.house_file import fingerprint, load
from bahareque.language import _, msg


def _declare(parser: Parser) -> None:
    from bahareque.report.parts import PARTS

    parser.operands.add_argument("house", metavar=_("HOUSE"), help=_("the house file"))
    parser.options.add_argument("-o", "--output", required=True, metavar="X.pdf", help=_("the PDF to write"))
    parser.choice(
        "--paper", ("letter", "a4"), _("the size of the paper; letter by default"), default="letter"
    )
    declare_sheets(parser, PARTS)


def _run(arguments: Namespace) -> int:
    from bahareque.report.parts import ALL
    from bahareque.report.render import render_report

    house = load(arguments.house)
    output_of(arguments)
    assessment = check(house)
    content = render_report(assessment, fingerprint(house), arguments.paper, arguments.sheets or ALL)
    return deliver(arguments, content, assessment)


COMMAND = Command(msg("Write a house's calculation report and drawings as a PDF."), _declare, _run)
