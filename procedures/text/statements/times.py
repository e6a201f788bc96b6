"""When a statement holds: now, no longer, or only perhaps."""

from collections.abc import Sequence

from procedures.text.concepts import Mention
from procedures.text.lexicon import lexicon
from procedures.text.statements.clauses import Clauses
from procedures.text.statements.statement import Statement, Time
from procedures.text.statements.tenses import is_long_ago, read_tense
from procedures.text.tokens import Gap

# All are counted in tokens.
_UNFINISHED_WITHIN = 7
_DETERMINER_NO_WITHIN = 2
_STILL_WITHIN = 3
_MAY_BE_OVER_WITHIN = 4  # words with a meaning


def is_routine(statement: Statement) -> bool:
    """Tell whether this is a wish or a question of routine traffic, from which an "if" or "could" takes nothing."""
    concept = lexicon().situations.get(statement.concept)
    return concept is not None and concept.about in ("speaker", "exchange")


class Times:
    """Sets the time of one message's statements."""

    def __init__(self, clauses: Clauses, statements: Sequence[Statement]) -> None:
        self._clauses = clauses
        self._statements = [statement for statement in statements if not statement.is_denied]
        named = [statement for statement in self._statements if statement.concept not in lexicon().help]
        self._routine = [statement for statement in named if is_routine(statement)]
        self._situations = [statement for statement in named if not is_routine(statement)]

    def read(self, markers: Sequence[Mention]) -> None:
        """Apply the tense and the time words of each clause, and then the markers, such as "gelöscht"."""
        for statement in self._situations:
            read_tense(self._clauses, statement)
        for statement in self._routine:
            self._read_routine(statement, markers)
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

    def _read_routine(self, statement: Statement, markers: Sequence[Mention]) -> None:
        """Doubt a matter that is told as past. One may well ask about the past: "Ist die Sperrung vorbei?"."""
        clauses = self._clauses
        before = list(clauses.before(statement.words[0]))
        clause = [*reversed(before), *statement.words, *clauses.after(statement.words[-1])]
        is_asked = clauses.has(clause[0], "question_verbs", "question_words") or clauses.has(clause[0] - 1, "whether")
        if is_asked or clauses.is_question(statement.words[-1]):
            return
        for marker in markers:
            if marker.concept == "over" and marker.words[-1] > statement.words[-1] and not self._is_unfinished(marker):
                _, foreign_words = self._target_in_clause(marker, [statement])
                if not foreign_words:
                    statement.time = Time.UNCLEAR
        if any(is_long_ago(clauses, index) for index in clause):
            statement.time = Time.UNCLEAR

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
        following = clauses.first_after(last)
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
        # "The fixed system"
        if is_general and self._clauses.has(marker.words[0] - 1, "definite") and len(marker.words) == 1:
            return
        candidates = [each for each in self._situations if is_general or each.concept == marker.concept]
        target, foreign_words = self._target_in_clause(marker, candidates)
        if target is None and marker.concept != "over_nearby":
            earlier = [each for each in candidates if each.words[0] < marker.words[0]]
            target = max(earlier, key=lambda each: each.words[-1], default=None)
            if is_general and foreign_words:
                return
        if target is None and not is_general:
            # "We can steer again after a rudder failure"
            self._end([each for each in candidates if not self._is_said_to_go_on(each, marker)], marker, Time.UNCLEAR)
        if target is None:
            return
        if is_general and (self._has_object_of_its_own(marker, target) or self._is_part_of(marker, target)):
            return
        is_plain_verb = len(marker.words) == 1 and not self._clauses.has(marker.words[0], "of_other_things")
        if foreign_words and not (is_plain_verb and foreign_words <= _MAY_BE_OVER_WITHIN):
            return
        time = Time.UNCLEAR if foreign_words or marker.concept == "perhaps_over" else Time.OVER
        self._end_concept(target, marker, time)

    def _is_part_of(self, marker: Mention, target: Statement) -> bool:
        """Tell whether the marker only tells more of a breakdown: "the engine overheated and stopped"."""
        concept = lexicon().situations.get(target.concept)
        return bool(concept and concept.is_standstill) and self._clauses.has(marker.words[0], "halting")

    def _has_object_of_its_own(self, marker: Mention, target: Statement) -> bool:
        """Tell whether the marker ends something else, as in "we have removed the gas bottle"."""
        clauses = self._clauses
        article = marker.words[-1] + 1
        if target.words[0] > marker.words[0] or clauses.opens_clause(article):
            return False
        is_transitive = clauses.has(marker.words[0] - 1, "having", "we") and clauses.has(article, "determiners")
        return is_transitive and not (
            clauses.has(article + 1, "troubles", "ship_parts") or clauses.mentions_at(article + 1)
        )

    def _target_in_clause(self, marker: Mention, candidates: Sequence[Statement]) -> tuple[Statement | None, int]:
        """Return the statement that a marker stands with, and how many words between them could be its subject."""
        clauses = self._clauses
        if not clauses.has(marker.words[0] - 1, "copulas"):
            for index in clauses.after(marker.words[0]):
                for statement in candidates:
                    has_article = clauses.has(index - 1, "determiners") or clauses.has(marker.words[0] - 1, "having")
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
        is_counted = any(
            clauses.reading.digits(index) or clauses.has(index, "indefinite")
            for index in clauses.before(marker.words[0])
        )
        later = (index for index in clauses.message.globs if index > marker.words[-1])
        return is_counted and any(clauses.has(index, "still", "other") for index in later)

    def _is_said_to_go_on(self, statement: Statement, marker: Mention) -> bool:
        near = range(statement.words[0] - _STILL_WITHIN, statement.words[-1] + _STILL_WITHIN + 1)
        return any(self._clauses.has(index, "still", "again") and index not in marker.words for index in near)

    def _end(self, statements: Sequence[Statement], marker: Mention, time: Time) -> None:
        for statement in statements:
            if statement.time is not Time.OVER:
                statement.time = time
                statement.cues += marker.words
