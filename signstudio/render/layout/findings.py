"""Where a sign will show something other than what was written, in the user's words."""

import re
from collections.abc import Iterator
from itertools import islice, pairwise

from signstudio.model.content import OBJECT_CHARACTER, as_text, with_offsets
from signstudio.model.finding import Finding, Problem, Spot
from signstudio.model.geometry import Rect
from signstudio.model.inline import Clock, Content, Inline, Run, Variable
from signstudio.model.message import Page, walk
from signstudio.render.charset import fold, is_ordinary, missing_spans
from signstudio.render.fonts.library import font_named
from signstudio.render.layout.area_layout import AreaLayout
from signstudio.render.layout.flow import Block, Span
from signstudio.render.layout.pages import lay_out_message
from signstudio.render.layout.typesetter import Files
from signstudio.render.readings import Readings
from signstudio.render.screen import Screen

# The problem, its sentence, and the offsets at which it starts and ends.
Note = tuple[Problem, str, int, int]

_WORD_BREAKS = f" \t\n{OBJECT_CHARACTER}"
_WORD = re.compile(f"[^{_WORD_BREAKS}]+")
_MOST_WORDS_NAMED = 5
_LONGEST_QUOTE = 30


def message_findings(
    pages: tuple[Page, ...], screen: Screen, readings: Readings, files: Files
) -> tuple[Finding, ...]:
    findings = []
    for page, layouts in enumerate(lay_out_message(pages, screen, readings, files)):
        for area, layout in enumerate(layouts):
            said = set()
            for problem, text, start, end in _notes(layout, screen, readings):
                if text not in said:
                    said.add(text)
                    findings.append(Finding(problem, text, spot=Spot(page, area, start, end)))
    return tuple(findings)


def _notes(layout: AreaLayout, screen: Screen, readings: Readings) -> Iterator[Note]:
    yield from _off_sign(layout, screen)
    if not layout.is_off_sign:
        yield from _overflow(layout)
        yield from _split_words(layout)
        yield from _lost_tabs(layout)
        yield from _sizes(layout, screen)
    yield from _missing_characters(layout, screen, readings)
    for offset, reason in layout.flow.bad_pictures:
        if reason is None:
            yield Problem.MISSING_FILE, "A picture is missing. Insert it again.", offset, offset + 1
        else:
            yield Problem.BAD_PICTURE, reason, offset, offset + 1


def _note(layout: AreaLayout, problem: Problem, text: str, start: int, end: int) -> Note:
    """A note about the characters between two positions."""
    return problem, text, layout.flow.last_offset(start), layout.flow.first_offset(end)


def _quoted(text: str) -> str:
    return f'"{text}"' if len(text) <= _LONGEST_QUOTE else f'"{text[: _LONGEST_QUOTE - 1]}…"'


def _off_sign(layout: AreaLayout, screen: Screen) -> Iterator[Note]:
    place, end = layout.area.place, len(layout.flow.positions) - 1
    if not isinstance(place, Rect) or not layout.flow.text.strip():
        return
    if layout.is_off_sign:
        text = "This area is outside the sign, so it will not show. Move or resize it."
        yield Problem.CLIPPED, text, 0, end
        return
    # A size of "#" asks for whatever room is left.
    asked, box = place.uncut(screen.width, screen.height), layout.box
    if (asked.width > box.width and place.width != "#") or (
        asked.height > box.height and place.height != "#"
    ):
        text = (
            "This area reaches past the edge of the sign, so it is cut to "
            f"{box.width} by {box.height} dots."
        )
        yield Problem.CLIPPED, text, 0, end


def _overflow(layout: AreaLayout) -> Iterator[Note]:
    if layout.sheet_count == 1:
        return
    if layout.area.hold is None:
        result = "and the rest will never show, because the first page stays for good"
    elif layout.area.hold == 0:
        result = f"so it runs over {layout.sheet_count} pages with no time to read them"
    else:
        result = f"so it will show as {layout.sheet_count} pages, one after another"
    first = next(line for line in layout.lines if layout.sheet_of(line))
    text = f"This text does not fit, {result}."
    yield _note(layout, Problem.OVERFLOW, text, first.row.start, len(layout.flow.text))


def _split_words(layout: AreaLayout) -> Iterator[Note]:
    text, end = layout.flow.text, 0
    for line, following in pairwise(layout.lines if layout.area.word_wrap else ()):
        at = following.row.start
        if end < at < len(text) and _WORD.fullmatch(text, at - 1, at + 1):
            word = next(w for w in _WORD.finditer(text, line.row.start) if w.end() > at)
            end = word.end()
            sentence = f"{_quoted(word[0])} is too wide for one line, so it will be split."
            yield _note(layout, Problem.CLIPPED, sentence, *word.span())


def _lost_tabs(layout: AreaLayout) -> Iterator[Note]:
    """A tab with no room after it ends its line or, at the start of one, does nothing."""
    for line in layout.lines:
        if (at := line.row.lost_tab) is not None:
            text = "The text after this tab would go past the right edge, so it will not line up."
            yield _note(layout, Problem.CLIPPED, text, at, at + 1)


def _sizes(layout: AreaLayout, screen: Screen) -> Iterator[Note]:
    flow = layout.flow
    for start, end, span in flow.spans_in(0, len(flow.text)):
        if not flow.text[start:end].strip():
            continue
        for inner in _text_spans(span):
            asked, font = inner.pen.style.font, inner.pen.font
            if font.height < font_named(asked, screen.fonts).height:
                text = (
                    f"The font {asked} is too tall here, so the smaller {font.name} will be used."
                )
                yield _note(layout, Problem.FONT_TOO_TALL, text, start, end)
        if cut_off := _cut_off(layout, span):
            yield _note(layout, Problem.CLIPPED, cut_off, start, end)


def _text_spans(span: Span) -> list[Span]:
    spans = [span]
    if isinstance(span.figure, Block):
        spans = [inner for storey in span.figure.storeys for inner in storey.flow.spans]
    return [inner for inner in spans if inner.figure is None]


def _cut_off(layout: AreaLayout, span: Span) -> str | None:
    box, effect = layout.box, layout.area.effect
    too_tall = span.height > box.height and not effect.scrolls_up
    if span.figure is None:
        return (
            f"This area is only {box.height} dots high, so its text will be cut off."
            if too_tall
            else None
        )
    if not too_tall and (span.figure.width <= box.width or effect.scrolls_left):
        return None
    what = "two-line block" if isinstance(span.figure, Block) else "picture"
    return (
        f"This {what} is {span.figure.width} by {span.height} dots, but there is room for only "
        f"{box.width} by {box.height}, so part of it will be cut off."
    )


def _missing_characters(layout: AreaLayout, screen: Screen, readings: Readings) -> Iterator[Note]:
    words: dict[str, tuple[int, int]] = {}
    for word, start, end in _unusual_words(layout.area.content, readings):
        if word not in words and missing_spans(word, screen.charset):
            words[word] = start, end
    named = len(words) if len(words) <= _MOST_WORDS_NAMED else _MOST_WORDS_NAMED - 1
    for word, span in islice(words.items(), named):
        sentence = (
            f"{_quoted(word)} will show as {_quoted(fold(word, screen.charset))} on this sign."
        )
        yield Problem.MISSING_CHARACTER, sentence, *span
    if others := sorted(islice(words.values(), named, None)):
        sentence = f"{len(others)} more words have characters that this sign cannot show."
        yield Problem.MISSING_CHARACTER, sentence, others[0][0], others[-1][1]


def _unusual_words(content: Content, readings: Readings) -> Iterator[tuple[str, int, int]]:
    """The words that are not plain ASCII. One inside an object has the object's offsets."""
    for match in _WORD.finditer(as_text(content)):
        if not is_ordinary(match[0]):
            yield match[0], *match.span()
    for offset, item in with_offsets(content):
        if not isinstance(item, Run):
            for word in _WORD.findall(" ".join(_written_texts(item, readings))):
                yield word, offset, offset + 1


def _written_texts(item: Inline, readings: Readings) -> Iterator[str]:
    """The text in an item that a person typed."""
    for inner in walk((item,)):
        if isinstance(inner, Run):
            yield inner.text
        elif isinstance(inner, Clock):
            yield from (part for part in inner.parts if isinstance(part, str))
        elif isinstance(inner, Variable):
            yield readings.values.get(inner.name, "")
