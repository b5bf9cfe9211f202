"""This user's preferences. Trouble with them is logged, and never stops the app."""

import logging
import os
from pathlib import Path
from typing import Any, Literal

import msgspec

from signstudio.files.disk import FileError, make_folder, read_file, write_file
from signstudio.files.folders import settings_folder
from signstudio.model.value import Value

MAX_RECENT_FILES = 10
_MAX_BYTES = 1024 * 1024

_log = logging.getLogger(__name__)


class Settings(Value, frozen=True):
    # Absolute paths, the latest first.
    recent_files: tuple[str, ...] = ()
    last_project: str | None = None
    theme: Literal["system", "light", "dark"] = "system"
    window_geometry: bytes = b""


def settings_path() -> Path:
    return settings_folder() / "settings.json"


def load_settings() -> Settings:
    """Each setting that is missing or damaged takes its default."""
    stored = _stored()
    usable = {}
    for field in msgspec.structs.fields(Settings):
        if field.name in stored:
            try:
                usable[field.name] = msgspec.convert(stored[field.name], field.type)
            except msgspec.ValidationError as error:
                _log.warning("Ignoring the setting %s: %s", field.name, error)
    return Settings(**usable)


def save_settings(settings: Settings) -> None:
    # What a newer version stored is not ours to drop.
    others = {k: v for k, v in _stored().items() if k not in Settings.__struct_fields__}
    try:
        text = msgspec.json.encode(others | msgspec.to_builtins(settings))
        make_folder(settings_folder())
        write_file(settings_path(), msgspec.json.format(text) + b"\n")
    except (FileError, UnicodeError) as error:
        _log.warning("The settings were not saved: %s", error)


def with_recent(settings: Settings, path: str | os.PathLike[str]) -> Settings:
    """Puts the project first among the recent files, and makes it the one to reopen."""
    latest = Path(path).resolve()
    others = (name for name in settings.recent_files if Path(name) != latest)
    recent = (str(latest), *others)[:MAX_RECENT_FILES]
    return settings.but(recent_files=recent, last_project=str(latest))


def _stored() -> dict[str, Any]:
    # Before the first setting is stored there is nothing wrong, and nothing to log.
    if not os.path.exists(settings_path()):  # noqa: PTH110 - never raises
        return {}
    try:
        text = read_file(settings_path(), _MAX_BYTES, "settings").decode("utf-8-sig")
        return msgspec.json.decode(text, type=dict[str, Any])
    except (FileError, msgspec.DecodeError, UnicodeError, RecursionError) as error:
        _log.info("Using the default settings: %s", error)
        return {}
