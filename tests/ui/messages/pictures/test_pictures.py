"""Pictures from files, the clipboard and drops."""

import struct

import pytest
from PIL import Image
from PySide6.QtCore import QMimeData, QPoint
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication

from signstudio.files.project_file import load_project
from signstudio.model.geometry import Rect
from signstudio.model.inline import Run
from signstudio.model.message import Area
from signstudio.model.sign import ColorDepth
from signstudio.model.style import Style
from signstudio.ui.messages.pictures.picture_dialog import PictureDialog
from signstudio.ui.messages.pictures.source import read_source
from tests.support.canvas import dot, editor_of, marked
from tests.support.inserting import (
    choose,
    confirm,
    content,
    double_click,
    drop,
    file_data,
    fill,
    insert,
    picture_dots,
    sent_to_virtual_sign,
)
from tests.support.picture_files import gif, gif_frame, image, saved
from tests.support.pixels import art, colors
from tests.support.window import (
    NOW,
    click,
    control,
    controls,
    dialog,
    drag,
    give_file,
    press,
    project_of,
    settle,
)

LOGO = "_GG_ GYYG GYYG _GG_"


@pytest.fixture
def logo(tmp_path):
    image(LOGO).save(tmp_path / "logo.png")
    return tmp_path / "logo.png"


def paste(qtbot, window, data):
    QApplication.clipboard().setMimeData(data)
    press(window, "Ctrl+V")
    return dialog(qtbot, PictureDialog)


def bytes_data(kind, file):
    data = QMimeData()
    data.setData(kind, file)
    return data


def previewed(window):
    return colors(control(window, "How it will look").frame)


def test_a_logo_beside_a_clock_reaches_the_sign(open_app, qtbot, logo):
    window = open_app(project_of(width=40, height=8))
    insert(qtbot, window, "Time…")
    confirm(qtbot, window)
    insert(qtbot, window, "Picture…")
    give_file(qtbot, window, logo, then=PictureDialog)
    click(window, "Whole picture")
    expected = art("""
        ..GGGG......RRR...RRR......RRR...RRR....
        ..GGGG.....R...R.R...R.RR.R...R.R...R...
        GGYYYYGG...R..RR.R...R.RR.R..RR.R..RR...
        GGYYYYGG...R.R.R..RRRR....R.R.R.R.R.R...
        GGYYYYGG...RR..R.....R.RR.RR..R.RR..R...
        GGYYYYGG...R...R.....R.RR.R...R.R...R...
        ..GGGG......RRR...RRR......RRR...RRR....
        ..GGGG..................................
    """)
    qtbot.waitUntil(lambda: previewed(window) == expected)
    confirm(qtbot, window)
    sign = sent_to_virtual_sign(window.workspace.project)
    assert colors(sign.frame()) == expected
    workspace = window.workspace
    assert sign.files == workspace.family.compile(workspace.project, workspace.sign, NOW).files


def test_a_picture_outlives_its_file_and_can_still_be_refitted(open_app, qtbot, logo, tmp_path):
    window = open_app(path=tmp_path / "lobby.signproj")
    drop(window, file_data(logo), dot(window, 60, 16))
    dialog(qtbot, PictureDialog)
    confirm(qtbot, window)
    press(window, "Ctrl+S")
    qtbot.waitUntil(lambda: not window.workspace.document.modified)
    logo.unlink()
    window.hide()
    window = open_app(load_project(tmp_path / "lobby.signproj"))
    assert colors(picture_dots(window, content(window)[0])) == art(LOGO.replace("_", "."))
    double_click(qtbot, window)
    click(window, "Whole picture")
    fill(window, "Height in dots", "12")
    confirm(qtbot, window)
    [picture] = content(window)
    assert picture_dots(window, picture).shape == (12, 12)
    press(window, "Backspace", "Ctrl+Z")
    assert content(window) == (picture,)
    assert picture_dots(window, picture).any()


def test_the_crop_is_dragged_zoomed_and_remembered(open_app, qtbot):
    window = open_app(project_of(width=8, height=8))
    flag = image(" ".join(["R" * 16 + "G" * 16 + "B" * 16] * 16))
    paste(qtbot, window, bytes_data("image/png", saved(flag)))
    click(window, "Fill and crop")
    qtbot.waitUntil(lambda: set(previewed(window)) == set("G\n"))
    drag(control(window, "Part to show"), QPoint(110, 95), QPoint(219, 95))
    confirm(qtbot, window)
    [picture] = content(window)
    assert set(colors(picture_dots(window, picture))) == set("B\n")
    double_click(qtbot, window)
    confirm(qtbot, window)
    assert content(window) == (picture,)
    double_click(qtbot, window)
    control(window, "Zoom").setFocus()
    press(window, "End")
    control(window, "Part to show").setFocus()
    press(window, *["Left"] * 50)
    confirm(qtbot, window)
    assert set(colors(picture_dots(window, content(window)[0]))) == set("R\n")


def test_a_gif_moves_in_the_preview_and_is_held_until_it_ends(open_app, qtbot):
    window = open_app(project_of(width=8, height=8))
    frames = gif_frame("R", delay=30), gif_frame("G", delay=500)
    paste(qtbot, window, bytes_data("image/gif", gif(1, 1, *frames)))
    qtbot.waitUntil(lambda: "R" in previewed(window))
    qtbot.waitUntil(lambda: "G" in previewed(window))
    assert not controls(window, "Shade with dot patterns")
    confirm(qtbot, window)
    assert editor_of(window).area.hold == 6


def test_a_grey_picture_can_be_shaded_for_one_colour(open_app, qtbot):
    window = open_app(project_of(width=16, height=8, colors=ColorDepth.MONO))
    data, grey = QMimeData(), Image.linear_gradient("L").resize((16, 8))
    data.setImageData(QImage.fromData(saved(grey)))
    paste(qtbot, window, data)
    qtbot.waitUntil(lambda: previewed(window).split() == ["." * 16] * 4 + ["R" * 16] * 4)
    click(window, "Shade with dot patterns")
    confirm(qtbot, window)
    assert set(colors(picture_dots(window, content(window)[0])).split()[3]) == set("R.")


def test_the_text_wins_over_a_spreadsheets_picture_of_it(open_app, qtbot):
    window = open_app()
    data = bytes_data("image/png", saved(image(LOGO)))
    data.setText("Tea")
    QApplication.clipboard().setMimeData(data)
    press(window, "Ctrl+V")
    assert marked(window) == "Tea|"
    from_browser = bytes_data("image/png", saved(image(LOGO)))
    from_browser.setText("https://example.invalid/logo.png")
    paste(qtbot, window, from_browser)
    choose(window, "Put it", "In the line of text")
    confirm(qtbot, window)
    assert marked(window) == "Tea\ufffc|"
    paste(qtbot, window, bytes_data("image/png", saved(image(LOGO))))
    choose(window, "Put it", "On a page of its own")
    confirm(qtbot, window)
    assert (editor_of(window).cursor.page, marked(window)) == (1, "\ufffc|")


def test_text_makes_room_for_a_logo_which_another_can_replace(open_app, qtbot, logo):
    window = open_app(project_of(Area((Run("Northgate Dental Care", style=Style("SS16")),))))
    wide = saved(Image.new("RGB", (900, 300), "blue"))
    paste(qtbot, window, bytes_data("image/png", wide))
    confirm(qtbot, window)
    areas = editor_of(window).page.areas
    assert [area.place for area in areas] == [Rect(width=42), Rect(x=42, width="#-42")]
    assert marked(window) == "Northgate Dental Care|"
    settle(qtbot, window)
    assert window.workspace.checker.report.findings == ()
    drop(window, file_data(logo), dot(window, 5, 16))
    dialog(qtbot, PictureDialog)
    confirm(qtbot, window)
    assert [picture_dots(window, item).shape for item in content(window)] == [(4, 4)]
    double_click(qtbot, window)
    click(window, "Replace…")
    image("RR").save(logo)
    give_file(qtbot, window, logo, then=PictureDialog)
    confirm(qtbot, window)
    assert [colors(picture_dots(window, item)) for item in content(window)] == ["RR"]


def test_a_bad_or_huge_file_gets_a_sentence_and_changes_nothing(open_app, qtbot, tmp_path):
    window, good = open_app(), saved(Image.effect_noise((40, 40), 64))
    for name, data, sentence in (
        ("a.png", b"not a picture", "a.png: This file is not a PNG, JPEG, BMP or GIF picture."),
        ("b.png", good[:200], "b.png: This picture is damaged or incomplete."),
        ("c.png", good[:16] + struct.pack(">II", 20_000, 20_000) + good[24:], "100 megapixels"),
        ("d.png", None, "d.png does not exist."),
    ):
        if data:
            (tmp_path / name).write_bytes(data)
        drop(window, file_data(tmp_path / name), dot(window, 60, 16))
        qtbot.waitUntil(lambda sentence=sentence: sentence in "".join(window.notices.texts))
    assert not window.workspace.document.modified


def test_a_large_photograph_is_kept_smaller_and_upright():
    exif = Image.Exif()
    exif[0x0112] = 6
    photo = Image.new("RGB", (3000, 1500), "blue")
    photo.paste("red", (0, 0, 1500, 1500))
    source = read_source(saved(photo, "JPEG", exif=exif))
    assert (source.width, source.height) == (1024, 2048)
    top, bottom = source.overview[[10, -10], 10]
    assert (top >> 16 > 200, bottom & 0xFF > 200) == (True, True)


def test_a_large_cut_out_keeps_its_transparency():
    drawing = Image.new("RGBA", (2500, 2000))
    drawing.paste("black", (0, 0, 1250, 2000))
    source = read_source(saved(drawing))
    assert source.width == 2048
    assert source.overview[10, [10, -10]].tolist() == [0xFFFFFF, 0]
