"""What each transition does and how long it takes. The vendor gives little more than names."""

from typing import NamedTuple

from signstudio.model.effect import Effect
from signstudio.render.effects import reveals
from signstudio.render.effects.change import Transition, noise
from signstudio.render.effects.moves import (
    alternate_rows,
    cover,
    down,
    from_center,
    opposed_bands,
    opposed_columns,
    opposed_rows,
    right,
    roll,
    slide,
    to_center,
    two_passes,
    up,
    whole,
)
from signstudio.render.effects.pac_man import pac_man
from signstudio.render.effects.pieces import explode, jump, shoot
from signstudio.render.effects.snow import snow


class Entry(NamedTuple):
    draw: Transition
    # On 128x32 at normal speed.
    seconds: float = 1.0


TRANSITIONS = {
    Effect.SLIDE_UP: Entry(whole(up(slide)), 0.8),
    Effect.SLIDE_DOWN: Entry(whole(down(slide)), 0.8),
    Effect.SLIDE_LEFT: Entry(whole(slide), 1.2),
    Effect.SLIDE_RIGHT: Entry(whole(right(slide)), 1.2),
    Effect.SLIDE_FROM_CENTER: Entry(whole(from_center(slide))),
    Effect.SLIDE_TO_CENTER: Entry(whole(to_center(slide))),
    Effect.COVER_UP: Entry(whole(up(cover)), 0.8),
    Effect.COVER_DOWN: Entry(whole(down(cover)), 0.8),
    Effect.COVER_LEFT: Entry(whole(cover), 1.2),
    Effect.COVER_RIGHT: Entry(whole(right(cover)), 1.2),
    Effect.COVER_FROM_CENTER: Entry(whole(from_center(cover))),
    Effect.COVER_TO_CENTER: Entry(whole(to_center(cover))),
    Effect.ROLL_UP: Entry(whole(up(roll)), 0.8),
    Effect.ROLL_DOWN: Entry(whole(down(roll)), 0.8),
    Effect.ROLL_LEFT: Entry(whole(roll), 1.2),
    Effect.ROLL_RIGHT: Entry(whole(right(roll)), 1.2),
    Effect.ROLL_FROM_CENTER: Entry(whole(from_center(roll))),
    Effect.ROLL_TO_CENTER: Entry(whole(to_center(roll))),
    Effect.INTER_SLIDE_1: Entry(whole(opposed_rows(slide)), 1.2),
    Effect.INTER_SLIDE_2: Entry(whole(up(opposed_rows(slide)))),
    Effect.INTER_SLIDE_3: Entry(whole(opposed_bands(slide)), 1.2),
    Effect.INTER_SLIDE_4: Entry(whole(opposed_columns(slide))),
    Effect.INTER_ROLL_1: Entry(whole(opposed_rows(roll)), 1.2),
    Effect.INTER_ROLL_2: Entry(whole(up(opposed_rows(roll)))),
    Effect.INTER_ROLL_3: Entry(whole(opposed_bands(roll)), 1.2),
    Effect.INTER_ROLL_4: Entry(whole(opposed_columns(roll))),
    Effect.INTER_ROLL_5: Entry(whole(alternate_rows(from_center(roll), to_center(roll)))),
    Effect.INTER_ROLL_6: Entry(whole(two_passes(down(roll), up(roll))), 1.2),
    Effect.SHUTTER_1: Entry(reveals.shutter(reveals.blinds), 0.8),
    Effect.SHUTTER_2: Entry(reveals.shutter(reveals.louvres), 0.8),
    Effect.SHUTTER_3: Entry(reveals.shutter(reveals.chequers)),
    Effect.SHUTTER_4: Entry(reveals.shutter(reveals.irises)),
    Effect.JUMP: Entry(jump, 1.5),
    Effect.SNOW: Entry(snow, 2.5),
    Effect.RANDOM: Entry(reveals.dissolve),
    Effect.SHOOT: Entry(shoot, 1.8),
    Effect.EXPLODE: Entry(explode, 1.5),
    Effect.PAC_MAN: Entry(pac_man, 2.8),
}
_CHOICES = tuple(TRANSITIONS)


def chosen(effect: Effect, seed: int) -> Effect:
    """Auto stands for a transition that the seed picks."""
    if effect is not Effect.AUTO:
        return effect
    return _CHOICES[int(noise(1, 1, seed)[0, 0]) % len(_CHOICES)]
