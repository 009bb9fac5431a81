"""Saving from the window: the version that is replaced stays beside the file."""

import contextlib
import glob
import hashlib
import shutil
import time
from pathlib import Path

from bahareque.files.house_file import LARGEST_MB, encode, save
from bahareque.files.safe_write import write_safely
from bahareque.language import UserError
from bahareque.model.house import House

PREVIOUS = ".bak"
_ABANDONED_SECONDS = 3600


def previous_of(path: Path) -> Path:
    return path.with_name(path.name + PREVIOUS)


def stamp_of(path: Path | None) -> str:
    """Of the content, since a USB stick keeps times to two seconds and a synchronised folder resets them.

    Empty if there is no file to read.
    """
    content = _content(path) if path else None
    return "" if content is None else hashlib.sha256(content).hexdigest()


def save_keeping_previous(house: House, path: Path) -> bool:
    """False if the house was saved but the version before could not be kept: the new work matters more.

    A save that fails, or that changes nothing, leaves the previous version as it was.
    """
    _sweep(path)
    old = _content(path)
    if not old or old == encode(house):
        save(house, path)
        return True
    waiting = path.with_name(f".{path.name[:50]}.previous.tmp")
    try:
        try:
            write_safely(waiting, old)
        except UserError:
            save(house, path)
            return False
        save(house, path)
        with contextlib.suppress(OSError):
            shutil.copymode(path, waiting)
        waiting.replace(previous_of(path))
    except OSError:
        return False
    finally:
        with contextlib.suppress(OSError):
            waiting.unlink()
    return True


def _content(path: Path) -> bytes | None:
    with contextlib.suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                return stream.read(LARGEST_MB * 1_000_000 + 1)
    return None


def _sweep(path: Path) -> None:
    """The hidden siblings of saves that a power cut interrupted."""
    name, token = glob.escape(path.name), "[0-9a-f]" * 8
    with contextlib.suppress(OSError):
        for pattern in (f".{name}.{token}.tmp", f"..{name}.previous.tmp.{token}.tmp"):
            for sibling in path.parent.glob(pattern):
                if time.time() - sibling.stat().st_mtime > _ABANDONED_SECONDS:
                    sibling.unlink()
