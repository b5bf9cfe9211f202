"""The effect picker: every tile plays the user's own text."""

from collections.abc import Callable
from functools import cached_property, partial

import numpy as np
from PySide6.QtCore import QElapsedTimer, QRectF, QSize, Qt, QTimer
from PySide6.QtGui import QColor, QFocusEvent, QHideEvent, QPainter, QPaintEvent, QPen, QShowEvent
from PySide6.QtWidgets import QAbstractButton, QScrollArea

from signstudio.model.content import cut
from signstudio.model.effect import Effect
from signstudio.model.geometry import WHOLE_SIGN
from signstudio.model.inline import Run
from signstudio.model.message import Page
from signstudio.render.frame import Frame
from signstudio.render.message_player import MessagePlayer
from signstudio.ui.common.theme import colors
from signstudio.ui.common.tiles import Tiles
from signstudio.ui.common.widgets import described
from signstudio.ui.led.painting import paint_sign
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.formatting.effect_names import EffectNames

_TILE = QSize(148, 70)
_COLUMNS = 4
_FRAME_MILLISECONDS = 50
_SAMPLE_CHARACTERS = 60
_OLD_PAGE = 0x3C4250


class EffectGallery(QScrollArea):
    def __init__(self, editor: Editor, choose: Callable[[Effect], None]) -> None:
        super().__init__()
        self.setProperty("role", "bare")
        self.editor = editor
        self.clock = QElapsedTimer()
        self.clock.start()
        self.tiles: dict[Effect, EffectTile] = {}
        grid, offered = Tiles(_COLUMNS), editor.workspace.capabilities.effects
        for heading, names in EffectNames().groups().items():
            group = {e: EffectTile(self, e, name) for e, name in names.items() if e in offered}
            for effect, tile in group.items():
                tile.clicked.connect(partial(lambda effect, _=False: choose(effect), effect))
            grid.add_group(heading, list(group.values()))
            self.tiles |= group
        self.setWidget(grid)
        grid.setAutoFillBackground(False)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setFixedSize(grid.width() + 12, min(grid.height(), 470))
        self.setFocusProxy(grid)
        self._frames = QTimer(self, interval=_FRAME_MILLISECONDS)
        self._frames.timeout.connect(grid.update)

    def showEvent(self, event: QShowEvent) -> None:
        self._frames.start()
        if chosen := self.tiles.get(self.editor.area.effect):
            self.ensureWidgetVisible(chosen)

    def hideEvent(self, event: QHideEvent) -> None:
        self._frames.stop()


class EffectTile(QAbstractButton):
    def __init__(self, gallery: EffectGallery, effect: Effect, name: str) -> None:
        super().__init__(checkable=True, checked=effect is gallery.editor.area.effect)
        self._gallery, self._effect = gallery, effect
        self.setText(name)
        self.setFixedSize(_TILE)
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        described(self, name)

    def frame_at(self, seconds: float) -> Frame:
        player, old_page = self._sample
        readings = self._gallery.editor.workspace.readings()
        return player.frame(seconds % player.duration, readings, old_page)

    @cached_property
    def _sample(self) -> tuple[MessagePlayer, Frame | None]:
        editor, workspace = self._gallery.editor, self._gallery.editor.workspace
        text = cut(editor.area.content, 0, _SAMPLE_CHARACTERS)
        content = text or (Run(self.tr("Your text"), style=editor.typing_style),)
        area = editor.area.but(content=content, place=WHOLE_SIGN, effect=self._effect, hold=1)
        screen = workspace.screen.resized(max(editor.box.width, 1), max(editor.box.height, 1))
        readings = workspace.readings()
        player = MessagePlayer(
            workspace.as_shown((Page((area,)),)), screen, readings, workspace.project.attachment
        )
        # A grey page to replace shows how sliding differs from covering and rolling.
        old_page = np.where(player.still(readings), _OLD_PAGE, 0).astype(np.uint32)
        return player, old_page if self._effect.holds else None

    def focusInEvent(self, event: QFocusEvent) -> None:
        if event.reason() != Qt.FocusReason.MouseFocusReason:
            self._gallery.ensureWidgetVisible(self, 0, 30)

    def paintEvent(self, event: QPaintEvent) -> None:
        look, rect = colors(), QRectF(self.rect()).adjusted(1, 1, -1, -1)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(look.accent)) if self.hasFocus() else Qt.PenStyle.NoPen)
            if self.isChecked() or self.underMouse():
                painter.setBrush(QColor(look.tint if self.isChecked() else look.hover))
            painter.drawRoundedRect(rect, 6, 6)
            frame = self.frame_at(self._gallery.clock.elapsed() / 1000)
            paint_sign(painter, frame, rect.adjusted(5, 5, -5, -23))
            painter.setPen(QColor(look.text))
            foot = Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignBottom
            painter.drawText(rect.adjusted(0, 0, 0, -3), foot, self.text())
