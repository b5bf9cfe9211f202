"""The project's messages as rows, narrowed by a search."""

from PySide6.QtCore import QAbstractListModel, QModelIndex, Qt

from signstudio.model.message import Message
from signstudio.model.naming import title_of, words_of
from signstudio.model.text_motion import as_typed
from signstudio.ui.common.indexes import ROOT, Index
from signstudio.ui.common.widgets import plain_tip
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.listing.marks import Mark, marks_of
from signstudio.ui.problems.checker import Report


class MessageRows(QAbstractListModel):
    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor = editor
        self._words: list[str] = []
        self.messages: list[Message] = []
        self.marks: dict[str, Mark] = {}
        self.update()

    def search(self, text: str) -> None:
        self._words = text.casefold().split()
        self.update()

    def update(self) -> None:
        messages = [m for m in self._editor.workspace.project.messages if has_words(m, self._words)]
        if messages and [m.id for m in messages] == [m.id for m in self.messages]:
            self.messages = messages
            self.dataChanged.emit(self.index(0), self.index(len(messages) - 1))
        else:
            self.beginResetModel()
            self.messages = messages
            self.endResetModel()

    def mark(self, report: Report) -> None:
        self.marks = marks_of(report)

    def index_of(self, id: str) -> QModelIndex:
        return self.index(next((i for i, m in enumerate(self.messages) if m.id == id), -1))

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self.messages)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return super().flags(index) | Qt.ItemFlag.ItemIsEditable | Qt.ItemFlag.ItemIsUserCheckable

    def data(self, index: Index, role: int = Qt.ItemDataRole.DisplayRole) -> object:
        message = self.messages[index.row()]
        if role in (Qt.ItemDataRole.DisplayRole, Qt.ItemDataRole.EditRole):
            return title_of(message)
        if role == Qt.ItemDataRole.ToolTipRole:
            return plain_tip(f"{title_of(message)}\n{self._remark(message)}".strip())
        if role == Qt.ItemDataRole.AccessibleDescriptionRole:
            return self._remark(message)
        if role == Qt.ItemDataRole.CheckStateRole:
            return Qt.CheckState.Checked if message.enabled else Qt.CheckState.Unchecked
        return None

    def setData(self, index: Index, value: object, role: int = Qt.ItemDataRole.EditRole) -> bool:
        message = self._editor.workspace.project.message(self.messages[index.row()].id)
        name = " ".join(as_typed(str(value)).split())
        if message is None or role != Qt.ItemDataRole.EditRole or name == title_of(message):
            return False
        self._editor.commit(message.but(name=name), self.tr("Rename"))
        self.update()
        return True

    def _remark(self, message: Message) -> str:
        remarks = {
            Mark.SCHEDULED: self.tr("Shows only at certain times."),
            Mark.PROBLEM: self.tr("Has a problem: see the foot of the window."),
        }
        return remarks[self.marks[message.id]] if message.id in self.marks else ""


def has_words(message: Message, words: list[str]) -> bool:
    """In its name or its text. The words are case-folded."""
    if not words:
        return True
    text = f"{message.name} {''.join(map(words_of, message.inlines()))}".casefold()
    return all(word in text for word in words)
