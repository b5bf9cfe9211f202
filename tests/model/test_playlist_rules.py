from signstudio.model.message import Message
from signstudio.model.playlist import Clip, Playlist, Track
from signstudio.model.playlist_rules import with_own_rules
from signstudio.model.project import Project
from signstudio.model.project_edits import always, remove_content
from signstudio.model.schedule import Rule

WEEKENDS = Rule("r", "dated", weekdays=(5, 6))
START = Project(
    messages=tuple(map(Message, ("plain", "dated", "draft"))),
    playlists=(Playlist("a", "A"), Playlist("b", "B")),
    rules=(WEEKENDS, always("plain")),
)


def holding(project, id, *messages):
    tracks = (Track(tuple(map(Clip, messages))),)
    playlists = tuple(p.but(tracks=tracks) if p.id == id else p for p in project.playlists)
    return with_own_rules(project, project.but(playlists=playlists))


def test_only_an_untouched_rule_is_given_up_and_only_that_comes_back():
    joined = holding(START, "a", "plain", "dated", "draft")
    assert joined.rules == (WEEKENDS,)
    assert holding(joined, "a") == START


def test_it_comes_back_with_the_last_playlist_whichever_that_is():
    both = holding(holding(START, "a", "plain"), "b", "plain")
    one = holding(both, "a")
    assert one.rules == (WEEKENDS,)
    assert with_own_rules(one, remove_content(one, "b")).rules == START.rules


def test_a_rule_given_to_it_since_is_the_users_choice():
    joined = holding(START, "a", "plain")
    also_alone = joined.but(rules=(Rule("own", "plain"),))
    assert holding(also_alone, "a", "plain", "plain").rules == also_alone.rules
    assert holding(also_alone, "a").rules == also_alone.rules


def test_a_deleted_message_gets_no_rule():
    gone = remove_content(holding(START, "a", "plain"), "plain")
    assert holding(gone, "a").rules == (WEEKENDS,)
