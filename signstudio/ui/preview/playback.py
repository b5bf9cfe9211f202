"""What the preview plays and where it has got to. It plays the files that Send would send."""

import math
from datetime import datetime
from typing import TYPE_CHECKING

from PySide6.QtCore import QElapsedTimer, QObject, Qt, QTimer, Signal

from signstudio.render.frame import Frame, blank
from signstudio.render.player import Player
from signstudio.render.readings import Readings
from signstudio.ui.common.later import Background, Soon

if TYPE_CHECKING:
    from signstudio.ui.workspace import Workspace

_FRAME_MILLISECONDS = 33
_TYPING_PAUSE_MILLISECONDS = 200
# How far the scrubber reaches in something that never ends.
_ENDLESS_SPAN_SECONDS = 30.0


class Playback(QObject):
    # The position or the frame changed.
    moved = Signal()
    # What plays, its length, or whether it is playing changed.
    state_changed = Signal()

    def __init__(self, workspace: "Workspace") -> None:
        super().__init__(workspace)
        self._workspace = workspace
        # The message or playlist to loop; None plays the schedule.
        self.subject: str | None = None
        # The moment at which to play it; None is the present.
        self.moment: datetime | None = None
        self.playing = True
        self.elapsed = 0.0
        self._watched = False
        self._player: Player | None = None
        self._start = workspace.readings()
        self._stopwatch = QElapsedTimer()
        self._ticks = QTimer(
            self, interval=_FRAME_MILLISECONDS, timerType=Qt.TimerType.PreciseTimer
        )
        self._ticks.timeout.connect(self._tick)
        self._compiler = Background(self)
        self._compiler.done.connect(self._adopt)
        self._recompile = Soon(self, _TYPING_PAUSE_MILLISECONDS, self._compile)
        workspace.document.changed.connect(self._recompile.request)
        workspace.sign_changed.connect(self._compile)

    @property
    def settled(self) -> bool:
        """It shows the project as it now is."""
        return not self._recompile.isActive() and not self._compiler.busy

    @property
    def duration(self) -> float:
        return self._player.duration if self._player else 0.0

    @property
    def span(self) -> float:
        """The seconds that a scrubber covers."""
        return self.duration if 0 < self.duration < math.inf else _ENDLESS_SPAN_SECONDS

    @property
    def position(self) -> float:
        """Seconds into the current pass."""
        return self.elapsed % self.span

    def frame(self) -> Frame:
        if self._player is None:
            return blank(self._workspace.screen.width, self._workspace.screen.height)
        live = self.moment is None and self.subject is not None
        now = self._workspace.readings() if live else self._start.after(self.elapsed)
        return self._player.frame(self.elapsed, now)

    def show(self, subject: str | None) -> None:
        if subject != self.subject or self._player is None:
            self.subject = subject
            self._restart()

    def set_moment(self, moment: datetime | None) -> None:
        if moment != self.moment:
            self.moment = moment
            self._restart()

    def set_playing(self, playing: bool) -> None:
        self.playing = playing
        self._run_or_rest()
        self.state_changed.emit()

    def set_watched(self, watched: bool) -> None:
        """Nothing is drawn while nobody can see it."""
        self._watched = watched
        self._run_or_rest()

    def seek(self, seconds: float) -> None:
        self.elapsed = max(seconds, 0.0)
        self.moved.emit()

    def _restart(self) -> None:
        self.elapsed = 0.0
        if self._watched:
            self._compile()
        else:
            # At start-up, so that the first paint does not share the processor with it.
            self._recompile.request()
        self.state_changed.emit()

    def _run_or_rest(self) -> None:
        if self.playing and self._watched:
            self._stopwatch.start()
            self._ticks.start()
        else:
            self._ticks.stop()

    def _tick(self) -> None:
        self.elapsed += self._stopwatch.restart() / 1000
        self.moved.emit()

    def _compile(self) -> None:
        self._recompile.stop()
        workspace, subject = self._workspace, self.subject
        project, sign, family = workspace.project, workspace.sign, workspace.family
        start = workspace.readings(self.moment)

        def build() -> tuple[Player, Readings]:
            if subject is None:
                show = family.compile(project, sign, start.now)
            else:
                show = family.compile_one(project, sign, subject, start.now)
            player = family.preview(show, project, sign, start, subject)
            # The first frame lays the text out: pay for that here, off the UI thread.
            player.frame(0.0, start)
            return player, start

        self._compiler.run(build)

    def _adopt(self, built: tuple[Player, Readings]) -> None:
        self._player, self._start = built
        if self.playing:
            self.elapsed = 0.0
        self.state_changed.emit()
        self.moved.emit()
