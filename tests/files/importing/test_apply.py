import pytest

from signstudio.files.disk import FileError
from signstudio.files.importing.apply import apply_draft, changes_between
from signstudio.files.importing.notice import Notice, applied, notice_of
from signstudio.model.message import Message
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.project_edits import add_message, put_message
from tests.support.importing import EMPTY, draft_from, imported, meaning, titles

FIRST = "Message,Days\nSoup is tomatoe,Mon\nGym open,Tue\nQuiz night,Fri\n"


@pytest.fixture
def path(tmp_path):
    return tmp_path / "week.csv"


def ids(project):
    return [message.id for message in project.messages]


def test_importing_the_same_file_again_changes_nothing(path):
    once = imported(path, FIRST)
    assert imported(path, into=once) == once


@pytest.mark.parametrize("name", ["week.csv", "WEEK (2).csv", "week - Copy.csv"])
def test_a_corrected_file_updates_adds_and_removes(path, name):
    before = imported(path, FIRST)
    corrected = "Message,Days\nSoup is tomato,Mon\nQuiz night,Sat\nParking closed,Sun\n"
    after = imported(path.with_name(name), corrected, into=before)
    assert meaning(after) == meaning(imported(path, corrected))
    soup, gym, quiz = ids(before)
    changes = changes_between(before, after)
    assert (changes.updated, changes.removed, len(changes.added)) == ((soup, quiz), (gym,), 1)


def test_reordered_rows_keep_their_messages(path):
    before = imported(path, FIRST)
    header, *rows = FIRST.splitlines()
    assert imported(path, "\n".join([header, *rows[::-1]]), into=before) == before


def test_other_files_and_typed_messages_are_left_alone(path):
    typed = add_message(EMPTY, applied(Notice("Typed"), None, "typed"))
    other = imported(path.with_name("next.csv"), "Message,Days\nGym open,Wed\n", into=typed)
    project = imported(path, "Message\nOnly this\n", into=imported(path, FIRST, into=other))
    assert titles(project) == ["Typed", "Gym open", "Only this"]
    assert project.rules[:2] == other.rules


def test_the_same_notices_under_another_file_name_are_not_doubled(path):
    once = imported(path, FIRST)
    assert imported(path.with_name("final.csv"), FIRST, into=once) == once


def test_styling_done_in_the_app_outlives_a_correction(path):
    before = imported(path, FIRST)
    soup = before.messages[0]
    before = put_message(before, applied(Notice("Soup is tomatoe", color="blue"), soup, soup.id))
    after = imported(path, FIRST.replace("tomatoe", "tomato"), into=before)
    notice = notice_of(after.message(soup.id))
    assert (notice.text, notice.color) == ("Soup is tomato", "blue")


def test_a_deleted_row_that_a_playlist_plays_only_loses_its_rule(path):
    before = imported(path, FIRST)
    gym = ids(before)[1]
    before = before.but(playlists=(Playlist("p", "Loop", (Track((Clip(gym),)),)),))
    after = imported(path, FIRST.replace("Gym open,Tue\n", ""), into=before)
    assert ids(after) == ids(before)
    assert gym not in [rule.plays for rule in after.rules]


def test_a_row_that_cannot_be_read_does_not_delete_its_message(path):
    before = imported(path, FIRST)
    assert apply_draft(before, draft_from(path, FIRST.replace("Tue", "Tuw"))) == before


def test_an_import_that_would_pass_the_limit_is_refused(path):
    full = EMPTY.but(messages=tuple(Message(str(number)) for number in range(9_998)))
    with pytest.raises(FileError, match="10,001 messages, and the limit is 10,000"):
        imported(path, FIRST, into=full)
