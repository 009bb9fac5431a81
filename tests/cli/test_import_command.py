import re
import subprocess
import sys

import pytest

from bahareque import check, load
from bahareque.cli import main
from cad_plans import COTTAGE, drawn, saved, solid
from houses import ROOT


def test_it_writes_a_house_to_confirm_without_qt(tmp_path):
    plan, output = saved(drawn(unit="cm"), tmp_path), tmp_path / "casa.bahareque"
    script = "import sys; from bahareque.cli import main; sys.exit(main() or 'PySide6' in sys.modules)"
    words = [sys.executable, "-c", script, "import", plan, "-o", output, "--lang", "en"]
    done = subprocess.run(words, capture_output=True, encoding="utf-8", cwd=ROOT / "app")
    assert (done.returncode, done.stderr) == (0, "")
    assert "7.00 m between centre lines" in done.stdout
    assert "read in centimetres" in done.stdout
    house = load(output)
    assert solid(house.storeys[0].walls) == pytest.approx(solid(COTTAGE), rel=0.01)
    assert "unconfirmed" in {finding.id for finding in check(house).findings}


def test_its_choices(tmp_path, capsys):
    plan, output = saved(drawn(unit="cm", layer="Línea"), tmp_path), tmp_path / "casa.bahareque"
    choices = ["--layer", "LINEA", "--units", "cm", "--region=-50,-50,360,310"]
    assert main(["import", str(plan), "-o", str(output), "--lang", "es", *choices]) == 0
    assert "3,60 × 3,10 m" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--layer", "nada"], "Tiene: MUROS"),
        (["--region=1,2,3"], "dos esquinas"),
        (["--region=0,0,nan,3"], "dos esquinas"),
        (["--units", "km"], "--units"),
        (["--units", "m"], "No se encontraron|unidades"),
        (["-o", "plano.dxf"], ".bahareque"),
    ],
)
def test_refusals_write_nothing(tmp_path, monkeypatch, capsys, words, cause):
    monkeypatch.chdir(tmp_path)
    before = saved(drawn(unit="mm"), tmp_path).read_bytes()
    assert main(["import", "plano.dxf", "-o", "casa.bahareque", "--lang", "es", *words]) == 2
    assert re.search(cause, capsys.readouterr().err)
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [before]
