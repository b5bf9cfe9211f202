"""The right of the header: the sign chooser, Send with its progress, and Urgent."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QMenu, QProgressBar, QSizePolicy, QWidget

from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.signs.families import family_of
from signstudio.ui.common.icons import icon
from signstudio.ui.common.layouts import row
from signstudio.ui.common.popups import Popup
from signstudio.ui.common.units import duration_text
from signstudio.ui.common.widgets import (
    action,
    button,
    described,
    label,
    menu_button,
    menu_text,
    plain_tip,
)
from signstudio.ui.document import Focus
from signstudio.ui.sending.groups import groups_of
from signstudio.ui.workspace import Workspace

if TYPE_CHECKING:
    from signstudio.ui.sending.desk import Desk

_NAME_WIDTH = 150
_LISTED_SIGNS = 15


class SendBar(QWidget):
    """It is there from the start, but makes no use of the desk until the window is up."""

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self._desk: Desk | None = None
        self.send_action = action(self, self.tr("&Send"), self._send, "send")
        keys = ("F5", "Ctrl+Shift+Return", "Ctrl+Shift+Enter")
        self.send_action.setShortcuts([QKeySequence(key) for key in keys])
        self.add_action = action(self, self.tr("&Add a sign…"), self._add_sign, "plus")
        self.several_menu = QMenu(self.tr("Send &to"), self)
        self.several_menu.aboutToShow.connect(self._fill_several)
        self.urgent_menu = Popup(self, self._urgent_panel)
        self._signs_menu = QMenu(self)
        self._signs_menu.aboutToShow.connect(self._fill_signs)

        tip = self.tr("Put an urgent message on the signs at once")
        self.urgent = menu_button(self.tr("Urgent"), "", self.urgent_menu, tip, with_text=True)
        self.urgent.setIcon(icon("alarm-light-outline", "error"))
        self.chooser = menu_button(self.tr("Chosen sign"), "", self._signs_menu, "", with_text=True)
        self.chooser.setProperty("role", "field")
        self.chooser.setSizePolicy(QSizePolicy.Policy.Maximum, QSizePolicy.Policy.Fixed)
        self.chooser.setMinimumWidth(_NAME_WIDTH)
        self.note = label(role="hint")
        self.progress = described(QProgressBar(maximum=1000), self.tr("Progress"))
        self.progress.setTextVisible(False)
        self.progress.setFixedWidth(90)
        self._stop_tip = self.tr("Stop. The sign keeps a whole show, the old one or the new.")
        self._cancel = button(self.tr("Cancel"), self._stop, self._stop_tip)
        tip = self.tr("Put the messages on the chosen sign (F5)")
        self._send_button = button(self.tr("Send"), self._send, tip, "send", "primary")
        tip = self.tr("Send to all signs, or to a group")
        self._several = menu_button(self.tr("Send to"), "", self.several_menu, tip, with_text=True)
        for control in (self._send_button, self._cancel, self._several, self.chooser, self.urgent):
            # A click leaves the caret where it was.
            control.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        parts = (self.note, self.progress, self._cancel, self._send_button, self._several)
        self.setLayout(row(self.urgent, self.chooser, *parts))
        self._estimate = ""
        workspace.sign_changed.connect(self._follow_sign)
        workspace.checker.checked.connect(self._checked)
        self._show()

    def follow(self, desk: "Desk") -> None:
        self._desk = desk
        desk.changed.connect(self._show)

    def _send(self) -> None:
        self._workspace.desk.sends.send([self._workspace.sign])

    def _stop(self) -> None:
        self._workspace.desk.cancel()

    def _add_sign(self) -> None:
        self._workspace.desk.setup_wanted.emit(None, False)

    def _urgent_panel(self) -> QWidget:
        from signstudio.ui.sending.urgent import UrgentPanel

        return UrgentPanel(self._workspace.desk)

    def _checked(self) -> None:
        from signstudio.jobs.send import estimate_seconds

        workspace = self._workspace
        show, sign = workspace.checker.report.show, workspace.sign
        self._desk = workspace.desk
        # Otherwise the report may be of the sign that was chosen before.
        if workspace.checker.settled:
            seconds = estimate_seconds(show, sign) if show.sources else 0
            text = self.tr("takes up to {}").format(duration_text(seconds))
            self._estimate = text if seconds else ""
        self._show()

    def _follow_sign(self) -> None:
        self._estimate = ""
        self._show()

    def _title(self, sign: Sign) -> str:
        name = self.fontMetrics().elidedText(sign.name, Qt.TextElideMode.ElideRight, _NAME_WIDTH)
        # Nobody knows a sign of whole characters by its dots.
        in_dots = family_of(sign).capabilities(sign).pitch == 1
        title = f"{name} {sign.width}×{sign.height}" if in_dots else name
        if sign.port == VIRTUAL_PORT:
            title = self.tr("{} (virtual)").format(title)
        status = self._desk.statuses.text(sign) if self._desk else ""
        return menu_text(f"{title} – {status}" if status else title)

    def _show(self) -> None:
        desk, sign = self._desk, self._workspace.sign
        self.chooser.setText(self._title(sign))
        self.chooser.setAccessibleDescription(self.chooser.text())
        self.chooser.setIcon(icon(*desk.statuses.look(sign)) if desk else icon("progress-clock"))
        status = desk.statuses.of(sign) if desk else None
        tip = self.tr("The sign that you are writing for and sending to")
        self.chooser.setToolTip(plain_tip(status.cause if status and status.cause else tip))
        busy = bool(desk and (desk.activities or desk.sends.busy))
        self.progress.setVisible(busy)
        self._cancel.setVisible(busy)
        self._several.setVisible(len(self._workspace.project.signs) > 1)
        self.note.setText(self._estimate if desk and desk.statuses.lacks_changes(sign) else "")
        self.note.setToolTip(self.tr("How long a whole send takes. Only changes are sent."))
        if desk and busy:
            self._cancel.setEnabled(desk.can_cancel)
            too_late = self.tr("This kind of sign would be left with half a show.")
            self._cancel.setToolTip(self._stop_tip if desk.can_cancel else too_late)
            ended, total = desk.sends.tally
            parts = [activity.progress.fraction for activity in desk.activities]
            done = (ended + sum(parts)) / max(total, ended + len(parts), 1)
            self.progress.setValue(round(1000 * done))
            self.note.setText(self.tr("{} of {}").format(ended, total) if total > 1 else "")
        self.note.setVisible(bool(self.note.text()))

    def _fill_signs(self) -> None:
        workspace, menu = self._workspace, self._signs_menu
        desk, signs = workspace.desk, workspace.project.signs
        menu.clear()
        for sign in signs[:_LISTED_SIGNS]:
            choose = partial(workspace.choose_sign, sign.id)
            menu.addAction(item := action(menu, self._title(sign), choose))
            item.setIcon(icon(*desk.statuses.look(sign)))
            if sign == workspace.sign:
                menu.setDefaultAction(item)
        menu.addSeparator()
        if workspace.sign.port == VIRTUAL_PORT:
            connect = partial(desk.setup_wanted.emit, workspace.sign, False)
            text = self.tr("&Connect my real sign…")
            menu.addAction(action(menu, text, connect, "power-plug-outline"))
        menu.addAction(self.add_action)
        text = self.tr("Sign &settings")
        if len(signs) > _LISTED_SIGNS:
            text = self.tr("All {} &signs").format(len(signs))
        visit = partial(workspace.go_to.emit, Focus("signs"))
        menu.addAction(action(menu, text, visit, "cog-outline"))

    def _fill_several(self) -> None:
        menu, signs = self.several_menu, self._workspace.project.signs
        send = self._workspace.desk.sends.send
        menu.clear()
        menu.addAction(action(menu, self.tr("&All signs"), partial(send, signs)))
        for name, members in groups_of(signs).items():
            text = f"{menu_text(name)} ({len(members)})"
            menu.addAction(action(menu, text, partial(send, members)))
