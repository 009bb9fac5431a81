"""The commands of this menu."""

from typing import TYPE_CHECKING

from bahareque.language import Message, msg
from bahareque.model.underlays import underlay_of, with_underlay
from bahareque.ui.action import Action
from bahareque.ui.editor import edits
from bahareque.ui.editor.tool import Tool
from bahareque.ui.editor.underlay_tools import LevelTool, ScaleTool, ShiftTool

if TYPE_CHECKING:
    from bahareque.ui.window import Window


def _pictured(window: "Window") -> object:
    return underlay_of(window.document.house, window.document.level)


def _tool(text: Message, tool: type[Tool]) -> Action:
    return Action(text, lambda w: w.use(tool), enabled=_pictured)


def _remove(window: "Window") -> None:
    window.document.apply(lambda house: with_underlay(house, window.document.level, None))


def _trace(window: "Window") -> None:
    from bahareque.ui.tracing.pictures import add_picture

    add_picture(window)


def _import(window: "Window") -> None:
    from bahareque.ui.importing import import_dxf

    import_dxf(window)


ACTIONS: dict[str, Action] = {
    "import-dxf": Action(msg("Import a DXF…"), _import, "Ctrl+I"),
    "confirm": Action(
        msg("Confirm the imported walls"),
        lambda w: edits.confirm(w.document),
        "K",
        enabled=lambda w: not all(wall.confirmed for wall in w.document.storey.walls),
    ),
    "picture": Action(msg("Trace a photo or a PDF…"), _trace),
    "picture-scale": _tool(msg("Set the picture's scale"), ScaleTool),
    "picture-level": _tool(msg("Straighten the picture"), LevelTool),
    "picture-move": _tool(msg("Move, turn or fade the picture"), ShiftTool),
    "picture-remove": Action(msg("Remove the picture"), _remove, enabled=_pictured),
}
MENU = msg("&Import"), "import-dxf confirm | picture picture-scale picture-level picture-move picture-remove"
