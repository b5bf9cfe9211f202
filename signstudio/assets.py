"""Where the fonts, icons and templates that ship with the app are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel carries the folder inside the package; a checkout has it alongside.
_ROOT = (
    _PACKAGE / "resources" if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent / "resources"
)


def asset_path(*parts: str) -> Path:
    return _ROOT.joinpath(*parts)
