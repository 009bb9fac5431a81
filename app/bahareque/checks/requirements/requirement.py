"""A requirement is one sentence, a line is the sentences under one tick box, a stage is a run of lines."""

from collections.abc import Callable, Mapping
from string import Formatter
from typing import NamedTuple

from bahareque.checks.case import Case
from bahareque.codes.standards import Figures
from bahareque.language import Message

FROM_DATA: Mapping[str, object] = {}
"""Stands for the values of a sentence, which come from the standards once the house and code are known."""


class Requirement(NamedTuple):
    id: str
    text: Message
    applies: Callable[[Case, Figures], bool] = lambda case, figures: True

    def placeholders(self) -> set[str]:
        return {name for _, name, _, _ in Formatter().parse(self.text.key) if name}


class Line:
    def __init__(self, name: str, *requirements: Requirement, drawn: bool = False) -> None:
        """`drawn`: the foundation, framing and connection drawings follow these figures."""
        self.id = name
        self.requirements = requirements
        self.drawn = drawn


class Stage:
    def __init__(self, title: Message, *lines: Line) -> None:
        self.title = title
        self.lines = lines
