"""Whether the open-class words of a remark are known, or stand where any word may."""

import re

from procedures.text.dictionary import is_real_word
from procedures.text.lexicon import lexicon
from procedures.text.statements.remarks import Remarks
from procedures.text.statements.statement import Statement, concept_of
from procedures.text.statements.word_classes import classes_of
from procedures.text.tokens import Gap

# In tokens, after a preposition: "with a large unlit fishing vessel".
_LONGEST_PHRASE = 5
# In letters: "-enden".
_LONGEST_ENDING = 5
_JOINTS = ("", "s", "n", "en", "ge", "zu")
_PARTICIPLE = re.compile(r"(ab|an|auf|aus|ein|fest|los|um|weg|zu|zusammen)?ge\w{3,}(t|te|en)|\w{3,}(iert|ed)")
# Those that take something back, such as "angeblich" and "nearly", are closed classes.
_ADVERB_OR_QUALITY = re.compile(r"\w{3,}(ly|ous|ful|less|waerts|weise|(lich|ig|isch|los|bar|sam|haft)(e[mnrs]?)?)")


def unknown_words(remarks: Remarks, remark: range, *, place_matters: bool = False) -> list[int]:
    """Return the words of a remark that may be its subject, its verb or its object, and are not known."""
    unknown = []
    for index in remark:
        preposition = _preposition_of(remarks, remark, index)
        is_place = place_matters and preposition is not None and remarks.is_in(preposition, "locating")
        if remarks.is_known(index) or _is_adverb_or_quality(remarks, index):
            continue
        if (preposition is None or is_place) and not _is_attribute(remarks, remark, index):
            unknown.append(index)
    return unknown


def _is_adverb_or_quality(remarks: Remarks, index: int) -> bool:
    is_noun = _is_capitalised(remarks, index) and remarks.clauses.has(index - 1, "determiners")
    return not is_noun and _ADVERB_OR_QUALITY.fullmatch(remarks.reading.tokens[index].word) is not None


def _preposition_of(remarks: Remarks, remark: range, index: int) -> int | None:
    """Return the preposition whose phrase a word is in. The phrase ends with its first noun."""
    clauses = remarks.clauses
    for earlier in range(index - 1, max(remark.start, index - _LONGEST_PHRASE) - 1, -1):
        if remarks.is_in(earlier, "locating", "adjoining"):
            # "South of Gedser" is where the ship is, and no place on it.
            return earlier - 1 if remarks.reading.term_before(earlier, "direction") else earlier
        if remarks.reading.gap(earlier + 1) == Gap.NONE:
            continue
        is_noun = remarks.is_in(earlier, "aboard", "waters") or clauses.has(earlier, "people", "us")
        # German shows its nouns by their capital.
        is_noun = is_noun or (_is_capitalised(remarks, earlier) and not _is_capitalised(remarks, index))
        if is_noun or remarks.is_in(earlier, "finite", "personal") or clauses.mentions_at(earlier):
            return None
    return None


def _is_capitalised(remarks: Remarks, index: int) -> bool:
    reading = remarks.reading
    return reading.text[reading.tokens[index].start].isupper()


def _is_attribute(remarks: Remarks, remark: range, index: int) -> bool:
    """Tell whether a word stands between an article and a known noun: "der nagelneue Motor"."""
    clauses = remarks.clauses
    noun = index + 1
    if noun not in remark or not (remarks.is_in(noun, "aboard", "waters", "damage") or clauses.has(noun, "people")):
        return False
    has_article = clauses.has(index - 1, "determiners") or bool(remarks.reading.digits(index - 1))
    return has_article and not _is_owner(remarks, index)


def _is_owner(remarks: Remarks, index: int) -> bool:
    return remarks.reading.quote(index, index + 1).endswith(("'s", "\N{RIGHT SINGLE QUOTATION MARK}s"))


def has_foreign_subject(remarks: Remarks, statement: Statement) -> bool:
    """Tell whether a statement's verb has a subject that is nothing on board: "die Brücke brennt", "they sink"."""
    clauses = remarks.clauses
    remark = remarks.around(statement.words)
    if remarks.has_role(remark, "we", "us"):
        return False
    if _is_placed_ship(remarks, range(remark.start, statement.words[0])):
        return True
    is_skippers = remarks.has_role(remarks.before(remark), "people")
    if remarks.holds(range(remark.start, statement.words[0]), "third_parties") and not is_skippers:
        return True
    if len(statement.words) > 1 and any(_is_on_board(remarks, index) for index in statement.words):
        return False
    for noun in range(statement.words[0] - 1, remark.start, -1):
        is_verb_next = remarks.is_in(noun + 1, "finite") or clauses.has(noun + 1, "naming_verbs")
        if not is_verb_next or (clauses.is_light(noun) and not clauses.has(noun, "people")):
            continue
        article = noun - 1
        while remarks.reading.gap(article + 1) == Gap.NONE:
            article -= 1
        if remarks.is_in(article, "waters") and clauses.has(article - 1, "determiners"):
            # "Our sea anchor"
            article -= 1
        if (
            not clauses.has(article, "determiners")
            or remarks.is_in(article, "locating")
            or remarks.is_in(article - 1, "locating", "adjoining", "aboard")
        ):
            return False
        if _is_own_gear(remarks, statement, noun):
            return False
        if not concept_of(statement).on_board and _is_less_than_the_ship(remarks, statement, noun):
            return True
        return not (_is_on_board(remarks, noun) or clauses.mentions_at(noun))
    return False


def _is_less_than_the_ship(remarks: Remarks, statement: Statement, noun: int) -> bool:
    """Tell whether what sinks, lists or is stuck is only someone or something on board: "die Schraube sitzt fest"."""
    clauses = remarks.clauses
    if concept_of(statement).about != "ship" or remarks.is_in(noun, "hull") or remarks.is_ship(noun):
        return False
    if clauses.has(noun, "people"):
        return statement.words[0] <= noun + 2 and not clauses.has(noun + 2, "determiners")
    return clauses.has(noun, "gear", "animals", "ship_parts") and statement.words[0] <= noun + 2


def _is_placed_ship(remarks: Remarks, subject: range) -> bool:
    """Tell whether "the" ship is told from others by where it is: "das Segelboot an Steuerbord"."""
    for index in subject:
        if remarks.is_ship(index) and index - 1 == subject.start and remarks.is_in(index - 1, "yonder"):
            return remarks.reading.gap(subject.start) == Gap.STOP
        is_ship = remarks.is_ship(index) and remarks.clauses.has(index - 1, "definite") and index == subject.start + 1
        if is_ship and not remarks.clauses.has(index - 1, "own") and index + 1 in subject:
            return remarks.is_in(index + 1, "locating", "adjoining")
    return False


def is_meant_to_burn(remarks: Remarks, statement: Statement) -> bool:
    """Tell whether what burns is a stove or a lamp."""
    before = range(remarks.around(statement.words).start, statement.words[0])
    if not remarks.is_in(statement.words[-1], "glowing"):
        return False
    return any(
        remarks.is_in(index, "meant_to_burn") and not remarks.clauses.is_in_place(index) for index in before[-2:]
    )


def _is_on_board(remarks: Remarks, index: int) -> bool:
    token = remarks.reading.tokens[index]
    if token.raw != token.word and remarks.reading.quote(index, index + 1).istitle() and is_real_word(token.raw):
        return False
    if not is_real_word(token.raw) and token.raw != token.word and remarks.reading.quote(index, index + 1).islower():
        # A typo, mended to whatever was nearest.
        return True
    if remarks.is_in(index, "aboard") or remarks.is_own_name(index) or remarks.reading.term(index, "ship-type"):
        return True
    return remarks.clauses.has(index, "ships", "ship_parts", "people", "we", "troubles")


def has_unknown_company(remarks: Remarks, statement: Statement, *, place_matters: bool) -> bool:
    """Tell whether an unknown word may be what a statement is said of, or what is said of it."""
    remark = remarks.around(statement.words)
    has_verb = has_own_verb(remarks, statement)
    for index in unknown_words(remarks, remark, place_matters=place_matters):
        if _is_stray(remarks, statement, index) or _is_first_name(remarks, statement, remark, index):
            continue
        if _is_own_gear(remarks, statement, index) or (
            remarks.is_torn(statement.words) and index > statement.words[-1]
        ):
            continue
        is_partner = concept_of(statement).about == "two-ships" and index > statement.words[-1]
        if is_partner and remarks.holds(range(statement.words[0], index), "adjoining"):
            continue
        is_place = place_matters and _preposition_of(remarks, remark, index) is not None
        if remarks.is_run_on(remark) and _is_in_other_clause(remarks, remark, statement, index):
            continue
        if has_verb and index > statement.words[-1] and not is_place:
            # What follows a verb only tells more, unless it is the verb's subject or object.
            is_bare = index - 1 == statement.words[-1] and not remarks.is_run_on(remark)
            is_noun = is_bare or remarks.clauses.has(index - 1, "determiners")
            if is_noun and _is_next_to(remarks, statement, index):
                return True
        elif _is_next_to(remarks, statement, index) or (not remarks.is_run_on(remark) and (is_place or not has_verb)):
            return True
    return False


def _is_own_gear(remarks: Remarks, statement: Statement, noun: int) -> bool:
    """Tell whether a noun is in "our ... has caught fire", where any piece of gear may stand."""
    is_own_subject = remarks.clauses.has(noun - 1, "own") and remarks.clauses.has(noun + 1, "having")
    return is_own_subject and remarks.is_in(noun + 2, "catching") and concept_of(statement).on_board


def _is_first_name(remarks: Remarks, statement: Statement, remark: range, index: int) -> bool:
    """Tell whether a subject without an article stands where a person's name would: "Peter ist über Bord"."""
    return concept_of(statement).about == "person" and index == remark.start and remarks.is_in(index + 1, "finite")


def has_own_verb(remarks: Remarks, statement: Statement) -> bool:
    """Tell whether a statement's words say what happens, and do not only name it."""
    for index in statement.words:
        if remarks.clauses.has(index, "naming_verbs", "asking") or remarks.is_in(index, "finite"):
            return True
        if is_participle(remarks, index):
            return True
    return len(statement.words) > 1 and statement.words[-1] - statement.words[0] >= len(statement.words)


def is_participle(remarks: Remarks, index: int) -> bool:
    """Tell whether a word has the form of a past participle."""
    return _PARTICIPLE.fullmatch(remarks.reading.tokens[index].word) is not None


def _is_in_other_clause(remarks: Remarks, remark: range, statement: Statement, index: int) -> bool:
    """Without punctuation, a participle ends the clause before, and a subject with its verb opens the next."""
    if index < statement.words[0]:
        return (
            is_participle(remarks, index)
            and index > remark.start
            and not remarks.clauses.has(index - 1, "determiners", "having", "we")
        )
    if concept_of(statement).about == "person" and remarks.has_role(range(remark.start, statement.words[-1]), "people"):
        return remarks.has_role(range(statement.words[-1] + 1, index), "definite")
    is_subject = remarks.clauses.has(index - 1, "definite") and index + 1 in remark
    return is_subject and has_own_verb(remarks, statement) and not remarks.is_in(index - 2, "locating", "aboard")


def _is_next_to(remarks: Remarks, statement: Statement, index: int) -> bool:
    """Tell whether only words that name nothing stand between a word and a statement."""
    between = range(statement.words[-1] + 1, index)
    if index < statement.words[-1]:
        between = range(index + 1, statement.words[0])
    return all(remarks.clauses.is_light(word) or remarks.is_in(word, "finite", "locating") for word in between)


def _is_stray(remarks: Remarks, statement: Statement, index: int) -> bool:
    """Tell whether a word only clings to a remark's edge, as a misheard one does: nothing ties it to the rest."""
    clauses = remarks.clauses
    remark = remarks.around(statement.words)
    is_tied_back = index > remark.start and (
        remarks.is_in(index - 1, "finite", "locating", "personal") or clauses.has(index - 1, "determiners")
    )
    is_tied_on = index < statement.words[-1] and (
        remarks.is_in(index + 1, "finite") or clauses.has(index + 1, "naming_verbs")
    )
    if is_tied_back or is_tied_on or _is_owner(remarks, index):
        return False
    if remarks.is_spoken:
        return True
    token = remarks.reading.tokens[index]
    is_name = remarks.reading.quote(index, index + 1).istitle()
    return not (is_name or token.compound or is_real_word(token.raw))


def is_in_unknown_compound(remarks: Remarks, statement: Statement) -> bool:
    """Tell whether a word of the lexicon is only part of another: "Sonnenbrand", "Kollisionsversicherung"."""
    for index in statement.words:
        token = remarks.reading.tokens[index]
        word = token.compound or token.word
        # A paste runs words together, and then a capital shows the joint.
        if token.compound and _is_capitalised(remarks, index) and token.gap == Gap.NONE:
            continue
        if token.compound and remarks.reading.term_before(index + 1, "heading", "km", "closing"):
            continue
        if word in lexicon().words or (token.word in lexicon().stems and not token.compound):
            continue
        stems = lexicon().stems.intersection(glob.strip("*") for glob in remarks.reading.globs(index))
        parts = [word.partition(stem) for stem in stems if stem in word]
        if token.compound and not parts and len(statement.words) == 1:
            parts = [word.partition(token.raw)]
        if parts and not any(_are_harmless_parts(front, back, statement) for front, _, back in parts):
            return True
    return False


def _are_harmless_parts(front: str, back: str, statement: Statement) -> bool:
    """A compound's last part says what it is, so less may follow a stem than may come before it."""
    if len(back) > _LONGEST_ENDING and len(statement.words) == 1 and not _is_head(back):
        return False
    return not front or _is_part(front, "compounding", "aboard", "waters", "telling")


def _is_head(part: str) -> bool:
    return any("compounding" in classes_of(part.removeprefix(joint)) for joint in _JOINTS)


def _is_part(part: str, *classes: str) -> bool:
    for joint in _JOINTS:
        for form in (part.removeprefix(joint), part.removesuffix(joint)):
            if form in lexicon().stems or not classes_of(form).isdisjoint(classes):
                return True
    return False
