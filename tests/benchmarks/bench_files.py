"""Opening, saving and importing 5,000 messages against 500. Linear work gives a ratio of 10."""

import tempfile
import time
from collections.abc import Callable
from datetime import date, datetime, timedelta
from pathlib import Path

from signstudio.files.importing.apply import apply_draft
from signstudio.files.importing.reader import read_import
from signstudio.files.project_file import load_project, save_project
from signstudio.files.schedule_export import export_schedule
from signstudio.model.project import Project
from signstudio.model.sign import Sign

SMALL, LARGE, MOST_TIMES = 500, 5_000, 12
ROUNDS = 5
NOW = datetime(2027, 1, 1)
EMPTY = Project(signs=(Sign("sign", "Lobby"),))


def imported(path, into=EMPTY):
    return apply_draft(into, read_import(path, into.signs[0], NOW))


def write_files(folder, count):
    days = [date(2027, 1, 4) + timedelta(days=number % 300) for number in range(count)]
    rows = [f"Notice {n},{day},{day},8am,17:00,green" for n, day in enumerate(days)]
    text = "\n".join(["Message,Start date,End date,Start time,End time,Color", *rows])
    (folder / "notices.csv").write_text(text)
    (folder / "corrected").mkdir()
    (folder / "corrected" / "notices.csv").write_text(text.replace("Notice ", "Notice no. "))
    events = [
        f"BEGIN:VEVENT\nUID:{n}\nSUMMARY:Event {n}\nDTSTART:{day:%Y%m%d}T090000\n"
        "DURATION:PT1H\nEND:VEVENT\n"
        for n, day in enumerate(days)
    ]
    (folder / "events.ics").write_text(f"BEGIN:VCALENDAR\n{''.join(events)}END:VCALENDAR\n")


def jobs(folder, count) -> dict[str, Callable[[], object]]:
    folder.mkdir()
    write_files(folder, count)
    project = imported(folder / "notices.csv")
    assert len(project.messages) == count
    export_schedule(project, folder / "notices.xlsx")
    return {
        "save": lambda: save_project(project, folder / "p.signproj"),
        "open": lambda: load_project(folder / "p.signproj"),
        "import CSV": lambda: imported(folder / "notices.csv"),
        "import it again, corrected": lambda: imported(folder / "corrected/notices.csv", project),
        "import XLSX": lambda: imported(folder / "notices.xlsx"),
        "import a calendar": lambda: imported(folder / "events.ics"),
    }


def seconds(job, times):
    start = time.process_time()
    for _ in range(times):
        job()
    return (time.process_time() - start) / times


def main():
    print(f"Time for {LARGE:,} messages over that for {SMALL:,} (at most {MOST_TIMES})")
    with tempfile.TemporaryDirectory() as folder:
        small, large = (jobs(Path(folder, str(count)), count) for count in (SMALL, LARGE))
        for name in small:
            # In turns, so that a busy moment of the machine slows both alike.
            pairs = [(seconds(small[name], 3), seconds(large[name], 1)) for _ in range(ROUNDS)]
            few, many = map(min, zip(*pairs, strict=True))
            print(f"{name:28} {many / few:5.1f}x  ({many:.2f} s)")


if __name__ == "__main__":
    main()
