"""The projects that the app starts with."""

from datetime import datetime, time

from signstudio.model.effect import Effect
from signstudio.model.inline import Clock, Inline, Run, TimeElement, TimeForm, TimePart
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.project_edits import add_message, always
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.model.style import Style
from signstudio.model.value import new_id


def new_project() -> Project:
    """One virtual sign and one empty message."""
    project = Project(signs=(Sign(id=new_id(), name="My sign"),))
    return add_message(project, Message(id=new_id()))


def sample_project(now: datetime) -> Project:
    time_of_day = (
        TimePart(TimeElement.HOUR_24, TimeForm.ZEROS),
        ":",
        TimePart(TimeElement.MINUTE, TimeForm.ZEROS),
    )
    standing = (
        _message(
            "welcome",
            "Welcome",
            Effect.SLIDE_UP,
            Run("Welcome\n", style=Style(font="SS16", color="rainbow1")),
            Run("to Northgate", style=Style(color="green")),
        ),
        _message(
            "time",
            "Time",
            Effect.ROLL_DOWN,
            Clock(time_of_day, style=Style(font="SS16", color="cyan")),
        ),
        _message(
            "visitors",
            "Visitors",
            Effect.SCROLL_LEFT,
            Run("Please sign in at reception", style=Style(font="SS16", color="yellow")),
        ),
    )
    lunch = _message(
        "lunch",
        "Lunch menu",
        Effect.COVER_LEFT,
        Run("Soup of the day\n", style=Style(color="white")),
        Run("Tomato and basil", style=Style(color="red")),
    )
    at_lunchtime = Rule(
        id="lunchtime",
        plays=lunch.id,
        first_date=now.date(),
        start_time=time(11, 30),
        end_time=time(13, 30),
        weekdays=(0, 1, 2, 3, 4),
    )
    return Project(
        signs=(Sign(id="lobby", name="Lobby"),),
        messages=(*standing, lunch),
        rules=(*(always(message.id) for message in standing), at_lunchtime),
    )


def _message(id: str, name: str, effect: Effect, *content: Inline) -> Message:
    return Message(id=id, name=name, pages=(Page((Area(content, effect=effect),)),))
