import gc
import os

import pytest
from hypothesis import HealthCheck, settings

from signstudio.ui.common.garbage import collect_if_due

os.environ["QT_QPA_PLATFORM"] = "offscreen"

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def private_user_folders(tmp_path_factory, monkeypatch):
    """No test reads or writes the real user's settings, logs or history."""
    monkeypatch.setenv("SIGNSTUDIO_HOME", str(tmp_path_factory.mktemp("home")))


@pytest.fixture(autouse=True)
def garbage_collected_on_the_main_thread():
    """As in the app: Qt crashes if a worker thread collects one of its timers."""
    gc.disable()
    yield
    collect_if_due()
