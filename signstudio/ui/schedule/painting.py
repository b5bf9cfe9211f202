"""Draws the calendar's blocks and marks. Each mark has a pattern or a symbol, not only a colour."""

from dataclasses import dataclass

from PySide6.QtCore import QCoreApplication, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QFont, QFontMetricsF, QPainter, QPen

from signstudio.ui.common.icons import icon
from signstudio.ui.common.theme import colors
from signstudio.ui.schedule.sheet import Entry, Mark

LINE = 17
_NARROW = 40
SYMBOLS = {
    Mark.PARTLY_HIDDEN: "eye-off-outline",
    Mark.HIDDEN: "eye-off-outline",
    Mark.EXPIRED: "history",
    Mark.OFF: "power",
}
BLANK_SYMBOL = "alert-outline"
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_INKS = ("#3B82F6", "#10A37F", "#A855F7", "#EC4899", "#06A6C7", "#F97316", "#6366F1", "#7CA512")


@dataclass(frozen=True)
class Block:
    entry: Entry
    rect: QRectF
    title: str
    # Under the title, where there is room.
    detail: str = ""
    hatched: tuple[QRectF, ...] = ()
    # Whether the rule begins, and ends, at this block's edge, so that it can be dragged there.
    starts: bool = False
    ends: bool = False


def mark_text(mark: Mark) -> str:
    return {
        Mark.NONE: "",
        Mark.PARTLY_HIDDEN: QCoreApplication.translate(
            "marks", "At times hidden by a higher priority"
        ),
        Mark.HIDDEN: QCoreApplication.translate("marks", "Hidden by a higher priority"),
        Mark.EXPIRED: QCoreApplication.translate("marks", "Expired"),
        Mark.OFF: QCoreApplication.translate("marks", "Switched off or empty"),
    }[mark]


def small_font(font: QFont, *, bold: bool = False) -> QFont:
    small = QFont(font)
    small.setPixelSize(11)
    small.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    return small


def paint_text(
    painter: QPainter,
    rect: QRectF,
    text: str,
    color: str,
    align: Qt.AlignmentFlag = LEFT,
    *,
    bold: bool = False,
) -> None:
    painter.setFont(small_font(painter.font(), bold=bold))
    painter.setPen(QColor(color))
    metrics = QFontMetricsF(painter.font())
    painter.drawText(
        rect, align, metrics.elidedText(text, Qt.TextElideMode.ElideRight, rect.width())
    )


def paint_symbol(painter: QPainter, name: str, color: str, x: float, line: QRectF) -> None:
    icon(name, color).paint(painter, round(x), round(line.center().y() - 6.5), 13, 13)


def paint_block(painter: QPainter, block: Block, *, selected: bool = False) -> None:
    look, rect, mark = colors(), block.rect, block.entry.mark
    idle = mark in (Mark.EXPIRED, Mark.OFF)
    ink = QColor(look.faint if idle else _INKS[block.entry.number % len(_INKS)])
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    edge = QPen(ink, 1, Qt.PenStyle.DashLine if idle else Qt.PenStyle.SolidLine)
    painter.setPen(QPen(QColor(look.text), 2) if selected else edge)
    painter.setBrush(_mixed(QColor(look.field), ink, 0.08 if idle else 0.22))
    painter.drawRoundedRect(rect.adjusted(0.5, 0.5, -0.5, -0.5), 4, 4)
    for part in block.hatched:
        paint_hatch(painter, part.intersected(rect.adjusted(1, 1, -1, -1)), ink)
    # The words of a long block stay in view while its top is scrolled away.
    inside = rect.intersected(painter.clipBoundingRect()) if painter.hasClipping() else rect
    _paint_words(
        painter, block, QRectF(rect.x() + 5, inside.y(), rect.width() - 7, inside.height())
    )
    painter.restore()


def _paint_words(painter: QPainter, block: Block, room: QRectF) -> None:
    look, mark = colors(), block.entry.mark
    if room.height() < 11:
        return
    if room.width() < _NARROW < room.height():
        # Too narrow for a word across, so the title runs down.
        painter.translate(room.center().x() - 1, room.y() + 4)
        painter.rotate(90)
        room = QRectF(0, -LINE / 2, room.height() - 6, LINE)
    line = QRectF(room.x(), room.y(), room.width(), min(LINE, room.height()))
    below = line.translated(0, LINE - 3)
    if mark in SYMBOLS and line.width() > 13:
        paint_symbol(painter, SYMBOLS[mark], "muted", line.right() - 14, line)
        line.setWidth(line.width() - 15)
    color = look.text if mark in (Mark.NONE, Mark.PARTLY_HIDDEN) else look.muted
    metrics = QFontMetricsF(small_font(painter.font(), bold=True))
    words = block.title.split(" ")
    # A title wraps while that leaves a line for the rest of it and one for the detail.
    while below.bottom() + LINE - 3 <= room.bottom() + 2:
        count = 1
        while (
            count < len(words)
            and metrics.horizontalAdvance(" ".join(words[: count + 1])) <= line.width()
        ):
            count += 1
        if count == len(words):
            break
        paint_text(painter, line, " ".join(words[:count]), color, bold=True)
        words, line, below = words[count:], below, below.translated(0, LINE - 3)
    paint_text(painter, line, " ".join(words), color, bold=True)
    parts = [block.detail]
    if QFontMetricsF(small_font(painter.font())).horizontalAdvance(block.detail) > below.width():
        # Half a time reads as a wrong one, so the end gets a line of its own.
        parts = block.detail.replace("–", "–\n").splitlines()
    for part in parts:
        if below.bottom() <= room.bottom() + 2:
            paint_text(painter, below, part, look.muted)
        below.translate(0, LINE - 3)


def paint_hatch(painter: QPainter, rect: QRectF, ink: QColor) -> None:
    paper = QColor(colors().field)
    painter.fillRect(rect, paper)
    painter.fillRect(rect, QBrush(_mixed(paper, ink, 0.6), Qt.BrushStyle.BDiagPattern))


def paint_blank(painter: QPainter, rect: QRectF, text: str = "") -> None:
    look = colors()
    painter.fillRect(rect, QColor(look.warning_tint))
    dots = _mixed(QColor(look.warning_tint), QColor(look.warning), 0.3)
    painter.fillRect(rect, QBrush(dots, Qt.BrushStyle.Dense7Pattern))
    room = rect.intersected(painter.clipBoundingRect()) if painter.hasClipping() else rect
    if text and room.height() >= LINE - 2:
        line = QRectF(rect.x() + 20, room.y(), rect.width() - 22, LINE)
        paint_symbol(painter, BLANK_SYMBOL, "warning", rect.x() + 4, line)
        paint_text(painter, line, text, look.warning)


def _mixed(base: QColor, ink: QColor, share: float) -> QColor:
    parts = ((base.red(), ink.red()), (base.green(), ink.green()), (base.blue(), ink.blue()))
    red, green, blue = (round(old + (new - old) * share) for old, new in parts)
    return QColor(red, green, blue)
