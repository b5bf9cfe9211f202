"""The editors of the objects that light no dots of their own: another message, beep and pause."""

from collections import defaultdict

from PySide6.QtWidgets import QCheckBox

from signstudio.model.inline import Beep, Include, Pause
from signstudio.model.message import Message
from signstudio.model.naming import title_of
from signstudio.model.playable import is_empty
from signstudio.model.project import Project
from signstudio.render.frame import Frame
from signstudio.render.message_player import MessagePlayer
from signstudio.ui.common.widgets import described
from signstudio.ui.messages.inserting.form import Form

_LONGEST_PAUSE = 254


def includable(project: Project, id: str) -> list[Message]:
    """The messages that say something and do not lead back to this one."""
    users = defaultdict(list)
    for message in project.messages:
        for item in message.inlines():
            if isinstance(item, Include):
                users[item.message].append(message.id)
    barred, waiting = set(), [id]
    while waiting:
        if (next_id := waiting.pop()) not in barred:
            barred.add(next_id)
            waiting += users[next_id]
    return [m for m in project.messages if m.id not in barred and not is_empty(m)]


class IncludeForm(Form[Include]):
    def build(self) -> str:
        messages = includable(self.workspace.project, self.editor.message.id)
        ids = [message.id for message in messages]
        self._has_choice = bool(ids)
        if ids:
            if self.item.message not in ids:
                self.set(message=ids[0])
            self.add_list(
                self.tr("Play this message here:"),
                [title_of(message) for message in messages],
                ids.index(self.item.message),
                lambda index: self.set(message=ids[index]),
            )
            self.add_hint(self.tr("When you change that message, it changes here too."))
        return self.tr("Another message")

    def complaint(self) -> str:
        if self._has_choice:
            return ""
        return self.tr(
            "There is no other message to play here. Write one first: "
            "it must not itself contain this message."
        )

    def preview(self) -> Frame | None:
        project, readings = self.workspace.project, self.readings()
        if not (self._has_choice and (message := project.message(self.item.message))):
            return None
        player = MessagePlayer(message.pages, self.workspace.screen, readings, project.attachment)
        return player.still(readings)


class BeepForm(Form[Beep]):
    def build(self) -> str:
        sounds = {n: self.tr("Sound {}").format(n) for n in (1, 2, 3, 4)}
        self.add_choice(self.tr("Sound"), "sound", sounds)
        self.add_hint(self.tr("The sign beeps here each time, if it has a speaker."))
        return self.tr("Beep")

    def preview(self) -> None:
        """There is nothing to see."""


class PauseForm(Form[Pause]):
    def build(self) -> str:
        self._seconds = self.add_seconds(self.tr("Stop for"), "seconds", _LONGEST_PAUSE)
        self._seconds.setEnabled(self.item.seconds is not None)
        text = self.tr("Stay until something new is sent")
        stay = described(QCheckBox(text), text)
        stay.setChecked(self.item.seconds is None)
        stay.toggled.connect(self._stay)
        self.rows.addRow("", stay)
        self.add_hint(self.tr("The scroll stops once the text before this point is on the sign."))
        return self.tr("Pause")

    def preview(self) -> None:
        """There is nothing to see."""

    def _stay(self, for_good: bool) -> None:
        self._seconds.setEnabled(not for_good)
        self.set(seconds=None if for_good else self._seconds.value())
