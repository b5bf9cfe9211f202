from io import BytesIO

import numpy as np
import pytest
from PIL import Image, ImageOps

from signstudio.model.geometry import Box
from signstudio.model.sign import ColorDepth
from signstudio.render.images import frame_of
from signstudio.render.picture_fitting import (
    Fit,
    fit_picture,
    picture_size,
    smallest_form,
    source_attachment,
)
from signstudio.render.pictures import PictureError, read_picture
from tests.support.picture_files import gif, gif_frame, image, saved
from tests.support.pixels import art, colors

RGB, TRICOLOR, MONO = ColorDepth.RGB, ColorDepth.TRICOLOR, ColorDepth.MONO
FLAG = saved(image("RRGGBB RRGGBB"))


def fitted(data, width, height, depth=RGB, **options):
    attachment = fit_picture(data, width, height, depth, **options)
    return read_picture(attachment.data, RGB).frame(0)


def timeline(data, depth=RGB):
    return [(colors(frame), delay) for frame, delay in read_picture(data, depth).timed_frames]


@pytest.mark.parametrize(
    ("room", "options", "expected"),
    [
        ((3, 3), {}, "RGB"),
        ((99, 4), {}, "RRRRGGGGBBBB " * 4),
        ((1, 1), {"fit": Fit.FILL}, "G"),
        ((3, 3), {"fit": Fit.FILL, "position": (0, 0)}, "RRR RRR RRR"),
        ((2, 1), {"fit": Fit.FILL, "position": (1, 1)}, "GB"),
        ((4, 9), {"fit": Fit.ACTUAL}, "RGGB RGGB"),
        ((99, 9), {"fit": Fit.ACTUAL}, "RRGGBB RRGGBB"),
        ((4, 4), {"crop": Box(3, 0, 2, 1)}, "GGBB GGBB"),
        ((2, 2), {"crop": Box(4, 0, 50, 50)}, "BB BB"),
    ],
)
def test_fit_fill_actual_size_and_crop(room, options, expected):
    assert colors(fitted(FLAG, *room, **options)) == art(expected)


def test_a_sliver_keeps_one_row():
    assert colors(fitted(saved(Image.new("RGB", (900, 1), "red")), 4, 4)) == "RRRR"


def test_a_crop_beside_the_picture_is_refused():
    with pytest.raises(PictureError, match="None of the picture"):
        fit_picture(FLAG, 8, 8, RGB, crop=Box(6, 0, 2, 2))


def test_an_animation_is_not_enlarged_past_the_limit():
    with pytest.raises(PictureError, match="100 megapixels"):
        fit_picture(gif(8, 1, *[gif_frame("R")] * 200), 2048, 256, RGB)


@pytest.mark.parametrize("orientation", range(1, 9))
def test_exif_rotation(orientation):
    exif = Image.Exif()
    exif[0x0112] = orientation
    data = saved(image("RGB YCW").convert("RGB"), exif=exif)
    upright = ImageOps.exif_transpose(Image.open(BytesIO(data)))
    assert picture_size(data) == upright.size
    assert np.array_equal(fitted(data, 3, 3), frame_of(upright))


def test_a_phone_photograph_is_set_upright_before_it_is_cropped():
    exif = Image.Exif()
    exif[0x0112] = 6
    photograph = image("RRGG RRGG").convert("RGB").resize((1600, 800), Image.Resampling.NEAREST)
    data = saved(photograph, "JPEG", exif=exif)
    assert picture_size(data) == (800, 1600)
    assert colors(fitted(data, 4, 4, TRICOLOR)) == art("RR RR GG GG")
    assert colors(fitted(data, 2, 2, TRICOLOR, crop=Box(0, 800, 800, 800))) == art("GG GG")
    assert source_attachment(data).name.endswith(".jpg")


def test_cmyk_and_sixteen_bits():
    cyan = saved(Image.new("CMYK", (8, 8), (255, 0, 0, 0)), "JPEG")
    assert colors(fitted(cyan, 2, 1)) == "C"
    deep = saved(Image.fromarray(np.array([[0, 0x8000]], np.uint16)))
    assert fitted(deep, 2, 1).tolist() == [[0, 0x808080]]


def test_the_colour_under_transparency_does_not_bleed_in():
    assert fitted(saved(image("G_ G_")), 1, 1).tolist() == [[0x008000]]


def test_a_black_logo_on_a_transparent_ground_is_lit():
    assert colors(fitted(saved(image("._.")), 3, 1)) == "W.W"
    assert colors(fitted(saved(image("._G")), 3, 1)) == "..G"
    assert colors(fitted(saved(image("...")), 3, 1)) == "..."


def test_a_logo_does_not_vanish_into_its_ground():
    assert colors(fitted(saved(image("WBW")), 3, 1, MONO)) == "R.R"
    assert colors(fitted(saved(image("WYW")), 3, 1, TRICOLOR)) == "Y.Y"
    assert colors(fitted(saved(image("WB.R")), 4, 1, MONO)) == "RR.R"
    assert colors(fitted(saved(image("BB")), 2, 1, MONO)) == "RR"


@pytest.mark.parametrize(("depth", "lit"), [(MONO, 0xFF0000), (TRICOLOR, 0xFFFF00)])
def test_dithering_lights_a_share_of_dots_that_follows_the_shade(depth, lit):
    frame = fitted(saved(Image.new("L", (32, 32), 64)), 32, 32, depth, dither=True)
    assert set(frame.flat) == {0, lit}
    assert (frame > 0).mean() == pytest.approx(0.25, abs=0.03)


def test_dithering_leaves_pure_colours_solid():
    assert colors(fitted(saved(image("RGYB.")), 5, 1, TRICOLOR, dither=True)) == "RGYG."
    assert colors(fitted(saved(image("RR.RR")), 5, 1, MONO, dither=True)) == "RR.RR"


def test_an_animation_keeps_its_timing_and_disposal():
    frames = gif_frame("R_", delay=7, disposal=2), gif_frame("_G", delay=50), gif_frame("_G")
    attachment = fit_picture(gif(2, 1, *frames), 4, 2, RGB)
    assert attachment.name.endswith(".gif")
    assert timeline(attachment.data) == [(art("RR.. RR.."), 7), (art("..GG ..GG"), 60)]


@pytest.mark.parametrize("depth", ColorDepth)
@pytest.mark.parametrize("levels", [2, 256])
@pytest.mark.parametrize("side", [1, 8, 64])
def test_the_smallest_form_shows_the_same_and_beats_the_plain_files(depth, levels, side):
    noise = np.random.default_rng(1).integers(0, levels, (side, side, 3)) * (255 // (levels - 1))
    source = Image.fromarray(noise.astype(np.uint8))
    data, extension = smallest_form(saved(source, "BMP"), depth)
    expected = read_picture(saved(source), depth).frame(0)
    with Image.open(BytesIO(data)) as opened:
        assert opened.format.lower() == extension
        assert np.array_equal(frame_of(opened.convert("RGB")), expected)
    assert len(data) <= min(len(saved(source, "BMP")), len(saved(source)))
    assert smallest_form(data, depth) == (data, extension)


def test_frames_that_become_equal_on_the_sign_are_sent_once():
    data = gif(1, 1, gif_frame("R"), gif_frame("G"), gif_frame(".", delay=5))
    assert timeline(smallest_form(data, MONO)[0]) == [("R", 20), (".", 5)]
    assert timeline(smallest_form(data, RGB)[0]) == [("R", 10), ("G", 10), (".", 5)]


def test_an_animation_that_builds_up_more_than_256_colours_loses_none():
    first = np.zeros((2, 200, 3), np.uint8)
    first[0, :, 0] = np.arange(200)
    second = first.copy()
    second[1, :, 1] = np.arange(200)
    top, bottom = (saved(Image.fromarray(rows), "GIF") for rows in (first[:1], second[1:]))
    palette, blocks = bottom[13 : 13 + 768], bottom[13 + 768 :]
    data = top[:-1] + b",\0\0\1\0\xc8\0\1\0\x87" + palette + blocks[blocks.index(b",") + 10 :]
    last = read_picture(smallest_form(data, RGB)[0], RGB).timed_frames[-1][0]
    assert np.array_equal(last, frame_of(Image.fromarray(second)))
