"""What the `set` commands give the next window."""

from typing import NamedTuple

from signstudio.model.geometry import Box
from signstudio.model.limits import MAX_SIGN_HEIGHT, MAX_SIGN_WIDTH
from signstudio.model.playlist import Background, Border
from signstudio.script.commands import SetBackground, SetBorder, Setting, SetZorder


class Look(NamedTuple):
    border: Border | None = None
    background: Background | None = None
    zorder: int = 0

    def after(self, setting: Setting) -> "Look":
        if isinstance(setting, SetBorder):
            return self._replace(border=setting.border)
        if isinstance(setting, SetBackground):
            return self._replace(background=setting.background)
        return self._replace(zorder=setting.zorder)

    def settings(self) -> list[Setting]:
        settings: list[Setting] = [SetBorder(self.border)] if self.border else []
        background = self.background
        if background and (background.transparent or background.color or background.picture):
            settings.append(SetBackground(background))
        return [*settings, SetZorder(self.zorder)] if self.zorder else settings

    def inside(self, box: Box) -> Box:
        """The part of a window that is left for its messages; it may be empty."""
        return inset(box, self.border.thickness + self.border.padding if self.border else 0)


def inset(box: Box, dots: int) -> Box:
    width, height = max(box.width - 2 * dots, 0), max(box.height - 2 * dots, 0)
    return Box(box.x + dots, box.y + dots, width, height)


def drawn_size(width: int, height: int) -> tuple[int, int]:
    """A window larger than any sign is drawn as large as the largest."""
    return min(width, MAX_SIGN_WIDTH), min(height, MAX_SIGN_HEIGHT)
