import re
from pathlib import Path
from runpy import run_path

from signstudio.model.effect import Effect
from signstudio.model.style import FONTS, NAMED_COLORS

DOCS = Path(__file__).parents[1] / "docs"


def test_the_script_pictures_every_font_colour_and_effect_and_the_page_is_current(tmp_path):
    run_path(str(DOCS / "make_gallery.py"))["make_gallery"](tmp_path)
    page = (tmp_path / "gallery.md").read_text(encoding="utf-8")
    assert page == (DOCS / "gallery.md").read_text(encoding="utf-8")
    pictures = set(re.findall(r"\((images/.*?)\)", page))
    assert len(pictures) == len(FONTS) + len(NAMED_COLORS) + len(Effect)
    assert all((folder / name).is_file() for name in pictures for folder in (tmp_path, DOCS))
