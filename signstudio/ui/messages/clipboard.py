"""Cut, copy, paste and drop: our own format keeps everything, others give what a sign can use."""

from typing import Any

import msgspec
from PySide6.QtCore import QMimeData, QObject, Signal
from PySide6.QtGui import QGuiApplication

from signstudio.model import content as contents
from signstudio.model import limits
from signstudio.model.inline import Content, DoubleLine, Field, Picture, Run, Tab, TabStop, Variable
from signstudio.model.message import walk
from signstudio.model.project import Attachment, LiveValue
from signstudio.model.text_motion import as_typed
from signstudio.model.value import Value
from signstudio.render.fields import field_text
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.pictures.offered import offered_picture, offers_picture

OWN_FORMAT = "application/x-signstudio-text"


class _Copied(Value, frozen=True):
    content: Content
    tab_stops: tuple[TabStop, ...] = ()
    # So that it is whole in another project too.
    attachments: tuple[Attachment, ...] = ()
    values: tuple[LiveValue, ...] = ()


class Clipboard(QObject):
    # With the file, bytes or image that was pasted or dropped.
    picture_offered = Signal(object)

    def __init__(self, editor: Editor) -> None:
        super().__init__(editor)
        self._editor = editor

    def copy(self) -> None:
        selection, project = self._editor.selection, self._editor.workspace.project
        if not selection:
            return
        items = list(walk(selection))
        files = {n for item in items if isinstance(item, Picture) for n in (item.name, item.source)}
        values = {item.name for item in items if isinstance(item, Variable)}
        copied = _Copied(
            selection,
            self._editor.area.tab_stops,
            tuple(file for file in project.attachments if file.name in files),
            tuple(value for value in project.values if value.name in values),
        )
        data = QMimeData()
        data.setData(OWN_FORMAT, msgspec.json.encode(copied))
        data.setText(self._plain(selection))
        QGuiApplication.clipboard().setMimeData(data)

    def cut(self) -> None:
        self.copy()
        if self._editor.selection:
            self._editor.insert((), self.tr("Cut"))

    def paste(self) -> None:
        if (data := QGuiApplication.clipboard().mimeData()) is not None:
            self.insert(data)

    def paste_plain(self) -> None:
        self._paste_foreign(self._as_content(QGuiApplication.clipboard().text()))

    def accepts(self, data: QMimeData) -> bool:
        """Several files at once are left to the window, which imports them all."""
        files = sum(url.isLocalFile() for url in data.urls())
        if offers_picture(data):
            return files <= 1
        return not files and (data.hasFormat(OWN_FORMAT) or data.hasText() or data.hasHtml())

    def insert(self, data: QMimeData) -> None:
        if copied := _own_format(data):
            self._paste_own(copied)
        elif offers_picture(data):
            self.picture_offered.emit(offered_picture(data))
        elif data.hasHtml() and "\t" not in data.text():
            from signstudio.ui.messages.rich_text import content_of_html

            rich = content_of_html(data.html(), self._editor.typing_style)
            self._paste_foreign(rich or self._as_content(data.text()))
        else:
            self._paste_foreign(self._as_content(data.text()))

    def _as_content(self, text: str) -> Content:
        # Spreadsheets end their last row, and Word its last paragraph, with a line end.
        run = Run(as_typed(text).rstrip("\n"), style=self._editor.typing_style)
        return contents.merged((run,))

    def _paste_own(self, copied: _Copied) -> None:
        editor, project = self._editor, self._editor.workspace.project
        known = {value.name for value in project.values}
        new_values = tuple(value for value in copied.values if value.name not in known)
        editor.insert(
            copied.content,
            self.tr("Paste"),
            files=copied.attachments,
            project=project.but(values=project.values + new_values),
            **self._columns(copied.content, copied.tab_stops),
        )

    def _paste_foreign(self, content: Content) -> None:
        if content:
            self._editor.insert(content, self.tr("Paste"), **self._columns(content, ()))

    def _columns(self, content: Content, stops: tuple[TabStop, ...]) -> dict[str, Any]:
        """The changes to the area that line up pasted cells, unless it has stops of its own."""
        editor, workspace = self._editor, self._editor.workspace
        text = contents.as_text(content)
        if editor.area.tab_stops or "\t" not in text or len(text) > limits.MAX_TEXT_BYTES:
            return {}
        stops = stops or workspace.fitter().column_stops(content, editor.box.width)
        return {"tab_stops": stops, "align": editor.area.align.at_left}

    def _plain(self, content: Content) -> str:
        readings, parts = self._editor.workspace.readings(), []
        for item in content:
            if isinstance(item, Run):
                parts.append(item.text)
            elif isinstance(item, Field):
                parts.append(field_text(item, readings, "cp1252"))
            elif isinstance(item, DoubleLine):
                parts.append(f"{self._plain(item.top)}\n{self._plain(item.bottom)}")
            elif isinstance(item, Picture) and item.lettering:
                parts.append(item.lettering.text)
            elif isinstance(item, Tab):
                parts.append("\t")
        return "".join(parts)


def _own_format(data: QMimeData) -> _Copied | None:
    try:
        return msgspec.json.decode(bytes(data.data(OWN_FORMAT).data()), type=_Copied)
    except msgspec.DecodeError:
        # Not there, or from another version: the plain text beside it will do.
        return None
