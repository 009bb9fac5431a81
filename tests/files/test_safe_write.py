import errno
import os
from pathlib import Path

import pytest

from bahareque import HouseFileError, load, save
from houses import box, house

OLD, NEW = house(box()), house(box(7))
posix_only = pytest.mark.skipif(os.name != "posix", reason="links and modes are POSIX's")


@pytest.fixture
def path(tmp_path):
    save(OLD, tmp_path / "casa.bahareque")
    return tmp_path / "casa.bahareque"


@pytest.mark.parametrize(
    ("owner", "call", "error", "expected", "cause"),
    [
        (os, "fsync", OSError(errno.ENOSPC, ""), HouseFileError, "disco está lleno"),
        (os, "fsync", OSError(errno.EIO, ""), HouseFileError, "EIO"),
        (Path, "replace", PermissionError(), HouseFileError, "otro programa"),
        (os, "fsync", KeyboardInterrupt(), KeyboardInterrupt, None),
    ],
)
def test_a_failed_save_leaves_the_old_file_whole_and_no_litter(
    path, monkeypatch, owner, call, error, expected, cause
):
    def fail(*_):
        raise error

    before = path.read_bytes()
    with monkeypatch.context() as patch, pytest.raises(expected, match=cause):
        patch.setattr(owner, call, fail)
        save(NEW, path)
    assert path.read_bytes() == before and list(path.parent.iterdir()) == [path]


def test_a_missing_folder_or_a_folder_in_the_way(tmp_path):
    with pytest.raises(HouseFileError, match="no existe"):
        save(NEW, tmp_path / "nowhere" / "casa.bahareque")
    with pytest.raises(HouseFileError, match="Es una carpeta"):
        save(NEW, tmp_path)


@posix_only
def test_a_link_and_the_file_s_mode_survive(path):
    path.chmod(0o640)
    link = path.with_name("link")
    link.symlink_to(path)
    save(NEW, link)
    assert link.is_symlink() and load(path) == NEW and path.stat().st_mode & 0o777 == 0o640


@posix_only
@pytest.mark.parametrize("name", ["ñ" * 125, "🏠" * 62], ids=["two bytes", "four bytes"])
def test_the_longest_name_that_the_disk_allows(tmp_path, name):
    save(NEW, tmp_path / name)
    assert load(tmp_path / name) == NEW
