"""A host that talks to a virtual MCS sign in hand-written packets, on a clock that tests move."""

import re
from base64 import b64encode
from datetime import datetime, timedelta
from itertools import count
from zlib import crc32

from signstudio.model.sign import Sign
from signstudio.render.screen import screen_of
from signstudio.signs.mcs.virtual import VirtualMcsSign


class Host:
    def __init__(self, **settings):
        self.now = datetime(2027, 1, 8, 16, 0)
        sign = Sign("s", "Lobby", **settings)
        self.sign = VirtualMcsSign(sign, screen_of(sign), lambda: self.now)
        self.device = self.sign.device
        self._ids = count(1)

    def wait(self, seconds):
        self.now += timedelta(seconds=seconds)

    def say(self, *commands, to="01"):
        """All that the sign answers to one packet."""
        packet = f"^B{to}^A{'^A'.join(commands)}^C".encode("latin-1")
        return self.sign.receive(packet).decode("latin-1").removesuffix("\r\n")

    def ask(self, command):
        """The reply between its SOH and its EOT, which an "ok" must follow."""
        answer = self.say(command)
        found = re.fullmatch(r"\^B01\^A(.*)\^D[0-9A-F]{4}\^Cok", answer, re.DOTALL)
        assert found, answer
        return found[1]

    def transfer(self, code, details):
        """The keys and values of the reply to F, G, H or I."""
        reply = self.ask(f"{code}id={next(self._ids):X} {details}")
        return dict(pair.split("=", 1) for pair in reply[1:].split())

    def error(self, code, details):
        return int(self.transfer(code, details)["error"], 16)

    def begin(self, name, content):
        """Opens and writes a file, and gives its handle without closing it."""
        promise = f"size={len(content):X} crc={crc32(content):X} "
        handle = self.transfer("F", f"mode=W name={name} {promise}")["handle"]
        for start in range(0, len(content), 512):
            chunk = b64encode(content[start : start + 512]).decode()
            assert self.error("I", f"handle={handle} pos={start:X} base64content={chunk}") == 0
        return handle

    def upload(self, name, content):
        """The error number of the close."""
        return self.error("G", f"handle={self.begin(name, content)} ")
