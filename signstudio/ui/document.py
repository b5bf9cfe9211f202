"""The open project: its one undo history, its file and whether it has changed."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QUndoCommand, QUndoStack

from signstudio.model.project import Project
from signstudio.model.value_edits import texts_of, with_texts

_UNDO_STEPS = 1000


@dataclass(frozen=True)
class Focus:
    """Where the user was, so that undo can take them back there."""

    screen: str
    # The screen's own account of its selection; a bare id selects that item.
    detail: object = None


class Document(QObject):
    # The project is a different value; `project` has it.
    changed = Signal()
    # Another project altogether is open. `changed` follows.
    replaced = Signal()
    # Undo or redo asks for this Focus to be shown.
    revealed = Signal(object)
    # The file's name or the modified flag changed.
    file_changed = Signal()

    def __init__(self, project: Project, path: Path | None = None) -> None:
        super().__init__()
        self.project = project
        self.path = path
        # What live values have been set to since the project was opened. Undo leaves these be.
        self._live: dict[str, str] = {}
        self.history = QUndoStack(self, undoLimit=_UNDO_STEPS)
        self.history.cleanChanged.connect(self.file_changed)

    @property
    def modified(self) -> bool:
        return not self.history.isClean()

    def edit(
        self,
        project: Project,
        text: str,
        *,
        merge: Hashable = None,
        before: Focus | None = None,
        after: Focus | None = None,
    ) -> None:
        """Makes `project` current as one undo step, named `text`.

        Edits in a row with the same `merge` key, such as those of one drag, become one step.
        """
        if project != self.project:
            if project.values is not self.project.values:
                texts = texts_of(project.values)
                self._live = {n: t for n, t in self._live.items() if texts.get(n, t) == t}
            self.history.push(_Edit(self, project, text, merge, before, after or before))

    def set_live(self, texts: Mapping[str, str], *, by_hand: bool = False) -> None:
        """No undo step: undoing a typing slip must not turn a queue back. A file's is no edit."""
        project = with_texts(self.project, texts)
        if project is not self.project:
            self._live |= texts
            if by_hand:
                self.history.resetClean()
            self._show(project, None)

    def correct(self, change: Callable[[Project], Project]) -> None:
        """For what has happened outside, which undo cannot take back: every step is changed."""
        for step in map(self.history.command, range(self.history.count())):
            assert isinstance(step, _Edit)
            step.correct(change)
        if (project := change(self.project)) != self.project:
            self.history.resetClean()
            self._show(project, None)

    def replace(self, project: Project, path: Path | None, *, modified: bool = False) -> None:
        self.project, self.path, self._live = project, path, {}
        self.history.clear()
        if modified:
            self.history.resetClean()
        self.replaced.emit()
        self.changed.emit()
        self.file_changed.emit()

    def mark_saved(self, path: Path, project: Project) -> None:
        """`project` is what was written: the user may have typed on meanwhile."""
        self.path = path
        if project is self.project or with_texts(project, self._live) == self.project:
            self.history.setClean()
        else:
            self.history.resetClean()
        self.file_changed.emit()

    def _show(self, project: Project, focus: Focus | None) -> None:
        self.project = with_texts(project, self._live) if self._live else project
        self.changed.emit()
        if focus:
            self.revealed.emit(focus)


class _Edit(QUndoCommand):
    def __init__(
        self,
        document: Document,
        project: Project,
        text: str,
        merge: Hashable,
        before: Focus | None,
        after: Focus | None,
    ) -> None:
        super().__init__(text)
        self._document = document
        self._old, self._new = document.project, project
        self._merge = merge
        self._before, self._after = before, after
        self._first_time = True

    def correct(self, change: Callable[[Project], Project]) -> None:
        self._old, self._new = change(self._old), change(self._new)

    def id(self) -> int:
        return -1 if self._merge is None else 1

    def mergeWith(self, other: QUndoCommand) -> bool:
        if not isinstance(other, _Edit) or other._merge != self._merge:
            return False
        self._new, self._after = other._new, other._after
        self.setObsolete(self._new == self._old)
        return True

    def redo(self) -> None:
        focus = None if self._first_time else self._after
        self._first_time = False
        self._document._show(self._new, focus)

    def undo(self) -> None:
        self._document._show(self._old, self._before)
