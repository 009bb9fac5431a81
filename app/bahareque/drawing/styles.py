"""How each layer looks, on paper and in both themes."""

from typing import NamedTuple


class Style(NamedTuple):
    """`ink` and `fill` name colours of a palette. Text takes the ink."""

    ink: str | None
    width_mm: float = 0.18
    fill: str | None = None
    dash_mm: tuple[float, ...] = ()
    hatch: bool = False
    """Diagonal lines of ink over the fill."""


STYLES: dict[str, Style] = {
    "wall-counted": Style("ink", 0.18, "ink"),
    "wall-bare-face": Style("ink", 0.18, "paper"),
    "wall-lost": Style("lost", 0.25, "paper", hatch=True),
    "partition": Style("soft", 0.18, "paper", hatch=True),
    "storey-below": Style(None, fill="faint"),
    "openings": Style("opening", 0.2),
    "columns": Style("ink", 0.3, "paper"),
    "roof": Style("roof", 0.25, dash_mm=(2.5, 1.2)),
    "lower-roof": Style("roof", 0.18, dash_mm=(1.0, 1.0)),
    "floor": Style("soft", 0.25, dash_mm=(4.0, 1.0, 0.6, 1.0)),
    "rectangle": Style("soft", 0.13, dash_mm=(0.4, 0.8)),
    "balance-good": Style("pass", 0.3, dash_mm=(1.2, 0.8)),
    "balance-bad": Style("fail", 0.3, dash_mm=(1.2, 0.8)),
    "centre-good": Style("pass", 0.4, "paper"),
    "centre-bad": Style("fail", 0.4, "paper"),
    "dimensions": Style("dimension", 0.15),
    "names": Style("ink"),
    "pier-names": Style("opening"),
    "notes": Style("soft", 0.2),
    "scale-dark": Style("ink", 0.18, "ink"),
    "scale-light": Style("ink", 0.18, "paper"),
    "trouble": Style("fail", 0.5),
    "caution": Style("warn", 0.4),
    "selection": Style("accent", 0.7),
    "grips": Style("accent", 0.4, "paper"),
    "sketch": Style("accent", 0.3, "accent-soft"),
    "guide": Style("accent", 0.2, dash_mm=(1.2, 1.2)),
    "measure": Style("accent", 0.18),
}

Palette = dict[str, str]

LIGHT: Palette = {
    "paper": "#ffffff",
    "ink": "#1f2a30",
    "soft": "#5f6b73",
    "faint": "#d5dbdf",
    "grid": "#eef1f3",
    "grid-major": "#dce2e6",
    "dimension": "#44525b",
    "lost": "#9a5200",
    "opening": "#1769aa",
    "roof": "#8a5a3c",
    "accent": "#0a66d6",
    "accent-soft": "#bcd8fb",
    "pass": "#1b7339",
    "warn": "#8f5c00",
    "fail": "#c0211b",
    "out-of-scope": "#6b3fa0",
    "incomplete": "#4f5d66",
}
"""Also the palette of paper."""

DARK: Palette = {
    "paper": "#1c2226",
    "ink": "#e8edf0",
    "soft": "#a3afb7",
    "faint": "#414c53",
    "grid": "#242b30",
    "grid-major": "#313b41",
    "dimension": "#bcc7ce",
    "lost": "#f0b060",
    "opening": "#72bcf5",
    "roof": "#d0a485",
    "accent": "#5aa9ff",
    "accent-soft": "#274a70",
    "pass": "#6fd391",
    "warn": "#f2c14e",
    "fail": "#ff8a80",
    "out-of-scope": "#c9a6f5",
    "incomplete": "#b4c0c7",
}
