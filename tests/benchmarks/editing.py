"""Edit → every check → repaint, in the real window.

python tests/benchmarks/editing.py
"""

import os
import statistics
import time

from houses_of_size import ROOM, grid_house
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from bahareque.model.moves import move
from bahareque.ui.app import open_window


def median_edit_ms(house, edits=100):
    """Each edit puts an outer wall of the ground storey in a new place, so no result can be reused."""
    window = open_window(language="es")
    window.resize(1366, 728)
    window.show()
    window.document.open(house)
    QTest.qWait(1500)
    assert window.workspace.provisions.bars is not None
    far_side = max(x for x, _ in house.points())
    names = {wall.id for wall in house.storeys[0].walls if wall.start[0] == wall.end[0] == far_side}
    times = []
    for _ in range(edits):
        started = time.perf_counter()
        assert window.document.apply(lambda house: move(house, 0, names, (ROOM / 300, 0.0)))
        QApplication.processEvents()
        QApplication.processEvents()
        times.append(time.perf_counter() - started)
    window.hide()
    return statistics.median(times) * 1000


if __name__ == "__main__":
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    application = QApplication([])
    print(f"48 walls: {median_edit_ms(grid_house()):.1f} ms")
