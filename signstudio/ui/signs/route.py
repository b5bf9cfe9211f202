"""How a sign is reached: a cable, the network, or not at all."""

from collections.abc import Sequence
from contextlib import suppress

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QButtonGroup,
    QCheckBox,
    QComboBox,
    QLineEdit,
    QRadioButton,
    QSpinBox,
    QStackedWidget,
    QWidget,
)

from signstudio.link.address import Host, parse_port
from signstudio.link.link import LinkError
from signstudio.link.ports import Port, follow_adapter
from signstudio.model.sign import VIRTUAL_PORT, Sign
from signstudio.ui.common.layouts import STRETCH, Panel, column, row
from signstudio.ui.common.widgets import described, label, silently

# What most serial servers come set to.
_USUAL_TCP_PORT = 4001


class RouteChooser(QWidget):
    changed = Signal()

    def __init__(self, sign: Sign) -> None:
        super().__init__()
        self._sign = sign
        self._ports: Sequence[Port] | None = None
        ways = (
            (self.tr("By cable"), self.tr("A USB or serial cable from this PC to the sign")),
            (self.tr("Over the network"), self.tr("The sign, or a box beside it, has an address")),
            (self.tr("Virtual"), self.tr("A pretend sign, to try things out on")),
        )
        self._ways = [described(QRadioButton(text), text, tip) for text, tip in ways]
        self._device = described(QComboBox(editable=True), self.tr("Cable"))
        self._device.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self._device.setCompleter(None)  # type: ignore[arg-type]
        if typing := self._device.lineEdit():
            typing.setPlaceholderText(self.tr("Choose a cable, or type its port"))
        self._news = label(role="hint", wrap=True)
        self._host = described(QLineEdit(), self.tr("Network address"))
        self._host.setPlaceholderText(self.tr("Address, such as 192.168.1.50"))
        self._number = described(QSpinBox(minimum=1, maximum=65535), self.tr("Port number"))
        self._number.setValue(_USUAL_TCP_PORT)
        text = self.tr("The network box lets SignStudio set its speed (RFC 2217)")
        self._sets_speed = described(QCheckBox(text), text, self.tr("If unsure, leave this off"))
        pretend = self.tr("A pretend sign inside this PC. It shows what a real one would.")
        pages = QStackedWidget()
        for layout in (
            column(self._device, self._news, STRETCH),
            column(
                row(self._host, label(self.tr("Port")), self._number), self._sets_speed, STRETCH
            ),
            column(label(pretend, "hint", wrap=True), STRETCH),
        ):
            pages.addWidget(Panel(layout, role=""))
        self.setLayout(column(row(*self._ways, STRETCH, spacing=16), pages))
        group = QButtonGroup(self)
        for index, way in enumerate(self._ways):
            group.addButton(way, index)
        group.idToggled.connect(lambda: pages.setCurrentIndex(group.checkedId()))
        self._load(sign)
        for signal in (
            *(way.toggled for way in self._ways),
            self._device.currentTextChanged,
            self._host.textChanged,
            self._number.valueChanged,
            self._sets_speed.toggled,
        ):
            signal.connect(lambda: self.changed.emit())

    @property
    def is_virtual(self) -> bool:
        return self._ways[2].isChecked()

    @property
    def choice(self) -> str:
        """The cable, if that is the way chosen."""
        return self._device.currentText() if self._ways[0].isChecked() else ""

    def applied_to(self, sign: Sign) -> Sign:
        """Raises LinkError, which says what is missing or wrong."""
        if self.is_virtual:
            return sign.but(port=VIRTUAL_PORT, adapter=None)
        if self._ways[1].isChecked():
            return sign.but(port=self._url(), adapter=None)
        if port := self._chosen_port():
            return sign.but(port=port.device, adapter=port.adapter)
        if not (text := self._device.currentText().strip()):
            raise LinkError(self.tr("Plug in the sign's cable, or type the name of its port."))
        parse_port(text)
        # An adapter that is unplugged for now is still the sign's.
        return sign.but(port=text, adapter=self._sign.adapter if text == self._sign.port else None)

    def show_ports(self, ports: Sequence[Port]) -> None:
        before, typed, chosen = self._ports, self._device.currentText(), self._chosen_port()
        new = [port for port in ports if before is not None and port not in before]
        if before is None:
            # A PC lists nameless sockets that have nothing on them, and often do not exist.
            likely = next((port for port in ports if port.description), None)
            chosen = self._present_port(ports) if typed else likely
        chosen = new[0] if new else chosen
        self._ports = ports
        with silently(self._device):
            self._device.clear()
            self._device.addItems([port.title for port in ports])
            if chosen in ports:
                self._device.setCurrentIndex(ports.index(chosen))
            else:
                self._device.setCurrentIndex(-1)
                self._device.setEditText("" if chosen else typed)
        news = self.tr("Not sure which? Unplug the cable and plug it in again.")
        if new:
            news = self.tr("{} has just been plugged in.").format(new[0].title)
        elif not any(port.description for port in ports):
            news = self.tr("Plug the sign's USB cable in, and it appears here.")
        self._news.setText(news)

    def _present_port(self, ports: Sequence[Port]) -> Port | None:
        """Where the sign's cable now is. Another adapter may have taken its old name."""
        sign = self._sign
        if self._device.currentText() != sign.port:
            return None
        try:
            device = follow_adapter(sign.port, sign.adapter, ports) if sign.adapter else sign.port
        except LinkError:
            return None
        return next((port for port in ports if port.device == device), None)

    def _chosen_port(self) -> Port | None:
        text = self._device.currentText().strip()
        return next((port for port in self._ports or () if text == port.title), None)

    def _url(self) -> str:
        host = self._host.text().strip()
        if not host:
            raise LinkError(self.tr("Type the sign's network address."))
        scheme = "rfc2217" if self._sets_speed.isChecked() else "socket"
        number = self._number.value()
        for url in (
            host,
            *(f"{scheme}://{h}" for h in (host, f"{host}:{number}", f"[{host}]:{number}")),
        ):
            with suppress(LinkError):
                if isinstance(where := parse_port(url), Host):
                    return where.url
        text = self.tr("“{}” is not a network address. One looks like 192.168.1.50.")
        raise LinkError(text.format(host[:60]))

    def _load(self, sign: Sign) -> None:
        """A virtual sign comes here to be made real, so it starts at the cable."""
        self._ways[0].setChecked(True)
        if sign.port == VIRTUAL_PORT:
            return
        with suppress(LinkError):
            if isinstance(where := parse_port(sign.port), Host):
                self._ways[1].setChecked(True)
                self._host.setText(where.host)
                self._number.setValue(where.port)
                self._sets_speed.setChecked(where.scheme == "rfc2217")
                return
        self._device.setEditText(sign.port)
