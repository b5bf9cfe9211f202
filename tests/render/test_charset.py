from typing import get_args

import pytest
from hypothesis import given
from hypothesis import strategies as st

from signstudio.model.sign import Charset
from signstudio.render.charset import fold, folded_characters, missing_spans


@pytest.mark.parametrize(
    ("text", "charset", "shown", "missing"),
    [
        ("^A costs $5\tnow\n", "ascii", "^A costs $5\tnow\n", []),
        ("“It’s 9–5” — yes…", "cp1252", '"It\'s 9-5" - yes...', []),
        ("a\u00a0b\u2009c\u200bd\u00ade", "latin-1", "a b cde", []),
        ("a\x00\x03\x1b\r\x7f\x9bb", "latin-1", "ab", []),
        ("Café", "ascii", "Cafe", [(3, 4)]),
        ("Café", "latin-1", "Café", []),
        ("Cafe\u0301", "latin-1", "Café", []),
        ("Cafe\u0301!", "ascii", "Cafe!", [(3, 5)]),
        ("x\u0301", "latin-1", "x", [(0, 2)]),
        ("5€", "latin-1", "5EUR", [(1, 2)]),
        ("5€", "iso8859-15", "5€", []),
        ("Straße", "ascii", "Strasse", [(4, 5)]),
        ("Łódź", "cp1252", "Lódz", [(0, 1), (3, 4)]),
        ("Да", "ascii", "Da", [(0, 1), (1, 2)]),
        ("ok 😀", "ascii", "ok ?", [(3, 4)]),
        ("\ue000\ufffc\ud800", "ascii", "???", [(0, 1), (1, 2), (2, 3)]),
    ],
)
def test_folding(text, charset, shown, missing):
    assert fold(text, charset) == shown
    assert missing_spans(text, charset) == missing


def test_each_typed_character_has_its_own_share_of_the_result():
    assert folded_characters("ße\u0301\x01!", "ascii") == ["ss", "e", "", "", "!"]


@given(st.text(), st.sampled_from(get_args(Charset)))
def test_folded_text_can_be_sent_and_folds_no_further(text, charset):
    shown = fold(text, charset)
    assert shown.encode(charset).decode(charset) == shown
    assert shown.replace("\n", "").replace("\t", "").isprintable()
    assert fold(shown, charset) == shown
    assert len(folded_characters(text, charset)) == len(text)
