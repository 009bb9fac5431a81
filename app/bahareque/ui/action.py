"""A command of the window."""

from collections.abc import Callable
from typing import TYPE_CHECKING, NamedTuple

from bahareque.language import Message

if TYPE_CHECKING:
    from bahareque.ui.window import Window

Question = Callable[["Window"], object]


class Action(NamedTuple):
    text: Message | str
    run: Callable[["Window"], object]
    keys: str = ""
    """Several are parted by spaces."""
    icon: str = ""
    enabled: Question | None = None
    checked: Question | None = None
    short: Message | None = None
    """Its label in the toolbar."""
