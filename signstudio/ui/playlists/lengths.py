"""How long clips last on the chosen sign. Many at once are measured off the UI thread."""

import math
from collections.abc import Callable
from functools import lru_cache

from PySide6.QtCore import QObject, Signal

from signstudio.model.geometry import Rect
from signstudio.model.playlist import Border, Clip, Playlist, Track
from signstudio.script.look import Look
from signstudio.script.timeline import ENDLESS_TURN, Display
from signstudio.signs.mcs.script_files import display_of
from signstudio.ui.common.later import Background
from signstudio.ui.workspace import Workspace

Size = tuple[int, int]
# A message in a window of some size.
Showing = tuple[str, Size]

_MOST_MEASURED_AT_ONCE = 16
_FIRST_GUESS_SECONDS = 5.0


class Lengths(QObject):
    # Guesses have been replaced by the real lengths.
    measured = Signal()

    def __init__(self, parent: QObject, workspace: Workspace) -> None:
        super().__init__(parent)
        self._workspace = workspace
        self._basis: object = None
        self._known: dict[Showing, float] = {}
        # What each message last measured: the best guess while a new measurement is awaited.
        self._last: dict[str, float] = {}
        self._background = Background(self)
        self._background.done.connect(self._adopt)

    @property
    def settled(self) -> bool:
        return not self._background.busy

    def display(self) -> Display:
        workspace = self._workspace
        return display_of(workspace.project, workspace.sign, workspace.clock())

    def room(self, track: Track) -> Size:
        """The dots that its window has for messages."""
        sign = self._workspace.sign
        return _room(track.window, track.border, sign.width, sign.height)

    def measure(self, playlist: Playlist) -> None:
        """Call it after every change. What cannot be done at once is announced by `measured`."""
        workspace, project = self._workspace, self._workspace.project
        basis = project.messages, project.attachments, project.values, workspace.sign
        if basis != self._basis:
            self._basis, self._known = basis, {}
        wanted = {(c.message, self.room(track)) for track in playlist.tracks for c in track.clips}
        wanted -= self._known.keys()
        self._background.cancel()
        seconds = self._measurer()
        if len(wanted) > _MOST_MEASURED_AT_ONCE:
            self._background.run(lambda: {showing: seconds(showing) for showing in wanted})
        else:
            self._learn({showing: seconds(showing) for showing in wanted})

    def needed(self, track: Track, message: str) -> float:
        """One full pass, which may be endless."""
        showing = message, self.room(track)
        if showing not in self._known and self.settled:
            self._learn({showing: self._measurer()(showing)})
        return self._known.get(showing, self._last.get(message, _FIRST_GUESS_SECONDS))

    def of(self, track: Track, clip: Clip) -> float:
        seconds = clip.seconds or self.needed(track, clip.message)
        return ENDLESS_TURN if math.isinf(seconds) else seconds

    def _measurer(self) -> Callable[[Showing], float]:
        workspace, display = self._workspace, self.display()
        project, sign, family = workspace.project, workspace.sign, workspace.family
        start = workspace.readings()

        def in_window(showing: Showing) -> float:
            message, size = showing
            return display.seconds(message, *size) if all(size) else 0.0

        def on_whole_sign(showing: Showing) -> float:
            show = family.compile_one(project, sign, showing[0], start.now)
            return family.preview(show, project, sign, start, showing[0]).duration

        return in_window if workspace.capabilities.windows else on_whole_sign

    def _learn(self, lengths: dict[Showing, float]) -> None:
        self._known |= lengths
        self._last |= {message: seconds for (message, _), seconds in lengths.items()}

    def _adopt(self, lengths: dict[Showing, float]) -> None:
        self._learn(lengths)
        self.measured.emit()


@lru_cache(maxsize=256)
def _room(window: Rect, border: Border | None, width: int, height: int) -> Size:
    inside = Look(border).inside(window.on(width, height))
    return inside.width, inside.height
