import threading

import pytest
import shiboken6
from PySide6.QtCore import QObject, QTimer

from signstudio.ui.common.later import Background
from signstudio.ui.safety.worker import Worker


def in_background(owner, work, then):
    background = Background(owner)
    background.done.connect(then)
    background.run(work)


def in_order(owner, work, then):
    Worker(owner).run(work, then)


either_way = pytest.mark.parametrize("run", [in_background, in_order])


@either_way
def test_work_runs_on_another_thread_and_its_result_arrives_on_the_ui_thread(qtbot, run):
    owner, seen = QObject(), []
    run(owner, threading.current_thread, lambda by: seen.append((by, threading.current_thread())))
    qtbot.waitUntil(lambda: bool(seen))
    [(worked_on, told_on)] = seen
    assert worked_on is not threading.main_thread()
    assert told_on is threading.main_thread()


@either_way
def test_an_owner_deleted_just_as_its_work_ends_hears_nothing(qtbot, run):
    seen, threads = [], set()
    for _ in range(300):
        owner, ending = QObject(), threading.Barrier(2)

        def work(ending=ending):
            threads.add(threading.current_thread())
            ending.wait()

        run(owner, work, seen.append)
        ending.wait()
        shiboken6.delete(owner)
    turned = []
    QTimer.singleShot(50, lambda: turned.append(True))
    qtbot.waitUntil(lambda: bool(turned))
    assert len(threads) == 300
    assert seen == []
