"""Marquees, tricolors and poles for tests, on a clock that the test moves."""

import asyncio
from datetime import datetime, timedelta

import numpy as np

from signstudio.link.direct_link import DirectLink
from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.signs.cells.fonts import large_font, small_font
from signstudio.signs.driver import StoreOptions
from signstudio.signs.families import FAMILIES

KEYS = ("marquee", "tricolor", "pole")
NOON = datetime(2027, 1, 4, 12)


def area(*content, **settings):
    return Area(tuple(Run(item) if isinstance(item, str) else item for item in content), **settings)


def pages_of(*areas):
    """A page for each area, or for each tuple of them."""
    return tuple(Page(each if isinstance(each, tuple) else (each,)) for each in areas)


def lettered(text, x=0, y=0, large=False, size=(120, 16)):
    """Which dots are lit when the text starts at x, y."""
    font = large_font() if large else small_font()
    width, height = size
    dots = np.zeros((height, 3 * width + len(text) * font.pitch), bool)
    for index, char in enumerate(text):
        glyph, left = font.glyph(char), width + x + index * font.pitch
        dots[y : y + font.height, left : left + glyph.shape[1]] = glyph
    return dots[:, width : 2 * width]


class Rig:
    """A sign of one family with its virtual twin."""

    def __init__(self, key, now=NOON, **profile):
        self.now, self.family = now, FAMILIES[key]
        self.sign = self.family.new_sign(Sign("s", "Lobby")).but(**profile)
        self.screen = self.family.screen(self.sign)
        self.virtual = self.family.virtual(self.sign, self.screen, lambda: self.now)
        self.sent = b""

    def project(self, *areas, **parts):
        message = Message("m", pages=pages_of(*areas))
        return Project((self.sign,), (message,), rules=(Rule("r", "m"),)).but(**parts)

    def compile(self, project):
        return self.family.compile(project, self.sign, self.now)

    def show(self, *areas):
        return self.compile(self.project(*areas))

    def store(self, show):
        options = StoreOptions(lambda: self.now, back_up=None)
        return asyncio.run(self.driver().store(show, options))

    def perform(self, control):
        """The bytes that it sends."""
        asyncio.run(self.driver().perform(control))
        return self.sent

    def driver(self):
        self.sent = b""
        return self.family.driver(DirectLink("test", self.sign.baud, self._receive), self.sign)

    def wait(self, seconds):
        self.now += timedelta(seconds=seconds)

    def write(self, text, number=1):
        """Stores a message written by hand."""
        self.virtual.receive(b"\x04\x07001\n%02d%s\x12" % (number, text))

    def order(self, text):
        self.virtual.receive(b"\x04\x07001\x1b%s\x12" % text)

    def lit(self, after=0):
        self.wait(after)
        return self.virtual.frame() != 0

    def shows(self, text, x=0, y=0, large=False, after=0):
        size = self.screen.width, self.screen.height
        return np.array_equal(self.lit(after), lettered(text, x, y, large, size))

    def _receive(self, data):
        self.sent += data
        return self.virtual.receive(data)
