import os

import pytest

from bahareque import load, save
from disks import full_disk
from houses import box, house

THEIRS = house(box(3))


@pytest.fixture
def path(builder, tmp_path):
    """Of the open house, which has an unsaved change."""
    save(builder.house, tmp_path / "casa.bahareque")
    builder.window.take(tmp_path / "casa.bahareque")
    builder.drag((6, 1), (5, 1))
    return tmp_path / "casa.bahareque"


def test_the_previous_version_comes_back_as_an_edit(builder, path):
    first, second = load(path), builder.house
    builder.menu("previous-version")
    assert "Aún no hay" in builder.notice()
    builder.press("Ctrl+S")
    builder.menu("previous-version")
    assert builder.house == first and builder.document.modified and load(path) == second
    builder.press("Ctrl+Z")
    assert builder.house == second
    builder.window.take(path.with_name("casa.bahareque.bak"))
    assert builder.house == first and builder.document.path is None


def test_a_damaged_previous_version_is_refused(builder, path):
    path.with_name("casa.bahareque.bak").write_text("{")
    before = builder.house
    builder.menu("previous-version")
    assert "casa.bahareque.bak" in builder.notice() and builder.house == before


def test_a_file_that_changed_on_disk_is_not_replaced_unasked(builder, path):
    times = path.stat()
    save(THEIRS, path)
    os.utime(path, ns=(times.st_atime_ns, times.st_mtime_ns))
    [said] = builder.answering(lambda: builder.press("Ctrl+S"), "Cancelar")
    assert "cambió casa.bahareque" in said and load(path) == THEIRS and builder.document.modified
    builder.answering(lambda: builder.press("Ctrl+S"), "Guardar como…", path.with_name("mía"))
    assert load(path) == THEIRS and load(path.with_name("mía.bahareque")) == builder.house


def test_a_replaced_change_stays_as_the_previous_version(builder, path):
    builder.press("Ctrl+S")
    save(THEIRS, path)
    builder.answering(lambda: builder.press("Ctrl+S"), "Reemplazar")
    assert load(path) == builder.house and load(f"{path}.bak") == THEIRS


def test_a_file_that_was_only_touched_or_is_gone_is_saved_with_no_question(builder, path):
    for disturb in (lambda: os.utime(path, (1e9, 1e9)), path.unlink):
        disturb()
        builder.answering(lambda: builder.press("Ctrl+S"))
        assert load(path) == builder.house


def test_a_full_disk_keeps_the_file_the_changes_and_their_draft(builder, watch, path):
    before = path.read_bytes()
    assert watch.autosave.flush()
    with full_disk(100):
        [said] = builder.answering(lambda: builder.press("Ctrl+S"), "Aceptar")
    assert "casa.bahareque" in said and path.read_bytes() == before
    assert builder.document.modified and load(watch.autosave.draft.path) == builder.house
