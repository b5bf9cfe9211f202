"""The project's live values, to be changed while the signs go on playing."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QWidget

from signstudio.errors import SignStudioError
from signstudio.files.consent import allow_following
from signstudio.files.send_history import place_of
from signstudio.model.naming import title_of
from signstudio.model.project import LiveValue
from signstudio.model.value_edits import delete_value, messages_showing, put_value, texts_of
from signstudio.ui.common.dialogs import ask, shown, start
from signstudio.ui.common.empty_view import EmptyView
from signstudio.ui.common.layouts import STRETCH, Panel, clear_layout, column, row
from signstudio.ui.common.widgets import action, button, label, set_role, tool_button
from signstudio.ui.notices import Notice
from signstudio.ui.running.keeping import Keeping
from signstudio.ui.running.wording import listed
from signstudio.ui.values.card import ValueCard
from signstudio.ui.values.dialog import ValueDialog
from signstudio.ui.workspace import Workspace

_WIDTH = 250


class ValuesPanel(Panel):
    def __init__(self, workspace: Workspace, keeping: Keeping, close: Callable[[], None]) -> None:
        super().__init__(edge="left")
        self._workspace, self._keeping = workspace, keeping
        self.cards: dict[str, ValueCard] = {}
        self._earlier: list[str] = []
        add = partial(self._start_change, None)
        self._add = tool_button(action(self, self.tr("Add a live value…"), add, "plus"))
        leave = tool_button(action(self, self.tr("Close live values"), close, "close"))
        advice = self.tr(
            "A queue number or a price, say. Add one here, then put it in a message with "
            "Insert, Live value."
        )
        first = button(self.tr("Add one…"), add, role="primary")
        self._empty = EmptyView("counter", self.tr("No live values yet"), advice, first)
        self._list, content = column(), Panel()
        content.setLayout(column(self._list, STRETCH, margins=(10, 0, 10, 0)))
        self._scroll = QScrollArea(widgetResizable=True)
        self._scroll.setProperty("role", "bare")
        self._scroll.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._scroll.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._scroll.setWidget(content)
        self.reach = label(role="hint", wrap=True)
        title = label(self.tr("Live values"), "title")
        heading = row(title, STRETCH, self._add, leave, spacing=0, margins=(12, 6, 6, 0))
        foot = row(self.reach, margins=(12, 0, 12, 10))
        self.setLayout(column(heading, self._scroll, self._empty, foot, spacing=6))
        self.setFixedWidth(_WIDTH)
        workspace.document.changed.connect(self._refresh)
        keeping.changed.connect(self._refresh)

    @property
    def first_control(self) -> QWidget:
        return next((card.field for card in self.cards.values()), self._add)

    def enter(self) -> None:
        self._earlier = [place_of(sent.sign) for sent in self._keeping.standing()]
        self._refresh()
        self.first_control.setFocus(Qt.FocusReason.TabFocusReason)

    def _refresh(self) -> None:
        if not self.isVisible():
            return
        project, duties = self._workspace.project, self._keeping.duties_here()
        if list(self.cards) != [value.name for value in project.values]:
            clear_layout(self._list)
            self.cards = {value.name: self._card(value.name) for value in project.values}
        sent = {value.name for duty in duties for value in duty.upkeep.project.values}
        for value in project.values:
            followed = self._keeping.follower.followed(value.source)
            self.cards[value.name].show_value(
                value, followed, bool(duties) and value.name not in sent
            )
        self._empty.setHidden(bool(self.cards))
        self._scroll.setHidden(not self.cards)
        self._show_reach()

    def _show_reach(self) -> None:
        runner, signs = self._keeping.runner, self._workspace.project.signs
        reached = [s.name for s in signs if runner.duty(s) or place_of(s) in self._earlier]
        behind = [duty.upkeep.sign.name for duty in self._keeping.duties_here() if duty.trouble]
        if behind:
            text = self.tr("Changes are not reaching {}. SignStudio keeps trying.")
        elif reached:
            text = self.tr("Changes go to {} at once.")
        else:
            text = self.tr("Press Send once. From then on, changes go to the sign at once.")
        self.reach.setText(text.format(listed(behind or reached)))
        self.reach.setHidden(not self.cards)
        set_role(self.reach, "complaint" if behind else "hint")

    def _card(self, name: str) -> ValueCard:
        card = ValueCard(
            name,
            lambda text: self._workspace.document.set_live({name: text}, by_hand=True),
            partial(self._start_change, name),
            lambda: start(self._delete(name)),
        )
        self._list.addWidget(card)
        card.show()
        return card

    def _start_change(self, name: str | None) -> None:
        start(self._change(name))

    async def _change(self, name: str | None) -> None:
        workspace = self._workspace
        before = next((v for v in workspace.project.values if v.name == name), LiveValue(""))
        others = set(texts_of(workspace.project.values)) - {name}
        dialog = ValueDialog(self.window(), before, others, self._use_of(before.name))
        if not await shown(dialog):
            return
        # It may have moved on while the dialog was open.
        value = dialog.value.but(text=texts_of(workspace.project.values).get(before.name, ""))
        try:
            if value.source:
                allow_following(value.source, dialog.follows_here)
        except SignStudioError as error:
            workspace.noticed.emit(Notice(str(error), "error"))
        step = self.tr("Change live value") if name else self.tr("Add live value")
        workspace.document.edit(put_value(workspace.project, before.name, value), step)
        if card := self.cards.get(value.name):
            card.field.setFocus()

    async def _delete(self, name: str) -> None:
        workspace = self._workspace
        if messages_showing(workspace.project, name):
            question = self.tr("Delete “{}”?").format(name)
            detail = f"{self._use_of(name)} {self.tr('It will be taken out there too.')}"
            if await ask(self.window(), question, detail, self.tr("Delete"), careful=True) != 0:
                return
        workspace.document.edit(delete_value(workspace.project, name), self.tr("Delete live value"))
        workspace.offer_undo(self.tr("“{}” was deleted.").format(name))

    def _use_of(self, name: str) -> str:
        users = [f"“{title_of(m)}”" for m in messages_showing(self._workspace.project, name)]
        if not users:
            return self.tr("No message shows it yet. Use Insert, Live value.")
        return self.tr("It shows in {}.").format(listed(users))
