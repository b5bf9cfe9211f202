"""How long to give a sign to begin its answer, learned from how long it has been taking."""

_AT_FIRST = 0.7
_LEAST = 0.3
# A sign may be busy for four seconds after a write.
BUSY_SECONDS = 5.0
# Resends slow down to this, so that a busy sign is asked often enough for one to get through.
_RESEND_SECONDS = 1.5


class Pace:
    def __init__(self) -> None:
        self._usual = _AT_FIRST
        self._slowest = 0.0
        self._missed_in_a_row = 0

    def allowance(self, tries: int = 1) -> float:
        # One miss is a lost packet; several in a row are a sign that has become slower.
        first = min(self._usual * 2.0 ** max(self._missed_in_a_row - 1, 0), BUSY_SECONDS)
        return max(first, min(first * 1.3 ** (tries - 1), _RESEND_SECONDS))

    def answered(self, delay: float) -> None:
        """Only for a request's first copy: an answer to a resend may be to either."""
        self._slowest = max(delay, 0.8 * self._slowest)
        self._usual = _LEAST + 2 * self._slowest
        self._missed_in_a_row = 0

    def missed(self) -> None:
        """A request's first copy met silence, and a later one was answered."""
        self._missed_in_a_row = min(self._missed_in_a_row + 1, 10)
