"""The checkout's private Python environment."""

import hashlib
import importlib.util
import subprocess
import sys
from pathlib import Path

import system_packages
from system_packages import SetupError


class Environment:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._folder = root / ".venv"
        self._stamp = self._folder / "signstudio-installed.txt"
        place = "Scripts/python.exe" if sys.platform == "win32" else "bin/python"
        self.python = str(self._folder / place)

    def prepare(self, *, dev: bool) -> None:
        """Installs only what a first run, a changed pyproject.toml or a moved folder calls for."""
        installed = self._stamp.read_text() if self._stamp.exists() else ""
        current = (self._fingerprint(dev=True), self._fingerprint(dev=dev))
        if installed in current and self._succeeds("-c", ""):
            return
        # pip's scripts hold their own path, so an environment that was moved is made again.
        moved = bool(installed) and not installed.startswith(self._place())
        if moved or not self._succeeds("-c", "import pip, sys; assert sys.version_info >= (3, 11)"):
            self._create()
        self._install(".[dev]" if dev else ".")
        self._stamp.write_text(self._fingerprint(dev=dev))

    def prepare_to_build(self) -> None:
        self.prepare(dev=False)
        if not self._succeeds("-c", "import PyInstaller"):
            self._install(".[build]")

    def _place(self) -> str:
        return _digest(bytes(self._root))

    def _fingerprint(self, *, dev: bool) -> str:
        needs = _digest((self._root / "pyproject.toml").read_bytes())
        return f"{self._place()} {needs} {'dev' if dev else 'app'}"

    def _succeeds(self, *arguments: str) -> bool:
        try:
            return subprocess.run([self.python, *arguments], capture_output=True).returncode == 0
        except OSError:
            return False

    def _create(self) -> None:
        if not all(map(importlib.util.find_spec, ("venv", "ensurepip"))):
            system_packages.provide_venv_module()
        print(f"Making a Python environment in {self._folder}", flush=True)
        if subprocess.call([sys.executable, "-m", "venv", "--clear", str(self._folder)]):
            raise SetupError(
                f"{self._folder} could not be made. Check that you may write to that folder."
            )

    def _install(self, requirement: str) -> None:
        print("Installing SignStudio's libraries. The first time takes a minute.", flush=True)
        pip = [self.python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
        if subprocess.call([*pip, "--editable", requirement], cwd=self._root):
            raise SetupError(
                "The libraries could not be installed; pip says why above. Check the internet "
                "connection and the free disk space, then run the same command again."
            )


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()[:16]
