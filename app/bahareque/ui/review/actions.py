"""The commands of this menu. What they need is imported when one is first used."""

from typing import TYPE_CHECKING

from PySide6.QtCore import QObject

from bahareque.language import msg
from bahareque.ui.action import Action

if TYPE_CHECKING:
    from bahareque.ui.review.review import Review
    from bahareque.ui.window import Window


def _review(window: "Window") -> "Review":
    from bahareque.ui.review.review import Review

    return window.findChild(Review) or Review(window)


def _reviewing(window: "Window") -> bool:
    return window.findChild(QObject, "review") is not None and _review(window).on


def _compare(window: "Window") -> None:
    from bahareque.ui.review.versions import Versions

    (window.findChild(Versions) or Versions(window)).choose()


def _check_folder(window: "Window") -> None:
    from bahareque.ui.review.folder import check_folder

    check_folder(window)


ACTIONS: dict[str, Action] = {
    "review": Action(msg("Review mode (read-only)"), lambda w: _review(w).toggle(), checked=_reviewing),
    "review-open": Action(msg("Open review notes…"), lambda w: _review(w).open_notes(), enabled=_reviewing),
    "review-save": Action(msg("Save review notes as…"), lambda w: _review(w).save_as(), enabled=_reviewing),
    "review-record": Action(msg("Review record in PDF…"), lambda w: _review(w).print(), enabled=_reviewing),
    "versions": Action(msg("Compare with an earlier version…"), _compare),
    "folder": Action(msg("Check a folder…"), _check_folder),
}
MENU = msg("&Review"), "review review-open review-save review-record | versions folder"
