"""One message, with everything that is needed to answer it."""

import uuid
from dataclasses import dataclass, field
from datetime import UTC, datetime
from random import Random
from typing import Any

from sqlalchemy.ext.asyncio import AsyncSession

from bot._messages import Button, Destination, Incoming, Reply
from bot._settings import Settings
from bot.locales import Translator
from procedures._data import Language
from procedures._rulebook import DEFAULT_RULEBOOK
from storage._models import Exercise, Learner
from storage._progress import current_exercise, find_learner
from storage._timer_models import Timer
from storage._timers import remove_timer


@dataclass
class Turn:
    session: AsyncSession
    message: Incoming
    learner: Learner
    exercise: Exercise | None
    random: Random
    settings: Settings
    # Sent after the handler's own reply, on the same platform, and stored in the same transaction.
    further_replies: list[tuple[Destination, Reply]] = field(default_factory=list)
    has_set_timer: bool = False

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

    async def set_timer(self, name: str, due: datetime, handler: str, details: dict[str, Any] | None = None) -> None:
        """At `due`, run a feature's timer handler for this learner in this chat. Replaces a timer of that name."""
        await self.cancel_timer(name)
        self.has_set_timer = True
        place = self.message.model_dump(include={"platform", "user", "chat", "private", "thread", "private_link"})
        event = f"timer/{uuid.uuid4().hex}"
        message = Incoming(**place, event=event, sent_at=due, kind="timer", text=handler, details=details or {})
        self.session.add(
            Timer(
                event=event,
                learner_id=self.learner.id,
                platform=message.platform,
                name=name,
                due_at=due,
                message=message.model_dump(mode="json", exclude_defaults=True),
            )
        )

    async def cancel_timer(self, name: str) -> None:
        """A name is unique on its platform, whoever set it."""
        await remove_timer(self.session, self.message.platform, name)


async def open_turn(session: AsyncSession, message: Incoming, random: Random, settings: Settings) -> Turn:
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
    return Turn(session, message, learner, await current_exercise(session, learner, message.chat), random, settings)
