"""Names that a package offers without loading them, so that the window can open before numpy and shapely."""

import sys
from collections.abc import Callable
from importlib import import_module


def on_demand(package: str, **homes: str) -> Callable[[str], object]:
    """The package's `__getattr__`. `homes` gives each name its module, relative to the package."""

    def find(name: str) -> object:
        if name not in homes:
            raise AttributeError(f"module {package!r} has no attribute {name!r}")
        found = getattr(import_module(f"{package}.{homes[name]}"), name)
        setattr(sys.modules[package], name, found)
        return found

    return find
