"""Each effect's frame time beside a plain NumPy copy of the frame.

A page full of text follows another. Each figure is for the slowest of several moments in the
effect, and each moment's time is the best of several tries, so both pages are already painted.
"""

from datetime import datetime
from functools import partial
from timeit import repeat

from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import NORMAL_SPEED, Area, Page
from signstudio.model.style import Style
from signstudio.render.effects import transition_seconds
from signstudio.render.layout import lay_out_page
from signstudio.render.message_player import MessagePlayer
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen

SIZES = ((128, 32), (2048, 256))
MOST_COPIES = 15
MOMENTS, ROUNDS, TRIES = 12, 6, 3
READINGS = Readings(datetime(2027, 1, 8, 16))
WORDS = "The quick brown fox jumps over the lazy dog. " * 400


def no_files(name):
    return None


def full_page(screen, color, effect):
    """As much text as fills the sign once."""
    style = Style(color=color)
    page = Page((Area((Run(WORDS, style=style),)),))
    lines = lay_out_page(page, screen, READINGS, no_files)[0].lines
    end = max(line.end for line in lines if line.y < screen.height)
    return Page((Area((Run(WORDS[:end], style=style),), effect=effect),))


def best(work):
    return min(repeat(work, number=1, repeat=TRIES))


def measure(effect, screen):
    """The seconds that its slowest frame takes, and those that a copy takes."""
    pages = full_page(screen, "red", Effect.HOLD), full_page(screen, "rainbow1", effect)
    player = MessagePlayer(pages, screen, READINGS, no_files)
    start = player.page_starts[1]
    arrival = transition_seconds(effect, screen.width, screen.height, NORMAL_SPEED, 1)
    length = arrival or player.duration - start
    moments = [start + length * (step + 0.5) / MOMENTS for step in range(MOMENTS)]
    jobs = [partial(player.frame, moment, READINGS) for moment in moments]
    jobs.append(jobs[0]().copy)
    # In rounds, so that a busy spell of the machine does not spoil every try of one moment.
    rounds = [[best(job) for job in jobs] for _ in range(ROUNDS)]
    *frames, copy = map(min, zip(*rounds, strict=True))
    return max(frames), copy


def main():
    print(f"{'':20}" + "".join(f"{f'{width}x{height}':>30}" for width, height in SIZES))
    print(f"{'effect':20}" + f"{'frame µs':>12}{'copy µs':>9}{'copies':>9}" * len(SIZES))
    on_largest = {}
    for effect in Effect:
        times = [measure(effect, Screen(*size)) for size in SIZES]
        cells = (
            f"{frame * 1e6:12.0f}{copy * 1e6:9.1f}{frame / copy:9.1f}" for frame, copy in times
        )
        print(f"{effect:20}" + "".join(cells))
        on_largest[effect] = times[-1][0] / times[-1][1]
    slowest = max(on_largest, key=on_largest.get)
    print(
        f"Slowest at {SIZES[-1][0]}x{SIZES[-1][1]}: {slowest}, "
        f"{on_largest[slowest]:.1f} copies (the target is at most {MOST_COPIES})."
    )


if __name__ == "__main__":
    main()
