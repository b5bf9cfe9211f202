"""The rules that always hold, in one line above the calendar. One can be dragged onto it."""

from collections.abc import Iterator, Sequence

from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QFontMetricsF, QPainter

from signstudio.model.schedule import Rule
from signstudio.model.value import new_id
from signstudio.ui.common.theme import colors
from signstudio.ui.schedule.painting import LINE, Block, paint_text, small_font
from signstudio.ui.schedule.planner import Planner
from signstudio.ui.schedule.sheet import Mark
from signstudio.ui.schedule.surface import GUTTER, Grip, More, Surface

_WIDEST, _MORE_WIDTH = 200, 80


class AlwaysRow(Surface):
    def __init__(self, planner: Planner, targets: Sequence[Surface]) -> None:
        super().__init__(planner)
        self._targets = targets
        self.setAccessibleName(self.tr("Always"))
        self.setToolTip(
            self.tr("These play at all times. Drag one onto the calendar to give it a time.")
        )
        self.setFixedHeight(LINE + 13)

    def lay_out(self) -> Iterator[Block | More]:
        sheet, metrics = self.planner.sheet, QFontMetricsF(small_font(self.font(), bold=True))
        x, rules = GUTTER + 3.0, sheet.turns.constant
        for index, rule in enumerate(rules):
            entry = sheet.entry(rule, sheet.days)
            title = entry.title
            if rule.priority == "default":
                title = self.tr("Default: {}").format(title)
            symbol = 0 if entry.mark is Mark.NONE else 16
            width = min(metrics.horizontalAdvance(title) + 13 + symbol, _WIDEST)
            if x + width > self.width() - (_MORE_WIDTH if index < len(rules) - 1 else 0):
                yield More(QRectF(x, 5, _MORE_WIDTH - 8, LINE + 2), len(rules) - index, None)
                return
            rect = QRectF(round(x), 6, round(width), LINE + 1)
            yield Block(entry, rect, title, hatched=(rect,) if entry.mark is Mark.HIDDEN else ())
            x += width + 4

    def dragged(self, block: Block, grip: Grip, start: QPointF, end: QPointF) -> Rule | None:
        for target in self._targets:
            point = target.mapFromGlobal(self.mapToGlobal(end))
            is_over = target.isVisible() and target.visibleRegion().contains(point.toPoint())
            if is_over and (when := target.swept(point)):
                return when.but(id=new_id(), plays=block.entry.rule.plays)
        return None

    def paint_under(self, painter: QPainter) -> None:
        self.paint_band(painter, self.tr("Always"), 0, self.height())
        if not self.parts:
            text = self.tr("Nothing. Drag on the calendar to say what plays when.")
            paint_text(
                painter, QRectF(self.rect()).adjusted(GUTTER + 3, 0, 0, 0), text, colors().muted
            )
