"""Opening, saving and writing files, and asking before anything is lost."""

import re
from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox, QWidget

from bahareque.files.house_file import SUFFIX, load, save
from bahareque.files.safe_write import write_safely
from bahareque.language import UserError, _
from bahareque.model.house import House
from bahareque.ui import preferences
from bahareque.ui.background import Progress, with_progress
from bahareque.ui.document import Document
from bahareque.ui.widgets import message_box


class Filing:
    def __init__(self, window: QWidget, document: Document) -> None:
        self.window, self.document = window, document

    def title(self) -> str:
        document = self.document
        return document.path.stem if document.path else document.house.project.name or _("Untitled house")

    def start(self, house: House) -> None:
        """Begin an untitled house."""
        if self.may_discard():
            self.document.open(house)

    def open(self, path: Path | None = None) -> None:
        if path is None:
            name, _kind = QFileDialog.getOpenFileName(
                self.window, _("Open a house"), str(preferences.usual_folder()), f"{_('Houses')} (*{SUFFIX})"
            )
            if not name:
                return
            path = Path(name)
        try:
            load(path)  # a file that cannot be read is no reason to ask about the open house
            if self.may_discard():
                self.document.open(load(path), path)
                preferences.note_recent(path)
        except UserError as error:
            self.complain(error)

    def save(self, elsewhere: bool = False) -> bool:
        _finish_typing()
        path = None if elsewhere else self.document.path
        path = path or self.ask_target(_("Save the house"), _("Houses"), SUFFIX)
        if path is None:
            return False
        try:
            save(self.document.house, path)
        except UserError as error:
            self.complain(error)
            return False
        self.document.mark_saved(path)
        preferences.note_recent(path)
        return True

    def finished_house(self) -> House:
        _finish_typing()
        return self.document.house

    def produce(self, title: str, kind: str, suffix: str, make: Callable[[Progress], bytes]) -> None:
        """Ask for a name, make the file's content with the window alive, and write it."""
        if (path := self.ask_target(title, kind, suffix)) is None:
            return
        try:
            if (content := with_progress(self.window, _("Preparing the file…"), make)) is not None:
                write_safely(path, content)
                self.document.told.emit(_("Saved as {file}", file=str(path)))
        except UserError as error:
            self.complain(error)

    def may_discard(self) -> bool:
        _finish_typing()
        if not self.document.modified:
            return True
        box = message_box(
            self.window, QMessageBox.Icon.Question, _("Save the changes to “{name}”?", name=self.title())
        )
        keep = box.addButton(_("Save"), QMessageBox.ButtonRole.AcceptRole)
        drop = box.addButton(_("Do not save"), QMessageBox.ButtonRole.DestructiveRole)
        box.addButton(_("Cancel"), QMessageBox.ButtonRole.RejectRole)
        box.setDefaultButton(keep)
        box.exec()
        return self.save() if box.clickedButton() is keep else box.clickedButton() is drop

    def ask_target(self, title: str, kind: str, suffix: str) -> Path | None:
        folder = self.document.path.parent if self.document.path else preferences.usual_folder()
        stem = re.sub(r'[\\/:*?"<>|\s]+', " ", self.title())[:80].strip()
        name, _kind = QFileDialog.getSaveFileName(
            self.window, title, str(folder / (stem + suffix)), f"{kind} (*{suffix})"
        )
        if not name or name.lower().endswith(suffix):
            return Path(name) if name else None
        path = Path(name + suffix)  # the dialog asked about the name without it
        return (
            path
            if not path.exists() or self.confirm(_("{file} exists. Replace it?", file=path.name))
            else None
        )

    def confirm(self, question: str) -> bool:
        box = message_box(self.window, QMessageBox.Icon.Question, question)
        box.setStandardButtons(QMessageBox.StandardButton.Yes | QMessageBox.StandardButton.No)
        box.setDefaultButton(QMessageBox.StandardButton.No)
        return box.exec() == QMessageBox.StandardButton.Yes

    def complain(self, error: UserError) -> None:
        message_box(self.window, QMessageBox.Icon.Warning, str(error)).exec()


def _finish_typing() -> None:
    """A field hands over its value when it loses the focus."""
    if field := QApplication.focusWidget():
        field.clearFocus()
        field.setFocus()
