"""How a round went: the post for the group, and a member's own verdict."""

from collections import Counter
from dataclasses import dataclass

from bot.conversation.common.calls import stored_result
from bot.conversation.common.exercises import title_of
from bot.conversation.common.verdict import MARKS, verdict_lines
from bot.conversation.rounds.posts import ROUND, translator
from bot.conversation.turn import Turn
from bot.core.messages import Button, Line, Reply, bold, italic, reply
from bot.locales import Translator
from procedures import Finding, Result
from procedures.resources.explanations import element_name
from storage.models.groups import Round
from storage.queries.rounds import latest_round_attempt

_MOST_EXPLAINED = 5  # a longer list stays readable with only the parts that were wrong


@dataclass
class MemberResult:
    """A member's last answer, and what it has earned."""

    name: str
    result: Result
    standing: str  # its credit's
    points: int = 0


def group_result(turn: Turn, round_: Round, members: list[MemberResult], unheard: list[str]) -> Reply:
    """Return everyone's verdict, the commonest mistake and the model answer."""
    say = translator(round_)
    verdicts = Counter(member.result.verdict for member in members)
    lines: list[str | Line] = [bold(say("round-over", title=round_.title))]
    lines += [say("round-tally", passed=verdicts["pass"], all=len(members)), ""]
    for member in sorted(members, key=lambda member: -member.result.score):
        lines.append(_member_line(say, member, explained=verdicts["fail"] <= _MOST_EXPLAINED))
    lines += [f"❓ {name}: {say('round-unheard')}" for name in unheard]
    mistakes: Counter[str] = Counter()
    for member in members:
        mistakes.update(_mistakes(say, member.result))
    for mistake, count in mistakes.most_common(1):
        lines += ["", bold(say("round-commonest", mistake=mistake, count=count))]
    if members or unheard:
        lines.append("")
    lines += [bold(say("solution-title")), *round_.model_answer.splitlines()]
    if any(member.result.findings for member in members):
        link = turn.message.private_link
        if turn.message.platform == "telegram":
            link += f"?start={ROUND}"
        lines += ["", italic(say("round-details", link=link))]
    buttons = [
        Button(label=say("button-round-next"), command=f"/round {round_.topic or ''}".strip()),
        Button(label=say("button-leaderboard"), command="/leaderboard"),
    ]
    return reply(*lines, buttons=buttons)


async def own_result(turn: Turn) -> Reply:
    """Show the whole verdict on the learner's answer in the last round that has closed."""
    say = turn.say
    if not turn.message.private:
        return reply(say("private-only", link=turn.message.private_link))
    attempt = await latest_round_attempt(turn.session, turn.learner.id)
    if attempt is None or not attempt.call:
        return reply(say("round-no-result"))
    lines: list[str | Line] = [say("round-own-result", title=title_of(turn, attempt)), ""]
    lines += verdict_lines(stored_result(attempt), say)
    if attempt.spoken and attempt.verdict == "fail":
        lines += ["", say("misheard")]
    return reply(*lines, buttons=[turn.button("practice", f"/practice {attempt.rulebook} {attempt.procedure}")])


def _errors(result: Result) -> list[Finding]:
    return [finding for finding in result.findings if finding.severity == "error"]


def _mistakes(say: Translator, result: Result) -> list[str]:
    """Each kind of mistake once."""
    named = [
        say(f"mistake-{error.problem}", element=element_name(say.language, error.element)) for error in _errors(result)
    ]
    return list(dict.fromkeys(named))


def _member_line(say: Translator, member: MemberResult, *, explained: bool) -> str:
    result = member.result
    line = f"{MARKS[result.verdict]} {member.name}"
    if result.verdict == "unsure":
        return f"{line}: {say('round-not-counted')}"
    if result.verdict == "fail":
        elements = dict.fromkeys(error.element for error in _errors(result))
        line += ": " + ", ".join(element_name(say.language, element) for element in elements)
        if explained:
            line += f"\n{result.findings[0].message}"
        return line
    if member.standing != "first":
        return f"{line} ({say(f'standing-{member.standing}')})"
    if member.points:
        return f"{line} +{member.points}"
    return line
