"""Pure edits on live values."""

import re
from collections.abc import Mapping

from signstudio.model.inline import Content, DoubleLine, Inline, Variable
from signstudio.model.message import Message
from signstudio.model.project import LiveValue, Project
from signstudio.model.text_motion import as_typed

LONGEST_NAME = 64
LONGEST_TEXT = 1000

_LAST_NUMBER = re.compile(r"(.*?)((?:^-)?[0-9]{1,18})([^0-9]*)", re.DOTALL)


def texts_of(values: tuple[LiveValue, ...]) -> dict[str, str]:
    return {value.name: value.text for value in values}


def with_texts(project: Project, texts: Mapping[str, str]) -> Project:
    """Other names are ignored. It is the very same project if nothing differs."""
    values = tuple(value.but(text=texts.get(value.name, value.text)) for value in project.values)
    return project if values == project.values else project.but(values=values)


def one_line(text: str) -> str:
    return re.sub(r"\s*[\n\t]\s*", " ", as_typed(text).strip())


def stepped(text: str, by: int) -> str | None:
    """Counts on the last number, so that A009 becomes A010. None if that cannot be done."""
    found = _LAST_NUMBER.fullmatch(text or "0")
    if not found:
        return None
    before, digits, after = found.groups()
    number = int(digits) + by
    if number < 0 and not digits.startswith("-"):
        return None
    width = len(digits) if digits.startswith("0") or before.endswith((".", ",")) else 0
    if width and before[:-1][-1:].isdigit() and len(str(number)) > width:
        # 3.99 must not become 3.100.
        return None
    return f"{before}{number:0{width}}{after}"


def messages_showing(project: Project, name: str) -> list[Message]:
    return [
        message
        for message in project.messages
        if any(isinstance(item, Variable) and item.name == name for item in message.inlines())
    ]


def put_value(project: Project, name: str, value: LiveValue) -> Project:
    """In place of the value called `name`, if there is one. Messages follow a change of name."""
    if name not in texts_of(project.values):
        return project.but(values=(*project.values, value))
    project = project.but(values=tuple(value if v.name == name else v for v in project.values))
    return project if value.name == name else _replaced(project, name, value.name)


def delete_value(project: Project, name: str) -> Project:
    """It is also taken out of the messages that show it."""
    values = tuple(value for value in project.values if value.name != name)
    return _replaced(project.but(values=values), name, None)


def _replaced(project: Project, name: str, new_name: str | None) -> Project:
    def items_for(item: Inline) -> Content:
        if isinstance(item, DoubleLine):
            return (item.but(top=content(item.top), bottom=content(item.bottom)),)
        if isinstance(item, Variable) and item.name == name:
            return () if new_name is None else (item.but(name=new_name),)
        return (item,)

    def content(items: Content) -> Content:
        return tuple(new for item in items for new in items_for(item))

    def changed(message: Message) -> Message:
        pages = (
            page.but(areas=tuple(area.but(content=content(area.content)) for area in page.areas))
            for page in message.pages
        )
        return message.but(pages=tuple(pages))

    users = {message.id for message in messages_showing(project, name)}
    return project.but(messages=tuple(changed(m) if m.id in users else m for m in project.messages))
