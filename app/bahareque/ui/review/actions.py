"""The commands of this menu."""

from bahareque.language import msg
from bahareque.ui.action import Action

ACTIONS: dict[str, Action] = {}
MENU = msg("&Review"), ""
