"""What this PC has sent to a sign, and the traffic log for support."""

from pathlib import Path

from signstudio.files.disk import FileError, write_file
from signstudio.files.send_history import Kind, Outcome, SendRecord
from signstudio.ui.common.dialogs import choose_target, start
from signstudio.ui.common.layouts import column, row
from signstudio.ui.common.units import duration_text
from signstudio.ui.common.widgets import button, label
from signstudio.ui.safety.wording import folder_offer, moment_text
from signstudio.ui.sending.desk import Desk
from signstudio.ui.signs.page import SignPage
from signstudio.ui.signs.table import Table

_LISTED_RECORDS = 200


class HistoryPage(SignPage):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        self._records: list[SendRecord] | None = None
        headings = (self.tr("When"), self.tr("What"), self.tr("Outcome"))
        self._table = Table(self.tr("Send history"), *headings)
        self._hint = label(role="hint", wrap=True)
        tip = self.tr("Every byte to and from real signs lately, for whoever is helping you")
        save = button(self.tr("Save traffic log…"), lambda: start(self._save_log()), tip)
        heading = row(self._hint, save)
        heading.setStretch(0, 1)
        self.setLayout(column(heading, self._table))

    def refresh(self) -> None:
        records = self.desk.dispatcher.history.finished(self.sign)[:_LISTED_RECORDS]
        if records != self._records:
            self._records = records
            self._table.show_rows(map(self._cells, records))
            self._hint.setText(
                self.tr("What this PC has sent to this sign, newest first.")
                if records
                else self.tr("Nothing has been sent to this sign from this PC. Press Send.")
            )

    def jobs_changed(self) -> None:
        self.refresh()

    def _cells(self, record: SendRecord) -> tuple[str, str, str]:
        what = {
            Kind.URGENT: self.tr("Urgent message"),
            Kind.TEST_PATTERN: self.tr("Test pattern"),
            Kind.RESTORE: self.tr("Restore"),
            Kind.CLEAR: self.tr("Clear memory"),
        }.get(record.kind, self.tr("Messages"))
        outcome = {
            Outcome.SENT: self.tr("Sent in {}").format(duration_text(max(record.seconds, 1))),
            Outcome.UNCONFIRMED: self.tr("Sent, not confirmed"),
            Outcome.FAILED: self.tr("Failed: {}").format(record.cause),
        }.get(record.outcome, self.tr("Cancelled"))
        return moment_text(record.at, self.workspace.clock()), what, outcome

    async def _save_log(self) -> None:
        desk = self.desk
        if not (data := desk.dispatcher.traffic.contents()):
            desk.say(None, self.tr("The log is empty: no real sign has been used yet."), "info")
            return
        title, kinds = self.tr("Save traffic log"), self.tr("Text (*.txt)")
        if path := await choose_target(self.window(), title, kinds, Path.home() / "traffic.txt"):
            try:
                write_file(path, data)
            except FileError as error:
                desk.say(None, str(error), "error")
            else:
                text = self.tr("Saved as {}. It includes the words of your messages.")
                show = folder_offer(self.tr("Show the folder"), path.parent)
                desk.say(None, text.format(path.name), "good", show)
