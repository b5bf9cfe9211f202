"""Amounts in the user's words."""

import math

from PySide6.QtCore import QCoreApplication


def duration_text(seconds: float) -> str:
    if math.isinf(seconds):
        return QCoreApplication.translate("units", "no end")
    whole = max(round(seconds), 1 if seconds > 0 else 0)
    hours, minutes, rest = whole // 3600, whole // 60 % 60, whole % 60
    parts = (
        (hours, QCoreApplication.translate("units", "{} h")),
        (minutes, QCoreApplication.translate("units", "{} min")),
        (0 if hours else rest, QCoreApplication.translate("units", "{} s")),
    )
    return " ".join(unit.format(amount) for amount, unit in parts if amount) or parts[2][1].format(
        0
    )


def clock_text(seconds: float) -> str:
    """A position in a recording, such as 1:05."""
    minutes, rest = divmod(int(seconds), 60)
    return f"{minutes}:{rest:02}"
