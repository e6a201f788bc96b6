"""The one reader of free wording: whom a mention is about, when it holds, and whether it is stated at all.

Calls, `/check`, dialogues and drills all ask here. No rule needs punctuation, though each respects it. The words are
data, in `data/lexicon/statements.yaml`.

It may import the rest of `procedures.text` and `procedures.resources`, and is internal.
"""

from procedures.text.statements.reader import StatementReader
from procedures.text.statements.statement import Polarity, Statement, Subject, Time

__all__ = ["Polarity", "Statement", "StatementReader", "Subject", "Time"]
