"""Shows a page of the manual, and follows its links."""

from dataclasses import asdict
from pathlib import Path
from string import Template

from PySide6.QtCore import QEvent, QPoint, Qt, QUrl
from PySide6.QtGui import QDesktopServices, QImage, QMovie, QResizeEvent, QTextDocument, QTextOption
from PySide6.QtWidgets import QTextBrowser

from signstudio.ui.common.later import Soon
from signstudio.ui.common.theme import colors
from signstudio.ui.help.pages import WEB_SCHEMES, page_html

Resource = QTextDocument.ResourceType

_MARGIN = 24
_STYLE = Template("""
    h1, h2, h3 { font-weight: 600; margin-top: 22px; margin-bottom: 6px; }
    p { margin-top: 8px; margin-bottom: 8px; }
    li { margin-bottom: 4px; }
    a { color: $accent; }
    pre { white-space: pre-wrap; margin: 0; }
    table { margin-top: 8px; margin-bottom: 8px; }
    td, th { padding: 5px 8px; }
    th { text-align: left; background: $hover; }
    .grid { border-collapse: collapse; }
    .grid td, .grid th { border: 1px solid $line; }
    .code { background: $hover; }
""")


class ManualBrowser(QTextBrowser):
    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = QUrl.fromLocalFile(f"{folder}/")
        self._movies: dict[str, QMovie] = {}
        self._redraw = Soon(self, 100, self._draw_again)
        self.setOpenLinks(False)
        # By default a table with a wide picture breaks its other cells in mid-word.
        self.setWordWrapMode(QTextOption.WrapMode.WordWrap)
        self.setProperty("role", "page")
        self.document().setDocumentMargin(_MARGIN)
        self.anchorClicked.connect(self._follow)

    def open_page(self, link: str) -> None:
        """Such as "sending.md#ports"."""
        self._go(self._folder.resolved(QUrl(link)))

    def loadResource(self, type: int, name: QUrl | str) -> object:
        path = Path(self._folder.resolved(QUrl(name)).toLocalFile())
        if type == Resource.ImageResource:
            return self._picture(QUrl(name), path)
        self._stop_movies()
        self.document().setDefaultStyleSheet(_STYLE.substitute(asdict(colors())))
        try:
            return page_html(path)
        except OSError:
            return self.tr("This page is missing. Installing SignStudio again brings it back.")

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._redraw.request()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.PaletteChange:
            self._redraw.request()
        elif event.type() in (QEvent.Type.Hide, QEvent.Type.Show):
            for movie in self._movies.values():
                movie.setPaused(event.type() == QEvent.Type.Hide)
        return super().event(event)

    def _follow(self, link: QUrl) -> None:
        if link.scheme() in WEB_SCHEMES:
            QDesktopServices.openUrl(link)
        else:
            self._go(self.source().resolved(link))

    def _go(self, page: QUrl) -> None:
        self.setSource(page, Resource.HtmlResource)

    def _draw_again(self) -> None:
        """Pictures fit the width, and colours the theme, that they were loaded with."""
        if self.source().isEmpty():
            return
        top = self.cursorForPosition(QPoint())
        position, offset = top.position(), self.cursorRect(top).top()
        self.setHtml(str(self.loadResource(Resource.HtmlResource, self.source())))
        top = self.textCursor()
        top.setPosition(position)
        bar = self.verticalScrollBar()
        bar.setValue(bar.value() + self.cursorRect(top).top() - offset)

    def _picture(self, name: QUrl, path: Path) -> QImage:
        if path.suffix == ".gif" and path.name not in self._movies:
            self._movies[path.name] = movie = QMovie(str(path), parent=self)
            movie.start()
            movie.frameChanged.connect(lambda: self._show_frame(name, movie.currentImage()))
        return self._fitted(QImage(path))

    def _show_frame(self, name: QUrl, frame: QImage) -> None:
        self.document().addResource(Resource.ImageResource, name, self._fitted(frame))
        self.viewport().update()

    def _stop_movies(self) -> None:
        while self._movies:
            _, movie = self._movies.popitem()
            movie.stop()
            movie.deleteLater()

    def _fitted(self, image: QImage) -> QImage:
        """Qt's own scaling makes a screenshot's text unreadable."""
        # Leaves room for a list's indent.
        room = max(self.viewport().width() - 2 * _MARGIN - int(self.document().indentWidth()), 100)
        if image.width() <= room:
            return image
        ratio = self.devicePixelRatioF()
        image = image.scaledToWidth(int(room * ratio), Qt.TransformationMode.SmoothTransformation)
        image.setDevicePixelRatio(ratio)
        return image
