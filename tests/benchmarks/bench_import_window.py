"""How the import window's work grows with the rows: on its own thread, and on the window's."""

import os
import tempfile
import time
from pathlib import Path


def main() -> None:
    os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")
    from PySide6.QtWidgets import QApplication

    from signstudio.ui.document import Document
    from signstudio.ui.importing.lines import lines_of
    from signstudio.ui.importing.page import FilePage
    from signstudio.ui.importing.plan import plan_import, sources_of
    from signstudio.ui.importing.wording import Wording
    from signstudio.ui.workspace import Workspace
    from tests.support.window import NOW, project_of

    def seconds(path: Path, count: int) -> tuple[float, float]:
        rows = (f"Notice {n},{n % 12}:00,{n % 12 + 6}:30,Mon-Fri\n" for n in range(count))
        path.write_text("Message,Start time,End time,Days\n" + "".join(rows))
        start = time.thread_time()
        [outcome] = plan_import(sources_of([path]), workspace.project, workspace.sign, NOW).outcomes
        lines = lines_of(outcome)
        read = time.thread_time()
        page.show_file(outcome, lines)
        page.grab()
        return read - start, time.thread_time() - read

    app = QApplication.instance() or QApplication([])
    workspace = Workspace(Document(project_of()), lambda: NOW)
    page = FilePage(workspace, Wording(NOW.date()))
    page.resize(1200, 600)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "notices.csv")
        few, many = (min(seconds(path, count) for _ in range(2)) for count in (1_000, 10_000))
    app.processEvents()
    for step, short, long in zip(("reading", "showing"), few, many, strict=True):
        print(f"{step} 10,000 rows: {long:.3f} s, {long / short:.1f} times as long as 1,000")


if __name__ == "__main__":
    main()
