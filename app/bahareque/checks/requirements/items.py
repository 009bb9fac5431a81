"""The two lists for one house under one code."""

from collections.abc import Iterable
from typing import NamedTuple

from bahareque.checks.case import Case
from bahareque.checks.requirements import finishes, frame, ground, unchecked
from bahareque.checks.requirements.requirement import Figures, Requirement
from bahareque.checks.requirements.standards import Demand, demands
from bahareque.language import Figure, Message

STAGES = (
    ground.GROUND,
    ground.FOUNDATION,
    frame.MATERIALS,
    frame.WALLS,
    finishes.ROOF,
    finishes.PLASTER,
    finishes.IN_USE,
)


class Item(NamedTuple):
    """It has no status: the program cannot know whether it was met."""

    id: str
    """The same under every code and in every language."""
    group: Message
    message: Message
    clause: str
    """Empty where no clause names the matter."""


def site_checklist(case: Case) -> list[Item]:
    """What to verify on site, in the order of the work."""
    asked = demands(case)
    items = []
    for stage in STAGES:
        for line in stage.lines:
            due = [r for r in line.requirements if r.id in asked and r.applies(case, asked[r.id].figures)]
            if due:
                text = _joined([_worded(r, case, asked[r.id].figures) for r in due])
                items.append(Item(line.id, stage.title, text, _cited(asked[r.id] for r in due)))
    return items


def not_checked(case: Case) -> list[Item]:
    """What the verdict says nothing about, and the responsible professional must design."""
    asked = demands(case)
    return [
        Item(r.id, unchecked.GROUP, r.text, _cited([asked[r.id]] if r.id in asked else []))
        for r in unchecked.UNCHECKED
        if r.applies(case, {})
    ]


def _worded(requirement: Requirement, case: Case, figures: Figures) -> Message:
    values: dict[str, object] = {
        "plaster": case.code.term("plaster"),
        "mat": case.code.term("mat"),
        "timber_group": case.house.construction.timber_group,
        **{name: Figure(value, 0, 2) for name, value in figures.items()},
    }
    return Message(requirement.text.key, {name: values[name] for name in requirement.placeholders()})


def _joined(sentences: list[Message]) -> Message:
    values = {f"s{n}": sentence for n, sentence in enumerate(sentences)}
    return Message(" ".join(f"{{{name}}}" for name in values), values)


def _cited(asked: Iterable[Demand]) -> str:
    """Each standard once, with its clauses in order."""
    by_standard: dict[str, set[str]] = {}
    for standard, clause in (pair for demand in asked for pair in demand.clauses):
        by_standard.setdefault(standard, set()).add(clause)
    cited = []
    for name, clauses in by_standard.items():
        gap = ", " if name[-4:].isdigit() else " "  # a year must not run into a clause's number
        cited.append(name + gap + ", ".join(sorted(clauses, key=clause_order)))
    return "; ".join(cited)


def clause_order(clause: str) -> list[str]:
    """E.7.9 comes before E.7.10, and a table by its number."""
    return [part.zfill(3) for part in clause.split()[-1].replace("-", ".").split(".")]
