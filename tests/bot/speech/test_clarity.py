"""How bad a recording's sound is."""

import numpy as np
import pytest

from bot.speech.clarity import BAD_SOUND_FROM, blurring
from bot.speech.frames import frames_of
from bot.speech.pauses import Speech
from tests.support.sounds import probabilities_of

CLEAR = frames_of(probabilities_of("Mayday", "en"))


def badness(blur, above_noise):
    return blurring(CLEAR._replace(blur=blur), Speech(np.zeros(1, np.float32), 0, above_noise))


def test_clear_sound_widens_no_margin():
    assert badness(0.01, 60) == 1


@pytest.mark.parametrize(("blur", "above_noise"), [(0.15, 60), (0.01, 20), (0.09, 25)])
def test_an_unsure_head_or_loud_noise_or_some_of_both_is_bad_sound(blur, above_noise):
    assert badness(blur, above_noise) >= BAD_SOUND_FROM


def test_an_ordinary_room_is_no_bad_sound():
    assert badness(0.07, 27) < BAD_SOUND_FROM
