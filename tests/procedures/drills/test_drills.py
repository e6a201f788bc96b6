"""Drills marked without the chat: what is generated, and answers that are sloppy but right or subtly wrong."""

import pytest

from procedures.drills.ask_set_up import set_up_question
from procedures.drills.catalogue import DRILLS, question_for
from procedures.drills.hints import hint_for
from procedures.drills.marking import mark, model_answer
from procedures.drills.question import Item, Options, Passage, Question, Setting, SetUp
from procedures.model.task import parse_task
from tests.support.study import right_answer_to, wrong_answer_to

POSITION = "54-34.5 N 011-08.2 E"
SAID_POSITION = (
    "five four degrees three four decimal five minutes north zero one one degrees zero eight decimal two minutes east"
)


def asking(answer):
    return Question(drill="any", rulebook="ubi", prompt={}, answer=answer)


def passage(mode, language, *items):
    """Return a question on a passage. An item is plain words, or a kind and a text."""
    parts = []
    for item in items:
        kind, text = item if isinstance(item, tuple) else ("words", item)
        parts.append(Item(kind=kind, text=text))
    return asking(Passage(mode=mode, language=language, items=parts))


def inland(mode):
    ship = [("name", "Möwe"), "/", ("call-sign", "DA4711")]
    place = [", Rheinkilometer", ("km", "684,5"), "zu Tal. Das Boot sinkt seit", ("time", "08:05 Uhr")]
    return passage(mode, "de", "Motoryacht", *ship, *place, ",", ("count", "3"), "Personen an Bord.")


def at_sea(mode):
    ship = [("name", "Sea Breeze"), "/", ("call-sign", "DB8123")]
    rest = "drifting north at 2 knots, 4 nautical miles off the coast. We require a tow."
    return passage(mode, "en", "Yacht", *ship, "in position", ("position", POSITION), "at", ("time", "0845 UTC"), rest)


def choice_of_signal():
    texts = ("MAYDAY", "MAYDAY RELAY", "PAN PAN", "Kein Vorrangzeichen")
    return asking(Options(options=[{"de": text, "en": text} for text in texts], right="B"))


def outcome(question, answer):
    """Return the verdict, or "unmarked" for what is no attempt."""
    marks = mark(question, answer, "de")
    assert all(remark.message for remark in marks.remarks)
    return marks.verdict if marks.is_attempt else "unmarked"


@pytest.mark.parametrize("book", ["ubi", "ubi-classic", "src"])
@pytest.mark.parametrize("drill", DRILLS)
def test_a_drill_keeps_giving_questions_that_pass_when_right_and_fail_when_wrong(drill, book):
    count = 4 if drill in ("readout", "dictation") else 15
    questions = [question_for(drill, book, seed) for seed in range(count)]
    assert len({question.model_dump_json() for question in questions}) > 0.7 * len(questions)
    for question in questions:
        assert Question.model_validate_json(question.model_dump_json()) == question
        assert mark(question, right_answer_to(question), "en").remarks == (), question
        assert outcome(question, wrong_answer_to(question)) == "fail", question
        assert hint_for(question, "en") != model_answer(question, "en")


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("mike oscar echo whiskey echo", "pass"),
        ("Möwe, ich buchstabiere: Mike-Oskar-Echo-Whisky-Echo. Ende", "pass"),
        ("M wie Mike, O wie Oscar, E wie Echo, W wie Whiskey, E wie Echo", "pass"),
        ("Meik Oscar Ecko Wiski Echo", "pass"),
        ("Mike Oscar Whiskey, Berichtigung, Mike Oscar Echo Whiskey Echo", "pass"),
        ("Mike Oscar Echo Whiskey Echo, ich wiederhole, Mike Oscar Echo Whiskey Echo", "pass"),
        ("Mike Oscar Whiskey Echo", "fail"),
        ("Mike Oscar Echo Victor Echo", "fail"),
        ("Mike Oscar Echo Whiskey Echo Echo", "fail"),
        ("Mama Oscar Echo Whiskey Echo", "fail"),
        ("Mike Otto Echo Whiskey Echo", "fail"),
        ("Martha Ökonom Wilhelm Emil", "fail"),
        ("Mike Oscar Echo Whiskey Echo, ich wiederhole, Mike Oscar Echo Victor Echo", "fail"),
        ("Mike Oscar Echo Victor, Berichtigung, Whiskey Echo", "unsure"),
        ("M O E W E", "unmarked"),
        ("Möwe", "unmarked"),
        pytest.param("Mike " * 200, "unmarked", id="a flood"),
    ],
)
def test_spelling(answer, verdict):
    assert outcome(passage("spell", "de", ("name", "Möwe")), answer) == verdict


@pytest.mark.parametrize(
    ("item", "answer", "verdict"),
    [
        (("name", "Darß"), "DARSS", "pass"),
        (("name", "Darß"), "das ist Darß", "pass"),
        (("name", "Darß"), "Dars", "fail"),
        (("name", "Darß"), "Darß oder Darst", "fail"),
        (("name", "Darß"), "Darst Darß", "unsure"),
        (("name", "Darß"), "Delta Alfa Romeo Sierra Sierra", "unmarked"),
        (("name", "Darß"), "keine Ahnung", "unmarked"),
        (("call-sign", "DO4711"), "d o 47 11", "pass"),
        (("call-sign", "DO4711"), "DO4771", "fail"),
        (("call-sign", "DO4711"), "OD4711", "fail"),
        (("mmsi", "211235000"), "211.235.000", "pass"),
        (("mmsi", "211235000"), "211 235 00", "fail"),
        (("mmsi", "211235000"), "211 235 000 0", "fail"),
        (("position", POSITION), "54°34,5'N 011°08,2'E", "pass"),
        (("position", POSITION), "54 34.5 n / 11 08.2 o", "pass"),
        (("position", POSITION), "54-34.5 N 011-08.2 W", "fail"),
        (("position", POSITION), "54-34.5 011-08.2", "fail"),
        (("position", POSITION), "54-345 N 011-08.2 E", "fail"),
        (("position", POSITION), "54-08.2 N 011-34.5 E", "fail"),
        (("km", "684"), "68,4", "fail"),
        (("km", "684"), "684,5", "fail"),
        (("time", "08:05 Uhr"), "8.05", "pass"),
        (("time", "08:05 Uhr"), "8:50 Uhr", "fail"),
    ],
)
def test_taking_down_one_value(item, answer, verdict):
    kind, _ = item
    language = "de" if kind == "time" else "en"
    assert outcome(passage("decode", language, item), answer) == verdict


@pytest.mark.parametrize(
    ("item", "answer", "verdict"),
    [
        (("km", "684,5"), "sechshundertvierundachtzig komma fünf", "pass"),
        (("km", "684,5"), "km sechs acht vier Komma fünf, ich wiederhole sechs acht vier Komma fünf", "pass"),
        (("km", "684,5"), "sechshundertachtundvierzig Komma fünf", "fail"),
        (("km", "684,5"), "sechs acht vier fünf", "fail"),
        (("km", "684,5"), "684,5", "unmarked"),
        (("time", "08:05 Uhr"), "acht Uhr fünf", "pass"),
        (("time", "17:00 Uhr"), "siebzehn Uhr", "pass"),
        (("time", "17:00 Uhr"), "siebzehn Uhr zehn", "fail"),
        (("time", "08:05 Uhr"), "acht Uhr fünfzig", "fail"),
        (("time", "0845 UTC"), "zero ait fower fife", "pass"),
        (("time", "0845 UTC"), "zero eight four five local time", "fail"),
        (("mmsi", "211235000"), "two double one two three five triple zero", "pass"),
        (("mmsi", "211235000"), "two one one two three five zero zero", "fail"),
        (("date-time", "121800 UTC April"), "one two one eight zero zero, April", "pass"),
        (("date-time", "121800 UTC April"), "one eight zero zero one two April", "fail"),
        (("date-time", "121800 UTC April"), "one two one eight zero zero August", "fail"),
        (("date-time", "121800 UTC June"), "one two one eight zero zero July", "fail"),
        (("position", POSITION), SAID_POSITION.replace("five four", "fifty-four").replace("decimal", "point"), "pass"),
        (("position", POSITION), SAID_POSITION.replace("five four degrees", "five degrees four"), "fail"),
        (("position", POSITION), SAID_POSITION.replace("north", "south"), "fail"),
    ],
)
def test_saying_one_value(item, answer, verdict):
    _, text = item
    language = "de" if "," in text or "Uhr" in text else "en"
    assert outcome(passage("say", language, item), answer) == verdict


def test_a_habit_that_is_not_wrong_earns_a_note():
    loose = SAID_POSITION.replace("five four", "fifty four").replace("zero one one", "one one")
    grouped, zeros = mark(passage("say", "en", ("position", POSITION)), loose, "en").remarks
    assert grouped.severity == "note"
    assert grouped.message.startswith("Say 54-34.5 d")
    assert zeros.severity == "note"
    assert zeros.message.startswith("Leading zeros")


READ_INLAND = (
    "motoryacht möwe mike oscar echo whiskey echo delta alfa 4711 rheinkilometer 684,5 wiederhole 684,5 zu tal "
    "das boot sinkt seit 8:05 wiederhole 8:05 uhr 3 personen an bord wiederhole 3"
)


@pytest.mark.parametrize(
    ("old", "new", "verdict"),
    [
        ("", "", "pass"),
        ("wiederhole 684,5 zu tal", "zu tal ich wiederhole rheinkilometer 684,5 zu tal", "pass"),
        ("möwe mike", "möwe DA4711 ich buchstabiere mike", "pass"),
        ("wiederhole 3", "ich wiederhole drei Personen an Bord, bitte kommen", "pass"),
        ("das boot", "boot", "pass"),
        ("mike oscar echo whiskey echo ", "", "fail"),
        ("delta alfa 4711", "DA4711", "fail"),
        ("wiederhole 684,5 ", "", "fail"),
        ("wiederhole 684,5", "wiederhole 648,5", "fail"),
        ("wiederhole 3", "wiederhole 4", "fail"),
        (" wiederhole 3", "", "fail"),
        ("zu tal", "zu berg", "fail"),
        ("sinkt", "sinkt nicht", "fail"),
        ("sinkt", "brennt", "fail"),
        ("sinkt", "sinkt kaum", "fail"),
        ("sinkt", "sinkt fast", "fail"),
    ],
)
def test_reading_a_message_aloud(old, new, verdict):
    assert outcome(inland("read"), READ_INLAND.replace(old, new)) == verdict


def test_a_position_must_be_repeated_as_it_was():
    whole = model_answer(at_sea("read"), "en")
    first, _, repeat = whole.partition("I repeat")
    assert outcome(at_sea("read"), whole) == "pass"
    assert outcome(at_sea("read"), f"{first}I repeat{repeat.replace('east', 'west')}") == "fail"
    assert outcome(at_sea("read"), f"{first.replace('minutes north', 'minutes south')}I repeat{repeat}") == "fail"


TAKEN_DOWN = (
    "yacht seabreeze db8123 in pos 54°34,5N 011°08,2E at 08:45 drifting N at two kn 4 nm off coast we requier tow"
)


@pytest.mark.parametrize(
    ("old", "new", "verdict"),
    [
        ("", "", "pass"),
        ("seabreeze", "see breeze", "fail"),
        ("db8123", "dd8123", "fail"),
        ("08:45", "08:54", "fail"),
        ("drifting N", "drifting NE", "fail"),
        ("two kn 4 nm", "4 kn two nm", "fail"),
        ("requier tow", "require no tow", "fail"),
        (" tow", "", "fail"),
        ("drifting", "drinking", "fail"),
        ("we requier", "we hardly requier", "fail"),
        ("drifting", "almost drifting", "fail"),
        ("drifting", "stopped drifting", "fail"),
        (" tow", " tow later", "fail"),
        ("requier tow", "urgently require a tow", "pass"),
        ("yacht", "text: yacht", "pass"),
    ],
)
def test_a_dictation(old, new, verdict):
    assert outcome(at_sea("write"), TAKEN_DOWN.replace(old, new)) == verdict


def test_a_dictation_is_compared_word_by_word():
    answer = "Motoryacht Möwe DA4717 Rhein km 684,5 zu Tal, das Boot seit 08:05, 3 kleine Personen an Bord"
    assert mark(inland("write"), answer, "de").comparison == (
        "Motoryacht Möwe / ⟦DA4717 → DA4711⟧, Rheinkilometer 684,5 zu Tal. Das Boot ⟦… → sinkt⟧ seit 08:05 Uhr, "
        "3 ⟦+ kleine⟧ Personen an Bord."
    )


def test_after_a_doubt_only_the_open_part_must_come_again():
    settled = set(range(len(inland("read").answer.items))) - {5}
    assert mark(inland("read"), "684,5 ich wiederhole 684,5", "de", settled).verdict == "pass"
    assert mark(inland("read"), "648,5 ich wiederhole 648,5", "de", settled).verdict == "fail"


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("b", "pass"),
        ("B)", "pass"),
        ("Antwort B", "pass"),
        ("Bravo", "pass"),
        ("mayday relay", "pass"),
        ("B) MAYDAY RELAY", "pass"),
        ("a", "fail"),
        ("Mayday Mayday Mayday", "fail"),
        ("panpan", "fail"),
        ("kein Vorrangzeichen", "fail"),
        ("keins", "fail"),
        ("A oder B", "unmarked"),
        ("nicht Mayday Relay", "unmarked"),
        ("A B", "unmarked"),
        ("A) MAYDAY RELAY", "unmarked"),
        ("F", "unmarked"),
        ("hä?", "unmarked"),
    ],
)
def test_a_choice(answer, verdict):
    assert outcome(choice_of_signal(), answer) == verdict


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("B, nicht A", "pass"),
        ("B, kein Problem", "pass"),
        ("B, weil PAN PAN unnötig ist", "pass"),
        ("C, weil MAYDAY RELAY unnötig ist", "fail"),
        ("B, nein C", "unmarked"),
        ("B, weil PAN PAN", "unmarked"),
        pytest.param("B, weil " + "es so ist " * 400 + "oder C", "unmarked", id="wavering at the end of a long answer"),
    ],
)
def test_a_choice_with_a_reason(answer, verdict):
    assert outcome(choice_of_signal(), answer) == verdict


@pytest.mark.parametrize(
    ("answer", "verdict"),
    [
        ("cab", "pass"),
        ("C, A, B", "pass"),
        ("erst C, dann A und dann B", "pass"),
        ("C > A > B", "pass"),
        ("Charlie Alfa Bravo", "pass"),
        ("C B A", "fail"),
        ("C A", "unmarked"),
        ("C A A", "unmarked"),
        ("C A B C", "unmarked"),
    ],
)
def test_an_order(answer, verdict):
    assert outcome(asking(Options(options=[{"de": "x", "en": "x"}] * 3, right="CAB")), answer) == verdict


@pytest.mark.parametrize(
    ("settings", "answer", "verdict"),
    [
        ("circle nif channel 22 power 25", "NIF, 22, 25", "pass"),
        ("circle nif channel 22 power 25", "nautische information k22 volle leistung", "pass"),
        ("circle nif channel 22 power 25", "25W ch 22 nif", "pass"),
        ("circle nif channel 22 power 25", "NIF Kanal 18, Berichtigung Kanal zwo zwo, 25 Watt", "pass"),
        ("circle nif channel 22 power 25", "NIF Kanal 18 25 Watt", "fail"),
        ("circle nif channel 22 power 25", "NIF Kanal 18 oder 22, 25 Watt", "unsure"),
        ("circle nif channel 22 power 25", "Kanal 22", "unsure"),
        ("circle nif channel 22 power 25", "nicht NIF, Kanal 22, 25 Watt", "unmarked"),
        ("circle ship-ship channel 10 power 1", "Schiff-Schiff Kanal zehn ein Watt", "pass"),
        ("circle ship-ship channel 10 power 1", "ship to ship 10 low", "pass"),
        ("circle ship-ship channel 10 power 1", "Schiff-Schiff Kanal 10 25 Watt", "fail"),
        ("circle ship-ship channel 10 power 1", "Schiff-Schiff Kanal 16 1 W", "fail"),
        ("dsc alert channel 16", "DSC Distress auf Kanal 70, dann Sprechfunk auf 16", "pass"),
        ("dsc alert channel 16", "Notalarm, dann Mayday Mayday Mayday auf Kanal one six", "pass"),
        ("dsc alert channel 16", "Notalarm, Kanal 70", "fail"),
        ("dsc alert channel 16", "nur Sprechfunk auf 16", "fail"),
        ("dsc alert channel 16", "erst DSC, dann Sprechfunk auf 16", "unsure"),
        ("dsc none channel 16", "kein DSC, Sprechfunk Kanal 16", "pass"),
        ("dsc none channel 16", "Sprechfunk 16", "pass"),
        ("dsc none channel 16", "Widerruf der Dringlichkeit nur per Sprechfunk auf 16", "unsure"),
        ("dsc none channel 16", "DSC Urgency, Kanal 16", "fail"),
    ],
)
def test_setting_up_the_radio(settings, answer, verdict):
    words = settings.split()
    due = [Setting(name=name, right=right) for name, right in zip(words[::2], words[1::2], strict=True)]
    assert outcome(asking(SetUp(settings=due)), answer) == verdict


def set_up_for(**fields):
    task = parse_task({"own": {"type": "Motoryacht", "name": "Möwe"}} | fields)
    return set_up_question(task, {"de": "", "en": ""})


@pytest.mark.parametrize(
    ("station", "answer", "verdict"),
    [
        ("Dorsten Schleuse", "NIF, Kanal 79, 1 Watt", "pass"),
        ("Dorsten Schleuse", "NIF, Kanal 79, 25 Watt", "pass"),
        ("Duisburg Revierzentrale", "NIF, Kanal 22, 25 Watt", "pass"),
        ("Duisburg Revierzentrale", "NIF, Kanal 22, 1 Watt", "fail"),
    ],
)
def test_a_lock_takes_either_power_and_a_traffic_centre_needs_it_raised(station, answer, verdict):
    question = set_up_for(procedure="routine", to={"name": station})
    assert "Watt" not in question.prompt["de"]
    assert outcome(question, answer) == verdict


@pytest.mark.parametrize(
    ("procedure", "answer", "severities"),
    [
        ("safety", "Safety, Kanal 06", []),
        ("safety", "Safety, Kanal null sechs", []),
        ("safety", "DSC Safety auf 70, Ankündigung auf 16, dann Kanal 72", []),
        ("safety", "Safety, Kanal 16", ["note"]),
        ("safety", "Safety, Kanal 70", ["error"]),
        ("distress", "Notalarm, Kanal 06", ["error"]),
    ],
)
def test_a_safety_message_at_sea_is_best_spoken_on_a_ship_channel(procedure, answer, severities):
    question = set_up_for(rulebook="src", procedure=procedure, dsc=True)
    assert [remark.severity for remark in mark(question, answer, "de").remarks] == severities


@pytest.mark.parametrize("book", ["ubi", "src"])
def test_the_instruction_to_read_aloud_names_the_cargo_that_must_be_spelled(book):
    prompt = question_for("readout", book, 0).prompt
    assert "Ladung und buchstabiere" in prompt["de"]
    assert "cargo, then spell" in prompt["en"]
