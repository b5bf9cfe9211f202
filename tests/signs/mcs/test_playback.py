from signstudio.render.screen import Screen
from signstudio.signs.mcs.playback import play, play_texts
from tests.support.mcs_messages import READINGS

SCREEN = Screen(64, 16)
FILES = {"A.txt": b"one", "B.txt": b"^J01two ^NX", "X.var": b"2"}


def texts(player, *moments):
    return [player.text_at(seconds, READINGS.after(seconds)) for seconds in moments]


def test_without_a_start_up_script_text_file_a_plays():
    assert texts(play(FILES, SCREEN, READINGS), 0, 5) == ["one", "one"]


def test_the_start_up_script_plays():
    files = {**FILES, "autorun.sh": b"window W {0,0,64,8} run {B.txt}\r\n"}
    player = play(files, SCREEN, READINGS)
    assert texts(player, 0) == ["two 2"]
    assert player.frame(0, READINGS)[:8].any()
    assert not player.frame(0, READINGS)[8:].any()


def test_a_run_sequence_repeats_and_passes_over_missing_files():
    player = play_texts(["B.txt", "C.txt", "A.txt"], FILES, SCREEN, READINGS)
    assert texts(player, 0.5, 1.5, 3.5) == ["two 2", "one", "two 2"]


def test_a_sign_with_no_files_is_blank():
    frame = play({}, SCREEN, READINGS).frame(1, READINGS)
    assert (frame.shape, frame.any()) == ((16, 64), False)
