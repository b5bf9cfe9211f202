"""Writes gallery.md and its pictures. Run it with `python docs/make_gallery.py`."""

from datetime import datetime
from pathlib import Path

import numpy as np

from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import FASTEST, NORMAL_SPEED, SLOWEST, Area, Page
from signstudio.model.sign import ColorDepth
from signstudio.model.style import FONTS, NAMED_COLORS, Style
from signstudio.render.effects import dots_per_second, transition_seconds
from signstudio.render.export import save_gif, save_png, with_dots
from signstudio.render.fonts.library import font_named
from signstudio.render.frame import Frame
from signstudio.render.message_player import MessagePlayer, Sequence
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen

PICTURES = "images/gallery"
READINGS = Readings(datetime(2027, 1, 8, 16))
SCALE = 3
# Fewer than an export has, to keep the files small.
FRAMES_PER_SECOND = 25
SPECIMEN = "ABCDEFGHIJKLMNOPQRSTUVWXYZ\nabcdefghijklmnopqrstuvwxyz\n0123456789 Café 5 € 21 °C ?!&%"

EFFECT_GROUPS = {
    "Stationary": (("hold", "flash", "twinkle"), "Flashing is once a second."),
    "Scroll": (("scroll",), "A joined scroll leaves no blank before the text that follows."),
    "Slide": (("slide",), "The new page pushes the old one out."),
    "Cover": (("cover",), "The new page moves over the old one."),
    "Roll": (("roll",), "Neither page moves: the edge between them does."),
    "Interlaced": (("inter",), "Alternate rows, columns or bands go opposite ways."),
    "Shutter": (("shutter",), "Blinds, louvres, chequers and irises open on the new page."),
    "Others": (
        ("jump", "snow", "random", "shoot", "explode", "pac", "auto"),
        "Auto picks a transition for each page. A real sign picks at random, so it will differ.",
    ),
}

PAGE = """# Gallery

Every font, colour and effect, as the preview draws it. The vendor publishes their names but not
their looks, so a real sign will differ in detail. `python docs/make_gallery.py` writes this page.

## Fonts

{fonts}

## Colours

Each is shown on a full-colour, a red/green/amber and a one-colour sign. Auto takes another colour
for each page. Where text and its background would become the same colour, only the lighter of the
two stays lit.

{colors}

## Effects

{effects}

## Speeds

{speeds}

The times are for a 128x32 area. A transition takes up to twice as long in a larger one.
"""


def player(text: str, style: Style, screen: Screen, effect: Effect = Effect.HOLD) -> MessagePlayer:
    area = Area((Run(text, style=style),), effect=effect, hold=1 if effect != Effect.FLASH else 2)
    return MessagePlayer((Page((area,)),), screen, READINGS, lambda _: None)


def still(text: str, style: Style, screen: Screen) -> Frame:
    return player(text, style, screen).frame(0, READINGS)


def picture(docs: Path, name: str, frame: Frame) -> str:
    save_png(with_dots(frame, SCALE), docs / PICTURES / f"{name}.png")
    return f"![{name}]({PICTURES}/{name}.png)"


def font_row(docs: Path, name: str) -> list[str]:
    height = font_named(name).height
    screen = Screen(400, 3 * (height + 1) + 1, charset="cp1252")
    frame = still(SPECIMEN, Style(font=name, color="yellow"), screen)
    left, right = np.flatnonzero(frame.any(axis=0))[[0, -1]]
    return [name, str(height), picture(docs, f"font-{name}", frame[:, left - 1 : right + 2])]


def color_row(docs: Path, name: str) -> list[str]:
    depths = (ColorDepth.RGB, ColorDepth.TRICOLOR, ColorDepth.MONO)
    style = Style(font="SS16", color=name)
    frames = [still("Welcome", style, Screen(80, 16, depth)) for depth in depths]
    return [name, picture(docs, f"color-{name}", np.hstack(frames))]


def effect_cell(docs: Path, effect: Effect) -> str:
    screen = Screen(64, 16)
    before = player("Hello", Style(font="SS16", color="red"), screen, effect)
    after = player("World", Style(font="SS16", color="green"), screen, effect)
    show = Sequence([before, after])

    def frame_at(seconds: float) -> Frame:
        # The second pass, in which each page follows the other.
        moment = show.duration + int(seconds * FRAMES_PER_SECOND) / FRAMES_PER_SECOND
        return with_dots(show.frame(moment, READINGS), SCALE)

    save_gif(frame_at, show.duration, docs / PICTURES / f"effect-{effect}.gif")
    label = effect.replace("-", " ").capitalize()
    return f"![{label}]({PICTURES}/effect-{effect}.gif)<br>{label}"


def effect_sections(docs: Path) -> str:
    sections = []
    for title, (prefixes, words) in EFFECT_GROUPS.items():
        cells = [effect_cell(docs, effect) for effect in Effect if effect.startswith(prefixes)]
        rows = [cells[start : start + 4] for start in range(0, len(cells), 4)]
        sections.append(f"### {title}\n\n{words}\n\n{table([''] * len(rows[0]), rows)}")
    return "\n\n".join(sections)


def speed_row(speed: int) -> list[str]:
    seconds = transition_seconds(Effect.SLIDE_LEFT, 128, 32, speed, 0)
    name = f"{speed} (normal)" if speed == NORMAL_SPEED else str(speed)
    return [name, f"{dots_per_second(speed):.0f}", f"{seconds:.1f}"]


def table(heads: list[str], rows: list[list[str]]) -> str:
    return "\n".join(f"| {' | '.join(row)} |" for row in (heads, ["---"] * len(heads), *rows))


def make_gallery(docs: Path) -> None:
    (docs / PICTURES).mkdir(parents=True, exist_ok=True)
    page = PAGE.format(
        fonts=table(["Font", "Height", "Specimen"], [font_row(docs, name) for name in FONTS]),
        colors=table(["Colour", "Look"], [color_row(docs, name) for name in NAMED_COLORS]),
        effects=effect_sections(docs),
        speeds=table(
            ["Speed", "Scroll, dots a second", "Slide left, seconds"],
            [speed_row(speed) for speed in range(SLOWEST, FASTEST + 1)],
        ),
    )
    (docs / "gallery.md").write_text(page, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    make_gallery(Path(__file__).parent)
