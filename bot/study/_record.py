"""A learner's answers, replayed through FSRS.

Nothing of this is stored. So it covers answers from before there was a plan, and follows a verdict that is overruled.
"""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from fsrs import Card, Rating, Scheduler

from bot.study._skills import Skill

_SCHEDULER = Scheduler(enable_fuzzing=False)
_RECENT = 5
_FEWEST_FOR_MASTERY = 3


class Review(NamedTuple):
    skill: Skill
    at: datetime  # in UTC
    recalled: bool  # right the first time, and without help


class Record:
    def __init__(self, reviews: Sequence[Review]) -> None:
        """`reviews` are in the order of time."""
        self.reviews = reviews
        self._histories: dict[Skill, list[tuple[Review, Card]]] = defaultdict(list)
        for review in reviews:
            history = self._histories[review.skill]
            card = history[-1][1] if history else Card(card_id=0, due=review.at)
            rating = Rating.Good if review.recalled else Rating.Again
            history.append((review, _SCHEDULER.review_card(card, rating, review.at)[0]))

    @property
    def calls(self) -> int:
        return sum(not review.skill.is_drill for review in self.reviews)

    def recent(self, skill: Skill, until: datetime) -> list[bool]:
        return [review.recalled for review, _ in self._until(skill, until)[-_RECENT:]]

    def recall(self, skill: Skill, moment: datetime) -> float | None:
        """FSRS's chance that it is still known at that moment; None if it had not been tried."""
        history = self._until(skill, moment)
        return _SCHEDULER.get_card_retrievability(history[-1][1], moment) if history else None

    def mastery(self, skill: Skill, moment: datetime) -> float | None:
        """From 0 to 1: the share of the latest answers that were right, less what has been forgotten since."""
        recent, recall = self.recent(skill, moment), self.recall(skill, moment)
        return None if recall is None else recall * sum(recent) / max(len(recent), _FEWEST_FOR_MASTERY)

    def _until(self, skill: Skill, moment: datetime) -> list[tuple[Review, Card]]:
        return [entry for entry in self._histories.get(skill, ()) if entry[0].at <= moment]
