"""Which mends become doubts."""

from types import SimpleNamespace

from procedures.spoken.deciding import Objection, _needed, _Trial
from procedures.spoken.ear import Change, HeardWord


def test_a_mend_that_only_made_up_for_another_goes_with_it():
    def judge(text):
        if text in ("a b C", "A B C", "a B C"):
            return frozenset()
        return frozenset([Objection("time", "wrong", is_error=True)])

    trial = _Trial(SimpleNamespace(heard=[HeardWord(word) for word in "abc"]), judge)
    mends = [Change(position, position + 1, (word,)) for position, word in enumerate("ABC")]
    assert _needed(trial, mends) == mends[-1:]
