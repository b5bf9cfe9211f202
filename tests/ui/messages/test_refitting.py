import pytest

from signstudio.files.sample import sample_project
from signstudio.model.geometry import Box, Rect
from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project_edits import put_sign
from signstudio.ui.common.habits import local_habits
from tests.support.canvas import editor_of
from tests.support.inserting import picture_dots
from tests.support.window import NOW, click, controls, press, project_of, settle, type_text


def problems(window, id):
    return [f.text for f in window.workspace.checker.report.findings if f.subject == id]


def test_a_smaller_sign_refits_the_sample_and_one_click_fits_what_was_edited(open_app, qtbot):
    window = open_app()
    workspace = window.workspace
    workspace.document.replace(sample_project(NOW, local_habits()), None)
    type_text(window, "s")
    edited = workspace.project
    workspace.desk.alter(workspace.sign, "Size", lambda sign: sign.but(width=64, height=16))
    settle(qtbot, window)
    assert {found.subject for found in workspace.checker.report.findings} == {"welcome"}
    click(window, "Fit to this sign")
    settle(qtbot, window)
    assert workspace.checker.report.findings == ()
    assert editor_of(window).text == "Welcome\nto our offices"
    assert max(picture_dots(window, editor_of(window).page.areas[0].content[0]).shape) == 16
    press(window, "Ctrl+Z", "Ctrl+Z")
    assert workspace.project == edited


@pytest.mark.parametrize("id", ["lunch", "hours", "safety"])
def test_an_animation_columns_and_a_counter_are_fitted_too(open_app, qtbot, id):
    project = sample_project(NOW)
    window = open_app(put_sign(project, project.signs[0].but(width=96, height=16)))
    editor_of(window).open(id)
    settle(qtbot, window)
    assert problems(window, id)
    click(window, "Fit to this sign")
    settle(qtbot, window)
    assert problems(window, id) == []


def test_drawn_areas_shrink_in_proportion(open_app, qtbot):
    areas = (Area((Run("A"),), Rect(0, 0, 48, 32), hold=0), Area((Run("B"),), Rect(48, 16, 80, 16)))
    window = open_app(project_of(Message("m1", pages=(Page(areas),)), width=64, height=16))
    settle(qtbot, window)
    click(window, "Fit to this sign")
    boxes = [area.place.uncut(64, 16) for area in editor_of(window).page.areas]
    assert boxes == [Box(0, 0, 24, 16), Box(24, 8, 40, 8)]


def test_it_is_not_offered_where_only_the_text_is_too_long(open_app, qtbot):
    window = open_app(sample_project(NOW))
    type_text(window, " on the first floor")
    settle(qtbot, window)
    assert controls(window, "Scroll it")
    assert not controls(window, "Fit to this sign")
