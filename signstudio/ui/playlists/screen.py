"""The Playlists screen: the list, the shelf, the timeline or script, and the windows."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QActionGroup, QKeySequence
from PySide6.QtWidgets import QMenu, QScrollArea, QStackedWidget, QWidget

from signstudio.model.finding import Finding
from signstudio.ui.common.dialogs import start
from signstudio.ui.common.empty_view import EmptyView
from signstudio.ui.common.layouts import STRETCH, Panel, column, row
from signstudio.ui.common.widgets import (
    ElidedLabel,
    action,
    button,
    label,
    menu_button,
    tool_button,
)
from signstudio.ui.notices import Offer
from signstudio.ui.playlists.commands import PlaylistCommands
from signstudio.ui.playlists.editor import Place, PlaylistEditor
from signstudio.ui.playlists.fixes import Fixes
from signstudio.ui.playlists.listing import PlaylistList
from signstudio.ui.playlists.script.reminder import Reminder
from signstudio.ui.playlists.script.transfer import Transfer
from signstudio.ui.playlists.script.view import ScriptView
from signstudio.ui.playlists.shelf import Shelf
from signstudio.ui.playlists.timeline.timeline import Timeline
from signstudio.ui.playlists.timeline.toolbar import TimelineToolbar
from signstudio.ui.playlists.windows.panel import WindowsPanel
from signstudio.ui.schedule.when_to_show import WhenToShow
from signstudio.ui.screen import Commands, ScreenWidget
from signstudio.ui.workspace import Workspace

_SIDE_WIDTH = 298


class PlaylistsScreen(ScreenWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._workspace = workspace
        self.editor = editor = PlaylistEditor(self, workspace)
        commands = PlaylistCommands(editor)
        self.list = PlaylistList(editor, commands)
        self.shelf = shelf = Shelf(editor)
        self.timeline = timeline = Timeline(editor)
        self.toolbar = TimelineToolbar(timeline, commands)
        self.script = ScriptView(editor)
        self.windows = WindowsPanel(editor)
        self._reminder = Reminder()
        self.when = WhenToShow(workspace)
        self._fixes = Fixes(editor, commands, self._show_line)
        self._make_actions()
        self._title = ElidedLabel(role="title")
        self.remark = label(role="hint", wrap=True)
        self._body = QStackedWidget()
        self._body.addWidget(self._editing_view())
        self._body.addWidget(self._empty_view())
        self.setLayout(row(self.list, self._body, spacing=0))
        shelf.chosen.connect(self._add_from_shelf)
        shelf.hovered.connect(lambda where: timeline.hover_messages(shelf.selected, where))
        shelf.dropped.connect(lambda where: timeline.drop_messages(shelf.selected, where))
        timeline.line_chosen.connect(self._show_line)
        self.script.names_changed.connect(shelf.set_captions)
        editor.opened.connect(self._follow_playlist)
        editor.moved.connect(self._show_state)
        editor.remarked.connect(self._say)

    def set_in_front(self, in_front: bool) -> None:
        self.script.read()
        self.editor.in_front = in_front

    def enter(self) -> None:
        self.editor.refresh()
        self._follow_playlist()
        self._take_focus()

    def reveal(self, detail: object) -> None:
        if isinstance(detail, Place):
            self.editor.refresh(detail)
        elif isinstance(detail, str):
            self.editor.open(detail)

    def offers_for(self, finding: Finding) -> list[Offer]:
        return self._fixes.offers_for(finding)

    def commands(self) -> Commands:
        playlists, clips = self.list, self.timeline.commands.groups
        return Commands(
            file=[[self._import, self._export]],
            edit=[[self._find, playlists.rename, playlists.duplicate, playlists.delete], clips[0]],
            insert=[[playlists.new], [self.shelf.add, self.windows.add]],
            format=[[self.when.change], *clips[1:]],
            view=[self.toolbar.zoom_actions, [self._switch_tab]],
        )

    def regions(self) -> list[QWidget]:
        middle = (self.shelf.view, self.timeline, self.script.text)
        return [self.list.view, *middle, self.when, self.windows.map]

    def _make_actions(self) -> None:
        transfer, tabs = Transfer(self, self.editor), QActionGroup(self)
        self._timeline_tab = action(
            tabs, self.tr("Timeline"), partial(self._show_script, False), "chart-timeline"
        )
        self._script_tab = action(
            *(tabs, self.tr("Script"), partial(self._show_script, True), "code-braces"),
            tip=self.tr("Advanced: the same playlist in the sign's own language (Ctrl+U)"),
        )
        for tab in tabs.actions():
            tab.setCheckable(True)
        self._import = action(
            self, self.tr("&Import a script…"), lambda: start(transfer.import_script()), "import"
        )
        self._export = action(
            self, self.tr("&Export this script…"), lambda: start(transfer.export_script()), "export"
        )
        self._switch_tab = action(
            *(self, self.tr("Advanced: show the scrip&t")),
            lambda: self._show_script(not self.editor.place.in_script),
            shortcut="Ctrl+U",
        )
        self._switch_tab.setCheckable(True)
        self._find = action(
            *(self, self.tr("&Find a message"), self.shelf.search.setFocus, "magnify"),
            QKeySequence.StandardKey.Find,
        )

    def _editing_view(self) -> QWidget:
        files = QMenu(self)
        files.addActions([self._import, self._export])
        tip = self.tr("Import or export a .sh script, with the files that it names")
        self._advanced = QWidget()
        self._advanced.setLayout(
            row(
                *(
                    tool_button(tab, with_text=True)
                    for tab in (self._timeline_tab, self._script_tab)
                ),
                menu_button(self.tr("Script files"), "swap-vertical", files, tip, with_text=False),
                spacing=2,
            )
        )
        head = Panel(row(self._title, STRETCH, self._advanced, margins=(14, 0, 8, 0)), "bottom")
        head.setFixedHeight(42)
        self.remark.setContentsMargins(14, 4, 10, 6)
        parts = (self.shelf, self.toolbar, self.timeline, self.script, self.remark)
        self._middle = column(head, *parts, spacing=0)
        self._middle.setStretchFactor(self.script, 1)
        view = QWidget()
        view.setLayout(row(self._middle, self._side_panel(), spacing=0))
        return view

    def _side_panel(self) -> QWidget:
        side = QScrollArea(widgetResizable=True)
        side.setProperty("role", "bare")
        side.setFixedWidth(_SIDE_WIDTH)
        side.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        side.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        parts = column(
            self.when, self.windows, self._reminder, STRETCH, spacing=14, margins=(10, 12, 9, 12)
        )
        side.setWidget(Panel(parts, "left"))
        return side

    def _empty_view(self) -> QWidget:
        self._first_button = button(
            self.tr("New playlist"), self.list.new.trigger, symbol="plus", role="primary"
        )
        self.list.new.triggered.connect(self.shelf.view.setFocus)
        self._import_button = button(self.tr("Import a script…"), self._import.trigger)
        return EmptyView(
            "playlist-play",
            self.tr("No playlists yet"),
            self.tr(
                "Messages take turns without one. Make a playlist to set their order and times, "
                "or to schedule several together."
            ),
            self._first_button,
            self._import_button,
        )

    def _add_from_shelf(self) -> None:
        if self.editor.place.in_script:
            self.script.type_names(self.shelf.selected)
        elif self.editor.has_timeline:
            self.timeline.commands.append(self.shelf.selected)
        else:
            self._say(self.tr("This playlist is a script. Add messages to it in the Script tab."))

    def _show_script(self, shown: bool) -> None:
        self.script.read()
        self.editor.show_script(shown)
        self._take_focus()

    def _take_focus(self) -> None:
        editing = self.script.text if self.editor.place.in_script else self.timeline
        (editing if self.editor.has_playlist else self._first_button).setFocus()

    def _show_line(self, line: int, column: int = 1) -> None:
        self._show_script(True)
        self.script.text.go_to(line, column)

    def _follow_playlist(self) -> None:
        self._say("")
        self.when.show_for(self.editor.place.playlist)
        if self.editor.in_front:
            self._workspace.playback.show(self.editor.place.playlist or None)

    def _say(self, remark: str) -> None:
        standing = self.tr("A message that you add plays here instead of on its own.")
        if not self.editor.playlist.enabled:
            standing = self.tr("This playlist is switched off, so it does not play.")
        self.remark.setText(remark or standing)

    def _show_state(self) -> None:
        editor, in_script = self.editor, self.editor.place.in_script
        self._body.setCurrentIndex(0 if editor.has_playlist else 1)
        self._title.setText(editor.playlist.name)
        scripts = editor.keeps_time or editor.playlist.script is not None
        self._advanced.setVisible(scripts)
        self._import_button.setVisible(scripts)
        self._import.setEnabled(scripts)
        for command in (self._switch_tab, self._export):
            command.setEnabled(scripts and editor.has_playlist)
        for command in (self._find, self.shelf.add):
            command.setEnabled(editor.has_playlist)
        for command in self.toolbar.zoom_actions:
            command.setEnabled(editor.has_playlist and not in_script)
        self._switch_tab.setChecked(in_script)
        (self._script_tab if in_script else self._timeline_tab).setChecked(True)
        for part in (self.toolbar, self.timeline):
            part.setVisible(not in_script)
        self.script.setVisible(in_script)
        self._reminder.setVisible(in_script)
        self.windows.setVisible(editor.keeps_time and editor.has_timeline and not in_script)
        # The shelf gets the room that the timeline's lanes do not need.
        self._middle.setStretchFactor(self.shelf, 0 if in_script else 1)
