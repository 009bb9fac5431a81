"""The framing over each storey: joists or purlins, beams, columns, braces, ties and eaves."""

from bahareque.detailing.overhead.assembly import Overhead, find_overheads

__all__ = ["Overhead", "find_overheads"]
