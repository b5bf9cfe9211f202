"""The panel beside the canvas: effect, speed, hold time, when to show and the area's place."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QGridLayout,
    QScrollArea,
    QSizePolicy,
    QSlider,
    QSpinBox,
    QWidget,
)

from signstudio.model.effect import Effect
from signstudio.model.geometry import Box, rect_for
from signstudio.model.inline import Wait
from signstudio.model.message import FASTEST, SLOWEST, Area
from signstudio.model.page_edits import resting_area, with_area, with_effect
from signstudio.render.effects import dots_per_second, transition_seconds
from signstudio.ui.common.layouts import STRETCH, Panel, column, section
from signstudio.ui.common.popups import Popup, close_menus
from signstudio.ui.common.widgets import described, label, menu_button, silently
from signstudio.ui.messages.editor import Editor
from signstudio.ui.messages.formatting.effect_gallery import EffectGallery
from signstudio.ui.messages.formatting.effect_names import EffectNames
from signstudio.ui.schedule.when_to_show import WhenToShow

_WIDTH = 244


class Inspector(QScrollArea):
    def __init__(self, editor: Editor, canvas: QWidget) -> None:
        super().__init__(widgetResizable=True)
        self._editor, self._canvas = editor, canvas
        self._effect_names = EffectNames().all()
        self._shown: object = None
        self.setProperty("role", "bare")
        self.setFixedWidth(_WIDTH)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.when = WhenToShow(editor.workspace)
        sections = (self._effect_section(), self._speed_section(), self._hold_section(), self.when)
        self._sections = column(
            *sections, self._area_section(), STRETCH, spacing=14, margins=(14, 12, 14, 12)
        )
        self.setWidget(Panel(self._sections, "left"))
        editor.changed.connect(self._show_state)
        editor.workspace.sign_changed.connect(self._show_state)
        self._show_state()

    def _effect_section(self) -> QWidget:
        gallery = Popup(
            self, lambda: EffectGallery(self._editor, self._set_effect), self.tr("&Effect")
        )
        tip = self.tr("How the text arrives on the sign")
        self.effect = menu_button(self.tr("Effect"), "auto-fix", gallery, tip, with_text=True)
        self.effect.setProperty("role", "field")
        self.effect.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        return section(self.tr("Effect"), self.effect)

    def _speed_section(self) -> QWidget:
        self.speed = QSlider(Qt.Orientation.Horizontal)
        self.speed.setRange(SLOWEST, FASTEST)
        self.speed.setPageStep(1)
        described(self.speed, self.tr("Speed"), self.tr("Left is slower, right is faster"))
        self.speed.valueChanged.connect(
            lambda speed: self._editor.change_area(self.tr("Speed"), merge="speed", speed=speed)
        )
        self.pace = label(role="hint")
        self._speed_part = section(self.tr("Speed"), self.speed, note=self.pace)
        return self._speed_part

    def _hold_section(self) -> QWidget:
        self.hold = QSpinBox(maximum=254, suffix=self.tr(" seconds"))
        described(self.hold, self.tr("Hold for"), self.tr("How long the page stays on the sign"))
        self.hold.valueChanged.connect(self._set_hold)
        self.forever = described(
            QCheckBox(self.tr("Never move on from this page")),
            self.tr("Never move on from this page"),
            self.tr("The sign stops on this page until you send something new"),
        )
        self.forever.toggled.connect(lambda on: self._set_hold(None if on else self.hold.value()))
        self._hold_part = section(self.tr("Hold for"), column(self.hold, self.forever))
        return self._hold_part

    def _area_section(self) -> QWidget:
        grid = QGridLayout()
        grid.setSpacing(5)
        names = (self.tr("Left"), self.tr("Top"), self.tr("Width"), self.tr("Height"))
        self.place = [QSpinBox() for _ in names]
        for index, (name, box) in enumerate(zip(names, self.place, strict=True)):
            described(box, name, self.tr("{} of the area, in dots").format(name))
            box.setKeyboardTracking(False)
            box.setMinimumWidth(60)
            box.valueChanged.connect(self._set_place)
            grid.addWidget(label(name, "hint"), index // 2, index % 2 * 2)
            grid.addWidget(box, index // 2, index % 2 * 2 + 1)
        self._which_area = label(role="hint")
        self._area_part = section(self.tr("Area"), grid, note=self._which_area)
        return self._area_part

    def _set_effect(self, effect: Effect) -> None:
        editor = self._editor
        page, index = with_effect(editor.page, editor.cursor.area, effect)
        editor.put_page(page, self.tr("Effect"), index)
        close_menus()
        self._canvas.setFocus()

    def _resting(self) -> int:
        return resting_area(self._editor.page, self._editor.cursor.area)

    def _set_hold(self, hold: Wait) -> None:
        editor, index = self._editor, self._resting()
        page = with_area(editor.page, index, editor.page.areas[index].but(hold=hold))
        editor.put_page(page, self.tr("Hold time"), editor.cursor.area, merge="hold")

    def _set_place(self) -> None:
        screen = self._editor.workspace.screen
        box = Box(*(field.value() for field in self.place)).cut_to(screen.width, screen.height)
        place = rect_for(box, screen.width, screen.height)
        self._editor.change_area(self.tr("Place area"), merge="place", place=place)

    def _show_state(self) -> None:
        editor, workspace = self._editor, self._editor.workspace
        self.when.show_for(editor.message.id)
        area, resting, count = (
            editor.area,
            editor.page.areas[self._resting()],
            len(editor.page.areas),
        )
        box = editor.box
        state = (area.effect, area.speed, resting.effect, resting.hold, box, workspace.sign)
        if (state, editor.cursor.area, count) == self._shown:
            return
        self._shown = state, editor.cursor.area, count
        self.effect.setText(self._effect_names[area.effect])
        pace = self._pace(area, box)
        self.pace.setText(pace)
        self._speed_part.setVisible(workspace.capabilities.speeds and bool(pace))
        self._hold_part.setVisible(resting.effect.holds)
        self._area_part.setVisible(workspace.capabilities.areas)
        which = self.tr("{} of {}").format(editor.cursor.area + 1, count)
        self._which_area.setText(which if count > 1 else self.tr("in dots"))
        with silently(self.speed, self.hold, self.forever, *self.place):
            self.speed.setValue(area.speed)
            self.hold.setSingleStep(workspace.capabilities.hold_step)
            self.forever.setVisible(workspace.capabilities.holds_for_good or resting.hold is None)
            self.forever.setChecked(resting.hold is None)
            self.hold.setEnabled(resting.hold is not None)
            if resting.hold is not None and resting.hold != self.hold.value():
                self.hold.setValue(resting.hold)
            width, height = workspace.screen.width, workspace.screen.height
            ranges = ((0, width - 1), (0, height - 1), (1, width - box.x), (1, height - box.y))
            for field, (least, most), value in zip(self.place, ranges, box, strict=True):
                field.setRange(least, most)
                field.setValue(value)

    def _pace(self, area: Area, box: Box) -> str:
        """Empty for an effect that does not move."""
        if area.effect.scrolls_left or area.effect.scrolls_up:
            return self.tr("{:.0f} dots a second").format(dots_per_second(area.speed))
        seconds = transition_seconds(area.effect, box.width, box.height, area.speed, 0)
        return (
            self.tr("takes {} s").format(self.locale().toString(seconds, "f", 1)) if seconds else ""
        )
