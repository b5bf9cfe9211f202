"""Everything that one .signproj file holds."""

from signstudio.model.message import Message
from signstudio.model.playlist import Playlist
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.model.value import Value


class LiveValue(Value, frozen=True):
    name: str
    text: str = ""


class Attachment(Value, frozen=True):
    """A picture or font. Its name is derived from its bytes and ends in its file type."""

    name: str
    data: bytes


class Project(Value, frozen=True):
    # Never empty in a project that was opened, imported or made by the window.
    signs: tuple[Sign, ...] = ()
    messages: tuple[Message, ...] = ()
    playlists: tuple[Playlist, ...] = ()
    # A message or playlist plays only where a rule names it.
    rules: tuple[Rule, ...] = ()
    values: tuple[LiveValue, ...] = ()
    attachments: tuple[Attachment, ...] = ()

    def message(self, id: str | None) -> Message | None:
        return next((message for message in self.messages if message.id == id), None)

    def playlist(self, id: str | None) -> Playlist | None:
        return next((playlist for playlist in self.playlists if playlist.id == id), None)

    def sign(self, id: str | None) -> Sign | None:
        return next((sign for sign in self.signs if sign.id == id), None)

    def attachment(self, name: str) -> bytes | None:
        return next((file.data for file in self.attachments if file.name == name), None)
