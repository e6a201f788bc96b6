"""/stats."""

from collections.abc import Iterable, Iterator

from bot._messages import Line, Reply, bold, reply
from bot.conversation._turn import Turn
from bot.conversation._verdict import MARKS
from procedures._explanations import element_name
from procedures._rulebook import RULEBOOK_IDS, Rulebook, rulebook
from procedures._scenarios import scenarios
from storage._progress import Tally, attempt_tallies, commonest_mistakes, latest_attempts

_MISTAKES = 3
_LATEST = 5


def _count(tallies: Iterable[Tally], *verdicts: str) -> int:
    return sum(tally.attempts for tally in tallies if not verdicts or tally.verdict in verdicts)


async def stats(turn: Turn, _argument: str) -> Reply:
    say = turn.say
    tallies = await attempt_tallies(turn.session, turn.learner)
    lines: list[str | Line] = [bold(say("stats-title"))]
    if not tallies:
        return reply(*lines, say("stats-none"), buttons=[turn.button("practice")])
    attempts, spoken = _count(tallies), _count(tally for tally in tallies if tally.spoken)
    passed, failed, unsure = (_count(tallies, verdict) for verdict in ("pass", "fail", "unsure"))
    lines += [
        say("stats-total", attempts=attempts, passed=passed, failed=failed, unsure=unsure),
        say("stats-modes", typed=attempts - spoken, spoken=spoken),
    ]
    for name in RULEBOOK_IDS:
        if own := [tally for tally in tallies if tally.rulebook == name]:
            lines += ["", bold(rulebook(name).title[turn.language]), *_by_call_type(turn, rulebook(name), own)]

    if mistakes := await commonest_mistakes(turn.session, turn.learner, _MISTAKES):
        lines += ["", bold(say("stats-mistakes"))]
        lines += [
            say("stats-mistake", element=element_name(turn.language, element), count=count)
            for element, count in mistakes
        ]
    lines += ["", bold(say("stats-latest"))]
    for attempt in await latest_attempts(turn.session, turn.learner, _LATEST):
        scenario = scenarios().get(attempt.scenario)
        title = scenario.title[turn.language] if scenario else attempt.scenario
        lines.append(say("stats-spoken" if attempt.spoken else "stats-typed", mark=MARKS[attempt.verdict], title=title))
    return reply(*lines, buttons=[turn.button("practice")])


def _by_call_type(turn: Turn, book: Rulebook, tallies: list[Tally]) -> Iterator[str]:
    for name, procedure in book.procedures.items():
        own = [tally for tally in tallies if tally.procedure == name]
        # An unclear attempt counts neither for nor against.
        if decided := _count(own, "pass", "fail"):
            yield turn.say(
                "stats-procedure", title=procedure.title[turn.language], passed=_count(own, "pass"), decided=decided
            )
    if untried := book.procedures.keys() - {tally.procedure for tally in tallies}:
        yield turn.say("stats-untried", count=len(untried))
