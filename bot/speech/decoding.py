"""From whatever a phone records to the samples that Whisper takes."""

import io
from collections.abc import Iterator
from contextlib import suppress

import av
import numpy as np
from av.container import InputContainer
from numpy.typing import NDArray
from packaging.version import Version

from bot.speech.requests import LARGEST_AUDIO, LONGEST_AUDIO_SECONDS, Trouble

SAMPLE_RATE = 16_000
Samples = NDArray[np.float32]

# FFmpeg also reads playlists, which would make it open other files and addresses.
_OPTIONS = {
    "format_whitelist": "ogg,mov,mp4,m4a,3gp,mp3,wav,matroska,webm,flac,aac,amr,caf,aiff",
    "protocol_whitelist": "none",
}
# Before this release, PyAV refuses a file whose tags are not UTF-8 unless it is told to ignore that.
# From this release on it opens such a file, and no longer has the argument.
_PYAV_WITH_LENIENT_TAGS = 19
# A packet is some 20 to 100 ms. Losing more of them inside a recording could drop a digit unnoticed.
_MOST_LOST_PACKETS = 1


def decode(audio: bytes) -> Samples | Trouble:
    """Return a recording as mono samples at `SAMPLE_RATE`, or why that cannot be done."""
    if len(audio) > LARGEST_AUDIO:
        return Trouble.TOO_LARGE
    try:
        with _open(audio) as container:
            return _samples_of(container)
    except (av.FFmpegError, ValueError, OSError):
        return Trouble.UNREADABLE


def _open(audio: bytes) -> InputContainer:
    if Version(av.__version__).major >= _PYAV_WITH_LENIENT_TAGS:
        return av.open(io.BytesIO(audio), mode="r", options=_OPTIONS)
    return av.open(io.BytesIO(audio), mode="r", options=_OPTIONS, metadata_errors="ignore")


def _samples_of(container: InputContainer) -> Samples | Trouble:
    if not container.streams.audio:
        return Trouble.UNREADABLE
    resampler = av.AudioResampler(format="flt", layout="mono", rate=SAMPLE_RATE)
    pieces: list[Samples] = []
    length = 0
    for frame in _frames_of(container):
        for piece in resampler.resample(frame):
            pieces.append(piece.to_ndarray()[0].astype(np.float32))
            length += piece.samples
        # Counted while decoding, since the length in the header is only a claim.
        if length > LONGEST_AUDIO_SECONDS * SAMPLE_RATE:
            return Trouble.TOO_LONG
    if not pieces:
        return Trouble.UNREADABLE
    return np.nan_to_num(np.concatenate(pieces))


def _frames_of(container: InputContainer) -> Iterator[av.AudioFrame]:
    """Yield the sound that decodes. The end may be cut off or padded, but a gap in the sound raises `ValueError`."""
    lost = 0
    with suppress(av.error.InvalidDataError, av.error.EOFError):  # the container's own end is damaged
        for packet in container.demux(container.streams.audio[0]):
            try:
                frames = packet.decode()
            except av.FFmpegError:
                lost += 1
                continue
            if frames and lost > _MOST_LOST_PACKETS:
                raise ValueError("a part of the recording is damaged")
            yield from frames
