"""Whether a situation's own remark is understood as a plain report about the present."""

from procedures.text.lexicon import Concept, lexicon
from procedures.text.statements.hedges import (
    flaw_of_frame,
    has_loose_negator,
    has_order_of_question,
    is_thanked_for,
    surely_own_words,
)
from procedures.text.statements.remarks import Remarks
from procedures.text.statements.slots import (
    has_foreign_subject,
    has_own_verb,
    has_unknown_company,
    is_in_unknown_compound,
    is_meant_to_burn,
    is_participle,
)
from procedures.text.statements.statement import Statement, concept_of
from procedures.text.tokens import Gap

_ATTRIBUTE_ENDINGS = ("ende", "enden", "endes", "ender", "endem")


def flaw_of_situation(remarks: Remarks, situation: Statement) -> str | None:
    """Return why a situation's remark may not report it."""
    concept = concept_of(situation)
    remark = remarks.around(situation.words)
    if concept.about in ("speaker", "exchange"):
        return "past" if remarks.holds(remark, "past_state") or is_thanked_for(remarks, situation) else None
    flaw = flaw_of_frame(remarks, situation) or _flaw_of_verb(remarks, situation, concept)
    if flaw:
        return flaw
    if has_order_of_question(remarks, remark):
        return "question"
    if concept.about != "surroundings" and _is_topic(remarks, situation, remark):
        return "topic"
    if _has_good_news(remarks, situation):
        return "relief"
    if _has_object(remarks, situation, remark):
        return "object"
    if has_loose_negator(remarks, situation, remark):
        return "negator"
    # An instructor's own situation has words around it that no list foresees.
    if situation.concept not in lexicon().situations:
        return None
    return _flaw_of_open_words(remarks, situation, concept)


def _flaw_of_open_words(remarks: Remarks, situation: Statement, concept: Concept) -> str | None:
    """Find an unknown word that may give the situation another owner, or its words another sense."""
    # Whatever else is said of a drifting thing describes it.
    if concept.floats:
        return "ashore" if _is_only_named_thing(remarks, situation) else None
    if is_meant_to_burn(remarks, situation) or _is_switched_off(remarks, situation):
        return "sense"
    if concept.about != "person" and is_in_unknown_compound(remarks, situation):
        return "compound"
    remark = remarks.around(situation.words)
    if concept.about == "person" and situation.ambiguous and _is_said_of_a_thing(remarks, remark):
        return "subject"
    if concept.about == "person" and not remarks.tells_of_others and _is_someone_ashore(remarks, situation):
        return "ashore"
    if concept.about in ("ship", "person") and not remarks.tells_of_others and _may_be_elsewhere(remarks, situation):
        return "elsewhere"
    if concept.about == "ship" and not remarks.tells_of_others and _only_describes(remarks, situation):
        return "attribute"
    if concept.about != "person" and _is_unconfirmed_topic(remarks, situation):
        return "topic"
    if remarks.tells_of_others and any(remarks.is_ship(index) for index in remark):
        return None
    if concept.about in ("ship", "two-ships") and not remarks.tells_of_others:
        is_of_tender = concept.on_board and remarks.has_role(remark, "tenders")
        is_rammed = concept.about == "two-ships" and remarks.has_role(remarks.after(remark), "own")
        if is_of_tender or (has_foreign_subject(remarks, situation) and not is_rammed):
            return "subject"
    if has_unknown_company(remarks, situation, place_matters=concept.on_board):
        return "unknown"
    return None


def _is_only_named_thing(remarks: Remarks, situation: Statement) -> bool:
    """Tell whether a barrel or a tree is named with nothing that puts it in the water or warns of it."""
    if len(situation.words) > 1:
        return False
    remark = remarks.around(situation.words)
    if remarks.has_role(remark, "shore", "on_board"):
        return not remarks.holds(remark, "afloat")
    is_placed = any(remarks.holds(other, "waters", "afloat") for other in remarks.all)
    if is_placed:
        return False
    has_unknown_verb = remarks.clauses.has(situation.words[0] - 2, "we") and not remarks.is_known(
        situation.words[0] - 1
    )
    return has_unknown_verb or _is_unconfirmed_topic(remarks, situation)


def _is_said_of_a_thing(remarks: Remarks, remark: range) -> bool:
    """Tell whether a remark opens with "my" or "the", and names no person: "my hat went overboard"."""
    has_article = remarks.clauses.has(remark.start, "definite", "own") and remarks.clauses.has(
        remark.start, "determiners"
    )
    return has_article and not remarks.has_role(remark, "people", "us", "pronouns")


def _is_switched_off(remarks: Remarks, situation: Statement) -> bool:
    """Tell "we stopped the engine" from "the engine stopped"."""
    verb = situation.words[0]
    return remarks.clauses.has(verb, "halting") and remarks.has_role(range(verb - 2, verb), "we")


def _is_someone_ashore(remarks: Remarks, situation: Statement) -> bool:
    """Tell whether a person is placed on land before the verb: "a man on the pier"."""
    remark = remarks.around(situation.words)
    if remarks.is_in(remark.start, "locating") and remarks.clauses.has(remark.start + 1, "shore"):
        return True
    for index in (*remarks.before(remark), *remark):
        is_placed = (remarks.clauses.has(index, "people") or index == remark.start + 1) and remarks.is_in(
            index + 1, "locating", "near"
        )
        if is_placed and (remarks.is_in(index + 2, "land") or remarks.is_in(index + 3, "land")):
            return True
    return False


def _may_be_elsewhere(remarks: Remarks, situation: Statement) -> bool:
    """Tell whether a remark looks at something, or places it beside the speaker or on some ship."""
    clauses = remarks.clauses
    remark = surely_own_words(remarks, situation)
    if remarks.has_role(remark, "watching") and not remarks.has_role(
        remark, "on_board", "ship_parts", "people", "negators"
    ):
        return True
    for index in remark:
        is_beside_us = clauses.has(index, "beside") and clauses.has(index + 1, "us")
        is_beside_us = (
            is_beside_us
            or clauses.has(index, "nearby")
            or (clauses.has(index, "beside") and remarks.is_ship(index - 1))
        )
        if is_beside_us and index < situation.words[0] and not remarks.has_role(remark, "we"):
            return True
        is_host = (
            clauses.has(index, "owner_after")
            and remarks.is_in(index, "hosting")
            and clauses.has(index + 1, "determiners")
        )
        if remarks.is_in(index, "from_the") and _is_other_kind_of_ship(remarks, index + 1, remark):
            return not remarks.has_role(remark, "own") and concept_of(situation).about == "person"
        if is_host and _is_other_kind_of_ship(remarks, index + 2, remark):
            return True
    return False


def _is_other_kind_of_ship(remarks: Remarks, noun: int, remark: range) -> bool:
    """Tell whether more is said of "the ship" than a speaker would say of its own: its kind, or where it is."""
    if noun not in remark or remarks.clauses.has(noun - 1, "own"):
        return False
    if remarks.reading.gap(noun + 1) == Gap.NONE:
        return remarks.is_ship(noun + 1)
    if not remarks.is_ship(noun):
        return False
    return not remarks.is_in(noun, "any_ship") or (noun + 1 in remark and remarks.is_in(noun + 1, "adjoining"))


def _is_unconfirmed_topic(remarks: Remarks, situation: Statement) -> bool:
    """Tell whether a situation is the subject of "is", or follows "the", and nothing says that it goes on."""
    clauses = remarks.clauses
    remark = remarks.around(situation.words)
    if has_own_verb(remarks, situation) or remarks.is_in(remark.start, "adjoining") or remarks.is_run_on(remark):
        return False
    article = situation.words[0] - 1
    is_definite = article in remark and clauses.has(article, "definite") and len(situation.words) == 1
    is_subject = situation.words[-1] + 1 in remark and clauses.has(situation.words[-1] + 1, "copulas")
    if not (is_definite or is_subject) or clauses.is_in_place(situation.words[0]):
        return False
    if remarks.is_in_vain(remark) or remarks.has_role(remark, "going_on", "still", "fighting"):
        return False
    for index in range(situation.words[-1] + 1, remark.stop):
        is_empty = clauses.is_light(index) or clauses.is_in_place(index) or remarks.is_in(index, "emerging", "aboard")
        is_empty = is_empty or remarks.reading.has_meaning(index)
        if not (is_empty or clauses.mentions_at(index)):
            return True
    return False


def _has_good_news(remarks: Remarks, situation: Statement) -> bool:
    """Tell whether a situation's own remark goes on with "is back", "konnte" or "successfully"."""
    clauses = remarks.clauses
    remark = surely_own_words(remarks, situation)
    if remarks.is_in_vain(remark):
        return False
    for index in range(situation.words[-1] + 1, remark.stop):
        is_achieved = clauses.has(index, "achieved") and not remarks.is_run_on(remark)
        if remarks.is_in(index, "success", "back") or is_achieved:
            is_part = any(mention.denial is None for mention in clauses.mentions_at(index))
            return not (is_part or remarks.is_in(index - 1, "anaphors", "third_parties"))
    return False


def _only_describes(remarks: Remarks, situation: Statement) -> bool:
    """Tell whether a situation is only a quality of something not called one's own: "das brennende Schiff"."""
    word = situation.words[0]
    if len(situation.words) > 1 or not remarks.reading.tokens[word].word.endswith(_ATTRIBUTE_ENDINGS):
        return False
    return not remarks.clauses.has(word - 1, "own") and not remarks.is_in(word + 1, "aboard")


def _flaw_of_verb(remarks: Remarks, situation: Statement, concept: Concept) -> str | None:
    """Find a mood or a tense that is not the plain present, nor the past of an event whose result lasts."""
    is_event = any(remarks.clauses.has(index, "events") for index in situation.words)
    is_state = (concept.lasts and not is_event) or any(is_participle(remarks, index) for index in situation.words)
    is_state = is_state or (concept.about == "surroundings" and not concept.floats)
    for index in surely_own_words(remarks, situation):
        is_past = remarks.is_in(index, "past_state") or (remarks.is_in(index, "pluperfect") and is_state)
        if (is_past or _is_past_state(remarks, index)) and not _goes_on(remarks, situation):
            return "past"
        if remarks.is_in(index, "counterfactual") and not concept.floats:
            return "mood"
        if index in situation.words or concept.threat_counts or remarks.clauses.has(index + 1, "negators"):
            continue
        is_ahead = index < situation.words[0] or index == remarks.around(situation.words)[-1]
        if (
            remarks.is_in(index, "prospect")
            and is_ahead
            and not remarks.has_role(range(index + 1, situation.words[0]), "suffering", "fighting")
        ):
            return "mood"
        is_close_call = concept.floats and not remarks.clauses.mentions_at(index - 1)
        if (
            remarks.is_in(index, "possible", "future")
            and not is_close_call
            and not remarks.is_in(index + 1, "narrowly")
        ):
            return "mood"
    return None


def _goes_on(remarks: Remarks, situation: Statement) -> bool:
    """Tell whether the next remark carries a past situation into the present: "und springt nicht mehr an"."""
    following = remarks.after(remarks.around(situation.words))
    if not remarks.has_role(following, "negators"):
        return remarks.holds(following, "persisting") or (
            remarks.has_role(following, "again") and remarks.has_role(following, "going_on")
        )
    return remarks.holds(following, "able", "relief")


def _is_past_state(remarks: Remarks, verb: int) -> bool:
    """Tell "we were aground" from "we were rammed"."""
    reading = remarks.reading
    if not remarks.is_in(verb, "english_past"):
        return False
    if reading.quote(verb, verb + 1).lower() not in ("was", "were") or remarks.is_in(verb + 1, "finite"):
        return False
    for index in remarks.clauses.after(verb):
        word = reading.tokens[index].word
        if not word.endswith("ly") and word != "just":
            return not (word.endswith("ed") or remarks.is_in(index, "befallen"))
    return False


def _is_topic(remarks: Remarks, situation: Statement, remark: range) -> bool:
    """Tell whether a situation follows a preposition such as "about" or "gegen"."""
    # "Bei Motorschaden" means "if".
    if remarks.clauses.has(situation.words[0] - 1, "with_someone") and situation.words[0] - 1 in remark:
        return True
    for index in range(situation.words[0] - 1, remark.start - 1, -1):
        if not remarks.clauses.has(index, "determiners"):
            return remarks.is_in(index, "topical") and not remarks.has_role(remark, "needing", "fighting")
    return False


def _has_object(remarks: Remarks, situation: Statement, remark: range) -> bool:
    verb = situation.words[-1]
    following = verb + 1
    if not remarks.is_in(verb, "intransitive") or following not in remark or remarks.is_run_on(remark):
        return False
    if not remarks.has_role(range(remark.start, verb), "we") or remarks.clauses.mentions_at(following):
        return False
    return remarks.clauses.has(following, "determiners") or (
        remarks.is_in(following, "aboard") and not remarks.is_in(following, "hull")
    )
