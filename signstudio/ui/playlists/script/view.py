"""The Script tab: keeps the text and the playlist in step, and lists the text's problems."""

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QWidget

from signstudio.model import limits
from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.playlist import Playlist, ScriptFile, Track
from signstudio.model.project_edits import put
from signstudio.script.file_names import file_names
from signstudio.script.playlist_text import script_of, with_script
from signstudio.script.playlists import Playlists
from signstudio.ui.common.icons import icon
from signstudio.ui.common.later import Background, Soon
from signstudio.ui.common.layouts import column
from signstudio.ui.common.widgets import described, plain_tip
from signstudio.ui.playlists.editor import PlaylistEditor
from signstudio.ui.playlists.script.text import ScriptText

_TYPING_PAUSE_MILLISECONDS = 300
_MOST_LISTED, _MOST_SHOWING = 100, 3
_FINDING = Qt.ItemDataRole.UserRole


class ScriptView(QWidget):
    # The file name of each message, by id; none while the script is out of sight.
    names_changed = Signal(object)

    def __init__(self, editor: PlaylistEditor) -> None:
        super().__init__()
        self._editor, self._workspace = editor, editor.workspace
        # What the text stands for. While that is current, the text is left as it was typed.
        self._playlist: Playlist | None = None
        self._basis: object = None
        self._shown = ""
        # The text, while the project lacks it.
        self._typed: str | None = None
        self._names: dict[str, str] = {}
        # The last timeline that had clips: the way back from a script that is half typed.
        self._tracks: tuple[Track, ...] = (Track(),)
        self.text = described(ScriptText(), self.tr("Script text"))
        self.text.setPlaceholderText("window A {0,0,128,32} run {Welcome.txt} once\nwait A")
        self.problems = described(QListWidget(), self.tr("Problems in the script"))
        self.problems.setProperty("role", "bare")
        self.problems.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.problems.itemClicked.connect(self._go_to)
        self.problems.itemActivated.connect(self._go_to)
        self.problems.setIconSize(QSize(16, 16))
        self.problems.hide()
        self.setLayout(column(self.text, self.problems, spacing=4, margins=(14, 4, 12, 0)))
        self._soon = Soon(self, _TYPING_PAUSE_MILLISECONDS, self.read)
        self._checker = Background(self)
        self._checker.done.connect(self._show_findings)
        self.text.textChanged.connect(self._note_typing)
        self.text.interrupted.connect(self.read)
        editor.moved.connect(self._write)

    @property
    def settled(self) -> bool:
        return not self._soon.isActive() and not self._checker.busy

    def type_names(self, messages: list[str]) -> None:
        self.text.insertPlainText(", ".join(filter(None, map(self._names.get, messages))))
        self.text.setFocus()

    def read(self) -> None:
        """Puts what has been typed into the project."""
        editor, text = self._editor, self._typed
        self._soon.stop()
        if text is None or not self._stands_for(editor.playlist):
            return
        if len(text.encode(errors="replace")) > limits.MAX_TEXT_BYTES:
            sentence = self.tr("A script holds at most {} KB, so this is not kept. Shorten it.")
            fault = sentence.format(limits.MAX_TEXT_BYTES // 1024)
            self._checker.cancel()
            self._show_findings([Finding(Problem.TOO_LARGE, fault, Severity.ERROR, line=1)])
            return
        self._typed = None
        # The names keep the meaning that the shelf shows, even if the text drops them for a while.
        targets = {name: target for target, name in self._names.items()}
        targets |= {file.name: file.target for file in editor.playlist.files}
        project, display = self._workspace.project, editor.lengths.display()
        playlist = with_script(project, editor.playlist, text, display, targets)
        if playlist.script is not None:
            playlist = playlist.but(tracks=self._tracks)
        self._playlist = playlist
        editor.commit(playlist, self.tr("Edit script"), merge="script")
        self._adopt(editor.playlist)

    def _note_typing(self) -> None:
        # Colouring the text counts as a change too.
        if (text := self.text.toPlainText()) != self._shown:
            self._typed = self._shown = text
            self._soon.request()

    def _write(self) -> None:
        editor, project = self._editor, self._workspace.project
        playlist, basis = editor.playlist, (project.messages, self._workspace.sign)
        if not editor.place.in_script:
            if self._playlist is not None:
                self._playlist = self._typed = None
                self.names_changed.emit({})
        elif not self._stands_for(playlist) or (basis != self._basis and self._typed is None):
            self._typed, self._tracks, self._basis = None, playlist.tracks, basis
            self._shown, _ = script_of(project, playlist, editor.lengths.display())
            self.text.replace_text(self._shown)
            self._names = file_names(project, playlist.files)
            self.names_changed.emit(self._names)
            self._adopt(playlist)

    def _stands_for(self, playlist: Playlist) -> bool:
        """Its name and its switch are no part of the text."""
        old = self._playlist
        return old is not None and old == playlist.but(
            name=old.name, enabled=old.enabled, borrowed=old.borrowed
        )

    def _adopt(self, playlist: Playlist) -> None:
        self._playlist = playlist
        if any(track.clips for track in playlist.tracks):
            self._tracks = playlist.tracks
        project, display = self._workspace.project, self._editor.lengths.display()
        if playlist.script is None:
            # Checked as text all the same, for the lines and columns.
            files = (ScriptFile(name, target) for target, name in self._names.items())
            playlist = playlist.but(script=self._shown, files=(*files, *playlist.files))
            project = project.but(playlists=put(project.playlists, playlist))
        self._checker.run(lambda: Playlists(project, display).findings(playlist.id))

    def _show_findings(self, findings: list[Finding]) -> None:
        findings = sorted(findings, key=lambda found: found.line or 0)[:_MOST_LISTED]
        self.text.underline(findings)
        self.problems.clear()
        for finding in findings:
            tone = "error" if finding.severity is Severity.ERROR else "warning"
            text = self.tr("Line {}: {}").format(finding.line or 1, finding.text)
            item = QListWidgetItem(icon("alert-circle-outline", tone), text, self.problems)
            item.setToolTip(plain_tip(finding.text))
            item.setData(_FINDING, finding)
        self.problems.setVisible(bool(findings))
        if findings:
            rows = min(len(findings), _MOST_SHOWING)
            self.problems.setFixedHeight(rows * self.problems.sizeHintForRow(0) + 4)

    def _go_to(self, item: QListWidgetItem) -> None:
        finding = item.data(_FINDING)
        self.text.go_to(finding.line or 1, finding.column or 1)
        self.text.setFocus()
