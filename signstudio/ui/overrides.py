"""Reports a fault in one of our overrides of a Qt method, as it would be in a slot.

Left to PySide, the exception is held back and raised in some unrelated later call, which can crash
the app. On Python 3.11, one such as IndexError crashes it at once.
"""

import sys
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from types import FunctionType
from typing import Any

from shiboken6 import Shiboken

_QT_BASE: Any = Shiboken.Object


def guard_overrides() -> None:
    """For every subclass of a Qt class that is defined from now on."""
    _QT_BASE.__init_subclass__ = classmethod(_guard_class)


def _guard_class(cls: type, /, **keywords: object) -> None:
    super(_QT_BASE, cls).__init_subclass__(**keywords)
    qt_class = next(base for base in cls.__mro__ if base.__module__.startswith("PySide6"))
    for name, method in list(vars(cls).items()):
        if isinstance(method, FunctionType) and name[0] != "_" and hasattr(qt_class, name):
            setattr(cls, name, _guarded(method))


def _guarded(method: Callable[..., object]) -> Callable[..., object]:
    @wraps(method)
    def guarded(*arguments: object, **keywords: object) -> object:
        try:
            return method(*arguments, **keywords)
        except Exception as error:
            sys.excepthook(type(error), error, error.__traceback__)
            return _empty_result(method)

    return guarded


def _empty_result(method: Callable[..., object]) -> object:
    """Qt still needs an answer of the right type: False, 0, an empty size."""
    kind = method.__annotations__.get("return")
    with suppress(TypeError):
        return None if kind in (None, object) else kind()
    return None
