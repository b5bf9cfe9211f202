"""The templates, in the order of the gallery."""

from datetime import datetime, time
from enum import StrEnum

from signstudio.files.templates import emblems
from signstudio.files.templates.design import Design, row
from signstudio.model.clock_formats import Habits, date_formats, thermometer, time_formats
from signstudio.model.effect import Effect
from signstudio.model.inline import TimeCounter, Variable
from signstudio.model.project import LiveValue

_AMBER = "#FFA000"


class Template(StrEnum):
    WELCOME = "welcome"
    OPENING_HOURS = "hours"
    PRICE_LIST = "prices"
    CLOCK = "clock"
    NOW_SERVING = "serving"
    SAFE_DAYS = "safety"
    COUNTDOWN = "countdown"
    LOGO_AND_NOTICE = "notice"
    LUNCH = "lunch"
    TICKER = "ticker"
    BIRTHDAY = "birthday"
    WARNING = "warning"


def designs(now: datetime, habits: Habits) -> dict[Template, Design]:
    today = datetime.combine(now, time())
    new_year = datetime(min(now.year + 1, datetime.max.year), 1, 1)
    weekdays, saturday = ("08:00-18:00", "09:00-13:00")
    if habits.twelve_hours:
        weekdays, saturday = ("8am-6pm", "9am-1pm")
    ticket = LiveValue("Ticket", "42")
    return {
        Template.WELCOME: Design(
            (row(_AMBER, "Welcome", large=True), row("cyan", "to our office")),
            Effect.SLIDE_UP,
            emblems.sunrise,
        ),
        Template.OPENING_HOURS: Design(
            (
                row(_AMBER, "Opening hours"),
                row("green", f"Mon-Fri\t{weekdays}"),
                row("green", f"Saturday\t{saturday}"),
                row("red", "Sunday\tClosed"),
            ),
            Effect.ROLL_DOWN,
            hold=5,
        ),
        Template.PRICE_LIST: Design(
            (
                row(_AMBER, "Coffee\t2.40"),
                row("white", "Tea\t1.80"),
                row(_AMBER, "Sandwich\t4.95"),
                row("white", "Whole cake\t18.00"),
            ),
            Effect.COVER_UP,
            hold=6,
        ),
        Template.CLOCK: Design(
            (
                row("cyan", time_formats(habits)[0], large=True),
                row("white", date_formats(habits)[1], "   ", thermometer(habits)),
            ),
            Effect.ROLL_FROM_CENTER,
        ),
        Template.NOW_SERVING: Design(
            (row("white", "Now serving"), row("green", Variable(ticket.name), large=True)),
            values=(ticket,),
        ),
        Template.SAFE_DAYS: Design(
            (
                row("green", TimeCounter(today, up=True), " days", large=True),
                row("white", "without an accident"),
            ),
            Effect.SLIDE_UP,
            emblems.tick,
        ),
        Template.COUNTDOWN: Design(
            (
                row("purple", TimeCounter(new_year), " days", large=True),
                row("white", "to New Year"),
            ),
            Effect.SLIDE_DOWN,
        ),
        Template.LOGO_AND_NOTICE: Design(
            (row(_AMBER, "Visitors, please sign in at reception", large=True),),
            Effect.SCROLL_LEFT,
            emblems.sunrise,
        ),
        Template.LUNCH: Design(
            (row("white", "Soup of the day"), row(_AMBER, "Tomato", large=True)),
            Effect.SLIDE_UP,
            emblems.steaming_bowl,
        ),
        Template.TICKER: Design(
            (row("yellow", "Please sign in at reception", large=True),), Effect.SCROLL_LEFT
        ),
        Template.BIRTHDAY: Design(
            (row("rainbow6", "Happy", large=True), row("rainbow6", "birthday!", large=True)),
            Effect.SNOW,
        ),
        Template.WARNING: Design(
            (row("red", "CAUTION", large=True), row("yellow", "Wet floor")), Effect.FLASH
        ),
    }
