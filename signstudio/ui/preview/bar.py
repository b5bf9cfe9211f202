"""The animated preview with its controls and the memory gauge."""

import math

from PySide6.QtCore import Qt
from PySide6.QtGui import QHideEvent, QShowEvent
from PySide6.QtWidgets import QProgressBar, QSlider, QWidget

from signstudio.model.naming import title_of
from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import STRETCH, Panel, column, row
from signstudio.ui.common.popups import Popup
from signstudio.ui.common.units import clock_text
from signstudio.ui.common.widgets import (
    ElidedLabel,
    action,
    described,
    label,
    menu_button,
    set_role,
    silently,
    tool_button,
)
from signstudio.ui.led.view import LedView
from signstudio.ui.preview.moment_picker import MomentPicker, moment_text
from signstudio.ui.workspace import Workspace

_STEPS_A_SECOND = 10


class PreviewBar(Panel):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(edge="top")
        playback, checker = workspace.playback, workspace.checker
        self._workspace, self._playback, self._checker = workspace, playback, checker
        self.view = LedView(self.tr("Live preview"))
        self.view.setFixedSize(self.view.sizeHint())
        self.view.setToolTip(self.tr("What the sign will show"))
        self._caption = ElidedLabel(role="heading")
        self.play_action = action(self, self.tr("Pause"), self._toggle, "pause", "Ctrl+P")
        self.scrubber = described(QSlider(Qt.Orientation.Horizontal), self.tr("Preview position"))
        self.scrubber.setPageStep(_STEPS_A_SECOND)
        self.scrubber.valueChanged.connect(self._scrub)
        self._time = label(role="hint")
        moments = Popup(self, self._moment_picker)
        tip = self.tr("See what the sign will show on another day or at another time")
        self.moment = menu_button(self.tr("As at"), "clock-outline", moments, tip, with_text=True)
        self.memory = label(role="hint")
        self._gauge = described(QProgressBar(textVisible=False), self.tr("Sign memory used"))
        self._gauge.setFixedWidth(90)
        controls = column(
            STRETCH,
            row(self._caption, STRETCH, self.memory, self._gauge),
            row(tool_button(self.play_action), self.scrubber, self._time, self.moment),
            STRETCH,
        )
        self.setLayout(row(self.view, controls, spacing=16, margins=(12, 6, 14, 6)))
        playback.moved.connect(self._show_position)
        playback.state_changed.connect(self._show_state)
        checker.checked.connect(self._show_memory)
        self._show_state()

    def showEvent(self, event: QShowEvent) -> None:
        self._playback.set_watched(True)

    def hideEvent(self, event: QHideEvent) -> None:
        self._playback.set_watched(False)

    def _moment_picker(self) -> QWidget:
        return MomentPicker(self._playback, self._workspace.clock())

    def _toggle(self) -> None:
        self._playback.set_playing(not self._playback.playing)

    def _scrub(self, step: int) -> None:
        self._playback.set_playing(False)
        self._playback.seek(step / _STEPS_A_SECOND)

    def _show_state(self) -> None:
        playback, project = self._playback, self._workspace.project
        subject = project.message(playback.subject) or project.playlist(playback.subject)
        title = title_of(subject) if subject else self.tr("everything that is due")
        self._caption.setText(self.tr("Preview: {}").format(title))
        text = self.tr("Pause the preview") if playback.playing else self.tr("Play the preview")
        self.play_action.setText(text)
        self.play_action.setToolTip(text)
        self.play_action.setIcon(icon("pause" if playback.playing else "play"))
        when = moment_text(playback.moment) if playback.moment else self.tr("now")
        self.moment.setText(self.tr("As at: {}").format(when))
        with silently(self.scrubber):
            self.scrubber.setMaximum(max(int(playback.span * _STEPS_A_SECOND) - 1, 1))

    def _show_position(self) -> None:
        playback = self._playback
        self.view.show_frame(playback.frame())
        with silently(self.scrubber):
            # Rounded up, so that Home always has a step to go back.
            self.scrubber.setValue(math.ceil(round(playback.position * _STEPS_A_SECOND, 6)))
        self._time.setText(f"{clock_text(playback.position)} / {clock_text(round(playback.span))}")

    def _show_memory(self) -> None:
        used, memory = self._checker.report.show.size, self._workspace.sign.memory
        percent = max(round(100 * used / memory), 1 if used else 0)
        self.memory.setText(self.tr("Memory {}% used").format(percent))
        self._gauge.setValue(min(percent, 100))
        set_role(self._gauge, "full" if percent >= 90 else "")
        sizes = (self.locale().formattedDataSize(size, 1) for size in (used, memory))
        self._gauge.setToolTip(self.tr("{} of the sign's {}").format(*sizes))
