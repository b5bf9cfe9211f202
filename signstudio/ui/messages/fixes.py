"""One-click fixes for the problems of a message."""

from functools import partial

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction

from signstudio.model import content as contents
from signstudio.model.effect import Effect
from signstudio.model.finding import Finding, Problem, Spot
from signstudio.model.geometry import Box, Rect, rect_for
from signstudio.model.inline import Pause, Picture, Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.page_edits import with_area, with_effect, with_page
from signstudio.model.project_edits import attach
from signstudio.render.charset import fold
from signstudio.render.refitting import Refitter
from signstudio.ui.document import Focus
from signstudio.ui.messages.cursor import Cursor
from signstudio.ui.messages.editor import SCREEN, Editor
from signstudio.ui.messages.listing.commands import MessageCommands
from signstudio.ui.notices import Offer

_MISFITS = (Problem.OVERFLOW, Problem.CLIPPED, Problem.FONT_TOO_TALL)


class Fixes(QObject):
    def __init__(self, editor: Editor, commands: MessageCommands, as_picture: QAction) -> None:
        super().__init__(editor)
        self._as_picture = as_picture
        self._editor, self._workspace, self._commands = editor, editor.workspace, commands

    def offers_for(self, finding: Finding) -> list[Offer]:
        message = self._workspace.project.message(finding.subject)
        if message is None:
            return []
        spot = finding.spot or Spot()
        cursor = Cursor(message.id, spot.page, spot.area, spot.start, spot.end)
        offers = []
        if finding.spot:
            offers = self._at_spot(finding.problem, message, cursor)
            if finding.problem in _MISFITS:
                offers[:0] = self._refit_offers(message, spot.page)
            if finding.problem is Problem.MISSING_CHARACTER:
                offers[:0] = self._picture_offers(message, cursor)
        elif finding.problem is Problem.EMPTY and message.id != self._editor.message.id:
            offers = [Offer(self.tr("Delete it"), partial(self._delete, cursor))]
        if finding.spot or message.id != self._editor.message.id:
            offers.append(Offer(self.tr("Show me"), partial(self._go, cursor)))
        return offers

    def _at_spot(self, problem: Problem, message: Message, at: Cursor) -> list[Offer]:
        page = message.pages[at.page]
        area = page.areas[at.area]
        fixes: dict[str, tuple[Page, ...] | None] = {}
        if problem in _MISFITS:
            fixes = self._for_misfit(problem, page, at.area)
        elif problem is Problem.MISSING_CHARACTER:
            fixes[self.tr("Use that spelling")] = (
                with_area(page, at.area, self._folded(area, at)),
            )
        elif problem in (Problem.MISSING_FILE, Problem.BAD_PICTURE, Problem.INCLUDE_LOOP):
            rest = area.but(content=contents.splice(area.content, at.start, at.end))
            fixes[self.tr("Remove it")] = (with_area(page, at.area, rest),)
        elif problem is Problem.NEVER_ENDS:
            fixes[self.tr("Let it move on")] = (with_area(page, at.area, _moving_on(area)),)
        return [
            Offer(text, partial(self._apply, text, message, at, pages))
            for text, pages in fixes.items()
            if pages and pages != (page,)
        ]

    def _refit_offers(self, message: Message, index: int) -> list[Offer]:
        """For a page whose areas, pictures or columns were made for a larger sign."""
        workspace, page = self._workspace, message.pages[index]
        if not workspace.capabilities.areas:
            return []
        files, fonts = workspace.project.attachment, workspace.capabilities.fonts
        refitter = Refitter(workspace.screen, workspace.readings(), files, fonts)
        step = self.tr("Fit to this sign")

        def refit() -> None:
            if workspace.project.message(message.id) == message:
                fitted = message.but(pages=tuple(map(refitter.refitted, message.pages)))
                self._go(Cursor(message.id, index))
                project = attach(workspace.project, refitter.made.values())
                self._editor.commit(fitted, step, project=project)
                self._editor.open(message.id, index)

        return [Offer(step, refit)] if refitter.helps(page) else []

    def _picture_offers(self, message: Message, at: Cursor) -> list[Offer]:
        def take() -> None:
            # With nothing selected, all the area's text is drawn, in one font.
            self._go(at.at(at.end))
            self._as_picture.trigger()

        content = message.pages[at.page].areas[at.area].content
        is_text = any(isinstance(item, Run) for item in contents.cut(content, at.start, at.end))
        is_offered = is_text and Picture in self._workspace.capabilities.objects
        return [Offer(self._as_picture.iconText(), take)] if is_offered else []

    def _for_misfit(
        self, problem: Problem, page: Page, index: int
    ) -> dict[str, tuple[Page, ...] | None]:
        workspace, area, fitter = self._workspace, page.areas[index], self._workspace.fitter()
        able, screen = workspace.capabilities, workspace.screen
        if isinstance(area.place, Rect):
            asked = area.place.uncut(screen.width, screen.height)
            width, height = min(asked.width, screen.width), min(asked.height, screen.height)
            x = min(max(asked.x, 0), screen.width - (width if area.place.width != "#" else 1))
            y = min(max(asked.y, 0), screen.height - (height if area.place.height != "#" else 1))
            if (x, y, width, height) != asked:
                place = rect_for(Box(x, y, width, height), screen.width, screen.height)
                return {self.tr("Move it in"): (with_area(page, index, area.but(place=place)),)}
        fixes: dict[str, tuple[Page, ...] | None] = {}
        # A list stays a list, and runs upward.
        is_list = "\t" in contents.as_text(area.content) and Effect.SCROLL_UP in able.effects
        scroll = Effect.SCROLL_UP if is_list else Effect.SCROLL_LEFT
        if scroll in able.effects and fitter.fits(*with_effect(page, index, scroll)):
            fixes[self.tr("Scroll it")] = (with_effect(page, index, scroll)[0],)
        smaller = fitter.with_smaller_font(page, index, able.fonts)
        fixes[self.tr("Smaller font")] = (smaller,) if smaller else None
        if problem is Problem.OVERFLOW:
            fixes[self.tr("Add a page")] = fitter.split_into_pages(page, index)
        return fixes

    def _folded(self, area: Area, at: Cursor) -> Area:
        charset = self._workspace.screen.charset
        plain = tuple(
            item.but(text=fold(item.text, charset)) if isinstance(item, Run) else item
            for item in contents.cut(area.content, at.start, at.end)
        )
        return area.but(content=contents.splice(area.content, at.start, at.end, plain))

    def _go(self, cursor: Cursor) -> None:
        self._workspace.go_to.emit(Focus(SCREEN, cursor))

    def _delete(self, cursor: Cursor) -> None:
        self._go(cursor)
        self._commands.delete()

    def _apply(self, step: str, message: Message, at: Cursor, pages: tuple[Page, ...]) -> None:
        # The fix was worked out for the message as it was.
        if self._workspace.project.message(message.id) == message:
            self._go(at.at(at.end))
            self._editor.commit(with_page(message, at.page, *pages), step)


def _moving_on(area: Area) -> Area:
    content = tuple(
        Pause(style=item.style) if isinstance(item, Pause) and item.seconds is None else item
        for item in area.content
    )
    return area.but(content=content, hold=Area().hold if area.hold is None else area.hold)
