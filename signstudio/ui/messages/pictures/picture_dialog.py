"""Fits a picture to the sign, and shows the page as it will be."""

from dataclasses import dataclass
from functools import partial
from typing import Any

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QRadioButton,
    QSlider,
    QSpinBox,
    QWidget,
)

from signstudio.errors import SignStudioError
from signstudio.model.inline import Framing, Picture
from signstudio.model.message import Message
from signstudio.model.project import Attachment, Project
from signstudio.model.project_edits import attach
from signstudio.model.sign import ColorDepth
from signstudio.render.picture_fitting import Fit
from signstudio.render.pictures import read_picture
from signstudio.ui.common.dialogs import ok_cancel
from signstudio.ui.common.later import Background
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import button, described, label, silently
from signstudio.ui.messages.cursor import Cursor
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.pictures.crop_view import CropView
from signstudio.ui.messages.pictures.page_preview import PagePreview
from signstudio.ui.messages.pictures.placing import Place, Placing
from signstudio.ui.messages.pictures.source import Source

_CLOSEST_ZOOM = 800


@dataclass(frozen=True)
class Outcome:
    project: Project
    message: Message
    cursor: Cursor


class PictureDialog(QDialog):
    """`old` is the picture that is being fitted again."""

    def __init__(
        self, parent: QWidget, editor: Editor, source: Source, old: Picture | None
    ) -> None:
        super().__init__(parent)
        self._editor, self._source, self._old = editor, source, old
        self._depth = editor.workspace.screen.colors
        self._placing = Placing(editor)
        self._place = self._placing.choices()[0]
        self._framing = self._old_framing() or self._usual_framing()
        self._dots: Attachment | None = None
        self._accept_when_fitted = False
        self.wants_another = False
        self._work = Background(self)
        self._work.done.connect(self._show_dots)
        self.finished.connect(self._work.cancel)
        self.setWindowTitle(self.tr("Picture"))
        self._preview = PagePreview(editor.workspace)
        self._crop = CropView(source)
        self._crop.moved.connect(lambda across, down: self._reframe(across=across, down=down))
        self._complaint = label(role="complaint", wrap=True)
        buttons = ok_cancel(self, self.tr("OK") if old else self.tr("Insert"))
        self._ok = buttons.buttons()[0]
        if old:
            tip = self.tr("Put another picture in its place")
            another = button(self.tr("Replace…"), self._ask_for_another, tip)
            buttons.addButton(another, QDialogButtonBox.ButtonRole.ResetRole)
        choices = row(self._crop, self._controls(), spacing=18)
        layout = column(self._preview, choices, self._complaint, buttons, spacing=12, margins=18)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        self._complaint.hide()
        self._fits[Fit(self._framing.fit)].setFocus()
        self._reframe()

    def outcome(self) -> Outcome:
        assert self._dots
        editor, source = self._editor, self._source.file
        style = self._old.style if self._old else editor.typing_style
        picture = Picture(self._dots.name, source.name, framing=self._framing, style=style)
        project = attach(editor.workspace.project, (self._dots, source))
        return Outcome(project, *self._placing.placed(self._place, picture, project))

    def accept(self) -> None:
        if self._work.busy:
            self._accept_when_fitted = True
        elif self._dots:
            super().accept()

    def _controls(self) -> QFormLayout:
        self._form = form = QFormLayout()
        form.setVerticalSpacing(8)
        if len(places := self._placing.choices()) > 1:
            names = {
                Place.LOGO: self.tr("As the logo"),
                Place.INSTEAD: self.tr("In place of the old picture"),
                Place.BESIDE_TEXT: self.tr("Beside the text, as a logo"),
                Place.AT_CARET: self.tr("In the line of text"),
                Place.OWN_PAGE: self.tr("On a page of its own"),
            }
            where = described(QComboBox(), self.tr("Put it"))
            where.addItems([names[place] for place in places])
            where.currentIndexChanged.connect(lambda index: self._put(places[index]))
            form.addRow(self.tr("Put it"), where)
        self._fits: dict[Fit, QRadioButton] = {}
        for fit, text, tip in (
            (Fit.WHOLE, self.tr("Whole picture"), self.tr("As large as there is room for")),
            (Fit.FILL, self.tr("Fill and crop"), self.tr("Cut off what sticks out")),
            (Fit.ACTUAL, self.tr("Actual size"), self.tr("One dot for each pixel")),
        ):
            self._fits[fit] = described(QRadioButton(text), text, tip)
            self._fits[fit].clicked.connect(partial(self._choose_fit, fit))
        form.addRow(self.tr("Show"), column(*self._fits.values(), spacing=4))
        self._zoom = described(QSlider(Qt.Orientation.Horizontal), self.tr("Zoom"))
        self._zoom.setRange(100, _CLOSEST_ZOOM)
        self._zoom.setSingleStep(10)
        self._zoom.setPageStep(50)
        self._zoom.valueChanged.connect(lambda zoom: self._reframe(zoom=zoom))
        form.addRow(self.tr("Zoom"), self._zoom)
        self._width = described(QSpinBox(minimum=1), self.tr("Width in dots"))
        self._height = described(QSpinBox(minimum=1), self.tr("Height in dots"))
        self._width.valueChanged.connect(lambda width: self._reframe(width=width))
        self._height.valueChanged.connect(lambda height: self._reframe(height=height))
        size = row(
            self._width, label("×"), self._height, label(self.tr("dots")), STRETCH, spacing=6
        )
        form.addRow(self.tr("Up to"), size)
        text, tip = (
            self.tr("Shade with dot patterns"),
            self.tr("Dithering, which suits photographs"),
        )
        self._dither = described(QCheckBox(text), text, tip)
        self._dither.toggled.connect(lambda on: self._reframe(dither=on))
        form.addRow("", self._dither)
        form.setRowVisible(self._dither, self._depth is not ColorDepth.RGB)
        return form

    def _old_framing(self) -> Framing | None:
        if self._old is None:
            return None
        framing = self._old.framing
        if framing is None:
            try:
                data = self._editor.workspace.project.attachment(self._old.name)
                shown = read_picture(data or b"", self._depth)
            except SignStudioError:
                return None
            framing = Framing(shown.width, shown.height)
        width, height = self._placing.largest(self._place)
        return framing.but(width=min(framing.width, width), height=min(framing.height, height))

    def _usual_framing(self) -> Framing:
        source = self._source
        width, height = self._placing.usual(self._place, (source.width, source.height))
        # One that fits already is taken to be drawn dot for dot.
        fits = source.width <= width and source.height <= height
        is_photograph = source.file.name.endswith(".jpg")
        return Framing(width, height, "actual" if fits else "whole", dither=is_photograph)

    def _ask_for_another(self) -> None:
        self.wants_another = True
        self.reject()

    def _put(self, place: Place) -> None:
        self._place = place
        usual = self._usual_framing()
        fit = self._framing.fit if self._framing.fit == "fill" else usual.fit
        self._reframe(width=usual.width, height=usual.height, fit=fit)

    def _choose_fit(self, fit: Fit, checked: bool = True) -> None:
        self._reframe(fit=fit.value)

    def _reframe(self, **changes: Any) -> None:
        self._framing = framing = self._framing.but(**changes)
        sides = (self._width, self._height)
        with silently(*sides, self._zoom, self._dither):
            largest, wanted = self._placing.largest(self._place), (framing.width, framing.height)
            for box, most, value in zip(sides, largest, wanted, strict=True):
                if (box.maximum(), box.value()) != (most, value):
                    box.setMaximum(most)
                    box.setValue(value)
            self._zoom.setValue(framing.zoom)
            self._dither.setChecked(framing.dither)
        self._fits[Fit(framing.fit)].setChecked(True)
        self._zoom.setEnabled(framing.fit == "fill")
        self._crop.show_part(self._source.used_part(framing))
        self._work.run(partial(_dots_or_why_not, self._source, framing, self._depth))

    def _show_dots(self, dots: Attachment | str) -> None:
        self._dots = dots if isinstance(dots, Attachment) else None
        self._complaint.setText(dots if isinstance(dots, str) else "")
        self._complaint.setVisible(self._dots is None)
        self._ok.setEnabled(self._dots is not None)
        wanted, self._accept_when_fitted = self._accept_when_fitted, False
        if self._dots:
            outcome = self.outcome()
            page = outcome.message.pages[outcome.cursor.page]
            self._preview.show_page(page, outcome.project.attachment)
            if wanted:
                self.accept()


def _dots_or_why_not(source: Source, framing: Framing, depth: ColorDepth) -> Attachment | str:
    try:
        dots = source.fitted(framing, depth)
        # Decoded here, so that the preview finds it ready.
        read_picture(dots.data, depth)
    except SignStudioError as error:
        return str(error)
    return dots
