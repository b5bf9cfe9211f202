import pytest
from click.testing import CliRunner
from PIL import Image

from signstudio.cli.render import render
from signstudio.render.images import frame_of
from tests.support.pixels import art, dots


@pytest.mark.parametrize(
    ("name", "text", "said", "exits"),
    [
        ("m.txt", "^P$200,0,10,10$Hi", "outside the sign", 0),
        ("m.txt", "^P$0,0,1/0,#$Hi", "outside the sign", 0),
        ("m.txt", "Café", '"Café" will show as "Cafe"', 0),
        ("m.txt", "a^Mb^Mc^Md^Me", "will show as 2 pages", 0),
        ("m.txt", "^JFFa^Lb", "the rest of the message will never show", 0),
        ("s.sh", "window A {0,0,0,0} run {A.txt}", "has no room", 1),
    ],
)
def test_it_says_where_a_file_will_not_show_as_written(tmp_path, name, text, said, exits):
    (tmp_path / "A.txt").write_text("A")
    (tmp_path / name).write_bytes(text.encode())
    result = CliRunner().invoke(render, [str(tmp_path / name), "-o", str(tmp_path / "out.png")])
    assert (result.stderr.count(said), result.exit_code) == (1, exits)


def test_a_png_shows_the_first_page_even_if_the_second_only_adds_dots_to_it(tmp_path):
    (tmp_path / "m.txt").write_text("^U0^F$SS5$F^LE")
    output = tmp_path / "out.png"
    CliRunner().invoke(render, [str(tmp_path / "m.txt"), "-o", str(output), "--size", "8x8"])
    with Image.open(output) as image:
        assert dots(frame_of(image.convert("RGB"))[:5, :3]).split()[::4] == art("### #..").split()
