"""Reading the text and YAML that people save, in whatever editor."""

import codecs
import re
from collections.abc import Hashable
from typing import Any, ClassVar

import yaml

from procedures._errors import BadInputError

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


def decode_text(content: bytes) -> str:
    """Decode UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark."""
    # A UTF-8 umlaut beside a Windows-1252 one: the file has been through two editors.
    mixed = _UTF8_UMLAUT.search(content) is not None
    for encoding in _likely_encodings(content):
        try:
            # Ctrl-Z ends files from old Windows tools.
            text = content.decode(encoding, errors="surrogateescape" if mixed else "strict").rstrip("\x1a")
        except UnicodeDecodeError:
            continue
        text = _STRAY_BYTE.sub(lambda byte: bytes([ord(byte[0]) & 0xFF]).decode("cp1252", errors="replace"), text)
        if not _CONTROL.search(text):
            return re.sub(r"\r+\n?", "\n", text).replace("\ufeff", "")
    raise BadInputError("this is not text in UTF-8, UTF-16 or Windows-1252")


def _likely_encodings(content: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return [encoding]
    # In Latin script, every second byte of UTF-16 is zero.
    if content[1::2].count(0) > len(content) / 4:
        return ["utf-16-le"]
    if content[::2].count(0) > len(content) / 4:
        return ["utf-16-be"]
    return ["utf-8", "cp1252"]


class _LiteralLoader(yaml.SafeLoader):
    """Keeps scalars as written: YAML would turn 17:30 into 1050 and read 002111240 as octal."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {  # type: ignore[misc]
        first: [(tag, pattern) for tag, pattern in resolvers if tag.endswith((":null", ":merge"))]
        for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> dict[Hashable, Any]:
        seen = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise yaml.MarkedYAMLError(problem=f"{key.value} is given twice", problem_mark=key.start_mark)
                seen.add(key.value)
        return super().construct_mapping(node, deep)


def parse_yaml(text: str) -> Any:
    try:
        # Word processors and web pages put no-break spaces where YAML needs plain ones.
        return yaml.load(text.replace("\xa0", " ").expandtabs(2), Loader=_LiteralLoader)  # noqa: S506
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}: " if error.problem_mark else ""
        raise BadInputError(f"{line}not valid YAML ({error.problem})") from None
    except (yaml.YAMLError, ValueError, RecursionError):
        raise BadInputError("not valid YAML") from None
