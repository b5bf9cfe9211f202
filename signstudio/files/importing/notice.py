"""A message as a spreadsheet or a calendar can express it: plain text, one look, and when."""

import re
import unicodedata
from collections.abc import Iterable
from typing import Any, Literal

from signstudio.model.content import restyled
from signstudio.model.effect import Effect
from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page, walk
from signstudio.model.naming import title_of, words_of
from signstudio.model.schedule import Rule
from signstudio.model.style import PLAIN, Style
from signstudio.model.value import Value

# A rule that is not yet tied to a message.
ALWAYS = Rule(id="", plays="")
Seconds = int | Literal["forever"]

_MAX_NAME_LENGTH = 250
_CONTROL_CHARACTERS = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")


class Notice(Value, frozen=True):
    """What is None was not given, and stays as the message has it."""

    text: str
    color: str | None = None
    effect: Effect | None = None
    seconds: Seconds | None = None
    name: str | None = None
    enabled: bool | None = None
    # The message or playlist that it was exported from.
    id: str | None = None
    rules: tuple[Rule, ...] = ()


def clean_text(text: str) -> str:
    # Text pasted from a web page has no-break spaces, which mean nothing to a sign.
    lines = _CONTROL_CHARACTERS.sub("", "\n".join(text.splitlines())).replace("\xa0", " ")
    return unicodedata.normalize("NFC", lines).strip().strip("\u200b").strip()


def combined(notices: Iterable[Notice]) -> tuple[Notice, ...]:
    """Notices that differ only in when they show are one message with several rules."""
    rules: dict[Notice, dict[Rule, None]] = {}
    for notice in notices:
        rules.setdefault(notice.but(rules=()), {}).update(dict.fromkeys(notice.rules))
    return tuple(notice.but(rules=tuple(when)) for notice, when in rules.items())


def notice_of(message: Message) -> Notice:
    area = message.pages[0].areas[0]
    return Notice(
        text=text_of(message),
        color=_first_style(message).color,
        effect=area.effect,
        seconds="forever" if area.hold is None else area.hold,
        name=message.name or None,
        enabled=message.enabled,
        id=message.id,
    )


def text_of(message: Message) -> str:
    """Its words, or its title if it has none."""
    return words_in(message.pages) or clean_text(title_of(message))


def words_in(pages: Iterable[Page]) -> str:
    """Each area starts a line."""
    areas = (area for page in pages for area in page.areas)
    return clean_text("\n".join("".join(map(words_of, walk(area.content))) for area in areas))


def applied(notice: Notice, message: Message | None, id: str) -> Message:
    """Changes only what the notice says differently, so that styling done in the app stays."""
    old_text = text_of(message) if message else None
    message = message or Message(id)
    if notice.text != old_text:
        message = _with_text(message, notice.text, old_text or "")
    shown = notice_of(message)
    if notice.color not in (None, shown.color):
        message = _recolored(message, notice.color)
    if notice.effect not in (None, shown.effect):
        message = _with_areas(message, effect=notice.effect)
    if notice.seconds not in (None, shown.seconds):
        message = _with_areas(message, hold=None if notice.seconds == "forever" else notice.seconds)
    return message.but(
        name=notice.name or message.name,
        enabled=message.enabled if notice.enabled is None else notice.enabled,
    )


def named_after_text(message: Message) -> Message:
    """A message with no name goes by its text and follows edits, but a long text is cut short."""
    if not title_of(message).endswith("…"):
        return message
    return message.but(name=_name_for(text_of(message)))


def _name_for(text: str) -> str:
    return " ".join(text.split())[:_MAX_NAME_LENGTH]


def _with_text(message: Message, text: str, old_text: str) -> Message:
    first = message.pages[0].areas[0]
    area = first.but(content=(Run(text, style=_first_style(message)),), place=Area().place)
    changed = message.but(pages=(Page((area,)),))
    if message.name in ("", _name_for(old_text)):
        return named_after_text(changed.but(name=""))
    return changed


def _first_style(message: Message) -> Style:
    return next((item.style for item in message.inlines()), PLAIN)


def _recolored(message: Message, color: str | None) -> Message:
    def paint(area: Area) -> Area:
        return area.but(content=restyled(area.content, lambda style: style.but(color=color)))

    return message.but(pages=tuple(p.but(areas=tuple(map(paint, p.areas))) for p in message.pages))


def _with_areas(message: Message, **changes: Any) -> Message:
    pages = (p.but(areas=tuple(area.but(**changes) for area in p.areas)) for p in message.pages)
    return message.but(pages=tuple(pages))
