"""The model answer: a task's facts, put into its rulebook's words."""

import re
from decimal import Decimal
from typing import Any

from procedures.model.facts import Position, plain_number
from procedures.model.rulebook import OPTIONAL_FACT, Part, rulebook
from procedures.model.task import OwnSituation, Task, station_of
from procedures.resources.data import LANGUAGES, Language
from procedures.resources.explanations import catalogue
from procedures.text.lexicon import Concept, lexicon
from procedures.text.spelling import spelled_letters
from procedures.text.vocabulary import vocabulary

_LONGEST_RIVER_NAME = 6  # "Rheinkilometer" is one word; a canal's longer name stands apart


def spoken_term(tag: str, value: str, language: Language) -> str:
    """Return a term of the vocabulary as a model answer writes it."""
    spoken = vocabulary().spoken(tag, value)
    if tag == "closing" and language == "de":
        return spoken.capitalize()
    if value == "pan-pan":
        return "PAN PAN"
    return spoken.upper()


def letter_word(letter: str) -> str:
    """Return a letter's word in the spelling alphabet; a digit stands for itself."""
    words = vocabulary().phrases["letter"].get(letter.lower(), [letter])
    return words[0].capitalize().replace(" ", "-")


class Wording:
    """The words for one task: its whole model answer, or any piece of it. A piece that the task lacks is empty."""

    def __init__(self, task: Task) -> None:
        self._task = task
        book = rulebook(task.rulebook)
        self._procedure = book.procedures[task.procedure]
        self._language = book.language
        self._radio: dict[str, Any] = catalogue(book.language)["radio"]

    def model_answer(self) -> str:
        """Return the whole call, a line for each part."""
        lines: list[str] = []
        follows_this_is = False
        for part in self._procedure.parts:
            text = self.part(part) if part.is_in_model_answer else ""
            is_time_of_position = part.element == "time" and self._task.position and not part.anywhere
            if text and lines and (follows_this_is or is_time_of_position):
                lines[-1] += " " + text
            elif text:
                lines.append(text[0].upper() + text[1:])
            follows_this_is = bool(text) and part.element == "this-is"
        return "\n".join(lines)

    def part(self, part: Part) -> str:
        """Return the words for one part."""
        task = self._task
        if part.who:
            return self.station(part)
        if part.element == "phrase" and not part.say:
            if part.only_with_casualty and not task.casualty:
                return ""
            return self.sentence(part)
        if part.element == "position":
            return _listed(self._position_line(part), self.further_value("course"), self.further_value("speed"))
        if part.element in ("time", "channel", "persons"):
            return self._value_line(part)
        if part.element == "situation":
            sentences = ". ".join(self.situation(situation) for situation in task.situation)
            is_agreement = all(_is_agreed_on(situation) for situation in task.situation)
            return _listed(sentences or part.wording or "", self.side() if is_agreement else "", *task.description)
        if part.element == "help":
            return self.help() if task.help else ""
        if part.element == "spelling":
            return "\n".join(self._radio["spell"].format(word=word, letters=self.spelled(word)) for word in task.spell)
        return self.fixed_words(part)

    def term(self, tag: str, value: str | None) -> str:
        """Return a term of the vocabulary in the rulebook's language."""
        return spoken_term(tag, value or "", self._language)

    def fixed_words(self, part: Part) -> str:
        """Return a part's signal, THIS IS, set phrase or closing, as often as it is due."""
        said = part.say
        if part.shore_says and self._task.own and self._task.own.is_shore:
            said = part.shore_says
        if not said:
            return ""
        return _repeated(self.term(part.element, said), part.times)

    def station(self, part: Part) -> str:
        """Return the station that a part names, with as much of its identity as is due."""
        station = station_of(self._task, part)
        if station is None:
            if part.who == "to":
                return _repeated(self.term("all-stations", part.all_stations[0]), part.times)
            return ""
        text = _repeated(station.name, part.times)
        if station.type:
            text = f"{station.type} {text}"
        if part.opens_with:
            text = f"MAYDAY {text}"
        if station.call_sign and part.call_sign != "ok":
            text += f", {station.call_sign}"
        with_mmsi = self._task.dsc if part.mmsi == "dsc" else part.mmsi != "ok"
        if station.mmsi and with_mmsi:
            text += f", MMSI {station.mmsi}"
        return text

    def sentence(self, part: Part) -> str:
        """Return a part's wording, without the bracketed pieces whose fact the task lacks."""

        def fill(piece: re.Match[str]) -> str:
            before, element, after = piece.groups()
            if not getattr(self._task, element):
                return ""
            value = self.value(element)
            if any(other.element == element and other.repeated for other in self._procedure.parts):
                value = self._twice(value)
            return before + value + after

        return OPTIONAL_FACT.sub(fill, part.wording or "")

    def value(self, element: str) -> str:
        """Return the task's time, channel or number of persons, with its unit."""
        value = getattr(self._task, element)
        if element == "persons" and value == 1:
            return self._filled("person", value=value)
        text = self._filled(element, value=value, digits=str(value).replace(":", ""))
        if element == "time" and self._task.date:
            return f"{text} {self.further_value('date')}"
        return text

    def further_value(self, kind: str) -> str:
        """Return the task's date, course or speed, with its label."""
        task = self._task
        if kind == "date" and task.date:
            *year, month, day = task.date.split("-")
            name = vocabulary().phrases["month"][str(int(month))][LANGUAGES.index(self._language)].capitalize()
            return self._filled("date", day=int(day), month=name, year="".join(year)).strip()
        if kind == "course" and task.course is not None:
            return self._filled("course", degrees=f"{task.course:03}")
        if kind == "speed" and task.speed_kn is not None:
            return self._filled("speed", knots=self._decimal(plain_number(task.speed_kn)))
        return ""

    def side(self) -> str:
        """Return the sides on which the ships pass."""
        return self._filled(self._task.side) if self._task.side else ""

    def readability(self) -> str:
        """Return the answer to a radio check."""
        words: str = self._radio["readability"].get(self._task.readability, "")
        return words

    def position(self, *, with_heading: bool = True) -> str:
        """Return the task's position."""
        position = self._task.position
        if position is None:
            return ""
        pieces = []
        if position.km is not None:
            pieces.append(self._kilometre(position.waterway, position.km))
        if position.lat and position.lon:
            pieces += [self._coordinate(position.lat), self._coordinate(position.lon)]
        if position.of:
            pieces.append(self._from_landmark(position))
        if position.place:
            pieces.append(self._filled("place", place=position.place))
        if position.waterway and position.km is None:
            pieces.append(position.waterway)
        if with_heading and position.heading:
            pieces.append(self.heading())
        return " ".join(pieces)

    def heading(self) -> str:
        """Return whether the ship goes upstream or downstream."""
        position = self._task.position
        if position is None or position.heading is None:
            return ""
        return self._filled(position.heading)

    def situation(self, situation: str | OwnSituation) -> str:
        """Return the sentence that reports a situation."""
        if isinstance(situation, OwnSituation):
            return situation.any_of[0]
        concept = lexicon().situations[situation]
        if concept.answers and not concept.asked_in_replies and self._task.readability:
            return self.readability()
        return self._sentence_of(concept)

    def help(self) -> str:
        """Return the sentence that asks for the task's help, or for any."""
        return self._sentence_of(lexicon().help[self._task.help or "any"])

    def spelled(self, word: str) -> str:
        """Return a word in the spelling alphabet."""
        return " ".join(map(letter_word, spelled_letters(word)))

    def _value_line(self, part: Part) -> str:
        if part.wording:
            return self.sentence(part)
        placeholder = f"{{{part.element}}}"
        in_phrase = any(placeholder in (other.wording or "") and self.part(other) for other in self._procedure.parts)
        if part.element == "time" and not self._task.time:
            return self.further_value("date")
        if in_phrase or not getattr(self._task, part.element):
            return ""
        value = self.value(part.element)
        if part.element == "time" and self._task.position:
            value = self._filled("at", time=value)
        return self._twice(value) if part.repeated else value

    def _position_line(self, part: Part) -> str:
        position = self._task.position
        if position is None:
            return ""
        text = self.position()
        if part.repeated and position.km is not None:
            text = f"{self._twice(self.position(with_heading=False))} {self.heading()}".strip()
        if position.lat or position.of:
            return f"Position {text}"
        return text

    def _from_landmark(self, position: Position) -> str:
        if position.distance_nm is None:
            distance = self._filled("kilometres", km=self._decimal(plain_number(position.distance_km or Decimal())))
        elif position.distance_nm == 1:
            distance = self._filled("mile")
        else:
            distance = self._filled("miles", miles=self._decimal(plain_number(position.distance_nm)))
        if position.bearing is not None:
            return self._filled("by-bearing", distance=distance, degrees=f"{position.bearing:03}", of=position.of)
        direction = self._radio["directions"].get(position.direction, position.direction)
        return self._filled("by-direction", distance=distance, direction=direction, of=position.of)

    def _kilometre(self, waterway: str | None, km: Decimal) -> str:
        if not waterway:
            key = "km"
        elif len(waterway) <= _LONGEST_RIVER_NAME and waterway.isalpha():
            key = "river-km"
        else:
            key = "canal-km"
        return self._filled(key, waterway=waterway, km=self._decimal(plain_number(km)))

    def _coordinate(self, coordinate: str) -> str:
        degrees, minutes, hemisphere = re.split("[- ]", coordinate)
        side = self._radio["hemispheres"][hemisphere]
        return self._filled("coordinate", degrees=degrees, minutes=self._decimal(minutes), hemisphere=side)

    def _sentence_of(self, concept: Concept) -> str:
        sentences = getattr(concept, self._procedure.voice)
        # A relayed message is repeated as it was received, in the casualty's own words.
        if not sentences or (self._procedure.quotes_mayday and self._task.casualty):
            sentences = concept.model
        sentence: str = sentences[self._language]
        return sentence

    def _twice(self, text: str) -> str:
        return self._filled("repeat", text=text)

    def _decimal(self, number: str) -> str:
        return number.replace(".", self._radio["point"])

    def _filled(self, key: str, **values: object) -> str:
        template: str = self._radio[key]
        return template.format(**values)


def _is_agreed_on(situation: str | OwnSituation) -> bool:
    """Return whether this is a matter that two stations agree on, such as a passing."""
    return isinstance(situation, str) and lexicon().situations[situation].by_assent


def _listed(*pieces: str) -> str:
    return ", ".join(filter(None, pieces))


def _repeated(words: str, times: int) -> str:
    return ", ".join([words] * times)
