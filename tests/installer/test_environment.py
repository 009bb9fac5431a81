"""Real environments, made without pip; what pip would be asked is recorded instead."""

import shutil
import subprocess

import pytest

from environment import Environment
from speech import SetupError


class Pip:
    def __init__(self):
        self.calls, self.online = [], True


@pytest.fixture
def pip(monkeypatch):
    real, stand_in = subprocess.call, Pip()

    def call(command, **options):
        if "pip" in command:
            stand_in.calls.append([str(word) for word in command])
            return 0 if stand_in.online else 1
        return real([*command, "--without-pip"] if "venv" in command else command, **options)

    monkeypatch.setattr(subprocess, "call", call)
    monkeypatch.setenv("LANGUAGE", "es")
    return stand_in


@pytest.fixture
def made(tmp_path, copy_of, pip):
    environment = Environment(copy_of(tmp_path / "mi año", "installer", "pyproject.toml"))
    environment.prepare()
    (environment.folder / "mark").touch()
    return environment


def test_the_first_start_installs_pinned_versions_and_the_second_nothing(made, pip, capfd):
    (call,) = pip.calls
    assert call[call.index("-c") + 1] == str(made.root / "installer" / "constraints.txt")
    assert any(word.startswith("PySide6") for word in call) and "pytest" not in call
    capfd.readouterr()
    Environment(made.root).prepare()
    assert len(pip.calls) == 1 and capfd.readouterr() == ("", "")


def test_extras_are_added_once_each(made, pip):
    for extra in ("test", "lint", "test", "", "lint"):
        made.prepare(extra)
    assert [("pytest" in call, "ruff" in call) for call in pip.calls[1:]] == [(True, False), (False, True)]


@pytest.mark.parametrize("name", ["pyproject.toml", "installer/constraints.txt"])
def test_new_pins_are_installed_in_place_and_tried_again_after_a_failure(made, pip, name):
    with (made.root / name).open("a") as stream:
        stream.write("# changed\n")
    pip.online = False
    with pytest.raises(SetupError, match="conexión a internet"):
        made.prepare()
    pip.online = True
    made.prepare()
    assert len(pip.calls) == 3 and (made.folder / "mark").exists()


@pytest.mark.parametrize("mishap", ["half-made", "garbled", "no python", "moved"])
def test_a_broken_environment_is_remade(made, pip, mishap):
    if mishap == "half-made":
        (made.folder / "stamp.json").unlink()
    elif mishap == "garbled":
        (made.folder / "stamp.json").write_text('{"root')
    elif mishap == "no python":
        made.python.unlink()
    else:
        made = Environment(shutil.move(made.root, made.root.with_name("otra")))
    made.prepare()
    assert len(pip.calls) == 2 and not (made.folder / "mark").exists()
    asked = "import sys; sys.exit(sys.argv[1] not in sys.path)"
    assert subprocess.call([made.python, "-I", "-c", asked, made.root / "app"]) == 0


def test_a_folder_that_cannot_be_written_is_named(tmp_path, copy_of, pip):
    root = copy_of(tmp_path / "copy", "installer", "pyproject.toml")
    (root / ".venv-bahareque.lock").mkdir()
    with pytest.raises(SetupError, match=r"No se puede escribir en .*copy"):
        Environment(root).prepare()
