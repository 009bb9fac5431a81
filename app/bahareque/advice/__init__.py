"""Edits that make a house pass, each proved by checking it again."""

from bahareque.advice.search import Advice, Remedy, advise

__all__ = ["Advice", "Remedy", "advise"]
