"""One message, with everything that is needed to answer it."""

from dataclasses import dataclass
from datetime import UTC, datetime
from random import Random

from sqlalchemy.ext.asyncio import AsyncSession

from bot._messages import Button, Incoming
from bot.locales import Translator
from procedures._data import Language
from procedures._rulebook import DEFAULT_RULEBOOK
from storage._models import Exercise, Learner
from storage._progress import current_exercise, find_learner


@dataclass
class Turn:
    session: AsyncSession
    message: Incoming
    learner: Learner
    exercise: Exercise | None
    random: Random

    @property
    def language(self) -> Language:
        return "en" if self.learner.language == "en" else "de"

    @property
    def say(self) -> Translator:
        return Translator(self.language)

    def button(self, name: str, command: str | None = None) -> Button:
        return Button(label=self.say(f"button-{name}"), command=command or f"/{name}")

    def task_buttons(self, *names: str) -> list[Button]:
        """Buttons that only work while the present task is the current one."""
        return [self.button(name).model_copy(update={"exercise": self.exercise and self.exercise.id}) for name in names]


async def open_turn(session: AsyncSession, message: Incoming, random: Random) -> Turn:
    """A newcomer is set up on the way, with no questions asked."""
    learner = await find_learner(session, message.platform, message.user)
    if learner is None:
        learner = Learner(
            platform=message.platform,
            user=message.user,
            language="de" if (message.locale or "de").lower().startswith("de") else "en",
            rulebook=DEFAULT_RULEBOOK,
            created_at=datetime.now(UTC),
        )
        session.add(learner)
        await session.flush()
    return Turn(session, message, learner, await current_exercise(session, learner, message.chat), random)
