"""Draw and check houses of bahareque encementado.

The names below are the whole public Python surface (see docs/python.md). Every submodule is internal.
"""

from bahareque.checks import Assessment, Finding, check
from bahareque.files.house_file import HouseFileError, load, save
from bahareque.model.house import House
from bahareque.version import __version__

__all__ = ["Assessment", "Finding", "House", "HouseFileError", "__version__", "check", "load", "save"]
