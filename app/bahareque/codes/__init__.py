"""Each code's figures and clause numbers, read from resources/codes."""

from bahareque.codes.code import Code, code_named

__all__ = ["Code", "code_named"]
