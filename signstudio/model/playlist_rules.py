"""Keeps a message from playing twice over, or from vanishing, as it joins and leaves playlists."""

from collections import Counter

from signstudio.model.project import Project
from signstudio.model.project_edits import always
from signstudio.model.schedule import Rule


def with_own_rules(before: Project, after: Project) -> Project:
    """`after`, an edit of the playlists, with the messages' own rules put right.

    A message that joins a playlist gives up a rule that was never touched, and gets it back on
    leaving the last one. Any other schedule, or the lack of one, is the user's choice and stays.
    """
    messages = {message.id for message in after.messages}
    had = {playlist.id: set(playlist.uses()) for playlist in before.playlists}
    has = {playlist.id: messages.intersection(playlist.uses()) for playlist in after.playlists}
    joined = {id for playlist, ids in has.items() for id in ids - had.get(playlist, set())}
    counts = Counter(rule.plays for rule in after.rules)
    stopped = {
        rule.plays
        for rule in after.rules
        if rule.plays in joined and counts[rule.plays] == 1 and _is_untouched(rule)
    }
    borrowed = stopped.union(*(playlist.borrowed for playlist in before.playlists))
    returned = borrowed.intersection(messages).difference(counts, *has.values())
    rules = (rule for rule in after.rules if rule.plays not in stopped)
    return after.but(
        rules=(*rules, *map(always, sorted(returned))),
        playlists=tuple(
            playlist.but(borrowed=tuple(sorted(borrowed & has[playlist.id])))
            for playlist in after.playlists
        ),
    )


def _is_untouched(rule: Rule) -> bool:
    return rule == Rule(rule.id, rule.plays)
