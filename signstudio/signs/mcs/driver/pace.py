"""How long to give a sign to begin its answer, learned from how long it has been taking."""

_AT_FIRST = 0.7
_LEAST = 0.3
# A sign may be busy for four seconds after a write.
_MOST = 5.0


class Pace:
    def __init__(self) -> None:
        self.allowance = _AT_FIRST
        self._slowest = 0.0

    def answered(self, delay: float) -> None:
        """Only for a request that was sent once: an answer to a resend may be to either copy."""
        self._slowest = max(delay, 0.8 * self._slowest)
        self.allowance = min(_LEAST + 2 * self._slowest, _MOST)

    def missed(self) -> None:
        self.allowance = min(1.5 * self.allowance, _MOST)
