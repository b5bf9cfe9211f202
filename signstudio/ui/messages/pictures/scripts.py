"""What a text's writing system asks of its drawing."""

import unicodedata

# Latin, Greek and Cyrillic come before this, and can be read at the fewest dots.
_FIRST_DETAILED = "\u0530"


def is_right_to_left(text: str) -> bool:
    """As Unicode decides it: by the first letter that has a direction."""
    kinds = map(unicodedata.bidirectional, text)
    return next((kind != "L" for kind in kinds if kind in ("L", "R", "AL")), False)


def sizes_for(text: str, font_height: int) -> range:
    """From the size that matches a sign's font, down to the smallest that can be read."""
    is_detailed = any(
        c >= _FIRST_DETAILED and c.isalpha() and not unicodedata.name(c, "").startswith("LATIN")
        for c in text
    )
    usual, smallest = (15, 11) if is_detailed else (10, 8)
    return range(max(usual, font_height + 1), smallest - 1, -1)
