import pytest

from signstudio.files.sample import sample_project, with_sign
from signstudio.jobs.check import check_project
from signstudio.model.clock_formats import Habits
from signstudio.model.finding import Problem
from signstudio.model.inline import TimeCounter
from signstudio.model.message import Page
from signstudio.model.naming import words_of
from signstudio.model.project_edits import put_message, put_sign
from signstudio.signs.families import FAMILIES
from tests.support.window import NOW

AMERICAN = Habits(twelve_hours=True, date_order="mdy", fahrenheit=True)
MISFITS = (Problem.OVERFLOW, Problem.CLIPPED, Problem.FONT_TOO_TALL)
SAMPLE = sample_project(NOW, AMERICAN)
LOBBY = SAMPLE.signs[0]
SIGNS = [
    *(LOBBY.but(width=w, height=h) for w, h in ((64, 16), (96, 8), (96, 32), (256, 64))),
    *(family.new_sign(LOBBY) for key, family in FAMILIES.items() if key != "mcs"),
]


def misfits(project):
    return [f.text for f in check_project(project, project.signs[0], NOW) if f.problem in MISFITS]


def test_it_follows_the_habits_of_the_country():
    assert "8am-6pm" in "".join(map(words_of, SAMPLE.message("hours").inlines()))
    assert SAMPLE.message("clock") != sample_project(NOW).message("clock")


@pytest.mark.parametrize("sign", SIGNS, ids=lambda s: f"{s.family}-{s.width}x{s.height}")
def test_untouched_messages_refit_to_the_real_sign_and_back(sign):
    refitted = with_sign(SAMPLE, sign, AMERICAN)
    assert misfits(refitted) == []
    assert with_sign(refitted, LOBBY, AMERICAN).messages == SAMPLE.messages


@pytest.mark.parametrize("sign", SIGNS[4:], ids=lambda sign: sign.family)
@pytest.mark.parametrize("habits", [Habits(), AMERICAN], ids=["24h", "12h"])
def test_it_asks_nothing_of_a_sign_that_the_sign_cannot_do(sign, habits):
    assert check_project(with_sign(sample_project(NOW, habits), sign, habits), sign, NOW) == ()


def test_refitting_keeps_the_days_counted():
    def moments(project):
        return [i.moment for i in project.message("safety").inlines() if isinstance(i, TimeCounter)]

    assert misfits(put_sign(SAMPLE, SIGNS[0]))
    assert moments(with_sign(SAMPLE, SIGNS[0], AMERICAN)) == moments(SAMPLE)


def test_edited_messages_and_those_that_a_second_sign_shows_are_left_alone():
    mine = SAMPLE.message("welcome").but(pages=(Page(),))
    assert with_sign(put_message(SAMPLE, mine), SIGNS[0], AMERICAN).message("welcome") == mine
    two = with_sign(SAMPLE, LOBBY.but(id="yard", width=64), AMERICAN)
    assert with_sign(two, SIGNS[0], AMERICAN).messages == SAMPLE.messages
