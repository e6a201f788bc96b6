"""The one reader of free wording: whom a mention is about, when it holds, and whether it is stated at all.

Calls, `/check`, dialogues and drills all ask here. No rule needs punctuation, though each respects it. The words are
data, in `data/lexicon`: `statements.yaml`, `grammar.yaml` and `harmless.yaml`.

There are two steps. Reading finds positive evidence against a statement, which may fail a call. Before a statement
earns credit, the `flaw_` functions ask that it is understood as a plain assertion. What they find is only a doubt.

It may import the rest of `procedures.text` and `procedures.resources`, and is internal.
"""

from procedures.text.statements.reader import StatementReader
from procedures.text.statements.statement import Polarity, Statement, Subject, Time

__all__ = ["Polarity", "Statement", "StatementReader", "Subject", "Time"]
