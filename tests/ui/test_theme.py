import pytest
from PySide6.QtGui import QColor, QImage
from PySide6.QtWidgets import QDialog

from signstudio.ui.common.theme import LIGHT, apply_theme
from signstudio.ui.common.widgets import button
from tests.support.window import control, project_of


def white_dots(widget, width):
    widget.resize(width, widget.sizeHint().height())
    picture = widget.grab().toImage().convertToFormat(QImage.Format.Format_Grayscale8)
    inside = picture.rect().adjusted(4, 4, -4, -4)
    return sum(
        picture.pixelColor(x, y).value() > 200
        for x in range(inside.left(), inside.right())
        for y in range(inside.top(), inside.bottom())
    )


@pytest.mark.parametrize("role", ["", "primary"])
def test_a_default_button_is_wide_enough_for_its_words(qtbot, role):
    apply_theme("light")
    qtbot.addWidget(dialog := QDialog())
    default = button("Find my sign on this cable", dialog.accept, role=role)
    default.setParent(dialog)
    default.setDefault(True)
    dialog.show()
    width = default.sizeHint().width()
    assert white_dots(default, width) == white_dots(default, width + 100) > 50


def test_when_to_show_keeps_a_readable_ground_while_it_has_the_focus(open_app):
    line = control(open_app(project_of("Hello")), "When to show")
    line.setFocus()
    assert line.isDefault()
    picture = line.grab().toImage()
    assert picture.pixelColor(picture.width() - 20, picture.height() // 2) == QColor(LIGHT.field)
