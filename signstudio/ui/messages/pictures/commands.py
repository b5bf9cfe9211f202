"""Inserting a picture, fitting one again, and sending text as one."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QStandardPaths

from signstudio.errors import SignStudioError
from signstudio.model import content as contents
from signstudio.model.inline import Lettering, Picture, Run
from signstudio.model.page_edits import with_page
from signstudio.model.project_edits import attach
from signstudio.ui.common.dialogs import choose_files, shown, start
from signstudio.ui.common.later import Background, Soon
from signstudio.ui.common.widgets import action
from signstudio.ui.messages.canvas.canvas import Canvas
from signstudio.ui.messages.pictures.conversion import converted
from signstudio.ui.messages.pictures.lettering import MOST_CHARACTERS, no_font_text
from signstudio.ui.messages.pictures.offered import Offered
from signstudio.ui.messages.pictures.source import Source, read_source, source_of
from signstudio.ui.notices import Notice, Tone

_TOPIC = "picture"
_PATIENCE_MILLISECONDS = 400


class PictureCommands(QObject):
    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self._canvas, self._editor, self._workspace = canvas, canvas.editor, canvas.editor.workspace
        self.choose = action(
            self, self.tr("P&icture…"), lambda: start(self._choose()), "image-outline"
        )
        tip = self.tr("Draw the text with a font of this PC, so that any language shows")
        self.as_picture = action(
            self, self.tr("Send as &picture"), self.send_as_picture, "translate", tip=tip
        )
        pictures = QStandardPaths.StandardLocation.PicturesLocation
        folder = Path(QStandardPaths.writableLocation(pictures))
        self._folder = folder if folder.is_dir() else Path.home()
        self._reading = Background(self)
        self._reading.done.connect(lambda next_step: next_step())
        slow = partial(self._say, self.tr("Reading the picture…"), "info")
        self._slow = Soon(self, _PATIENCE_MILLISECONDS, slow)
        canvas.logo_wanted.connect(self.choose.trigger)
        canvas.clipboard.picture_offered.connect(self.insert)

    def insert(self, offered: Offered) -> None:
        if Picture not in self._workspace.capabilities.objects:
            self._say(self.tr("{} cannot show pictures.").format(self._workspace.sign.name))
            return
        prefix = f"{offered.name}: " if isinstance(offered, Path) else ""
        self._read(partial(read_source, offered), None, prefix)

    def edit(self, picture: Picture) -> None:
        files = self._workspace.project.attachment
        if picture.lettering:
            start(self._edit_lettering(picture, picture.lettering))
        elif data := files(picture.source or "") or files(picture.name):
            self._read(partial(source_of, data), picture)
        else:
            start(self._choose())

    def send_as_picture(self) -> None:
        """The selection or, with none, all the text of the area."""
        editor, cursor = self._editor, self._editor.cursor
        span = (cursor.start, cursor.end) if editor.selection else (0, len(editor.text))
        runs = [item for item in contents.cut(editor.area.content, *span) if isinstance(item, Run)]
        text = "".join(run.text for run in runs)
        if not text.strip():
            self._say(self.tr("There is no text here to send as a picture."), "info")
        elif len(text) > MOST_CHARACTERS:
            too_long = self.tr("Select at most {:,} characters to send as a picture.")
            self._say(too_long.format(MOST_CHARACTERS))
        else:
            self._convert(*span)
        self._canvas.setFocus()

    def _convert(self, start: int, end: int) -> None:
        editor, effect = self._editor, self._editor.area.effect
        result = converted(editor, start, end)
        if not result.is_complete:
            self._say(no_font_text())
            return
        editor.commit(
            with_page(editor.message, editor.cursor.page, result.page),
            self.as_picture.iconText(),
            replace(editor.cursor, area=result.area).at(result.caret),
            project=attach(self._workspace.project, result.files),
        )
        done = [self.tr("The text is now a picture. Double-click it to edit it.")]
        if editor.area.effect is not effect:
            done.append(self.tr("It scrolls, as it is too long to stand still."))
        if result.is_cramped:
            done.append(
                self.tr("There are few dots for these letters: check that they can be read.")
            )
        self._workspace.offer_undo(" ".join(done), "warning" if result.is_cramped else "info")

    async def _choose(self) -> None:
        kinds = self.tr("Pictures") + " (*.png *.jpg *.jpeg *.bmp *.gif)"
        for path in await choose_files(
            self._canvas, self.tr("Insert picture"), kinds, self._folder
        ):
            self._folder = path.parent
            self.insert(path)

    def _read(self, read: Callable[[], Source], old: Picture | None, prefix: str = "") -> None:
        def work() -> Callable[[], None]:
            try:
                return partial(self._open, read(), old)
            except SignStudioError as error:
                # Some sentences name the file already.
                named = prefix.removesuffix(": ") in str(error)
                return partial(self._say, str(error) if named else f"{prefix}{error}")

        self._slow.request()
        self._reading.run(work)

    def _open(self, source: Source, old: Picture | None) -> None:
        self._slow.stop()
        self._workspace.notice_withdrawn.emit(_TOPIC)
        # The user may have moved on while it was being read.
        if self._editor.has_message and (old is None or self._editor.selection == (old,)):
            start(self._fit(source, old))

    async def _fit(self, source: Source, old: Picture | None) -> None:
        from signstudio.ui.messages.pictures.picture_dialog import PictureDialog

        dialog = PictureDialog(self._canvas, self._editor, source, old)
        if await shown(dialog):
            made = dialog.outcome()
            self._editor.commit(made.message, self.tr("Picture"), made.cursor, project=made.project)
        elif dialog.wants_another:
            await self._choose()
        self._canvas.setFocus()

    async def _edit_lettering(self, picture: Picture, lettering: Lettering) -> None:
        from signstudio.ui.messages.pictures.lettering_dialog import LetteringDialog

        dialog = LetteringDialog(self._canvas, self._editor, picture, lettering)
        if await shown(dialog):
            self._editor.insert((dialog.picture,), self.tr("Edit text"), files=dialog.files)
        self._canvas.setFocus()

    def _say(self, text: str, tone: Tone = "warning") -> None:
        self._slow.stop()
        self._workspace.noticed.emit(Notice(text, tone, topic=_TOPIC))
