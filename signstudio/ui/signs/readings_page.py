"""What the sign says of itself, when asked."""

from contextlib import suppress

from PySide6.QtCore import QLocale

from signstudio.jobs.dispatcher import Dispatcher
from signstudio.model.inline import SensorKind
from signstudio.model.project import Project
from signstudio.model.sign import Sign
from signstudio.signs import reports
from signstudio.signs.driver import Driver, OnProgress, Progress
from signstudio.signs.reports import Report
from signstudio.signs.sign_errors import RefusedError, UnsupportedError
from signstudio.ui.common.layouts import STRETCH, column, row
from signstudio.ui.common.widgets import button, label
from signstudio.ui.safety.wording import moment_text
from signstudio.ui.sending.desk import Desk
from signstudio.ui.signs.fields import Form
from signstudio.ui.signs.page import SignPage

Answers = dict[type[Report], Report]


class ReadingsPage(SignPage):
    def __init__(self, desk: Desk) -> None:
        super().__init__(desk)
        titles: dict[type[Report], str] = {
            reports.MemoryUse: self.tr("Memory"),
            reports.SensorValues: self.tr("Sensors"),
            reports.FanSpeeds: self.tr("Fans"),
            reports.BoxTemperature: self.tr("Inside the box"),
            reports.BoxVoltages: self.tr("Voltages"),
            reports.Versions: self.tr("Versions"),
        }
        self._values = {kind: label("–", wrap=True) for kind in titles if kind in self.can.reports}
        form = Form()
        for kind, value in self._values.items():
            form.add(titles[kind], value, wide=True)
        self._when = label(self.tr("Asking changes nothing on the sign."), "hint")
        ask = button(self.tr("Ask the sign"), self._ask, symbol="refresh")
        self.setLayout(column(row(ask, self._when, STRETCH), form, STRETCH, spacing=12))

    def _ask(self) -> None:
        kinds = list(self._values)

        async def job(d: Dispatcher, project: Project, sign: Sign, progress: OnProgress) -> Answers:
            async def read_all(driver: Driver) -> Answers:
                answers = {}
                for index, kind in enumerate(kinds):
                    progress(Progress(index / len(kinds), ""))
                    # An older sign lacks some, and still has the others to tell.
                    with suppress(RefusedError, UnsupportedError):
                        answers[kind] = await driver.read(kind)
                return answers

            return await d.run(project, sign, read_all, interruptible=True)

        self.desk.run(self.sign, self.tr("Reading"), job, self.while_open(self._show))

    def _show(self, answers: Answers) -> None:
        now = self.workspace.clock()
        self._when.setText(self.tr("Read {}.").format(moment_text(now, now)))
        for kind, value in self._values.items():
            text = self._words(answers[kind]) if kind in answers else self.tr("It does not say")
            value.setText(text or self.tr("None fitted"))

    def _words(self, report: Report) -> str:
        locale = QLocale()
        match report:
            case reports.MemoryUse(used, free):
                sizes = map(size_in_units, (used, report.total, free))
                return self.tr("{} of {} used, {} free").format(*sizes)
            case reports.SensorValues(values):
                names = self._sensors()
                return ", ".join(
                    names[k].format(locale.toString(float(v))) for k, v in values.items()
                )
            case reports.FanSpeeds(speeds):
                return ", ".join(self.tr("{} rpm").format(speed) for speed in speeds)
            case reports.BoxTemperature(int(celsius)):
                return f"{celsius} °C"
            case reports.BoxVoltages(volts):
                return ", ".join(f"{locale.toString(float(each), 'f', 1)} V" for each in volts)
            case reports.Versions(protocol, hardware, description):
                hardware = hardware and self.tr("hardware {}").format(hardware)
                parts = (self.tr("Protocol {}").format(protocol), hardware)
                return ", ".join(filter(None, (*parts, *description.splitlines())))
        return ""

    def _sensors(self) -> dict[SensorKind, str]:
        return {
            SensorKind.TEMPERATURE: self.tr("Temperature {} °C"),
            SensorKind.HUMIDITY: self.tr("humidity {}%"),
            SensorKind.DEW_POINT: self.tr("dew point {} °C"),
            SensorKind.TEMPERATURE_A: self.tr("probe A {} °C"),
            SensorKind.TEMPERATURE_B: self.tr("probe B {} °C"),
        }


def size_in_units(size: int) -> str:
    return QLocale().formattedDataSize(size, 1, QLocale.DataSizeFormat.DataSizeTraditionalFormat)
