"""`bahareque check`: the verdict of each house, as text or as JSON."""

import os
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple, get_args

from bahareque.checks import Assessment, Status, check
from bahareque.checks.wording import SIGNS, STATUSES, heading_of
from bahareque.cli import console
from bahareque.cli.arguments import Parser
from bahareque.cli.command import DONE, NOT_PASSING, UNUSABLE, Command, crash
from bahareque.files import findings_json
from bahareque.files.house_file import SUFFIX, HouseFileError, load
from bahareque.files.safe_write import cause_of
from bahareque.language import Message, UserError, _, msg
from bahareque.model.house import CodeId


class Outcome(NamedTuple):
    exit_code: int
    lines: list[str]
    """For standard output."""
    error: str = ""


def _declare(parser: Parser) -> None:
    parser.operands.add_argument(
        "paths",
        nargs="+",
        metavar=_("HOUSE_OR_FOLDER"),
        help=_("house files, or folders to search for them, subfolders included"),
    )
    parser.options.add_argument(
        "--json", action="store_true", help=_("print one line of JSON for each house")
    )
    codes = list(get_args(CodeId))
    parser.choice("--code", codes, _("check under this code instead: {codes}", codes=codes), metavar="ID")


def _run(arguments: Namespace) -> int:
    ends = []
    for given in arguments.paths:
        for file, fault in _houses(given):
            outcome = _refused(file, fault, arguments.json) if fault else _checked(file, arguments)
            if outcome.error:
                console.complain(outcome.error)
            for line in outcome.lines:
                console.say(line)
            ends.append(outcome.exit_code)
    if len(ends) > 1 and not arguments.json:
        console.say(
            _(
                "Pass: {passing}. Do not pass: {others}. Not checked: {refused}.",
                passing=ends.count(DONE),
                others=ends.count(NOT_PASSING),
                refused=ends.count(UNUSABLE),
            )
        )
    return max(ends)


def _houses(given: str) -> list[tuple[str, Message | None]]:
    """Each file to check, or the reason why a folder gave none: silence would read as a pass."""
    if not os.path.isdir(given):  # noqa: PTH112  (Path("") is a folder, and Path.is_dir may raise)
        return [(given, None)]
    faults: list[OSError] = []
    found: list[tuple[str, Message | None]] = [
        (str(Path(folder, name)), None)
        for folder, _folders, names in os.walk(given, onerror=faults.append)
        for name in names
        # macOS leaves a "._" twin of each file on a memory stick.
        if name.lower().endswith(SUFFIX) and not name.startswith("._")
    ]
    found += ((str(fault.filename), cause_of(fault)) for fault in faults)
    empty = msg("The folder holds no {suffix} file.", suffix=SUFFIX)
    return sorted(found, key=lambda entry: entry[0]) or [(given, empty)]


def _checked(file: str, arguments: Namespace) -> Outcome:
    try:
        assessment = check(load(file), arguments.code)
        lines = [findings_json.line(file, assessment)] if arguments.json else list(_text(file, assessment))
        return Outcome(DONE if assessment.verdict == "pass" else NOT_PASSING, lines)
    except HouseFileError as error:
        return _failed(file, str(error), arguments.json)
    except UserError as error:
        return _refused(file, error.message, arguments.json)
    except Exception as error:
        return _refused(file, crash(error), arguments.json)


def _refused(file: str, cause: Message, as_json: bool) -> Outcome:
    return _failed(file, _("{file}: {cause}", file=file, cause=cause), as_json)


def _failed(file: str, sentence: str, as_json: bool) -> Outcome:
    return Outcome(UNUSABLE, [findings_json.error_line(file, sentence)] if as_json else [], sentence)


def status_words(status: Status) -> str:
    return f"{SIGNS[status]} {STATUSES[status]}"


def _text(file: str, assessment: Assessment) -> Iterator[str]:
    yield f"{file}: {status_words(assessment.verdict).upper()} ({assessment.case.code.name})"
    for finding in assessment.worst_first():
        comparison = f": {finding.comparison()}" if finding.comparison() else ""
        yield f"  {status_words(finding.status)} · {heading_of(finding)}{comparison} [{finding.clause}]"
        if finding.status != "pass":
            yield f"      {finding.message}"


COMMAND = Command(msg("Check houses and print their findings."), _declare, _run)
