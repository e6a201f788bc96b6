"""Finding the lexicon's situations and requests in a message."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache

from rapidfuzz.distance import OSA

from procedures.text.lexicon import MASK, lexicon
from procedures.text.patterns import Pattern, PatternIndex, Phrase, Side
from procedures.text.reading import Reading
from procedures.text.tokens import Gap, fold_words

# Distances count the words between two others, particles aside, and add a cost for punctuation.
_GAP_COST = {Gap.NONE: 0, Gap.SPACE: 0, Gap.PAUSE: 2, Gap.STOP: 5}
_REACH = 6
_CLOSE = 2
# In tokens.
_WINDOW = 14
_MOST_PARTICLES = 4
_MOST_TOKENS_OF_WORD = 3
# A match whose words lie far apart ranks like one of this many words.
_WORDS_OF_LOOSE_MATCH = 2
# In letters, for an instructor's own words.
_INFLECTED_FROM = 4
_LONGEST_ENDING = 2
_TYPO_FROM = 5

_CACHED_WORDS = 50_000
_STEPS_PER_PHRASE = 2
_STEPS_PER_PARTNER = 3
_STEPS_PER_MENTION = 10
_CONJUNCTIONS = frozenset({"und", "and", "sowie"})

# Token numbers, in order.
Indexes = tuple[int, ...]
# The matches of one side of a pattern, by the token that they start at.
_SideMatches = dict[int, list[Indexes]]


@dataclass(slots=True)
class Mention:
    """Words of a message that name a concept."""

    concept: str
    sure: bool
    words: Indexes
    distance: int = 0
    denial: int | None = None  # the token that says "no"
    ambiguous: bool = False  # its words have other uses

    @property
    def start(self) -> int:
        """The first token, the denial included."""
        if self.denial is None:
            return self.words[0]
        return min(self.words[0], self.denial)

    @property
    def end(self) -> int:
        """The token after the last, the denial included."""
        return max(self.words[-1], self.denial or 0) + 1


def _mention(pattern: Pattern, words: Indexes, distance: int) -> Mention:
    denial = words[-1] if pattern.force == "opposite" else None
    return Mention(pattern.concept, pattern.force != "hints", words, distance, denial, pattern.force == "mostly")


@lru_cache(maxsize=_CACHED_WORDS)
def _opened_by(index: PatternIndex, globs: frozenset[str]) -> list[tuple[Phrase, Side]]:
    """Return the phrases that a word can open, given the entries that it answers to."""
    phrases = []
    for glob in sorted(index.opened_by.keys() & globs):
        phrases += index.opened_by[glob]
    return phrases


class Message:
    """The tokens of a call that are left for free wording.

    Searches find nothing once the reading's budget is used up.
    """

    def __init__(self, reading: Reading, free: Collection[int]) -> None:
        self.reading = reading
        self.globs = {index: reading.globs(index) for index in sorted(free)}
        particles = lexicon().particles
        self.particles = {index for index in free if reading.tokens[index].word in particles}
        self._budget = reading.budget

    def find(self, index: PatternIndex) -> list[Mention]:
        """Return every match of every pattern, overlapping or not."""
        found = self._find_sides(index)
        mentions: list[Mention] = []
        for side in found:
            for pattern in index.led_by.get(side, ()):
                if all(other in found for other in pattern.sides):
                    mentions += self._mentions_of(pattern, found)
        if not self._budget.spend(_STEPS_PER_MENTION * len(mentions)):
            return []
        return mentions

    def _find_sides(self, index: PatternIndex) -> dict[Side, _SideMatches]:
        found: dict[Side, _SideMatches] = defaultdict(dict)
        for start, globs in self.globs.items():
            phrases = _opened_by(index, globs)
            if phrases and not self._budget.spend(_STEPS_PER_PHRASE * len(phrases)):
                return {}
            for phrase, side in phrases:
                words = self._phrase_at(phrase, start)
                if words:
                    matches = found[side].setdefault(start, [])
                    if words not in matches:
                        matches.append(words)
        return found

    def _mentions_of(self, pattern: Pattern, found: dict[Side, _SideMatches]) -> list[Mention]:
        partial: list[tuple[int, Indexes]] = []
        for matches in found[pattern.sides[0]].values():
            partial += [(0, words) for words in matches]
        for side in pattern.sides[1:]:
            if not self._budget.spend(_STEPS_PER_PARTNER * len(partial)):
                return []
            longer = []
            for so_far, words in partial:
                for distance, partner in self._partners(words, found[side]):
                    longer.append((so_far + distance, tuple(sorted({*words, *partner}))))
            partial = longer
        if pattern.in_one_word:
            partial = [(distance, words) for distance, words in partial if len(words) == 1]
        return [_mention(pattern, words, distance) for distance, words in partial]

    def _phrase_at(self, phrase: Phrase, start: int) -> Indexes | None:
        words = [start]
        for choice in phrase[1:]:
            for index in self._next_words[words[-1]]:
                if not choice.isdisjoint(self.globs[index]):
                    words.append(index)
                    break
            else:
                return None
        return tuple(words)

    @cached_property
    def _next_words(self) -> dict[int, Indexes]:
        """For each token, those that may follow it in a phrase: the next one, and those behind particles."""
        following: dict[int, Indexes] = {}
        for index in reversed(self.globs):
            after = index + 1
            if after not in self.globs or self._opens_sentence(after):
                following[index] = ()
            elif after in self.particles:
                following[index] = (after, *following[after][:_MOST_PARTICLES])
            else:
                following[index] = (after,)
        return following

    def _opens_sentence(self, index: int) -> bool:
        token = self.reading.tokens[index]
        return token.gap == Gap.STOP and bool(token.separator.strip())

    def _partners(self, words: Indexes, side: _SideMatches) -> Iterator[tuple[int, Indexes]]:
        """Yield the nearest matches of a pattern's other side, after and before, with their distances."""
        for starts in (range(words[0], words[0] + _WINDOW), range(words[0] - 1, words[0] - _WINDOW, -1)):
            for start in starts:
                if start not in side:
                    continue
                for partner in side[start]:
                    first, second = sorted((words, partner))
                    distance = self._distance(first[-1], second[0])
                    if distance <= _REACH:
                        yield distance, partner
                break

    def _distance(self, left: int, right: int) -> int:
        distance = 0
        for index in range(left + 1, right + 1):
            distance += _GAP_COST[self.reading.tokens[index].gap]
            if index < right and index not in self.particles:
                distance += 1
        return distance

    def find_wording(self, concept: str, wording: str) -> list[Mention]:
        """Find an instructor's own words: all of them, near each other, in any order and inflection."""
        every_word = fold_words(wording)
        wanted = [word for word in every_word if word not in lexicon().particles] or every_word
        if not self._budget.spend(len(wanted) * len(self.globs)):
            return []
        places = [dict(self._word_matches(word)) for word in wanted]
        mentions = []
        for anchor, anchor_words in places[0].items():
            words = set(anchor_words)
            for others in places[1:]:
                start = _nearest(anchor, others)
                if start is None or self._distance(min(anchor, start), max(anchor, start)) > _REACH + len(wanted):
                    break
                words.update(others[start])
            else:
                mentions.append(Mention(concept, True, tuple(sorted(words))))
        return mentions

    def _word_matches(self, word: str) -> Iterator[tuple[int, Indexes]]:
        for start in self.globs:
            said = ""
            for index in range(start, start + _MOST_TOKENS_OF_WORD):
                if index not in self.globs:
                    break
                said += self.reading.tokens[index].raw
                if _is_form_of(word, said):
                    yield start, tuple(range(start, index + 1))
                    break

    def untangle(
        self, mentions: list[Mention], may_share: Callable[[str, str], bool], favoured: Collection[str] = ()
    ) -> list[Mention]:
        """Give each word to the fullest and tightest match that claims it, and return the matches that are left."""
        owners: dict[int, list[Mention]] = defaultdict(list)
        kept = []
        for mention in sorted(self._without_borrowed_negators(mentions), key=lambda each: _rank(each, favoured)):
            rivals: list[Mention] = []
            for index in mention.words:
                rivals += owners[index]
            if all(self._get_along(mention, rival, may_share) for rival in rivals):
                kept.append(mention)
                for index in mention.words:
                    owners[index].append(mention)
        return sorted(kept, key=lambda mention: mention.words)

    def _without_borrowed_negators(self, mentions: list[Mention]) -> list[Mention]:
        """Drop "no engine" from "no engine failure", where the "no" belongs to the whole."""
        opened = set()
        for mention in mentions:
            is_unbroken = mention.words[-1] - mention.words[0] < len(mention.words)
            if mention.sure and is_unbroken:
                opened.add((mention.concept, mention.words[0]))
        kept = []
        for mention in mentions:
            is_negated_word = (
                len(mention.words) == 2 and self.reading.tokens[mention.words[0]].word in lexicon().negators
            )
            if not (is_negated_word and (mention.concept, mention.words[1]) in opened):
                kept.append(mention)
        return kept

    def _get_along(self, mention: Mention, rival: Mention, may_share: Callable[[str, str], bool]) -> bool:
        if rival.concept == MASK:
            return False
        has_own_words = not set(mention.words).issubset(rival.words)
        if mention.concept == rival.concept:
            return has_own_words or (mention.sure and not rival.sure and mention.words == rival.words)
        if may_share(mention.concept, rival.concept):
            return True
        if not has_own_words or mention.distance > _CLOSE:
            return False
        # "Motor und Ruder ausgefallen": two subjects share one verb.
        between = self.reading.tokens[mention.words[0] : mention.words[-1]]
        return any(token.word in _CONJUNCTIONS for token in between)


def _rank(mention: Mention, favoured: Collection[str]) -> tuple[int, bool, int, bool, bool, bool, Indexes, str]:
    """Return the key that sorts the strongest claim first."""
    fullness = len(mention.words)
    if mention.distance > _CLOSE:
        fullness = _WORDS_OF_LOOSE_MATCH
    return (
        -fullness,
        mention.concept != MASK,
        mention.distance,
        not mention.sure,
        mention.ambiguous,
        mention.concept not in favoured,
        mention.words,
        mention.concept,
    )


def _nearest(anchor: int, starts: Collection[int]) -> int | None:
    near = [start for start in range(anchor - _WINDOW, anchor + _WINDOW) if start in starts]
    return min(near, key=lambda start: abs(start - anchor), default=None)


def _is_form_of(word: str, said: str) -> bool:
    """Return whether `said` is the word itself, inflected or mistyped."""
    if said == word:
        return True
    if len(word) >= _INFLECTED_FROM and said.startswith(word) and len(said) - len(word) <= _LONGEST_ENDING:
        return True
    # A separable prefix only sharpens a verb: "abgebrochen" for "gebrochen".
    if len(word) >= _TYPO_FROM and said.endswith(word) and said.removesuffix(word) in lexicon().verb_prefixes:
        return True
    return len(word) >= _TYPO_FROM and OSA.distance(said, word) <= 1
