"""Short ways to build, lay out and play content in a test."""

import io
from datetime import datetime

from PIL import Image

from signstudio.model.geometry import Box
from signstudio.model.inline import Run
from signstudio.model.message import Align, Area, Page
from signstudio.model.style import Style
from signstudio.render.layout import lay_out_page
from signstudio.render.message_player import MessagePlayer
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen

# A Friday.
READINGS = Readings(datetime(2027, 1, 8, 16, 5, 9))
SMALL = Style(font="SS5")


def picture_file(width, height, *colors):
    """A filled picture; with several colours, a GIF that shows each for a second."""
    first, *rest = (Image.new("RGB", (width, height), color) for color in colors)
    file = io.BytesIO()
    if rest:
        first.save(file, "GIF", save_all=True, append_images=rest, duration=1000, loop=0)
    else:
        first.save(file, "PNG")
    return file.getvalue()


FILES = {
    "green.png": picture_file(2, 2, "#00FF00"),
    "large.png": picture_file(40, 20, "#0000FF"),
    "lights.gif": picture_file(2, 2, "#FF0000", "#FFFF00", "#00FF00"),
    "damaged.png": b"\x89PNG\r\n\x1a\n...",
}.get


def small(text, **style):
    """Text in the 5-high font, where H, I, L and T are 3 dots wide and a space is 2."""
    return Run(text, style=SMALL.but(**style))


def area(*content, align=Align.TOP_LEFT, **settings):
    """A plain string is small text."""
    items = tuple(small(item) if isinstance(item, str) else item for item in content)
    return Area(items, align=align, **settings)


def pages_of(parts):
    """An area is a page of its own."""
    return tuple(Page((part,)) if isinstance(part, Area) else part for part in parts)


def laid_out(area, size, readings=READINGS, **screen):
    return lay_out_page(Page((area,)), Screen(*size, **screen), readings, FILES)[0]


def surface(layout, seconds=0.0):
    return layout.paint(Box(0, 0, *layout.extent), seconds)


def line_texts(layout):
    return [layout.flow.text[line.row.start : line.row.end] for line in layout.lines]


def player(*parts, size, readings=READINGS):
    return MessagePlayer(pages_of(parts), Screen(*size), readings, FILES)
