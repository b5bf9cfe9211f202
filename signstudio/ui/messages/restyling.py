"""What choosing a style changes."""

from collections.abc import Iterable
from typing import Any

from signstudio.model import content as contents
from signstudio.model.geometry import Box
from signstudio.model.inline import Content, Picture
from signstudio.model.message import Area, walk
from signstudio.model.project import Project
from signstudio.model.project_edits import attach
from signstudio.model.style_edits import changed_style
from signstudio.model.text_motion import word_around
from signstudio.ui.messages.pictures.lettering import Letterer
from signstudio.ui.workspace import Workspace


def meant_range(content: Content, caret: int, attributes: Iterable[str]) -> tuple[int, int]:
    """What someone who picks a style with nothing selected most likely means.

    Before a new word, they mean what comes next. At a word, they mean all the text if it is all
    alike, else that word.
    """
    text = contents.as_text(content)
    at = caret - 1 if text[caret - 1 : caret].strip() else caret
    if not text[at : at + 1].strip():
        return caret, caret
    styles = [item.style for item in walk(content)]
    if all(len({getattr(style, name) for style in styles}) == 1 for name in attributes):
        return 0, len(text)
    return word_around(text, at)


def restyled(
    workspace: Workspace, area: Area, box: Box, start: int, end: int, changes: dict[str, Any]
) -> tuple[Content, Project]:
    """That part of the area, and the project with any text in it that was drawn anew."""
    old, project = contents.cut(area.content, start, end), workspace.project
    new = contents.restyled(old, lambda style: changed_style(style, **changes))
    if any(isinstance(item, Picture) and item.lettering for item in walk(new)):
        letterer = Letterer(area, box.width, workspace.screen.colors)
        new = letterer.restyled(new, changes, project.attachment)
        project = attach(project, letterer.files)
    return new, project
