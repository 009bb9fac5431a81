"""The program's icon in the forms that each system asks for."""

from pathlib import Path

from PIL import Image
from PySide6.QtCore import Qt
from PySide6.QtGui import QImage, QPainter
from PySide6.QtSvg import QSvgRenderer

from bundle.product import ICON

_SIDE = 1024


def draw(folder: Path) -> None:
    """bahareque.ico, bahareque.icns and bahareque.png."""
    canvas = QImage(_SIDE, _SIDE, QImage.Format.Format_RGBA8888)
    canvas.fill(Qt.GlobalColor.transparent)
    with QPainter(canvas) as painter:
        QSvgRenderer(str(ICON)).render(painter)
    picture = Image.frombytes("RGBA", (_SIDE, _SIDE), bytes(canvas.constBits()))
    # NSIS copies the icon into its own programs, and older versions read only bitmaps.
    picture.save(folder / "bahareque.ico", bitmap_format="bmp")
    picture.save(folder / "bahareque.icns")
    picture.resize((256, 256), Image.Resampling.LANCZOS).save(folder / "bahareque.png")
