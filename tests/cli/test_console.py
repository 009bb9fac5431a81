"""The real process, under consoles and pipes that are less than ideal."""

import io
import os
import subprocess
import sys
from pathlib import Path

import pytest

from bahareque.cli import main

ROOT = Path(__file__).parents[2]
GOOD, BAD = (str(ROOT / "tests" / "cases" / f"{name}.bahareque") for name in ("wind-example", "porch"))


def python(*words, stdout=subprocess.PIPE):
    environment = {**os.environ, "PYTHONPATH": str(ROOT / "app")}
    return subprocess.run([sys.executable, *words], stdout=stdout, stderr=subprocess.PIPE, env=environment)


@pytest.mark.parametrize(("encoding", "word"), [("ascii", "Simetria"), ("cp1252", "Simetría")])
def test_a_console_with_a_small_alphabet(monkeypatch, encoding, word):
    stream = io.TextIOWrapper(io.BytesIO(), encoding)
    monkeypatch.setattr(sys, "stdout", stream)
    assert main(["check", BAD]) == 1
    text = stream.buffer.getvalue().decode(encoding)
    assert all(words in text for words in ("x NO CUMPLE", "12,00 m >= 11,20 m", word))


def test_no_console_at_all(monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    assert [main(words) for words in (["check", BAD], ["check", "none"], ["--help"])] == [1, 2, 0]


def test_a_closed_pipe_leaves_the_exit_code_true():
    reading, writing = os.pipe()
    os.close(reading)
    ended = python("-m", "bahareque", "check", GOOD, BAD, stdout=writing)
    os.close(writing)
    assert (ended.returncode, ended.stderr) == (1, b"")


def test_check_loads_no_reportlab_and_neither_command_loads_qt(tmp_path):
    script = (
        "import sys; from bahareque.cli import main\n"
        "assert main(['check', sys.argv[1]]) == 0 and 'reportlab' not in sys.modules\n"
        "assert main(['report', sys.argv[1], '-o', sys.argv[2]]) == 0\n"
        "assert not {'PySide6', 'pyqtgraph'} & set(sys.modules)"
    )
    ended = python("-c", script, GOOD, str(tmp_path / "x.pdf"))
    assert (ended.returncode, ended.stderr) == (0, b"")
