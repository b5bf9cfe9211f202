"""Where a caret may stand in text, by character and by word."""

import re
import unicodedata

from signstudio.model.content import OBJECT_CHARACTER

_JOINER = "\u200d"
_SKIN_TONES = range(0x1F3FB, 0x1F400)
_WORD = re.compile(
    rf"(?:\w|[\u0300-\u036f]|(?<=\w)['’](?=\w))+|[\n\t{OBJECT_CHARACTER}]| +"
    rf"|[^\w \n\t{OBJECT_CHARACTER}]+"
)


def _is_inside_character(text: str, offset: int) -> bool:
    if not 0 < offset < len(text) or text[offset - 1] in "\n\t":
        return False
    following = text[offset]
    return (
        unicodedata.category(following).startswith("M")
        or _JOINER in (following, text[offset - 1])
        or ord(following) in _SKIN_TONES
    )


def next_character(text: str, offset: int) -> int:
    offset = min(offset + 1, len(text))
    while _is_inside_character(text, offset):
        offset += 1
    return offset


def previous_character(text: str, offset: int) -> int:
    offset = max(offset - 1, 0)
    while _is_inside_character(text, offset):
        offset -= 1
    return offset


def _word_starts(text: str) -> list[int]:
    return [word.start() for word in _WORD.finditer(text) if word[0][0] != " "]


def next_word(text: str, offset: int) -> int:
    return next((start for start in _word_starts(text) if start > offset), len(text))


def previous_word(text: str, offset: int) -> int:
    return next((start for start in reversed(_word_starts(text)) if start < offset), 0)


def word_around(text: str, offset: int) -> tuple[int, int]:
    """The word that holds the character at `offset`."""
    offset = min(offset, len(text) - 1)
    return next((word.span() for word in _WORD.finditer(text) if word.end() > offset), (0, 0))


def paragraph_around(text: str, offset: int) -> tuple[int, int]:
    end = text.find("\n", offset)
    return text.rfind("\n", 0, offset) + 1, len(text) if end < 0 else end


def as_typed(text: str) -> str:
    """Text from a keyboard or clipboard: accents composed, one kind of line end, no controls."""
    lines = re.sub("\r\n?|[\v\f\x85\u2028\u2029]", "\n", text)
    visible = re.sub(f"[\0-\x08\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufeff{OBJECT_CHARACTER}]", "", lines)
    return unicodedata.normalize("NFC", visible)
