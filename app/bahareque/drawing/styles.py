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
    "guadua": Style("guadua-line", 0.2, "guadua"),
    "guadua-hollow": Style("guadua-line", 0.13, "paper"),
    "timber": Style("timber-line", 0.2, "timber"),
    "concrete": Style("ink", 0.3, "concrete"),
    "wall-beams": Style(None, fill="concrete"),
    "tie-beams": Style(None, fill="mortar"),
    "intermediate-beams": Style("soft", 0.13, "paper", hatch=True),
    "doorways": Style("opening", 0.2, "paper"),
    "terrain": Style("roof", 0.25, dash_mm=(2.5, 1.2)),
    "section-marks": Style("opening", 0.6),
    "dowels": Style("steel", 0.2, "steel"),
    "anchor-bolts": Style("steel", 0.3, "paper"),
    "cyclopean": Style("soft", 0.2, "concrete", hatch=True),
    "masonry": Style("ink", 0.25, "paper", hatch=True),
    "mortar": Style("soft", 0.13, "mortar"),
    "soil": Style("roof", 0.13, "paper", hatch=True),
    "steel": Style("steel", 0.5, "steel"),
    "steel-thin": Style("steel", 0.2),
    "fixings": Style("steel", 0.1, "steel"),
    "nuts": Style("ink", 0.1, "ink"),
    "barrier": Style("opening", 0.6),
    "covering": Style("roof", 0.25, "covering"),
    "beams": Style("timber-line", 0.25, "roof"),
    "braces": Style("opening", 0.18, "accent-soft"),
    "outline": Style("ink", 0.25),
    "hidden": Style("soft", 0.18, dash_mm=(1.2, 0.8)),
    "axes": Style("soft", 0.13, dash_mm=(5.0, 1.0, 0.6, 1.0)),
    "text": Style("ink", 0.13),
    "keys": Style("opening", 0.2, "paper"),
    "trouble": Style("fail", 0.5),
    "unconfirmed": Style("warn", 0.4, dash_mm=(1.0, 0.8)),
    "used-little": Style("pass", 0.18, "pass"),
    "used-much": Style("warn", 0.18, "warn"),
    "overused": Style("fail", 0.18, "fail"),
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
    "guadua": "#ecd995",
    "guadua-line": "#6b5616",
    "timber": "#dfb48a",
    "timber-line": "#6e4220",
    "concrete": "#d9dcde",
    "mortar": "#aeb6bb",
    "steel": "#a3231c",
    "covering": "#e6b9a3",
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
    "guadua": "#6f6029",
    "guadua-line": "#e6d28c",
    "timber": "#6d4a2c",
    "timber-line": "#e0b48b",
    "concrete": "#4a545b",
    "mortar": "#7b878f",
    "steel": "#ff9a8f",
    "covering": "#6e4636",
    "accent": "#5aa9ff",
    "accent-soft": "#274a70",
    "pass": "#6fd391",
    "warn": "#f2c14e",
    "fail": "#ff8a80",
    "out-of-scope": "#c9a6f5",
    "incomplete": "#b4c0c7",
}
