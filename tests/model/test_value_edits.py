import pytest

from signstudio.model.inline import DoubleLine, Run, Variable
from signstudio.model.project import LiveValue
from signstudio.model.value_edits import delete_value, messages_showing, put_value, stepped
from tests.support.sending import message_of, project_of


@pytest.mark.parametrize(
    ("text", "by", "result"),
    [
        ("41", 1, "42"),
        ("10", -1, "9"),
        ("A009", 1, "A010"),
        ("A010", -1, "A009"),
        ("B-7", 1, "B-8"),
        ("No.9", 1, "No.10"),
        ("Desk 2: 99!", 1, "Desk 2: 100!"),
        ("-1", 1, "0"),
        ("3.10", -1, "3.09"),
        ("", 1, "1"),
        ("3.99", 1, None),
        ("0", -1, None),
        ("Closed", 1, None),
    ],
)
def test_counting_on(text, by, result):
    assert stepped(text, by) == result


def test_messages_follow_a_rename_and_a_delete():
    message = message_of((Variable("a"), DoubleLine((Variable("a"),), (Run("x"),))), "m")
    project = project_of(message, "Other").but(values=(LiveValue("a", "1"),))
    renamed = put_value(project, "a", LiveValue("b", "1"))
    assert [i.name for i in renamed.messages[0].inlines() if isinstance(i, Variable)] == ["b", "b"]
    deleted = delete_value(renamed, "b")
    assert not deleted.values
    assert not messages_showing(deleted, "b")
