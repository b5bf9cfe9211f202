"""The set-up's decisions. The programs that it would run are only recorded."""

import importlib
import os
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

INSTALLER = Path(__file__).parents[2] / "installer"

pytestmark = pytest.mark.skipif(not sys.platform.startswith("linux"), reason="Acts out a Debian PC")


class Machine:
    def __init__(self, root):
        self.root = root
        self.programs = {"apt-get"}
        self.missing = set()
        self.failing = None
        self.user = 0
        self._commands = []

    def call(self, command, **options):
        line = " ".join(command).replace(f"{self.root}/", "").replace(sys.executable, "python")
        self._commands.append(line)
        if "-m venv" in line:
            (self.root / ".venv").mkdir(exist_ok=True)
        return int(bool(self.failing and self.failing in line))

    def probe(self, command, **options):
        works = command[0] == "sudo" or (self.root / ".venv").exists()
        return subprocess.CompletedProcess(command, 0 if works else 1)

    def start(self, *arguments, exits=0):
        self._commands.clear()
        assert importlib.import_module("launch").main(arguments) == exits
        return [line.replace(".venv/bin/python -m ", "") for line in self._commands]


@pytest.fixture
def machine(tmp_path, monkeypatch):
    machine = Machine(tmp_path)
    (tmp_path / "pyproject.toml").write_text("one")
    monkeypatch.syspath_prepend(INSTALLER)
    monkeypatch.setattr("launch.ROOT", tmp_path)
    monkeypatch.setattr("system_packages._loads", lambda name: name not in machine.missing)
    monkeypatch.setattr("system_packages._has_font", lambda: "font" not in machine.missing)
    monkeypatch.setattr(subprocess, "call", machine.call)
    monkeypatch.setattr(subprocess, "run", machine.probe)
    monkeypatch.setattr(shutil, "which", lambda name: name in machine.programs)
    monkeypatch.setattr(os, "geteuid", lambda: machine.user)
    monkeypatch.setenv("DISPLAY", ":0")
    for name in ("WAYLAND_DISPLAY", "QT_QPA_PLATFORM"):
        monkeypatch.delenv(name, raising=False)
    return machine


INSTALL = "pip install --quiet --disable-pip-version-check --editable ."
APT = "apt-get install -y --no-install-recommends"


def test_it_installs_once_and_again_only_when_the_needs_change(machine):
    assert machine.start() == ["python -m venv --clear .venv", INSTALL, "signstudio"]
    assert machine.start() == ["signstudio"]
    (machine.root / "pyproject.toml").write_text("two")
    assert machine.start() == [INSTALL, "signstudio"]


def test_the_tests_add_the_developers_tools_which_also_serve_the_app(machine):
    machine.start()
    assert machine.start("test", "-x") == [f"{INSTALL}[dev]", "pytest -n auto --maxprocesses 4 -x"]
    assert machine.start("check", "a.signproj") == ["signstudio check a.signproj"]


def test_a_failed_install_is_explained_and_tried_again(machine, capsys):
    machine.failing = "pip install"
    machine.start(exits=1)
    assert "Check the internet connection" in capsys.readouterr().err
    machine.failing = None
    assert machine.start() == [INSTALL, "signstudio"]


def test_with_no_display_it_says_so_and_runs_the_demo(machine, monkeypatch, capsys):
    monkeypatch.delenv("DISPLAY")
    machine.missing = {"libEGL.so.1"}
    assert machine.start()[-2:] == [INSTALL, "signstudio demo"]
    assert "no display" in capsys.readouterr().out


@pytest.mark.parametrize(("user", "prefix"), [(0, ""), (1000, "sudo -n ")])
def test_missing_libraries_are_installed_where_it_may(machine, user, prefix):
    machine.user, machine.missing = user, {"libxcb-icccm.so.4", "font"}
    machine.programs.add("sudo")
    assert machine.start()[-2:] == [f"{prefix}{APT} libxcb-icccm4 fonts-dejavu-core", "signstudio"]


def test_otherwise_the_exact_command_is_printed(machine, capsys):
    machine.user, machine.missing = 1000, {"libEGL.so.1", "libxcb-icccm.so.4"}
    assert machine.start("test", exits=1)[-1] == f"{INSTALL}[dev]"
    assert f"sudo apt-get update && sudo {APT} libegl1\n" in capsys.readouterr().err


def test_a_python_without_venv_is_told_what_to_install(machine, monkeypatch, capsys):
    machine.user = 1000
    monkeypatch.setitem(sys.modules, "ensurepip", None)
    assert machine.start(exits=1) == []
    assert f"{APT} python3.{sys.version_info.minor}-venv" in capsys.readouterr().err


def test_an_old_python_is_told_so(monkeypatch):
    monkeypatch.setattr(sys, "version_info", (3, 10, 13))
    with pytest.raises(SystemExit, match=r"needs Python 3\.11 or later"):
        runpy.run_path(str(INSTALLER / "start.py"), run_name="__main__")
