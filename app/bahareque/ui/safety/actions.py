"""The commands of the File menu that bring work back."""

from typing import TYPE_CHECKING

from bahareque.language import _, msg
from bahareque.ui.action import Action

if TYPE_CHECKING:
    from bahareque.ui.window import Window


def _recover(window: "Window") -> None:
    from bahareque.ui.safety.recovery import offer_recovery

    if not offer_recovery(window.filing):
        window.document.told.emit(_("There is no unsaved work to recover."))


ACTIONS: dict[str, Action] = {
    "previous-version": Action(
        msg("Go back to the previous version"),
        lambda w: w.filing.go_back(),
        enabled=lambda w: w.document.path,
    ),
    "recover": Action(msg("Recover unsaved work…"), _recover),
}
