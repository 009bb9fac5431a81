"""Beams in closed rings, the plinth, pedestals and piers, and what they take to build."""

from bahareque.detailing.foundation.beams import Beam
from bahareque.detailing.foundation.foundation import Foundation, find_foundation

__all__ = ["Beam", "Foundation", "find_foundation"]
