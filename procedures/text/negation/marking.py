"""Marking what a call's message denies."""

from collections.abc import Sequence

from procedures.text.concepts import Mention, Message
from procedures.text.lexicon import lexicon
from procedures.text.negation.binding import bind_negators
from procedures.text.negation.markers import apply_marker
from procedures.text.negation.scope import Scope


def mark_denials(message: Message, mentions: Sequence[Mention]) -> None:
    """Set `denial` on each mention that is denied."""
    if not mentions:
        return
    scope = Scope(message, mentions, requests=lexicon().help)
    bind_negators(scope)
    for marker in message.find(lexicon().denial_index):
        apply_marker(scope, marker)
