"""How the cost of the MCS codec and compiler grows with the message and with the project."""

from datetime import datetime
from itertools import count
from time import process_time

from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.project_edits import always, put_message
from signstudio.model.sign import Sign
from signstudio.signs.mcs.compiler import compile_one, compile_show
from signstudio.signs.mcs.message import decode, encode

NOW = datetime(2027, 1, 8, 16)
SIGN = Sign("s", "Lobby", memory=10_000_000)
CODES = b"^O1Tea ^H5at^H4 ^K19:^K1A^T$1,90$^O$F:blue$2^^3^M"
VERSIONS = count()


def seconds(work, *arguments):
    start = process_time()
    work(*arguments)
    return process_time() - start


def notice(id):
    return Message(id, pages=(Page((Area((Run(f"Meeting in room {next(VERSIONS)}"),)),)),))


def project_of(size):
    messages = tuple(notice(str(n)) for n in range(size))
    return Project((SIGN,), messages, rules=tuple(always(message.id) for message in messages))


def after_an_edit(project, work, tries):
    return min(seconds(work, put_message(project, notice("0"))) for _ in range(tries))


def codec():
    short, long = CODES * 130, CODES * 1300
    for name, work, inputs in (
        ("decode", decode, (short, long)),
        ("encode", encode, (decode(short).pages, decode(long).pages)),
    ):
        small, large = (min(seconds(work, given) for _ in range(5)) for given in inputs)
        print(f"{name}: 64 KB of codes costs {large / small:.1f} times 6.4 KB ({large:.3f} s)")


def one_message():
    def work(project):
        compile_one(project, SIGN, "0", NOW)

    alone = after_an_edit(project_of(1), work, 100)
    for size in (1_000, 10_000):
        among = after_an_edit(project_of(size), work, 100)
        print(
            f"compile_one after an edit: among {size:,} messages it costs {among / alone:.2f} "
            f"times what it does alone ({among * 1000:.2f} ms)"
        )


def whole_show():
    def work(project):
        compile_show(project, SIGN, NOW)

    for size in (1_000, 10_000):
        project = project_of(size)
        first = seconds(work, project)
        again = after_an_edit(project, work, 3)
        print(
            f"compile of {size:,} messages: after one edit it costs {again / first:.2f} "
            f"of the first time ({again:.3f} s against {first:.3f} s)"
        )


def main():
    codec()
    one_message()
    whole_show()


if __name__ == "__main__":
    main()
