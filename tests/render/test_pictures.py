import random
import struct
import zlib
from contextlib import suppress

import numpy as np
import pytest
from PIL import Image

from signstudio.model.sign import ColorDepth
from signstudio.render.pictures import PictureError, read_picture
from tests.support.picture_files import gif, gif_frame, image, saved
from tests.support.pixels import art, colors

RGB = ColorDepth.RGB


def shown(data, depth=RGB):
    return [colors(frame) for frame, _ in read_picture(data, depth).timed_frames]


@pytest.mark.parametrize("format", ["PNG", "BMP", "GIF"])
def test_each_format_on_each_kind_of_sign(format):
    data = saved(image("RGB Y.W").convert("RGB"), format)
    picture = read_picture(data, RGB)
    assert (picture.width, picture.height, picture.duration) == (3, 2, 0)
    assert colors(picture.frame(5)) == art("RGB Y.W")
    assert shown(data, ColorDepth.TRICOLOR) == [art("RGG Y.Y")]
    assert shown(data, ColorDepth.MONO) == [art("RRR R.R")]


def test_transparent_is_unlit_and_half_transparent_is_dim():
    assert shown(saved(image("R_"))) == shown(gif(2, 1, gif_frame("R_"))) == ["R."]
    assert shown(saved(image("RW").convert("RGB"), transparency=(255, 255, 255))) == ["R."]
    half = saved(Image.new("RGBA", (1, 1), (255, 0, 0, 128)))
    assert read_picture(half, RGB).frame(0).tolist() == [[0x800000]]


def test_sixteen_bit_grey_is_scaled_not_clipped():
    data = saved(Image.fromarray(np.array([[0, 0x4000, 0xFFFF]], np.uint16)))
    assert read_picture(data, RGB).frame(0).tolist() == [[0, 0x404040, 0xFFFFFF]]


def test_a_picture_of_many_strips_and_an_interlaced_gif_come_out_whole():
    rows = np.arange(1100, dtype=np.uint32) % 251
    source = Image.fromarray(np.repeat(rows.astype(np.uint8)[:, None], 1000, axis=1))
    for data in (saved(source), saved(source, "GIF", interlace=True)):
        assert (read_picture(data, RGB).frame(0) == rows[:, None] * 0x010101).all()


def test_gif_frames_keep_their_times_and_repeat():
    frames = gif_frame("R", delay=29), gif_frame("G", delay=0), gif_frame("B", delay=100)
    picture = read_picture(gif(1, 1, *frames), RGB)
    assert picture.duration == 1.39
    moments = (0, 0.28, 0.29, 0.38, 0.39, 1.38, 1.39, 1.7)
    assert "".join(colors(picture.frame(moment)) for moment in moments) == "RRGGBBRG"


@pytest.mark.parametrize(("disposal", "last"), [(0, "BGRR"), (1, "BGRR"), (2, "B..R"), (3, "BRRR")])
def test_gif_disposal(disposal, last):
    frames = gif_frame("RRRR"), gif_frame("G_", x=1, disposal=disposal), gif_frame("B")
    assert shown(gif(4, 1, *frames)) == ["RRRR", "RGRR", last]


def test_a_gif_grows_to_hold_its_frames_and_may_lack_its_last_byte():
    assert shown(gif(1, 1, gif_frame("R"), gif_frame("G", x=2))[:-1]) == ["R..", "R.G"]


def png_claiming(width, height):
    data = saved(image("R"))
    header = b"IHDR" + struct.pack(">II", width, height) + data[24:29]
    return data[:12] + header + struct.pack(">I", zlib.crc32(header)) + data[33:]


def bmp_claiming(width, height):
    data = saved(image("R"), "BMP")
    return data[:18] + struct.pack("<ii", width, height) + data[26:]


# None of these holds the pixels that it claims, so only a refusal before decoding names the limit.
@pytest.mark.parametrize(
    ("data", "limit"),
    [
        (png_claiming(10_001, 10_000), "100 megapixels"),
        (png_claiming(2**31 - 1, 2**31 - 1), "100 megapixels"),
        (bmp_claiming(50_000, -50_000), "100 megapixels"),
        (gif(65_535, 65_535, gif_frame("R")), "100 megapixels"),
        (gif(1, 1, gif_frame("R"), gif_frame("R", x=60_000, y=60_000)), "100 megapixels"),
        (gif(5_000, 5_000, *[gif_frame("R")] * 5), "each of 5 frames.*100 megapixels"),
        (gif(1, 1, *[gif_frame("R")] * 2_001), "2,000 frames"),
    ],
    ids=["png", "largest png", "bmp", "gif", "gif frame", "all frames", "frame count"],
)
def test_a_limit_is_named(data, limit):
    with pytest.raises(PictureError, match=limit):
        read_picture(data, RGB)


def test_two_thousand_frames_are_allowed():
    assert read_picture(gif(1, 1, *[gif_frame("R")] * 2_000), RGB).duration == 200


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "not a PNG"),
        (b"Hello", "not a PNG"),
        (b"GIF89a", "damaged"),
        (gif(1, 1), "damaged"),
        (gif(1, 1, gif_frame("R"))[:-4], "damaged"),
        (png_claiming(50, 50)[:45], "damaged"),
        (bmp_claiming(50, 50), "damaged"),
        (saved(Image.new("RGB", (1, 1)), "JPEG"), "cannot show a JPEG"),
    ],
    ids=range(8),
)
def test_a_bad_file_is_explained(data, words):
    with pytest.raises(PictureError, match=words):
        read_picture(data, RGB)


@pytest.mark.parametrize("format", ["PNG", "BMP", "GIF"])
def test_damage_anywhere_gives_a_picture_or_a_picture_error(format):
    data = saved(image("RGB Y_W"), format)
    chance = random.Random(1)
    for at in range(len(data)):
        for damaged in (data[:at], data[:at] + chance.randbytes(1) + data[at + 1 :]):
            with suppress(PictureError):
                picture = read_picture(damaged, RGB)
                assert picture.frame(0).shape == (picture.height, picture.width)
