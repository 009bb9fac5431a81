"""Each code's figures and clause numbers, read from resources/codes."""

from bahareque.codes.code import Code, available_codes, code_named

__all__ = ["Code", "available_codes", "code_named"]
