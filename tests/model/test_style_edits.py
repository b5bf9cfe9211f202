import pytest

from signstudio.model.style import Style
from signstudio.model.style_edits import changed_style

BLACK, WHITE, RED, BLUE = "#000000", "#FFFFFF", "#FF0000", "#0000FF"


@pytest.mark.parametrize(
    ("before", "change", "after"),
    [
        # A colour and a background that go together.
        (("red", BLUE), {"color": "green"}, ("green", BLUE)),
        (("red", None), {"background": BLUE}, ("red", BLUE)),
        # Text the colour of its background.
        (("red", BLUE), {"color": "blue"}, ("blue", None)),
        (("red", BLUE), {"color": BLUE}, (BLUE, None)),
        (("red", None), {"background": RED}, (BLACK, RED)),
        # A pattern can have no background.
        (("red", BLUE), {"color": "rainbow1"}, ("rainbow1", None)),
        (("rainbow1", None), {"background": BLUE}, ("white", BLUE)),
        (("rainbow1", None), {"background": WHITE}, (BLACK, WHITE)),
        # Dark text that loses its background.
        ((BLACK, RED), {"background": None}, ("red", None)),
        (("transparent", BLUE), {"background": None}, ("red", None)),
        (("green", BLUE), {"background": None}, ("green", None)),
    ],
)
def test_the_newest_choice_wins_and_the_text_stays_visible(before, change, after):
    assert changed_style(Style("SF7", *before), **change) == Style("SF7", *after)


def test_other_changes_leave_the_colours_alone():
    assert changed_style(Style(color=BLACK), bold=True) == Style(color=BLACK, bold=True)
