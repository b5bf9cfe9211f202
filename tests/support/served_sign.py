"""A virtual sign on a real port, served from a thread so that any test can be its client.

with served_on_pty(sign) as port: ...      # "/dev/pts/3"
with served_on_tcp(sign) as port: ...      # "socket://127.0.0.1:40123"
with served_on_tcp_each(signs) as ports: ...
"""

import asyncio
import sys
import threading
from contextlib import AsyncExitStack, contextmanager

import pytest

from signstudio.jobs.serve import serve_pty, serve_tcp


@contextmanager
def served_on_tcp(sign, port=0):
    with _in_thread([serve_tcp(_connect_to(sign), port=port)]) as (name,):
        yield name


def served_on_tcp_each(signs):
    return _in_thread([serve_tcp(_connect_to(sign)) for sign in signs])


@contextmanager
def served_on_pty(sign):
    if sys.platform == "win32":
        pytest.skip("Windows has no ptys")
    with _in_thread([serve_pty(_connect_to(sign))]) as (name,):
        yield name


def _connect_to(served):
    """A test that reads the display never finds the sign in the middle of a packet."""
    lock = threading.RLock()

    def locked(call):
        def run(*arguments):
            with lock:
                return call(*arguments)

        return run

    # It may stand behind a gate.
    sign = getattr(served, "sign", served)
    for name in {"text", "frame"}.intersection(dir(sign)):
        setattr(sign, name, locked(getattr(sign, name)))
    return lambda: locked(served.connect())


@contextmanager
def _in_thread(servers):
    loop = asyncio.SelectorEventLoop()
    thread = threading.Thread(target=loop.run_forever, daemon=True)
    stack = AsyncExitStack()

    def finish(coroutine):
        return asyncio.run_coroutine_threadsafe(coroutine, loop).result(timeout=30)

    thread.start()
    try:
        yield [finish(stack.enter_async_context(server)) for server in servers]
    finally:
        finish(stack.aclose())
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()
