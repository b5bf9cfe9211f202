"""Text as a sign with a given character set is sent it."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from signstudio.model.sign import Charset

UNKNOWN = "?"

# Typography whose plain form says the same, so that nobody needs telling.
_PLAIN_FORMS = {
    **dict.fromkeys("‘’‚‛′", "'"),
    **dict.fromkeys("“”„‟″", '"'),
    **dict.fromkeys("‐‑‒–—―−", "-"),
    **dict.fromkeys("\v\f\x85\u2028\u2029", " "),
    "…": "...",
}
_ORDINARY = bytes(range(ord(" "), ord("~") + 1)) + b"\n\t"
# With the letter before, which an accent may belong to.
_UNUSUAL = re.compile(r"[!-~]?[^ -~\n\t]+")


def fold(text: str, charset: Charset) -> str:
    """What the sign is sent for this text. Of the controls, only newline and tab survive."""
    return text if is_ordinary(text) else "".join(folded_characters(text, charset))


def is_ordinary(text: str) -> bool:
    """Whether every sign shows this text as it stands."""
    return text.isascii() and not text.encode().translate(None, _ORDINARY)


def folded_characters(text: str, charset: Charset) -> list[str]:
    """What each character becomes: one character, several or none."""
    result = list(text)
    for start, end in _unusual_clusters(text):
        result[start:end] = [_fold_cluster(text[start:end], charset)[0], *[""] * (end - start - 1)]
    return result


def missing_spans(text: str, charset: Charset) -> list[tuple[int, int]]:
    """The start and end of each character that the sign lacks and shows as something else."""
    clusters = _unusual_clusters(text)
    return [
        (start, end) for start, end in clusters if not _fold_cluster(text[start:end], charset)[1]
    ]


def _unusual_clusters(text: str) -> Iterator[tuple[int, int]]:
    """The start and end of each character that may need folding, with the accents after it."""
    for stretch in _UNUSUAL.finditer(text):
        start = stretch.start()
        for index in range(start + 1, stretch.end()):
            if not unicodedata.category(text[index]).startswith("M"):
                yield start, index
                start = index
        yield start, stretch.end()


@lru_cache(maxsize=4096)
def _fold_cluster(cluster: str, charset: Charset) -> tuple[str, bool]:
    """The text to send, and whether it says the same."""
    folded = [_fold_character(char, charset) for char in unicodedata.normalize("NFC", cluster)]
    return "".join(text for text, _ in folded), all(same for _, same in folded)


def _fold_character(char: str, charset: Charset) -> tuple[str, bool]:
    category = unicodedata.category(char)
    if is_ordinary(char):
        return char, True
    if char in _PLAIN_FORMS:
        return _PLAIN_FORMS[char], True
    if category == "Zs":
        return " ", True
    if category in ("Cc", "Cf") or "\ufe00" <= char <= "\ufe0f":
        return "", True
    if _is_drawn(char) and char.encode(charset, "ignore"):
        return char, True
    if unicodedata.combining(char):
        return "", False
    return _transliterate(char), False


def _is_drawn(char: str) -> bool:
    """Our fonts hold Latin-1 and the euro sign; the preview could not vouch for any other."""
    return char <= "ÿ" or char == "€"


def _transliterate(char: str) -> str:
    from anyascii import anyascii

    text = anyascii(char)
    # An emoji comes back as its :name:, which would read as a fault on a sign.
    is_name = len(text) > 2 and text[0] == text[-1] == ":"
    return text if text and text.isprintable() and not is_name else UNKNOWN
