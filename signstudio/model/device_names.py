"""The names that Windows keeps for devices, and that no file there can have."""

import re

_DEVICE = re.compile(r"(CON|PRN|AUX|NUL|COM[0-9¹²³]|LPT[0-9¹²³]) *(\.|$)", re.IGNORECASE)


def is_device_name(file_name: str) -> bool:
    """An extension makes no difference: aux.var is the device too."""
    return _DEVICE.match(file_name) is not None
