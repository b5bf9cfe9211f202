"""One live value in the panel."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit

from signstudio.jobs.follower import Followed
from signstudio.model.project import LiveValue
from signstudio.model.value_edits import LONGEST_TEXT, one_line, stepped
from signstudio.ui.common.layouts import Panel, column, row
from signstudio.ui.common.widgets import (
    ElidedLabel,
    action,
    button,
    described,
    label,
    plain_tip,
    set_role,
    tool_button,
)

_KEY_STEPS = {Qt.Key.Key_Up: 1, Qt.Key.Key_Down: -1}


class ValueCard(Panel):
    def __init__(
        self,
        name: str,
        set_text: Callable[[str], object],
        change: Callable[[], object],
        delete: Callable[[], object],
    ) -> None:
        super().__init__(role="card")
        self._set_text, self._text = set_text, ""
        tip = self.tr("Type and press Enter, or count with the Up and Down keys")
        self.field = described(QLineEdit(maxLength=LONGEST_TEXT), name, tip)
        self.field.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.field.setStyleSheet("QLineEdit { font-size: 18px; font-weight: 600; }")
        self.field.editingFinished.connect(self._commit)
        self.field.installEventFilter(self)
        self._steps = {
            -1: button("−1", partial(self._step, -1), self.tr("One less")),
            1: button("+1", partial(self._step, 1), self.tr("One more"), role="primary"),
        }
        for by, step in self._steps.items():
            step.setAccessibleName(f"{name} {by:+}")
            step.setFixedSize(48, self.field.sizeHint().height())
        tools = (
            tool_button(
                action(self, self.tr("Rename, or follow a file…"), change, "pencil-outline")
            ),
            tool_button(action(self, self.tr("Delete this value"), delete, "delete-outline")),
        )
        self.note = label(role="hint", wrap=True)
        self.note.setMinimumWidth(1)
        heading = row(ElidedLabel(name, "heading"), *tools, spacing=0)
        heading.setStretch(0, 1)
        line = row(self._steps[-1], self.field, self._steps[1], spacing=6)
        self.setLayout(column(heading, line, self.note, spacing=4, margins=(10, 4, 10, 10)))

    def show_value(self, value: LiveValue, followed: Followed | None, is_unsent: bool) -> None:
        self._text = value.text
        if self.field.text() != value.text and (followed or not self.field.isModified()):
            self.field.setText(value.text)
            self.field.setCursorPosition(0)
            if self.field.hasFocus() and not followed:
                self.field.selectAll()
        self.field.setReadOnly(followed is not None)
        for by, step in self._steps.items():
            step.setHidden(followed is not None)
            step.setEnabled(stepped(value.text, by) is not None)
        note = self._note(value, followed)
        if is_unsent:
            note = f"{note} {self.tr('Not on a sign yet: press Send.')}".strip()
        self.note.setText(note)
        self.note.setHidden(not note)
        self.note.setToolTip(plain_tip(value.source.file) if value.source else "")
        is_amiss = followed and (followed.problem or followed.doubt)
        set_role(self.note, "complaint" if is_amiss else "hint")

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress:
            key = Qt.Key(event.key())
            if key in _KEY_STEPS and not self.field.isReadOnly():
                self._step(_KEY_STEPS[key])
                return True
            if key == Qt.Key.Key_Escape:
                self.field.setText(self._text)
                return True
        return False

    def _note(self, value: LiveValue, followed: Followed | None) -> str:
        if (source := value.source) is None:
            return ""
        file = Path(source.file).name
        if followed is None:
            return self.tr("Can follow {}, but that is off on this PC.").format(file)
        problem = followed.problem.replace(source.file, file)
        if followed.gave_way:
            return self.tr("Stale, so the fallback text shows. {}").format(problem)
        if problem:
            return self.tr("Stale: this is the last good value. {}").format(problem)
        if followed.doubt:
            return followed.doubt
        if source.cell:
            return self.tr("Follows cell {} of {}.").format(source.cell, file)
        return self.tr("Follows {}.").format(file)

    def _commit(self) -> None:
        if self.field.isModified():
            self.field.setModified(False)
            self._set_text(one_line(self.field.text()))

    def _step(self, by: int) -> None:
        self._commit()
        if (text := stepped(self._text, by)) is not None:
            self._set_text(text)
