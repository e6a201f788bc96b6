"""What a call can be: which kind of word follows which, and how likely that is.

It is counted from every call type's model answers, with parts left out and repeated, and from sentences about every
situation. All digits, letters, names and ship types are equally likely, so the right answer has no head start.
"""

import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from random import Random

from procedures.grading.model_answer import Wording
from procedures.model.rulebook import RULEBOOK_IDS, Part, rulebook
from procedures.model.task import Task
from procedures.resources.data import Language
from procedures.spoken.codes import PLACES, kind_after, with_slips
from procedures.spoken.lexicon_words import further_words
from procedures.spoken.phrases import phrase_groups
from procedures.spoken.words import (
    HESITATION,
    LETTER,
    NAME,
    UNKNOWN,
    Words,
    fixed_values,
    radio_words,
    usual_spellings,
)
from procedures.text.lexicon import lexicon

EDGE = "{edge}"  # the beginning and the end of a recording

_CALLS_FROM_EACH_TASK = 20
_SHARE_LEFT_OUT = 0.08  # of a call's parts, and as many are said twice
_SHARE_WRONG_WORDS = 0.25
_SHARE_OWN_WORDS = 0.4
_SHARE_IN_WHOLE_NUMBERS = 0.35
_DISCOUNT = 0.75
# However rigid the counted calls are, a learner may go on with anything.
_LEAST_SURPRISE = 0.08
_UNSEEN_WORD = 0.25  # the count of a word that no sentence has
_SHARE_UNKNOWN = 0.01
_SHARE_HESITATION = 0.01
_UNKNOWN_GOES_ON = 0.8
_NEVER = 1e-30
_SHARE_UNKNOWN_NAMES = 0.25
_PAUSE_ENDS_SENTENCE = 0.8
_SHARE_USUAL_OPENING = 0.7
_SHARE_HESITATION_IN_PAUSE = 0.1


class Grammar:
    """Words, and the counts of neighbouring kinds. Weights are logarithms of probabilities."""

    def __init__(self, words: Words) -> None:
        self.words = words
        self._pairs: Counter[tuple[str, str]] = Counter()
        self._openings: Counter[str] = Counter()

    def copy(self) -> "Grammar":
        """Return a copy that can learn more."""
        other = Grammar(self.words.copy())
        other._pairs = self._pairs.copy()
        other._openings = self._openings.copy()
        return other

    def learn(self, text: str, *, whole_numbers: bool = True, is_whole_call: bool = False) -> None:
        """Count a text's neighbouring words and those that open its lines, and add the words that are new."""
        kinds: list[str] = []
        for line in text.splitlines():
            words = self.words.read(line, whole_numbers=whole_numbers)
            self._openings.update(self.words.kinds[word] for word in words[:1])
            kinds += [self.words.kinds[word] for word in words]
        kinds = list(accumulate(kinds, kind_after))
        if is_whole_call:
            kinds = [EDGE, *kinds, EDGE]
        self._pairs.update(pairwise(kinds))

    def after_a_pause(self) -> dict[str, float]:
        """Return the weight of each kind at the start of a new sentence, whatever came before the pause."""
        total = max(self._openings.total(), 1)
        shares = {
            kind: _SHARE_USUAL_OPENING * self._openings[kind] / total + (1 - _SHARE_USUAL_OPENING) * math.exp(weight)
            for kind, weight in self.alone().items()
        }
        shares[HESITATION] = _SHARE_HESITATION_IN_PAUSE
        return {kind: math.log(share * _PAUSE_ENDS_SENTENCE) for kind, share in shares.items()}

    def alone(self) -> dict[str, float]:
        """Return the weight of each kind after a word that says nothing about it."""
        counts = dict.fromkeys([EDGE, *self.words.kinds.values()], _UNSEEN_WORD)
        # A word that follows many others is likely to follow a new one too.
        for _earlier, later in self._pairs:
            if later not in PLACES:
                counts[later] += 1
        total = sum(counts.values())
        counts[UNKNOWN] = total * _SHARE_UNKNOWN
        counts[HESITATION] = total * _SHARE_HESITATION
        counts[EDGE] = total * _LEAST_SURPRISE
        counts |= dict.fromkeys(PLACES, _NEVER)
        return {kind: math.log(count / total) for kind, count in counts.items()}

    def weights(self) -> tuple[dict[str, float], dict[str, float], dict[tuple[str, str], float]]:
        """Return the weights of each kind alone, of a surprise after each kind, and of each pair that was counted."""
        alone = self.alone()
        totals: Counter[str] = Counter()
        followers: Counter[str] = Counter()
        for (earlier, _later), count in self._pairs.items():
            totals[earlier] += count
            followers[earlier] += 1
        surprise = dict.fromkeys(alone, 1.0)
        for kind, total in totals.items():
            surprise[kind] = max(_DISCOUNT * followers[kind] / total, _LEAST_SURPRISE)
        surprise[UNKNOWN] = 1 - _UNKNOWN_GOES_ON
        pairs = {(UNKNOWN, UNKNOWN): math.log(_UNKNOWN_GOES_ON)}
        for (earlier, later), count in self._pairs.items():
            counted = (count - _DISCOUNT) / totals[earlier]
            pairs[earlier, later] = math.log(counted + surprise[earlier] * math.exp(alone[later]))
        return alone, {kind: math.log(share) for kind, share in surprise.items()}, _with_unknown_names(pairs)


def _with_unknown_names(pairs: dict[tuple[str, str], float]) -> dict[tuple[str, str], float]:
    """Wherever a ship's name may stand, so may one that is in no list."""
    further = {}
    for (earlier, later), weight in pairs.items():
        if later == NAME:
            further[earlier, UNKNOWN] = weight + math.log(_SHARE_UNKNOWN_NAMES)
        elif earlier == NAME:
            further[UNKNOWN, later] = weight + math.log(1 - _UNKNOWN_GOES_ON)
    return further | pairs


def radio_grammar(language: Language, tasks: Sequence[Task]) -> Grammar:
    """Return the grammar of calls in a language. `tasks` give examples of the call types, and none is favoured."""
    random = Random(0)  # noqa: S311 - not a secret
    tasks = [task for task in tasks if rulebook(task.rulebook).language == language]
    words = radio_words(language, tasks)
    groups = {
        subject: [_filled(sentence, words, random) for sentence in sentences]
        for subject, sentences in phrase_groups(language).items()
    }
    sentences = [*_model_sentences(language), *(sentence for group in groups.values() for sentence in group)]
    words.add(usual_spellings(sentences))
    grammar = Grammar(words)
    for sentence in sentences:
        grammar.learn(sentence, whole_numbers=random.random() < 0.5)
    for task in tasks:
        for _ in range(_CALLS_FROM_EACH_TASK):
            call = with_slips(_any_call_like(task, groups, random), random)
            grammar.learn(call, whole_numbers=random.random() < _SHARE_IN_WHOLE_NUMBERS, is_whole_call=True)
    words.add(further_words(language))
    return grammar


def _model_sentences(language: Language) -> Iterable[str]:
    for concept in (*lexicon().situations.values(), *lexicon().help.values()):
        for sentences in (concept.model, concept.seen, concept.reply):
            if sentences:
                yield sentences[language]
    for book in map(rulebook, RULEBOOK_IDS):
        if book.language == language:
            for procedure in book.procedures.values():
                yield from (re.sub(r"\{\w+\}", "1", part.wording) for part in procedure.parts if part.wording)


def _filled(sentence: str, words: Words, random: Random) -> str:
    def example(placeholder: re.Match[str]) -> str:
        if placeholder[0] == "{number}":
            return str(random.randrange(random.choice([10, 10, 100, 1000])))
        if placeholder[0] == "{letters}":
            return " ".join(random.choices(words.of_kind(LETTER), k=random.randint(2, 5)))
        return random.choice(words.of_kind(placeholder[0]) or [""])

    return re.sub(r"\{\w+\}", example, sentence)


def _any_call_like(task: Task, groups: dict[str, list[str]], random: Random) -> str:
    """The model answer in other words and with mistakes. Some parts are lost, and some doubled."""
    wording = Wording(task)
    texts = []
    for part in rulebook(task.rulebook).procedures[task.procedure].parts:
        text = wording.part(part) if part.is_in_model_answer else ""
        if text:
            text = _in_other_words(part, wording, groups, random) or text
        times = random.choices([0, 1, 2], [_SHARE_LEFT_OUT, 1, _SHARE_LEFT_OUT])[0]
        texts += [text] * times
    return "\n".join(texts)


def _in_other_words(part: Part, wording: Wording, groups: dict[str, list[str]], random: Random) -> str | None:
    """Any situation or request for the task's own, now and then a fact worded freely, or wrong fixed words."""
    subject: str = part.element
    if part.say:
        if random.random() >= _SHARE_WRONG_WORDS:
            return None
        return " ".join([wording.term(part.element, random.choice(fixed_values(part.element)))] * part.times)
    if part.element == "situation":
        subject = random.choice(list(lexicon().situations))
    elif part.element == "help":
        subject = f"help-{random.choice(list(lexicon().help))}"
    elif random.random() >= _SHARE_OWN_WORDS:
        return None
    return random.choice(groups.get(subject) or [""])
