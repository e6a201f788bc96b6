"""Finding the lexicon's situations and requests in a message, and whether they are denied."""

from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from rapidfuzz.distance import OSA

from procedures._read.lexicon import MASK, lexicon
from procedures._read.patterns import PatternIndex, Phrase, Side
from procedures._read.reading import Reading
from procedures._read.text import Gap, fold_words

_REACH = 5
_WINDOW = 14
_MOST_PARTICLES = 4
_GAP_COST = {Gap.NONE: 0, Gap.SPACE: 0, Gap.PAUSE: 2, Gap.STOP: 4}
_CONJUNCTIONS = frozenset({"und", "and", "sowie"})

# Token numbers, in order.
Words = tuple[int, ...]


@dataclass(slots=True)
class Mention:
    concept: str
    sure: bool
    words: Words
    distance: int = 0
    last_side: int = 0  # where the later side of a pair starts
    denial: int | None = None  # the token that says "no"

    @property
    def start(self) -> int:
        return min(self.words[0], self.words[0] if self.denial is None else self.denial)

    @property
    def end(self) -> int:
        return max(self.words[-1], self.denial or 0) + 1


class Message:
    """The tokens of a call that are left for free wording."""

    def __init__(self, reading: Reading, free: Collection[int]) -> None:
        self.reading = reading
        self._globs = {index: reading.globs(index) for index in sorted(free)}
        self._particles = {index for index in free if reading.tokens[index].word in lexicon().particles}

    def find(self, index: PatternIndex) -> list[Mention]:
        """Every match of every pattern, overlapping or not."""
        found: dict[Side, dict[int, list[Words]]] = defaultdict(lambda: defaultdict(list))
        for start, globs in self._globs.items():
            for glob in sorted(globs):
                for phrase, side in index.opened_by.get(glob, ()):
                    if (words := self._phrase_at(phrase, start)) and words not in found[side][start]:
                        found[side][start].append(words)
        mentions = []
        for side, by_start in found.items():
            for pattern in index.led_by.get(side, ()):
                if len(pattern.sides) == 2 and pattern.sides[1] not in found:
                    continue
                for words in (words for matches in by_start.values() for words in matches):
                    if len(pattern.sides) == 1:
                        mentions.append(Mention(pattern.concept, pattern.sure, words, 0, words[0]))
                        continue
                    for distance, partner in self._partners(words, found[pattern.sides[1]]):
                        both = tuple(sorted({*words, *partner}))
                        mentions.append(Mention(pattern.concept, pattern.sure, both, distance, max(words, partner)[0]))
        return mentions

    def _phrase_at(self, phrase: Phrase, start: int) -> Words | None:
        words = [start]
        for slot in phrase[1:]:
            for index in range(words[-1] + 1, words[-1] + 2 + _MOST_PARTICLES):
                if index not in self._globs or self._ends_sentence(index):
                    return None
                if not slot.isdisjoint(self._globs[index]):
                    words.append(index)
                    break
                if index not in self._particles:
                    return None
            else:
                return None
        return tuple(words)

    def _ends_sentence(self, index: int) -> bool:
        token = self.reading.tokens[index]
        return token.gap == Gap.STOP and bool(token.separator.strip())

    def _partners(self, words: Words, by_start: dict[int, list[Words]]) -> Iterator[tuple[int, Words]]:
        """The nearest match of a pair's other side, before and after."""
        for starts in (range(words[0], words[0] + _WINDOW), range(words[0] - 1, words[0] - _WINDOW, -1)):
            start = next((start for start in starts if start in by_start), None)
            for partner in by_start[start] if start is not None else ():
                first, second = sorted((words, partner))
                distance = self._distance(first[-1], second[0])
                if distance <= _REACH:
                    yield distance, partner

    def _distance(self, left: int, right: int) -> int:
        between = sum(index not in self._particles for index in range(left + 1, right))
        return between + sum(_GAP_COST[self.reading.gap(index)] for index in range(left + 1, right + 1))

    def find_wording(self, concept: str, wording: str) -> list[Mention]:
        """An instructor's own words: all of them, near each other, in any order and inflection."""
        wanted = fold_words(wording)
        wanted = [word for word in wanted if word not in lexicon().particles] or wanted
        places = [dict(self._word_matches(word)) for word in wanted]
        mentions = []
        for anchor, anchor_words in places[0].items():
            words = set(anchor_words)
            for others in places[1:]:
                near = [start for start in range(anchor - _WINDOW, anchor + _WINDOW) if start in others]
                start = min(near, key=lambda start, anchor=anchor: abs(start - anchor), default=None)  # type: ignore[misc]
                if start is None or self._distance(*sorted((anchor, start))) > _REACH + len(wanted):
                    break
                words.update(others[start])
            else:
                mentions.append(Mention(concept, True, tuple(sorted(words)), 0, max(words)))
        return mentions

    def _word_matches(self, word: str) -> Iterator[tuple[int, Words]]:
        for start in self._globs:
            said = ""
            for index in range(start, start + 3):
                if index not in self._globs:
                    break
                said += self.reading.tokens[index].raw
                inflected = len(word) >= 4 and said.startswith(word) and len(said) - len(word) <= 2
                if said == word or inflected or (len(word) >= 5 and OSA.distance(said, word) <= 1):
                    yield start, tuple(range(start, index + 1))
                    break

    def untangle(
        self, mentions: list[Mention], may_share: Callable[[str, str], bool], favoured: Collection[str] = ()
    ) -> list[Mention]:
        """Give each word to the fullest and tightest match that claims it."""
        owners: dict[int, list[Mention]] = defaultdict(list)
        kept = []
        for mention in sorted(
            mentions,
            key=lambda m: (-len(m.words), m.concept != MASK, m.distance, not m.sure, m.concept not in favoured, m.words, m.concept),
        ):
            rivals = [rival for index in mention.words for rival in owners[index]]
            if all(self._get_along(mention, rival, may_share) for rival in rivals):
                kept.append(mention)
                for index in mention.words:
                    owners[index].append(mention)
        return sorted(kept, key=lambda mention: mention.words)

    def _get_along(self, mention: Mention, rival: Mention, may_share: Callable[[str, str], bool]) -> bool:
        own_words = set(mention.words) - set(rival.words)
        if rival.concept == MASK:
            return False
        if mention.concept == rival.concept:
            return bool(own_words) or (mention.sure and not rival.sure and mention.words == rival.words)
        # "Motor und Ruder ausgefallen": two subjects share one verb.
        between = range(mention.words[0], mention.words[-1])
        joined = own_words and any(self.reading.tokens[index].word in _CONJUNCTIONS for index in between)
        return may_share(mention.concept, rival.concept) or bool(joined and mention.distance <= 2)

    def mark_denials(self, mentions: Sequence[Mention]) -> None:
        """A "no" that is part of a match ("reagiert nicht") denies nothing else."""
        part_of_match = {index for mention in mentions if mention.sure for index in mention.words}
        for mention in mentions:
            for start in {mention.words[0], mention.last_side}:
                negator = self._negator_before(start)
                if negator is not None and negator not in part_of_match:
                    mention.denial = negator
        spent = part_of_match | {mention.denial for mention in mentions}
        markers = self.find(lexicon().denial_index)
        denials = {m.words[0]: m.words[-1] for m in markers if m.concept == "after" and m.words[-1] not in spent}
        fears = {marker.words[-1] for marker in markers if marker.concept == "feared"}
        for mention in mentions:
            if mention.denial is None:
                mention.denial = self._denial_after(mention, denials, spent)
            if self._word_before(mention.words[0]) in fears:
                mention.sure = False

    def _word_before(self, index: int) -> int | None:
        for before in range(index - 1, index - 1 - _MOST_PARTICLES, -1):
            if self.reading.gap(before + 1) > Gap.SPACE:
                break
            if before not in self._particles or self.reading.tokens[before].word in ("fast", "of", "einer"):
                return before
        return None

    def _negator_before(self, start: int) -> int | None:
        for index in range(start - 1, start - 6, -1):
            if index not in self._globs or self.reading.gap(index + 1) > Gap.SPACE:
                break
            word = self.reading.tokens[index].word
            if word in lexicon().negators:
                # German puts "nicht" after a finite verb, so before one it ends the previous clause.
                ends_clause = word == "nicht" and self.reading.tokens[index + 1].word.startswith(("brauch", "benoetig", "bitt", "erbitt"))
                return None if ends_clause else index
            if lexicon().negated_through.isdisjoint(self._globs[index]):
                break
        return None

    def _denial_after(self, mention: Mention, denials: dict[int, int], spent: Collection[int | None]) -> int | None:
        last = mention.words[-1]
        from_behind = self.reading.tokens[last].word in lexicon().denied_from_behind
        for index in range(last + 1, last + 7):
            if index not in self._globs:
                break
            token = self.reading.tokens[index]
            if token.gap > Gap.SPACE and token.separator.strip() != ":":
                break
            if index in denials:
                return denials[index]
            if from_behind and token.word in ("nicht", "nichts", "nich") and index not in spent:
                return index
            if index not in self._particles and not self.reading.term(index, "on-board") and not self.reading.term_before(index + 1, "on-board"):
                break
        return None
