"""What the calculator is asked, and its answer."""

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from bahareque.guadua.beams import Span, verify_beam
from bahareque.guadua.calculation import Calculation
from bahareque.guadua.columns import Strut, verify_column
from bahareque.guadua.joints import Joint, verify_joint
from bahareque.guadua.search import SIZES, smallest_beam, smallest_column, smallest_joint
from bahareque.guadua.section import Culms
from bahareque.guadua.standard import Standard
from bahareque.language import Message, msg

Kind = Literal["beam", "column", "joint"]
Mode = Literal["smallest", "fewest", "verify"]

KINDS: dict[Kind, Message] = {
    "beam": msg("Beam or joist"),
    "column": msg("Column"),
    "joint": msg("Bolted joint"),
}
MODES: dict[Mode, Message] = {
    "smallest": msg("Find the smallest section"),
    "fewest": msg("Find how many of these culms"),
    "verify": msg("Verify what I enter"),
}
SIGNATURE = msg("By calculation: it needs a structural engineer's signature. For temperatures up to 37 °C.")


class Question(NamedTuple):
    standard: Standard
    kind: Kind = "beam"
    mode: Mode = "smallest"
    span: Span = Span(3.0, 0.3, 0.7)
    strut: Strut = Strut(2.5, 4.0, 4.0)
    joint: Joint = Joint(2.0, 2.0)
    culms: Culms = Culms(0.1, 0.01)

    def value(self, path: str) -> Any:
        """As in "kind" or "span.length"."""
        part, _dot, name = path.partition(".")
        return getattr(getattr(self, part), name) if name else getattr(self, part)

    def changed(self, values: Mapping[str, Any]) -> "Question":
        question = self
        for path, value in values.items():
            part, _dot, name = path.partition(".")
            question = question._replace(
                **{part: getattr(question, part)._replace(**{name: value}) if name else value}
            )
        return question

    @property
    def searches(self) -> bool:
        return self.mode != "verify"

    def answer(self) -> Calculation:
        standard, culms = self.standard, self.culms
        sizes = SIZES if self.mode == "smallest" else ((culms.diameter, culms.wall),)
        if self.kind == "joint":
            solve = smallest_joint if self.searches else verify_joint
            return solve(standard, self.joint, Culms(culms.diameter, culms.diameter / 10))
        if self.kind == "column":
            if self.searches:
                return smallest_column(standard, self.strut, sizes)
            return verify_column(standard, self.strut, culms._replace(stacked=1))
        composite = culms.composite and standard.composite
        if self.searches:
            return smallest_beam(standard, self.span, sizes, composite=composite)
        return verify_beam(standard, self.span, culms._replace(composite=composite))

    def headline(self, answer: Calculation) -> Message:
        worst = answer.governing
        section, title = answer.subject, worst.title
        if answer.works:
            return msg(
                "{section}. “{title}” governs, with {ratio} of what is allowed.",
                section=section,
                title=title,
                ratio=worst.ratio,
            )
        if self.searches:
            return msg(
                "Nothing tried works. The nearest, {section}, fails at “{title}”.",
                section=section,
                title=title,
            )
        return msg("{section} fails at “{title}”.", section=section, title=title)
