"""The objects that any sign of character cells can hold, as the PC writes them out as text."""

from signstudio.model.inline import Clock, Include, Run, RunningCounter, Tab, TimeCounter, Variable

TEXT_OBJECTS: frozenset[type] = frozenset(
    (Run, Tab, Clock, TimeCounter, RunningCounter, Variable, Include)
)
