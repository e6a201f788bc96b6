"""Which of the values that were said is the learner's answer, and whether it is right."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from rapidfuzz.distance import OSA

from procedures._align.match import UNREADABLE, Standing
from procedures._judge.said import Said


@dataclass
class Answer:
    outcome: Literal["right", "wrong", "conflict", "unclear", "missing"]
    said: Sequence[Said] = ()


def answer_to(said: Sequence[Said], expected: str, *, demanded: bool, among_others: bool = False) -> Answer:
    """With `among_others`, further values of the kind are to be expected and contradict nothing."""
    standing = _after_corrections(said)
    if not standing:
        return Answer("missing")
    surest = min(value.standing for value in standing)
    counted = [value for value in standing if value.standing == surest]
    if among_others and surest > Standing.NAMED and any(value.value == expected for value in standing):
        counted = standing
    right = [value for value in counted if value.value == expected]
    wrong = [value for value in counted if value.value not in (expected, UNREADABLE)]
    if not wrong:
        return Answer("right", right) if right else Answer("unclear", counted)
    if not right:
        far_off = surest == Standing.GUESSED and OSA.distance(wrong[0].value, expected) > 2
        overlooked = not demanded and (surest == Standing.ASIDE or far_off)
        return Answer("missing") if overlooked else Answer("wrong", wrong[:1])

    for first, second in pairwise(counted):
        tied = second.link or (second.start - first.end <= 1 and surest != Standing.ASIDE)
        if tied and (first.value == expected) != (second.value == expected):
            return Answer("conflict", [first, second])
    if among_others or (right[0].kind == "waterway" and surest > Standing.PLAIN):
        return Answer("right", right)
    if surest <= Standing.PLAIN and right[0].kind != "place":
        return Answer("conflict", sorted([right[0], wrong[0]], key=lambda value: value.start))
    first_is_right = counted[0].value == expected and surest < Standing.ASIDE
    return Answer("right", right) if first_is_right else Answer("unclear", counted[:2])


def _after_corrections(said: Sequence[Said]) -> list[Said]:
    standing: list[Said] = []
    for value in said:
        if value.link == "correction":
            standing = [earlier for earlier in standing if earlier.standing != value.standing]
        standing.append(value)
    return standing
