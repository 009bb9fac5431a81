"""The commands of this menu."""

from bahareque.language import msg
from bahareque.ui import theme
from bahareque.ui.action import Action, Question

_IN_LESSON: Question = lambda w: w.workshop.lesson  # noqa: E731

# fmt: off
ACTIONS: dict[str, Action] = {
    "lessons": Action(msg("Lessons…"), lambda w: w.workshop.choose(), "Ctrl+L"),
    "open-lesson": Action(msg("Open a lesson file…"), lambda w: w.workshop.open_file()),
    "hint": Action(msg("Next hint"), lambda w: w.workshop.hint(), "F4", enabled=_IN_LESSON),
    "exercise-sheet": Action(msg("Exercise sheet in PDF…"), lambda w: w.workshop.print_sheet(False),
                             enabled=_IN_LESSON),
    "answer-sheet": Action(msg("Answer sheet in PDF…"), lambda w: w.workshop.print_sheet(True),
                           enabled=_IN_LESSON),
    "leave-lesson": Action(msg("Leave the lesson"), lambda w: w.workshop.leave(), enabled=_IN_LESSON),
    "why": Action(msg("Why?"), lambda w: w.workshop.explain(), "F3"),
    "glossary": Action(msg("Glossary…"), lambda w: w.workshop.glossary(), "Shift+F1"),
    "large-type": Action(msg("Large type, for a projector"),
                         lambda w: w.change("type", "usual" if theme.large() else "large"), "F9",
                         checked=lambda w: theme.large()),
}
# fmt: on
MENU = (
    msg("&Learn"),
    "lessons open-lesson | hint exercise-sheet answer-sheet leave-lesson | why glossary | large-type",
)
