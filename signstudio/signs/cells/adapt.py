"""Makes a message into what a sign of character cells can show, and says what changed.

Pages, areas and offsets stay as they are, so that the editor can lay the result out.
"""

from collections.abc import Iterator
from typing import Protocol

from signstudio.model.content import length, merged
from signstudio.model.effect import Effect
from signstudio.model.finding import Finding, Problem, Spot
from signstudio.model.geometry import WHOLE_SIGN, Rect
from signstudio.model.inline import TabKind, TabStop
from signstudio.model.message import NORMAL_SPEED, Align, Area, Page, Zone
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen
from signstudio.signs.capabilities import Capabilities
from signstudio.signs.cells.adapt_text import LONG_HOLD, Say, adapted_content, shown_text
from signstudio.signs.cells.fonts import PITCH, ROW_HEIGHT

ROWS = Rect(0, 0, "#", ROW_HEIGHT), Rect(0, ROW_HEIGHT, "#", ROW_HEIGHT)

# Each set of effects that look alike, led by the one that a simple sign may have.
_ALIKE = (
    (Effect.SCROLL_LEFT, Effect.SCROLL_LEFT_JOINED),
    (Effect.FLASH, Effect.TWINKLE),
    (Effect.SLIDE_UP, Effect.COVER_UP, Effect.ROLL_UP, Effect.SCROLL_UP, Effect.SCROLL_UP_JOINED),
    (Effect.SLIDE_DOWN, Effect.COVER_DOWN, Effect.ROLL_DOWN),
    (Effect.ROLL_FROM_CENTER, Effect.SLIDE_FROM_CENTER, Effect.COVER_FROM_CENTER),
    (Effect.ROLL_RIGHT, Effect.SLIDE_RIGHT, Effect.COVER_RIGHT, Effect.ROLL_LEFT),
    (Effect.SHUTTER_1, Effect.SHUTTER_2, Effect.SHUTTER_3, Effect.SHUTTER_4),
)
_NEAREST = {effect: alike[0] for alike in _ALIKE for effect in alike}
# How far down the sign the middle of a zone is, from 0 to 1.
_ZONE_LEVELS = {Zone.TOP: 0.25, Zone.BOTTOM: 0.75}


class Habits(Protocol):
    """What a family adds to the adapting that its capabilities imply."""

    def shares_screen(self, top: Area, bottom: Area) -> tuple[Rect, Rect] | None:
        """The rows on which these two show together; None if they must take turns."""

    def finish(self, area: Area, text: str, screen: Screen, say: Say) -> Area:
        """The last word on an area that shows this text."""


class Adapter:
    def __init__(self, able: Capabilities, screen: Screen, habits: Habits) -> None:
        self._able, self._screen, self._habits = able, screen, habits

    def adapt(
        self, pages: tuple[Page, ...], readings: Readings
    ) -> tuple[tuple[Page, ...], tuple[Finding, ...]]:
        findings: dict[tuple[int, int, str], Finding] = {}
        alone = len(pages) == len(pages[0].areas) == 1

        def sayer(page: int, index: int, area: Area) -> Say:
            def say(text: str, start: int = 0, end: int | None = None) -> None:
                spot = Spot(page, index, start, length(area.content) if end is None else end)
                if area.content:
                    findings.setdefault(
                        (page, index, text), Finding(Problem.ADAPTED, text, spot=spot)
                    )

            return say

        adapted = []
        for number, page in enumerate(pages):
            says = [sayer(number, index, area) for index, area in enumerate(page.areas)]
            places = self._places(page, says)
            areas = (
                self._area(_with_time(area, page).but(place=place), alone, readings, say)
                for area, place, say in zip(page.areas, places, says, strict=True)
            )
            adapted.append(Page(tuple(areas)))
        return tuple(adapted), tuple(findings.values())

    def _places(self, page: Page, says: list[Say]) -> tuple[Rect, ...]:
        areas = page.areas
        if len(areas) == 2 and self._level(areas[0]) != self._level(areas[1]):
            order = 1 if self._level(areas[0]) < self._level(areas[1]) else -1
            if rows := self._habits.shares_screen(*areas[::order]):
                if rows != ROWS:
                    says[0]("This sign scrolls only its top line, so the two lines will swap.")
                return rows[::order]
        for area, say in zip(areas, says, strict=True):
            if area.place not in (WHOLE_SIGN, Zone.FILL, Zone.MIDDLE):
                turns = ", and the areas will take turns" if len(areas) > 1 else ""
                say(f"This sign has no areas like this one: it will use the whole sign{turns}.")
        return (WHOLE_SIGN,) * len(areas)

    def _level(self, area: Area) -> float:
        if isinstance(area.place, Zone):
            return _ZONE_LEVELS.get(area.place, 0.5)
        box = area.place.uncut(self._screen.width, self._screen.height)
        return (
            0.5
            if area.place.height == "#" and not box.y
            else (box.y + box.height / 2) / self._screen.height
        )

    def _area(self, area: Area, alone: bool, readings: Readings, say: Say) -> Area:
        effect = self._effect(area.effect, say)
        if area.speed != NORMAL_SPEED and effect not in (Effect.HOLD, Effect.FLASH):
            say("This sign has one speed for all messages, so this speed will not be used.")
        if area.line_spacing or area.expand_spaces:
            say("This sign has fixed lines and spaces, so they will not be spread out.")
        content = adapted_content(area.content, self._able, effect, readings, say)
        area = area.but(
            content=merged(content),
            effect=effect,
            speed=NORMAL_SPEED,
            hold=self._hold(area, effect, alone, say),
            line_spacing=0,
            compress_spaces=False,
            expand_spaces=False,
            tab_stops=tuple(self._stops(area.tab_stops)),
            tab_step=max(round(area.tab_step / PITCH), 1) * PITCH,
        )
        text = shown_text(area.content, readings, self._screen.charset)
        return self._habits.finish(area, text, self._screen, say)

    def _effect(self, effect: Effect, say: Say) -> Effect:
        if effect in self._able.effects:
            return effect
        nearest = _NEAREST.get(effect)
        if nearest in self._able.effects and nearest is not None:
            lacks, uses = effect_name(effect), effect_name(nearest)
            say(f"This sign has no {lacks} effect: it will use {uses}.")
            return nearest
        if effect is not Effect.JUMP:
            say(f"This sign has no {effect_name(effect)} effect: it will use Jump.")
        return Effect.HOLD

    def _hold(self, area: Area, effect: Effect, alone: bool, say: Say) -> int | None:
        usual = Area().hold
        hold = area.hold if area.effect.holds else usual
        # Shown again and again, a still page by itself looks the same however long it holds.
        matters = effect.holds and not (alone and effect in (Effect.HOLD, Effect.FLASH))
        if hold is None:
            if self._able.holds_for_good:
                return None
            if matters:
                say(f"This sign cannot hold a page for good: it will hold for {LONG_HOLD} seconds.")
            return LONG_HOLD
        step = self._able.hold_step
        rounded = -(-hold // step) * step
        if rounded != hold != usual and matters:
            say(f"This sign holds in steps of {step} seconds: it will hold for {rounded} seconds.")
        return rounded

    def _stops(self, stops: tuple[TabStop, ...]) -> Iterator[TabStop]:
        for stop in stops:
            position = min(round(stop.position / PITCH) * PITCH, self._screen.width)
            # Text ends a dot before its last cell does.
            ends = stop.kind in (TabKind.RIGHT, TabKind.CENTER)
            yield stop.but(position=max(position - ends, 0))


def _with_time(area: Area, page: Page) -> Area:
    """An area that counts on staying up while the others hold needs a time of its own here."""
    if area.hold != 0 or len(page.areas) == 1:
        return area
    return area.but(hold=max(other.hold or 0 for other in page.areas) or Area().hold)


def effect_name(effect: Effect) -> str:
    return effect.value.replace("-", " ").replace("center", "centre").capitalize()


def on_a_row(area: Area) -> Area:
    """Small text cannot stand between two rows, so what would be there goes on the top one."""
    return area.but(align=list(Align)[area.align.column]) if area.align.row == 1 else area
