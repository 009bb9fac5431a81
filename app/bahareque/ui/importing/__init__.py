"""Importing a DXF plan in the window."""

from bahareque.ui.importing.command import import_dxf

__all__ = ["import_dxf"]
