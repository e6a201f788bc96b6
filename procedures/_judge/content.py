"""What the message says in its own words: the situation, the help asked for, a withdrawal."""

from collections.abc import Sequence
from dataclasses import dataclass

from procedures._judge.case import Case
from procedures._read.concepts import Mention
from procedures._read.lexicon import MASK, lexicon
from procedures._read.negation import mark_denials
from procedures._read.patterns import PatternIndex
from procedures._read.text import Gap
from procedures._rulebook import Part
from procedures._task import OwnSituation

_LIST_FROM = 3
_MESSAGE_KINDS = ("distress", "urgency", "safety")


def _situation_id(situation: str | OwnSituation) -> str:
    return situation if isinstance(situation, str) else situation.any_of[0] + " "


def _are_near(first: str, second: str) -> bool:
    concept = lexicon().situations.get(first)
    return concept is not None and second in concept.near


def _may_share_request(later: str, _earlier: str) -> bool:
    """One "we need" may ask for several things, but "ärztliche Hilfe" is not also plain help."""
    return later != "any"


@dataclass
class Content:
    situations: list[Mention]
    help: list[Mention]
    phrases: list[Mention]


def read_content(case: Case) -> Content:
    words, message = lexicon(), case.message()
    wanted = [_situation_id(situation) for situation in case.task.situation]

    def find(index: PatternIndex, needed: bool) -> list[Mention]:
        return message.find(index) if needed else []

    situations = message.untangle(find(words.situation_index, bool(wanted or case.task.help)), _are_near, wanted)
    for situation in case.task.situation:
        if isinstance(situation, OwnSituation):
            own = [
                found
                for wording in situation.any_of
                for found in message.find_wording(_situation_id(situation), wording)
            ]
            taken = {index for mention in own for index in mention.words}
            situations = own + [mention for mention in situations if taken.isdisjoint(mention.words)]
    requests = message.untangle(
        find(words.help_index, bool(wanted or case.task.help)), _may_share_request, words.help.keys() - {"any"}
    )
    phrases = find(words.phrase_index, any(part.withdraws or part.lead_in for part in case.parts))
    everything = [*situations, *requests, *phrases]
    mark_denials(message, [mention for mention in everything if mention.concept != MASK])
    for mention in everything:
        case.explained.update(mention.words)
        case.explained.update([] if mention.denial is None else [mention.denial])
    return Content(
        *([mention for mention in group if mention.concept != MASK] for group in (situations, requests, phrases))
    )


def _affirmed(mentions: Sequence[Mention], *concepts: str) -> list[Mention]:
    return [m for m in mentions if m.sure and m.denial is None and (not concepts or m.concept in concepts)]


def _denied(mentions: Sequence[Mention], *concepts: str) -> list[Mention]:
    return [mention for mention in mentions if mention.denial is not None and mention.concept in concepts]


def _clause(case: Case, index: int) -> range:
    """The stretch of free words around a token, up to the nearest punctuation."""
    start, end = index, index + 1
    while (
        start - 1 in case.free
        and case.reading.gap(start) <= Gap.SPACE
        and index - start < 5
        and (start - 1 not in case.explained)
    ):
        start -= 1
    while end in case.free and case.reading.gap(end) <= Gap.SPACE and end - index < 6 and end not in case.explained:
        end += 1
    return range(start, end)


def _quote_unknown(case: Case, words: Sequence[int]) -> str:
    clause = _clause(case, words[0])
    return case.quote_between(clause.start, clause.stop)


def _after_corrections(case: Case, mentions: list[Mention]) -> list[Mention]:
    """Drop what stands straight before "Berichtigung", where another of its kind follows."""
    for correction in case.reading.terms("correction"):
        before = [
            mention for mention in mentions if 0 <= correction.start - mention.end <= 3 and mention.denial is None
        ]
        if before and any(0 <= mention.start - correction.end <= 4 for mention in mentions):
            mentions = [mention for mention in mentions if mention not in before]
    return mentions


def judge_situation(case: Case, number: int, content: Content) -> None:
    if not case.task.situation:
        return
    first, *further = case.task.situation
    wanted = _situation_id(first)
    mentions = _after_corrections(case, content.situations)
    expected = case.wording.situation(first)
    name = case.wording.situation_name(first, case.language)
    right, denied = _affirmed(mentions, wanted), [m for m in _denied(mentions, wanted) if m.sure]
    told = {_situation_id(situation) for situation in case.task.situation}
    others = [mention for mention in _affirmed(mentions) if mention.concept not in told]

    if not right:
        _judge_absent_situation(case, wanted, mentions, denied, expected, name)
        return
    case.places[number] = right[0].start
    if (
        denied
        and denied[-1].start > right[-1].start
        and case.reading.tokens[denied[-1].start].word != case.reading.tokens[right[0].start].word
    ) or (denied and denied[-1].start < right[0].start):
        case.add(
            "doubt",
            "situation",
            "unclear",
            "contradiction",
            heard=case.quote([right[0], denied[-1]]),
            expected=expected,
            name=name,
        )
    elif _is_list(wanted, others):
        case.add(
            "error", "situation", "extra", "list", heard=case.quote([*right, *others]), expected=expected, name=name
        )
    elif rival := _alternative(case, right, [mention for mention in others if not _are_near(wanted, mention.concept)]):
        case.add("error", "situation", "wrong", "alternative", heard=case.quote(rival), expected=expected, name=name)
    for situation in further:
        if not any(m.concept == _situation_id(situation) and m.denial is None for m in mentions):
            contradicted = [mention for mention in _denied(mentions, _situation_id(situation)) if mention.sure]
            details = {
                "expected": case.wording.situation(situation),
                "name": case.wording.situation_name(situation, case.language),
            }
            if contradicted:
                case.add("error", "situation", "wrong", "denied", heard=case.quote(contradicted[:1]), **details)
            else:
                case.add("note", "situation", "missing", "further", heard=None, **details)


def _judge_absent_situation(
    case: Case, wanted: str, mentions: list[Mention], denied: list[Mention], expected: str, name: str
) -> None:
    concept = lexicon().situations.get(wanted)
    further = {_situation_id(situation) for situation in case.task.situation[1:]}
    tokens = case.reading.tokens
    # A word that had to be mended is too weak a ground to fail anyone.
    others = [m for m in _affirmed(mentions) if any(tokens[index].raw == tokens[index].word for index in m.words)]
    possible = [
        mention
        for mention in mentions
        if mention.denial is None
        and (mention.concept == wanted or (_are_near(wanted, mention.concept) and mention.concept not in further))
    ]
    # Beside a cause or consequence, the situation itself may stand in words that the lexicon lacks.
    companions = (
        further | {"adrift"} if wanted.startswith("drifting") else further | set(concept.goes_with if concept else ())
    )
    beside_others = {
        index for mention in others for word in (mention.words[0], mention.words[-1]) for index in _clause(case, word)
    }
    unknown = [index for index in case.unexplained() if index not in beside_others or wanted.startswith("drifting")]
    may_be_hidden = all(mention.concept in companions for mention in others) and len(unknown) >= (
        2 if others and not wanted.startswith("drifting") else 1
    )

    if denied:
        case.add("error", "situation", "wrong", "denied", heard=case.quote(denied[:1]), expected=expected, name=name)
    elif possible and not any(m.concept not in companions and m not in possible for m in others):
        case.add("doubt", "situation", "unclear", "close", heard=case.quote(possible[:1]), expected=expected, name=name)
    elif may_be_hidden:
        case.add("doubt", "situation", "unclear", heard=_quote_unknown(case, unknown), expected=expected, name=name)
    elif wrong := [mention for mention in others if mention.concept not in further]:
        case.add("error", "situation", "wrong", heard=case.quote(wrong[:1]), expected=expected, name=name)
    elif vague := [mention for mention in mentions if mention.denial is None and mention not in others]:
        case.add("doubt", "situation", "unclear", heard=case.quote(vague[:1]), expected=expected, name=name)
    else:
        case.add("error", "situation", "missing", expected=expected, name=name)


def _is_list(wanted: str, others: Sequence[Mention]) -> bool:
    """Three other emergencies make a list, unless they are one story of cause and effect."""
    situations = lexicon().situations
    told = {mention.concept for mention in others if mention.concept in situations and situations[mention.concept].seen}
    told -= {"adrift"} if told & {"engine-failure", "rudder-failure"} or wanted.startswith("drifting") else set()
    told -= {"injury"} if "severe-injury" in told | {wanted} else set()
    if len(told) < _LIST_FROM:
        return False
    related = set(situations[wanted].goes_with) if wanted in situations else set()
    stages = {"flooding", "sinking", "listing", "adrift"}
    return not (told <= related and len(told - stages) <= 2 - (wanted not in stages))


def _alternative(case: Case, right: Sequence[Mention], others: Sequence[Mention]) -> list[Mention]:
    """ "Feuer oder Wassereinbruch" names neither."""
    for link in case.reading.terms("or"):
        if case.reading.tokens[link.start].word not in ("oder", "or"):
            continue
        for before, after in ((right, others), (others, right)):
            first = [mention for mention in before if mention.end == link.start]
            second = [mention for mention in after if link.end <= mention.start <= case.reading.skip(link.end, "small")]
            if first and second:
                return [first[0], second[0]]
    return []


def judge_help(case: Case, number: int, part: Part, content: Content) -> None:
    wanted = case.task.help
    if wanted is None:
        return
    mentions = _after_corrections(case, [m for m in content.help if m.sure]) + [m for m in content.help if not m.sure]
    details = {"expected": case.wording.help(), "name": lexicon().help[wanted].name[case.language]}
    asked = _affirmed(mentions)
    right = asked if wanted == "any" else _affirmed(mentions, wanted)
    plain = _affirmed(mentions, "any")
    refused = [
        mention for mention in _denied(mentions, wanted, "any") if mention.sure or mention.concept == wanted != "any"
    ]
    if asked:
        case.places[number] = (right or asked)[0].start
    if right:
        if any(
            mention.concept == right[0].concept == right[-1].concept and mention.start > right[-1].start
            for mention in refused
        ):
            case.add("doubt", "help", "unclear", "contradiction", heard=case.quote([right[0], *refused]), **details)
    elif refused:
        case.add("error", "help", "wrong", "denied", heard=case.quote(refused[:1]), **details)
    elif plain:
        case.add("note", "help", "form", "plain", heard=case.quote(plain[:1]), **details)
    elif asked:
        case.add("error", "help", "wrong", heard=case.quote(asked[:1]), **details)
    elif vague := [mention for mention in mentions if mention.denial is None and _may_be_request(case, mention)]:
        clause = _clause(case, vague[0].words[-1])
        case.add(
            "doubt",
            "help",
            "unclear",
            heard=case.quote_between(min(vague[0].start, clause.start), clause.stop),
            **details,
        )
    else:
        case.add(part.missing, "help", "missing", **details)


def _may_be_request(case: Case, mention: Mention) -> bool:
    """A bare "wir brauchen" is a request only if something follows that the lexicon does not know."""
    if mention.concept != "any" or len(mention.words) > 1:
        return True
    word = case.reading.tokens[mention.words[0]].word
    is_asking = word.startswith(("brauch", "benoetig", "erbitt", "bitte", "schick", "need", "requ", "send", "please"))
    return is_asking and any(case.is_unexplained(index) for index in _clause(case, mention.words[0]))


def judge_free_phrase(case: Case, number: int, part: Part, content: Content) -> None:
    """A withdrawal, or the words that lead in to a relayed message."""
    expected = case.wording.sentence(part)
    if part.lead_in:
        if not content.phrases or not any(mention.concept == "lead-in" for mention in content.phrases):
            if case.task.casualty or not part.only_with_casualty:
                case.add(part.missing, "phrase", "missing", "lead-in", expected=expected)
        return
    verbs = [mention for mention in content.phrases if mention.concept == "withdraw"]
    kinds = _after_corrections(case, [m for m in content.phrases if m.concept in _MESSAGE_KINDS and m.denial is None])
    # The message that is withdrawn is the one named nearest to the verb.
    kinds.sort(key=lambda kind: min((abs(kind.start - verb.start) for verb in verbs), default=0))
    if verbs and not _affirmed(verbs):
        case.add("error", "phrase", "wrong", "not-withdrawn", heard=case.quote(verbs[:1]), expected=expected)
    elif kinds and kinds[0].concept != part.withdraws:
        case.add("error", "phrase", "wrong", "message-kind", heard=case.quote(kinds[:1]), expected=expected)
    elif verbs and kinds:
        case.places[number] = min(verbs[0].start, kinds[0].start)
    elif verbs:
        case.add("error", "phrase", "missing", "message-kind", heard=case.quote(verbs[:1]), expected=expected)
    elif kinds and (unknown := [index for index in case.unexplained() if abs(index - kinds[0].start) <= 8]):
        case.add("doubt", "phrase", "unclear", "withdrawal", heard=_quote_unknown(case, unknown), expected=expected)
    else:
        case.add(part.missing, "phrase", "missing", "withdrawal", expected=expected)
