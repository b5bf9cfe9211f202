"""Turns a project into exactly the files that an MCS sign stores."""

from signstudio.signs.mcs.compiler.show import compile_one, compile_show

__all__ = ["compile_one", "compile_show"]
