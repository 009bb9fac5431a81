"""The calculator of guadua members. Its window is loaded when it is first asked for."""

from typing import TYPE_CHECKING

from bahareque.language import msg
from bahareque.ui.action import Action

if TYPE_CHECKING:
    from bahareque.ui.window import Window


def _open(window: "Window") -> None:
    from bahareque.ui.calculator.dialog import Calculator

    calculator = Calculator(window)
    calculator.exec()
    calculator.deleteLater()


ACTIONS: dict[str, Action] = {"calculator": Action(msg("Guadua calculator…"), _open, "Ctrl+K")}
