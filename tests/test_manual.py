"""The manual's links, paths and command reference stay true as the code moves."""

import re
from pathlib import Path
from urllib.parse import urlsplit

import click
import pytest

import signstudio
from signstudio.cli.group import COMMANDS, cli
from signstudio.ui.help.pages import page_html

ROOT = Path(__file__).parents[1]
DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", *sorted(DOCS.glob("*.md"))]
# A path in the manual starts at the top of the checkout, or inside the package.
BASES = (ROOT, ROOT / "signstudio")
SOURCE_FOLDERS = {"tests", "docs", "installer", "resources", "signstudio", ".ci"} | {
    init.parent.name for init in (ROOT / "signstudio").glob("*/__init__.py")
}

each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def text_of(page):
    return page.read_text("utf-8")


def links_of(page):
    """Each as written, with the file and the heading that it leads to."""
    for link in re.findall(r"\]\(([^)\s]+)\)", text_of(page)):
        url = urlsplit(link)
        if not url.scheme:
            yield link, page.parent / url.path if url.path else page, url.fragment


def reference(heading):
    return text_of(DOCS / "command-line.md").partition(f"\n## {heading}\n")[2].split("\n## ")[0]


@each_page
def test_links_and_pictures_lead_somewhere(page):
    def leads(file, heading):
        return file.is_file() and (not heading or f' id="{heading}"' in page_html(file))

    assert [link for link, file, heading in links_of(page) if not leads(file, heading)] == []


@each_page
def test_source_paths_exist(page):
    words = " ".join(re.findall(r"`([^`\n]+)`", text_of(page))).split()
    paths = [word for word in words if "/" in word and word.split("/")[0] in SOURCE_FOLDERS]
    assert [path for path in paths if not any((base / path).exists() for base in BASES)] == []


def test_the_readme_lists_every_page_and_every_screenshot_is_shown():
    assert set(DOCS.glob("*.md")) <= {file for _, file, _ in links_of(ROOT / "README.md")}
    assert set(DOCS.glob("images/*.png")) <= {file for p in PAGES for _, file, _ in links_of(p)}


@pytest.mark.parametrize("name", COMMANDS)
def test_a_command_has_a_section_with_exactly_its_options(name):
    options = [p for p in cli.get_command(None, name).params if isinstance(p, click.Option)]
    # A one-letter flag stands for its long form.
    flags = {min(o.opts, key=len) for o in options} | {f for o in options for f in o.secondary_opts}
    usage = re.search(rf"```\nsignstudio {name} (.*?)```", reference(name), re.DOTALL)
    assert usage
    assert set(re.findall(r"(?<![\w-])--?[a-z][a-z-]*", usage[1])) == flags
    explained = reference("Shared options") + reference(name).replace(usage[0], "")
    assert [flag for flag in flags if f"`{flag}" not in explained] == []


def test_every_public_name_is_described():
    described = reference("From Python")
    assert [name for name in signstudio.__all__ if f"signstudio.{name}" not in described] == []
