import subprocess
import sys

import pytest
from PIL import Image
from PySide6.QtCore import QPoint, QUrl
from PySide6.QtGui import QDesktopServices, QTextDocument
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QListWidget, QTabWidget

from signstudio import __version__
from signstudio.files.folders import log_folder
from signstudio.ui.common.theme import DARK, apply_theme
from signstudio.ui.help.manual_window import ManualWindow
from tests.support.window import LEFT, click, control, dialog, pick, press, reactivate, type_text

FILLER = "Filler.\n\n" * 80
GUIDE = f"""# Using it

[Cables](cables.md#when-it-doesnt-answer), [online](https://example.invalid/a), [code](../a.py).

![Wide](images/wide.png) ![Blinking](images/blink.gif)

{FILLER}
Café <b>menu</b>
"""
CABLES = f"# About cables\n\n{FILLER}## When it *doesn't* answer\n\nCheck the plug.\n\n{FILLER}"


@pytest.fixture
def opened(monkeypatch):
    """What was handed to the desktop to open."""
    urls = []
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: urls.append(url) or True)
    return urls


@pytest.fixture
def docs(tmp_path, monkeypatch):
    folder = tmp_path / "Zoë's #1 docs"
    (folder / "images").mkdir(parents=True)
    (folder / "guide.md").write_text(GUIDE, "utf-8")
    (folder / "cables.md").write_text(CABLES, "utf-8")
    Image.new("RGB", (3000, 300), "red").save(folder / "images/wide.png")
    first, second = (Image.new("RGB", (8, 8), color) for color in ("black", "lime"))
    first.save(folder / "images/blink.gif", append_images=[second], duration=30, save_all=True)
    monkeypatch.setattr("signstudio.ui.help.menu.MANUAL", folder)
    return folder


def open_manual(qtbot, window):
    press(window, "F1")
    manual = window.findChild(ManualWindow)
    reactivate(qtbot, manual)
    return manual


def click_words(browser, words):
    cursor = browser.document().find(words)
    cursor.setPosition(cursor.selectionStart() + 2)
    QTest.mouseClick(browser.viewport(), LEFT, pos=browser.cursorRect(cursor).center())


def top_line(browser):
    return browser.cursorForPosition(QPoint(30, 8)).block().text()


def picture(browser, name):
    return browser.document().resource(QTextDocument.ResourceType.ImageResource, QUrl(name))


def test_f1_shows_the_guide_with_its_pictures_fitted_and_moving(qtbot, open_app, docs):
    manual = open_manual(qtbot, open_app())
    browser = manual.browser
    assert browser.toPlainText().startswith("Using it")
    assert "Café <b>menu</b>" in browser.toPlainText()
    assert picture(browser, "images/wide.png").pixelColor(5, 5).name() == "#ff0000"
    qtbot.waitUntil(lambda: picture(browser, "images/blink.gif").pixelColor(0, 0).green() == 255)
    manual.resize(600, 400)
    qtbot.waitUntil(lambda: 200 < picture(browser, "images/wide.png").width() < 400)
    assert browser.horizontalScrollBar().maximum() == 0


def test_links_lead_to_a_heading_and_back_and_only_web_ones_leave(qtbot, open_app, docs, opened):
    manual = open_manual(qtbot, open_app())
    browser, pages = manual.browser, manual.findChild(QListWidget)
    assert [pages.item(row).text() for row in range(pages.count())] == ["Using it", "About cables"]
    for words in ("online", "code"):
        click_words(browser, words)
    assert opened == [QUrl("https://example.invalid/a")]
    click_words(browser, "Cables")
    assert (top_line(browser), pages.currentRow()) == ("When it doesn't answer", 1)

    apply_theme("dark")
    qtbot.waitUntil(lambda: DARK.accent in browser.document().defaultStyleSheet())
    assert top_line(browser) == "When it doesn't answer"

    click(manual, "Back")
    assert (browser.source().fileName(), pages.currentRow()) == ("guide.md", 0)
    QTest.mouseClick(pages.viewport(), LEFT, pos=pages.visualItemRect(pages.item(1)).center())
    assert browser.toPlainText().startswith("About cables")


def test_finding_words_and_closing_by_keyboard(qtbot, open_app, docs):
    manual = open_manual(qtbot, open_app())
    press(manual, "Ctrl+F")
    type_text(manual, "MENU")
    assert manual.browser.textCursor().selectedText() == "menu"
    assert manual.browser.verticalScrollBar().value() > 0
    type_text(manual, "s")
    assert not manual.browser.textCursor().hasSelection()
    press(manual, "Esc")
    assert not manual.isVisible()


def test_a_missing_guide_is_explained(qtbot, open_app, docs):
    (docs / "guide.md").unlink()
    assert "This page is missing" in open_manual(qtbot, open_app()).browser.toPlainText()


def test_about_has_the_version_the_licence_and_the_notices(qtbot, open_app):
    window = open_app()
    pick(window, "Help", "About SignStudio")
    about = dialog(qtbot)
    assert any(getattr(w, "text", str)() == f"SignStudio {__version__}" for w in about.children())
    assert control(window, "Licence").toPlainText().startswith("MIT License")
    about.findChild(QTabWidget).setCurrentIndex(1)
    assert "Lesser General Public" in control(window, "Third-party notices").toPlainText()
    click(window, "Close")
    assert not about.isVisible()


def test_show_log_folder_opens_it_or_says_where_it_is(open_app, opened, monkeypatch):
    window, notices = open_app(), []
    window.workspace.noticed.connect(notices.append)
    pick(window, "Help", "Show log folder")
    assert (opened, notices) == ([QUrl.fromLocalFile(log_folder())], [])
    assert log_folder().is_dir()
    monkeypatch.setattr(QDesktopServices, "openUrl", lambda url: False)
    pick(window, "Help", "Show log folder")
    assert str(log_folder()) in notices[0].text


def test_starting_loads_only_the_menu():
    listing = "import sys, signstudio.ui.app; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", listing], text=True).split()
    wanted = ("signstudio.ui.help.", "markdown_it")
    assert [name for name in loaded if name.startswith(wanted)] == ["signstudio.ui.help.menu"]
