"""Freshly synthesised voice notes through the real model."""

import asyncio
import os
import signal
from functools import cache

import numpy as np
import pytest

from bot.core.settings import Settings
from bot.speech.listener import Listener
from bot.speech.requests import Request, Trouble
from procedures.model.task import parse_task
from procedures.scenarios.library import scenario
from procedures.spoken.verdict import grade_draft
from tests.support.audio import RATE, encoded, silence, speak, speak_naturally
from tests.support.sounds import doubted

TASK = parse_task(
    {
        "rulebook": "src",
        "procedure": "urgency",
        "own": {"type": "yacht", "name": "Dolphin", "call_sign": "DA2932", "mmsi": "211458000"},
        "to": "all",
        "position": {"distance_nm": 4, "direction": "north", "of": "Helgoland"},
        "situation": ["rudder-failure", "adrift"],
        "help": "tow",
    }
)
LINES = {
    "signal": "Pan pan, pan pan, pan pan.",
    "addressee": "All stations, all stations, all stations.",
    "sender": "This is yacht Dolphin, Dolphin, Dolphin. Delta Alpha, two, nine, three, two.",
    "mmsi": "M M S I, two, one, one, four, five, eight, zero, zero, zero.",
    "position": "Position four nautical miles north of Helgoland.",
    "situation": "Our rudder is broken and we are drifting. We need a tow.",
    "closing": "Over.",
}

spoken_line = cache(speak_naturally)


def recording(gap=0.4, **changes):
    """Speak the call, with some of its lines replaced by other words or by samples."""
    parts = []
    for line in (LINES | changes).values():
        parts.append(spoken_line(line) if isinstance(line, str) else line)
        parts.append(silence(gap))
    return encoded(np.concatenate(parts))


async def hear(listener, audio, places=None, request=None):
    async def fetch():
        return audio

    async def note_place(place):
        places.append(place)

    return await listener.hear(fetch, request or Request(TASK), note_place)


async def graded(listener, audio):
    return grade_draft(TASK, (await hear(listener, audio)).draft, "en")


def problems(result):
    return [(finding.element, finding.problem) for finding in result.findings if finding.severity != "note"]


async def test_a_right_call_passes_and_a_long_gap_earns_a_note(listener):
    late_position = np.concatenate([silence(4.2), spoken_line(LINES["position"])])
    result = await graded(listener, recording(position=late_position))
    assert result.verdict == "pass"
    assert "211458000" in "".join(filter(str.isdigit, result.transcript))
    assert [finding.severity for finding in result.findings if finding.element == "delivery"] == ["note"]


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ({"position": "Position four nautical miles south of Helgoland."}, ("position", "wrong")),
        ({"signal": "Mayday, mayday, mayday."}, ("signal", "wrong")),
        ({"position": silence(0.1)}, ("position", "missing")),
    ],
)
async def test_a_spoken_mistake_is_named(listener, change, problem):
    assert problems(await graded(listener, recording(**change))) == [problem]


@pytest.mark.thorough
async def test_a_wrong_digit_among_zeros_never_passes(listener):
    result = await graded(listener, recording(mmsi="M M S I, two, one, one, four, nine, eight, zero, zero, zero."))
    assert problems(result) in ([("sender", "wrong")], [("sender", "unclear")])


async def test_a_spoken_repeat_completes_the_call(listener):
    draft = doubted("\n".join((LINES | {"mmsi": "MMSI 2 1 1 4 [5|9] 8 0 0 0"}).values()), TASK)
    repeat = encoded(speak_naturally("I say again. Two one one, four five eight, zero zero zero. Over."))
    hearing = await hear(listener, repeat, request=Request(TASK, draft))
    assert grade_draft(TASK, hearing.draft, "en").verdict == "pass"


@pytest.mark.parametrize(("kilometre", "verdict"), [("sechs acht vier", "pass"), ("sechs vier acht", "fail")])
async def test_a_german_call_gets_its_verdict_at_once(listener, kilometre, verdict):
    task = scenario("eisvogel-fire").task
    lines = [
        "Mäidäi, Mäidäi, Mäidäi.",
        "Siss iss Motorjacht Eisvogel, Eisvogel, Eisvogel. Delta, Alfa, vier, sieben, eins, eins.",
        "Mäidäi, Motorjacht Eisvogel. Delta, Alfa, vier, sieben, eins, eins.",
        f"Rheinkilometer {kilometre}, zu Tal.",
        "Wir haben Feuer an Bord und brauchen die Feuerwehr. Bitte kommen.",
    ]
    hearing = await hear(listener, encoded(speak(" ".join(lines), "de")), request=Request(task))
    result = grade_draft(task, hearing.draft, "en")
    assert result.verdict == verdict, result.transcript


async def test_speech_that_is_no_call_never_passes(listener):
    hearing = await hear(listener, encoded(spoken_line("Hello Grandma, we will be late for dinner. See you soon.")))
    if hearing is not Trouble.BAD_SOUND:
        assert grade_draft(TASK, hearing.draft, "en").verdict == "unsure"


async def test_a_right_call_in_loud_noise_never_fails(listener):
    call = np.concatenate([spoken_line(line) for line in LINES.values()])
    noise = np.random.default_rng(0).normal(0, 1.5 * call.std(), len(call))
    hearing = await hear(listener, encoded((call + noise) / 3))
    if hearing not in (Trouble.BAD_SOUND, Trouble.NOTHING_HEARD):
        assert grade_draft(TASK, hearing.draft, "en").verdict != "fail"


def melody():
    time = np.arange(RATE // 2) / RATE
    notes = (sum(np.sin(2 * np.pi * k * pitch * time) / k for k in (1, 2, 3)) for pitch in (262, 330, 392, 523) * 3)
    return 0.3 * np.concatenate([note * np.exp(-4 * time) for note in notes])


@pytest.mark.parametrize(
    "samples",
    [silence(3), np.random.default_rng(0).normal(0, 0.1, 5 * RATE), melody()],
    ids=["silence", "noise", "music"],
)
async def test_without_speech_nothing_is_heard(listener, samples):
    assert await hear(listener, encoded(samples)) is Trouble.NOTHING_HEARD


@pytest.mark.thorough
async def test_the_queue_tells_long_waits_their_place_and_is_bounded():
    places = []
    quiet = encoded(silence(1))
    async with Listener(Settings(), preload=False, places=5) as listener:
        outcomes = await asyncio.gather(*(hear(listener, quiet, places) for _ in range(6)))
    assert outcomes == [Trouble.NOTHING_HEARD] * 5 + [Trouble.BUSY]
    assert places == [4, 5]


@pytest.mark.thorough
async def test_a_hang_or_a_crash_costs_one_recording(voice_note):
    quiet = encoded(silence(1))
    async with Listener(Settings(), preload=False, patience=6) as listener:
        assert await hear(listener, quiet) is Trouble.NOTHING_HEARD
        os.kill(listener.process.pid, signal.SIGSTOP)
        assert await hear(listener, quiet) is Trouble.BROKE_DOWN
        assert await hear(listener, quiet) is Trouble.NOTHING_HEARD

        os.kill(listener.process.pid, signal.SIGSTOP)
        interrupted = asyncio.create_task(hear(listener, voice_note))
        await asyncio.sleep(0.2)
        listener.process.kill()
        assert await interrupted is Trouble.BROKE_DOWN
        assert await hear(listener, quiet) is Trouble.NOTHING_HEARD
