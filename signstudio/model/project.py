"""Everything that one .signproj file holds."""

from typing import Annotated

from msgspec import Meta

from signstudio.model.message import Message
from signstudio.model.playlist import Playlist
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.model.value import Value


class ValueSource(Value, frozen=True):
    """The file that a live value follows, on each PC where the user has switched that on."""

    file: str
    # Such as "B2". With none, the value is the file's whole text.
    cell: str = ""
    # With none, the first.
    sheet: str = ""
    # Takes the place of the last good value once the file has been unreadable for so long.
    fallback: str = "--"
    stale_minutes: Annotated[int, Meta(ge=1, le=10_080)] = 10


class LiveValue(Value, frozen=True):
    name: str
    text: str = ""
    source: ValueSource | None = None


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
