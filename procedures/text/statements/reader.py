"""Reading the mentions of one message into statements."""

from collections.abc import Collection, Mapping, Sequence
from functools import cached_property

from procedures.text.concepts import Indexes, Mention, Message
from procedures.text.lexicon import lexicon
from procedures.text.negation import Denial, ReplyNegation, mark_denials
from procedures.text.statements.afterthoughts import (
    flaw_after_request,
    flaw_after_situation,
    flaw_after_withdrawal,
    flaw_of_message,
)
from procedures.text.statements.appeals import flaw_of_request
from procedures.text.statements.clauses import Clauses
from procedures.text.statements.frames import is_in_plain_clause, is_only_named, is_only_topic
from procedures.text.statements.parties import PartyFinder
from procedures.text.statements.points import flaw_of_point, flaw_of_question
from procedures.text.statements.polarity import is_hedged, is_question, read_report, read_request
from procedures.text.statements.remarks import Remarks
from procedures.text.statements.reports import flaw_of_situation
from procedures.text.statements.statement import Polarity, Statement, Subject, Time
from procedures.text.statements.subjects import Attribution, Subjects
from procedures.text.statements.times import Times, is_routine
from procedures.text.statements.values import flaw_of_value
from procedures.text.statements.withdrawals import flaw_of_withdrawal

_STEPS_PER_NEGATOR = 80
_STEPS_PER_MENTION = 40
_STEPS_PER_MARKER = 20
_STEPS_PER_CHECKED_WORD = 3


def _share_doubts(situations: Sequence[Statement]) -> None:
    """Doubt a match that only borrows from one which does not hold: "no man overboard, 3 persons on board"."""
    borrowed: dict[tuple[str, int], Statement] = {}
    for statement in sorted(situations, key=lambda each: each.words):
        lender = borrowed.get((statement.concept, statement.words[0]))
        if lender and lender.subject in (Subject.OTHER_SHIP, Subject.THING, Subject.UNCLEAR):
            statement.subject = lender.subject
        # An ending has already been weighed against every match.
        if lender and statement.holds and lender.sure and not lender.holds and lender.time is not Time.OVER:
            statement.polarity = Polarity.UNCLEAR
        for word in statement.words:
            borrowed.setdefault((statement.concept, word), statement)


class StatementReader:
    """Reads one message. `own_type` is the speaker's kind of ship, and `own_names` are the folded words of its name.

    A relay or a warning `tells_of_others`.
    What it returns proves nothing once the reading's budget is used up.
    """

    def __init__(
        self,
        message: Message,
        mentions: Sequence[Mention] = (),
        own_type: str | None = None,
        own_names: frozenset[str] = frozenset(),
        *,
        tells_of_others: bool = False,
    ) -> None:
        self._tells_of_others = tells_of_others
        self._message = message
        self._mentions = mentions
        self._own_type = own_type
        self._own_names = own_names
        self._budget = message.reading.budget

    @cached_property
    def _clauses(self) -> Clauses:
        return Clauses(self._message, self._mentions)

    @cached_property
    def _subjects(self) -> Subjects:
        return Subjects(self._clauses, PartyFinder(self._clauses, self._own_type, self._own_names).by_token())

    @cached_property
    def _remarks(self) -> Remarks:
        return Remarks(self._clauses, self._own_names, tells_of_others=self._tells_of_others)

    @cached_property
    def _reply_negation(self) -> ReplyNegation:
        return ReplyNegation(self._message.reading)

    def statements(self) -> list[Statement]:
        """Return a statement for each mention of the lexicon's concepts, in the same order."""
        if not self._mentions:
            return []
        negators = [globs for globs in self._message.globs.values() if not lexicon().negators.isdisjoint(globs)]
        if not self._budget.spend(_STEPS_PER_NEGATOR * len(negators) + _STEPS_PER_MENTION * len(self._mentions)):
            return []
        mark_denials(self._message, self._mentions)
        statements = [Statement.of(mention) for mention in self._mentions]
        worded = [statement for statement in statements if statement.concept not in lexicon().phrases]
        for statement in worded:
            if statement.concept in lexicon().help:
                self._read_request(statement)
            else:
                self._read_situation(statement)
        markers = self._message.find(lexicon().time_index)
        if self._budget.spend(_STEPS_PER_MARKER * len(markers) * len(worded)):
            Times(self._clauses, worded).read(markers)
        _share_doubts([statement for statement in worded if statement.concept not in lexicon().help])
        return statements

    def is_asserted(self, statement: Statement, statements: Sequence[Statement]) -> bool:
        """Tell whether a statement that holds is also understood well enough to earn credit.

        `statements` are the others of its message.
        """
        if not self._budget.spend(_STEPS_PER_CHECKED_WORD * len(self._message.globs)):
            return False
        # In "man overboard, he climbed out", the match "overboard, he" says nothing that the first does not.
        if self._remarks.is_torn(statement.words):
            for other in statements:
                is_rival = other.concept == statement.concept and other.holds and not other.ambiguous
                if is_rival and not self._remarks.is_torn(other.words) and set(other.words) & set(statement.words):
                    return False
        return self._flaw_of(statement, statements) is None

    def _flaw_of(self, statement: Statement, statements: Sequence[Statement]) -> str | None:
        remarks = self._remarks
        if statement.concept in lexicon().phrases:
            return flaw_of_withdrawal(remarks, statement) or flaw_after_withdrawal(remarks, statement)
        if statement.concept in lexicon().help:
            flaw = flaw_of_request(remarks, statement) or flaw_after_request(remarks, statement)
        else:
            flaw = flaw_of_situation(remarks, statement)
            if not is_routine(statement):
                flaw = flaw or flaw_after_situation(remarks, statement, statements)
        return flaw or flaw_of_message(remarks, statement)

    def is_given(self, value: range, *, is_head_count: bool = False) -> bool:
        """Tell whether a value is given as the one that holds now."""
        if not self._budget.spend(_STEPS_PER_MENTION):
            return False
        return flaw_of_value(self._remarks, value, is_head_count=is_head_count) is None

    def ship_of(self, words: Indexes) -> Subject:
        """Return the ship that a value, such as a heading or a head count, is given for."""
        if not self._budget.spend(_STEPS_PER_MENTION):
            return Subject.UNSTATED
        return self._subjects.named_ship_of(words).subject

    def reply_statements(self, spans: Mapping[str, Collection[range]]) -> list[Statement]:
        """Return a statement for each span of a short reply. The spans are grouped by what they mean, under any names.

        A reply says little besides its point, so a "no" that is merely near makes the polarity unclear.
        """
        denials = self._reply_negation.denials(spans)
        statements = []
        for meaning, own in spans.items():
            for span in own:
                statement = Statement(meaning, tuple(span))
                self._read_in_reply(statement, denials.by_span.get(span), denials.statements.get(span, span))
                statements.append(statement)
        return statements

    def is_plain(self, statement: Statement, known: Collection[int]) -> bool:
        """Return whether nothing stands with a reply's statement but the `known` tokens and everyday words."""
        if not is_in_plain_clause(self._clauses, statement, known):
            return False
        return flaw_of_point(self._remarks, statement, known) is None

    def is_plainly_asked(self, statement: Statement) -> bool:
        """Return whether nothing in a reply takes back its question."""
        return flaw_of_question(self._remarks, statement) is None

    def refusals(self) -> list[range]:
        """Return the spans that turn down the whole of what a reply answers: "geht nicht"."""
        return self._reply_negation.refusals

    def loose_negators(self, spans: Mapping[str, Collection[range]]) -> set[int]:
        """Return the tokens of a reply that say "no", and belong to none of these spans."""
        return self._reply_negation.denials(spans).loose

    def _read_in_reply(self, statement: Statement, denial: Denial | None, with_denial: range) -> None:
        clauses = self._clauses
        statement.subject = self._subjects.actor_of(statement.words).subject
        if is_hedged(clauses, statement):
            statement.time = Time.UNCLEAR
        if denial is None:
            if is_question(clauses, statement):
                statement.polarity = Polarity.ASKED
        elif denial is Denial.POSSIBLE:
            statement.polarity = Polarity.UNCLEAR
        else:
            statement.polarity = Polarity.DENIED
            statement.cues = (with_denial[0], with_denial[-1])
            # A "no" may have been bound to the wrong words; a refusal in so many words has not.
            statement.sure = denial is Denial.REFUSED

    def _read_request(self, request: Statement) -> None:
        clauses = self._clauses
        if not request.is_denied:
            read_request(clauses, request)
        if request.polarity is Polarity.STATED and is_only_named(clauses, request):
            request.polarity = Polarity.UNCLEAR
        verbs = [index for index in (*request.words, *clauses.before(request.words[0])) if clauses.has(index, "needs")]
        if verbs and not clauses.has(verbs[0] - 1, "we"):
            needy = self._subjects.named_ship_of((verbs[0],))
            # In "ein Schlepper wird benötigt", the ship is what is asked for.
            is_passive = any(clauses.has(index, "passive") for index in clauses.before(verbs[0]))
            if set(needy.cues).isdisjoint(request.words) and not is_passive:
                self._attribute(request, needy)

    def _read_situation(self, statement: Statement) -> None:
        concept = lexicon().situations.get(statement.concept)
        about = concept.about if concept else "ship"
        if about == "ship":
            self._attribute(statement, self._subjects.ship_of(statement.words))
        elif about == "two-ships":
            self._attribute(statement, self._subjects.partner_of(statement.words))
        elif about == "person":
            self._attribute(statement, self._subjects.victim_of(statement.words))
        elif about in ("speaker", "exchange"):
            actor = self._subjects.actor_of(statement.words)
            if actor.subject is Subject.OTHER_SHIP:
                self._attribute(statement, actor)
        if about not in ("speaker", "exchange") and not statement.is_denied:
            read_report(self._clauses, statement)
            if is_only_topic(self._clauses, statement):
                statement.time = Time.UNCLEAR

    def _attribute(self, statement: Statement, attribution: Attribution) -> None:
        statement.subject = attribution.subject
        statement.cues += attribution.cues
