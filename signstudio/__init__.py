"""Write, preview, schedule and send content to LED signs.

The names in `__all__` are public. Everything else in the package is internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from signstudio.errors import SignStudioError

if TYPE_CHECKING:
    from signstudio.files.project_file import load_project, save_project

__version__ = "0.1.0"
__all__ = ["SignStudioError", "__version__", "load_project", "save_project"]

if not TYPE_CHECKING:
    # Hidden from type checkers, which would otherwise accept any misspelt name.
    def __getattr__(name: str) -> object:
        if name in __all__:
            return getattr(import_module("signstudio.files.project_file"), name)
        raise AttributeError(f"module 'signstudio' has no attribute {name!r}")
