import pytest

from bahareque.codes import CODE_IDS, code_named


@pytest.mark.parametrize("name", CODE_IDS)
def test_a_table_rises_with_the_hazard(name):
    code = code_named(name)
    rows = code.walls.coefficients
    assert code.id == name
    assert [row.up_to for row in rows] == sorted({row.up_to for row in rows})
    assert [row.cb for row in rows] == sorted(row.cb for row in rows)


def test_an_edition_that_includes_another_cites_its_own_clauses():
    old, new = code_named("nsr-98"), code_named("nsr-10")
    assert (old.walls.coefficients, old.wind) == (new.walls.coefficients, new.wind)
    assert (old.clauses["symmetry"], new.clauses["symmetry"]) == ("NSR-98 E.7.14.2", "NSR-10 E.7.8.2")
    assert old.clauses["wind-length"] == "Resolución 0020/2021, 5.1"
