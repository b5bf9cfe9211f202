"""The Signs screen: the list of signs, and tabs about the chosen one."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QScrollArea, QTabBar, QWidget

from signstudio.files.send_history import Kind
from signstudio.jobs.abilities import abilities_of
from signstudio.jobs.send_status import State
from signstudio.model.finding import Finding, Problem
from signstudio.model.project_edits import without
from signstudio.model.sign import VIRTUAL_PORT
from signstudio.ui.common.layouts import Panel, column, row
from signstudio.ui.common.widgets import (
    ElidedLabel,
    action,
    button,
    described,
    label,
    set_role,
    silently,
)
from signstudio.ui.document import Focus
from signstudio.ui.notices import Offer
from signstudio.ui.safety.wording import moment_text
from signstudio.ui.screen import Commands, ScreenWidget
from signstudio.ui.signs.advanced_page import AdvancedPage
from signstudio.ui.signs.backup_page import BackupPage
from signstudio.ui.signs.controls_page import ControlsPage
from signstudio.ui.signs.history_page import HistoryPage
from signstudio.ui.signs.listing import SignList
from signstudio.ui.signs.page import SignPage
from signstudio.ui.signs.plays_page import PlaysPage
from signstudio.ui.signs.readings_page import ReadingsPage
from signstudio.ui.signs.settings_page import SettingsPage
from signstudio.ui.workspace import Workspace


class SignsScreen(ScreenWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace, self._desk = workspace, workspace.desk
        self._in_front = False
        self.page: SignPage | None = None
        self._made_for: object = None
        self._name, self.standing = ElidedLabel(role="title"), label(role="hint", wrap=True)
        self._retry = button(self.tr("Retry"), lambda: self._desk.sends.send([workspace.sign]))
        self._remove = action(
            self, self.tr("Remove this sign"), self._remove_sign, "delete-outline"
        )
        self.listing = SignList(self._desk, self._remove)
        self._kinds: dict[type[SignPage], str] = {
            SettingsPage: self.tr("Settings"),
            PlaysPage: self.tr("What it plays"),
            ControlsPage: self.tr("Controls"),
            ReadingsPage: self.tr("Readings"),
            BackupPage: self.tr("Backup"),
            HistoryPage: self.tr("History"),
            AdvancedPage: self.tr("Advanced"),
        }
        self.tabs = described(QTabBar(), self.tr("About this sign"))
        self.tabs.setProperty("role", "pages")
        self.tabs.setExpanding(False)
        self.tabs.setDrawBase(False)
        for title in self._kinds.values():
            self.tabs.addTab(title)
        self._holder = QScrollArea(widgetResizable=True)
        self._holder.setProperty("role", "bare")
        self._holder.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        words = column(self._name, self.standing, spacing=2)
        heading = row(words, self._retry)
        heading.setStretch(0, 1)
        top = Panel(column(heading, self.tabs, margins=(18, 10, 14, 0)), "bottom")
        self.setLayout(row(self.listing, column(top, self._holder, spacing=0), spacing=0))
        self.tabs.currentChanged.connect(self._refresh)
        workspace.document.changed.connect(self._refresh)
        workspace.sign_changed.connect(self._refresh)
        self._desk.changed.connect(self._follow_jobs)

    def enter(self) -> None:
        self._workspace.playback.show(None)
        self.listing.view.setFocus()

    def set_in_front(self, in_front: bool) -> None:
        self._in_front = in_front
        self._refresh()

    def reveal(self, detail: object) -> None:
        """A sign's id, or the class of a tab."""
        if isinstance(detail, str):
            self._workspace.choose_sign(detail)
        elif detail in self._kinds:
            self.tabs.setCurrentIndex([*self._kinds].index(detail))

    def commands(self) -> Commands:
        return Commands(edit=[[self._remove]], insert=[[self.listing.add]])

    def regions(self) -> list[QWidget]:
        return [self.listing.view, self.tabs]

    def offers_for(self, finding: Finding) -> list[Offer]:
        workspace = self._workspace
        choose = partial(workspace.go_to.emit, Focus("signs", PlaysPage))
        if finding.problem is not Problem.TOO_LARGE:
            return []
        offers = [Offer(self.tr("Choose what it plays"), choose)]
        if workspace.sign.port != VIRTUAL_PORT and abilities_of(workspace.sign).findable:
            find = partial(self._desk.setup_wanted.emit, workspace.sign, True)
            offers.append(Offer(self.tr("Ask the sign for its memory"), find))
        return offers

    def _refresh(self) -> None:
        if not self._in_front:
            return
        sign = self._workspace.sign
        can = abilities_of(sign)
        with silently(self.tabs):
            for tab, there in ((ReadingsPage, bool(can.reports)), (BackupPage, can.files)):
                self.tabs.setTabVisible([*self._kinds].index(tab), there)
        kind = [*self._kinds][self.tabs.currentIndex()]
        made_for = (kind, self._desk.era, sign.id, sign.family, sign.port)
        if self.page is None or made_for != self._made_for:
            self._made_for = made_for
            self._open(kind(self._desk))
        assert self.page is not None
        self.page.sign = sign
        self.page.refresh()
        self._name.setText(sign.name)
        self._remove.setEnabled(len(self._workspace.project.signs) > 1)
        self._follow_jobs()

    def _open(self, page: SignPage) -> None:
        self.page = page
        page.setContentsMargins(18, 14, 14, 10)
        # One of its own controls may be the cause of this, so it must outlive the call.
        if (old := self._holder.widget()) and old.isAncestorOf(self.window().focusWidget()):
            # Or the focus would fall to the window's first button, Save.
            self.listing.view.setFocus()
        if old := self._holder.takeWidget():
            old.setParent(self)
            old.deleteLater()
        self._holder.setWidget(page)

    def _follow_jobs(self) -> None:
        if not (self._in_front and self.page):
            return
        sign, statuses = self._workspace.sign, self._desk.statuses
        status, activity = statuses.of(sign), self._desk.activity(sign)
        text = statuses.text(sign)
        parts = [text[:1].upper() + text[1:]]
        failed = bool(status and status.state is State.FAILED and not activity)
        if activity:
            parts = [activity.progress.text or parts[0]]
        elif status and status.at:
            when = moment_text(status.at, self._workspace.clock())
            last = self.tr("Last tried {}.") if failed else self.tr("Last send: {}.")
            parts = [f"{parts[0]}.", status.cause, last.format(when)]
        self.standing.setText(" ".join(filter(None, parts)))
        set_role(self.standing, "complaint" if failed else "hint")
        # Retry sends the messages, which is not what a failed urgent message or restore needs.
        records = self._desk.dispatcher.history.finished(sign) if failed else []
        self._retry.setVisible(bool(records) and records[0].kind is Kind.SHOW)
        self.listing.refresh()
        self.page.jobs_changed()

    def _remove_sign(self) -> None:
        workspace, sign = self._workspace, self._workspace.sign
        self._desk.cancel(sign)
        self._desk.unsay(sign)
        project = workspace.project.but(signs=without(workspace.project.signs, sign.id))
        workspace.document.edit(project, self.tr("Remove sign"), before=Focus("signs", sign.id))
        text = self.tr("{} was removed from the project. The sign itself plays on.")
        workspace.offer_undo(text.format(sign.name))
