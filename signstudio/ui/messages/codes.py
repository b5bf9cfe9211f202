"""Advanced: the message as the sign's codes, in step with the canvas."""

from typing import TYPE_CHECKING

from PySide6.QtGui import QShowEvent

from signstudio.model.message import Page
from signstudio.ui.common.layouts import STRETCH, Panel, column, row
from signstudio.ui.common.text_edit import CodeEdit
from signstudio.ui.common.widgets import (
    ElidedLabel,
    action,
    described,
    label,
    set_role,
    silently,
    tool_button,
)
from signstudio.ui.messages.editor import Editor

if TYPE_CHECKING:
    from signstudio.signs.mcs.message import Spelling


class CodesPanel(Panel):
    def __init__(self, editor: Editor) -> None:
        super().__init__(edge="top")
        self._editor = editor
        self._spelling: Spelling | None = None
        # The pages that the text stands for. While they are current, it is left as it was typed.
        self._pages: tuple[Page, ...] = ()
        self.toggle = action(
            self, self.tr("Advanced: show &codes"), self._toggle, shortcut="Ctrl+U"
        )
        self.toggle.setCheckable(True)
        self.text = described(CodeEdit(), self.tr("Codes"))
        self.text.setFixedHeight(66)
        self.text.textChanged.connect(self._read)
        self.status = ElidedLabel(role="hint")
        close = tool_button(action(self, self.tr("Hide the codes"), self.toggle.trigger, "close"))
        head = row(label(self.tr("Codes"), "heading"), self.status, STRETCH, close)
        self.setLayout(column(head, self.text, spacing=2, margins=(12, 2, 10, 8)))
        self.hide()
        editor.changed.connect(self._write)

    def showEvent(self, event: QShowEvent) -> None:
        self._write()

    def _toggle(self) -> None:
        self.setVisible(self.toggle.isChecked())

    def _write(self) -> None:
        message = self._editor.message
        if self.isVisible() and message.pages != self._pages:
            from signstudio.signs.mcs.message import Spelling

            self._pages = message.pages
            self._spelling = Spelling(message, self._editor.workspace.project)
            with silently(self.text):
                self.text.setPlainText(self._spelling.text)
            self._say(None)

    def _read(self) -> None:
        if self._spelling is not None:
            self._pages, findings = self._spelling.read(self.text.toPlainText())
            message = self._editor.message.but(pages=self._pages)
            self._editor.commit(message, self.tr("Edit codes"), merge="codes")
            self._say(findings[0].text if findings else None)

    def _say(self, problem: str | None) -> None:
        set_role(self.status, "complaint" if problem else "hint")
        self.status.setText(problem or self.tr("What you change here changes the message."))
