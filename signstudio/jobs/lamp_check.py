"""A test pattern that shows up dead, stuck and misplaced LEDs. Signs have none of their own."""

import io

import numpy as np

from signstudio.files.send_history import Kind
from signstudio.jobs.delivery import Delivery, SendResult
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.model.inline import Inline, Picture, Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Attachment, Project
from signstudio.model.project_edits import attach, attachment_for
from signstudio.model.sign import ColorDepth, Sign
from signstudio.signs.driver import OnProgress, unwatched
from signstudio.signs.families import family_of

_RED, _GREEN, _BLUE = (255, 0, 0), (0, 255, 0), (0, 0, 255)
_FILLS = {
    ColorDepth.MONO: (_RED,),
    ColorDepth.TRICOLOR: (_RED, _GREEN, (255, 255, 0)),
    ColorDepth.RGB: (_RED, _GREEN, _BLUE, (255, 255, 255)),
}
_GRID_STEP = 8
_CHARACTER_WIDTH = 6


async def show_test_pattern(
    dispatcher: Dispatcher, project: Project, sign: Sign, progress: OnProgress = unwatched
) -> SendResult:
    """Also switches the sign on. The next send ends it."""
    pictures = _pictures(sign) if Picture in family_of(sign).capabilities(sign).objects else ()
    contents: list[Inline] = [Picture(picture.name) for picture in pictures]
    if not pictures:
        contents = [Run(character * (sign.width // _CHARACTER_WIDTH)) for character in "8#"]
    message = Message("pattern", "Test pattern", tuple(Page((Area((c,)),)) for c in contents))
    pattern = attach(project.but(messages=(message,), playlists=(), rules=()), pictures)
    return await Delivery(pattern, sign, Kind.TEST_PATTERN, progress, message.id).run(dispatcher)


async def blank_out(
    dispatcher: Dispatcher, project: Project, sign: Sign, progress: OnProgress = unwatched
) -> SendResult:
    """Ends the pattern on a sign that has no messages to go back to."""
    return await Delivery(project.but(rules=()), sign, Kind.CLEAR, progress).run(dispatcher)


def _pictures(sign: Sign) -> tuple[Attachment, ...]:
    """Every LED in each colour, then a grid with a border."""
    from PIL import Image

    fills = _FILLS[sign.colors]
    frames = [np.full((sign.height, sign.width, 3), fill, np.uint8) for fill in fills]
    grid = np.zeros_like(frames[0])
    grid[::_GRID_STEP] = grid[:, ::_GRID_STEP] = grid[-1] = grid[:, -1] = fills[-1]
    pictures = []
    for frame in (*frames, grid):
        file = io.BytesIO()
        Image.fromarray(frame).save(file, "PNG")
        pictures.append(attachment_for(file.getvalue(), "png"))
    return tuple(pictures)
