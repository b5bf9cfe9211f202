"""For installers: address, speed, checksum, fonts, the file list and the scan board."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from signstudio.files.disk import FileError, read_file, write_file
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.sign_controls import read
from signstudio.jobs.sign_files import list_files
from signstudio.model.project import Project
from signstudio.model.sign import Checksum, Sign
from signstudio.signs.controls import SetAddress, SetBaud, WriteScanBoard
from signstudio.signs.driver import OnProgress, SignFile
from signstudio.signs.reports import ScanBoard
from signstudio.signs.setup_controls import PassThrough, Reconfigure
from signstudio.ui.common.dialogs import choose_files, choose_target, start
from signstudio.ui.common.layouts import STRETCH, column
from signstudio.ui.common.widgets import button, described, label
from signstudio.ui.sending.desk import Desk
from signstudio.ui.signs.fields import Choice, Form, Number, draws_dots, size_text, speeds_of
from signstudio.ui.signs.own_fonts import OwnFonts
from signstudio.ui.signs.page import SignPage
from signstudio.ui.signs.readings_page import size_in_units
from signstudio.ui.signs.table import Table

_MAX_BOARD_BYTES = 64 * 1024


class AdvancedPage(SignPage):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        step, can = self.tr("Change sign settings"), self.can
        self._address = Number(self.tr("Address"), 0, 255, tip=self.tr("The sign's number"))
        self._address.valueChanged.connect(lambda address: self.change(step, address=address))
        self._speed = Choice(self.tr("Speed"))
        self._speed.picked.connect(lambda baud: self.change(step, baud=baud))
        checksums = {None: self.tr("Ask the sign"), Checksum.NONE: self.tr("None")}
        checksums |= {Checksum.SUM: self.tr("Sum"), Checksum.CRC16: "CRC16"}
        self._checksum = Choice(self.tr("Checksum"), checksums.items())
        self._checksum.picked.connect(lambda kind: self.change(step, checksum=kind))
        self._files = Table(self.tr("Files"), self.tr("File"), self.tr("Size"), self.tr("Note"))
        self._files.setMinimumHeight(200)
        form = Form()
        reach: list[QWidget] = [label(self.tr("speed")), self._speed]
        if desk.workspace.capabilities.addressed:
            reach[:0] = label(self.tr("address")), self._address
        if can.reports:
            reach += label(self.tr("checksum")), self._checksum
        form.add(self.tr("Reach it with"), *reach)
        self._add_changes(form)
        if WriteScanBoard in can.controls:
            form.add(
                self.tr("Scan board"),
                button(self.tr("Read to a file…"), lambda: start(self._read_board())),
                button(self.tr("Write from a file…"), lambda: start(self._write_board())),
            )
        if PassThrough in can.controls:
            self._add_pass_through(form)
        self._fonts = OwnFonts(self)
        form.add(self.tr("True fonts"), self._fonts, wide=True)(draws_dots(self.sign))
        if can.files:
            form.add(self.tr("Files"), button(self.tr("List the files"), self._list))
        self.setLayout(column(form, self._files, STRETCH))
        self._files.hide()

    def refresh(self) -> None:
        self._address.show_value(self.sign.address)
        self._speed.offer(speeds_of(self.sign))
        self._speed.show_value(self.sign.baud)
        self._checksum.show_value(self.sign.checksum)
        self._fonts.refresh()

    def _add_changes(self, form: Form) -> None:
        """These change the sign itself, and the project follows."""
        sign, controls = self.sign, self.can.controls
        address = Number(self.tr("New address"), 1, 255, sign.address)
        speed = Choice(self.tr("New speed"), speeds_of(sign))
        speed.show_value(sign.baud)
        if SetAddress in controls:
            moved = self.tr("It has its new address.")
            order = button(
                self.tr("Change the sign's address"),
                lambda: self.order(SetAddress(address.value()), moved),
            )
            form.add(self.tr("New address"), address, order)
        if SetBaud in controls:
            confirmed = self.tr("It confirmed the new speed.")
            order = button(
                self.tr("Change the sign's speed"),
                lambda: self.order(SetBaud(speed.value), confirmed),
                self.tr("Faster sends. If the new speed fails, the sign is found again."),
            )
            form.add(self.tr("New speed"), speed, order)
        if Reconfigure in controls:
            sizes = self.workspace.family.sizes
            width = Choice(self.tr("New width"), ((w, size_text(sign, w, h)) for w, h in sizes))
            width.show_value(sign.width, size_text(sign, sign.width, sign.height))
            order = button(
                self.tr("Change the sign"),
                lambda: self._reconfigure(Reconfigure(address.value(), width.value, speed.value)),
            )
            form.add(
                self.tr("New settings"), label(self.tr("address")), address, speed, width, order
            )

    def _reconfigure(self, control: Reconfigure) -> None:
        desk, sign = self.desk, self.sign
        remind = partial(desk.say, sign, f"{sign.name}: {control.reminder}", "warning")
        self.order(control, "", remind)

    def _add_pass_through(self, form: Form) -> None:
        tip = self.tr("Text for the device that is plugged in behind the sign")
        text = described(QLineEdit(maxLength=200), self.tr("Text to pass on"), tip)

        def send() -> None:
            data = text.text().encode(self.sign.charset, "replace") + b"\r\n"
            self.order(PassThrough(data), self.tr("The text was passed on."))

        form.add(self.tr("Pass through"), text, button(self.tr("Pass on"), send))

    def _list(self) -> None:
        self.desk.run(
            self.sign,
            self.tr("Reading"),
            lambda dispatcher, project, sign, _: list_files(dispatcher, project, sign),
            self.while_open(self._show_files),
        )

    def _show_files(self, files: list[SignFile]) -> None:
        def owner(file: SignFile) -> str:
            other = self.tr("The sign's own") if file.protected else ""
            return self.tr("Stored by SignStudio") if file.ours else other

        self._files.show_rows((file.name, size_in_units(file.size), owner(file)) for file in files)
        self._files.show()

    def _kinds(self) -> str:
        return self.tr("Scan-board settings (*.bin);;All files (*)")

    async def _read_board(self) -> None:
        desk, sign = self.desk, self.sign
        title, suggested = self.tr("Save scan-board settings"), Path.home() / "scan-board.bin"
        if (path := await choose_target(self.window(), title, self._kinds(), suggested)) is None:
            return

        async def job(dispatcher: Dispatcher, project: Project, sign: Sign, _: OnProgress) -> None:
            write_file(path, (await read(dispatcher, project, sign, ScanBoard)).settings)

        done = self.tr("The scan-board settings are in {}.").format(path.name)
        desk.run(sign, self.tr("Reading"), job, lambda _: desk.say(sign, done))

    async def _write_board(self) -> None:
        for path in await choose_files(self.window(), self.tr("Scan board"), self._kinds()):
            try:
                control = WriteScanBoard(read_file(path, _MAX_BOARD_BYTES, "scan-board settings"))
            except FileError as error:
                self.desk.say(self.sign, str(error), "error")
                return
            self.confirm(
                self.tr("Write {} to the scan board of {}?").format(path.name, self.sign.name),
                self.tr(
                    "Wrong settings garble the display. Read the present ones to a file first."
                ),
                self.tr("Write"),
                partial(self.order, control, self.tr("The scan board was written.")),
            )
