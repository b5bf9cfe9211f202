"""Adding, copying, reordering, switching and deleting whole messages."""

from PySide6.QtCore import QObject

from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.project import Project
from signstudio.model.project_edits import add_message, remove_content, users_of
from signstudio.model.tuples import moved
from signstudio.model.value import new_id
from signstudio.ui.messages.cursor import Cursor
from signstudio.ui.messages.editor import Editor

_MOST_NAMED = 3


class MessageCommands(QObject):
    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor, self._workspace = editor, editor.workspace

    def new(self) -> None:
        self.add(Message(new_id()), self.tr("New message"))

    def add(self, message: Message, step: str, project: Project | None = None) -> None:
        """After the open message. `project` carries other changes of the same step."""
        added = self._with(message, project or self._workspace.project)
        self._editor.commit_project(added, step, Cursor.opening(message))

    def duplicate(self) -> None:
        original = self._editor.message
        name = self.tr("{} (copy)").format(original.name) if original.name else ""
        copy = Message(new_id(), name, original.pages, original.enabled)
        project = self._with(copy, self._workspace.project)
        # It plays when the original does.
        old = self._workspace.project.rules
        rules = tuple(r.but(id=new_id(), plays=copy.id) for r in old if r.plays == original.id)
        project = project.but(rules=old + rules) if rules else project
        self._editor.commit_project(project, self.tr("Duplicate message"), Cursor.opening(copy))

    def delete(self) -> None:
        project, message = self._workspace.project, self._editor.message
        users = [f"“{title_of(user)}”" for user in users_of(project, message.id)]
        self._editor.commit_project(remove_content(project, message.id), self.tr("Delete message"))
        text = self.tr("Deleted “{}”.").format(title_of(message))
        if users:
            named = ", ".join(users[:_MOST_NAMED]) + ("…" if len(users) > _MOST_NAMED else "")
            text += " " + self.tr("It was used in {}.").format(named)
        self._workspace.offer_undo(text, "warning" if users else "info")

    def switch(self, id: str) -> None:
        if message := self._workspace.project.message(id):
            step = self.tr("Switch off") if message.enabled else self.tr("Switch on")
            self._editor.commit(message.but(enabled=not message.enabled), step)

    def move(self, id: str, to_place_of: str) -> None:
        project = self._workspace.project
        ids = [message.id for message in project.messages]
        messages = moved(project.messages, ids.index(id), ids.index(to_place_of))
        self._editor.commit_project(project.but(messages=messages), self.tr("Move message"))

    def _with(self, message: Message, project: Project) -> Project:
        ids = [other.id for other in project.messages]
        after = ids.index(self._editor.message.id) + 1 if self._editor.has_message else None
        return add_message(project, message, after)
