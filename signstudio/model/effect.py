"""How a page arrives."""

from enum import StrEnum


class Effect(StrEnum):
    HOLD = "hold"
    FLASH = "flash"
    TWINKLE = "twinkle"
    SCROLL_LEFT = "scroll-left"
    SCROLL_LEFT_JOINED = "scroll-left-joined"
    SCROLL_UP = "scroll-up"
    SCROLL_UP_JOINED = "scroll-up-joined"
    SLIDE_UP = "slide-up"
    SLIDE_DOWN = "slide-down"
    SLIDE_LEFT = "slide-left"
    SLIDE_RIGHT = "slide-right"
    SLIDE_FROM_CENTER = "slide-from-center"
    SLIDE_TO_CENTER = "slide-to-center"
    COVER_UP = "cover-up"
    COVER_DOWN = "cover-down"
    COVER_LEFT = "cover-left"
    COVER_RIGHT = "cover-right"
    COVER_FROM_CENTER = "cover-from-center"
    COVER_TO_CENTER = "cover-to-center"
    ROLL_UP = "roll-up"
    ROLL_DOWN = "roll-down"
    ROLL_LEFT = "roll-left"
    ROLL_RIGHT = "roll-right"
    ROLL_FROM_CENTER = "roll-from-center"
    ROLL_TO_CENTER = "roll-to-center"
    INTER_SLIDE_1 = "inter-slide-1"
    INTER_SLIDE_2 = "inter-slide-2"
    INTER_SLIDE_3 = "inter-slide-3"
    INTER_SLIDE_4 = "inter-slide-4"
    INTER_ROLL_1 = "inter-roll-1"
    INTER_ROLL_2 = "inter-roll-2"
    INTER_ROLL_3 = "inter-roll-3"
    INTER_ROLL_4 = "inter-roll-4"
    INTER_ROLL_5 = "inter-roll-5"
    INTER_ROLL_6 = "inter-roll-6"
    SHUTTER_1 = "shutter-1"
    SHUTTER_2 = "shutter-2"
    SHUTTER_3 = "shutter-3"
    SHUTTER_4 = "shutter-4"
    JUMP = "jump"
    SNOW = "snow"
    RANDOM = "random"
    SHOOT = "shoot"
    EXPLODE = "explode"
    PAC_MAN = "pac-man"
    AUTO = "auto"

    @property
    def scrolls_left(self) -> bool:
        """The text runs through as one endless line."""
        return self in (Effect.SCROLL_LEFT, Effect.SCROLL_LEFT_JOINED)

    @property
    def scrolls_up(self) -> bool:
        """The lines run through as one endless column."""
        return self in (Effect.SCROLL_UP, Effect.SCROLL_UP_JOINED)

    @property
    def holds(self) -> bool:
        """The page comes to rest, so a hold time means something."""
        return not self.scrolls_left and self is not Effect.SCROLL_UP
