"""What the message says in its own words."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from procedures.grading.judge.case import Case
from procedures.model.task import OwnSituation
from procedures.text.concepts import Mention, Message
from procedures.text.lexicon import MASK, lexicon
from procedures.text.statements import Polarity, Statement, StatementReader, Subject, Time
from procedures.text.tokens import Gap, fold_words

# How many words before and after a token still count as its clause.
_CLAUSE_REACH = 5
# How many tokens may lie between a slip and "Berichtigung", and between that and what replaces the slip.
_SLIP_REACH = 3
_REPLACEMENT_REACH = 4


@dataclass
class Content:
    """The statements of the message. One that is not `sure` may be meant otherwise, or of someone else."""

    reader: StatementReader
    situations: list[Statement] = field(default_factory=list)
    help: list[Statement] = field(default_factory=list)
    phrases: list[Statement] = field(default_factory=list)
    # Those that do not count, by why not: other-ship, own-ship, thing, over, asked or offered.
    void: list[tuple[str, Statement]] = field(default_factory=list)

    def asserts_any(self, statements: Sequence[Statement]) -> bool:
        """Tell whether one of these statements is understood well enough to earn credit."""
        return any(self.reader.is_asserted(each, self.situations + self.help) for each in statements)

    def void_of(self, *concepts: str) -> list[tuple[str, Statement]]:
        """Return the statements of these concepts that do not count, each with the reason."""
        return [(reason, each) for reason, each in self.void if each.sure and each.concept in concepts]


def read_content(case: Case) -> Content:
    """Read the situations, requests and freely worded phrases, and mark their words as explained."""
    message = case.message()
    mentions = _find_mentions(case, message)
    own = case.task.own
    reader = StatementReader(
        message,
        [mention for mention in mentions if mention.concept != MASK],
        own_type=own.type if own else None,
        own_names=frozenset(fold_words(own.name) if own else ()) - lexicon().words,
        tells_of_others=not case.speaks_for_itself(),
    )
    content = Content(reader)
    statements = reader.statements()
    if case.reading.budget.is_used_up:
        # A denial may have been missed.
        return content
    case.explained.update(words_of(mentions))
    for statement in statements:
        case.explained.update(statement.cues)
        _sort_in(case, content, statement)
    return content


def _find_mentions(case: Case, message: Message) -> list[Mention]:
    mentions: list[Mention] = []
    if case.task.situation or case.task.help or case.alignment.is_open:
        mentions += _find_situations(case, message)
        specific_help = lexicon().help.keys() - {"any"}
        mentions += message.untangle(message.find(lexicon().help_index), _may_share_request, specific_help)
    if any(part.withdraws or part.lead_in for part in case.parts):
        mentions += message.find(lexicon().phrase_index)
    return mentions


def _sort_in(case: Case, content: Content, statement: Statement) -> None:
    reason = _why_void(case, statement)
    if reason:
        content.void.append((reason, statement))
        return
    is_unclear = statement.subject is Subject.UNCLEAR and case.speaks_for_itself()
    if is_unclear or statement.time is Time.UNCLEAR or statement.polarity is Polarity.UNCLEAR:
        statement = replace(statement, sure=False)
    if statement.concept in lexicon().phrases:
        content.phrases.append(statement)
    elif statement.concept in lexicon().help:
        content.help.append(statement)
    else:
        content.situations.append(statement)


def _why_void(case: Case, statement: Statement) -> str | None:
    """A statement counts for whom and when it is made."""
    if statement.subject is Subject.THING:
        return "thing"
    if statement.subject in (Subject.OTHER_SHIP, Subject.ADDRESSEE) and case.speaks_for_itself():
        return "other-ship"
    if statement.subject is Subject.OWN_SHIP and _is_own_in_report_of_other(case, statement):
        return "own-ship"
    if statement.time is Time.OVER:
        return "over"
    # In a relay, "jetzt brauchen sie Hilfe" is said of the casualty's crew.
    if statement.polarity is Polarity.ASKED and (case.speaks_for_itself() or "?" in case.reading.text):
        return "asked"
    if statement.polarity is Polarity.OFFERED:
        return "offered"
    return None


def _is_own_in_report_of_other(case: Case, statement: Statement) -> bool:
    """In a relay of what was seen, "we are sinking" is wrong. In one that was received, it is the casualty's."""
    if not case.alignment.procedure.quotes_mayday or case.task.casualty or case.alignment.is_open:
        return False
    concept = lexicon().situations.get(statement.concept)
    return concept is not None and concept.about == "ship"


def _find_situations(case: Case, message: Message) -> list[Mention]:
    wanted = [situation_id(situation) for situation in case.task.situation]
    found = [mention for mention in message.find(lexicon().situation_index) if _is_sought(case, mention, wanted)]
    mentions = message.untangle(found, are_near, wanted)
    for situation in case.task.situation:
        if isinstance(situation, OwnSituation):
            mentions = _with_own_situation(message, situation, mentions)
    return mentions


def _is_sought(case: Case, mention: Mention, wanted: list[str]) -> bool:
    # "On fire, the pump has failed" names no fire pump.
    if mention.concept == MASK and any(
        case.reading.gap(index) > Gap.SPACE for index in range(mention.start + 1, mention.end)
    ):
        return False
    concept = lexicon().situations.get(mention.concept)
    if concept is None or not concept.incidental or mention.concept in wanted:
        return True
    return concept.about == "surroundings" and case.alignment.procedure.topic == "safety"


def _with_own_situation(message: Message, situation: OwnSituation, mentions: list[Mention]) -> list[Mention]:
    """Add the mentions of an instructor's own situation. They replace the lexicon's in the same words."""
    own: list[Mention] = []
    for wording in situation.any_of:
        own.extend(message.find_wording(situation_id(situation), wording))
    taken = words_of(own)
    return own + [mention for mention in mentions if taken.isdisjoint(mention.words)]


def _may_share_request(later: str, _earlier: str) -> bool:
    """One "we need" may ask for several things, but "ärztliche Hilfe" is not also plain help."""
    return later != "any"


def words_of(mentions: Sequence[Mention | Statement]) -> set[int]:
    """Return the indexes of all the words of these mentions."""
    words: set[int] = set()
    for mention in mentions:
        words.update(mention.words)
    return words


def situation_id(situation: str | OwnSituation) -> str:
    """Return the concept name under which a task's situation is mentioned."""
    if isinstance(situation, str):
        return situation
    # The space keeps an instructor's wording apart from the lexicon's names.
    return situation.any_of[0] + " "


def are_near(first: str, second: str) -> bool:
    """Whether the lexicon lists the second situation as close to the first."""
    concept = lexicon().situations.get(first)
    return concept is not None and second in concept.near


def affirmed_of(statements: Sequence[Statement], *concepts: str) -> list[Statement]:
    """Return the statements that are sure and not denied: of these concepts, or of any if none is given."""
    affirmed = [statement for statement in statements if statement.holds]
    if not concepts:
        return affirmed
    return [statement for statement in affirmed if statement.concept in concepts]


def denied_of(statements: Sequence[Statement], *concepts: str) -> list[Statement]:
    """Return the denied statements of these concepts."""
    return [statement for statement in statements if statement.is_denied and statement.concept in concepts]


def contradiction(case: Case, affirmed: Sequence[Statement], denied: Sequence[Statement]) -> list[Statement]:
    """Return an affirmation and a denial, if everything that was affirmed is also denied in the same words."""
    if denied and _subject_words(case, affirmed) <= _subject_words(case, denied):
        return [affirmed[0], denied[-1]]
    return []


def _subject_words(case: Case, statements: Sequence[Statement]) -> set[str]:
    """Return the words of these statements without the verbs of asking."""
    asking = lexicon().negation["asking"]
    reading = case.reading
    return {reading.tokens[index].word for index in words_of(statements) if asking.isdisjoint(reading.globs(index))}


def clause_around(case: Case, index: int) -> range:
    """Return the stretch of free words around a token, up to the nearest punctuation."""

    def is_left_over(token: int) -> bool:
        return token in case.free and token not in case.explained

    start = index
    while index - start < _CLAUSE_REACH and is_left_over(start - 1) and case.reading.gap(start) <= Gap.SPACE:
        start -= 1
    end = index + 1
    while end - index <= _CLAUSE_REACH and is_left_over(end) and case.reading.gap(end) <= Gap.SPACE:
        end += 1
    return range(start, end)


def quote_unknown(case: Case, words: Sequence[int]) -> str:
    """Quote the clause around one of these words that holds the most unexplained ones."""
    unexplained = set(case.unexplained())
    clauses = (clause_around(case, index) for index in words)
    clause = max(clauses, key=lambda clause: len(unexplained.intersection(clause)))
    return case.quote_between(clause.start, clause.stop)


def after_corrections(case: Case, statements: list[Statement]) -> list[Statement]:
    """Drop what stands straight before "Berichtigung", where another of its kind follows."""
    for correction in case.reading.terms("correction"):
        if not case.reading.budget.spend(len(statements)):
            break
        before = [statement for statement in statements if 0 <= correction.start - statement.end <= _SLIP_REACH]
        slips = [statement for statement in before if not statement.is_denied]
        if slips and any(0 <= statement.start - correction.end <= _REPLACEMENT_REACH for statement in statements):
            statements = [statement for statement in statements if statement not in slips]
    return statements
