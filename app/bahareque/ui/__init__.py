"""The window. The only package that imports Qt."""

import builtins

import PySide6.QtCore  # noqa: F401

# For its `__feature__` switches, which nothing here uses, PySide wraps every import and reads the source of
# each module that is loaded after it. That is a tenth of the program's start.
builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
