"""Signs on simulated lines, and projects to send to them."""

from signstudio.jobs.dispatcher import Dispatcher
from signstudio.link import failures
from signstudio.model.inline import Run
from signstudio.model.message import Area, Message, Page
from signstudio.model.project import Project
from signstudio.model.project_edits import add_message
from signstudio.model.sign import Sign
from signstudio.render.screen import screen_of
from signstudio.signs.driver import StoreOptions
from signstudio.signs.family import Show
from signstudio.signs.mcs.driver import McsDriver
from signstudio.signs.mcs.names import AUTORUN, content_name
from signstudio.signs.mcs.virtual import VirtualMcsSign
from tests.support.simulated_line import SimulatedLine
from tests.support.simulated_time import SimulatedTime

LOBBY = Sign("lobby", "Lobby", port="COM3")


def message_of(text, id=None):
    content = (Run(text),) if isinstance(text, str) else text
    return Message(id or str(text), pages=(Page((Area(content),)),))


def project_of(*messages, signs=(LOBBY,)):
    project = Project(signs=tuple(signs))
    for message in messages:
        project = add_message(project, message_of(message) if isinstance(message, str) else message)
    return project


def files_of(*texts, **values):
    """A show written by hand, which loops these texts."""
    contents = [text.encode() if isinstance(text, str) else text for text in texts]
    files = {content_name(content, "txt"): content for content in contents}
    run = ", ".join(files)
    script = f"top:\r\nwindow W {{0,0,128,32}} run {{{run}}} once\r\nwait W\r\ngoto top\r\n"
    variables = {f"{name}.var": text.encode() for name, text in values.items()}
    return {**files, **variables, AUTORUN: script.encode()}


class Bench:
    """One virtual sign at the end of a line, and a new driver for each piece of work."""

    def __init__(self, **settings):
        self.time = SimulatedTime()
        self.profile = LOBBY.but(**settings)
        self.sign = VirtualMcsSign(self.profile, screen_of(self.profile), self.time.now)
        self.device = self.sign.device
        self.line = SimulatedLine(self.sign, baud=self.profile.baud)
        self.backups = {}

    def drive(self, work):
        return self.time.run(work(McsDriver(self.line.open(), self.profile)))

    def options(self, **options):
        return StoreOptions(self.time.now, self.backups.__setitem__, **options)

    def store(self, files, **options):
        return self.drive(lambda driver: driver.store(Show(files), self.options(**options)))

    def other_program_sends(self, packet):
        assert self.sign.receive(packet).endswith(b"ok\r\n")

    def texts_played(self, seconds=20):
        """Every text that shows in the next while."""
        texts = set()
        for _ in range(seconds):
            texts.add(self.sign.text())
            self.time.skip(1)
        return texts


class Site:
    """Virtual signs on their ports, and a dispatcher that reaches them."""

    def __init__(self, *profiles, ports=()):
        self.time = SimulatedTime()
        self.ports = list(ports)
        self.lines = {}
        self.signs = {}
        for profile in profiles or (LOBBY,):
            sign = VirtualMcsSign(profile, screen_of(profile), self.time.now)
            line = self.lines.setdefault(profile.port, SimulatedLine(baud=profile.baud))
            line.name = profile.port
            line.signs.append(sign)
            self.signs[profile.id] = sign
        self.dispatcher = self.new_dispatcher()
        self.run = self.time.run

    def new_dispatcher(self):
        return Dispatcher(self.time.now, open_link=self._open, list_ports=lambda: self.ports)

    async def _open(self, where, baud):
        name = getattr(where, "path", None) or where.url
        if name not in self.lines:
            raise failures.device_failure(name, FileNotFoundError(2, ""))
        line = self.lines[name]
        assert not line.is_open, "the port is in use"
        line.is_open, line.baud = True, baud
        return line.open()
