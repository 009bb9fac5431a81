"""Starting the window."""

import gc
import os
import sys
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QTimer
from PySide6.QtWidgets import QApplication

from bahareque.language import LANGUAGES, UserError, msg, system_language
from bahareque.ui import preferences, theme
from bahareque.ui.document import Document
from bahareque.ui.safety.shield import shield_overrides
from bahareque.ui.speech import speak
from bahareque.ui.window import Window

if TYPE_CHECKING:
    from bahareque.ui.safety.watch import Watch


class _AfterPaint(QObject):
    """The watch over the work is loaded after the first paint, or by an error that comes sooner."""

    def __init__(self, window: Window) -> None:
        super().__init__(window)
        self._window, self._hook = window, sys.excepthook
        sys.excepthook = lambda *error: self.watch.alarm.caught(*error)
        window.installEventFilter(self)

    @cached_property
    def watch(self) -> "Watch":
        sys.excepthook = self._hook
        from bahareque.ui.safety.watch import Watch

        return Watch(self._window.filing)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Paint:
            watched.removeEventFilter(self)
            QTimer.singleShot(0, self, self._begin)
        return False

    def _begin(self) -> None:
        watch = self.watch
        calm_collector()
        watch.offer_recovery()


def calm_collector() -> None:
    """What is loaded by now stays, and the thousands of objects of an edit need no collection."""
    gc.freeze()
    gc.set_threshold(20_000)
    gc.enable()


def open_window(path: Path | None = None, language: str | None = None) -> Window:
    language = language or preferences.recall("language")
    speak(language if language in LANGUAGES else system_language())
    theme.apply_theme(theme.chosen())
    window = Window(Document())
    if path is not None:
        QTimer.singleShot(0, window, lambda: window.take(path))
    return window


def run(path: Path | None, language: str | None) -> int:
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, screens)):  # Qt would abort the process
        raise UserError(msg("There is no screen for the window. The other commands need none: see --help."))
    application = QApplication.instance() or QApplication(["bahareque"])
    QApplication.setApplicationName("Bahareque")
    shield_overrides()
    window = open_window(path, language)
    window.resize(window.screen().availableSize() * 0.9)
    later = _AfterPaint(window)
    try:
        window.showMaximized()
        return application.exec()
    except Exception as error:
        later.watch.alarm.caught(type(error), error, error.__traceback__)
        raise
    finally:
        later.watch.end()
