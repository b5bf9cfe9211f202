"""Compiling a year of rules, the size of the result, and jumping a year ahead in it.

Each rule has its own message, and runs for up to two weeks at some half hours of the day. One in
twenty has no dates. Times are of the processor, the best of several tries.
"""

import gc
import random
import time as timer
import tracemalloc
from datetime import datetime, time, timedelta

from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.schedule import EVERY_DAY, Rule
from signstudio.model.sign import Sign
from signstudio.render.readings import Readings
from signstudio.render.screen import screen_of
from signstudio.signs.families import family_of

NOW = datetime(2027, 1, 1)
WEEK = 7 * 86400
SIGNS = Sign("small", "256 KB"), Sign("large", "64 MB", memory=64 * 1024 * 1024)


def year_of_rules(count, edition=0):
    """Another edition has the same rules and other words, so that nothing is cached for it."""
    chance = random.Random(count)
    rules = [Rule("default", f"{edition}-0", priority="default")]
    for number in range(1, count):
        first = NOW.date() + timedelta(chance.randrange(365))
        last = first + timedelta(chance.randrange(14))
        start = chance.randrange(48)
        end = (start + chance.randint(1, 16)) % 48
        rules.append(
            Rule(
                str(number),
                f"{edition}-{number}",
                *((first, last) if number % 20 else (None, None)),
                *(time(half // 2, half % 2 * 30) for half in (start, end)),
                weekdays=chance.choice([EVERY_DAY, EVERY_DAY, (0, 1, 2, 3, 4), (5, 6)]),
                priority=chance.choice([0, 0, 0, 1, 2]),
            )
        )
    pages = ((Page((Area((Run(f"Notice {rule.plays}"),)),)),) for rule in rules)
    messages = (Message(rule.plays, pages=page) for rule, page in zip(rules, pages, strict=True))
    return Project(SIGNS, tuple(messages), rules=tuple(rules))


def timed(work, *arguments):
    start = timer.process_time()
    result = work(*arguments)
    return timer.process_time() - start, result


def compile_times():
    editions = iter(range(1000))
    for sign in SIGNS:
        seconds = {}
        for count in (200, 2000):
            projects = [year_of_rules(count, next(editions)) for _ in range(3)]
            tries = [timed(family_of(sign).compile, one, sign, NOW) for one in projects]
            seconds[count], show = min(tries, key=lambda one: one[0])
            until = f"until {show.valid_until:%Y-%m-%d}" if show.valid_until else "all of it"
            files = f"{len(show.files):,} files ({len(show.files['autorun.sh'])} in autorun.sh)"
            print(f"{count:5} rules for {sign.name:6}: {seconds[count]:.2f} s", end=", ")
            print(f"{show.size:,} bytes in {files}, {until}")
        ratio = seconds[2000] / seconds[200]
        print(f"  ten times the rules: {ratio:.1f} times as long (at most 15)")


def jump_times():
    sign = SIGNS[1]
    family, start = family_of(sign), Readings(NOW)
    files = family.compile(year_of_rules(200), sign, NOW).files

    def jump(days):
        elapsed = (days + 0.5) * 86400
        family.play(files, screen_of(sign), start).frame(elapsed, start.after(elapsed))

    seconds = {days: min(timed(jump, days)[0] for _ in range(5)) for days in (7, 364, 3640)}
    for days, taken in seconds.items():
        print(f"jump {days:4} days: {taken * 1000:.0f} ms, {taken / seconds[7]:.1f} times a week's")


def memory_growth():
    sign = SIGNS[0]
    family, start = family_of(sign), Readings(NOW)
    rules = tuple(r.but(first_date=None, last_date=None) for r in year_of_rules(10).rules)
    files = family.compile(year_of_rules(10).but(rules=rules), sign, NOW).files
    tracemalloc.start()
    player = family.play(files, screen_of(sign), start)
    held = []
    for week in range(4):
        for elapsed in range(week * WEEK, (week + 1) * WEEK, 900):
            player.frame(elapsed, start.after(elapsed))
        gc.collect()
        held.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    print(f"memory after four weeks of play: {held[-1] / held[0]:.2f} times that after one")


def main():
    compile_times()
    jump_times()
    memory_growth()


if __name__ == "__main__":
    main()
