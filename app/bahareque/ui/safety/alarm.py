"""An unexpected error: the work is kept, the error is logged, and the user is told what to do, once."""

import contextlib
import logging
import platform
import sys
import threading
import traceback
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QCoreApplication, QObject, Qt, QUrl, Signal, qVersion
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QMessageBox

from bahareque.language import _
from bahareque.ui.safety.autosave import Autosave, warn_aside
from bahareque.ui.safety.drafts import state_folder
from bahareque.version import __version__

_LARGEST_LOG = 1_000_000
_INTERRUPTED = 130
_logger = logging.getLogger("bahareque")


def log_file() -> Path:
    return state_folder() / "errors.log"


def write_log(record: logging.LogRecord) -> bool:
    """The file is open only meanwhile, since other windows write to it too."""
    versions = f"Bahareque {__version__}, Python {platform.python_version()}, Qt {qVersion()}, {sys.platform}"
    text, path = logging.Formatter(f"%(asctime)s {versions}\n%(message)s").format(record), log_file()
    with contextlib.suppress(OSError):
        if path.stat().st_size > _LARGEST_LOG:
            path.replace(path.with_suffix(".old.log"))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with path.open("a", encoding="utf-8", errors="backslashreplace") as stream:
            stream.write(text + "\n\n")
    except OSError:
        return False
    return True


class _Relay(logging.Handler):
    def __init__(self, alarm: "Alarm") -> None:
        super().__init__(logging.ERROR)
        self._alarm = alarm

    def handle(self, record: logging.LogRecord) -> bool:
        """Without the handler's lock: the alarm waits for the autosave's thread, which may log too."""
        self._alarm.sound(record)
        return True


class Alarm(QObject):
    """It hears what nothing caught, in any thread, and the errors that the program logs."""

    _sounded = Signal(bool)

    def __init__(self, autosave: Autosave) -> None:
        super().__init__(autosave)
        self._autosave, self._relay = autosave, _Relay(self)
        self._seen: set[object] = set()
        self._told = False
        self._hooks = sys.excepthook, threading.excepthook
        # Queued: no window may open in the middle of a paint event.
        self._sounded.connect(self._tell, Qt.ConnectionType.QueuedConnection)
        sys.excepthook = self.caught
        threading.excepthook = lambda it: self.caught(it.exc_type, it.exc_value, it.exc_traceback)
        _logger.addHandler(self._relay)

    def stop(self) -> None:
        sys.excepthook, threading.excepthook = self._hooks
        _logger.removeHandler(self._relay)

    def caught(
        self, kind: type[BaseException], error: BaseException | None, trace: TracebackType | None
    ) -> None:
        if issubclass(kind, KeyboardInterrupt):
            QCoreApplication.exit(_INTERRUPTED)
        elif error is not None and not issubclass(kind, SystemExit):
            _logger.error("Nothing caught this error", exc_info=(kind, error, trace))
            traceback.clear_frames(trace)  # a painter that outlives its paint event brings Qt down

    def sound(self, record: logging.LogRecord) -> None:
        """An error that comes back, as at every repaint, counts once."""
        kind, _error, trace = record.exc_info or (None, None, None)
        places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(trace)]
        if (key := (kind, *places[-1:]) if places else record.msg) in self._seen:
            return
        self._seen.add(key)
        self._sounded.emit(write_log(record))
        if threading.current_thread() is threading.main_thread():
            self._autosave.flush()  # now, in case the process does not live until the next event

    def _tell(self, logged: bool) -> None:
        kept, document = self._autosave.flush(), self._autosave.document
        if self._told:
            document.refused.emit(_("Another unexpected error. Save the house and start Bahareque again."))
            return
        self._told = True
        lines = [
            _("Bahareque met an unexpected error.")
            if document.assessment
            else _("An unexpected error stopped the checks, so this house has no verdict."),
            _("Your work is safe. Save the house, close Bahareque and open it again.")
            if kept
            else _("No copy of your changes could be kept. Save the house now, on another disk if need be."),
            _(
                "If it happens again, send the house and this file to whoever gave you the program:\n{file}",
                file=str(log_file()),
            )
            if logged
            else _("The details could not be written to {file}.", file=str(log_file())),
        ]
        box = warn_aside(self._autosave.filing.window, "\n\n".join(lines))
        if logged:
            show = box.addButton(_("Show the folder"), QMessageBox.ButtonRole.ActionRole)
            show.clicked.connect(lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(state_folder())))
