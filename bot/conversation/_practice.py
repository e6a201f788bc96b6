"""Setting tasks: /practice, /next, /skip, /retry and /scenarios."""

from collections import Counter
from datetime import UTC, datetime

from bot._messages import Button, Reply, bold, italic, reply
from bot.conversation._topics import read_topic, scenarios_about, shortened
from bot.conversation._turn import Turn
from procedures._rulebook import rulebook
from procedures._scenarios import Scenario, data_card, scenarios, similar_scenarios
from procedures._task import Task, parse_task
from storage._models import Exercise
from storage._progress import attempt_tallies, recent_scenarios

_REMEMBERED_SCENARIOS = 12
_SEEDS = 2**31


async def practice(turn: Turn, argument: str) -> Reply:
    if named := scenarios().get(argument.lower()):
        return await _set_task(turn, named, named.task, topic=None)
    book, topic = read_topic(argument) or (None, "")
    if topic == "" or not scenarios_about(topic, book or turn.learner.rulebook):
        similar = [Button(label=name, command=f"/practice {name}") for name in similar_scenarios(argument)]
        return reply(turn.say("unknown-topic", topic=shortened(argument)), buttons=[*similar, turn.button("scenarios")])
    turn.learner.rulebook = book or turn.learner.rulebook
    return await _set_fresh_task(turn, topic)


async def next_task(turn: Turn, _argument: str) -> Reply:
    return await _set_fresh_task(turn, turn.exercise.topic if turn.exercise else None)


async def retry(turn: Turn, argument: str) -> Reply:
    exercise = turn.exercise
    if exercise is None or exercise.scenario not in scenarios():
        return await next_task(turn, argument)
    exercise.takes_text = exercise.takes_voice = True
    exercise.draft = None
    return _briefing(turn, scenarios()[exercise.scenario], parse_task(exercise.task))


async def list_scenarios(turn: Turn, _argument: str) -> Reply:
    listed = scenarios_about(None, turn.learner.rulebook)
    return reply(
        bold(turn.say("scenarios-title", rulebook=rulebook(turn.learner.rulebook).title[turn.language])),
        turn.say("scenarios-intro", example=listed[0].id),
        "",
        *(f"{scenario.id} – {scenario.title[turn.language]}" for scenario in listed),
        buttons=[turn.button("practice")],
    )


async def _set_fresh_task(turn: Turn, topic: str | None) -> Reply:
    chosen = await _choose(turn, scenarios_about(topic, turn.learner.rulebook))
    return await _set_task(turn, chosen, chosen.task_for(turn.random.randrange(_SEEDS)), topic)


async def _choose(turn: Turn, candidates: list[Scenario]) -> Scenario:
    """Favour call types with few passes, and avoid the stories that came last."""
    recent = list(await recent_scenarios(turn.session, turn.learner, _REMEMBERED_SCENARIOS))
    if not recent:
        # Everyone starts with the call that matters most.
        candidates = [scenario for scenario in candidates if scenario.task.procedure == "distress"] or candidates
    seen = [name for name in dict.fromkeys(recent) if name in {scenario.id for scenario in candidates}]
    fresh = [scenario for scenario in candidates if scenario.id not in seen[: len(candidates) - 1]]
    passes: Counter[tuple[str, str]] = Counter()
    for tally in await attempt_tallies(turn.session, turn.learner):
        passes[tally.rulebook, tally.procedure] += tally.attempts * (tally.verdict == "pass")
    weights = [1 / (1 + passes[scenario.task.rulebook, scenario.task.procedure]) for scenario in fresh]
    return turn.random.choices(fresh, weights)[0]


async def _set_task(turn: Turn, scenario: Scenario, task: Task, topic: str | None) -> Reply:
    turn.exercise = Exercise(
        learner_id=turn.learner.id,
        chat=turn.message.chat,
        scenario=scenario.id,
        topic=topic,
        task=task.to_dict(),
        created_at=datetime.now(UTC),
    )
    turn.session.add(turn.exercise)
    await turn.session.flush()
    return _briefing(turn, scenario, task)


def _briefing(turn: Turn, scenario: Scenario, task: Task) -> Reply:
    language, book = turn.language, rulebook(task.rulebook)
    return reply(
        bold(turn.say("task-heading", title=scenario.title[language], rulebook=book.title[language])),
        "",
        scenario.story_for(task, language),
        "",
        *(f"{label}: {value}" for label, value in data_card(task, language)),
        "",
        italic(turn.say("task-prompt", spoken=book.language)),
        buttons=turn.task_buttons("hint", "skip"),
    )
