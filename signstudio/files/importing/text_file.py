"""Text as Notepad, Excel and Outlook save it, whatever the encoding."""

import codecs
import locale
import re
from contextlib import suppress
from typing import NamedTuple

from signstudio.files.disk import FileError
from signstudio.files.importing.draft import Remark

# UTF-32's mark begins with UTF-16's, so it is tried first.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# In order of likelihood. The last two are Excel's "CSV (MS-DOS)" and "CSV (Macintosh)".
_LATIN_PAGES = ("cp1252", "cp1250", "cp1254", "cp1257", "cp850", "mac_roman")
_ALPHABET_PAGES = ("cp1251", "cp1253", "cp1255")
_OTHER_PAGES = (*_ALPHABET_PAGES, "cp1256", "cp874", "cp932", "gbk", "cp949", "cp950")
_SAMPLE_BYTES = 64 * 1024

_FOREIGN_WORD = re.compile(rb"[\x80-\xff]{3}")
_ALPHABET_WORD = re.compile(rb"[\xa0-\xff]?[\xdc-\xff]*|[\xc0-\xdf]+")
_LETTER = r"[^\W\d_¹²³¼½¾]"
# What a wrong code page makes of Latin text: symbols within words, capitals after small letters.
_ODDITIES = re.compile(
    rf"[\ufffd¤¦¨¯¸ˆ˜ƒˇ˘˛˝†‡\u2500-\u259f]|[a-z][À-ÖØ-ÞŠŒŽŸ]|[¹³¼¾¥£¬±µ¶‰]{_LETTER}"
    rf"|{_LETTER}[¹¥£¿¡‚„]|[ðþţ][^a-záéíóúöæ]|ý[a-z]*ý|ç[a-z]*ý|ø[íáéì]|[ìù][a-z]"
)


class Text(NamedTuple):
    text: str
    # Says which code page was assumed, if one was.
    remarks: tuple[Remark, ...] = ()


def decode_text(data: bytes, name: str, encoding: str | None = None) -> Text:
    """Line ends are left as they are. A mark in the file overrules `encoding`."""
    marked = next((page for mark, page in _MARKS if data.startswith(mark)), None)
    if certain := marked or encoding or _unmarked_utf16(data):
        return Text(_decoded(data, certain, name).lstrip("\ufeff"))
    if _is_mostly_utf8(data):
        return Text(_decoded(data, "utf-8", name))
    page = _likely_code_page(data)
    text = _decoded(data, page, name)
    example = re.search(r"\w{0,15}[^\x00-\x7f]\w{0,15}", text[_near_first_accent(data) :])
    remark = (
        f"The file does not say how its text is encoded. It was read as {page}, "
        f'which gives "{example[0] if example else ""}".'
    )
    return Text(text, (Remark(remark, choice="encoding", file=name, samples=_samples(data, page)),))


def unified_line_ends(text: str) -> str:
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")


def require_text(text: str, name: str) -> None:
    if "\0" in text:
        raise FileError(f"{name} is not a text file. Check that it is the file you meant.")


def _decoded(data: bytes, encoding: str, name: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise FileError(
            f"{name} is not valid {encoding} text at line {line}. Save it again as UTF-8."
        ) from error
    except (LookupError, UnicodeError) as error:
        raise FileError(f'"{encoding}" is not a text encoding. Try utf-8 or cp1252.') from error


def _unmarked_utf16(data: bytes) -> str | None:
    sample = data[:_SAMPLE_BYTES]
    even, odd = sample[::2].count(0), sample[1::2].count(0)
    if len(data) % 2 or max(even, odd) * 10 <= len(sample) or min(even, odd) * 4 > max(even, odd):
        return None
    return "utf-16-be" if even > odd else "utf-16-le"


def _is_mostly_utf8(data: bytes) -> bool:
    """A UTF-8 file with one bad byte is damaged, not in another encoding."""
    text = data.decode("utf-8", "ignore")
    bad_bytes = len(data) - len(text.encode())
    return len(text) - len(text.encode("ascii", "ignore")) >= bad_bytes


def _near_first_accent(data: bytes) -> int:
    return max(len(data) - len(data.lstrip(bytes(range(128)))) - 15, 0)


def _lines_with_accents(data: bytes) -> bytes:
    start = _near_first_accent(data)
    return data[start : start + _SAMPLE_BYTES].rpartition(b"\n")[0] or data[start:]


def _samples(data: bytes, likely: str) -> tuple[tuple[str, str], ...]:
    """Of code pages that give the same text, only the first."""
    pages: dict[str, str] = {}
    lines = _lines_with_accents(data)
    for page in (likely, *_LATIN_PAGES, *_OTHER_PAGES):
        with suppress(UnicodeDecodeError):
            pages.setdefault(lines.decode(page, "replace" if page == likely else "strict"), page)
    return tuple((page, _accented_words(text[:2000])) for text, page in pages.items())


def _accented_words(text: str) -> str:
    words = (word for word in re.split(r'[ \t\r\n,;"]', text) if not word.isascii())
    return " ".join(list(dict.fromkeys(words))[:4])[:40]


def _likely_code_page(data: bytes) -> str:
    sample = _lines_with_accents(data)
    # Most files come from a PC like this one, so its code page wins a tie.
    own = codecs.lookup(locale.getencoding()).name
    latin_pages = sorted(_LATIN_PAGES, key=lambda page: page != own)
    oddities = {p: len(_ODDITIES.findall(sample.decode(p, "replace"))) for p in latin_pages}
    latin = min(oddities, key=oddities.__getitem__)
    accents = len(sample) - len(sample.decode("ascii", "ignore"))
    # Detectors misjudge the few accents of Latin text, but tell other scripts apart well.
    if len(_FOREIGN_WORD.findall(sample)) * 6 <= accents and oddities[latin] * 3 <= accents:
        return latin
    if own in _OTHER_PAGES and "\ufffd" not in sample.decode(own, "replace"):
        return own
    from charset_normalizer import from_bytes

    words = b" ".join(re.findall(rb"[\x80-\xff][\x40-\xff]*", sample))
    # Pairs of letters often pass for ideographs, but ideographs seldom pass for words.
    in_words = all(_ALPHABET_WORD.fullmatch(word) for word in words.split())
    pages = _ALPHABET_PAGES if in_words else _OTHER_PAGES
    best = from_bytes(words, cp_isolation=list(pages)).best()
    return best.encoding if best else latin
