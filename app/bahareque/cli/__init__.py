"""Arguments and exit codes: see docs/command-line.md."""

from bahareque.cli.commands import main

__all__ = ["main"]
