import pytest
from PySide6.QtCore import QMimeData, QPoint
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from signstudio.model.inline import Run, TabKind, TabStop
from signstudio.model.message import Align, Area
from signstudio.model.style import Style
from tests.support.canvas import canvas_of, editor_of, marked
from tests.support.window import LEFT, click, drag, pick, press, project_of, type_text


def on_ruler(window, position):
    return QPoint(round(window.screens.messages.ruler.x_of(position)), 12)


def paste(window, text=None, html=None):
    data = QMimeData()
    if text is not None:
        data.setText(text)
    if html is not None:
        data.setHtml(html)
    QApplication.clipboard().setMimeData(data)
    press(window, "Ctrl+V")


def test_a_click_adds_a_stop_a_drag_moves_it_and_a_drag_away_removes_it(open_app):
    window = open_app(project_of("Tea"))
    ruler, editor = window.screens.messages.ruler, editor_of(window)
    QTest.mouseClick(ruler, LEFT, pos=on_ruler(window, 40))
    click(window, "Left tab")
    pick(window, "Right tab")
    QTest.mouseClick(ruler, LEFT, pos=on_ruler(window, 20))
    assert editor.area.tab_stops == (TabStop(20, TabKind.RIGHT), TabStop(40))
    assert editor.area.align is Align.LEFT
    drag(ruler, on_ruler(window, 20), on_ruler(window, 100))
    assert editor.area.tab_stops == (TabStop(40), TabStop(100, TabKind.RIGHT))
    drag(ruler, on_ruler(window, 40), on_ruler(window, 40) + QPoint(0, 90))
    assert editor.area.tab_stops == (TabStop(100, TabKind.RIGHT),)
    type_text(window, "\t2")
    assert canvas_of(window).scene.layout.caret(5).x in (100, 101)


def test_the_ruler_works_by_keyboard(open_app):
    window = open_app(project_of("Tea"))
    window.screens.messages.ruler.setFocus()
    press(window, "Space", "Right", "Space", "Up", "Delete")
    assert editor_of(window).area.tab_stops == (TabStop(96),)


def test_pasted_cells_line_up_with_prices_on_their_points(open_app):
    window = open_app()
    paste(window, "Apple\t100\t1.23\r\nMeat\t10\t12.345\r\n", "<table>ignored</table>")
    assert marked(window) == "Apple\t100\t1.23\nMeat\t10\t12.345|"
    layout = canvas_of(window).scene.layout
    assert [stop.kind for stop in layout.area.tab_stops] == [TabKind.RIGHT, TabKind.DECIMAL]
    assert len(layout.lines) == 2
    assert layout.caret(9).x == layout.caret(22).x
    assert layout.caret(11).x == layout.caret(25).x


def test_copy_and_paste_keep_formatting_and_give_plain_text_to_other_programs(open_app):
    styled = (Run("a "), Run("b", style=Style("SS16", "green", flash=True)))
    window = open_app(project_of(Area(styled)))
    press(window, "Ctrl+A", "Ctrl+C", "Ctrl+M", "Ctrl+V")
    assert QApplication.clipboard().text() == "a b"
    assert window.workspace.project.messages[1].pages[0].areas[0].content == styled
    press(window, "Ctrl+M", "Ctrl+Shift+V")
    assert editor_of(window).area.content == (Run("a b"),)


WORD = """<html><head><style>p.MsoNormal {font-family:Calibri}</style></head><body>
<!--StartFragment--><p class=MsoNormal><span style='color:black'>Fire </span><b><span
style='color:#008000'>drill</span></b><o:p></o:p></p><p class=MsoNormal><o:p>&nbsp;</o:p></p>
<p class=MsoNormal>at&nbsp;2 <img src="file:///nowhere.png"></p><!--EndFragment--></body></html>"""


def test_text_from_word_keeps_its_lines_bold_and_colour(open_app):
    window = open_app()
    paste(window, "Fire drill\r\n\r\nat 2", WORD)
    bold_green = Style(color="green", bold=True)
    assert editor_of(window).area.content == (
        Run("Fire "),
        Run("drill", style=bold_green),
        Run("\nat 2 "),
    )


@pytest.mark.parametrize(
    ("text", "html", "result"),
    [
        ("a\x03b\x1b\r\nc\u2028d\n", None, "ab\nc\nd|"),
        ("Cafe\u0301", None, "Café|"),
        ("<b>now</b> ^C", None, "<b>now</b> ^C|"),
        (None, "<table><tr><td>a<td>1<tr><td>b<td>2</table>", "a\t1\nb\t2|"),
        (None, "<ul><li>😀 <b>a</b><li>b</ul>", "- 😀 a\n- b|"),
    ],
)
def test_pasted_text_is_tidied(open_app, text, html, result):
    window = open_app()
    paste(window, text, html)
    assert marked(window) == result


def test_too_much_text_is_refused_and_nothing_is_lost(open_app):
    window = open_app(project_of("Keep"))
    paste(window, "x" * 70_000)
    assert marked(window) == "Keep|"
    assert "64 KB" in window.notices.texts[0]


def test_the_limit_on_text_is_for_all_pages_together(open_app, monkeypatch):
    monkeypatch.setattr("signstudio.model.limits.MAX_TEXT_BYTES", 10)
    window = open_app(project_of("Keep me"))
    click(window, "Duplicate page")
    assert len(editor_of(window).message.pages) == 1
    assert "64 KB" in window.notices.texts[0]
    click(window, "Add page")
    type_text(window, "abcd")
    assert marked(window) == "ab|"


def test_typed_prices_line_up_by_themselves_until_a_stop_is_set_by_hand(open_app):
    window = open_app()
    editor = editor_of(window)
    type_text(window, "Coffee\t2.50\nTea\t11.8")
    layout = canvas_of(window).scene.layout
    assert [stop.kind for stop in editor.area.tab_stops] == [TabKind.DECIMAL]
    assert layout.caret(editor.text.index(".")).x == layout.caret(editor.text.rindex(".")).x
    assert (layout.caret(0).x, len(layout.lines)) == (0, 2)
    editor.change_area("Tab stop", tab_stops=(TabStop(70, TabKind.DECIMAL),))
    type_text(window, "\nCake\t3.255")
    assert editor.area.tab_stops == (TabStop(70, TabKind.DECIMAL),)
