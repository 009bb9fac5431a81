"""A bar for the wall provided, and a mark where the wall needed ends."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph
from PySide6.QtCore import Qt
from PySide6.QtGui import QBrush, QPen
from PySide6.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from bahareque.checks.provision import Provision
from bahareque.language import _
from bahareque.ui import theme


class Bars(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._shown: Sequence[Provision] = ()
        self._shades: list[str] = []
        view = pyqtgraph.GraphicsView(background=None)
        view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        view.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Ignored)
        self._box = pyqtgraph.ViewBox(enableMouse=False, enableMenu=False, invertY=True)
        self.item = pyqtgraph.BarGraphItem(x0=[0], y=[0], width=[0], height=[0], pen=QPen(Qt.PenStyle.NoPen))
        self._box.addItem(self.item, ignoreBounds=True)
        view.setCentralItem(self._box)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(4, 0, 0, 0)
        layout.addWidget(view)
        self.setToolTip(_("The bar is the wall that it has; the mark, the wall that it needs."))

    def display(self, rows: Sequence[Provision], row_height: int) -> None:
        if rows == self._shown:
            return
        if len(rows) != len(self._shown):
            self.setFixedHeight(row_height * len(rows))
            self._box.setRange(xRange=(0, 1.02), yRange=(-0.5, len(rows) - 0.5), padding=0)
        self._shown = rows
        if not rows:
            return
        longest = max(1.0, *(max(row.has, row.needs or 0.0) for row in rows))
        bars: list[tuple[float, int, float, float, str]]
        bars = [(0.0, n, row.has / longest, 0.5, row.status) for n, row in enumerate(rows)]
        bars += [
            (row.needs / longest - 0.015, n, 0.03, 0.9, "ink") for n, row in enumerate(rows) if row.needs
        ]
        x0, y, width, height = np.array([bar[:4] for bar in bars]).T
        options: dict[str, object] = {"x0": x0, "y": y, "width": width, "height": height}
        if (shades := [bar[4] for bar in bars]) != self._shades:
            self._shades, options["brushes"] = shades, [QBrush(theme.colour(shade)) for shade in shades]
        self.item.setOpts(**options)
