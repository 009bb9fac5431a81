"""Draw and check houses of bahareque encementado.

The names below are the whole public Python surface (see docs/python.md). Every submodule is internal.
"""

from typing import TYPE_CHECKING

from bahareque.files.house_file import HouseFileError, load, save
from bahareque.lazy import on_demand
from bahareque.model.house import House
from bahareque.version import __version__

if TYPE_CHECKING:
    from bahareque.checks import Assessment, Finding, check
else:
    __getattr__ = on_demand(__name__, Assessment="checks", Finding="checks", check="checks")

__all__ = ["Assessment", "Finding", "House", "HouseFileError", "__version__", "check", "load", "save"]


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
