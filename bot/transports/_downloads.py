"""Reading a recording no further than the size limit, whatever size it claims to have."""

from collections.abc import AsyncIterable
from pathlib import Path

from bot.speech._outcome import LARGEST_AUDIO, Trouble

AUDIO_TYPES = ("audio/", "video/webm", "application/ogg")


async def collect_recording(chunks: AsyncIterable[bytes]) -> bytes | Trouble:
    content = bytearray()
    async for chunk in chunks:
        content += chunk
        if len(content) > LARGEST_AUDIO:
            return Trouble.TOO_LARGE
    return bytes(content)


def read_recording(name: str) -> bytes | Trouble:
    try:
        with Path(name).expanduser().open("rb") as file:
            return file.read(LARGEST_AUDIO + 1)
    except (OSError, RuntimeError):
        return Trouble.NO_SUCH_FILE
