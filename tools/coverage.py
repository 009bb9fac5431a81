"""Write docs/coverage.md from the data that the checks and the report read.

python tools/coverage.py
"""

import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
sys.path.insert(0, str(ROOT / "app"))

from bahareque.checks.requirements.items import STAGES  # noqa: E402
from bahareque.codes import CODE_IDS, code_named  # noqa: E402
from bahareque.codes.standards import (  # noqa: E402
    Entry,
    Standard,
    clause_order,
    standards,
)

PAGE = ROOT / "docs" / "coverage.md"
DRAWN = {r.id for stage in STAGES for line in stage.lines if line.drawn for r in line.requirements}
INTRODUCTION = """\
# Coverage of the standards

What becomes of each clause that bears on a bahareque house. `python tools/coverage.py` writes this page from
`resources/codes/`. Clauses and figures are model-transcribed from text copies of the standards, without their
drawings; no engineer has reviewed them.

| Kind | Meaning |
|---|---|
| Check | A rule, by its id, that counts towards the verdict |
| Site | A sentence of the report's site checklist, with a tick box. It is never marked as passed |
| Detail | The same, for a figure of the foundation, the framing or a connection |
| Not checked | Listed in the report as outside the verdict |

Site and detail lines print only for the houses that they concern. Where two standards of a code give the
same figure, the greater `min` and the lesser `max` hold. "200 / 250" is for one storey, then two. Units are
those of the sentence, in `app/bahareque/checks/requirements/`: mm for sections and fasteners, m for
distances along the house. Every report also lists as not checked the lintels, battens, stairs, trimmers,
balconies and the like, whether or not a clause names them."""


def table(head: list[str], rows: list[list[str]]) -> str:
    lines = [f"| {' | '.join(row)} |" for row in (head, *rows)]
    return "\n".join([lines[0], "|---" * len(head) + "|", *lines[1:]])


def rules() -> str:
    """A code's own name is left off its clauses."""
    codes = [code_named(name) for name in CODE_IDS]
    names = dict.fromkeys(name for code in codes for name in code.clauses)
    rows = [
        [f"`{name}`", *(code.clauses.get(name, "—").removeprefix(f"{code.name} ") for code in codes)]
        for name in names
    ]
    return table(["Rule or look-up", *(code.name for code in codes)], rows)


def described(name: str, entry: Entry) -> str:
    figures = ", ".join(
        f"{key} {' / '.join(f'{value:g}' for value in (amount if isinstance(amount, tuple) else [amount]))}"
        for key, amount in entry.figures.items()
    )
    return f"`{name}` ({figures})" if figures else f"`{name}`"


def uses(standard: Standard) -> Iterator[tuple[str, str, str]]:
    """Clauses, kind and description."""
    for name, clauses in standard.checked.items():
        yield clauses, "Check", f"`{name}`"
    for entries, where in ((standard.asks, ""), (standard.in_hurricanes, " in region 5")):
        for name, entry in entries.items():
            yield entry.clause, ("Detail" if name in DRAWN else "Site") + where, described(name, entry)
    for name, clauses in standard.not_checked.items():
        yield clauses, "Not checked", f"`{name}`"


def cited_by_rules(standard: Standard) -> Iterator[tuple[str, str, str]]:
    """The clauses of this standard that its codes' findings cite."""
    for code in map(code_named, standard.codes):
        prefix = standard.cited_as.get(code.id, standard.name)
        for name, cited in code.clauses.items():
            for part in cited.split("; "):
                if part.startswith((f"{prefix} ", f"{prefix}, ")):
                    yield part.removeprefix(prefix).lstrip(", "), "Check", f"`{name}`"


def clause_by_clause(standard: Standard) -> str:
    found: dict[str, dict[str, dict[str, None]]] = defaultdict(lambda: defaultdict(dict))
    for clauses, kind, what in (*cited_by_rules(standard), *uses(standard)):
        for clause in clauses.split(", "):
            found[clause][kind][what] = None
    rows = [
        [clause, ". ".join(f"**{kind}:** {', '.join(what)}" for kind, what in found[clause].items())]
        for clause in sorted(found, key=clause_order)
    ]
    rows += [[clause, f"Left out. {why}"] for clause, why in standard.left_out.items()]
    return table(["Clause", "Becomes"], rows)


def page() -> str:
    parts = [INTRODUCTION, "## The clause that each rule cites", rules()]
    for standard in standards():
        codes = ", ".join(f"`{code}`" for code in standard.codes)
        parts += [f"## {standard.name}", f"Under {codes}. {standard.note}", clause_by_clause(standard)]
    return "\n\n".join(parts) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8", newline="\n")
