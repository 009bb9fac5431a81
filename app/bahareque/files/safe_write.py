"""Writing a file so that a failure leaves the old one whole."""

import contextlib
import errno
import os
import secrets
import shutil
from pathlib import Path

from bahareque.language import Message, UserError, msg


def cause_of(error: OSError) -> Message:
    """The system's reason, in the user's language."""
    if isinstance(error, FileNotFoundError | NotADirectoryError):
        return msg("The file or its folder does not exist.")
    if isinstance(error, IsADirectoryError):
        return msg("It is a folder, not a file.")
    if isinstance(error, PermissionError) or error.errno == errno.EROFS:
        return msg("Permission is denied, or another program has the file open.")
    if error.errno in (errno.ENOSPC, errno.EDQUOT):
        return msg("The disk is full.")
    if error.errno == errno.ENAMETOOLONG:
        return msg("The name is too long.")
    return msg("The system reported error {number}.", number=errno.errorcode.get(error.errno or 0, "?"))


def write_safely(path: Path, content: bytes) -> None:
    """Write a sibling file, flush it to the disk, and only then put it in the target's place."""
    target = Path(os.path.realpath(path))  # through a link, so that the link survives
    sibling = target.parent / f".{target.name[:60]}.{secrets.token_hex(4)}.tmp"
    try:
        if target.is_dir():
            raise IsADirectoryError
        if target.exists() and not (target.is_file() and os.access(target, os.W_OK)):
            raise PermissionError
        with sibling.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        with contextlib.suppress(OSError):
            shutil.copymode(target, sibling)
        sibling.replace(target)
    except OSError as error:
        raise UserError(msg("Cannot write {file}: {cause}", file=str(path), cause=cause_of(error))) from error
    finally:
        with contextlib.suppress(OSError):
            sibling.unlink()
