"""Where the fonts, icons, manual and licence that ship with the app are."""

from pathlib import Path

_PACKAGE = Path(__file__).parent
# A wheel or a frozen app carries them inside the package; a checkout has them alongside.
_ROOT = _PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent


def asset_path(*parts: str) -> Path:
    return _ROOT.joinpath("resources", *parts)


APP_ICON = asset_path("icons", "signstudio.svg")
NOTICES = asset_path("notices.txt")
LICENCE = _ROOT / "LICENSE"
MANUAL = _ROOT / "docs"
