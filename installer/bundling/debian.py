"""Packs the frozen app as a .deb."""

import shutil
import tempfile
from pathlib import Path
from string import Template

from bundling import icons
from bundling.places import CONSOLE_PROGRAM, NOTICES_NAME, RECIPES, FrozenApp, run
from signstudio import __version__
from signstudio.assets import APP_ICON, LICENCE

# The recipes' desktop entry names it too.
_HOME = "usr/lib/signstudio"


def pack(app: FrozenApp, folder: Path) -> Path:
    print("Packing the .deb.", flush=True)
    architecture = run("dpkg", "--print-architecture").strip()
    package = folder / f"signstudio_{__version__}_{architecture}.deb"
    with tempfile.TemporaryDirectory() as scratch:
        # dpkg-shlibdeps expects the layout of a source package.
        tree = Path(scratch, "debian", "signstudio")
        (tree / "DEBIAN").mkdir(parents=True)
        _lay_out(app, tree)
        files = [path for path in tree.rglob("*") if path.is_file() and not path.is_symlink()]
        control = Template((RECIPES / "control").read_text("utf-8")).substitute(
            version=__version__,
            architecture=architecture,
            size=sum(file.stat().st_size for file in files) // 1024,
            libraries=_libraries_needed(files, tree),
        )
        (tree / "DEBIAN" / "control").write_text(control, "utf-8")
        _open_to_all(tree)
        run("dpkg-deb", "--root-owner-group", "-Zxz", "-z3", "--build", tree, package)
    return package


def _lay_out(app: FrozenApp, tree: Path) -> None:
    """The system's own triggers refresh its menus and file types, so no scripts are needed."""

    def place(path: str) -> Path:
        (tree / path).parent.mkdir(parents=True, exist_ok=True)
        return tree / path

    shutil.copytree(app.folder, place(_HOME), symlinks=True)
    place("usr/bin/signstudio").symlink_to(f"../lib/signstudio/{CONSOLE_PROGRAM}")
    for source, path in (
        (RECIPES / "signstudio.desktop", "applications/signstudio.desktop"),
        (RECIPES / "signstudio.xml", "mime/packages/signstudio.xml"),
        (APP_ICON, "icons/hicolor/scalable/apps/signstudio.svg"),
        (LICENCE, "doc/signstudio/copyright"),
        (app.notices, f"doc/signstudio/{NOTICES_NAME}"),
    ):
        shutil.copyfile(source, place(f"usr/share/{path}"))
    for size in icons.SIZES:
        icons.drawn(size).save(place(f"usr/share/icons/hicolor/{size}x{size}/apps/signstudio.png"))


def _libraries_needed(files: list[Path], tree: Path) -> str:
    binaries = [file for file in files if _is_binary(file)]
    private = sorted({f"-l{file.parent}" for file in binaries})
    (tree.parent / "control").write_text("Source: signstudio\n", "utf-8")
    found = run("dpkg-shlibdeps", "-O", *private, *binaries, cwd=tree.parents[1])
    return found.strip().removeprefix("shlibs:Depends=")


def _is_binary(file: Path) -> bool:
    with file.open("rb") as content:
        return content.read(4) == b"\x7fELF"


def _open_to_all(tree: Path) -> None:
    """Whatever the builder's umask was."""
    for path in (tree, *tree.rglob("*")):
        if not path.is_symlink():
            path.chmod(0o755 if path.is_dir() or path.parent == tree / _HOME else 0o644)
