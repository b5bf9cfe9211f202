from signstudio.model.playlist import Playlist
from signstudio.model.playlist_windows import add_window, front_to_back, remove_window, restacked

EMPTY = Playlist("p", "P")


def test_the_largest_window_is_halved_down_until_a_line_would_not_fit_and_then_across():
    three = add_window(add_window(EMPTY, 96, 16), 96, 16)
    boxes = [track.window.on(96, 16) for track in three.tracks]
    assert boxes == [(0, 0, 48, 8), (0, 8, 96, 8), (48, 0, 48, 8)]


def test_the_last_window_gets_the_whole_sign_back():
    assert remove_window(restacked(add_window(EMPTY, 96, 16), 0, 0), 0) == EMPTY


def test_restacking_numbers_every_window_from_the_front():
    three = add_window(add_window(EMPTY, 96, 32), 96, 32)
    assert front_to_back(three) == (2, 1, 0)
    assert [track.zorder for track in restacked(three, 0, 1).tracks] == [2, 3, 1]
