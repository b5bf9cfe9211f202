"""Snow: the dots of the new page fall from the top and pile up into it."""

import numpy as np

from signstudio.render.effects.change import Change, noise
from signstudio.render.frame import Frame

# Flakes fall this many times faster than the pile grows.
_FALL = 4
# On a tall page only some of each column's dots are seen falling: about this many.
_FLAKES_IN_COLUMN = 16
_LONGEST_GUST = 64


def snow(change: Change) -> Frame:
    """Time is counted in ticks, in each of which a flake falls one row."""
    old, new = change.old, change.new
    height, width = new.shape
    lit_rows = np.flatnonzero(new.max(axis=1))
    top, ground = (int(lit_rows[0]), int(lit_rows[-1])) if lit_rows.size else (0, height - 1)
    depth = ground - top + 1
    gust = min(height, _LONGEST_GUST)
    now = int(change.progress * (ground + 1 + _FALL * depth + gust))

    # Each column starts late by its own amount, and counts from when its first dot lands.
    delays = noise(1, width, change.seed)[0].astype(np.int32) * gust >> 8
    clocks = now - 1 - ground - delays
    pile_tops = ground - clocks // _FALL
    highest, lowest = np.clip((pile_tops.min(), pile_tops.max()), 0, height).tolist()
    out = np.empty(new.shape, np.uint32)
    out[:highest] = 0
    rows = np.arange(highest, lowest, dtype=np.int32)[:, None]
    np.multiply(new[highest:lowest], rows >= pile_tops, out=out[highest:lowest])
    out[lowest:] = new[lowest:]

    # `homes` are the rows in which the flakes that are in the air will land.
    every = max(depth // _FLAKES_IN_COLUMN, 1)
    queue = np.arange(ground // ((_FALL + 1) * every) + 1, dtype=np.int32)[:, None]
    homes = pile_tops - 1 - (pile_tops - delays) % every - queue * every
    ys = homes + clocks - _FALL * (ground - homes)
    seen = (homes >= top) & (homes <= ground) & (ys >= 0)
    xs = np.arange(width, dtype=np.int32)
    out.put((ys * width + xs)[seen], new.take((homes * width + xs)[seen]))

    # The old page is cleared from the top, just ahead of the first flakes.
    out[now:] = old[now:]
    return out
