"""Several names in a sentence."""

from PySide6.QtCore import QCoreApplication, QLocale

_MOST_NAMES = 4


def listed(names: list[str]) -> str:
    if len(names) > _MOST_NAMES:
        rest = QCoreApplication.translate("running", "{} more").format(len(names) - _MOST_NAMES + 1)
        names = [*names[: _MOST_NAMES - 1], rest]
    return QLocale().createSeparatedList(names)
