"""The one reader of negation: whether something that was mentioned is denied.

`procedures.text.statements` builds on it, and listening asks it for single words. The words are data, in
`requests.yaml` and `replies.yaml` of `data/lexicon`.

It may import the rest of `procedures.text` and `procedures.resources`, and is internal.
"""

from procedures.text.negation.marking import mark_denials
from procedures.text.negation.replies import Denial, ReplyNegation
from procedures.text.negation.words import is_bare_not, is_negating_word, is_negator, neighbours, without_negators

__all__ = [
    "Denial",
    "ReplyNegation",
    "is_bare_not",
    "is_negating_word",
    "is_negator",
    "mark_denials",
    "neighbours",
    "without_negators",
]
