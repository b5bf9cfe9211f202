"""Snow: the dots of the new page fall from the top and pile up into it."""

import numpy as np

from signstudio.render.effects.change import Change, noise
from signstudio.render.frame import Frame

# Flakes fall this many times faster than the pile grows.
_FALL = 4
# On a tall page only some rows are seen falling: about this many.
_FLAKE_ROWS = 24


def snow(change: Change) -> Frame:
    """Time is counted in the rows that a flake falls."""
    old, new = change.old, change.new
    height, width = new.shape
    lit_rows = np.flatnonzero(new.max(axis=1))
    top, ground = (int(lit_rows[0]), int(lit_rows[-1])) if lit_rows.size else (0, height - 1)
    depth = ground - top + 1
    gusts = height
    now = int(change.progress * (ground + 1 + _FALL * depth + gusts))

    # Each column starts late by its own amount. A dot lands when its clock reaches
    # ground + _FALL * (ground - row), having come down a row a tick.
    clocks = now - 1 - noise(1, width, change.seed)[0].astype(np.intp) * gusts // 256
    pile_top = ground - (clocks - ground) // _FALL
    rows = np.arange(height, dtype=np.int16)[:, None]
    out: Frame = new * (rows >= pile_top.clip(0, height).astype(np.int16))

    every = max(depth // _FLAKE_ROWS, 1)
    in_the_air = np.arange(ground // ((_FALL + 1) * every) + 1)[:, None] * every
    homes = (pile_top - 1) // every * every - in_the_air
    ys = homes + clocks - ground - _FALL * (ground - homes)
    seen = (homes >= top) & (homes <= ground) & (ys >= 0)
    xs = np.nonzero(seen)[1]
    out[ys[seen], xs] = new[homes[seen], xs]

    # The old page is cleared from the top, just ahead of the first flakes.
    out[now:] = np.maximum(out[now:], old[now:])
    return out
