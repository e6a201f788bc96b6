"""One station's identity: its name and how often it came, its type, call sign and MMSI."""

from collections.abc import Sequence
from string import digits

from procedures.grading.align.codes import GERMAN_LETTER
from procedures.grading.align.fixed_words import repeats
from procedures.grading.align.identity import CODES
from procedures.grading.align.match import Match, MatchItem
from procedures.grading.judge.case import Case
from procedures.grading.judge.loose_codes import is_said_in_relay, mmsi_after_label
from procedures.model.facts import Station
from procedures.model.result import Problem, Severity
from procedures.model.rulebook import Part, Weight
from procedures.resources.explanations import how_often
from procedures.text.names import Likeness
from procedures.text.tokens import Gap, fold
from procedures.text.vocabulary import vocabulary

_NAMES = ("name", "all", "other", "stray")
_SLIPS_OF_NAME = ("other", "stray", "all", "spelled")
# One unknown word before the name may be the ship's type, unless a type was said as well.
_FOREIGN_WORDS_AHEAD = 2
_FOREIGN_WORDS_AHEAD_BESIDE_TYPE = 1


def after_corrections(items: Sequence[MatchItem]) -> list[MatchItem]:
    """Return the items that stand once each slip has been put right."""
    kept: list[MatchItem] = []
    correcting = False
    for item in items:
        if item.kind == "correction":
            correcting = True
        elif not correcting:
            kept.append(item)
        elif item.kind in CODES:
            slips = [earlier for earlier in kept if earlier.kind == item.kind]
            code = item.value
            # A correction may repeat only the digits of a call sign.
            if slips and code.isdigit():
                code = slips[-1].value.rstrip(digits) + code
            kept = [earlier for earlier in kept if earlier.kind != item.kind]
            kept.append(item._replace(value=code))
            correcting = False
        elif item.kind == "type":
            # The correction goes on, as the name follows the type.
            kept = [earlier for earlier in kept if earlier.kind != "type"]
            kept.append(item)
        else:
            kept = [earlier for earlier in kept if earlier.kind not in _SLIPS_OF_NAME]
            kept.append(item)
            correcting = False
    return kept


class IdentityJudge:
    """Judges the match of one part that names a station. Without a `station`, the call is to all or to anyone."""

    def __init__(self, case: Case, part: Part, station: Station | None, match: Match) -> None:
        self._case = case
        self._part = part
        self._station = station
        self._match = match
        self._items = after_corrections(match.items)

    def _of(self, *kinds: str) -> list[MatchItem]:
        return [item for item in self._items if item.kind in kinds]

    def _add(
        self,
        severity: Severity | Weight,
        problem: Problem,
        reason: str,
        items: Sequence[MatchItem] = (),
        expected: str | None = None,
        **details: str,
    ) -> None:
        heard = self._case.quote(items or [self._match])
        expected = expected or self._case.wording.station(self._part)
        self._case.add(severity, self._part.element, problem, reason, heard=heard, expected=expected, **details)

    def judge(self) -> None:
        """Add the findings on this identity to the case."""
        part = self._part
        if not self._of(*_NAMES, *CODES, "type"):
            self._add(part.missing, "missing", "identity")
            return
        if part.missing == "ok" and not part.in_call and not self._of("name") and not self._is_in_its_place():
            return
        self._judge_opening()
        if self._station is None:
            self._judge_general_call()
        elif self._judge_name(self._station):
            self._judge_codes(self._station)
            self._judge_type(self._station)

    def _is_in_its_place(self) -> bool:
        """An optional name is only held to be wrong where it stands right after what precedes it."""
        earlier = (match for match in self._case.alignment.matches if match.end == self._match.start)
        return any(match.kind in ("time", "phrase", "this-is") for match in earlier)

    def _judge_opening(self) -> None:
        if self._part.opens_with is None:
            return
        opening = self._of("opening")
        signals = [item for item in opening if not item.value.isdigit()]
        repeated = len(opening) > 1
        if not opening:
            self._add(self._part.opens_with, "missing", "opening")
        elif any(item.value != "mayday" for item in signals):
            self._add(self._part.opens_with, "wrong", "opening", opening, "MAYDAY")
        elif self._of("this-is") and not (repeated and self._part.opens_with == "note"):
            self._add("error", "extra", "this-is", self._of("opening", "this-is"))
        elif repeated:
            self._add("note", "count", "opening", opening, "MAYDAY")

    def _judge_general_call(self) -> None:
        """The task says `to: all`, or leaves the addressee open."""
        if self._of("all") and not self._of("other"):
            self._judge_all_stations()
        elif self._case.task.to is None:
            named = self._of("other", "type") or self._strays() or self._items
            self._judge_count(max(repeats(self._items, "other"), 1), named)
        else:
            self._add("error", "wrong", "all")

    def _judge_all_stations(self) -> bool:
        """Judge ALL STATIONS, and return whether it is free of errors."""
        everyone = self._of("all")
        if any(item.value not in self._part.all_stations for item in everyone):
            due = self._case.wording.term("all-stations", self._part.all_stations[0])
            self._add("error", "wrong", "german", everyone[:1], due)
            return False
        return self._judge_count(repeats(self._items, "all"), everyone)

    def _judge_name(self, station: Station) -> bool:
        """Judge the name, and return whether this is the right station, whose further identity is worth judging."""
        part = self._part
        names = self._of("name")
        if not names and self._of("all") and not self._of("other"):
            if part.all_for_shore == "error" or not station.is_shore:
                self._add("error", "wrong", "name", self._of("all"), station.name)
            elif self._judge_all_stations():
                self._add(part.all_for_shore, "form", "shore", self._of("all")[:1], station.name)
            return False
        if self._of("other") or self._has_foreign_words(names):
            self._add("error", "wrong", "name", self._of(*_NAMES), station.name)
            return False
        if not names:
            if not (part.any_identity and self._of(*CODES)):
                self._add(part.missing, "missing", "name", expected=station.name)
            return True
        likeness = [Likeness[item.value] for item in names]
        if min(likeness) == Likeness.DOUBTFUL or self._has_unclear_words(names):
            self._add("doubt", "unclear", "name", self._of(*_NAMES), station.name)
        elif max(likeness) > Likeness.EXACT:
            worst = max(names, key=lambda item: Likeness[item.value])
            self._add("note", "form", "typo", [worst], station.name)
        misspelled = [item for item in self._of("spelled") if item.value == "wrong"]
        if misspelled and fold(station.name) not in map(fold, self._case.task.spell):
            self._add("error", "wrong", "spelled", misspelled, self._case.wording.spelled(station.name))
        self._judge_count(repeats(self._items, "name"), names)
        return True

    def _strays(self) -> list[MatchItem]:
        """Return the words in the identity that are not its name. Half a shore station's name is none of them."""
        own_words: set[str] = set()
        if self._station and self._of("name"):
            own_words.update(map(fold, self._station.name.split()))
        tokens = self._case.reading.tokens
        return [item for item in self._of("stray") if item.value != "aside" and tokens[item.start].raw not in own_words]

    def _is_joined_at(self, index: int) -> bool:
        """Whether no punctuation stands before this token."""
        return self._case.reading.gap(index) <= Gap.SPACE

    def _has_foreign_words(self, names: Sequence[MatchItem]) -> bool:
        """Whether there are words that make this another station's name."""
        strays = self._strays()
        if not strays:
            return False
        if not names or self._extend_the_name(strays, names):
            return True
        later = [item for item in strays if item.start > names[0].start]
        if not later:
            return False
        between_names = any(item.start < names[-1].start for item in later)
        in_place_of_name = repeats(self._items, "name") < self._part.times
        return between_names or in_place_of_name or bool(self._of("or"))

    def _extend_the_name(self, strays: Sequence[MatchItem], names: Sequence[MatchItem]) -> bool:
        """Whether a further word hangs on the name each time that it is said."""
        ends = {item.end for item in names}
        behind = [item for item in strays if item.start in ends and self._is_joined_at(item.start)]
        unknown_behind = [item for item in behind if item.value != "known"]
        if len(unknown_behind) >= len(names):
            return True
        starts = {item.start for item in names}
        ahead = [item for item in strays if item.end in starts and self._is_joined_at(item.end)]
        fewest = _FOREIGN_WORDS_AHEAD
        if self._of("type"):
            fewest = _FOREIGN_WORDS_AHEAD_BESIDE_TYPE
        return len(ahead) >= max(len(names), fewest)

    def _has_unclear_words(self, names: Sequence[MatchItem]) -> bool:
        """Whether an unknown word follows the names, or stands straight before the only one."""
        for item in self._strays():
            if item.value == "known":
                continue
            if item.start >= names[-1].end:
                return True
            if len(names) == 1 and item.end == names[0].start and self._is_joined_at(item.end):
                return True
        return False

    def _judge_count(self, count: int, items: Sequence[MatchItem]) -> bool:
        """Judge how often the name came, and return whether that was often enough."""
        language = self._case.language
        fewest = self._part.fewest or self._part.times
        most = self._part.most or self._part.times
        details = {"word": self._case.quote(items[:1]), "said": how_often(language, count)}
        spoken = [*items, *self._of("times")]
        if count < fewest:
            self._add("error", "count", "few", spoken, due=how_often(language, fewest), **details)
        elif count > most:
            self._add("note", "count", "many", spoken, due=how_often(language, most), **details)
        elif self._of("times"):
            self._add("note", "form", "shorthand", spoken)
        return count >= fewest

    def _judge_codes(self, station: Station) -> None:
        part = self._part
        if part.call_sign == "shown":
            self._judge_code("call-sign", station.call_sign, "ok", "call-sign")
        else:
            self._judge_code("call-sign", station.call_sign, part.call_sign, "call-sign")
        if part.mmsi == "dsc":
            weight: Weight = "error" if self._case.task.dsc else "ok"
            self._judge_code("mmsi", station.mmsi, weight, "mmsi-dsc")
        else:
            self._judge_code("mmsi", station.mmsi, part.mmsi, "mmsi")

    def _judge_code(self, kind: str, due: str | None, weight_if_missing: Weight, reason_if_missing: str) -> None:
        said = self._of(kind)
        if any(GERMAN_LETTER in item.value for item in said):
            spelled = self._case.wording.spelled(due) if due else None
            self._add("error", "form", "alphabet", said, spelled)
            return
        if not due:
            return
        if kind == "mmsi" and not said:
            said = mmsi_after_label(self._case, self._match.end)
        wrong = [item for item in said if item.value != due]
        if wrong:
            self._add("error", "wrong", kind, wrong, due)
        elif not said and not is_said_in_relay(self._case, self._part, due):
            self._add(weight_if_missing, "missing", reason_if_missing, expected=due)

    def _judge_type(self, station: Station) -> None:
        if station.type is None:
            return
        names = self._of("name")
        types = self._of("type")
        due = vocabulary().value_of("ship-type", fold(station.type))
        if any(_fits(item.value, due) for item in types):
            return
        if names and not types:
            # An unknown word before the name was meant as the type.
            types = [item for item in self._strays() if item.end <= names[0].start]
        if types:
            self._add("note", "wrong", "type", types[:1], station.type)
        elif names or not self._case.has_error(self._part.element):
            self._add(self._part.type, "missing", "type", expected=station.type)


def _fits(said: str, due: str | None) -> bool:
    """Whether the ship's type that was said will do for the one that is due."""
    if said in ("right", due) or due == "any":
        return True
    if due is None:
        return False
    # A plain "yacht" fits every kind of yacht.
    return "yacht" in (said, due) and said.endswith("yacht") and due.endswith("yacht")
