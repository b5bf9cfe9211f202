"""The effects by group, in the user's words."""

from PySide6.QtCore import QObject

from signstudio.model.effect import Effect


class EffectNames(QObject):
    def groups(self) -> dict[str, dict[Effect, str]]:
        return {
            self.tr("Still"): {
                Effect.HOLD: self.tr("No effect"),
                Effect.FLASH: self.tr("Flash"),
                Effect.TWINKLE: self.tr("Twinkle"),
            },
            self.tr("Scroll, for long text"): {
                Effect.SCROLL_LEFT: self.tr("Scroll left"),
                Effect.SCROLL_LEFT_JOINED: self.tr("Scroll left, no gap"),
                Effect.SCROLL_UP: self.tr("Scroll up"),
                Effect.SCROLL_UP_JOINED: self.tr("Scroll up, no gap"),
            },
            self.tr("Slide: pushes the old page out"): self._directed("slide", self.tr("Slide {}")),
            self.tr("Cover: moves in over it"): self._directed("cover", self.tr("Cover {}")),
            self.tr("Roll: wipes it away"): self._directed("roll", self.tr("Roll {}")),
            self.tr("Playful"): {
                Effect.JUMP: self.tr("Jump"),
                Effect.SNOW: self.tr("Snow"),
                Effect.RANDOM: self.tr("Random dots"),
                Effect.SHOOT: self.tr("Shoot"),
                Effect.EXPLODE: self.tr("Explode"),
                Effect.PAC_MAN: self.tr("Pac Man"),
                Effect.AUTO: self.tr("The sign chooses"),
            },
            self.tr("Stripes"): {
                **self._numbered("inter-slide", self.tr("Striped slide {}")),
                **self._numbered("inter-roll", self.tr("Striped roll {}")),
                **self._numbered("shutter", self.tr("Shutter {}")),
            },
        }

    def all(self) -> dict[Effect, str]:
        return {effect: name for group in self.groups().values() for effect, name in group.items()}

    def _directed(self, kind: str, pattern: str) -> dict[Effect, str]:
        directions = {
            "up": self.tr("up"),
            "down": self.tr("down"),
            "left": self.tr("left"),
            "right": self.tr("right"),
            "from-center": self.tr("from the centre"),
            "to-center": self.tr("to the centre"),
        }
        return {Effect(f"{kind}-{key}"): pattern.format(way) for key, way in directions.items()}

    def _numbered(self, kind: str, pattern: str) -> dict[Effect, str]:
        return {e: pattern.format(e.value[-1]) for e in Effect if e.value.startswith(kind)}
