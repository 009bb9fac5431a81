import os
from pathlib import Path

import pytest

from bahareque import HouseFileError, load, save
from bahareque.files.house_file import encode
from bahareque.files.previous_version import save_keeping_previous
from disks import full_disk
from houses import box, house

FIRST, SECOND, THIRD = house(box(5)), house(box(6)), house(box(7), project__name="Larga" * 20)


@pytest.fixture
def path(tmp_path):
    for version in (FIRST, SECOND):
        assert save_keeping_previous(version, tmp_path / "casa.bahareque")
    return tmp_path / "casa.bahareque"


def folder(path):
    return {file.name: load(file) for file in path.parent.iterdir()}


def test_each_save_that_changes_something_keeps_the_one_before(path):
    for _ in range(2):
        assert save_keeping_previous(THIRD, path)
        assert folder(path) == {"casa.bahareque": THIRD, "casa.bahareque.bak": SECOND}


def test_the_public_save_keeps_none(tmp_path):
    for version in (FIRST, SECOND):
        save(version, tmp_path / "casa.bahareque")
    assert folder(tmp_path / "casa.bahareque") == {"casa.bahareque": SECOND}


@pytest.mark.parametrize("room", [0, 100, len(encode(SECOND)), len(encode(THIRD)) - 1])
def test_a_full_disk_changes_neither_version(path, room):
    with pytest.raises(HouseFileError), full_disk(room):
        save_keeping_previous(THIRD, path)
    assert folder(path) == {"casa.bahareque": SECOND, "casa.bahareque.bak": FIRST}


def test_a_folder_that_cannot_be_written_changes_neither_version(path, monkeypatch):
    def read_only(file, mode="r", *rest):
        if mode != "rb":
            raise PermissionError
        return opened(file, mode, *rest)

    opened = Path.open
    with monkeypatch.context() as patch, pytest.raises(HouseFileError, match="otro programa"):
        patch.setattr(Path, "open", read_only)
        save_keeping_previous(THIRD, path)
    assert folder(path) == {"casa.bahareque": SECOND, "casa.bahareque.bak": FIRST}


def test_the_new_work_is_saved_even_if_the_old_cannot_be_kept(path):
    save(THIRD, path)
    with full_disk(len(encode(SECOND))):
        kept = save_keeping_previous(SECOND, path)
    assert not kept and load(path) == SECOND
    Path(f"{path}.bak").unlink()
    Path(f"{path}.bak").mkdir()
    assert not save_keeping_previous(THIRD, path) and load(path) == THIRD


@pytest.mark.skipif(os.name != "posix", reason="modes are POSIX's")
def test_a_private_house_s_previous_version_is_private(path):
    path.chmod(0o600)
    save_keeping_previous(THIRD, path)
    assert Path(f"{path}.bak").stat().st_mode & 0o777 == 0o600


def test_only_the_old_litter_of_its_own_saves_is_swept(path):
    old, fresh, foreign = (path.with_name(f".{path.name}.{x}.tmp") for x in ("0123abcd", "4567abcd", "notes"))
    for file in (old, fresh, foreign):
        file.touch()
    for file in (old, foreign):
        os.utime(file, (1e9, 1e9))
    save_keeping_previous(THIRD, path)
    assert set(path.parent.glob(".*")) == {fresh, foreign}
