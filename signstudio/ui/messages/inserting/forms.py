"""The form that edits each kind of object."""

from typing import Any

from signstudio.model.inline import (
    Beep,
    Clock,
    DoubleLine,
    Include,
    Pause,
    RunningCounter,
    Sensor,
    Stopwatch,
    TimeCounter,
    Variable,
)
from signstudio.ui.messages.inserting import marker_forms, time_forms, value_forms
from signstudio.ui.messages.inserting.form import Form
from signstudio.ui.messages.inserting.two_lines_form import TwoLinesForm

FORMS: dict[type, type[Form[Any]]] = {
    Clock: time_forms.ClockForm,
    TimeCounter: time_forms.TimeCounterForm,
    RunningCounter: time_forms.RunningCounterForm,
    Stopwatch: time_forms.StopwatchForm,
    Sensor: value_forms.SensorForm,
    Variable: value_forms.VariableForm,
    Include: marker_forms.IncludeForm,
    Beep: marker_forms.BeepForm,
    Pause: marker_forms.PauseForm,
    DoubleLine: TwoLinesForm,
}
