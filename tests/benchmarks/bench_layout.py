"""What layout, typing, seeking and long play cost. Run it as a script."""

import gc
import random
import time
import tracemalloc
from datetime import datetime
from itertools import count

from signstudio.model.effect import Effect
from signstudio.model.geometry import Box
from signstudio.model.inline import Clock, Run, TimeElement, TimeForm, TimePart
from signstudio.model.message import Area, Page, Zone
from signstudio.model.style import Style
from signstudio.render.frame import blank
from signstudio.render.layout import lay_out_page, pen
from signstudio.render.message_player import MessagePlayer, Sequence
from signstudio.render.motion import tiles
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen

NOW = Readings(datetime(2027, 1, 8, 16))
USUAL, LARGEST = Screen(128, 32), Screen(2048, 256)
NO_FILES = {}.get
CLOCK = Clock(
    (
        TimePart(TimeElement.MINUTE, TimeForm.ZEROS),
        ":",
        TimePart(TimeElement.SECOND, TimeForm.ZEROS),
    )
)


def words(characters):
    """Made-up words that seldom repeat, which is the worst case for the caches."""
    chance = random.Random(1)
    return "".join(chance.choices("etaoinshrdlucmfwyp    ", k=characters))


def message(kind, characters):
    text = words(characters)
    if kind == "scroll":
        return (Page((Area((Run(text),), effect=Effect.SCROLL_LEFT),)),)
    if kind == "overflow":
        return (Page((Area((Run(text),)),)),)
    pieces = [text[at : at + 16] for at in range(0, characters, 16)]
    if kind == "styles":
        styles = (Style(), Style(bold=True, color="green"))
        return (Page((Area(tuple(Run(p, style=styles[n % 2]) for n, p in enumerate(pieces))),)),)
    zones = (Zone.TOP, Zone.BOTTOM)
    return tuple(Page((Area((Run(p),), zones[n % 2]),), True) for n, p in enumerate(pieces))


def best(work, repeats=1, rounds=7):
    """The least seconds that one call took."""
    times = []
    for _ in range(rounds):
        gc.collect()
        gc.disable()
        start = time.process_time()
        for _ in range(repeats):
            work()
        times.append((time.process_time() - start) / repeats)
        gc.enable()
    return min(times)


def forget():
    for cached in (pen._inked, pen._pen, pen._face, tiles._painted):
        cached.cache_clear()


def typing(screen):
    text, keys = words(500), count()

    def key_press():
        key = next(keys)
        at = key % 500
        page = Page((Area((Run(text[:at] + chr(97 + key % 23) + text[at:]),)),))
        (layout,) = lay_out_page(page, screen, NOW, NO_FILES)
        top = layout.caret(at).y // screen.height * screen.height
        layout.paint(Box(0, top, screen.width, screen.height))

    return best(key_press, 200)


def layout_seconds(pages):
    def cold():
        forget()
        MessagePlayer(pages, USUAL, NOW, NO_FILES)

    return best(cold)


def frame_seconds(pages, screen):
    """A frame in steady play; then, with nothing drawn yet, an early frame and a random one."""
    player = MessagePlayer(pages, screen, NOW, NO_FILES)
    ticks, chance = count(), random.Random(2)

    def uncached(seconds):
        pen._inked.cache_clear()
        tiles._painted.cache_clear()
        player.frame(seconds, NOW)

    early, middle = player.duration / 20, player.duration / 2
    return (
        best(lambda: player.frame(middle + next(ticks) / 30 % 1, NOW), 30),
        best(lambda: uncached(early), 10),
        best(lambda: uncached(chance.uniform(0, player.duration)), 10),
    )


def memory_by_quarter_hour():
    ticker = Area((Run(words(3000)), CLOCK), Zone.BOTTOM, effect=Effect.SCROLL_LEFT)
    clock = Area((CLOCK,), Zone.TOP, effect=Effect.SLIDE_UP, hold=60)
    messages = ((Page((clock, ticker)),), message("overflow", 2000))
    play = Sequence([MessagePlayer(pages, USUAL, NOW, NO_FILES) for pages in messages])
    forget()
    tracemalloc.start()
    sizes = []
    for quarter in range(4):
        for tick in range(quarter * 4500, (quarter + 1) * 4500):
            play.frame(tick / 5, NOW.after(tick / 5))
        gc.collect()
        sizes.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    return sizes


def main():
    kinds = ("scroll", "overflow", "styles", "pages")
    print("A key press in 500 characters (layout, caret and paint)")
    for screen in (USUAL, LARGEST):
        print(f"  {screen.width}x{screen.height}: {typing(screen) * 1000:.2f} ms")

    print("Layout of 64,000 characters against 6,400, caches empty (at most 12)")
    for kind in kinds:
        short, long = (layout_seconds(message(kind, size)) for size in (6_400, 64_000))
        print(f"  {kind:9}{long / short:5.1f} times ({long * 1000:.0f} ms)")

    for screen in (USUAL, LARGEST):
        copy = best((blank(screen.width, screen.height) + 1).copy, 50)
        print(f"Frames of 64,000 characters at {screen.width}x{screen.height}")
        for kind in kinds:
            steady, drawn, sought = frame_seconds(message(kind, 64_000), screen)
            print(
                f"  {kind:9}playing: {steady / copy:5.1f} copies ({steady * 1000:.3f} ms)   "
                f"seeking: {sought / drawn:.1f} early frames ({sought * 1000:.2f} ms)"
            )

    sizes = memory_by_quarter_hour()
    print("Memory after each quarter of an hour of play, against the first")
    print("  " + "  ".join(f"{size / sizes[0]:.2f}" for size in sizes), f"({sizes[-1] // 1024} KB)")


if __name__ == "__main__":
    main()
