"""A sign's files as messages, playlists, pictures and live values."""

from collections.abc import Iterator
from datetime import datetime
from pathlib import PurePosixPath

from signstudio.files.importing.bundle import Bundle
from signstudio.files.importing.draft import Draft, Remark, key_of
from signstudio.files.importing.notice import clean_text, named_after_text, words_in
from signstudio.model.finding import Finding, Problem, Severity
from signstudio.model.inline import Picture, Variable
from signstudio.model.message import Message
from signstudio.model.origin import Origin
from signstudio.model.playlist import Playlist, ScriptFile
from signstudio.model.project import Attachment, LiveValue, Project
from signstudio.model.project_edits import always, attach
from signstudio.model.sign import Sign
from signstudio.render.picture_fitting import source_attachment
from signstudio.render.pictures import PictureError, read_picture
from signstudio.script.playlist_text import with_script
from signstudio.script.playlists import Playlists
from signstudio.signs.mcs.compiler import compile_one
from signstudio.signs.mcs.message import Reference, decode
from signstudio.signs.mcs.script_files import display_of

_LOSES_TEXT = (Problem.INCLUDE_LOOP, Problem.TOO_LARGE)


def draft_of(bundle: Bundle, name: str, sign: Sign, now: datetime) -> Draft:
    """Only the roots get a rule; the rest play where those name them."""
    reader = _Reader(bundle, name, sign, now)
    content = reader.content()
    remarks = (*bundle.remarks, *reader.remarks, *reader.faults(content))
    return Draft(name, content=content, remarks=tuple(dict.fromkeys(remarks)))


class _Reader:
    def __init__(self, bundle: Bundle, name: str, sign: Sign, now: datetime) -> None:
        self._bundle, self._sign, self._now = bundle, sign, now
        self.remarks: list[Remark] = []
        self._values: dict[str, LiveValue] = {}
        self._pictures = dict(self._readable_pictures())
        # Every pasted packet writes file A, so those are told apart by where they were pasted.
        self._places = {
            file: f"{name}/{file}" if file in bundle.from_packets else _beside(name, file)
            for file in bundle.texts
        }
        self._ids = {file: key_of(place) for file, place in self._places.items()}
        self._targets = self._ids | {file: one.name for file, one in self._pictures.items()}
        self._origins = dict.fromkeys(bundle.from_packets, name)

    def content(self) -> Project:
        scripts = self._named(".sh")
        project = Project(
            messages=tuple(map(self._message, self._named(".txt"))),
            playlists=tuple(Playlist(self._ids[file], self._title(file)) for file in scripts),
            rules=tuple(always(self._ids[file]) for file in self._bundle.roots),
        ).but(values=tuple(self._values.values()))
        project = attach(project, self._pictures.values())
        display = display_of(project, self._sign, self._now)
        playlists = (
            with_script(project, playlist, self._bundle.texts[file], display, self._targets)
            for file, playlist in zip(scripts, project.playlists, strict=True)
        )
        return project.but(playlists=tuple(playlists))

    def faults(self, content: Project) -> Iterator[Remark]:
        """What would keep it from playing. How it fits the sign is for the project's check."""
        files = {id: file for file, id in self._ids.items()}
        for finding in self._script_findings(content, files):
            yield self._remark(finding, files[finding.subject or ""])
        for root in self._bundle.roots:
            show = compile_one(content, self._sign, self._ids[root], self._now)
            for finding in show.findings:
                if finding.subject in files and _is_in_the_file(finding):
                    yield self._remark(finding, files[finding.subject])
            if not show.sources and not any(f.severity is Severity.ERROR for f in show.findings):
                yield Remark("It has nothing to show.", blocks=True, file=self._origin(root))

    def _script_findings(self, content: Project, files: dict[str, str]) -> Iterator[Finding]:
        """Of the scripts that became timelines, checked as they were written."""
        named = tuple(ScriptFile(*pair) for pair in self._targets.items())
        as_written = tuple(
            Playlist(one.id, one.name, script=self._bundle.texts[files[one.id]], files=named)
            for one in content.playlists
        )
        display = display_of(content, self._sign, self._now)
        scripts = Playlists(content.but(playlists=as_written), display)
        for playlist in content.playlists:
            if playlist.script is None:
                yield from scripts.findings(playlist.id)

    def _remark(self, finding: Finding, file: str) -> Remark:
        text = f"Column {finding.column}: {finding.text}" if finding.column else finding.text
        blocks = finding.severity is Severity.ERROR or finding.problem in _LOSES_TEXT
        return Remark(text, finding.line, blocks, file=self._origin(file))

    def _named(self, suffix: str) -> list[str]:
        """Of the files that play in their own right."""
        bundle = self._bundle
        playing = {*bundle.roots, *bundle.named_by_scripts}
        return [file for file in bundle.texts if file in playing and file.lower().endswith(suffix)]

    def _origin(self, file: str) -> str:
        return self._origins.get(file, self._places[file])

    def _title(self, file: str) -> str:
        return clean_text(PurePosixPath(self._origin(file)).stem)

    def _readable_pictures(self) -> Iterator[tuple[str, Attachment]]:
        for file, data in self._bundle.pictures.items():
            try:
                read_picture(data, self._sign.colors)
            except PictureError as error:
                self.remarks.append(Remark(str(error), blocks=True, file=file))
            else:
                yield file, source_attachment(data)

    def _message(self, file: str) -> Message:
        # A sign reads included text in mid-line, which a message that includes another cannot do.
        texts = self._bundle.texts
        pages, findings = decode(
            texts[file], files=texts, name=file, reference_to=self._reference, keep_values=True
        )
        self.remarks += (self._remark(finding, finding.file or file) for finding in findings)
        message = Message(self._ids[file], pages=pages, origin=Origin(self._origin(file)))
        if words_in(pages[:1]):
            return named_after_text(message)
        return message.but(name=self._title(file))

    def _reference(self, file: str) -> Reference | None:
        if file in self._pictures:
            return Picture(self._pictures[file].name)
        if not file.endswith(".var"):
            return None
        name = file.removesuffix(".var")
        if file not in self._bundle.texts:
            self.remarks.append(Remark(f'There is no {file}, so the value "{name}" starts empty.'))
        text = words_in(decode(self._bundle.texts.get(file, "")).pages)
        self._values[name] = LiveValue(name, text)
        return Variable(name)


def _beside(name: str, file: str) -> str:
    folder, slash, _ = name.rpartition("/")
    return clean_text(f"{folder}{slash}{file}")


def _is_in_the_file(finding: Finding) -> bool:
    return finding.severity is Severity.ERROR or finding.problem is Problem.SCRIPT
