from signstudio.model.message import Message
from signstudio.model.project_edits import add_message
from signstudio.ui.schedule.sheet import Sheet
from tests.support.window import NOW, project_of


def colours(project):
    sheet = Sheet(project, project.signs[0], [NOW.date()], NOW)
    return {rule.plays: sheet.draft(rule, sheet.days).number for rule in project.rules}


def test_inserting_or_moving_a_message_recolours_nothing():
    project = project_of("Soup", "Tea")
    assert colours(project) == {"m1": 0, "m2": 1}
    assert colours(add_message(project, Message("new"), 0)) == {"m1": 0, "m2": 1, "new": 2}
    assert colours(project.but(messages=project.messages[::-1])) == {"m1": 0, "m2": 1}
