"""Words that deny without a "no": "überflüssig", "frei von".

The lexicon lists them under `denials`, by kind.
"""

from procedures.text.concepts import Mention
from procedures.text.lexicon import lexicon
from procedures.text.negation.scope import BACKWARDS, FORWARDS, Scope

REFUSING_KINDS = ("refused", "free_of")
# The kinds that stand before what they speak of.
LEADING_KINDS = ("free_of",)


def apply_marker(scope: Scope, marker: Mention) -> None:
    """Deny the mention that a marker speaks of."""
    if scope.is_in_sure_mention(marker.words[-1]):
        return
    if marker.concept in LEADING_KINDS:
        clause = scope.clause(marker.words[-1], FORWARDS)
    else:
        clause = scope.clause(marker.words[0], BACKWARDS)
    for index in clause:
        if scope.at(index):
            for mention in scope.at(index):
                if mention.denial is None and mention.concept not in lexicon().phrases:
                    mention.denial = marker.words[-1]
            # The "kann" of "davon kann keine Rede sein" may only look like part of a wish.
            if not scope.is_in(index, "modals"):
                return
            continue
        is_crossed = scope.is_light(index) or (marker.concept == "refused" and scope.is_in(index, "modals"))
        if scope.is_in(index, "negators") or not is_crossed:
            return
