"""Whole calls, as learners type them."""

import pytest

from procedures import grade
from tests.support.cases import FOLDER, agrees, load_cases

CASES = {f"{path.stem}/{case['id']}": case for path in sorted(FOLDER.glob("*.yaml")) for case in load_cases(path)}


@pytest.mark.parametrize("case", CASES.values(), ids=list(CASES))
def test_the_verdict_and_the_elements_are_right(case):
    result = grade(case["task"], case["call"])
    assert agrees(case, result), result.findings
