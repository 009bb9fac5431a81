"""A disk that fills up, for any user: the system itself cuts the write short."""

from contextlib import contextmanager

import pytest


@contextmanager
def full_disk(room):
    """No file grows beyond `room` bytes. Print nothing meanwhile, since the output may be a file."""
    resource = pytest.importorskip("resource")
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    resource.setrlimit(resource.RLIMIT_FSIZE, (room, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
