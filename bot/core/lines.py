"""Reading piped input."""

from collections.abc import Iterator
from itertools import chain
from typing import BinaryIO

from procedures.resources.files import decode_text

# Text in UTF-16 shows a zero byte within a byte-order mark and its first character.
_TELLING_BYTES = 4


def input_lines(stream: BinaryIO) -> Iterator[bytes]:
    """Yield the lines as they arrive, without their ends. UTF-16, where those are not one byte, is read whole."""
    first = stream.readline()
    if b"\0" in first[:_TELLING_BYTES]:
        text = decode_text(first + stream.read())
        for line in text.removesuffix("\n").split("\n"):
            yield line.encode()
    elif first:
        for piece in chain([first], stream):
            # A carriage return alone ends a line too.
            yield from piece.rstrip(b"\r\n").split(b"\r")
