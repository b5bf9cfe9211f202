"""A project and settings that use every stored field, and where their saved copies are.

The saved copies stand for files that users already have. Write them again only after the model
has gained a field: python -m tests.support.examples
"""

import os
import shutil
import tempfile
from datetime import date, datetime, time
from pathlib import Path

from signstudio.files.project_file import save_project
from signstudio.files.settings import Settings, save_settings, settings_path
from signstudio.model import inline
from signstudio.model.effect import Effect
from signstudio.model.geometry import Rect
from signstudio.model.message import Align, Area, Message, Page, Zone
from signstudio.model.origin import Origin
from signstudio.model.playlist import Background, Border, Clip, Playlist, ScriptFile, Track
from signstudio.model.project import Attachment, LiveValue, Project, ValueSource
from signstudio.model.routine import Step
from signstudio.model.schedule import Rule
from signstudio.model.sign import Checksum, ColorDepth, Glyph, OwnFont, Setup, Sign
from signstudio.model.style import Style
from tests.support.stored_fields import stored_fields

EXAMPLES = Path(__file__).parent.parent / "files" / "examples"
PROJECT_FILE = EXAMPLES / "format-1.signproj"
FIELDS_FILE = EXAMPLES / "format-1.txt"
SETTINGS_FILE = EXAMPLES / "settings.json"
NOTICES_FILE = EXAMPLES / "notices.csv"

_MOMENT = datetime(2027, 1, 8, 16, 30)
_RED_DOT = bytes.fromhex("47494638376101000100800000ff00000000002c00000000010001000002024401003b")
_FONT = b"""STARTFONT 2.1
FONT dot
SIZE 7 75 75
FONTBOUNDINGBOX 1 7 0 0
CHARS 1
STARTCHAR I
ENCODING 73
DWIDTH 2 0
BBX 1 7 0 0
BITMAP
80
80
80
80
80
80
80
ENDCHAR
ENDFONT
"""


def full_settings():
    return Settings(
        recent_files=("C:\\Signs\\Lobby.signproj", "/srv/signs/Café.signproj"),
        last_project="C:\\Signs\\Lobby.signproj",
        theme="dark",
        window_geometry=b"\x01\xd9\xd0\xcb",
    )


def full_project():
    origin = Origin("notices.csv", "0123456789ab", "ba9876543210")
    return Project(
        signs=(
            Sign("lobby", "Lobby"),
            Sign(
                "gate",
                "Gate",
                width=96,
                height=16,
                colors=ColorDepth.TRICOLOR,
                charset="cp1252",
                memory=65536,
                fonts=(OwnFont("SF7", "own.bdf"),),
                port="COM3",
                adapter="A50285BI",
                baud=19200,
                address=7,
                checksum=Checksum.CRC16,
                groups=("Outside",),
                skips=("plain",),
                routine=(Step(at=time(19), does="brightness", percent=40, weekdays=(5, 6)),),
            ),
            Sign("till", "Till", "pole", 120, 16, setup=Setup(2, 3, 60, Glyph("~", 0x1F), True)),
        ),
        messages=(
            Message("plain", pages=(Page((Area((inline.Run("Café ^C $5 😀"),)),)),)),
            Message("rich", "Everything", _pages(), False, origin),
            Message(
                "effects",
                pages=tuple(Page((Area((inline.Run(e.value),), effect=e),)) for e in Effect),
            ),
        ),
        playlists=_playlists(),
        rules=(
            Rule("always", "plain", priority="default"),
            Rule(
                "evenings",
                "timeline",
                first_date=date(2027, 1, 4),
                last_date=date(2028, 2, 29),
                start_time=time(18),
                end_time=time(0, 30),
                weekdays=(0, 4),
                skipped_dates=(date(2027, 12, 24),),
                priority=9,
            ),
        ),
        values=(LiveValue("SERVING", "42", ValueSource("queue.xlsx", "B2", "Desk", "Ask us", 30)),),
        attachments=(
            Attachment("dot.gif", _RED_DOT),
            Attachment("source.gif", _RED_DOT),
            Attachment("own.bdf", _FONT),
        ),
    )


def _pages():
    style = Style("SF10", "#FF8000", "#000080", bold=True, wide=True, flash=True, spacing=2)
    parts = (inline.TimePart(element, inline.TimeForm.ZEROS) for element in inline.TimeElement)
    content = (
        inline.Run("Styled\tand tabbed\n", style=style),
        inline.Tab(inline.TabKind.DECIMAL, 40),
        inline.Clock((*parts, ":"), style=Style(color="rainbow1")),
        inline.TimeCounter(_MOMENT, inline.CounterUnit.HH_MM, up=True),
        inline.RunningCounter(_MOMENT, origin=10, step=5, interval=60, up=False, thousands=True),
        inline.Sensor(inline.SensorKind.DEW_POINT, "F", show_unit=False, width=3, precision=1),
        inline.Stopwatch(3, inline.StopwatchFormat.MM_SS_CC),
        inline.Variable("SERVING"),
        inline.Picture("dot.gif", "source.gif", inline.Lettering("Ω", "Sans", 12, bold=True)),
        inline.Picture("dot.gif", framing=inline.Framing(8, 4, "fill", 0.25, 1.0, 150, True)),
        inline.Include("plain"),
        inline.Beep(2),
        inline.Pause(None),
        inline.DoubleLine((inline.Run("top"),), (inline.Run("bottom"),), "right"),
    )
    area = Area(
        content,
        place=Rect(2, "#/2", "#-4", 8),
        align=Align.BOTTOM_RIGHT,
        effect=Effect.SNOW,
        speed=9,
        hold=None,
        line_spacing=1,
        word_wrap=False,
        compress_spaces=False,
        expand_spaces=True,
        tab_stops=(inline.TabStop(24, inline.TabKind.RIGHT),),
        tab_step=16,
    )
    return Page((area, Area(place=Zone.TOP))), Page(overlay=True)


def _playlists():
    track = Track(
        clips=(Clip("plain"), Clip("rich", seconds=5, gap=2)),
        window=Rect(0, 0, 64, "#"),
        border=Border(2, 1, "#00FF00"),
        background=Background("#000040", "dot.gif", tile=True, transparent=True),
        zorder=1,
    )
    files = (ScriptFile("A.txt", "plain"),)
    return (
        Playlist(
            "timeline",
            "Evening",
            (track, Track()),
            written="// A note\n",
            files=files,
            borrowed=("rich",),
        ),
        Playlist(
            "script",
            "By hand",
            script="again:\nwindow A {0,0,32,32} run {A.txt} once\nwait A\ngoto again\n",
            enabled=False,
            files=files,
            origin=Origin("hand.sh"),
        ),
    )


def main():
    save_project(full_project(), PROJECT_FILE)
    # What was promised once is never struck out.
    fields = stored_fields().union(FIELDS_FILE.read_text().splitlines())
    FIELDS_FILE.write_text("".join(f"{line}\n" for line in sorted(fields)))
    with tempfile.TemporaryDirectory() as home:
        os.environ["SIGNSTUDIO_HOME"] = home
        save_settings(full_settings())
        shutil.copy(settings_path(), SETTINGS_FILE)


if __name__ == "__main__":
    main()
