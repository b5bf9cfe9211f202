"""The light and dark looks."""

from dataclasses import asdict, dataclass
from string import Template

from PySide6.QtCore import Qt
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from signstudio.assets import asset_path


@dataclass(frozen=True)
class Colors:
    window: str
    panel: str
    field: str
    hover: str
    line: str
    outline: str
    text: str
    muted: str
    faint: str
    accent: str
    tint: str
    good: str
    good_tint: str
    warning: str
    warning_tint: str
    error: str
    error_tint: str
    button: str = "#2563EB"
    button_hover: str = "#1D4FD7"


LIGHT = Colors(
    window="#EEF0F4",
    panel="#FBFBFD",
    field="#FFFFFF",
    hover="#EBEEF3",
    line="#DDE1E8",
    outline="#C5CBD6",
    text="#1B2230",
    muted="#5B6577",
    faint="#9AA2B1",
    accent="#2563EB",
    tint="#DDE8FE",
    good="#15803D",
    good_tint="#DDF5E4",
    warning="#A85A06",
    warning_tint="#FEF3D3",
    error="#C62828",
    error_tint="#FDE3E1",
)
DARK = Colors(
    window="#22262E",
    panel="#2A2F39",
    field="#1E222A",
    hover="#363C48",
    line="#3A414E",
    outline="#4C5566",
    text="#E8EBF1",
    muted="#A3ACBC",
    faint="#6E7788",
    accent="#6EA2FF",
    tint="#2D4268",
    good="#5BD68A",
    good_tint="#1F4230",
    warning="#F5B94E",
    warning_tint="#4A3C1C",
    error="#FF8A80",
    error_tint="#532A2A",
)

_current: Colors | None = None


def colors() -> Colors:
    """The colours in force. Ask while painting, so that a change of look shows at once."""
    return _current or LIGHT


def apply_theme(choice: str) -> None:
    """`choice` is "light", "dark" or "system"."""
    global _current
    app = QApplication.instance()
    assert isinstance(app, QApplication)
    system_is_dark = app.styleHints().colorScheme() == Qt.ColorScheme.Dark
    chosen = DARK if choice == "dark" or (choice == "system" and system_is_dark) else LIGHT
    if chosen is _current:
        return
    if _current is None:
        app.setStyle("Fusion")
    _current = chosen
    app.setPalette(_palette(chosen))
    sheet = Template(asset_path("window.qss").read_text("utf-8"))
    app.setStyleSheet(sheet.substitute(asdict(chosen), icons=asset_path("icons").as_posix()))


def _palette(look: Colors) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(look.panel), QColor(look.window))
    for part, color in {
        role.Base: look.field,
        role.AlternateBase: look.panel,
        role.Highlight: look.button,
        role.Accent: look.accent,
        role.Link: look.accent,
        role.HighlightedText: "#FFFFFF",
        role.PlaceholderText: look.faint,
        role.Mid: look.line,
    }.items():
        palette.setColor(part, QColor(color))
    for part in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(part, QColor(look.text))
        palette.setColor(QPalette.ColorGroup.Disabled, part, QColor(look.faint))
    return palette
