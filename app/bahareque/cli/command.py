"""What every command is made of, and how it ends."""

from argparse import Namespace
from collections.abc import Callable
from typing import NamedTuple

from bahareque.cli.arguments import Parser
from bahareque.language import Message

DONE = 0
NOT_PASSING = 1
UNUSABLE = 2
INTERRUPTED = 130


class Command(NamedTuple):
    summary: Message
    declare: Callable[[Parser], None]
    run: Callable[[Namespace], int]
    """Raises UserError for a file or an argument that cannot be used."""
