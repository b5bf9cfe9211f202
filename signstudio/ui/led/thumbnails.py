"""Small pictures of pages and styles, in LED dots."""

from collections import OrderedDict

from PySide6.QtCore import QSize
from PySide6.QtGui import QPixmap

from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import Align, Area, Page
from signstudio.model.style import Style
from signstudio.render.frame import Frame
from signstudio.render.message_player import MessagePlayer
from signstudio.ui.led.painting import sign_pixmap
from signstudio.ui.workspace import Workspace

_MOST_KEPT = 300
_kept: OrderedDict[object, QPixmap] = OrderedDict()


def thumbnail(
    workspace: Workspace,
    pages: tuple[Page, ...],
    size: QSize,
    ratio: float,
    window: tuple[int, int] | None = None,
) -> QPixmap:
    """The first of these pages that shows anything, on the chosen sign or in a window of it."""
    readings = workspace.readings()
    screen = workspace.screen.resized(*window) if window else workspace.screen
    minute = readings.now.replace(second=0, microsecond=0)
    key = (
        pages,
        workspace.sign.family,
        screen,
        workspace.project.values,
        minute,
        size.width(),
        size.height(),
        ratio,
    )
    if key not in _kept:
        player = MessagePlayer(
            workspace.as_shown(pages), screen, readings, workspace.project.attachment
        )
        _kept[key] = sign_pixmap(player.still(readings), size, ratio)
        if len(_kept) > _MOST_KEPT:
            _kept.popitem(last=False)
    _kept.move_to_end(key)
    return _kept[key]


def sample_frame(
    workspace: Workspace, text: str, style: Style, dots: QSize, align: Align = Align.CENTER
) -> Frame:
    """One line of text on a sign of `dots`, in the chosen sign's fonts and colours."""
    area = Area((Run(text, style=style),), align=align, effect=Effect.SCROLL_LEFT)
    screen, readings = workspace.screen.resized(dots.width(), dots.height()), workspace.readings()
    return MessagePlayer((Page((area,)),), screen, readings, lambda name: None).still(readings)
