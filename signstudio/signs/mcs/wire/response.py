"""General responses (section 5.2), and the error for data that breaks the protocol."""

from enum import StrEnum

from signstudio.errors import SignStudioError


class Response(StrEnum):
    """The bare text with which a sign ends its answer to a packet."""

    OK = "ok"
    UNKNOWN_COMMAND = "unknown command code"
    BAD_CHECKSUM = "bad checksum"
    INVALID_LABEL = "invalid file label"
    INVALID_SIZE = "invalid file size"
    NOT_ENOUGH_MEMORY = "not enough memory"
    NO_SUCH_FILE = "file does not exist"
    OUT_OF_ALLOCATION = "file out of allocated size"
    INVALID_HEX = "invalid hexadecimal number"
    INVALID_DECIMAL = "invalid decimal number"
    INVALID_TIME = "invalid time format"
    INVALID_DATE = "invalid date format"
    UNKNOWN_BEEP = "unknown beep method"
    INVALID_ADDRESS = "invalid address"
    BAD_PARAMETERS = "bad command parameters"
    UNKNOWN_ERROR = "unknown error"


class WireError(SignStudioError):
    """Data that the protocol does not allow. `response` is what a sign says to it."""

    def __init__(self, response: Response, data: bytes | str) -> None:
        text = data if isinstance(data, str) else data.decode("latin-1")
        super().__init__(f"An MCS sign does not accept {text[:40]!r} ({response}).")
        self.response = response
