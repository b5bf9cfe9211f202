"""Write, preview, schedule and send content to LED signs."""

from signstudio.errors import SignStudioError

__version__ = "0.1.0"
__all__ = ["SignStudioError", "__version__"]
