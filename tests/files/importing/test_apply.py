import pytest

from signstudio.files.disk import FileError
from signstudio.files.importing.apply import apply_draft, at_stake, changes_between
from signstudio.files.importing.notice import Notice, applied, notice_of
from signstudio.model.message import Message
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.playlist_rules import with_own_rules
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
    draft = draft_from(path.with_name(name), corrected)
    after = apply_draft(before, draft, replaces=name != path.name)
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


def elsewhere(path):
    (path.parent / "gym").mkdir(exist_ok=True)
    return path.parent / "gym" / path.name


@pytest.mark.parametrize("other", [elsewhere, lambda path: path.with_name("week (2).csv")])
def test_a_namesake_changes_nothing_unless_the_user_says_that_it_is_a_correction(path, other):
    before = imported(path, FIRST)
    draft = draft_from(other(path), "Message,Days\nSoup is tomatoe,Mon\nGym open,Sat\n")
    assert at_stake(before, draft) == tuple(ids(before)[1:])
    after = apply_draft(before, draft)
    assert meaning(after)[:3] == meaning(before)
    assert titles(after)[3:] == ["Gym open"]
    assert at_stake(after, draft) == ()
    assert apply_draft(after, draft) == after


def test_a_namesake_with_nothing_in_common_or_nothing_new_needs_no_question(path):
    before = imported(path, FIRST)
    assert at_stake(before, draft_from(elsewhere(path), "Message\nPool closed\n")) == ()
    assert at_stake(before, draft_from(elsewhere(path), FIRST)) == ()


def test_of_two_namesakes_a_correction_replaces_the_one_that_it_resembles(path):
    both = imported(elsewhere(path), "Message\nPool closed\nSauna\n", into=imported(path, FIRST))
    draft = draft_from(path.with_name("week (1).csv"), "Message\nPool closed\n")
    assert titles(apply_draft(both, draft, replaces=True)) == titles(both)[:-1]


def test_another_file_does_not_recolour_a_typed_message(path):
    typed = add_message(EMPTY, applied(Notice("Open", color="blue"), None, "typed"))
    assert (
        imported(path, "Message,Color\nOpen,green\n", into=typed).messages[0] == typed.messages[0]
    )


def test_text_typed_in_the_app_outlives_an_unchanged_or_deleted_row(path):
    before = imported(path, FIRST)
    gym = before.messages[1]
    before = put_message(before, applied(Notice("Free towels today"), gym, gym.id))
    assert imported(path, into=before) == before
    after = imported(path, FIRST.replace("Gym open,Tue\n", ""), into=before)
    assert after.messages == before.messages
    assert gym.id not in [rule.plays for rule in after.rules]


@pytest.mark.parametrize(("name", "text"), [("a.csv", "Message\nHello\n"), ("a.txt", "Hello")])
def test_a_message_that_joined_a_playlist_does_not_play_twice_after_a_new_import(path, name, text):
    alone = imported(path.with_name(name), text)
    playlist = Playlist("p", "Loop", (Track((Clip(ids(alone)[0]),)),))
    joined = with_own_rules(alone, alone.but(playlists=(playlist,)))
    assert imported(path.with_name(name), into=joined) == joined


def script_in(folder, text):
    (folder / "A.txt").write_text(text)
    (folder / "autorun.sh").write_text("window W {0,0,32,8} run {A.txt} once\nwait W\n")
    return draft_from(folder / "autorun.sh")


def test_another_signs_files_of_the_same_names_stand_beside_the_first(path):
    hall, gym = path.parent, elsewhere(path).parent
    before = apply_draft(EMPTY, script_in(hall, "Hall"))
    draft = script_in(gym, "Gym")
    assert at_stake(before, draft) == tuple(ids(before))
    assert titles(apply_draft(before, draft, replaces=True)) == ["Gym"]
    both = apply_draft(apply_draft(before, draft), script_in(gym, "Gym, corrected"))
    assert titles(both) == ["Hall", "Gym, corrected"]
    assert [playlist.uses() for playlist in both.playlists] == [(id,) for id in ids(both)]
    assert [rule.plays for rule in both.rules] == [playlist.id for playlist in both.playlists]


def test_the_same_sign_files_from_another_folder_are_not_doubled(path):
    before = apply_draft(EMPTY, script_in(path.parent, "Hall"))
    assert apply_draft(before, script_in(elsewhere(path).parent, "Hall")) == before


def test_a_message_that_a_corrected_script_drops_plays_on_its_own_again(path):
    before = apply_draft(EMPTY, script_in(path.parent, "Hall"))
    before = before.but(playlists=(before.playlists[0].but(borrowed=tuple(ids(before))),))
    assert imported(path.with_name("autorun.sh"), into=before) == before
    path.with_name("B.txt").write_text("Other")
    script = "window W {0,0,32,8} run {B.txt} once\nwait W\n"
    after = imported(path.with_name("autorun.sh"), script, into=before)
    assert ids(before)[0] in [rule.plays for rule in after.rules]
