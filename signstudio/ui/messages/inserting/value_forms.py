"""The editors of what a sign measures or is told: sensors and live values."""

from dataclasses import replace

from PySide6.QtWidgets import QComboBox, QLineEdit

from signstudio.model.inline import Sensor, SensorKind, Variable
from signstudio.model.project import Project
from signstudio.model.project_edits import set_value
from signstudio.model.text_motion import as_typed
from signstudio.render.readings import Readings
from signstudio.ui.messages.inserting.form import Form

_LONGEST_NAME = 64


class SensorForm(Form[Sensor]):
    def build(self) -> str:
        kinds = {
            SensorKind.TEMPERATURE: self.tr("Temperature"),
            SensorKind.HUMIDITY: self.tr("Humidity"),
            SensorKind.DEW_POINT: self.tr("Dew point"),
            SensorKind.TEMPERATURE_A: self.tr("Temperature at sensor A"),
            SensorKind.TEMPERATURE_B: self.tr("Temperature at sensor B"),
        }
        self._units = {"C": self.tr("Celsius"), "F": self.tr("Fahrenheit"), "K": self.tr("Kelvin")}
        kind = self.add_choice(self.tr("Show"), "kind", kinds)
        self._unit = self.add_choice(self.tr("In"), "unit", self._units)
        decimals = {0: self.tr("None"), 1: self.tr("One"), 2: self.tr("Two")}
        self.add_choice(self.tr("Decimal places"), "precision", decimals)
        self.add_tick(self.tr("Show the unit"), "show_unit")
        self.add_hint(self.tr("This reading is an example. The sign needs a sensor of its own."))
        kind.currentIndexChanged.connect(self._follow_kind)
        self.rows.setRowVisible(self._unit, self.item.kind is not SensorKind.HUMIDITY)
        return self.tr("Temperature and humidity")

    def _follow_kind(self) -> None:
        is_humidity = self.item.kind is SensorKind.HUMIDITY
        self._unit.setCurrentIndex(max(self._unit.currentIndex(), 0))
        self.rows.setRowVisible(self._unit, not is_humidity)
        self.set(unit="%" if is_humidity else list(self._units)[self._unit.currentIndex()])


class VariableForm(Form[Variable]):
    def build(self) -> str:
        self._texts = {value.name: value.text for value in self.workspace.project.values}
        self._name = self.add(self.tr("Name"), QComboBox(editable=True))
        self._name.setInsertPolicy(QComboBox.InsertPolicy.NoInsert)
        self._name.addItems(list(self._texts))
        self._name.setCurrentIndex(self._name.findText(self.item.name))
        self._name.setEditText(self.item.name)
        if field := self._name.lineEdit():
            field.setPlaceholderText(self.tr("Such as Ticket"))
            field.setMaxLength(max(_LONGEST_NAME, *map(len, self._texts), len(self.item.name)))
            field.selectAll()
            field.returnPressed.connect(self.finished)
        self._text = self.add(self.tr("Says now"), QLineEdit(self._texts.get(self.item.name, "")))
        self._text.setPlaceholderText(self.tr("Such as 42"))
        self._name.editTextChanged.connect(self._rename)
        self._text.textChanged.connect(self.changed)
        self.add_hint(
            self.tr(
                "A live value can be changed while the sign goes on playing. "
                "Pick one from the list, or type a new name."
            )
        )
        return self.tr("Live value")

    def is_complete(self) -> bool:
        return bool(self.item.name)

    def complaint(self) -> str:
        return self.tr("A name cannot have = in it.") if "=" in self.item.name else ""

    def project(self) -> Project:
        project = self.workspace.project
        if self.item.name in self._texts and not self._text.isModified():
            return project
        return set_value(project, self.item.name, as_typed(self._text.text()))

    def readings(self) -> Readings:
        return replace(super().readings(), values={self.item.name: self._text.text()})

    def _rename(self, typed: str) -> None:
        name = as_typed(typed).strip()
        if name in self._texts or not self._text.isModified():
            self._text.setText(self._texts.get(name, ""))
        self.set(name=name)
