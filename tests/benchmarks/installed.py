"""The surroundings of a benchmark that starts fresh processes."""

import contextlib
import os
import tempfile
from pathlib import Path

HOUSE = Path(__file__).resolve().parents[2] / "resources" / "examples" / "two-storeys.bahareque"


@contextlib.contextmanager
def as_installed():
    """With bytecode, as an installed program has it, and away from the user's settings."""
    if not os.environ.get("DISPLAY"):
        os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as home:
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ.update(
            {f"XDG_{kind}_HOME": home for kind in ("CONFIG", "DATA", "STATE")}, PYTHONPYCACHEPREFIX=home
        )
        yield
