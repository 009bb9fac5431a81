"""A review in progress: it locks the house, and keeps the notes safe in a file of their own."""

from datetime import date
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QFileDialog

from bahareque.checks import check
from bahareque.files.house_file import fingerprint
from bahareque.files.review_notes import SUFFIX, Notes, beside, of_other_versions, read_notes, write_notes
from bahareque.language import UserError, _, msg
from bahareque.ui import preferences
from bahareque.ui.background import Progress
from bahareque.ui.editor.select_tool import SelectTool
from bahareque.ui.review.banner import Banner
from bahareque.ui.review.page import ReviewPage

if TYPE_CHECKING:
    from bahareque.ui.window import Window

_READ_ONLY = msg("A review is on, so the house cannot be changed or saved. End the review to edit it.")


class Review(QObject):
    changed = Signal()
    page: ReviewPage
    banner: Banner

    def __init__(self, window: "Window") -> None:
        super().__init__(window, objectName="review")
        self.window, self.document, self.filing = window, window.document, window.filing
        self.on = False
        self.notes = self._kept = Notes(fingerprint="")
        self.path: Path | None = None
        """Where the notes are written as they change."""
        self._timer = QTimer(self, singleShot=True, interval=400)
        self._timer.timeout.connect(self._write)
        self.filing.guards.append(self._may_end)
        self.document.replaced.connect(self._end)
        window.furnished.connect(self._refurnish)

    def toggle(self) -> None:
        if not self.on:
            self._begin()
        elif self._may_end():
            self.document.read_only = None
            self._end()

    def note(self, **changes: object) -> None:
        self.notes = replace(self.notes, **changes)
        self._timer.start()
        self.changed.emit()

    def save_as(self) -> bool:
        path = self.filing.ask_target(_("Save the review notes"), _("Review notes"), SUFFIX)
        return path is not None and self._write_to(path)

    def open_notes(self) -> None:
        source = self.filing.source
        folder = source.parent if source else preferences.usual_folder()
        name, _kind = QFileDialog.getOpenFileName(
            self.window, _("Open review notes"), str(folder), f"{_('Review notes')} (*{SUFFIX})"
        )
        self._write()
        if not name or (notes := self._read(Path(name))) is None:
            return
        if notes.fingerprint == self.notes.fingerprint:
            if self._may_end():
                self.notes = self._kept = notes
                self.path = Path(name)
        elif self.filing.confirm(
            _(
                "These notes are about another house or version ({fingerprint}). Add their observations to "
                "this review? Nothing will be marked as seen.",
                fingerprint=notes.fingerprint,
            )
        ):
            self.note(observations=tuple(dict.fromkeys((*self.notes.observations, *notes.observations))))
        self.page.load()
        self.changed.emit()

    def print(self) -> None:
        self.page.observations.add()
        house, notes, source = self.document.house, self.notes, self.filing.source
        consistency = None if self.document.path else self.filing.consistency
        on_a4 = preferences.recall("paper") == "a4"

        def rendered(_progress: Progress) -> bytes:
            from bahareque.report.review_record import render_record

            file = source.name if source else ""
            return render_record(
                check(house), notes, file, date.today(), "a4" if on_a4 else "letter", consistency
            )

        offered = self.filing.offer(f" - {_('Review record')}.pdf")
        self.filing.produce(_("Save the review record"), "PDF", ".pdf", rendered, offered)

    def _begin(self) -> None:
        house, source = self.filing.finished_house(), self.filing.source
        if self.document.modified:
            cause = msg("A review is of a file as it stands. Save the changes or undo them first.")
            return self.filing.complain(UserError(cause))
        if self.document.assessment is None:
            return self.filing.complain(UserError(msg("The house has no verdict, so it cannot be reviewed.")))
        mark = fingerprint(house)
        self.notes = Notes(fingerprint=mark, reviewer=preferences.recall("reviewer"))
        self.path = beside(source, mark) if source else None
        if self.path and self.path.exists():
            if (found := self._read(self.path)) and found.fingerprint == mark:
                self.notes = found
            else:
                self.path = None  # what could not be used is not written over
        self._kept, self.on = self.notes, True
        self.document.read_only = _READ_ONLY
        self.document.history.clear()  # Undo and Redo do not ask whether the house is read-only
        self.document.standing_changed.emit()
        self.window.use(SelectTool)
        self._furnish()
        if source and of_other_versions(source, mark):
            self.document.told.emit(_("There are notes on another version. “Open review notes” adds them."))
        return None

    def _furnish(self) -> None:
        self.page, self.banner = ReviewPage(self), Banner(self)
        self.window.addToolBarBreak()
        self.window.addToolBar(self.banner)
        self.window.workspace.drawer.addTab(self.page, _("Review"))
        self.window.workspace.reveal(self.page)

    def _refurnish(self) -> None:
        if self.on:
            self._drop_banner()
            self._furnish()

    def _drop_banner(self) -> None:
        self.window.removeToolBarBreak(self.banner)
        self.window.removeToolBar(self.banner)
        self.banner.deleteLater()

    def _end(self) -> None:
        if not self.on:
            return
        self._write()
        self.on, self.path = False, None
        self._drop_banner()
        drawer = self.window.workspace.drawer
        drawer.hide()
        drawer.removeTab(drawer.indexOf(self.page))
        self.page.deleteLater()
        self.window.toolbar.refresh()

    def _may_end(self) -> bool:
        if not self.on:
            return True
        self._write()
        preferences.remember("reviewer", self.notes.reviewer)
        if self.notes == self._kept:
            return True
        return self.filing.offer_to_save(_("The review notes are not saved. Save them?"), self.save_as)

    def _read(self, path: Path) -> Notes | None:
        try:
            return read_notes(path)
        except UserError as error:
            self.filing.complain(error)
            return None

    def _write(self) -> None:
        self._timer.stop()
        if self.path is None or self.notes == self._kept:
            return
        if not self._write_to(self.path, quietly=True):
            self.path = None
            self.changed.emit()

    def _write_to(self, path: Path, quietly: bool = False) -> bool:
        """Quietly: a dialog must not take the keys from someone who is typing."""
        try:
            write_notes(self.notes, path)
        except UserError as error:
            if quietly:
                self.document.refused.emit(str(error))
            else:
                self.filing.complain(error)
            return False
        self.path, self._kept = path, self.notes
        self.changed.emit()
        return True
