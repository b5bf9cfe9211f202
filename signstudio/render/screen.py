"""The display that content is drawn for."""

from dataclasses import dataclass, field, replace

from signstudio.model.project import Project
from signstudio.model.sign import Charset, ColorDepth, Sign
from signstudio.render.fonts.font import Font


@dataclass(frozen=True)
class Screen:
    width: int = 128
    height: int = 32
    colors: ColorDepth = ColorDepth.RGB
    charset: Charset = "ascii"
    # The owner's BDF files or the sign's own fonts, each with the name of the one it replaces.
    fonts: tuple[tuple[str, bytes | Font], ...] = field(default=(), repr=False)

    def resized(self, width: int, height: int) -> "Screen":
        return replace(self, width=width, height=height)


def screen_of(sign: Sign, project: Project | None = None) -> Screen:
    files = ((own.font, project.attachment(own.file)) for own in sign.fonts if project)
    fonts = tuple((name, data) for name, data in files if data)
    return Screen(sign.width, sign.height, sign.colors, sign.charset, fonts)
