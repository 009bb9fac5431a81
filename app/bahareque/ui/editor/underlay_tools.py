"""Tools that scale, straighten and move the picture under a storey."""

import math
from collections.abc import Callable, Iterator, Sequence

from msgspec.structs import replace
from PySide6.QtCore import Qt

from bahareque.drawing.primitives import Disc, Simple, Stroke
from bahareque.language import _, msg
from bahareque.model.house import Underlay
from bahareque.model.underlays import calibrated, levelled, underlay_of, with_underlay
from bahareque.model.vectors import Point, add, subtract, tidy
from bahareque.ui.document import Edit
from bahareque.ui.editor.tool import Pointer, Reading, Tool


class UnderlayTool(Tool):
    def edit(self, change: Callable[[Underlay], Underlay]) -> Edit:
        level = self.document.level
        return lambda house: with_underlay(house, level, (old := underlay_of(house, level)) and change(old))


class _TwoPoints(UnderlayTool):
    points: tuple[Point, ...] = ()
    tip: Point = (0.0, 0.0)

    def move(self, pointer: Pointer) -> None:
        self.tip = pointer.point

    def press(self, pointer: Pointer) -> None:
        self.tip = pointer.point
        self.points = (*self.points, self.tip) if len(self.points) < 2 else (self.tip,)

    def cancel(self) -> bool:
        begun, self.points = bool(self.points), ()
        return begun

    def sketch(self) -> Iterator[Simple]:
        if self.points:
            yield Stroke((*self.points, self.tip)[:2], "selection")
            yield from (Disc(point, self.camera.scale, "grips") for point in self.points)


class ScaleTool(_TwoPoints):
    def hint(self) -> str:
        if len(self.points) == 2:
            return _("Type the real length between the two points, and press Enter.")
        return _("To set the picture's scale, click both ends of something whose length you know.")

    def readings(self) -> Sequence[Reading]:
        return (Reading(msg("Real length"), "m", math.dist(*self.points)),) if len(self.points) == 2 else ()

    def enter(self, values: Sequence[float | None]) -> bool:
        first, second = self.points
        length = math.dist(first, second) if values[0] is None else values[0]
        self.done = self.document.apply(
            self.edit(lambda underlay: calibrated(underlay, first, second, length))
        )
        self.reframe = self.done
        return self.done


class LevelTool(_TwoPoints):
    def hint(self) -> str:
        return _("To straighten the picture, click both ends of a long wall on it.")

    def press(self, pointer: Pointer) -> None:
        super().press(pointer)
        if len(self.points) == 2:
            first, second = self.points
            self.done = self.document.apply(self.edit(lambda underlay: levelled(underlay, first, second)))


class ShiftTool(UnderlayTool):
    cursor = Qt.CursorShape.SizeAllCursor
    _from: Point | None = None

    def hint(self) -> str:
        return _("Drag the picture. The point that you hold snaps to the walls. Esc ends.")

    def press(self, pointer: Pointer) -> None:
        self._from = pointer.point

    def move(self, pointer: Pointer) -> None:
        if self._from is not None:
            shift = subtract(self.snap(pointer), self._from)
            self.document.preview(self.edit(lambda old: replace(old, origin=tidy(add(old.origin, shift)))))

    def release(self, pointer: Pointer, dragged: bool) -> None:
        self._from = self.snapped = None
        self.document.keep_preview()
