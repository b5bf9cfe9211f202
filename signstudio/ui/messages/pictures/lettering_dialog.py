"""Edits text that is sent as a picture."""

from PySide6.QtGui import QFontDatabase
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QFormLayout,
    QPlainTextEdit,
    QSpinBox,
    QWidget,
)

from signstudio.model import content as contents
from signstudio.model import limits
from signstudio.model.inline import Lettering, Picture
from signstudio.model.page_edits import with_area
from signstudio.model.project import Attachment
from signstudio.model.project_edits import attach
from signstudio.model.text_motion import as_typed
from signstudio.render.fitting import Fitter
from signstudio.ui.common.dialogs import ok_cancel
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import described, label, set_role
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.pictures.lettering import MOST_CHARACTERS, Letterer, no_font_text
from signstudio.ui.messages.pictures.page_preview import PagePreview


class LetteringDialog(QDialog):
    """Until something is changed, `picture` keeps the dots that it came with."""

    def __init__(self, parent: QWidget, editor: Editor, picture: Picture, old: Lettering) -> None:
        super().__init__(parent)
        self._editor, self._old_picture, self._old = editor, picture, old
        self.picture, self.files = picture, list[Attachment]()
        self.setWindowTitle(self.tr("Text sent as a picture"))
        self._preview = PagePreview(editor.workspace)
        self._text = described(QPlainTextEdit(tabChangesFocus=True), self.tr("Text"))
        self._text.setPlainText(old.text)
        self._text.setFixedHeight(72)
        self._text.selectAll()
        self._family = described(QComboBox(), self.tr("Font"))
        families = [f for f in QFontDatabase.families() if not QFontDatabase.isPrivateFamily(f)]
        self._family.addItems(families if old.family in families else [old.family, *families])
        self._family.setCurrentText(old.family)
        self._family.setMaximumWidth(260)
        largest = max(limits.MAX_SIGN_HEIGHT, old.size)
        self._size = described(QSpinBox(minimum=1, maximum=largest), self.tr("Size"))
        self._size.setSuffix(self.tr(" dots"))
        self._size.setValue(old.size)
        self._bold = described(QCheckBox(self.tr("Bold")), self.tr("Bold"))
        self._bold.setChecked(old.bold)
        self._note = label(wrap=True)
        buttons = ok_cancel(self, self.tr("OK"))
        self._ok = buttons.buttons()[0]
        form = QFormLayout()
        form.addRow(self.tr("Text"), self._text)
        form.addRow(self.tr("Font"), row(self._family, self._size, self._bold, STRETCH))
        layout = column(self._preview, form, self._note, buttons, spacing=12, margins=18)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self._text.textChanged.connect(self._redraw)
        self._family.currentIndexChanged.connect(self._redraw)
        self._size.valueChanged.connect(self._redraw)
        self._bold.toggled.connect(self._redraw)
        self._text.setFocus()
        self._redraw()

    def _redraw(self) -> None:
        text, bold = as_typed(self._text.toPlainText()), self._bold.isChecked()
        complaint = self._draw(
            Lettering(text, self._family.currentText(), self._size.value(), bold)
        )
        self._ok.setEnabled(not complaint)
        set_role(self._note, "complaint" if complaint else "hint")
        self._note.setText(complaint or self._show_page())

    def _draw(self, lettering: Lettering) -> str:
        """Gives what stands in the way, if anything."""
        editor = self._editor
        if lettering == self._old:
            self.picture, self.files = self._old_picture, []
            return ""
        if len(lettering.text) > MOST_CHARACTERS:
            return self.tr("One picture holds at most {:,} characters.").format(MOST_CHARACTERS)
        letterer = Letterer(editor.area, editor.box.width, editor.workspace.screen.colors)
        picture = letterer.picture(lettering, self._old_picture.style.but(bold=lettering.bold))
        if not letterer.is_complete:
            return no_font_text()
        if picture is None:
            return self.tr("Type some text.")
        self.picture, self.files = picture, letterer.files
        return ""

    def _show_page(self) -> str:
        """Gives a remark on it."""
        editor, workspace, at = self._editor, self._editor.workspace, self._editor.cursor
        content = contents.splice(editor.area.content, at.start, at.end, (self.picture,))
        page = with_area(editor.page, at.area, editor.area.but(content=content))
        files = attach(workspace.project, self.files).attachment
        self._preview.show_page(page, files)
        if not Fitter(workspace.screen, workspace.readings(), files).fits(page, at.area):
            return self.tr("This does not fit. Try a smaller size or fewer words.")
        if not QFontDatabase.hasFamily(family := self._family.currentText()):
            return self.tr("This PC lacks the font {}, so a change uses another.").format(family)
        return self.tr("The project keeps these dots, so every PC sends the same.")
