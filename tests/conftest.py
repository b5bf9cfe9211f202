import gc
import os
import tempfile

import pytest
from hypothesis import HealthCheck, settings

from signstudio.ui.common.garbage import collect_if_due

os.environ["QT_QPA_PLATFORM"] = "offscreen"
# They would decide whether the commands draw as on a terminal.
for name in ("FORCE_COLOR", "TTY_COMPATIBLE", "TTY_INTERACTIVE"):
    os.environ.pop(name, None)

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def homes(tmp_path_factory):
    """Kept apart, since pytest lists all its folders each time that it numbers a new one."""
    return tmp_path_factory.mktemp("homes")


@pytest.fixture(autouse=True)
def private_user_folders(homes, monkeypatch):
    """No test reads or writes the real user's settings, logs or history."""
    monkeypatch.setenv("SIGNSTUDIO_HOME", tempfile.mkdtemp(dir=homes))


@pytest.fixture(autouse=True)
def garbage_collected_on_the_main_thread():
    """As in the app: Qt crashes if a worker thread collects one of its timers."""
    gc.disable()
    yield
    collect_if_due()
