import ast
import subprocess
import sys
from pathlib import Path

import pytest

import launch
import qt_libraries
import run
from environment import Environment
from houses import ROOT


@pytest.fixture
def started(monkeypatch, tmp_path):
    """What would be run, and from which folder, on an environment that is ready."""
    commands = []
    monkeypatch.setattr(Environment, "prepare", lambda *_: None)
    monkeypatch.setattr(Environment, "site_packages", lambda _: tmp_path)
    monkeypatch.setattr(
        launch, "_hand_over", lambda words, env: commands.append((words[1:], Path.cwd(), env)) or 0
    )
    monkeypatch.setattr(sys, "argv", ["run.py"])
    monkeypatch.setenv("LANGUAGE", "es")
    for name in ("QT_QPA_PLATFORM", "WAYLAND_DISPLAY"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.chdir(tmp_path)
    return commands


@pytest.fixture
def no_xcb_cursor(monkeypatch, tmp_path):
    plugins = tmp_path / "PySide6" / "Qt" / "plugins" / "platforms"
    plugins.mkdir(parents=True)
    for name in ("libqxcb.so", "libqoffscreen.so", "libqwayland.so"):
        (plugins / name).touch()

    def ldd(command, **_):
        listing = b"\tlibc.so.6 => /lib/libc.so.6 (0x7f)\n"
        if plugins / "libqxcb.so" in command:
            listing += b"\tlibxcb-cursor.so.0 => not found\n" * 2
        return subprocess.CompletedProcess(command, 0, listing)

    monkeypatch.setattr(subprocess, "run", ldd)
    monkeypatch.setattr(qt_libraries.shutil, "which", lambda name: name)


def test_arguments_and_the_working_folder_reach_the_program(started, tmp_path):
    assert run.main(["check", "mi casa.bahareque"]) == 0
    assert started[0][:2] == (["-P", "-m", "bahareque", "check", "mi casa.bahareque"], tmp_path)


def test_the_tests_run_in_the_checkout_with_no_screen(started, no_xcb_cursor):
    assert run.main(["--test", "-k", "wind"]) == 0
    ((words, folder, variables),) = started
    assert (words, folder) == (["-m", "pytest", "-n", "auto", "-k", "wind"], ROOT)
    assert variables["QT_QPA_PLATFORM"] == "offscreen"


@pytest.mark.parametrize(("failing", "code"), [(None, 0), ("mypy", 1)])
def test_every_linter_runs_and_any_one_fails_the_whole(started, monkeypatch, failing, code):
    tools = []
    monkeypatch.setattr(
        subprocess, "call", lambda words, **_: tools.append(words[0].name) or tools[-1] == failing
    )
    assert run.main(["--lint"]) == code
    assert tools == ["ruff", "ruff", "mypy", "lint-imports"]


def test_a_missing_library_stops_only_the_window(started, no_xcb_cursor, capsys):
    assert run.main(["casa.bahareque"]) == 2 and not started
    said = capsys.readouterr().err
    assert "libxcb-cursor.so.0. Instálelas" in said and said.endswith("sudo apt-get install libxcb-cursor0\n")
    assert run.main(["check", "a"]) == run.main(["report", "a", "-o", "b.pdf"]) == run.main(["--help"]) == 0


def test_wayland_needs_no_xcb(started, no_xcb_cursor, monkeypatch):
    monkeypatch.setenv("WAYLAND_DISPLAY", "wayland-0")
    assert run.main([]) == 0


@pytest.mark.parametrize(
    ("tool", "command"),
    [
        ("apt-get", "sudo apt-get install libdbus-1-3 libegl1 libglib2.0-0 libxkbcommon-x11-0"),
        ("dnf", "sudo dnf install 'libEGL.so.1()(64bit)' 'libdbus-1.so.3()(64bit)' "),
        ("pacman", "sudo pacman -S dbus glib2 libglvnd libxkbcommon-x11"),
    ],
)
def test_the_command_suits_the_system(monkeypatch, tool, command):
    monkeypatch.setattr(qt_libraries.shutil, "which", lambda name: name == tool)
    libraries = ["libEGL.so.1", "libdbus-1.so.3", "libglib-2.0.so.0", "libxkbcommon-x11.so.0"]
    assert qt_libraries.install_command(libraries).startswith(command)


@pytest.mark.parametrize(
    ("system", "arguments", "words"),
    [
        ("es_CO", [], "necesita"),
        ("fr", [], "necesita"),
        ("en_US", [], "needs"),
        ("es", ["--lang=en"], "needs"),
    ],
)
def test_an_old_python_is_told_so(started, monkeypatch, capsys, system, arguments, words):
    monkeypatch.setenv("LANGUAGE", system)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "argv", ["run.py", *arguments])
        patch.setattr(sys, "version_info", (3, 10, 4))
        code = run.main(arguments)
    said = capsys.readouterr().err
    assert code == 2 and not started and f"{words} Python 3.11" in said and "3.10" in said


@pytest.mark.parametrize("name", ["run.py", "speech.py"])
def test_an_old_python_can_read_what_tells_it_so(name):
    source = (ROOT / "installer" / name).read_text(encoding="utf-8")
    tree = ast.parse(source, feature_version=(3, 7))
    assert not any(isinstance(node, ast.JoinedStr | ast.AnnAssign) for node in ast.walk(tree))
    assert source.isascii() or "coding: utf-8" in source.splitlines()[0]
