"""How the time to draw a page of the calendar grows with the number of rules."""

import os
import random
import tempfile
from datetime import date, datetime, time, timedelta
from time import thread_time

from PySide6.QtWidgets import QApplication

from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.schedule import Rule
from signstudio.model.sign import Sign
from signstudio.ui.common.theme import apply_theme
from signstudio.ui.document import Document
from signstudio.ui.schedule.screen import ScheduleScreen
from signstudio.ui.workspace import Workspace

NOW = datetime(2027, 6, 7, 9)


def busy_year(count):
    """A third of the rules hold always, a third every week, and a third for a few days."""
    chance, rules = random.Random(1), []
    for n in range(count):
        rule = Rule(str(n), str(n))
        if n % 3:
            start, end = (time(chance.randrange(24), chance.choice((0, 30))) for _ in range(2))
            rule = rule.but(start_time=start, end_time=end, priority=chance.randrange(10))
            first = date(2027, 1, 1) + timedelta(chance.randrange(365))
            dated = rule.but(first_date=first, last_date=first + timedelta(chance.randrange(9)))
            rule = dated if n % 3 == 1 else rule.but(weekdays=(0, 1, 2, 3, 4))
        rules.append(rule)
    messages = (Message(r.id, pages=(Page((Area((Run(f"Notice {r.id}"),)),)),)) for r in rules)
    return Project((Sign("lobby", "Lobby"),), tuple(messages), rules=tuple(rules))


def seconds(work):
    """The best of three, on the window's own thread."""
    times = []
    for _ in range(3):
        start = thread_time()
        work()
        times.append(thread_time() - start)
    return min(times)


def measure(count):
    screen = ScheduleScreen(Workspace(Document(busy_year(count)), lambda: NOW))
    screen.resize(1196, 495)
    screen.show()

    def redraw():
        screen.planner.refresh()
        screen.why.refresh()
        screen.grab()

    week, repaint = seconds(redraw), seconds(screen.grab)
    screen.planner.by_month = True
    month = seconds(redraw)
    screen.hide()
    return {"week": week, "month": month, "repaint": repaint}


def main():
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    with tempfile.TemporaryDirectory() as home:
        os.environ["SIGNSTUDIO_HOME"] = home
        _app = QApplication.instance() or QApplication([])
        apply_theme("light")
        few, many = measure(1_000), measure(10_000)
    for name in few:
        print(
            f"{name}: 1,000 rules {few[name] * 1000:.0f} ms, 10,000 rules "
            f"{many[name] * 1000:.0f} ms, {many[name] / few[name]:.1f} times as long"
        )


if __name__ == "__main__":
    main()
