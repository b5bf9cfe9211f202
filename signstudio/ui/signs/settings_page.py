"""What the project knows of a sign: name, connection, size, colours, characters and groups."""

from collections.abc import Callable

from PySide6.QtWidgets import QLineEdit, QPushButton

from signstudio.model.sign import VIRTUAL_PORT
from signstudio.signs.families import family_of
from signstudio.ui.common.layouts import STRETCH, column
from signstudio.ui.common.widgets import ElidedLabel, button, described
from signstudio.ui.sending.desk import Desk
from signstudio.ui.signs.connecting import LONGEST_NAME
from signstudio.ui.signs.fields import Choice, Form, SizeField, color_names, draws_dots
from signstudio.ui.signs.page import SignPage

_FIELD_WIDTH = 320


class SettingsPage(SignPage):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._name = described(QLineEdit(maxLength=LONGEST_NAME), self.tr("Name of the sign"))
        self._name.editingFinished.connect(self._rename)
        tip = self.tr(
            "Send, and urgent messages, can go to a whole group. Put commas between them."
        )
        self._groups = described(QLineEdit(), self.tr("Groups"), tip)
        self._groups.setPlaceholderText(self.tr("Such as Ground floor, Canteen"))
        self._groups.editingFinished.connect(self._regroup)
        for field in (self._name, self._groups):
            field.setFixedWidth(_FIELD_WIDTH)
        self._route = ElidedLabel()
        self._size = SizeField()
        self._size.picked.connect(
            lambda w, h: self.change(self.tr("Resize sign"), width=w, height=h)
        )
        self._colors = Choice(self.tr("Colours"), color_names().items())
        self._colors.picked.connect(
            lambda depth: self.change(self.tr("Sign colours"), colors=depth)
        )
        tip = self.tr("If accented letters come out wrong on the sign, choose another")
        self._charset = Choice(self.tr("Characters"), self._charsets().items(), tip)
        self._charset.picked.connect(lambda name: self.change(self.tr("Characters"), charset=name))
        form = Form()
        form.add(self.tr("Name"), self._name)
        form.add(self.tr("Connection"), self._route, *self._connection_buttons())
        form.add(self.tr("Size"), self._size, wide=True)
        form.add(self.tr("Colours"), self._colors)(draws_dots(self.sign))
        form.add(self.tr("Characters"), self._charset)(self._follows_charset())
        form.add(self.tr("Groups"), self._groups)
        self.setLayout(column(form, STRETCH))

    def refresh(self) -> None:
        sign = self.sign
        for field, text in ((self._name, sign.name), (self._groups, ", ".join(sign.groups))):
            if not field.isModified() and field.text() != text:
                field.setText(text)
                field.setCursorPosition(0)
        where = self.tr("virtual") if sign.port == VIRTUAL_PORT else sign.port.rpartition("://")[2]
        self._route.setText(f"{family_of(sign).title}, {where}")
        self._size.show_sign(sign)
        self._colors.show_value(sign.colors)
        self._charset.show_value(sign.charset)

    def _connection_buttons(self) -> list[QPushButton]:
        def set_up(find: bool) -> Callable[[], None]:
            return lambda: self.desk.setup_wanted.emit(self.sign, find)

        if self.sign.port == VIRTUAL_PORT:
            return [
                button(self.tr("Connect my real sign…"), set_up(False), "", "power-plug-outline"),
                button(self.tr("Show virtual sign"), lambda: self.desk.view_wanted.emit(self.sign)),
            ]
        find = [button(self.tr("Find my sign"), set_up(True))] if self.can.findable else []
        return [button(self.tr("Change…"), set_up(False), self.tr("Another cable or kind")), *find]

    def _follows_charset(self) -> bool:
        family = family_of(self.sign)
        screens = (family.screen(self.sign.but(charset=name)) for name in ("ascii", "cp437"))
        return len({screen.charset for screen in screens}) > 1

    def _charsets(self) -> dict[str, str]:
        return {
            "ascii": self.tr("No accents (ASCII)"),
            "latin-1": self.tr("Western European (Latin-1)"),
            "iso8859-15": self.tr("Western European with € (Latin-9)"),
            "cp1252": self.tr("Western European (Windows-1252)"),
            "cp437": self.tr("DOS (code page 437)"),
        }

    def _rename(self) -> None:
        self._name.setModified(False)
        self.change(self.tr("Rename sign"), name=self._name.text().strip() or self.sign.name)
        self.refresh()

    def _regroup(self) -> None:
        if self._groups.isModified():
            self._groups.setModified(False)
            known = {g.casefold(): g for sign in self.workspace.project.signs for g in sign.groups}
            typed = filter(None, map(str.strip, self._groups.text().split(",")))
            groups = dict.fromkeys(known.setdefault(name.casefold(), name) for name in typed)
            self.change(self.tr("Change groups"), groups=tuple(groups))
