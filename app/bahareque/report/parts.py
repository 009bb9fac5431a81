"""What the user may choose to print. This module does not load reportlab."""

from bahareque.drawing.sheets import GROUPS
from bahareque.language import Message, msg

PARTS: dict[str, Message] = {
    "calculation": msg("Calculation report"),
    "checklist": msg("Site checklist"),
    "materials": msg("Materials"),
    **{str(group): title for group, title in GROUPS.items()},
}
"""In the order in which they are printed."""
ALL = tuple(PARTS)
