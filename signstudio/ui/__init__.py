"""The window."""

import builtins

import PySide6.QtCore  # noqa: F401

from signstudio.ui.overrides import guard_overrides

# PySide wraps `import` to read the source of every module, looking for a `__feature__` that we
# never use. Taking the wrapper off shortens the start.
builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)

guard_overrides()
