"""Synthetic speech, and the containers that phones put it in."""

import io
from functools import cache

import av
import numpy as np

from bot.speech import espeak
from bot.speech.voice_files import fetch_voice
from tests.support.models import LEARNER_VOICE, MODEL_DIR

RATE = 16_000
FORMATS = {
    "ogg": ("ogg", "libopus"),
    "m4a": ("ipod", "aac"),
    "mp3": ("mp3", "mp3"),
    "wav": ("wav", "pcm_s16le"),
    "webm": ("webm", "libopus"),
    "aac": ("adts", "aac"),
    "flac": ("flac", "flac"),
}


def resampled(samples, rate, target=RATE):
    """Return the samples at another rate."""
    frame = av.AudioFrame.from_ndarray(np.asarray(samples, np.float32)[None, :], format="flt", layout="mono")
    frame.sample_rate = rate
    resampler = av.AudioResampler(format="flt", layout="mono", rate=target)
    return np.concatenate([piece.to_ndarray()[0] for piece in resampler.resample(frame) + resampler.resample(None)])


def speak(text, voice="en-us", words_a_minute=140):
    """Speak a text with espeak-ng."""
    return resampled(*espeak.speak(text, voice, words_a_minute))


@cache
def piper_voice():
    """Load the English voice that stands in for a learner."""
    from piper import PiperVoice

    return PiperVoice.load(str(fetch_voice(LEARNER_VOICE, MODEL_DIR)))


def speak_naturally(text, slowness=1.1):
    """Speak English in a neural voice, the same each time."""
    from piper import SynthesisConfig

    config = SynthesisConfig(length_scale=slowness, noise_scale=0, noise_w_scale=0)
    chunks = list(piper_voice().synthesize(text, config))
    pause = np.zeros(chunks[0].sample_rate // 4, np.float32)
    parts = []
    for chunk in chunks:
        parts += [chunk.audio_float_array, pause]
    return resampled(np.concatenate(parts), chunks[0].sample_rate)


def silence(seconds):
    """Return so many seconds of silence."""
    return np.zeros(int(seconds * RATE), np.float32)


def encoded(samples, kind="ogg", rate=48_000, layout="mono", title=None):
    """Return the samples as a file of one of the `FORMATS`."""
    container_format, codec = FORMATS[kind]
    output = io.BytesIO()
    with av.open(output, "w", format=container_format) as container:
        if title:
            container.metadata["title"] = title
        stream = container.add_stream(codec, rate=rate, layout=layout)
        stream.bit_rate = 32_000 if codec == "libopus" else 64_000
        frame = av.AudioFrame.from_ndarray(np.asarray(samples, np.float32)[None, :], format="flt", layout="mono")
        frame.sample_rate = RATE
        frame.pts = 0
        container.mux(stream.encode(frame) + stream.encode(None))
    return output.getvalue()
