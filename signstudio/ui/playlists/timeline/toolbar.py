"""The strip above the timeline: the selected clip's length and gap, and the zoom."""

import math

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QKeySequence, QResizeEvent
from PySide6.QtWidgets import QComboBox, QSpinBox, QWidget

from signstudio.script.parser import parse
from signstudio.ui.common.layouts import STRETCH, Panel, row
from signstudio.ui.common.units import duration_text
from signstudio.ui.common.widgets import (
    ElidedLabel,
    action,
    button,
    described,
    label,
    plain_tip,
    silently,
    tool_button,
)
from signstudio.ui.playlists.commands import PlaylistCommands
from signstudio.ui.playlists.timeline.lanes import end_of
from signstudio.ui.playlists.timeline.timeline import Timeline

_LONGEST_SECONDS = 24 * 3600
_NARROWEST, _ROOMY = 400, 520


class TimelineToolbar(Panel):
    def __init__(self, timeline: Timeline, playlists: PlaylistCommands) -> None:
        super().__init__(edge="top")
        self._timeline, self._editor, self._commands = timeline, timeline.editor, timeline.commands
        self._note = ElidedLabel(role="hint")
        self._back = button(
            self.tr("Discard the script"),
            lambda: playlists.drop_script(self._editor.playlist),
            self.tr("Give up the script for the clips that the playlist last had"),
        )
        self._timing = self._timing_controls()
        self._tools = QWidget()
        tools = map(tool_button, (self._commands.duplicate, self._commands.delete))
        self._tools.setLayout(row(*tools, spacing=2))
        keys = QKeySequence.StandardKey
        out, closer = (lambda: timeline.zoom_by(-1)), (lambda: timeline.zoom_by(1))
        self.zoom_actions = [
            action(self, self.tr("Zoom out"), out, "magnify-minus-outline", keys.ZoomOut),
            action(self, self.tr("Zoom in"), closer, "magnify-plus-outline", keys.ZoomIn),
            action(self, self.tr("Show it all"), timeline.fit, "fit-to-screen-outline", "Ctrl+0"),
        ]
        zoom_in = self.zoom_actions[1]
        zoom_in.setShortcuts([*zoom_in.shortcuts(), QKeySequence("Ctrl+=")])
        zoom = row(*map(tool_button, self.zoom_actions), spacing=0)
        parts = (self._timing, self._tools, self._note, self._back, STRETCH, zoom)
        self.setLayout(row(*parts, spacing=6, margins=(14, 0, 8, 0)))
        self.setFixedHeight(40)
        self._editor.moved.connect(self._show_state)
        timeline.redrawn.connect(self._show_note)

    def minimumSizeHint(self) -> QSize:
        return QSize(_NARROWEST, self.height())

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._show_tools()

    def _show_tools(self) -> None:
        """The menu has them too, so they are what gives way in a narrow window."""
        self._tools.setVisible(self._editor.current is not None and self.width() >= _ROOMY)

    def _timing_controls(self) -> QWidget:
        tip = self.tr("Until the message has played through once, or for a time that you set")
        self.kind = described(QComboBox(), self.tr("Clip lasts"), tip)
        self.kind.addItems([self.tr("One full pass"), self.tr("A set time")])
        self.kind.activated.connect(self._set_kind)
        self.seconds = self._seconds_box(self.tr("Clip length"), 1, self.tr("How long it plays"))
        self.seconds.valueChanged.connect(self._commands.set_seconds)
        tip = self.tr("How long the window is blank before this clip")
        self.gap = self._seconds_box(self.tr("Gap before"), 0, tip)
        self.gap.valueChanged.connect(self._commands.set_gap)
        controls = QWidget()
        gap = label(self.tr("Gap"), "hint")
        controls.setLayout(row(self.kind, self.seconds, gap, self.gap, spacing=6))
        return controls

    def _seconds_box(self, name: str, least: int, tip: str) -> QSpinBox:
        box = QSpinBox(minimum=least, maximum=_LONGEST_SECONDS, suffix=self.tr(" s"))
        box.setKeyboardTracking(False)
        box.setFixedWidth(74)
        box.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        return described(box, name, tip)

    def _set_kind(self, timed: int) -> None:
        self._commands.set_seconds(self.seconds.value() if timed else None)

    def _show_state(self) -> None:
        editor, at = self._editor, self._editor.current
        self._timing.setVisible(at is not None and editor.keeps_time)
        self._show_tools()
        self._note.setVisible(at is None)
        has_clips = any(track.clips for track in editor.playlist.tracks)
        self._back.setVisible(not editor.has_timeline and has_clips)
        if at is not None:
            clip = editor.clip(at)
            # Rounded up, so that choosing a set time does not cut the message short.
            seconds = math.ceil(round(editor.lengths.of(editor.track, clip), 3))
            with silently(self.seconds, self.gap):
                self.kind.setCurrentIndex(clip.seconds is not None)
                self.seconds.setValue(min(seconds, _LONGEST_SECONDS))
                self.gap.setValue(min(clip.gap, _LONGEST_SECONDS))

    def _show_note(self) -> None:
        script, seconds = self._editor.playlist.script, end_of(self._timeline.lanes)
        note = self.tr("One pass takes {}.").format(duration_text(seconds)) if seconds else ""
        if script is not None and (faults := parse(script).findings):
            note = self.tr("Line {} of the script has a mistake.").format(faults[0].line)
        elif script is not None:
            note = self.tr("Read-only: edit this playlist in its script.")
        self._note.setText(note)
        self._note.setToolTip(note and plain_tip(note))
