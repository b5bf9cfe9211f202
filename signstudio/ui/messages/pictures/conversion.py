"""Send as picture: turns an area's text into pictures, as large as its font and its room allow."""

import re
from dataclasses import dataclass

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


@dataclass(frozen=True)
class Converted:
    page: Page
    area: int
    caret: int
    files: list[Attachment]
    is_complete: bool


def converted(editor: Editor, start: int, end: int) -> Converted:
    """Text that cannot be read standing still is made to scroll."""
    workspace, page, index = editor.workspace, editor.page, editor.cursor.area
    arrangements = [(page, index)]
    if Effect.SCROLL_LEFT in workspace.capabilities.effects:
        arrangements.append(with_effect(page, index, Effect.SCROLL_LEFT))
    for arrangement in arrangements:
        for shrink in range(_MOST_SHRINKING):
            attempt = _attempt(editor, *arrangement, start, end, shrink)
            files = attach(workspace.project, attempt.files).attachment
            fitter = Fitter(workspace.screen, workspace.readings(), files)
            if not attempt.is_complete or fitter.fits(attempt.page, attempt.area):
                return attempt
    # The problem bar will say what is cut off.
    return _attempt(editor, page, index, start, end, _MOST_SHRINKING)


def _attempt(
    editor: Editor, page: Page, index: int, start: int, end: int, shrink: int
) -> Converted:
    area = page.areas[index]
    letterer = Letterer(area, editor.box.width, editor.workspace.screen.colors)
    part, new = contents.cut(area.content, start, end), list[Inline]()
    for line in re.finditer("[^\n]+|\n", contents.as_text(part)):
        backwards = is_right_to_left(line[0])
        pieces = _pieces(contents.cut(part, *line.span()))
        for piece in reversed(pieces) if backwards else pieces:
            new.append(_as_picture(piece, letterer, shrink) if isinstance(piece, Run) else piece)
    content = contents.splice(area.content, start, end, tuple(new))
    page, caret = (
        with_area(page, index, area.but(content=content)),
        start + contents.length(tuple(new)),
    )
    return Converted(page, index, caret, letterer.files, letterer.is_complete)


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


def _as_picture(run: Run, letterer: Letterer, shrink: int) -> Inline:
    if not run.text.strip():
        return run
    sizes = sizes_for(run.text, font_named(run.style.font).height)
    size = sizes[min(shrink, len(sizes) - 1)]
    lettering = Lettering(run.text, usual_family(), size, run.style.bold)
    return letterer.picture(lettering, run.style) or run
