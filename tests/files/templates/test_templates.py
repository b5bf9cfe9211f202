from dataclasses import replace
from datetime import datetime, timedelta

import pytest

from signstudio.files.project_file import load_project, save_project
from signstudio.files.sample import sample_project
from signstudio.files.templates.catalog import Template, designs
from signstudio.files.templates.composer import Composer
from signstudio.jobs.check import check_project
from signstudio.model.clock_formats import Habits
from signstudio.model.content import as_text
from signstudio.model.effect import Effect
from signstudio.model.inline import Picture, Run, TabKind
from signstudio.model.message import Message
from signstudio.model.project import LiveValue, Project
from signstudio.model.project_edits import add_message
from signstudio.model.sign import ColorDepth, Sign
from signstudio.render.message_player import MessagePlayer
from signstudio.render.readings import Readings
from signstudio.render.screen import screen_of
from signstudio.signs.families import family_of

NOW = datetime(2027, 1, 4, 9, 0)
AMERICAN = Habits(True, "mdy", "/", True)
SIZES = [
    *((48, 8), (80, 8), (160, 8), (64, 16), (96, 16), (192, 16), (96, 24), (64, 32)),
    *((128, 32), (160, 48), (64, 64), (256, 64), (48, 256), (2048, 8), (2048, 256)),
]


def composer_for(sign, **abilities):
    return Composer(screen_of(sign), replace(family_of(sign).capabilities(sign), **abilities))


def composed(template, width, height):
    sign = Sign("s", "Sign", width=width, height=height)
    return composer_for(sign).compose(designs(NOW, Habits())[template])


def texts(made):
    return [[as_text(area.content) for area in page.areas] for page in made.pages]


@pytest.mark.parametrize("depth", ColorDepth)
@pytest.mark.parametrize(("width", "height"), SIZES)
def test_every_template_shows_with_no_problems(width, height, depth):
    sign = Sign("s", "Sign", width=width, height=height, colors=depth)
    composer, project = composer_for(sign), Project(signs=(sign,))
    able = family_of(sign).capabilities(sign)
    for template, design in designs(NOW, AMERICAN if depth == "tricolor" else Habits()).items():
        made = composer.compose(design)
        project = add_message(made.supplied(project), Message(template, pages=made.pages))
        player = MessagePlayer(made.pages, screen_of(sign), Readings(NOW), project.attachment)
        assert player.still(Readings(NOW)).any(), template
    for when in (NOW, datetime(2027, 9, 29, 22, 58)):
        assert check_project(project, sign, when) == ()
    styles = {i.style for m in project.messages for i in m.inlines() if isinstance(i, Run)}
    assert {style.font for style in styles} <= set(able.fonts)
    assert able.any_color or {style.color for style in styles} <= set(able.colors)


def test_less_room_drops_the_picture_then_turns_pages_then_scrolls():
    assert texts(composed(Template.WELCOME, 128, 32)) == [["\ufffc", "Welcome\nto our office"]]
    assert texts(composed(Template.WELCOME, 60, 16)) == [["Welcome\nto our office"]]
    assert texts(composed(Template.WELCOME, 80, 8)) == [["Welcome"], ["to our office"]]
    tiny = composed(Template.WELCOME, 32, 8)
    assert texts(tiny) == [["Welcome   to our office"]]
    assert tiny.pages[0].areas[0].effect is Effect.SCROLL_LEFT


def test_prices_line_up_at_their_points():
    [stop] = composed(Template.PRICE_LIST, 128, 32).pages[0].areas[0].tab_stops
    assert stop.kind is TabKind.DECIMAL


def test_a_simple_sign_gets_only_what_it_can_do():
    composer = composer_for(
        Sign("s", "Sign"),
        fonts=("SS7",),
        colors=("red",),
        effects=(Effect.HOLD,),
        objects=frozenset(),
        styles=frozenset(),
        any_color=False,
        areas=False,
        tabs=False,
    )
    offered = {t: d for t, d in designs(NOW, Habits()).items() if composer.can_show(d)}
    assert Template.WELCOME in offered
    assert Template.CLOCK not in offered
    for design in offered.values():
        for page in composer.compose(design).pages:
            [area] = page.areas
            assert area.effect is Effect.HOLD
            assert area.content == (Run(as_text(area.content).replace("\t", "")),)


def test_a_live_value_that_the_project_has_keeps_its_text():
    project = Project(values=(LiveValue("Ticket", "7"),))
    assert composed(Template.NOW_SERVING, 128, 32).supplied(project).values == project.values


def test_the_sample_opens_on_welcome_and_survives_a_save(tmp_path):
    project = sample_project(NOW)
    [sign] = project.signs
    assert (sign.name, sign.width, sign.height, sign.port) == ("Lobby", 128, 32, "virtual")
    assert project.messages[0].name == "Welcome"
    assert any(isinstance(item, Picture) for item in project.messages[0].inlines())
    [lunch] = [rule for rule in project.rules if rule.plays == "lunch"]
    assert (lunch.weekdays, lunch.start_time.hour, lunch.end_time.hour) == ((0, 1, 2, 3, 4), 11, 13)
    save_project(project, tmp_path / "sample.signproj")
    assert load_project(tmp_path / "sample.signproj") == project


def test_the_sample_has_no_problems_at_any_time():
    project = sample_project(NOW)
    for step in range(100):
        when = NOW + timedelta(hours=173 * step)
        assert check_project(project, project.signs[0], when) == (), when
