"""Runs a project file on its signs, and follows it as it is saved."""

import asyncio
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from signstudio.errors import SignStudioError
from signstudio.files.project_file import load_project
from signstudio.files.send_history import place_of
from signstudio.jobs.follower import POLL_SECONDS, Follower
from signstudio.jobs.running.runner import Runner
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.model.value_edits import texts_of, with_texts


class ProjectRun:
    def __init__(
        self,
        path: Path,
        signs_of: Callable[[Project], Sequence[Sign]],
        runner: Runner,
        follower: Follower,
        say: Callable[[str], None],
    ) -> None:
        """Raises SignStudioError if the project cannot be opened, or `signs_of` refuses it."""
        self._path, self._signs_of, self._say = path, signs_of, say
        self._runner, self._follower = runner, follower
        self._state = self._state_of_file()
        self._project = self._load()
        self._said: dict[str, str] = {}

    async def run(self) -> None:
        """Until it is cancelled."""
        try:
            await self._play()
            while True:
                await asyncio.sleep(POLL_SECONDS)
                await self._reload()
                await self._follow_files()
        finally:
            await self._runner.stop()

    async def _play(self) -> None:
        await self._follow_files()
        project = with_texts(self._project, self._follower.texts(self._project))
        signs = self._signs_of(project)
        for duty in self._runner.duties:
            if place_of(duty.upkeep.sign) not in map(place_of, signs):
                self._runner.leave(duty.upkeep.sign)
        for sign in signs:
            self._runner.play(project, sign)

    async def _reload(self) -> None:
        state = await asyncio.to_thread(self._state_of_file)
        if state == self._state:
            return
        try:
            project = await asyncio.to_thread(self._load)
        except SignStudioError as error:
            self._say_once("", f"{error} The signs go on as they were.")
            return
        before, self._project, self._state = self._project, project, state
        self._said.pop("", None)
        if with_texts(before, texts_of(project.values)) != project:
            self._say(f"{self._path.name} has changed.")
            await self._play()
            return
        # Only the values that changed: another program may have set the others since.
        changed = tuple(value for value in project.values if value not in before.values)
        for duty in self._runner.duties:
            duty.set_values(texts_of(changed) | self._follower.texts(project))

    async def _follow_files(self) -> None:
        await self._follower.poll((self._project,))
        for duty in self._runner.duties:
            duty.set_values(self._follower.texts(self._project))
        for value in self._project.values:
            name, source = value.name, value.source
            if source is None:
                continue
            followed = self._follower.followed(source)
            if followed is None:
                text = f"does not follow {source.file} on this PC. To allow it, add --follow-files."
            elif followed.gave_way:
                text = f'has been stale for too long, and now says "{source.fallback}".'
            elif followed.problem:
                text = f"is stale, and keeps its last value. {followed.problem}"
            else:
                text = f"follows {source.file}. {followed.doubt}".rstrip()
            self._say_once(name, f"{name} {text}")

    def _say_once(self, topic: str, text: str) -> None:
        if self._said.get(topic) != text:
            self._said[topic] = text
            self._say(text)

    def _load(self) -> Project:
        project = load_project(self._path)
        # A sign that was asked for by name may have been renamed.
        self._signs_of(project)
        return project

    def _state_of_file(self) -> object:
        with suppress(OSError):
            status = self._path.stat()
            return status.st_mtime_ns, status.st_size, status.st_ino
        return None
