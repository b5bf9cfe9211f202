"""A sign of revision 2.0 at the end of a simulated line."""

from signstudio.model.sign import Sign
from signstudio.signs.families import FAMILIES
from tests.support.sending import Bench, project_of

FAMILY = FAMILIES["mcs2"]
HALL = FAMILY.new_sign(Sign("hall", "Hall", port="COM3"))


class OldBench(Bench):
    def __init__(self, **settings):
        super().__init__()
        self.profile = HALL.but(**settings)
        self.sign = FAMILY.virtual(self.profile, FAMILY.screen(self.profile), self.time.now)
        self.device = self.sign.device
        self.line.signs = [self.sign]

    def drive(self, work):
        return self.time.run(work(FAMILY.driver(self.line.open(), self.profile)))

    def compile(self, project):
        return FAMILY.compile(project, self.profile, self.time.now())

    def files_of(self, *messages, **parts):
        return dict(self.compile(project_of(*messages).but(**parts)).files)

    def say(self, *commands):
        """All that the sign answers to one packet."""
        packet = f"^B01^A{'^A'.join(commands)}^C".encode("latin-1")
        return self.sign.receive(packet).decode("latin-1").removesuffix("\r\n")
