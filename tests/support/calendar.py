"""Working the Schedule screen with the mouse."""

from datetime import datetime

from PySide6.QtGui import QContextMenuEvent
from PySide6.QtWidgets import QApplication

from signstudio.ui.schedule.painting import Block
from tests.support.window import click, drag, press, type_text


def at(day, hour=0, minute=0):
    """In January 2027, whose 4th is a Monday."""
    return datetime(2027, 1, day, hour, minute)


def open_schedule(window):
    click(window, "Schedule")
    return window.screens.current


def spot(window, moment):
    return window.screens.current.calendar.hours.point_at(moment).toPoint()


def drag_hours(window, start, end):
    drag(window.screens.current.calendar.hours, spot(window, start), spot(window, end))


def choose(window, name):
    """Answers "What should play?"."""
    type_text(window, name)
    press(window, "Return")


def blocks(surface, plays):
    return [p for p in surface.parts if isinstance(p, Block) and p.entry.rule.plays == plays]


def right_click(widget, point):
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, widget.mapToGlobal(point))
    QApplication.sendEvent(widget, event)
