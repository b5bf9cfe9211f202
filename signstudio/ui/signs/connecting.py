"""Adds a sign, or changes how one is reached. The project changes only when it is accepted."""

import asyncio
from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QDialog, QLineEdit, QProgressBar, QWidget
from shiboken6 import isValid

from signstudio.errors import SignStudioError
from signstudio.files.send_history import place_of
from signstudio.jobs.abilities import abilities_of
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.find_signs import find_signs
from signstudio.jobs.lamp_check import show_test_pattern
from signstudio.link.link import LinkError
from signstudio.link.ports import watch_ports
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.model.value import new_id
from signstudio.signs.driver import Identity, OnProgress, Progress
from signstudio.signs.families import FAMILIES, family_of
from signstudio.signs.sign_errors import SignError
from signstudio.ui.common.dialogs import Work, ok_cancel, shown, start
from signstudio.ui.common.layouts import STRETCH, column
from signstudio.ui.common.widgets import button, described, label, set_role
from signstudio.ui.document import Focus
from signstudio.ui.notices import Offer
from signstudio.ui.sending.desk import Desk
from signstudio.ui.signs.fields import (
    Choice,
    Form,
    Number,
    SizeField,
    color_names,
    size_text,
    speeds_of,
)
from signstudio.ui.signs.route import RouteChooser
from signstudio.ui.signs.trial import end_test, offer_to_end_test

LONGEST_NAME = 60


async def set_up(parent: QWidget, desk: Desk, sign: Sign | None, find: bool) -> None:
    workspace = desk.workspace
    known = workspace.project.sign(sign.id) if sign else None
    if sign and not known:
        return
    dialog = ConnectDialog(parent, desk, known)
    if find:
        dialog.find_soon()
    if await shown(dialog):
        made, step = dialog.sign, dialog.windowTitle()
        text = dialog.tr("{} is set up. Check how the messages look, then send.").format(made.name)
        send = Offer(dialog.tr("Send now"), lambda: desk.sends.send([made]))
        workspace.document.edit(workspace.with_sign(made), step, before=Focus("signs", made.id))
        workspace.choose_sign(made.id)
        desk.say(made, text, "good", send)
    elif dialog.tested:
        offer_to_end_test(desk, dialog.tested)


class ConnectDialog(QDialog):
    def __init__(self, parent: QWidget, desk: Desk, known: Sign | None) -> None:
        super().__init__(parent)
        self._desk = desk
        self.sign = known or Sign(new_id(), self._unused_name())
        # As it was set when a test pattern, which is still up, went to it.
        self.tested: Sign | None = None
        self._task: asyncio.Task[None] | None = None
        self._find_when_listed = self._found = self._thorough = False
        self.setWindowTitle(self.tr("Connect the sign") if known else self.tr("Add a sign"))
        self._make_fields()
        self._lay_out(self.tr("Done") if known else self.tr("Add"))
        self._show_sign()
        self._watcher = start(self._watch_ports())
        self.finished.connect(self._end_work)

    def _make_fields(self) -> None:
        self._name = described(QLineEdit(self.sign.name, maxLength=LONGEST_NAME), self.tr("Name"))
        self._name.selectAll()
        tip = self.tr("The sign's label or manual says which. If unsure, try the first.")
        kinds = ((key, family.title) for key, family in FAMILIES.items())
        self._kind = Choice(self.tr("Kind of sign"), kinds, tip)
        self._kind.picked.connect(self._change_kind)
        self._route = RouteChooser(self.sign)
        self._route.changed.connect(self._start_over)
        self._size = SizeField()
        self._size.picked.connect(lambda width, height: self._change(width=width, height=height))
        tip = self.tr("As set on the sign. A new sign has the one shown here.")
        self._speed = Choice(self.tr("Speed"), tip=tip)
        self._speed.picked.connect(lambda baud: self._change(baud=baud))
        self._address = Number(self.tr("Sign number"), 0, 255, tip=tip)
        self._address.valueChanged.connect(lambda address: self._change(address=address))
        self._which = Choice(self.tr("Which sign"))
        self._which.picked.connect(self._adopt)
        tip = self.tr("Ask the sign for its size and settings. Nothing on it is changed.")
        self._find = button(self.tr("Find my sign"), self._start_finding, tip)
        tip = self.tr("Put a test pattern on the sign, in place of what it shows")
        self._test = button(self.tr("Send a test"), lambda: self._start(self._send_test), tip)
        tip = self.tr("Take the test pattern off the sign")
        self._end = button(self.tr("End the test"), lambda: self._start(self._take_test_down), tip)
        self._stop = button(self.tr("Stop"), self._start_over)
        self._progress = described(QProgressBar(maximum=1000), self.tr("Progress"))
        self._progress.setTextVisible(False)
        self.verdict = label(wrap=True)
        self.verdict.setMargin(8)

    def _lay_out(self, ok_text: str) -> None:
        form = Form()
        form.add(self.tr("Name"), self._name, wide=True)
        form.add(self.tr("Kind of sign"), self._kind, wide=True)
        form.add(self.tr("Connected"), self._route, wide=True)
        self._show_size = form.add(self.tr("Size"), self._size, wide=True)
        self._address_title = label(self.tr("Sign number"))
        self._show_line = form.add(
            self.tr("Speed"), self._speed, self._address_title, self._address
        )
        self._show_which = form.add(self.tr("Which sign"), self._which, wide=True)
        self._show_tools = form.add(
            "", self._find, self._test, self._end, self._stop, self._progress
        )
        self._show_which(False)
        buttons = ok_cancel(self, ok_text)
        self._ok = buttons.buttons()[0]
        self.setLayout(column(form, self.verdict, STRETCH, buttons, spacing=12, margins=18))
        self.setMinimumSize(600, 430)

    def find_soon(self) -> None:
        self._find_when_listed = abilities_of(self.sign).findable

    def accept(self) -> None:
        if self._settle():
            if other := self._twin(self.sign):
                text = self.tr("{} already has this connection. Choose another.")
                if self._is_addressed:
                    text = self.tr(
                        "{} already has this connection and sign number, so they would be the same "
                        "sign. Choose another."
                    )
                self._show_speed_and_address(True)
                self._say(text.format(other.name), "error")
            else:
                super().accept()

    def _settle(self) -> bool:
        """Takes the name and the route into the sign, or says what is wrong with them."""
        try:
            sign = self._route.applied_to(self.sign)
        except LinkError as error:
            self._say(str(error), "error")
            return False
        self.sign = sign.but(name=self._name.text().strip() or sign.name)
        return True

    def _twin(self, sign: Sign) -> Sign | None:
        others = (other for other in self._desk.workspace.project.signs if other.id != sign.id)
        return next((other for other in others if place_of(other) == place_of(sign)), None)

    def _unused_name(self) -> str:
        names = {sign.name for sign in self._desk.workspace.project.signs}
        numbered = (self.tr("Sign {}").format(n) for n in range(len(names) + 1, 2 * len(names) + 2))
        return next(name for name in numbered if name not in names)

    def _change(self, **changes: object) -> None:
        self.sign = self.sign.but(**changes)
        self._show_sign()

    def _change_kind(self, key: str) -> None:
        if key != self.sign.family:
            self.sign = FAMILIES[key].new_sign(self.sign)
            self._start_over()

    def _start_over(self) -> None:
        if self._task:
            self._task.cancel()
        self._task, self._found, self._thorough = None, False, False
        self._show_which(False)
        self._say("")
        self._show_sign()

    @property
    def _is_addressed(self) -> bool:
        return family_of(self.sign).capabilities(self.sign).addressed

    def _show_speed_and_address(self, shown: bool) -> None:
        self._show_line(shown)
        for part in (self._address_title, self._address):
            part.setVisible(shown and self._is_addressed)

    def _show_sign(self) -> None:
        sign, real, busy = self.sign, not self._route.is_virtual, self._task is not None
        findable = real and abilities_of(sign).findable
        self._kind.show_value(sign.family)
        self._size.show_sign(sign)
        self._speed.offer(speeds_of(sign))
        self._speed.show_value(sign.baud)
        self._address.show_value(sign.address)
        self._show_size(not findable)
        self._show_speed_and_address(real and not findable)
        self._show_tools(real)
        self._find.setVisible(findable and not busy)
        self._find.setText(self.tr("Look harder") if self._thorough else self.tr("Find my sign"))
        self._test.setVisible(real and not findable and not busy)
        self._end.setVisible(self.tested is not None and not busy)
        self._stop.setVisible(busy)
        self._progress.setVisible(busy)
        # Return, and the blue button, always do the next thing that needs doing.
        (self._find if findable and not self._found else self._ok).setProperty("default", True)
        if not self.verdict.text() and real:
            self._say(
                self.tr("Switch the sign on. Find my sign then fills in its size and settings.")
                if findable
                else self.tr("This kind of sign never answers. Choose its size, then send a test.")
            )

    def _say(self, text: str, role: str = "hint") -> None:
        self.verdict.setText(text)
        set_role(self.verdict, role)

    def _report(self, progress: Progress) -> None:
        # A test that cannot be stopped outlives the dialog.
        if isValid(self):
            self._progress.setValue(round(1000 * progress.fraction))
            self._stop.setEnabled(progress.can_cancel)

    async def _watch_ports(self) -> None:
        async for ports in watch_ports(listing=self._desk.dispatcher.list_ports):
            before = self._route.choice
            self._route.show_ports(ports)
            if self._route.choice != before:
                self._start_over()
            if self._find_when_listed:
                self._find_when_listed = False
                self._start_finding()

    def _start_finding(self) -> None:
        self._start(self._search)

    def _start(self, job: Callable[[], Work]) -> None:
        async def work() -> None:
            try:
                await job()
            except SignStudioError as error:
                self._say(str(error), "error")
            self._task = None
            self._show_sign()

        if self._task is None and self._settle():
            self._task = start(work())
            self._report(Progress(0, ""))
            self._show_sign()

    async def _search(self) -> None:
        thorough = self._thorough
        self._say(self.tr("Looking for the sign. This can take a minute."))
        try:
            found = await self._desk.attempt(
                self.sign,
                self.tr("Looking"),
                lambda d, project, sign, _: find_signs(d, project, sign, self._report, thorough),
            )
        except SignError:
            self._thorough = not thorough
            raise
        self._choose_among(found)

    def _choose_among(self, found: Sequence[Identity]) -> None:
        for identity in found:
            family_of(identity.applied_to(self.sign))
        free = [each for each in found if not self._twin(each.applied_to(self.sign))] or found
        chosen = next((each for each in free if each.address == self.sign.address), free[0])
        title = self.tr("Number {}, {} × {} dots")
        self._which.offer((e, title.format(e.address, e.width, e.height)) for e in found)
        self._which.show_value(chosen)
        self._show_which(len(found) > 1)
        self._adopt(chosen)

    def _adopt(self, found: Identity) -> None:
        self.sign, self._found, self._thorough = found.applied_to(self.sign), True, False
        facts = (
            size_text(self.sign, found.width, found.height),
            color_names()[found.colors].lower(),
            found.revision,
        )
        self._say(self.tr("Found it: {}, {}, revision {}.").format(*facts), "good")
        self._show_sign()

    async def _send_test(self) -> None:
        self._say(self.tr("Sending a test pattern…"))
        self._desk.sends.recall_what_plays()

        async def job(d: Dispatcher, project: Project, sign: Sign, tell_desk: OnProgress) -> None:
            def report(progress: Progress) -> None:
                if not progress.can_cancel:
                    self.tested = sign
                tell_desk(progress)
                self._report(progress)

            await show_test_pattern(d, project, sign, report)

        await self._desk.attempt(self.sign, self.tr("Sending"), job, writes=True)
        text = self.tr(
            "The test has gone out. Does the sign show a row of 8s, then of #s, from edge to edge? "
            "If it shows nothing, try another {}; if part, another size."
        )
        doubt = self.tr("speed or sign number") if self._is_addressed else self.tr("speed")
        self._say(text.format(doubt), "info")

    async def _take_test_down(self) -> None:
        assert self.tested is not None
        self._say(await end_test(self._desk, self.tested), "info")
        self.tested = None

    def _end_work(self) -> None:
        self._watcher.cancel()
        if self._task:
            self._task.cancel()
