"""A playlist as the text that people read and edit, and back."""

from collections.abc import Mapping

from signstudio.model.playlist import Playlist, ScriptFile, Track
from signstudio.model.project import Project
from signstudio.script import commands as c
from signstudio.script.file_names import file_kinds, file_names
from signstudio.script.parser import Script, parse
from signstudio.script.printer import print_script, with_newlines
from signstudio.script.timeline import Display, timeline_commands
from signstudio.script.timeline_reading import read_timeline
from signstudio.script.track_notes import read_notes, write_notes


def script_of(project: Project, playlist: Playlist, display: Display) -> tuple[str, dict[str, str]]:
    """Its text, and what each file name in that stands for."""
    bound = {file.name: file.target for file in playlist.files}
    if playlist.script is not None:
        return playlist.script, bound
    if playlist.written is not None:
        tracks, _ = _read(parse(playlist.written), project, display, bound)
        if tracks == playlist.tracks:
            return playlist.written, bound
    return _generated(project, playlist, display)


def with_script(
    project: Project,
    playlist: Playlist,
    text: str,
    display: Display,
    targets: Mapping[str, str] | None = None,
) -> Playlist:
    """The playlist after an edit of its text: tracks if they can express it, else the text.

    `targets` gives the id or attachment name for each file name, in any letter case. Left out,
    the names are those of `file_names`. All that they stand for must be in the project.
    """
    if targets is None:
        targets = {name: target for target, name in file_names(project, playlist.files).items()}
        targets |= {file.name: file.target for file in playlist.files}
    text = with_newlines(text)
    tracks, files = _read(parse(text), project, display, targets)
    if tracks is None:
        return playlist.but(tracks=(Track(),), script=text, written=None, files=files)
    plain = playlist.but(tracks=tracks, script=None, written=None, files=())
    if text.split() == _generated(project, plain, display)[0].split():
        return plain
    return plain.but(written=text, files=files)


def _generated(
    project: Project, playlist: Playlist, display: Display
) -> tuple[str, dict[str, str]]:
    names = file_names(project, playlist.files)
    targets = {}

    def rename(target: str, kind: c.FileKind) -> str:
        if target in names:
            targets[names[target]] = target
        return names.get(target, "missing.png" if kind is c.FileKind.PICTURE else "missing.txt")

    notes = "".join(f"{note}\n" for note in write_notes(playlist.tracks, display, rename))
    commands = c.renamed(timeline_commands(playlist.tracks, display), rename)
    return notes + print_script(commands), targets


def _read(
    script: Script, project: Project, display: Display, targets: Mapping[str, str]
) -> tuple[tuple[Track, ...] | None, tuple[ScriptFile, ...]]:
    kinds = file_kinds(project)
    any_case = {name.casefold(): target for name, target in targets.items()}
    found: dict[str, str] = {}

    def target_of(name: str, kind: c.FileKind | None) -> str | None:
        target = targets.get(name) or any_case.get(name.casefold(), "")
        if target not in kinds or kind not in (None, kinds[target]):
            return None
        found[name] = target
        return target

    # The names in a line that is still being typed keep their meaning too.
    broken = {finding.line for finding in script.findings}
    for token in script.tokens:
        if token.line in broken:
            target_of(token.text, None)
    missing = [file for file in c.files_named(script.commands) if not target_of(*file)]
    tracks = None
    if not missing and not script.findings:
        notes = read_notes(script.comments, target_of)
        tracks = read_timeline(c.renamed(script.commands, target_of), display, notes)
    return tracks, tuple(ScriptFile(*file) for file in found.items())
