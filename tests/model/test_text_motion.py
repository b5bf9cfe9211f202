"""A | marks the caret, and [brackets] a selection."""

import pytest

from signstudio.model import text_motion as motion


def stops(step, text, start):
    """The text with a mark wherever the caret rests, going from `start` as far as it can."""
    offsets = [start]
    while (offset := step(text, offsets[-1])) != offsets[-1]:
        offsets.append(offset)
    return "".join("|" * (at in offsets) + text[at : at + 1] for at in range(len(text) + 1))


def selected(around, before):
    text = before.replace("|", "")
    start, end = around(text, before.index("|"))
    return f"{text[:start]}[{text[start:end]}]{text[end:]}"


@pytest.mark.parametrize(
    "marked",
    ["|", "|a|b|", "|e\u0301|x|", "|👍🏽|!|", "|👩\u200d👧|a|", "|a|\n|\u0301|"],
)
def test_the_caret_never_rests_inside_a_character(marked):
    text = marked.replace("|", "")
    assert stops(motion.next_character, text, 0) == marked
    assert stops(motion.previous_character, text, len(text)) == marked


@pytest.mark.parametrize(
    "marked",
    ["|Tea  |and |cake|", "|It's |5|.|50|!? |No|", "|a|\n|\t|b|\ufffc|\ufffc|", "|  |cafe\u0301s|"],
)
def test_the_caret_goes_from_word_to_word(marked):
    text = marked.replace("|", "")
    assert stops(motion.next_word, text, 0) == marked
    assert stops(motion.previous_word, text, len(text)) == marked


@pytest.mark.parametrize(
    ("before", "after"),
    [("a d|on’t b", "a [don’t] b"), ("a|  b", "a[  ]b"), ("a bc|", "a [bc]"), ("|", "[]")],
)
def test_the_word_around_the_caret(before, after):
    assert selected(motion.word_around, before) == after


@pytest.mark.parametrize(
    ("before", "after"),
    [("a\nb| c\nd", "a\n[b c]\nd"), ("a|\nb", "[a]\nb"), ("a\n|", "a\n[]"), ("a\n|b", "a\n[b]")],
)
def test_the_paragraph_around_the_caret(before, after):
    assert selected(motion.paragraph_around, before) == after


@pytest.mark.parametrize(
    ("pasted", "typed"),
    [
        ("a\r\nb\rc\u2028d\fe", "a\nb\nc\nd\ne"),
        ("\ufeffa\0\x1b\ufffc\ud800\tb", "a\tb"),
        ("e\u0301", "é"),
    ],
)
def test_pasted_text_is_as_if_typed(pasted, typed):
    assert motion.as_typed(pasted) == typed
