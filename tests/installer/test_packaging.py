"""The installed package is whole: it runs with no checkout in reach."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
OFFLINE = ("--no-deps", "--no-build-isolation", "--no-index", "--quiet")
RUN_DEMO = (
    "import sys, signstudio.__main__ as app, signstudio.assets as assets; "
    "print(app.__file__); print(assets.asset_path()); sys.argv[1:] = ['demo']; app.main()"
)


def call(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.fixture
def source(tmp_path):
    """A copy of the working tree, so that what is tested need not be committed."""
    copy = tmp_path / "source"
    for folder in ("signstudio", "resources", "docs"):
        shutil.copytree(ROOT / folder, copy / folder, ignore=shutil.ignore_patterns("__pycache__"))
    for file in ("pyproject.toml", "README.md", "LICENSE", ".gitignore"):
        shutil.copy(ROOT / file, copy)
    return copy


def check_that_it_runs(requirement, source):
    site, elsewhere = source.with_name("site"), source.with_name("elsewhere")
    call(sys.executable, "-m", "pip", "install", *OFFLINE, "--no-compile", "-t", site, requirement)
    elsewhere.mkdir()
    variables = os.environ | {"PYTHONPATH": str(site)}
    printed = call(sys.executable, "-c", RUN_DEMO, cwd=elsewhere, env=variables).splitlines()
    assert Path(printed[0]).is_relative_to(site)
    assert Path(printed[1]).is_relative_to(site)
    assert (elsewhere / "signstudio-demo.gif").read_bytes().startswith(b"GIF")
    for shipped in ("LICENSE", "docs/gallery.md", "docs/images/gallery/color-red.png"):
        assert Path(printed[1]).parent.joinpath(shipped).is_file()
    assert any(site.glob("*/signstudio*")), "The signstudio command was not installed"


def test_a_wheel_runs_the_demo(source):
    call(sys.executable, "-m", "hatchling", "build", "-t", "wheel", cwd=source)
    check_that_it_runs(next((source / "dist").glob("*.whl")), source)


@pytest.mark.skipif(not shutil.which("git"), reason="Needs git")
def test_an_install_from_a_git_url_runs_the_demo(source):
    git = ("git", "-C", source, "-c", "user.name=Test", "-c", "user.email=test@example.invalid")
    for step in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Copy"]):
        call(*git, *step)
    check_that_it_runs(f"git+{source.as_uri()}", source)
