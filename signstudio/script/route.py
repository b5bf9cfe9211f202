"""The order in which a script's own commands run. Every `goto` is taken, so there is only one."""

from typing import NamedTuple

from signstudio.script.commands import Commands, Goto, label_positions


class Route(NamedTuple):
    # What runs once, and then what repeats for ever (nothing if the script ends).
    start: Commands
    loop: Commands


def route(commands: Commands) -> Route:
    labels = label_positions(commands)
    order: dict[int, int] = {}
    line = 0
    while line < len(commands) and line not in order:
        order[line] = len(order)
        command = commands[line]
        line = labels.get(command.label, line + 1) if isinstance(command, Goto) else line + 1
    run = tuple(commands[index] for index in order)
    loop = order.get(line, len(run))
    return Route(run[:loop], run[loop:])
