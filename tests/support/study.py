"""A learner who knows the answers, by reading the open exercise from the database."""

import contextlib
import json

from procedures._dialogues.play import Play
from procedures._drills.marking import model_answer
from procedures._drills.question import Question
from procedures._task import parse_task
from procedures._wording import Wording
from tests.support.chats import TelegramLearner, running, stored, telegram_settings


class Listening(TelegramLearner):
    """Reads captions too, and keeps the last file that came."""

    file = None

    async def reply(self):
        await self.api.until(lambda: len(self.api.sent[self.user]) > self._read)
        self._read += 1
        self.file = self.last.get("file") or self.file
        return self.last.get("text") or self.last.get("caption") or await self.reply()


@contextlib.asynccontextmanager
async def studying(api, folder, listener, learner=None, **settings):
    """With espeak-ng as the English voice, which costs a fraction of Piper's time."""
    async with running(folder, listener, **telegram_settings(api), **{"voice_en": "espeak"} | settings):
        yield learner or Listening(api)


def open_task(folder):
    """The current exercise's kind, and its question or the text of its call."""
    [(kind, task, state)] = stored(folder, "SELECT kind, task, state FROM exercises ORDER BY id DESC LIMIT 1")
    task = json.loads(task)
    if "drill" in task:
        return kind, Question.model_validate(task)
    if kind == "dialogue":
        progress = json.loads(state)
        return kind, Play.model_validate(progress["play"]).turns[progress.get("position", 0)].model
    return kind, Wording(parse_task(task)).model_answer() if task else None


def right_answer(folder):
    _, task = open_task(folder)
    return right_answer_to(task) if isinstance(task, Question) else task


def right_answer_to(question):
    return question.answer.right if question.answer.kind == "options" else model_answer(question, "de")


def wrong_answer(folder):
    _, task = open_task(folder)
    return wrong_answer_to(task) if isinstance(task, Question) else "SECURITE PAN PAN\n" + task


def wrong_answer_to(question):
    """Right but for one value."""
    answer = question.answer
    if answer.kind == "options":
        return answer.right[::-1] if len(answer.right) > 1 else "B" if answer.right == "A" else "A"
    if answer.kind == "set-up":
        first, *others = answer.settings
        other = {"circle": "port", "dsc": "safety" if first.right == "urgency" else "urgency"}[first.name]
        changed = {"settings": (first.model_copy(update={"right": other}), *others)}
    else:
        at = next(number for number, item in enumerate(answer.items) if item.kind != "words")
        items, text = list(answer.items), answer.items[at].text
        place = next((n for n, character in enumerate(text) if character.isdigit()), 1)
        other = str((int(text[place]) + 1) % 10) if text[place].isdigit() else "q"
        items[at] = items[at].model_copy(update={"text": text[:place] + other + text[place + 1 :]})
        changed = {"items": tuple(items)}
    return right_answer_to(question.model_copy(update={"answer": answer.model_copy(update=changed)}))
