"""When a statement holds: now, no longer, or only perhaps."""

from collections.abc import Sequence

from procedures.text.concepts import Mention
from procedures.text.lexicon import lexicon
from procedures.text.statements.clauses import Clauses
from procedures.text.statements.statement import Statement, Time
from procedures.text.tokens import Gap

# All are counted in tokens.
_UNFINISHED_WITHIN = 7
_DETERMINER_NO_WITHIN = 2
_STILL_WITHIN = 3
_FEARED_WITHIN = 6
_RECOVERY_WITHIN = 9
_MAY_BE_OVER_WITHIN = 4  # words with a meaning


def _may_be_over(statement: Statement) -> bool:
    """Requests and the matters of routine traffic are about what is to come."""
    concept = lexicon().situations.get(statement.concept)
    if concept is None:
        return statement.concept not in lexicon().help
    return concept.about not in ("speaker", "exchange")


class Times:
    """Sets the time of one message's statements."""

    def __init__(self, clauses: Clauses, statements: Sequence[Statement]) -> None:
        self._clauses = clauses
        self._statements = [statement for statement in statements if not statement.is_denied]
        self._situations = [statement for statement in self._statements if _may_be_over(statement)]

    def read(self, markers: Sequence[Mention]) -> None:
        """Apply the tense and the time words of each clause, and then the markers, such as "gelöscht"."""
        for statement in self._situations:
            self._read_clause(statement)
        for marker in markers:
            if any(each.sure and marker.words[-1] in each.words for each in self._situations):
                continue
            if marker.concept in ("feared", "nearly"):
                self._apply_fear(marker)
            elif marker.concept == "met":
                self._apply_to_request(marker)
            elif self._is_unfinished(marker):
                continue
            elif marker.concept == "unreal":
                self._end(self._situations, marker, Time.OVER)
            else:
                self._apply_ending(marker)

    def _read_clause(self, statement: Statement) -> None:
        clauses = self._clauses
        before = list(clauses.before(statement.words[0]))
        clause = [*before, *range(statement.words[0], statement.words[-1] + 1), *clauses.after(statement.words[-1])]
        concept = lexicon().situations.get(statement.concept)
        if self._is_imagined(statement, before, clause) or self._is_followed_by_recovery(statement):
            statement.time = Time.UNCLEAR
            return
        long_ago = [index for index in clause if self._is_long_ago(index)]
        is_lasting = bool(concept and concept.lasts)
        later = [index for index in clauses.message.globs if index >= min(clause)]
        has_contrast = any(self._turns_to_other_news(index) for index in later)
        is_past = (is_lasting or has_contrast) and self._is_in_past_tense(statement, before)
        if (long_ago or is_past) and not any(clauses.has(index, "still", "since") for index in later):
            statement.time = Time.OVER if long_ago and is_lasting else Time.UNCLEAR
            statement.cues += tuple(long_ago)

    def _turns_to_other_news(self, index: int) -> bool:
        """Tell whether a "but" or "now" stands here, in a clause that names no further trouble or need."""
        clauses = self._clauses
        if not clauses.has(index, "contrast"):
            return False
        return not any(clauses.mentions_at(later) for later in (index + 1, *clauses.after(index + 1)))

    def _is_imagined(self, statement: Statement, before: list[int], clause: list[int]) -> bool:
        """Tell whether it is only thought of, practised or threatening: "es könnte ein Feuer ausbrechen"."""
        clauses = self._clauses
        for index in clause:
            if clauses.has(index, "practising") and not any(clauses.has(index - back, "negators") for back in (1, 2)):
                return True
        concept = lexicon().situations.get(statement.concept)
        for index in before[:_FEARED_WITHIN]:
            if clauses.mentions_at(index):
                break
            if clauses.has(index, "imagining"):
                return True
            if clauses.has(index, "threatening"):
                return not (concept and concept.threat_counts) and not clauses.has(index + 1, "negators")
        return False

    def _is_followed_by_recovery(self, statement: Statement) -> bool:
        """Tell whether "wieder" follows in a short clause with no subject of its own: "läuft aber wieder"."""
        clauses = self._clauses
        for index in range(statement.words[-1] + 1, statement.words[-1] + _RECOVERY_WITHIN):
            if clauses.mentions_at(index) or clauses.has(index, "negators", "unfinished", "repeatedly"):
                return False
            if clauses.has(index, "ship_parts", "gear"):
                return False
            if clauses.has(index, "once_more"):
                has_gap = any(clauses.opens_clause(word) for word in range(statement.words[-1] + 1, index + 1))
                return has_gap and not any(clauses.mentions_at(later) for later in clauses.after(index))
        return False

    def _is_long_ago(self, index: int) -> bool:
        clauses = self._clauses
        return clauses.has(index, "long_ago") or (clauses.has(index - 1, "last") and clauses.has(index, "periods"))

    def _is_in_past_tense(self, statement: Statement, before: list[int]) -> bool:
        """Tell whether a state is told as in "we had a fire". An explosion is an event, and always past."""
        clauses = self._clauses
        if any(clauses.has(index, "events") for index in (*statement.words, *clauses.after(statement.words[-1]))):
            return False
        for index in (*reversed(range(statement.words[0], statement.words[-1] + 1)), *before):
            if clauses.has(index, "past"):
                # "We're" is folded to "were".
                return clauses.reading.tokens[index].word != "were" or clauses.has(index - 1, "subjects")
            if index < statement.words[0] and not clauses.is_light(index):
                break
        return False

    def _apply_fear(self, marker: Mention) -> None:
        clauses = self._clauses
        for index in clauses.after(marker.words[-1]):
            feared = [statement for statement in self._situations if index in statement.words]
            for statement in feared:
                concept = lexicon().situations.get(statement.concept)
                if marker.concept == "feared" or not (concept and concept.about == "surroundings"):
                    statement.time = Time.UNCLEAR
            is_light = clauses.is_light(index) or clauses.has(index, "subjects", "people", "ship_parts", "imagining")
            is_ship = clauses.reading.term(index, "ship-type") is not None or clauses.has(index, "other")
            if feared or not (is_light or is_ship):
                return

    def _is_unfinished(self, marker: Mention) -> bool:
        """Tell whether an ending is denied, tried or wished for: "nicht gelöscht", "must be recovered"."""
        clauses = self._clauses
        last = marker.words[-1]
        for index in clauses.before(last):
            if last - index > _UNFINISHED_WITHIN or clauses.has(index, "achieved"):
                break
            if clauses.has(index, "determiner_no"):
                return marker.words[0] - index <= _DETERMINER_NO_WITHIN
            if index not in marker.words and clauses.has(index, "negators", "unfinished"):
                return True
            if clauses.has(index, "subjects") and index < marker.words[0]:
                return clauses.has(index - 1, "unfinished") and not clauses.opens_clause(index)
        following = next(clauses.after(last), None)
        if following is None:
            return False
        if clauses.has(marker.words[0], "copulas") and clauses.has(last, "prepositions"):
            return clauses.has(following, "determiners", "of", "german_not")
        return clauses.has(following, "german_not", "unfinished_after")

    def _apply_to_request(self, marker: Mention) -> None:
        """Help that "is already here" is not asked for, unless a verb of asking goes with it."""
        clauses = self._clauses
        for index in clauses.before(marker.words[0]):
            met = [each for each in self._statements if each.concept in lexicon().help and index in each.words]
            if met:
                clause = [index, *clauses.before(index)]
                is_perfect = clauses.has(marker.words[0], "copulas", "having") or clauses.has(index - 1, "already")
                if is_perfect and not any(clauses.has(word, "asking") for word in clause):
                    self._end(met, marker, Time.OVER)
                return
            if not clauses.is_light(index):
                return

    def _apply_ending(self, marker: Mention) -> None:
        """End what a marker speaks of: a situation of its own clause or, failing that, the one before."""
        is_general = marker.concept not in lexicon().situations
        candidates = [each for each in self._situations if is_general or each.concept == marker.concept]
        target, foreign_words = self._target_in_clause(marker, candidates)
        if target is None and marker.concept != "over_nearby":
            earlier = [each for each in candidates if each.words[0] < marker.words[0]]
            target = max(earlier, key=lambda each: each.words[-1], default=None)
            if is_general and foreign_words:
                return
        if target is None:
            return
        is_plain_verb = len(marker.words) == 1 and not self._clauses.has(marker.words[0], "of_other_things")
        if foreign_words and not (is_plain_verb and foreign_words <= _MAY_BE_OVER_WITHIN):
            return
        time = Time.UNCLEAR if foreign_words or marker.concept == "perhaps_over" else Time.OVER
        self._end_concept(target, marker, time)

    def _target_in_clause(self, marker: Mention, candidates: Sequence[Statement]) -> tuple[Statement | None, int]:
        """Return the statement that a marker stands with, and how many words between them could be its subject."""
        clauses = self._clauses
        if not clauses.has(marker.words[0] - 1, "copulas"):
            for index in clauses.after(marker.words[0]):
                for statement in candidates:
                    has_article = clauses.has(index - 1, "determiners")
                    if index == statement.words[0] and (has_article or marker.concept == statement.concept):
                        return statement, 0
                if not (index in marker.words or clauses.has(index, "determiners")):
                    break
        foreign_words = 0
        for index in clauses.before(marker.words[-1]):
            for statement in candidates:
                if index in statement.words:
                    return statement, foreign_words
            if index not in marker.words and self._may_be_subject(index, marker):
                foreign_words += 1
        return None, foreign_words

    def _may_be_subject(self, index: int, marker: Mention) -> bool:
        clauses = self._clauses
        if clauses.is_light(index) or clauses.is_in_place(index) or clauses.reading.gap(index) == Gap.NONE:
            return False
        if clauses.has(index, "subjects", "pronouns", "achieved", "troubles", "conjunctions"):
            return False
        concept = lexicon().situations.get(marker.concept)
        return not (concept and clauses.has(index, "people"))

    def _end_concept(self, target: Statement, marker: Mention, time: Time) -> None:
        """What is over is over however often it was named, unless it is said to go on."""
        for statement in self._situations:
            if statement.concept != target.concept:
                continue
            if statement is target and not self._goes_on_after(marker):
                self._end([statement], marker, time)
            elif not self._is_said_to_go_on(statement, marker):
                is_earlier = statement.words[0] < target.words[0]
                self._end([statement], marker, time if is_earlier else Time.UNCLEAR)

    def _goes_on_after(self, marker: Mention) -> bool:
        """In "one is recovered, one is still missing", the ending may not be the last word."""
        clauses = self._clauses
        is_counted = any(clauses.reading.digits(index) for index in clauses.before(marker.words[0]))
        later = (index for index in clauses.message.globs if index > marker.words[-1])
        return is_counted and any(clauses.has(index, "still") for index in later)

    def _is_said_to_go_on(self, statement: Statement, marker: Mention) -> bool:
        near = range(statement.words[0] - _STILL_WITHIN, statement.words[-1] + _STILL_WITHIN + 1)
        return any(self._clauses.has(index, "still", "again") and index not in marker.words for index in near)

    def _end(self, statements: Sequence[Statement], marker: Mention, time: Time) -> None:
        for statement in statements:
            if statement.time is not Time.OVER:
                statement.time = time
                statement.cues += marker.words
