"""Jump, shoot and explode: the page travels in pieces, whose number is bounded."""

import math
from itertools import pairwise, product

import numpy as np

from signstudio.render.effects.change import Change, noise, overlap, phase, put
from signstudio.render.frame import Frame

_SHARD_ROWS = 4
# Up to this many dots, a shard lets those behind it show through. That costs three times as much.
_LARGEST_CLEAR_SHARD = 4096
_JUMP_SHARE = 0.45
# A jump passes its resting place by this share of the height.
_JUMP_OVERSHOOT = 0.3
_BLAST_SHARE = 0.45


def jump(change: Change) -> Frame:
    """From left to right each letter leaps up from below, and falls back into its place."""
    old, new = change.old, change.new
    height, width = new.shape
    out = np.zeros(new.shape, np.uint32)
    cuts = [0, *_letter_edges(new)[1:-1], width]
    rise = math.sqrt(1 + _JUMP_OVERSHOOT)
    flight = rise + math.sqrt(_JUMP_OVERSHOOT)
    for index, (left, right) in enumerate(pairwise(cuts)):
        time = _in_turn(change.progress, index, len(cuts) - 1, _JUMP_SHARE) * flight
        y = round(height * ((time - rise) ** 2 - _JUMP_OVERSHOOT))
        if time < rise:
            put(out, old[:, left:right], left, y - height)
        put(out, new[:, left:right], left, y)
    return out


def shoot(change: Change) -> Frame:
    """The old page is knocked out, and the letters are fired one by one from the right."""
    width = change.new.shape[1]
    out = np.zeros(change.new.shape, np.uint32)
    edges = _letter_edges(change.new)
    count = len(edges) - 1
    share = max(min(2 / count, 0.5), 0.16)
    put(out, change.old, -round(width * phase(change.progress, 0, share)), 0)
    for index, (left, right) in enumerate(pairwise(edges)):
        flown = _in_turn(change.progress, index, count, share)
        put(out, change.new[:, left:right], width - round((width - left) * flown), 0)
    return out


def explode(change: Change) -> Frame:
    """The old page is blown to the edges, and the new one bursts out of the centre."""
    blast_end = _BLAST_SHARE if _lit_range(change.old) else 0.0
    if change.progress < blast_end:
        blast = change.progress / blast_end
        return _scattered(change.old, change.seed, 1 + 2 * blast, blast, fall=3 * blast**4)
    burst = phase(change.progress, blast_end, 1)
    return _scattered(change.new, change.seed, 1 - (1 - burst) ** 2, 3 * burst * (1 - burst) ** 2)


def _scattered(page: Frame, seed: int, spread: float, stray: float, fall: float = 0.0) -> Frame:
    """Shards at `spread` times their distance from the centre.

    Each is off course by up to `stray` times the page's height, and has fallen `fall` times it.
    """
    height, width = page.shape
    out = np.zeros(page.shape, np.uint32)
    rows, columns = _lit_range(page), _lit_range(page.T)
    if not rows:
        return out
    shard_height = max(-(-len(rows) // _SHARD_ROWS), 2)
    shard_width = max(-(-len(columns) // _most_across(len(rows))), min(shard_height, 6))
    corners = list(product(columns[::shard_width], rows[::shard_height]))
    courses = ((noise(len(corners), 2, seed) / 127.5 - 1) * (stray * height)).tolist()
    for (left, top), (off_x, off_y) in zip(corners, courses, strict=True):
        across, down = left + (shard_width - width) / 2, top + (shard_height - height) / 2
        x = left + across * (spread - 1) + off_x
        y = top + down * (spread - 1) + off_y + fall * height
        shard = page[top : top + shard_height, left : left + shard_width]
        if shard_width * shard_height > _LARGEST_CLEAR_SHARD:
            put(out, shard, round(x), round(y))
        else:
            under, over = overlap(out, shard, round(x), round(y))
            np.maximum(under, over, out=under)
    return out


def _lit_range(page: Frame) -> range:
    """Rows that hold all that is lit, found roughly so that a full page is hardly read."""
    step = -(-len(page) // 32)
    tops = range(0, len(page), step)
    first = next((top for top in tops if page[top : top + step].max()), None)
    if first is None:
        return range(0)
    last = next(top for top in reversed(tops) if page[top : top + step].max())
    return range(first, min(last + step, len(page)))


def _most_across(height: int) -> int:
    """A piece costs time for each of its rows, so a tall page has fewer."""
    return min(max(1536 // height, 6), 24)


def _in_turn(progress: float, index: int, count: int, share: float) -> float:
    """The progress of one of `count` pieces that start in turn and each take `share` of it."""
    if count == 1:
        return progress
    start = (1 - share) * index / (count - 1)
    return phase(progress, start, start + share)


def _letter_edges(page: Frame) -> list[int]:
    """Where each letter starts, then where the last ends. Without gaps, even blocks."""
    height, width = page.shape
    lit = page.max(axis=0) > 0
    columns = np.flatnonzero(lit)
    first, end = (int(columns[0]), int(columns[-1]) + 1) if columns.size else (0, width)
    starts: list[int] = [first, *columns[1:][np.diff(columns) > 1].tolist()]
    if len(starts) < 3 and end - first > 2 * height:
        starts = list(range(first, end, max(height // 2, 4)))
    return [*starts[:: -(-len(starts) // _most_across(height))], end]
