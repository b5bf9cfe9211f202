"""Send as picture: turns an area's text into pictures, as large as its font and its room allow."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from signstudio.model import content as contents
from signstudio.model.effect import Effect
from signstudio.model.inline import Content, Inline, Lettering, Run
from signstudio.model.message import Page
from signstudio.model.page_edits import with_area, with_effect
from signstudio.model.project import Attachment
from signstudio.model.project_edits import attach
from signstudio.render.fitting import Fitter
from signstudio.render.fonts.library import font_named
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.pictures.drawing import usual_family
from signstudio.ui.messages.pictures.lettering import Letterer
from signstudio.ui.messages.pictures.scripts import is_right_to_left, sizes_for

_MOST_SHRINKING = 10
_TINIEST = 6


@dataclass(frozen=True)
class Converted:
    page: Page
    area: int
    caret: int
    files: list[Attachment]
    is_complete: bool
    # Drawn smaller than this kind of writing needs.
    is_cramped: bool


class _Try(NamedTuple):
    page: Page
    area: int
    # By how many dots the letters are smaller than their font suggests.
    shrink: int
    is_cramped: bool


def converted(editor: Editor, start: int, end: int) -> Converted:
    """If nothing fits, the last try, of which the problem bar will say what is cut off."""
    workspace = editor.workspace
    for attempt in _tries(editor, is_right_to_left(editor.text[start:end])):
        result = _convert(editor, attempt, start, end)
        files = attach(workspace.project, result.files).attachment
        fitter = Fitter(workspace.screen, workspace.readings(), files)
        if not result.is_complete or fitter.fits(result.page, result.area):
            break
    return result


def _tries(editor: Editor, right_to_left: bool) -> Iterator[_Try]:
    """Standing still, then scrolling, and only then too small to read well."""
    arrangements = [(editor.page, editor.cursor.area)]
    # Running leftward, Arabic and Hebrew would arrive with their last word first.
    scroll = Effect.SCROLL_UP if right_to_left else Effect.SCROLL_LEFT
    if editor.area.effect.holds and scroll in editor.workspace.capabilities.effects:
        arrangements.append(with_effect(editor.page, editor.cursor.area, scroll))
    for page, area in arrangements:
        yield from (_Try(page, area, shrink, False) for shrink in range(_MOST_SHRINKING))
    for shrink in range(_MOST_SHRINKING + 2):
        yield from (_Try(page, area, shrink, True) for page, area in arrangements)


def _convert(editor: Editor, attempt: _Try, start: int, end: int) -> Converted:
    area = attempt.page.areas[attempt.area]
    letterer = Letterer(area, editor.box.width, editor.workspace.screen.colors)
    part, new = contents.cut(area.content, start, end), list[Inline]()
    for line in re.finditer("[^\n]+|\n", contents.as_text(part)):
        pieces = _pieces(contents.cut(part, *line.span()))
        for piece in reversed(pieces) if is_right_to_left(line[0]) else pieces:
            new.append(_as_picture(piece, letterer, attempt) if isinstance(piece, Run) else piece)
    area = area.but(content=contents.splice(area.content, start, end, tuple(new)))
    # The large fonts carry the air between lines in their own letters, and a picture has none.
    if "\n" in editor.text and not all(font_named(item.style.font).leading for item in new):
        area = area.but(line_spacing=max(area.line_spacing, 2))
    return Converted(
        with_area(attempt.page, attempt.area, area),
        attempt.area,
        start + contents.length(tuple(new)),
        letterer.files,
        letterer.is_complete,
        attempt.is_cramped,
    )


def _pieces(line: Content) -> list[Inline]:
    """Stretches of words in one style, apart from the tabs, edge spaces and objects between."""
    pieces: list[Inline] = []
    for item in line:
        if isinstance(item, Run):
            texts = re.findall(r"\S(?:[^\t]*\S)?|\s+", item.text)
            pieces += [item.but(text=text) for text in texts]
        else:
            pieces.append(item)
    return pieces


def _as_picture(run: Run, letterer: Letterer, attempt: _Try) -> Inline:
    if not run.text.strip():
        return run
    sizes = sizes_for(run.text, font_named(run.style.font).height)
    size = max(sizes[0] - attempt.shrink, _TINIEST if attempt.is_cramped else sizes[-1])
    lettering = Lettering(run.text, usual_family(), size, run.style.bold)
    return letterer.picture(lettering, run.style) or run
