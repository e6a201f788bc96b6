"""A transcript against the clock, on bursts of tone that stand for words."""

import numpy as np

from bot.speech._timing import FRAME, TimedWord, Timeline, Voicing

WORD, PAUSE = 25, 10
STEP = WORD + PAUSE


def timeline(spoken, starts):
    """So many words were spoken, and the transcript has one at each of these."""
    burst = np.concatenate([np.sin(np.arange(WORD * FRAME)), np.zeros(PAUSE * FRAME)])
    frames = [*(start * STEP for start in starts), spoken * STEP]
    words = [TimedWord(" Mayday", 0, 9, frames[n], frames[n + 1]) for n in range(len(starts))]
    return Timeline(words, Voicing(np.tile(burst, spoken)))


def test_a_faithful_transcript_is_left_alone():
    faithful = timeline(5, range(5))
    assert faithful.restart(since=0) is None
    assert faithful.without_invented_ending() == faithful.words


def test_skipped_speech_is_heard_again_from_the_pause_before_it():
    kept, frame = timeline(6, [0, 1, 4, 5]).restart(since=0)
    assert kept == 2
    assert STEP + WORD <= frame <= 2 * STEP


def test_a_transcript_that_stops_early_is_taken_up_again():
    assert timeline(6, [0, 1, 2]).restart(since=0)[0] == 3


def test_words_after_the_end_of_speech_are_dropped():
    assert len(timeline(3, [0, 1, 2, 3, 3]).without_invented_ending()) == 3
