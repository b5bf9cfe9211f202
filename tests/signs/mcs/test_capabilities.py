from signstudio.model.sign import ColorDepth, Sign
from signstudio.model.style import FONTS, NAMED_COLORS
from signstudio.signs.mcs.capabilities import capabilities

SIGN = Sign("s", "Lobby")


def test_a_large_full_colour_sign_offers_everything():
    offered = capabilities(SIGN)
    assert (offered.fonts, offered.colors, offered.any_color) == (FONTS, NAMED_COLORS, True)


def test_only_fonts_that_fit():
    assert capabilities(SIGN.but(height=8)).fonts == ("SS5", "SMA", "SS7", "SF7")


def test_only_colours_that_the_leds_tell_apart():
    assert capabilities(SIGN.but(colors=ColorDepth.MONO)).colors == ("red", "invert1")
    offered = capabilities(SIGN.but(colors=ColorDepth.TRICOLOR))
    assert offered.colors[:5] == ("red", "green", "yellow", "auto", "rainbow1")
    assert not offered.any_color
