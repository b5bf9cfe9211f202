"""Projects, people and moments in the user's words."""

from datetime import datetime
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QLocale, QUrl
from PySide6.QtGui import QDesktopServices

from signstudio.files.safety.locks import Holder
from signstudio.ui.common.dates import qt_date, time_text
from signstudio.ui.notices import Offer


def project_title(path: Path | None) -> str:
    return path.stem if path else QCoreApplication.translate("safety", "Untitled")


def moment_text(moment: datetime, now: datetime) -> str:
    """Such as "today at 09:15"."""
    phrase = {
        0: QCoreApplication.translate("safety", "today at {time}"),
        1: QCoreApplication.translate("safety", "yesterday at {time}"),
    }.get(
        (now.date() - moment.date()).days, QCoreApplication.translate("safety", "{date} at {time}")
    )
    return phrase.format(
        date=QLocale().toString(qt_date(moment), QLocale.FormatType.ShortFormat),
        time=time_text(moment.time()),
    )


def who_has_it_open(holder: Holder, path: Path) -> str:
    if holder.is_me:
        phrase = QCoreApplication.translate("safety", "“{title}” is open in another window too.")
    elif holder.user and holder.computer:
        phrase = QCoreApplication.translate("safety", "{user} has “{title}” open on {computer}.")
    else:
        phrase = QCoreApplication.translate("safety", "Someone else has “{title}” open.")
    return phrase.format(title=path.stem, user=holder.user[:60], computer=holder.computer[:60])


def folder_offer(text: str, folder: Path) -> Offer:
    return Offer(text, lambda: QDesktopServices.openUrl(QUrl.fromLocalFile(folder)))
