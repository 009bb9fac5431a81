"""Keeping the process alive when a method that Qt calls, such as a paint or mouse event, raises.

PySide6 6.12 can die of a segmentation fault while it carries such an error back through Qt's own frames.
So the error never gets there: it goes straight to `sys.excepthook`, and Qt is given an empty answer.
"""

import re
import sys
from collections.abc import Callable
from functools import cache, wraps
from types import FunctionType
from typing import Any

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QGraphicsItem

_CALLED_BY_QT = re.compile(
    r"\w+Event|event|eventFilter|focusNextPrevChild|paint|boundingRect|\w*[sS]izeHint|heightForWidth"
    r"|data|setData|headerData|flags|rowCount|columnCount|createEditor|set(Model|Editor)Data"
)


@cache
def shield_overrides() -> None:
    """Of the program's classes, also those imported later.

    Call it before any widget exists, since PySide remembers the method that it first found.
    """
    for root in (QObject, QGraphicsItem):
        _shield_family(root)
        root.__init_subclass__ = classmethod(_shield)  # type: ignore[assignment,method-assign]


def _shield_family(kind: type) -> None:
    _shield(kind)
    children: list[type] = type.__subclasses__(kind)
    for child in children:
        _shield_family(child)


def _shield(kind: type) -> None:
    if kind.__module__.startswith("bahareque."):
        for name, method in list(vars(kind).items()):
            if isinstance(method, FunctionType) and _CALLED_BY_QT.fullmatch(name):
                setattr(kind, name, _reporting(method))


def _reporting(method: Callable[..., Any]) -> Callable[..., Any]:
    @wraps(method)
    def reporting(*args: Any, **named: Any) -> Any:
        try:
            return method(*args, **named)
        except BaseException as error:
            sys.excepthook(type(error), error, error.__traceback__)
            answer = method.__annotations__.get("return")
            return answer() if answer in (bool, int) else None

    return reporting
