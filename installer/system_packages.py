"""What Qt and Python need from a Linux system, which pip cannot install."""

import ctypes
import os
import shlex
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple


class SetupError(Exception):
    """Its text is for the user."""


class Need(NamedTuple):
    """A library, a font or a tool, and the package that holds it."""

    name: str
    debian: str
    arch: str

    @property
    def rpm(self) -> str:
        return f"{self.name}()(64bit)" if ".so." in self.name else "font(dejavusans)"


# Qt links these even when it draws off screen.
CORE = (
    Need("libEGL.so.1", "libegl1", "libglvnd"),
    Need("libGL.so.1", "libgl1", "libglvnd"),
    Need("libX11.so.6", "libx11-6", "libx11"),
    Need("libdbus-1.so.3", "libdbus-1-3", "dbus"),
    Need("libfontconfig.so.1", "libfontconfig1", "fontconfig"),
    Need("libglib-2.0.so.0", "libglib2.0-0", "glib2"),
    Need("libgssapi_krb5.so.2", "libgssapi-krb5-2", "krb5"),
    Need("libxkbcommon.so.0", "libxkbcommon0", "libxkbcommon"),
)
X11 = (
    Need("libX11-xcb.so.1", "libx11-xcb1", "libx11"),
    Need("libxcb-cursor.so.0", "libxcb-cursor0", "xcb-util-cursor"),
    Need("libxcb-icccm.so.4", "libxcb-icccm4", "xcb-util-wm"),
    Need("libxcb-image.so.0", "libxcb-image0", "xcb-util-image"),
    Need("libxcb-keysyms.so.1", "libxcb-keysyms1", "xcb-util-keysyms"),
    Need("libxcb-randr.so.0", "libxcb-randr0", "libxcb"),
    Need("libxcb-render.so.0", "libxcb-render0", "libxcb"),
    Need("libxcb-render-util.so.0", "libxcb-render-util0", "xcb-util-renderutil"),
    Need("libxcb-shape.so.0", "libxcb-shape0", "libxcb"),
    Need("libxcb-shm.so.0", "libxcb-shm0", "libxcb"),
    Need("libxcb-sync.so.1", "libxcb-sync1", "libxcb"),
    Need("libxcb-util.so.1", "libxcb-util1", "xcb-util"),
    Need("libxcb-xfixes.so.0", "libxcb-xfixes0", "libxcb"),
    Need("libxcb-xkb.so.1", "libxcb-xkb1", "libxcb"),
    Need("libxkbcommon-x11.so.0", "libxkbcommon-x11-0", "libxkbcommon-x11"),
)
WAYLAND = (
    Need("libwayland-client.so.0", "libwayland-client0", "wayland"),
    Need("libwayland-cursor.so.0", "libwayland-cursor0", "wayland"),
)
FONT = Need("a font", "fonts-dejavu-core", "ttf-dejavu")
DPKG_DEV = Need("dpkg-shlibdeps", "dpkg-dev", "dpkg")
_FONT_FOLDERS = ("/usr/share/fonts", "/usr/local/share/fonts", "~/.local/share/fonts", "~/.fonts")

Command = list[str]


def missing_for_qt(*, window: bool) -> list[Need]:
    # Where the package manager is unknown, as on NixOS, these checks prove nothing either.
    if not sys.platform.startswith("linux") or not _install_commands([]):
        return []
    needs = list(CORE)
    if window and os.environ.get("DISPLAY"):
        needs += X11
    if window and os.environ.get("WAYLAND_DISPLAY"):
        needs += WAYLAND
    missing = [need for need in needs if not _loads(need.name)]
    return missing if _has_font() else [*missing, FONT]


def missing_for_deb() -> list[Need]:
    """The package's dependencies are read from the libraries, so all of them must be here."""
    libraries = [need for need in (*CORE, *X11, *WAYLAND) if not _loads(need.name)]
    tools = [] if shutil.which(DPKG_DEV.name) else [DPKG_DEV]
    return [*libraries, *tools, *([] if _has_font() else [FONT])]


def provide(missing: Sequence[Need], needer: str = "The window") -> None:
    if missing:
        names = ", ".join(need.name for need in missing)
        _run_as_root(_install_commands(missing), f"{needer} needs {names}.")


def provide_venv_module() -> None:
    reason = "This Python has no venv module."
    if not shutil.which("apt-get"):
        raise SetupError(f"{reason} Install Python from https://www.python.org/downloads/.")
    _run_as_root(_apt([f"python3.{sys.version_info.minor}-venv"]), reason)


def _loads(library: str) -> bool:
    try:
        ctypes.CDLL(library)
    except OSError:
        return False
    return True


def _has_font() -> bool:
    folders = (Path(folder).expanduser() for folder in _FONT_FOLDERS)
    return any(any(folder.rglob("*.[ot]t[fc]")) for folder in folders)


def _apt(packages: Sequence[str]) -> list[Command]:
    return [
        ["apt-get", "update"],
        ["apt-get", "install", "-y", "--no-install-recommends", *packages],
    ]


def _install_commands(needs: Sequence[Need]) -> list[Command]:
    if shutil.which("apt-get"):
        return _apt([need.debian for need in needs])
    if shutil.which("pacman"):
        return [["pacman", "-S", "--needed", "--noconfirm", *sorted({n.arch for n in needs})]]
    for manager in filter(shutil.which, ("dnf", "zypper")):
        return [[manager, "install", "-y", *(need.rpm for need in needs)]]
    return []


def _run_as_root(commands: Sequence[Command], reason: str) -> None:
    """Never asks for a password: where one is needed, the user gets the command to run."""
    prefix = _root_prefix()
    if prefix is not None:
        print(f"{reason} Installing from the system's packages.", flush=True)
        quiet = {**os.environ, "DEBIAN_FRONTEND": "noninteractive"}
        # Only the last counts: one dead source fails an update that is otherwise good.
        results = [subprocess.call([*prefix, *command], env=quiet) for command in commands]
        if results[-1] == 0:
            return
    sudo = [] if prefix == [] else ["sudo"]
    line = " && ".join(shlex.join([*sudo, *command]) for command in commands)
    raise SetupError(f"{reason} Run this, then start again:\n\n    {line}\n")


def _root_prefix() -> Command | None:
    if sys.platform != "win32" and os.geteuid() == 0:
        return []
    sudo = ["sudo", "-n"]
    if shutil.which("sudo") and not subprocess.run([*sudo, "true"], capture_output=True).returncode:
        return sudo
    return None
