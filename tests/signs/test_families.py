import pytest

from signstudio.errors import SignStudioError
from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.project_edits import add_message
from signstudio.model.sign import Sign
from signstudio.render.screen import screen_of
from signstudio.signs.families import family_of
from tests.support.mcs_messages import NOW, READINGS

SIGN = Sign("s", "Lobby")


def test_the_virtual_sign_shows_what_the_preview_does():
    project = add_message(Project((SIGN,)), Message("m", pages=(Page((Area((Run("Hi"),)),)),)))
    family, screen = family_of(SIGN), screen_of(SIGN)
    files = family.compile(project, SIGN, NOW).files
    virtual = family.virtual(SIGN, screen, lambda: NOW)
    virtual.restore(files)
    assert virtual.frame().any()
    assert (virtual.frame() == family.play(files, screen, READINGS).frame(0, READINGS)).all()


def test_an_unknown_family_is_named():
    with pytest.raises(SignStudioError, match=r'Lobby is a kind of sign \("neon"\)'):
        family_of(SIGN.but(family="neon"))
