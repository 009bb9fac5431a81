"""Drawings as lists of primitives, made once and replayed to any surface."""
