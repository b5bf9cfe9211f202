"""What a send costs at 9600 baud: bytes, time, and how long the event loop is held up.

Takes about two minutes, as the lines are paced in real time.
"""

import asyncio
import io
import multiprocessing
import os
import random
import sys
import tempfile
import time
from contextlib import AsyncExitStack, asynccontextmanager
from datetime import datetime
from functools import partial
from pathlib import Path

from PIL import Image

sys.path.insert(0, str(Path(__file__).parents[2]))

from signstudio.jobs.dispatcher import Dispatcher, for_each
from signstudio.jobs.send import send
from signstudio.link.timing import line_seconds
from signstudio.model.inline import Picture
from signstudio.model.project_edits import attach, attachment_for, put_message
from signstudio.render.screen import screen_of
from signstudio.signs.mcs.virtual import VirtualMcsSign
from tests.support.sending import LOBBY, Site, message_of, project_of

BAUD = 9600
SIZE = 32 * 1024
WORDS = ["Reception", "is", "open", "today", "until", "five", "Welcome", "to", "Northgate", "Soup"]


def text_project():
    words = " ".join(random.Random(1).choices(WORDS, k=SIZE))
    return project_of(message_of(words[: SIZE - 32], "long"))


def picture_project():
    """Noise does not compress, so 336x32 dots make 32 KB."""
    file, noise = io.BytesIO(), random.Random(1).randbytes(336 * 32 * 3)
    Image.frombytes("RGB", (336, 32), noise).save(file, "PNG")
    picture = attachment_for(file.getvalue(), "png")
    return attach(project_of(message_of((Picture(picture.name),), "picture")), [picture])


def notices(count):
    texts = (" ".join(random.Random(n).choices(WORDS, k=4)) for n in range(count))
    return project_of(*(message_of(f"{n} {text}", str(n)) for n, text in enumerate(texts)))


async def paced_sign(moved, reader, writer):
    """Holds each byte for as long as the line would, in both directions."""
    sign, clock = VirtualMcsSign(LOBBY, screen_of(LOBBY), datetime.now), time.monotonic
    while request := await reader.read(65536):
        free_at = clock() + line_seconds(len(request), BAUD)
        reply = sign.receive(request)
        moved.value += len(request) + len(reply)
        for start in range(0, len(reply), 64):
            free_at += line_seconds(len(reply[start : start + 64]), BAUD)
            await asyncio.sleep(free_at - clock())
            writer.write(reply[start : start + 64])
    writer.close()


def serve(count, ports, moved):
    """In a process of its own, as signs do not share the PC's processor time."""

    async def forever():
        async with AsyncExitStack() as stack:
            for _ in range(count):
                server = await asyncio.start_server(partial(paced_sign, moved), "127.0.0.1", 0)
                ports.put((await stack.enter_async_context(server)).sockets[0].getsockname()[1])
            await asyncio.Event().wait()

    asyncio.run(forever())


@asynccontextmanager
async def watching_stalls():
    """Each is how late a timer was, and how much of that this thread spent working."""
    stalls = []

    async def tick():
        while True:
            before, worked = time.perf_counter(), time.thread_time()
            await asyncio.sleep(0.005)
            late = time.perf_counter() - before - 0.005
            stalls.append((late, min(late, time.thread_time() - worked)))

    ticking = asyncio.create_task(tick())
    yield stalls
    ticking.cancel()


async def timed_send(project, signs):
    dispatcher = Dispatcher()
    async with watching_stalls() as stalls:
        start = time.perf_counter()
        results = await for_each(signs, lambda sign: send(project, sign, dispatcher=dispatcher))
        seconds = time.perf_counter() - start
    assert all(result.confirmed for result in results)
    return results[0].show, seconds, [max(column) for column in zip(*stalls, strict=True)]


def report(what, value, target):
    print(f"{what:<58}{value:8.3f}   (at most {target})")


def report_stall(what, stall):
    report(f"{what}: longest stall, ms", stall[0] * 1000, 50)
    report(f"{what}: the same without waits for a processor, ms", stall[1] * 1000, 50)


def large_files(sign, moved):
    for name, project, target in (
        ("text", text_project(), 1.25),
        ("picture", picture_project(), 1.60),
    ):
        moved.value = 0
        show, seconds, stall = asyncio.run(timed_send(project, [sign]))
        size = max(map(len, show.files.values()))
        report(f"{name} of {size:,} bytes: wire bytes / its size", moved.value / size, target)
        report(f"{name}: elapsed / line time", seconds / line_seconds(moved.value, BAUD), 1.10)
        report_stall(name, stall)


def small_changes():
    site, project = Site(), notices(50)
    line, costs = site.lines[LOBBY.port], []
    edited = put_message(project, message_of("7 Reception is closed today", "7"))
    for version in (project, edited, edited):
        line.bytes_moved = 0
        site.run(send(version, LOBBY, dispatcher=site.dispatcher))
        costs.append(line.bytes_moved)
    report(
        f"50 messages: one-word edit / first send of {costs[0]:,} bytes", costs[1] / costs[0], 0.30
    )
    report("50 messages: no change / first send", costs[2] / costs[0], 0.12)


def many_signs(signs):
    project = notices(5)
    _, one, _ = asyncio.run(timed_send(project, signs[:1]))
    _, many, stall = asyncio.run(timed_send(project, signs))
    report(f"{len(signs)} signs / one sign ({one:.1f} s)", many / one, 2)
    report_stall(f"{len(signs)} signs", stall)


def main():
    ports, moved = multiprocessing.Queue(), multiprocessing.Value("q", 0)
    server = multiprocessing.Process(target=serve, args=(100, ports, moved), daemon=True)
    server.start()
    signs = [LOBBY.but(id=str(n), port=f"socket://127.0.0.1:{ports.get()}") for n in range(100)]
    with tempfile.TemporaryDirectory() as home:
        os.environ["SIGNSTUDIO_HOME"] = home
        small_changes()
        many_signs(signs)
        large_files(signs[0], moved)
    server.terminate()


if __name__ == "__main__":
    main()
