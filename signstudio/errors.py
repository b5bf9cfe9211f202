"""The root of every failure that SignStudio expects and can explain."""


class SignStudioError(Exception):
    """Its text is for the user: what happened, then what to try."""
