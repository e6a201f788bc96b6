"""How often the verdict on a dialogue's turn is right: python -m bench.dialogue_accuracy [ANSWERS.yaml]"""

import sys
from collections import Counter
from pathlib import Path

from procedures.dialogues.grading import grade_turn
from procedures.dialogues.library import dialogues
from tests.support.cases import read

MISLEADING = Path(__file__).with_name("misleading-answers.yaml")


def report(path):
    """Print each answer that got another verdict than its label, and then the counts."""
    counts = Counter()
    for case in read(path):
        turn = dialogues()[case["dialogue"]].play(case["rulebook"], None).turns[case["turn"]]
        verdict = grade_turn(turn, case["answer"], "en").verdict
        counts[case["verdict"], verdict] += 1
        if verdict != case["verdict"]:
            print(f"  {case['dialogue']} {case['turn']}: {verdict}, not {case['verdict']}: {case['answer']!r}")
    for label, name in (("pass", "right"), ("fail", "faulty")):
        passed, failed, doubted = (counts[label, verdict] for verdict in ("pass", "fail", "unsure"))
        print(f"{name} answers: {passed} passed, {failed} failed, {doubted} doubted")


if __name__ == "__main__":
    report(sys.argv[1] if len(sys.argv) > 1 else MISLEADING)
