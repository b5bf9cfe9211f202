import pytest
from click.testing import CliRunner

from signstudio.cli.render import render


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
