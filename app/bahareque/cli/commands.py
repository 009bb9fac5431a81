"""The table of commands, and the way from the arguments to an exit code."""

import sys
from collections.abc import Sequence

from bahareque.cli import advise, check, console, export, import_command, report, window
from bahareque.cli.arguments import Answered, Parser, take_language
from bahareque.cli.command import DONE, INTERRUPTED, UNUSABLE, Command
from bahareque.files.batch import crash
from bahareque.language import UserError, _, use_language

COMMANDS: dict[str, Command] = {
    "check": check.COMMAND,
    "advise": advise.COMMAND,
    "report": report.COMMAND,
    "export": export.COMMAND,
    "import": import_command.COMMAND,
}


def main(argv: Sequence[str] | None = None) -> int:
    try:
        return _run(list(sys.argv[1:] if argv is None else argv))
    except Answered:
        return DONE
    except KeyboardInterrupt:
        return INTERRUPTED
    except UserError as error:
        console.complain(str(error))
    except Exception as error:
        console.complain(str(crash(error)))
    return UNUSABLE


def _run(words: list[str]) -> int:
    language, words = take_language(words)
    if language:
        use_language(language)
    if words and words[0] in COMMANDS:
        name = words.pop(0)
        command = COMMANDS[name]
        parser = Parser(f"bahareque {name}", str(command.summary))
    else:
        command = window.COMMAND
        parser = Parser("bahareque", str(command.summary), _listing())
    command.declare(parser)
    arguments = parser.read(words)
    arguments.lang = language
    return command.run(arguments)


def _listing() -> str:
    lines = [f"  {name:<10}{command.summary}" for name, command in COMMANDS.items()]
    more = _("“bahareque COMMAND --help” explains a command.")
    return "\n".join([_("commands") + ":", *lines, "", more])
