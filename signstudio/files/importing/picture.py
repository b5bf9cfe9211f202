"""A picture as a message."""

import math
from pathlib import Path

from signstudio.files.disk import FileError, read_file
from signstudio.files.importing.draft import Draft, key_of
from signstudio.files.importing.notice import clean_text
from signstudio.model import limits
from signstudio.model.inline import Picture
from signstudio.model.message import Area, Message, Page
from signstudio.model.origin import Origin
from signstudio.model.project import Project
from signstudio.model.project_edits import add_message, attach
from signstudio.model.sign import Sign
from signstudio.render.picture_fitting import fit_picture, picture_size, source_attachment
from signstudio.render.pictures import PictureError, read_picture

_SHORTEST_HOLD, _LONGEST_HOLD = 5, 254


def read_picture_file(path: Path, name: str, sign: Sign) -> Draft:
    """Scaled down to fit. One that fits already is taken to be drawn dot for dot."""
    data = read_file(path, limits.MAX_PROJECT_BYTES, "a project")
    try:
        width, height = picture_size(data)
        shown = fit_picture(data, min(width, sign.width), min(height, sign.height), sign.colors)
        source = source_attachment(data)
        seconds = read_picture(shown.data, sign.colors).duration
    except PictureError as error:
        raise FileError(f"{path.name}: {error}") from error
    hold = min(max(math.ceil(seconds), _SHORTEST_HOLD), _LONGEST_HOLD)
    area = Area((Picture(shown.name, source.name),), hold=hold)
    message = Message(
        key_of(path.name.casefold()), clean_text(path.stem), (Page((area,)),), origin=Origin(name)
    )
    return Draft(name, content=attach(add_message(Project(), message), (shown, source)))
