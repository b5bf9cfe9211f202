"""The editor of a two-line block. Its rows keep their styles, and any objects in them."""

from functools import partial

from PySide6.QtWidgets import QLineEdit, QMenu

from signstudio.model import content as contents
from signstudio.model.clock_formats import date_formats, thermometer, time_formats
from signstudio.model.inline import Content, DoubleLine, Inline, Run
from signstudio.model.text_motion import as_typed
from signstudio.render.frame import Frame
from signstudio.ui.common.habits import local_habits
from signstudio.ui.common.layouts import row
from signstudio.ui.common.widgets import action, described, menu_button
from signstudio.ui.messages.inserting.form import Form

_FIRST_STAND_IN = ord("①")
_TALLEST_PREVIEW = 36


class TwoLinesForm(Form[DoubleLine]):
    def build(self) -> str:
        # In a text field, the nth of these is shown as a number in a ring.
        self._objects: list[Inline] = []
        self.setFocusProxy(self._add_line(self.tr("Top line"), "top"))
        self._add_line(self.tr("Bottom line"), "bottom")
        sides = {"left": self.tr("Left"), "center": self.tr("Centre"), "right": self.tr("Right")}
        self.add_choice(self.tr("Line up"), "align", sides)
        self.add_hint(
            self.tr(
                "The two lines move as one, beside larger text. "
                "A number in a ring stands for a time, a date or a reading."
            )
        )
        return self.tr("Two-line block")

    def is_complete(self) -> bool:
        return bool(self.item.top or self.item.bottom)

    def preview(self) -> Frame:
        return self.strip(max(min(self.editor.box.height, _TALLEST_PREVIEW), 1))

    def _add_line(self, name: str, attribute: str) -> QLineEdit:
        field = described(QLineEdit(self._as_text(getattr(self.item, attribute))), name)
        field.textChanged.connect(partial(self._retype, attribute))
        habits, menu, able = local_habits(), QMenu(self), self.workspace.capabilities
        for text, item in (
            (self.tr("Time"), able.clock_like(time_formats(habits)[0])),
            (self.tr("Date"), able.clock_like(date_formats(habits)[1])),
            (self.tr("Temperature"), thermometer(habits)),
        ):
            if type(item) in able.objects:
                menu.addAction(action(menu, text, partial(self._insert, field, item)))
        title, tip = (
            self.tr("Add to: {}").format(name),
            self.tr("Add the time, date or temperature"),
        )
        more = [menu_button(title, "plus", menu, tip, with_text=False)] if menu.actions() else []
        self.rows.addRow(name, row(field, *more, spacing=4))
        return field

    def _insert(self, field: QLineEdit, item: Inline) -> None:
        field.insert(self._as_text((item.but(style=self.item.style),)))
        field.setFocus()

    def _as_text(self, content: Content) -> str:
        self._objects += [i for i in content if not isinstance(i, Run) and i not in self._objects]
        return "".join(
            item.text.replace("\n", " ")
            if isinstance(item, Run)
            else chr(_FIRST_STAND_IN + self._objects.index(item))
            for item in content
        )

    def _retype(self, attribute: str, new: str) -> None:
        """Replaces only the stretch that differs."""
        content: Content = getattr(self.item, attribute)
        old = self._as_text(content)
        start = _shared_length(old, new)
        kept = _shared_length(old[start:][::-1], new[start:][::-1])
        style = contents.style_at(content, start, self.item.style)
        typed = tuple(
            self._objects[index]
            if 0 <= (index := ord(character) - _FIRST_STAND_IN) < len(self._objects)
            else Run(character if as_typed(character) else " ", style=style)
            for character in new[start : len(new) - kept]
        )
        self.set(**{attribute: contents.splice(content, start, len(old) - kept, typed)})


def _shared_length(one: str, other: str) -> int:
    shortest = min(len(one), len(other))
    return next((at for at in range(shortest) if one[at] != other[at]), shortest)
