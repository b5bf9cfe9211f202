"""Running's place in the window: the values panel, the warning at closing, and going on."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QEvent, QObject, QPoint, Qt, QTimer
from PySide6.QtWidgets import QSystemTrayIcon, QWidget

from signstudio.files.last_sent import still_standing
from signstudio.files.send_history import SendHistory
from signstudio.ui.common.dialogs import ask
from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import column
from signstudio.ui.common.widgets import action, tool_button
from signstudio.ui.notices import Notice, Offer
from signstudio.ui.running.wording import listed

if TYPE_CHECKING:
    from signstudio.ui.main_window import MainWindow
    from signstudio.ui.running.keeping import Keeping
    from signstudio.ui.running.tray import Tray
    from signstudio.ui.values.panel import ValuesPanel

_TOPIC = "go on running"
_FLOATING_HEIGHT = 400


class Running(QObject):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window, self._workspace = window, window.workspace
        self._keeping: Keeping | None = None
        tip = self.tr("Change live values while the signs go on playing")
        self.values_action = action(
            self, self.tr("Live &values"), self._toggle_values, "counter", "F7", tip
        )
        self.values_action.setCheckable(True)
        self.values_button = tool_button(self.values_action, with_text=True)
        self.side = QWidget()
        self.side.setLayout(column())
        self.side.setWindowTitle(self.tr("Live values"))
        self.side.installEventFilter(self)
        self.side.hide()
        self.values_button.setHidden(True)
        window.close_checks.append(self._may_close)
        window.clean_ups.append(self._stopped)
        self._workspace.desk_opened.connect(self._begin)
        self._workspace.document.replaced.connect(self._start_afresh)
        self._workspace.document.changed.connect(self._follow_values)
        self._has_offered_to_go_on = False
        QTimer.singleShot(0, self, self._greet)

    @property
    def keeping(self) -> "Keeping":
        if self._keeping is None:
            self._begin()
        assert self._keeping is not None
        return self._keeping

    @cached_property
    def panel(self) -> "ValuesPanel":
        from signstudio.ui.values.panel import ValuesPanel

        panel = ValuesPanel(self._workspace, self.keeping, lambda: self.show_values(False))
        if layout := self.side.layout():
            layout.addWidget(panel)
        return panel

    @cached_property
    def tray(self) -> "Tray":
        from signstudio.ui.running.tray import Tray

        tray = Tray(self._window, lambda: self.show_values(True), self._open_other)
        self.keeping.troubled.connect(tray.warn)
        return tray

    def show_values(self, shown: bool) -> None:
        self.values_action.setChecked(shown)
        if shown:
            self.keeping.follow_files()
            panel = self.panel
            if self.side.isHidden():
                self._make_room(panel.maximumWidth())
            self.side.show()
            panel.enter()
        elif not self.side.isHidden():
            self.side.hide()
            self._window.screens.current.regions()[-1].setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.HideToParent:
            self.values_action.setChecked(False)
        return False

    def give_way(self) -> None:
        """Call it when the window is resized."""
        docked = self.side.isVisible() and not self.side.isWindow()
        if docked and self._lacks_room(width := self.panel.maximumWidth()):
            self._make_room(width)
            self.show_values(True)

    def _lacks_room(self, width: int) -> bool:
        return self._window.minimumSizeHint().width() + width > self._window.width()

    def _make_room(self, width: int) -> None:
        """Where the window is too narrow, the panel floats over it."""
        if floats := self._lacks_room(width):
            self.side.resize(width, _FLOATING_HEIGHT)
        self.side.setWindowFlags(Qt.WindowType.Tool if floats else Qt.WindowType.Widget)
        if floats:
            # Below the header, so that it never covers Send.
            screens = self._window.screens
            left = self._window.mapToGlobal(QPoint(self._window.width() - width, 0)).x()
            self.side.move(left, screens.mapToGlobal(QPoint()).y())

    def _open_other(self, project: Path) -> None:
        if project != self._workspace.document.path:
            self._window.files.start_opening(project)

    def _toggle_values(self) -> None:
        self.show_values(self.values_action.isChecked())

    def _begin(self) -> None:
        from signstudio.ui.running.keeping import Keeping

        # Opening the desk calls this too.
        desk = self._workspace.desk
        if self._keeping is None:
            self._keeping = Keeping(desk)
            self._keeping.changed.connect(self._mark_stale)
            desk.sent.connect(self._note_send)

    def _mark_stale(self) -> None:
        """It must be seen with the panel closed too."""
        follower = self.keeping.follower
        followed = (follower.followed(value.source) for value in self._workspace.project.values)
        is_stale = any(each and each.problem for each in followed)
        text = self.tr("A value is stale") if is_stale else self.tr("Live values")
        if text != self.values_action.iconText():
            self.values_action.setIconText(text)
            self.values_action.setIcon(
                icon("alert-outline", "error") if is_stale else icon("counter")
            )

    def _start_afresh(self) -> None:
        self.show_values(False)

    def _follow_values(self) -> None:
        if self._workspace.project.values:
            # A change may have to reach a sign that was sent to before the app last closed.
            self._begin()
        self.values_button.setVisible(bool(self._workspace.project.values))

    def _greet(self) -> None:
        self._follow_values()
        waiting = [sent.sign.name for sent in still_standing(SendHistory()) if sent.needs_pc]
        if waiting:
            self._has_offered_to_go_on = True
            text = self.tr("This PC was keeping {} up to date until SignStudio closed.")
            go_on = Offer(self.tr("Go on running"), self._go_on)
            notice = Notice(text.format(listed(waiting)), "warning", (go_on,), _TOPIC)
            self._workspace.noticed.emit(notice)

    def _go_on(self) -> None:
        keeping = self.keeping
        duties = [keeping.resume(sent) for sent in keeping.standing() if sent.needs_pc]
        for duty in filter(None, duties):
            keeping.show_values_of(duty)
        if keeping.duties_here():
            keeping.follow_files()
        if names := [duty.upkeep.sign.name for duty in keeping.relying]:
            text = self.tr("This PC is running {} again, as last sent.").format(listed(names))
            self._workspace.noticed.emit(Notice(text, "good", topic=_TOPIC))

    def _note_send(self) -> None:
        if self._has_offered_to_go_on and not any(s.needs_pc for s in self.keeping.standing()):
            self._workspace.notice_withdrawn.emit(_TOPIC)

    async def _may_close(self) -> bool:
        duties = self._keeping.relying if self._keeping else []
        if not duties:
            return True
        names = listed([duty.upkeep.sign.name for duty in duties])
        lines = []
        if any(duty.needs_pc for duty in duties):
            lines.append(self.tr("Schedules and timers that this PC runs stop with SignStudio."))
        if values := sorted({name for duty in duties for name in self.keeping.files_of(duty)}):
            text = self.tr("{} will no longer be kept up to date from a file.")
            lines.append(text.format(listed([f"“{name}”" for name in values])))
        has_tray = QSystemTrayIcon.isSystemTrayAvailable()
        if has_tray:
            lines.append(self.tr("SignStudio can go on running as an icon beside the clock."))
        else:
            lines.append(self.tr("This desktop has no tray, so the window must stay open."))
        one, several = self.tr("{} needs this PC on."), self.tr("{} need this PC on.")
        answer = await ask(
            self._window,
            (one if len(duties) == 1 else several).format(names),
            " ".join(lines),
            self.tr("Keep running") if has_tray else self.tr("Minimise"),
            self.tr("Quit anyway"),
        )
        if answer == 0 and has_tray:
            self.show_values(False)
            self.tray.take_over(self.tr("SignStudio is running {}").format(names))
        elif answer == 0:
            self._window.showMinimized()
        return answer == 1

    async def _stopped(self) -> None:
        if self._keeping:
            await self._keeping.stopped()
