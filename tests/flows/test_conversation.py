"""The same conversations over every transport."""

import json
import re

import pytest

from procedures.model.rulebook import rulebook
from tests.support.audio import encoded, silence, speak
from tests.support.chats import FIRE_CALL, WRONG_PLACE, stored


async def test_a_newcomer_reaches_a_task_in_two_taps_and_passes_it(learner):
    assert "112" in await learner.says("/start")
    briefing = await learner.presses("See (SRC)")
    assert "SRC" in briefing
    assert "MAYDAY" not in briefing.upper()
    model_answer = (await learner.says("/loesung")).split("\n\n")[1]
    assert (await learner.says(model_answer)).startswith("✅")
    assert "SRC" in await learner.presses("Nächste Aufgabe")


async def test_a_mistake_is_explained_retried_and_stored(learner, tmp_path):
    briefing = await learner.says("/practice eisvogel-fire")
    verdict = await learner.says(WRONG_PLACE)
    assert verdict.startswith("❌ Nicht bestanden: 1 Fehler\n\n✗ Position: Du hast „Rheinkilometer 648“ gesagt")
    assert await learner.presses("Nochmal") == briefing
    assert (await learner.says(FIRE_CALL)).startswith("✅")

    stats = await learner.says("/stats")
    assert "2 Versuche: 1 bestanden, 1 nicht bestanden" in stats
    assert "Position (1×)" in stats
    attempts = stored(tmp_path, "SELECT verdict, rulebook_version, call, task FROM attempts ORDER BY id")
    assert [attempt[:2] for attempt in attempts] == [
        ("fail", rulebook("ubi").version),
        ("pass", rulebook("ubi").version),
    ]
    assert attempts[1][2] == FIRE_CALL
    assert json.loads(attempts[1][3])["position"]["km"] == 684
    assert stored(tmp_path, "SELECT element, heard FROM findings") == [("position", "Rheinkilometer 648")]


async def test_the_rest_of_a_long_verdict_comes_on_a_tap(telegram):
    assert "keinen bewerteten" in await telegram.says("/fehler")
    await telegram.says("/practice eisvogel-fire")
    short = await telegram.says("Pan Pan an alle hier ist Segelyacht Anna DA4712 Mosel km 648 zu Berg, 9 Personen")
    hidden = int(re.search(r"und (\d+) weitere", short)[1])
    whole = await telegram.presses("Alle Fehler")
    assert len(re.findall("^[✗?·] ", whole, re.MULTILINE)) == 6 + hidden
    await telegram.says(WRONG_PLACE)
    assert "Alle Fehler" not in telegram.last["buttons"]


@pytest.mark.parametrize("task", ["/practice eisvogel-fire", "/dialogue lock"])
async def test_checking_a_call_counts_as_help_but_uses_up_no_hint(telegram, tmp_path, task):
    await telegram.says(task)
    await telegram.says(f"/check {FIRE_CALL}")
    await telegram.says(WRONG_PLACE)
    assert stored(tmp_path, "SELECT helped FROM attempts") == [(1,)]
    assert "Tipp 1 von 3" in await telegram.says("/tipp")
    await telegram.says(f"/check {FIRE_CALL}")
    assert "Tipp 2 von 3" in await telegram.says("/tipp")


async def test_a_doubt_is_no_failure(learner):
    await learner.says("/ueben eisvogel-fire")
    assert (await learner.says(FIRE_CALL.replace("es brennt", "alles ist ganz schrecklich"))).startswith("❓")
    assert "0 bestanden, 0 nicht bestanden, 1 unklar" in await learner.says("/stats")


async def test_a_call_with_no_open_task_is_sent_to_the_real_services(learner, tmp_path, voice_note):
    assert "112" in await learner.says("Mayday, wir sinken!")
    assert "112" in await learner.speaks(voice_note)
    await learner.says("/practice eisvogel-fire")
    await learner.says(FIRE_CALL)
    assert "112" in await learner.says(FIRE_CALL)
    assert stored(tmp_path, "SELECT count(*) FROM attempts") == [(1,)]


async def test_a_typed_pass_can_be_followed_by_a_voice_note(learner):
    await learner.says("/practice eisvogel-fire")
    await learner.says(FIRE_CALL)
    verdict = await learner.speaks(encoded(speak("Mäidäi, Mäidäi, Mäidäi. Feuer an Bord. Bitte kommen.", "de")))
    assert verdict[0] in "✅❌❓"
    assert "Das habe ich gehört" in verdict
    assert "1 getippt, 1 gesprochen" in await learner.says("/stats")


async def test_hints_give_away_a_little_more_each_time(learner, tmp_path):
    await learner.says("/practice rudder-failure")
    assert "PAN PAN" not in await learner.presses("Tipp")
    assert "3× PAN PAN" in await learner.presses("Tipp")
    beginning = await learner.presses("Tipp")
    assert "Dolphin, Dolphin, Dolphin" in beginning
    assert "OVER" not in beginning
    await learner.says((await learner.presses("Musterlösung")).split("\n\n")[1])
    assert stored(tmp_path, "SELECT verdict, helped FROM attempts") == [("pass", 1)]


async def test_bad_input_is_answered_and_leaves_the_task_open(learner, tmp_path):
    await learner.says("/practice eisvogel-fire")
    assert "leer" in await learner.says(" ")
    assert "fliegen kenne ich nicht" in await learner.says("/fliegen")
    assert "„eisvogl“" in await learner.says("/practice eisvogl")
    assert "4.096" in await learner.says("Mayday " * 600)
    assert "nicht nach einem Funkspruch" in await learner.says("danke dir!")
    assert "nicht abspielen" in await learner.speaks(b"OggS but not really")
    assert "nichts gehört" in await learner.speaks(encoded(silence(2)))
    assert stored(tmp_path, "SELECT count(*) FROM attempts") == [(0,)]
    assert (await learner.says(FIRE_CALL)).startswith("✅")


async def test_the_language_changes_explanations_and_not_the_call(learner):
    await learner.says("/sprache")
    await learner.presses("English")
    assert "Make your call in German" in await learner.says("/practice eisvogel-fire")
    assert "✗ Position: You said “Rheinkilometer 648”" in await learner.says(WRONG_PLACE)


async def test_rules_show_cards_and_switch_the_rulebook(learner):
    await learner.says("/regeln")
    assert "RECEIVED MAYDAY" in await learner.presses("Notmeldung bestätigen")
    await learner.says("/regeln klassisch")
    assert "ERHALTEN MAYDAY" in await learner.presses("Notmeldung bestätigen")
    assert "klassisch" in await learner.presses("Üben")
    assert "X – X-ray" in await learner.says("/rules alphabet")


async def test_a_topic_holds_for_the_next_tasks_with_fresh_facts(learner, tmp_path):
    await learner.says("/üben see Dringlichkeit")
    for _ in range(5):
        await learner.presses("Überspringen")
    exercises = stored(tmp_path, "SELECT scenario, task FROM exercises ORDER BY id")
    tasks = [json.loads(task) for _, task in exercises]
    assert {task["rulebook"] for task in tasks} == {"src"}
    assert {task["procedure"] for task in tasks} == {"urgency"}
    assert len({task for _, task in exercises}) == 6
    assert len({scenario for scenario, _ in exercises[:3]}) == 3
