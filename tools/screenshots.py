"""Take the README's screenshot from the real window.

python tools/screenshots.py
"""

import os
import tempfile
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bahareque.files.examples import examples
from bahareque.ui.app import open_window

ROOT = Path(__file__).resolve().parents[1]

if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    with tempfile.TemporaryDirectory() as settings:
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, settings)
        window = open_window(language="es")
        window.resize(1366, 728)
        window.show()
        window.document.open(examples()[0][1])
        QTest.qWait(1500)
        window.grab().save(str(ROOT / "docs" / "images" / "window.png"))
