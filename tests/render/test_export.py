import math
from pathlib import Path

import numpy as np
import pytest
from PIL import Image, ImageSequence

from signstudio.render.export import ExportError, save_gif, save_png, with_dots
from signstudio.render.images import frame_of
from tests.support.pixels import art, colors

RED, GREEN = 0xFF0000, 0x00FF00


def row(*values):
    return np.array([values], np.uint32)


def read(path):
    """Each frame and its milliseconds, as Pillow reads them."""
    with Image.open(path) as file:
        frames = ImageSequence.Iterator(file)
        return [(frame_of(f.convert("RGB")).tolist(), f.info.get("duration")) for f in frames]


def test_a_png_has_one_exact_pixel_for_each_led(tmp_path):
    save_png(row(0, 0x123456, RED)[:, ::-1], tmp_path / "a.png")
    assert read(tmp_path / "a.png") == [([[RED, 0x123456, 0]], None)]


def test_dots_are_round_and_unlit_ones_are_faint():
    assert colors(with_dots(row(RED, 0), 6)) == art("""
        .RRR...???..
        RRRRR.?????.
        RRRRR.?????.
        RRRRR.?????.
        .RRR...???..
        ............
    """)


def test_dots_enlarge_both_kinds_of_file(tmp_path):
    save_png(row(RED, 0), tmp_path / "a.png", dots=True)
    save_gif(lambda _: row(RED, 0), 1, tmp_path / "a.gif", dots=True)
    expected = with_dots(row(RED, 0), 8).tolist()
    assert read(tmp_path / "a.png")[0][0] == read(tmp_path / "a.gif")[0][0] == expected


def test_a_gif_merges_equal_frames_and_keeps_their_times(tmp_path):
    def frame_at(seconds):
        return row(0x010203, RED if seconds < 0.5 else GREEN if seconds < 2 else 0)

    save_gif(frame_at, 3.01, tmp_path / "a.gif")
    assert read(tmp_path / "a.gif") == [
        ([[0x010203, RED]], 500),
        ([[0x010203, GREEN]], 1500),
        ([[0x010203, 0]], 1010),
    ]
    with Image.open(tmp_path / "a.gif") as file:
        assert file.info["loop"] == 0


def test_each_frame_may_have_256_exact_colours_of_its_own(tmp_path):
    shades = row(*range(256))
    save_gif(lambda seconds: shades << 8 * int(seconds), 3, tmp_path / "a.gif")
    assert read(tmp_path / "a.gif") == [((shades << bits).tolist(), 1000) for bits in (0, 8, 16)]


def test_more_colours_than_a_gif_holds_come_out_close(tmp_path):
    frame = np.arange(32, dtype=np.uint32)[:, None] << 19 | np.arange(32, dtype=np.uint32) << 11
    save_gif(lambda _: frame, 1, tmp_path / "a.gif")
    saved = np.array(read(tmp_path / "a.gif")[0][0], np.uint32)
    assert abs(saved.view(np.uint8).astype(int) - frame.view(np.uint8)).max() <= 32


def test_an_hour_keeps_its_length_in_2000_frames(tmp_path):
    save_gif(lambda seconds: row(round(seconds)), 3600, tmp_path / "a.gif")
    times = [time for _, time in read(tmp_path / "a.gif")]
    assert (len(times), sum(times)) == (2000, 3_600_000)


@pytest.mark.parametrize(
    ("seconds", "times"), [(0, [20]), (math.inf, [30_000]), (655.36, [327_680, 327_680])]
)
def test_the_shortest_and_longest_pages(tmp_path, seconds, times):
    save_gif(lambda _: row(RED), seconds, tmp_path / "a.gif")
    assert read(tmp_path / "a.gif") == [([[RED]], time) for time in times]


def test_a_missing_folder_is_explained(tmp_path):
    with pytest.raises(ExportError, match="Check that the folder exists"):
        save_png(row(RED), tmp_path / "missing" / "a.png")


def test_a_failure_halfway_leaves_the_old_file(tmp_path):
    path = tmp_path / "a.gif"
    path.write_bytes(b"old")
    with pytest.raises(ZeroDivisionError):
        save_gif(lambda seconds: row(int(1 / (1 - seconds))), 2, path)
    assert [file.read_bytes() for file in tmp_path.iterdir()] == [b"old"]


def test_a_picture_that_a_virus_scanner_holds_for_a_moment_is_still_saved(tmp_path, monkeypatch):
    replace, refusals = Path.replace, [PermissionError()] * 2

    def held_at_first(source, target):
        if refusals:
            raise refusals.pop()
        return replace(source, target)

    monkeypatch.setattr("signstudio.atomic._REPLACE_PAUSES", (0, 0))
    monkeypatch.setattr(Path, "replace", held_at_first)
    save_png(row(RED), tmp_path / "a.png")
    assert read(tmp_path / "a.png") == [([[RED]], None)]
