"""Each code's figures and clause numbers, read from resources/codes."""

from bahareque.codes.code import CODE_IDS, Code, code_named, codes_of

__all__ = ["CODE_IDS", "Code", "code_named", "codes_of"]
