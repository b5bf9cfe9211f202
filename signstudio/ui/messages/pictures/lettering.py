"""Text as a picture. Its source is the bare shape, so any PC can colour it without the font."""

from collections.abc import Collection

import numpy as np
from PySide6.QtCore import QCoreApplication

from signstudio.model.inline import Content, DoubleLine, Inline, Lettering, Picture
from signstudio.model.message import Area
from signstudio.model.project import Attachment
from signstudio.model.project_edits import attachment_for
from signstudio.model.sign import ColorDepth
from signstudio.model.style import Style
from signstudio.render.color import fills_background, ink
from signstudio.render.fonts.library import font_named
from signstudio.render.frame import Frame, Mask
from signstudio.render.images import file_of, paletted
from signstudio.render.layout import Files
from signstudio.render.pictures import PictureError, read_picture
from signstudio.ui.messages.pictures.drawing import draw
from signstudio.ui.messages.pictures.scripts import sizes_for

MOST_CHARACTERS = 1000
_RESHAPING = {"bold", "font", "wide"}


class Letterer:
    """Makes the pictures for one area, and collects their files."""

    def __init__(self, area: Area, width: int, depth: ColorDepth) -> None:
        self._width = None if area.effect.scrolls_left else width
        self._column, self._depth = area.align.column, depth
        self.files: list[Attachment] = []
        # False once this PC has lacked a font for something.
        self.is_complete = True

    def picture(self, lettering: Lettering, style: Style) -> Picture | None:
        """None if the text lights no dot."""
        width = self._width and max(self._width // (2 if style.wide else 1), 1)
        drawn = draw(lettering, width, self._column)
        self.is_complete &= drawn.is_complete
        if not drawn.mask.size:
            return None
        return self._inked(drawn.mask.repeat(2 if style.wide else 1, axis=1), lettering, style)

    def restyled(self, content: Content, changed: Collection[str], files: Files) -> Content:
        """Brings the pictures of text into line with these parts of their styles."""
        return tuple(self._restyled(item, changed, files) for item in content)

    def _restyled(self, item: Inline, changed: Collection[str], files: Files) -> Inline:
        if isinstance(item, DoubleLine):
            top, bottom = (self.restyled(row, changed, files) for row in (item.top, item.bottom))
            return item.but(top=top, bottom=bottom)
        if not (isinstance(item, Picture) and (lettering := item.lettering)):
            return item
        if "bold" in changed:
            lettering = lettering.but(bold=item.style.bold)
        if "font" in changed:
            height = font_named(item.style.font).height
            lettering = lettering.but(size=sizes_for(lettering.text, height)[0])
        mask = _shape(files(item.source or ""))
        if mask is None or _RESHAPING.intersection(changed):
            self.is_complete = True
            redrawn = self.picture(lettering, item.style)
            return redrawn if redrawn and self.is_complete else item
        return self._inked(mask, lettering, item.style)

    def _inked(self, mask: Mask, lettering: Lettering, style: Style) -> Picture:
        # Full colour suits every sign, but letters and background must stay apart on this one.
        depth = self._depth if fills_background(style.color, style.background) else ColorDepth.RGB
        lit = np.count_nonzero(mask, axis=0) > 0
        edges = [0, *(np.flatnonzero(lit[1:] & ~lit[:-1]) + 1).tolist()]
        shown = _attachment(ink(mask, style.color, style.background, depth, edges=edges))
        shape = _attachment(mask * np.uint32(0xFFFFFF))
        self.files += (shown, shape)
        return Picture(shown.name, shape.name, lettering, style=style)


def no_font_text() -> str:
    return QCoreApplication.translate(
        "Lettering",
        "This PC has no font for some of these characters. "
        "Install a font for that language, or leave them out.",
    )


def _attachment(frame: Frame) -> Attachment:
    return attachment_for(file_of(paletted(frame), "PNG"), "png")


def _shape(data: bytes | None) -> Mask | None:
    try:
        return read_picture(data or b"", ColorDepth.RGB).frame(0).astype(bool)
    except PictureError:
        return None
