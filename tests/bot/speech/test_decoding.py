"""Decoding what phones record, and the limits on a recording."""

import numpy as np
import pytest

from bot.speech.decoding import decode
from bot.speech.requests import LARGEST_AUDIO, Trouble
from tests.support.audio import FORMATS, RATE, encoded, silence


def tone(hertz, seconds):
    times = np.arange(seconds * RATE) / RATE
    return 0.5 * np.sin(2 * np.pi * hertz * times)


def loudest_frequency(samples):
    spectrum = np.abs(np.fft.rfft(samples))
    return spectrum.argmax() * RATE / len(samples)


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize(("rate", "layout"), [(48_000, "stereo"), (16_000, "mono")])
def test_what_phones_record_is_decoded_to_the_same_tone(kind, rate, layout):
    samples = decode(encoded(tone(hertz=440, seconds=2), kind, rate, layout))
    assert len(samples) / RATE == pytest.approx(2, abs=0.2)
    assert loudest_frequency(samples) == pytest.approx(440, abs=2)


# Ogg is left out: its pages have checksums, which the changed bytes would break.
@pytest.mark.parametrize("kind", ["m4a", "mp3", "wav", "webm"])
def test_a_recording_whose_tags_are_not_utf_8_is_decoded(kind):
    recording = encoded(silence(2), kind, title="Uebung")
    assert b"Uebung" in recording
    samples = decode(recording.replace(b"Uebung", "Übung!".encode("cp1252")))
    assert len(samples) / RATE == pytest.approx(2, abs=0.2)


@pytest.mark.parametrize("kind", ["aac", "flac", "mp3", "ogg", "wav", "webm"])
@pytest.mark.parametrize("missing", [1, 51, 200])
def test_a_recording_whose_last_bytes_are_missing_is_heard_up_to_there(kind, missing):
    samples = decode(encoded(tone(hertz=440, seconds=3), kind)[:-missing])
    assert len(samples) / RATE > 1.9  # a page of Ogg holds a second
    assert loudest_frequency(samples) == pytest.approx(440, abs=2)


@pytest.mark.parametrize("kind", FORMATS)
@pytest.mark.parametrize("padding", [bytes(512), bytes(8192), b"\xff" * 512, b"\r\n"], ids=len)
def test_padding_after_a_recording_is_passed_over(kind, padding):
    samples = decode(encoded(tone(hertz=440, seconds=2), kind) + padding)
    assert len(samples) / RATE == pytest.approx(2, abs=0.2)


def test_a_recording_with_a_hole_is_not_heard_as_if_it_were_whole():
    recording = bytearray(encoded(tone(hertz=440, seconds=3), "m4a"))
    recording[8000:12000] = bytes(4000)
    assert decode(bytes(recording)) is Trouble.UNREADABLE


def test_recordings_are_limited_by_their_real_length():
    assert decode(encoded(silence(181), "wav", 8_000)) is Trouble.TOO_LONG
    assert len(decode(encoded(silence(179), "wav", 8_000))) > 178 * RATE


def test_recordings_are_limited_by_their_size():
    assert decode(bytes(LARGEST_AUDIO + 1)) is Trouble.TOO_LARGE
