"""A page as the chosen sign would show it, with its animations and scrolls running."""

from PySide6.QtCore import QElapsedTimer, QTimer

from signstudio.model.effect import Effect
from signstudio.model.message import Page
from signstudio.render.layout import Files
from signstudio.render.message_player import MessagePlayer
from signstudio.ui.led.view import LedView
from signstudio.ui.workspace import Workspace

_FRAME_MILLISECONDS = 40
_WIDTH, _HEIGHT = 530, 140


class PagePreview(LedView):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__("")
        self.setAccessibleName(self.tr("How it will look"))
        self.setMinimumSize(_WIDTH, _HEIGHT)
        self._workspace = workspace
        self._player: MessagePlayer | None = None
        self._clock = QElapsedTimer()
        self._frames = QTimer(self, interval=_FRAME_MILLISECONDS)
        self._frames.timeout.connect(self._advance)

    def show_page(self, page: Page, files: Files) -> None:
        """Without its arrival, which would start again at every change."""
        areas = tuple(a.but(effect=Effect.HOLD) if a.effect.holds else a for a in page.areas)
        screen, readings = self._workspace.screen, self._workspace.readings()
        pages = self._workspace.as_shown((page.but(areas=areas),))
        self._player = MessagePlayer(pages, screen, readings, files)
        self._clock.start()
        self._frames.start()
        self._advance()

    def _advance(self) -> None:
        if self._player:
            seconds = self._clock.elapsed() / 1000 % self._player.duration
            self.show_frame(self._player.frame(seconds, self._workspace.readings()))
