"""Where this user's settings, logs and data are kept. The folders may not exist yet."""

import os
from pathlib import Path

import appdirs

_DIRS = appdirs.AppDirs("SignStudio", appauthor=False)


def settings_folder() -> Path:
    return _folder("settings", _DIRS.user_config_dir)


def log_folder() -> Path:
    return _folder("logs", _DIRS.user_log_dir)


def data_folder() -> Path:
    return _folder("data", _DIRS.user_data_dir)


def tray_lock() -> Path:
    """It is there while a window is hidden in the tray."""
    return data_folder() / "tray.lock"


def _folder(name: str, usual: str) -> Path:
    home = os.environ.get("SIGNSTUDIO_HOME")
    return Path(home, name) if home else Path(usual)
