"""How each sign stands, by what this PC last sent it. Nothing here connects to a sign."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum

from signstudio.files.send_history import Kind, Outcome, SendHistory, SendRecord
from signstudio.jobs.dispatcher import Dispatcher
from signstudio.jobs.shows import fingerprint
from signstudio.model.project import Project
from signstudio.model.sign import Sign


class State(StrEnum):
    UP_TO_DATE = "up to date"
    CHANGES_NOT_SENT = "changes not sent"
    NOT_CONFIRMED = "sent, not confirmed"
    FAILED = "failed"


@dataclass(frozen=True)
class SignStatus:
    state: State
    # Why it failed, as a sentence.
    cause: str = ""
    # When it was last sent to, or tried; None if never.
    at: datetime | None = None
    # An urgent message is on, and holds back other sends.
    urgent: bool = False
    test_pattern: bool = False


async def status_of(dispatcher: Dispatcher, project: Project, sign: Sign) -> SignStatus:
    """Changes that do not alter this sign's files do not count as changes."""
    records = dispatcher.history.of(sign)
    last = next((record for record in records if record.kind is not Kind.VALUES), None)
    if last is None:
        return SignStatus(State.CHANGES_NOT_SENT)
    later = records[: records.index(last)]
    updated = next((record for record in later if record.outcome is not Outcome.STARTED), last)
    if updated.outcome is Outcome.FAILED or last.outcome is Outcome.FAILED:
        state, cause = State.FAILED, last.cause or updated.cause
    elif last.succeeded and await _holds(dispatcher, project, sign, last, updated):
        state, cause = State.UP_TO_DATE if last.outcome is Outcome.SENT else State.NOT_CONFIRMED, ""
    else:
        state, cause = State.CHANGES_NOT_SENT, ""
    urgent = standing_urgent(dispatcher.history, sign) is not None
    return SignStatus(state, cause, last.at, urgent, last.kind is Kind.TEST_PATTERN)


def standing_urgent(history: SendHistory, sign: Sign) -> SendRecord | None:
    """The record of the urgent message that is on this sign, if one is."""
    last = history.last_success(sign, values=False)
    return last if last and last.kind is Kind.URGENT else None


async def _holds(
    dispatcher: Dispatcher, project: Project, sign: Sign, sent: SendRecord, updated: SendRecord
) -> bool:
    if sent.kind is not Kind.SHOW or sent.compiled_at is None:
        return False
    # Compiled for the moment of the send, since a schedule's files change as its dates pass.
    show = await dispatcher.shows.compile(project, sign, sent.compiled_at)
    if show.valid_until and dispatcher.clock() >= show.valid_until:
        return False
    if updated is sent:
        return fingerprint(show) == sent.fingerprint
    if not updated.succeeded or updated.values != project.values:
        return False
    as_sent = await dispatcher.shows.compile(
        project.but(values=sent.values), sign, sent.compiled_at
    )
    return fingerprint(as_sent) == sent.fingerprint
