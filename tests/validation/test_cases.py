"""tests/cases/expected.json was computed by a separate implementation of the rules."""

import json

import pytest

from bahareque import check, load, resources
from houses import CASES

EXPECTED = json.loads((CASES / "expected.json").read_text(encoding="utf-8"))
CHECKABLE = [
    name for name in EXPECTED if (resources.ROOT / "codes" / f"{load(CASES / name).code}.toml").exists()
]


def test_every_case_has_its_figures_and_the_colombian_ones_are_checked():
    assert set(EXPECTED) == {path.name for path in CASES.glob("*.bahareque")}
    assert set(CHECKABLE) >= {name for name in EXPECTED if load(CASES / name).code.startswith("nsr")} != set()


@pytest.mark.parametrize("name", CHECKABLE)
def test_a_case_agrees(name):
    wanted = {(row["id"], row["storey"], row["direction"]): row for row in EXPECTED[name]}
    rules = {"wall-length", "symmetry", "wind-length", *(row["id"] for row in EXPECTED[name])}
    found = {(f.id, f.storey, f.direction): f for f in check(load(CASES / name)).findings if f.id in rules}
    assert found.keys() == wanted.keys()
    for key, row in wanted.items():
        assert found[key].status == row["status"], key
        assert (found[key].value, found[key].limit) == pytest.approx(
            (row["value"], row["limit"]), abs=1e-3
        ), key
