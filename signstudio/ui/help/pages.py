"""The manual's Markdown pages, as the HTML that Qt can show."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from urllib.parse import unquote, urlsplit

from markdown_it import MarkdownIt
from markdown_it.token import Token

GUIDE = "guide.md"
WEB_SCHEMES = ("http", "https")

_MARKDOWN = MarkdownIt("commonmark", {"html": False}).enable("table")
# Qt pads only table cells, so a block of code goes in one.
_QT_SPELLINGS = {
    "<table>": '<table class="grid" cellspacing="0">',
    "<pre>": '<table class="code" width="100%" cellspacing="0"><tr><td><pre>',
    "\n</code></pre>": "</code></pre>",
    "</pre>": "</pre></td></tr></table>",
}


def page_titles(folder: Path) -> dict[str, str]:
    """By file name: the guide, and then the others in the order of their titles."""
    titles = {path.name: _title(path) for path in folder.glob("*.md")}
    return dict(sorted(titles.items(), key=lambda page: (page[0] != GUIDE, page[1].casefold())))


def page_html(path: Path) -> str:
    tokens = _MARKDOWN.parse(path.read_text("utf-8"))
    _name_headings(tokens)
    for token in tokens:
        _unlink_what_is_not_shipped(token.children or (), path.parent)
    html: str = _MARKDOWN.renderer.render(tokens, _MARKDOWN.options, {})
    for usual, for_qt in _QT_SPELLINGS.items():
        html = html.replace(usual, for_qt)
    return html


def _title(path: Path) -> str:
    heading = re.search(r"^# (.+)", path.read_text("utf-8"), re.MULTILINE)
    return heading[1].replace("`", "") if heading else path.stem


def _name_headings(tokens: Sequence[Token]) -> None:
    """As GitHub does, so that one link serves there and here."""
    seen: Counter[str] = Counter()
    for index, token in enumerate(tokens):
        if token.type == "heading_open":
            words = "".join(part.content for part in tokens[index + 1].children or ())
            name = re.sub(r"[^\w -]", "", words.lower()).replace(" ", "-")
            token.attrSet("id", f"{name}-{seen[name]}" if seen[name] else name)
            seen[name] += 1


def _unlink_what_is_not_shipped(inline: Sequence[Token], folder: Path) -> None:
    """A link to source code, say, stays as plain words."""
    dead = False
    for token in inline:
        if token.type == "link_open":
            dead = not _leads_somewhere(str(token.attrGet("href")), folder)
        if token.type in ("link_open", "link_close"):
            token.hidden = dead


def _leads_somewhere(link: str, folder: Path) -> bool:
    url = urlsplit(link)
    if url.scheme or not url.path:
        return url.scheme in (*WEB_SCHEMES, "")
    page = folder / unquote(url.path)
    return page.parent == folder and page.suffix == ".md" and page.is_file()
