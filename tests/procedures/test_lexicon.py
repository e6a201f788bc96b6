from pathlib import Path

import pytest

from procedures._read.lexicon import lexicon
from tests.support.wordings import wording_verdicts


@pytest.mark.parametrize("name", ["sentences", "stories"])
def test_no_wrong_wording_passes_no_right_one_fails_and_few_are_doubted(name):
    verdicts = list(wording_verdicts(Path(__file__).with_name("wordings") / f"{name}.yaml"))
    assert [text for text, right, verdict in verdicts if verdict == ("fail" if right else "pass")] == []
    doubted = [text for text, right, verdict in verdicts if right and verdict == "unsure"]
    assert len(doubted) <= len(verdicts) / 100, doubted


def test_situations_only_refer_to_situations():
    situations = lexicon().situations
    for concept in situations.values():
        assert {*concept.near, *concept.goes_with, *concept.implies} <= situations.keys()
