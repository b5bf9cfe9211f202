"""What the list points out about a message, besides its name."""

from enum import Enum, auto

from signstudio.model.rule_edits import always_holds
from signstudio.ui.problems.checker import Report


class Mark(Enum):
    SCHEDULED = auto()
    PROBLEM = auto()


def marks_of(report: Report) -> dict[str, Mark]:
    """By message id. A problem matters more than a schedule."""
    rules = report.project.rules
    always = {rule.plays for rule in rules if always_holds(rule)}
    marks = {rule.plays: Mark.SCHEDULED for rule in rules if rule.plays not in always}
    return marks | {found.subject: Mark.PROBLEM for found in report.findings if found.subject}
