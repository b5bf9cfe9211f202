"""Imports a file made on the spot, and damages good ones."""

from datetime import datetime

from hypothesis import strategies as st

from signstudio.files.importing.apply import apply_draft, schedules_of
from signstudio.files.importing.draft import Choices
from signstudio.files.importing.reader import read_import
from signstudio.model.naming import title_of
from signstudio.model.project import Project
from signstudio.model.sign import Sign

NOW = datetime(2027, 1, 1, 9)
SIGN = Sign("sign", "Lobby")
EMPTY = Project(signs=(SIGN,))


def draft_from(path, content=None, **choices):
    if content is not None:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    return read_import(path, SIGN, NOW, Choices(**choices))


def imported(path, content=None, into=EMPTY, **choices):
    draft = draft_from(path, content, **choices)
    assert not [remark for remark in draft.remarks if remark.blocks]
    return apply_draft(into, draft)


def refusals(draft):
    return [(remark.row, remark.text) for remark in draft.remarks if remark.blocks]


def notes(draft):
    return " ".join(remark.text for remark in draft.remarks if not remark.blocks)


def titles(project):
    return [title_of(message) for message in project.messages]


def meaning(project):
    """All that shows on a sign, without the ids and where it came from."""
    schedules = schedules_of(project)
    return [(m.name, m.pages, m.enabled, schedules.get(m.id)) for m in project.messages]


@st.composite
def damaged(draw, data, pieces=()):
    """`data` with a few stretches cut out or overwritten, at times by one of `pieces`."""
    fillings = st.binary(max_size=3) | st.sampled_from([b"", *pieces])
    for _ in range(draw(st.integers(1, 3))):
        at = draw(st.integers(0, len(data)))
        data = data[:at] + draw(fillings) + data[at + draw(st.sampled_from([0, 1, 2, 9, 99])) :]
    return data
