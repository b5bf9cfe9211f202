"""Where a picture goes in the open message, and how much room it has there."""

import math
from dataclasses import replace
from enum import Enum, auto

from signstudio.model import content as contents
from signstudio.model import limits
from signstudio.model.geometry import WHOLE_SIGN, Rect
from signstudio.model.inline import Content, Picture
from signstudio.model.message import Area, Message, Page
from signstudio.model.page_edits import (
    Preset,
    logo_and_text,
    logo_area,
    with_area,
    with_page,
    with_preset,
)
from signstudio.model.project import Project
from signstudio.render.fitting import Fitter
from signstudio.render.fonts.library import fitting_font
from signstudio.render.pictures import read_picture
from signstudio.ui.messages.cursor import Cursor
from signstudio.ui.messages.editor import Editor

Size = tuple[int, int]

_LONGEST_HOLD = 254


class Place(Enum):
    LOGO = auto()
    INSTEAD = auto()
    BESIDE_TEXT = auto()
    AT_CARET = auto()
    OWN_PAGE = auto()


class Placing:
    def __init__(self, editor: Editor) -> None:
        self._editor, self._screen = editor, editor.workspace.screen
        cursor = editor.cursor
        self._rest = contents.splice(editor.area.content, cursor.start, cursor.end)
        self._logo = logo_area(editor.page)

    def choices(self) -> list[Place]:
        """The likeliest first."""
        editor = self._editor
        if self._logo not in (None, editor.cursor.area) and not _has_picture(editor.selection):
            return [Place.LOGO, Place.AT_CARET, Place.OWN_PAGE]
        if not self._rest or editor.selection:
            return [Place.AT_CARET]
        if all(isinstance(item, Picture) and not item.lettering for item in self._rest):
            # A logo's area is mostly given a new logo, and a full-page picture a next one.
            places = [Place.INSTEAD, Place.AT_CARET, Place.OWN_PAGE]
            return places if len(editor.page.areas) > 1 else places[::-1]
        divisible = editor.workspace.capabilities.areas and len(editor.page.areas) == 1
        whole = editor.area.place == WHOLE_SIGN
        beside = [Place.BESIDE_TEXT] if divisible and whole else []
        return [*beside, Place.AT_CARET, Place.OWN_PAGE]

    def largest(self, place: Place) -> Size:
        if place is Place.LOGO:
            box = self._editor.lay_out(self._editor.page)[self._logo or 0].box
            return max(box.width, 1), max(box.height, 1)
        if place in (Place.AT_CARET, Place.INSTEAD):
            box, scrolls = self._editor.box, self._editor.area.effect.scrolls_left
            return limits.MAX_SIGN_WIDTH if scrolls else max(box.width, 1), max(box.height, 1)
        width, height = self._screen.width, self._screen.height
        return width * 3 // 4 if place is Place.BESIDE_TEXT else width, height

    def usual(self, place: Place, picture: Size) -> Size:
        """The room to offer a picture of this shape at first."""
        editor, (width, height) = self._editor, self.largest(place)
        if place is Place.BESIDE_TEXT:
            wanted = max(height, height * picture[0] // picture[1])
            return min(wanted, self._screen.width // 3), height
        if place is Place.AT_CARET and self._rest:
            if "\n" in contents.as_text(self._rest):
                height = fitting_font(editor.typing_style.font, height, self._screen.fonts).height
            return min(max(height * picture[0] // picture[1], 1), width, self._screen.width), height
        return min(width, self._screen.width), height

    def placed(self, place: Place, picture: Picture, project: Project) -> tuple[Message, Cursor]:
        """The message with the picture, whose files `project` has, and the caret's next place."""
        editor, cursor = self._editor, self._editor.cursor
        shown = read_picture(project.attachment(picture.name) or b"", self._screen.colors)
        if place is Place.OWN_PAGE:
            page = _held_for(Page((Area((picture,)),)), shown.duration)
            after = Cursor(cursor.message, cursor.page + 1).at(1)
            return with_page(editor.message, cursor.page, editor.page, page), after
        if place is Place.BESIDE_TEXT:
            page = self._beside(picture, shown.width, project)
            after = replace(cursor, area=1)
        elif place is Place.LOGO:
            logo = self._logo or 0
            page = with_area(editor.page, logo, editor.page.areas[logo].but(content=(picture,)))
            after = cursor
        else:
            if place is Place.INSTEAD:
                cursor = cursor.at(0, len(editor.text))
            content = contents.splice(editor.area.content, cursor.start, cursor.end, (picture,))
            page = with_area(editor.page, cursor.area, editor.area.but(content=content))
            after = cursor.at(cursor.start + 1)
            if self._logo == cursor.area and not editor.area.content:
                # The logo is in: the words come next.
                text = 1 - cursor.area
                after = replace(cursor, area=text).at(contents.length(page.areas[text].content))
        return with_page(editor.message, cursor.page, _held_for(page, shown.duration)), after

    def _beside(self, picture: Picture, width: int, project: Project) -> Page:
        editor, screen, workspace = self._editor, self._screen, self._editor.workspace
        joined = with_area(editor.page, 0, editor.area.but(content=(picture, *self._rest)))
        page, _ = with_preset(joined, Preset.LOGO_AND_TEXT, screen.width, screen.height)
        logo, text = page.areas
        if isinstance(logo.place, Rect) and width > logo.place.on(screen.width, 1).width:
            left, right = logo_and_text(width)
            page = page.but(areas=(logo.but(place=left), text.but(place=right)))
        fitter = Fitter(screen, workspace.readings(), project.attachment)
        if not fitter.fits(page, 1):
            return fitter.with_smaller_font(page, 1, workspace.capabilities.fonts) or page
        return page


def _has_picture(content: Content) -> bool:
    return any(isinstance(item, Picture) for item in content)


def _held_for(page: Page, seconds: float) -> Page:
    """Held long enough for an animation to play through."""
    last = page.areas[-1]
    if not last.hold or last.hold >= seconds:
        return page
    return with_area(
        page, len(page.areas) - 1, last.but(hold=min(math.ceil(seconds), _LONGEST_HOLD))
    )
