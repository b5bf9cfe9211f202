"""The projects that the app starts with."""

from datetime import datetime, time, timedelta

from signstudio.files.templates.catalog import Template, designs
from signstudio.files.templates.composer import Composer
from signstudio.model.clock_formats import Habits
from signstudio.model.inline import TimeCounter
from signstudio.model.message import Message
from signstudio.model.project import Project
from signstudio.model.project_edits import add_message, put_message, put_sign
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.model.value import new_id
from signstudio.signs.families import family_of

_SAMPLE = {
    Template.WELCOME: "Welcome",
    Template.CLOCK: "Time and temperature",
    Template.LUNCH: "Lunch menu",
    Template.OPENING_HOURS: "Opening hours",
    Template.SAFE_DAYS: "Safe days",
    Template.TICKER: "Visitors",
}
_SAFE_SO_FAR = timedelta(days=128)
_PLAIN_HABITS = Habits()


def new_project() -> Project:
    """One virtual sign and one empty message."""
    project = Project(signs=(Sign(id=new_id(), name="My sign"),))
    return add_message(project, Message(id=new_id()))


def sample_project(now: datetime, habits: Habits = _PLAIN_HABITS) -> Project:
    sign = Sign(id="lobby", name="Lobby")
    composer = _composer(sign)
    # As if made a while ago, so that the days without an accident have mounted up.
    catalog = designs(max(now, datetime.min + _SAFE_SO_FAR) - _SAFE_SO_FAR, habits)
    project = Project(signs=(sign,))
    for template, name in _SAMPLE.items():
        composed = composer.compose(catalog[template])
        message = Message(template.value, name, composed.pages)
        project = add_message(composed.supplied(project), message)
    lunchtime = Rule(
        id="lunchtime",
        plays=Template.LUNCH.value,
        start_time=time(11, 30),
        end_time=time(13, 30),
        weekdays=(0, 1, 2, 3, 4),
    )
    others = tuple(rule for rule in project.rules if rule.plays != lunchtime.plays)
    return project.but(rules=(*others, lunchtime))


def with_sign(project: Project, sign: Sign, habits: Habits) -> Project:
    """Puts the sign in. If it is the only one, the sample's untouched messages follow its size."""
    old, project = project.sign(sign.id), put_sign(project, sign)
    if old is None or len(project.signs) > 1 or _shape(old) == _shape(sign):
        return project
    before, after = _composer(old), _composer(sign)
    for template in _SAMPLE:
        if message := project.message(template.value):
            dates = (item.moment for item in message.inlines() if isinstance(item, TimeCounter))
            design = designs(next(dates, datetime.min), habits)[template]
            if message.pages == before.compose(design).pages:
                composed = after.compose(design)
                project = put_message(composed.supplied(project), message.but(pages=composed.pages))
    return project


def _shape(sign: Sign) -> tuple[object, ...]:
    return sign.family, sign.width, sign.height, sign.colors


def _composer(sign: Sign) -> Composer:
    family = family_of(sign)
    return Composer(family.screen(sign, Project()), family.capabilities(sign))
