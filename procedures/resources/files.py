"""Reading the text that people save, in whatever editor."""

import codecs
import re

from procedures.resources.errors import BadInputError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UTF8_UMLAUT = re.compile(rb"\xc3[\x80-\xbf]")
_STRAY_BYTE = re.compile("[\udc80-\udcff]")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f]")
_CTRL_Z = "\x1a"  # ends files from old Windows tools
_ZEROS_IN_UTF16 = 0.25  # at least; in Latin script, every second byte is zero
# ü, ä and ö before a small letter, as Windows' console writes them. In Windows-1252 they are no letters.
_CONSOLE_UMLAUT = re.compile(rb"[A-Za-z][\x81\x84\x94][a-z]")
_WINDOWS_UMLAUT = re.compile("[äöüÄÖÜß]".encode("cp1252"))
# An umlaut in UTF-8 that an editor took for Windows-1252, and saved again: "MÃ¶we".
_GARBLED_UMLAUTS = {letter.encode().decode("cp1252"): letter for letter in "äöüÄÖÜßéè°"}
_GARBLED_UMLAUT = re.compile("|".join(_GARBLED_UMLAUTS))

# Web pages and word processors put these into a text. The joiners are not among them, since emoji need those.
INVISIBLE = "\xad\u200b\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2060\u2066\u2067\u2068\u2069\ufeff"
ODD_SPACES = "\xa0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f\u3000"
TYPOGRAPHIC_QUOTES = "„“”‚‘’«»‹›"
_AS_IT_LOOKS = str.maketrans(ODD_SPACES, " " * len(ODD_SPACES), INVISIBLE)
# Comes along when a file is copied from a chat or a README.
FENCE = re.compile(r"^(?:```|~~~)[ \t]*\w*[ \t]*$", re.MULTILINE)


def decode_text(content: bytes) -> str:
    """Decode UTF-8, UTF-16, UTF-32, Windows-1252 or code page 850, with or without a byte-order mark."""
    # A UTF-8 umlaut beside a Windows-1252 one: the file has been through two editors.
    errors = "surrogateescape" if _UTF8_UMLAUT.search(content) else "strict"
    for encoding in _likely_encodings(content):
        try:
            text = content.decode(encoding, errors=errors).rstrip(_CTRL_Z)
        except UnicodeDecodeError:
            continue
        text = _STRAY_BYTE.sub(_as_windows_1252, text)
        if not _CONTROL.search(text):
            return re.sub(r"\r+\n?", "\n", text).replace("\ufeff", "")
    raise BadInputError("this is not text in UTF-8, UTF-16 or Windows-1252")


def _as_windows_1252(escaped: re.Match[str]) -> str:
    byte = escaped[0].encode(errors="surrogateescape")
    return byte.decode("cp1252", errors="replace")


def _likely_encodings(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    fewest_zeros = len(content) * _ZEROS_IN_UTF16
    if content[1::2].count(0) > fewest_zeros:
        return ["utf-16-le"]
    if content[::2].count(0) > fewest_zeros:
        return ["utf-16-be"]
    if _CONSOLE_UMLAUT.search(content) and not _WINDOWS_UMLAUT.search(content):
        return ["utf-8", "cp850"]
    return ["utf-8", "cp1252"]


def as_it_looks(text: str) -> str:
    """Return the text with plain spaces, without invisible characters, and with garbled umlauts mended."""
    text = _GARBLED_UMLAUT.sub(lambda garbled: _GARBLED_UMLAUTS[garbled[0]], text)
    return text.translate(_AS_IT_LOOKS)
