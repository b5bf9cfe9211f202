"""The message being edited and the caret in it. Every control of the screen edits through this."""

from collections.abc import Callable, Hashable, Iterable
from dataclasses import replace
from typing import Any

from PySide6.QtCore import QObject, Signal

from signstudio.files.validation import count_fault, message_fault
from signstudio.model import content as contents
from signstudio.model import limits
from signstudio.model.geometry import Box, Rect
from signstudio.model.inline import Content, Picture, Run
from signstudio.model.message import Area, Message, Page, walk
from signstudio.model.page_edits import with_area, with_page
from signstudio.model.project import Attachment, Project
from signstudio.model.project_edits import attach, put_message
from signstudio.model.style import PLAIN, Style
from signstudio.model.style_edits import changed_style
from signstudio.model.text_motion import as_typed
from signstudio.model.tuples import spliced
from signstudio.render.layout import AreaLayout, lay_out_page
from signstudio.ui.document import Focus
from signstudio.ui.messages.cursor import Cursor
from signstudio.ui.messages.restyling import meant_range, restyled
from signstudio.ui.notices import Notice
from signstudio.ui.workspace import Workspace

SCREEN = "messages"
_NO_MESSAGE = Message("")


class Editor(QObject):
    # The message, the cursor or the style for typing changed.
    changed = Signal()
    # The cursor is in another message.
    opened = Signal()

    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace)
        self.workspace = workspace
        self.cursor = Cursor()
        self.message = _NO_MESSAGE
        # Chosen with nothing selected, or left behind by deleted text: what typing here will use.
        self._chosen_style: Style | None = None
        # Counts the caret's jumps: typing within one burst is one undo step.
        self._burst = 0
        self._styling_burst = -1
        self._message_index = 0
        workspace.document.changed.connect(self._follow_project)
        workspace.document.replaced.connect(self._open_first)
        self._open_first()

    @property
    def has_message(self) -> bool:
        return self.message is not _NO_MESSAGE

    @property
    def page(self) -> Page:
        return self.message.pages[self.cursor.page]

    @property
    def area(self) -> Area:
        return self.page.areas[self.cursor.area]

    @property
    def box(self) -> Box:
        """Where the area is on the chosen sign."""
        workspace, place = self.workspace, self.area.place
        if isinstance(place, Rect) and workspace.capabilities.areas:
            return place.on(workspace.screen.width, workspace.screen.height)
        return self.lay_out(self.page)[self.cursor.area].box

    @property
    def text(self) -> str:
        return contents.as_text(self.area.content)

    @property
    def selection(self) -> Content:
        return contents.cut(self.area.content, self.cursor.start, self.cursor.end)

    @property
    def focus(self) -> Focus:
        return Focus(SCREEN, self.cursor)

    @property
    def typing_style(self) -> Style:
        if self._chosen_style:
            return self._chosen_style
        if selection := self.selection:
            return selection[0].style
        if self.area.content:
            return contents.style_at(self.area.content, self.cursor.caret)
        # A new page or area goes on in the message's style.
        words = (item for item in self.message.inlines() if not isinstance(item, Picture))
        return next((item.style for item in words), PLAIN)

    def lay_out(self, page: Page) -> tuple[AreaLayout, ...]:
        """`page` in the place of the open one: earlier pages set centrelines and auto colours."""
        workspace, at = self.workspace, self.cursor.page
        pages = workspace.as_shown(spliced(self.message.pages, at, at + 1, page))
        files = workspace.project.attachment
        return lay_out_page(
            pages[at], workspace.screen, workspace.readings(), files, before=pages[:at]
        )

    def shared(self, attribute: str) -> Any:
        """The value of this part of the style throughout the selection; Ellipsis if it varies."""
        styles = [item.style for item in walk(self.selection)] or [self.typing_style]
        values = {getattr(style, attribute) for style in styles}
        return values.pop() if len(values) == 1 else ...

    def open(self, id: str, page: int = 0, area: int | None = None) -> None:
        """Puts the caret at the end of that area or, with none named, of the page's text."""
        if area is None:
            area = Cursor.opening(self._find(id), page).area
        self.move(Cursor(id, page, area).at(limits.MAX_PROJECT_BYTES))

    def move(self, cursor: Cursor) -> None:
        self._burst += 1
        self._chosen_style = None
        self._settle(cursor)

    def select(self, anchor: int, caret: int) -> None:
        self.move(self.cursor.at(caret, anchor))

    def type(self, text: str) -> None:
        if text := as_typed(text):
            if self.cursor.start != self.cursor.end:
                self._burst += 1
            run = Run(text, style=self.typing_style)
            self.insert((run,), self.tr("Typing"), merge=("typing", self._burst))
            if "\n" in text:
                self._burst += 1

    def insert(
        self,
        new: Content,
        step: str,
        *,
        files: Iterable[Attachment] = (),
        project: Project | None = None,
        merge: Hashable = None,
        **area_changes: Any,
    ) -> None:
        """Replaces the selection. `project` carries other changes of the same step."""
        start, end = self.cursor.start, self.cursor.end
        content = contents.splice(self.area.content, start, end, new)
        if new and contents.length(content) > limits.MAX_TEXT_BYTES:
            self._refuse_length()
            return
        if files := tuple(files):
            project = attach(project or self.workspace.project, files)
        self._chosen_style = None if new else self._style_at(start)
        page = with_area(self.page, self.cursor.area, self._holding(content).but(**area_changes))
        message = with_page(self.message, self.cursor.page, page)
        cursor = self.cursor.at(start + contents.length(new))
        self.commit(message, step, cursor, merge=merge, project=project)

    def delete(self, reach: Callable[[str, int], int] | None = None) -> None:
        """Deletes the selection or, with none, from the caret to where `reach` leads."""
        start, end = self.cursor.start, self.cursor.end
        if start == end and reach:
            start, end = sorted((start, reach(self.text, start)))
        if start != end:
            self._chosen_style = self._style_at(start)
            area = self._holding(contents.splice(self.area.content, start, end))
            merge = ("deleting", self._burst)
            self.put_area(area, self.tr("Delete"), self.cursor.at(start), merge=merge)

    def restyle(self, step: str, **changes: Any) -> None:
        start, end = self.cursor.start, self.cursor.end
        # Someone who styles as they type means what comes next.
        if start == end and self._styling_burst != self._burst:
            start, end = meant_range(self.area.content, start, changes)
        if start == end:
            self._chosen_style = changed_style(self.typing_style, **changes)
            self._styling_burst = self._burst
            self.changed.emit()
            return
        self._chosen_style = None
        new, project = restyled(self.workspace, self.area, self.box, start, end, changes)
        area = self._holding(contents.splice(self.area.content, start, end, new))
        page = with_area(self.page, self.cursor.area, area)
        self.commit(with_page(self.message, self.cursor.page, page), step, project=project)

    def change_area(self, step: str, *, merge: Hashable = None, **changes: Any) -> None:
        self.put_area(self.area.but(**changes), step, merge=merge)

    def put_area(
        self, area: Area, step: str, cursor: Cursor | None = None, *, merge: Hashable = None
    ) -> None:
        page = with_area(self.page, self.cursor.area, area)
        self.commit(with_page(self.message, self.cursor.page, page), step, cursor, merge=merge)

    def put_page(self, page: Page, step: str, area: int, *, merge: Hashable = None) -> None:
        """The cursor goes to that area, and keeps its offsets as far as they reach."""
        message = with_page(self.message, self.cursor.page, page)
        self.commit(message, step, replace(self.cursor, area=area), merge=merge)

    def commit(
        self,
        message: Message,
        step: str,
        cursor: Cursor | None = None,
        *,
        merge: Hashable = None,
        project: Project | None = None,
    ) -> None:
        if message_fault(message):
            self._refuse_length()
        elif self.has_message:
            edited = put_message(project or self.workspace.project, message)
            place = (merge, self.cursor.message, self.cursor.page, self.cursor.area)
            self.commit_project(edited, step, cursor, merge=merge and place)

    def commit_project(
        self, project: Project, step: str, cursor: Cursor | None = None, *, merge: Hashable = None
    ) -> None:
        if count_fault(len(project.messages), len(project.rules)):
            full = self.tr("A project holds at most {:,} messages and rules. Delete some first.")
            self.workspace.noticed.emit(Notice(full.format(limits.MAX_MESSAGES), "warning"))
            return
        before, after = self.focus, cursor or self.cursor
        if (after.message, after.page, after.area) != (
            self.cursor.message,
            self.cursor.page,
            self.cursor.area,
        ):
            self._chosen_style = None
        self.cursor = after
        document = self.workspace.document
        document.edit(project, step, merge=merge, before=before, after=Focus(SCREEN, after))
        if document.project is not project:
            self._settle(after)

    def _refuse_length(self) -> None:
        problem = self.tr("That is too much text: a message holds at most 64 KB.")
        self.workspace.noticed.emit(Notice(problem, "warning"))

    def _holding(self, content: Content) -> Area:
        """The area with this content, its columns lined up again."""
        workspace, area = self.workspace, self.area
        if workspace.capabilities.tabs and (area.tab_stops or "\t" in contents.as_text(content)):
            return workspace.fitter().refilled(area, content, self.box.width)
        return area.but(content=content)

    def _style_at(self, offset: int) -> Style | None:
        item = contents.item_at(self.area.content, offset)
        return item.style if item else None

    def _open_first(self) -> None:
        self._message_index = 0
        messages = self.workspace.project.messages
        self.open(messages[0].id if messages else "")

    def _follow_project(self) -> None:
        self._settle(self.cursor)

    def _settle(self, cursor: Cursor) -> None:
        """Takes the nearest place to `cursor` that exists."""
        was = self.message.id
        self.message = self._find(cursor.message)
        self.cursor = cursor.within(self.message)
        if self.message.id != was:
            self.opened.emit()
        self.changed.emit()

    def _find(self, id: str) -> Message:
        """The message with this id; if it has gone, the one that took its place in the list."""
        messages = self.workspace.project.messages
        if not messages:
            return _NO_MESSAGE
        self._message_index = min(self._message_index, len(messages) - 1)
        if messages[self._message_index].id != id:
            found = (index for index, message in enumerate(messages) if message.id == id)
            self._message_index = next(found, self._message_index)
        return messages[self._message_index]
