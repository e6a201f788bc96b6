"""Reading the YAML that people type, in task files and scenario files."""

import re
from collections.abc import Hashable, Iterator
from contextlib import contextmanager
from typing import Any, ClassVar, Literal

import yaml

from procedures.resources.data import LANGUAGES
from procedures.resources.errors import BadInputError
from procedures.resources.files import FENCE, as_it_looks

DEEPEST_NESTING = 12
MOST_VALUES = 20_000  # with every alias written out

_PROSE_FIELDS = ("title", "story", "model_answer", "description", *LANGUAGES)
_TEXT_FIELDS = (*_PROSE_FIELDS, "name", "place", "of", "any_of")
# Where YAML ends a value, though its author goes on: "Liegeplatz #4", "{km: 702,5}", "Achtung: Qualm".
_NUMBER_SIGN = re.compile(r" #(?=[A-Z]?[0-9])")
_DECIMAL_COMMA = re.compile(r"(?<=[0-9]),(?=[0-9])")
_COLON = re.compile(r" *: +(?=[^\s#])")
# A comment is mostly set off by two spaces before its sign and one after.
_CLOSE_COMMENT = re.compile(r"(?: #| +#(?=[^\s\0]))[^\n\0]*")
_WORD_BULLET = re.compile(r"^( *)[–—•](?=[ \t]+id:)", re.MULTILINE)  # what a word processor makes of "- id:"
_YAML_LINE = re.compile(r"^(?:[ \t]+\S|[-{\[]|[\w\"']+:\s)", re.MULTILINE)


class YamlError(BadInputError):
    """A text that is not valid YAML, or that is too large once its aliases are written out."""

    def __init__(self, kind: Literal["syntax", "twice", "too-deep", "too-many"], detail: str, line: int | None) -> None:
        message = "not valid YAML"
        if line:
            message = f"line {line}: {message}"
        if detail:
            message = f"{message} ({detail})"
        super().__init__(message)
        self.kind = kind
        self.line = line
        self.opened_on: int | None = None  # an unclosed quote or bracket is noticed below the line that needs mending


class _LiteralLoader(yaml.SafeLoader):
    """Keeps scalars as written: YAML would turn 17:30 into 1050 and read 002111240 as octal."""

    yaml_implicit_resolvers: ClassVar[dict[Any, Any]] = {  # type: ignore[misc]
        first: [(tag, pattern) for tag, pattern in resolvers if tag.endswith((":null", ":merge"))]
        for first, resolvers in yaml.SafeLoader.yaml_implicit_resolvers.items()
    }

    def __init__(self, text: str) -> None:
        super().__init__(text)
        self._field = ""  # the key that was read last
        self._value_from = 0  # the place after its colon
        self._depth = 0
        self._values = 0
        self._sizes: dict[yaml.Node | None, int] = {}

    def fetch_value(self) -> None:
        """Read the colon after a key, and remember the key."""
        self._field = ""
        if self.tokens and isinstance(self.tokens[-1], yaml.ScalarToken):
            self._field = self.tokens[-1].value.lower()
        super().fetch_value()
        self._value_from = self.pointer

    def scan_plain(self) -> yaml.ScalarToken:
        """Read a value without quotes, and go on where YAML would end it against its author's meaning."""
        first = super().scan_plain()
        pieces = [first.value]
        end = first.end_mark
        while joint := self._joint_after(first.start_mark, end):
            self.forward(end.pointer + len(joint) - self.pointer)
            rest = super().scan_plain()
            pieces += [joint, rest.value]
            end = rest.end_mark
        return yaml.ScalarToken("".join(pieces), True, first.start_mark, end)

    def _joint_after(self, start: yaml.Mark, end: yaml.Mark) -> str:
        """Return the characters by which the value between these marks goes on, if it does."""
        joints = []
        if self._field in _TEXT_FIELDS:
            joints.append(_NUMBER_SIGN)
        if self._field == "description" and self.flow_level:
            joints.append(_DECIMAL_COMMA)  # "[12,5 m lang]" is one feature
        # On a later line, or after a comma, the words may as well be the next key.
        before = self.buffer[self._value_from : start.pointer]
        if not before.strip(" ") and start.line == end.line:
            if self.flow_level:
                joints.append(_DECIMAL_COMMA)
            elif self._field in _PROSE_FIELDS:
                joints.append(_COLON)
        for pattern in joints:
            if joint := pattern.match(self.buffer, end.pointer):
                return joint[0]
        return ""

    def compose_node(self, parent: yaml.Node | None, index: int) -> yaml.Node | None:
        """Compose a node within the limits on depth and size.

        A few lines of aliases can stand for billions of values, so each counts as what it stands for.
        """
        event = self.peek_event()  # type: ignore[no-untyped-call]
        line = event.start_mark.line + 1
        before = self._values
        self._depth += 1
        if self._depth > DEEPEST_NESTING:
            raise YamlError("too-deep", f"nested more than {DEEPEST_NESTING} deep", line)
        node = super().compose_node(parent, index)
        self._depth -= 1
        if isinstance(event, yaml.AliasEvent):
            # An alias inside the value that it names has no size yet, and no end.
            self._values += self._sizes.get(node, MOST_VALUES)
        else:
            self._values += 1
        self._sizes.setdefault(node, self._values - before)
        if self._values > MOST_VALUES:
            raise YamlError("too-many", f"more than {MOST_VALUES:,} values", line)
        return node

    def compose_mapping_node(self, anchor: Any) -> yaml.MappingNode:
        """Compose a mapping in which no key is given twice."""
        node = super().compose_mapping_node(anchor)
        seen: set[Hashable] = set()
        for key, _ in node.value:
            if isinstance(key, yaml.ScalarNode):
                if key.value in seen:
                    raise YamlError("twice", f"{key.value} is given twice", key.start_mark.line + 1)
                seen.add(key.value)
        return node


@contextmanager
def _yaml_errors(text: str) -> Iterator[None]:
    try:
        yield
    except YamlError:
        raise
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else None
        flaw = YamlError("syntax", error.problem or "", line)
        if error.context_mark and any(words in (error.context or "") for words in ("quoted", "flow", "simple key")):
            flaw.opened_on = error.context_mark.line + 1
        raise flaw from None
    except yaml.reader.ReaderError as error:
        raise YamlError("syntax", error.reason, text.count("\n", 0, error.position) + 1) from None
    except (yaml.YAMLError, ValueError, LookupError, AttributeError, RecursionError):  # tags such as !!bool raise these
        raise YamlError("syntax", "", None) from None


def yaml_documents(text: str) -> list[tuple[Any, yaml.Node]]:
    """Return each document's values, with every scalar as it was written, and its nodes, which know their lines."""
    text = _WORD_BULLET.sub(r"\1-", _without_fences(as_it_looks(text))).expandtabs(2)
    documents = []
    with _yaml_errors(text):
        loader = _LiteralLoader(text)
        while loader.check_node():
            if node := loader.get_node():
                documents.append((loader.construct_document(node), node))
    return documents


def _without_fences(text: str) -> str:
    """Blank Markdown's fences, and the sentences around them. Every line keeps its number."""
    parts = FENCE.split(text)
    is_closed = len(parts) > 1 and len(parts) % 2 == 1
    if is_closed and not any(_YAML_LINE.search(outside) for outside in parts[::2]):
        parts[::2] = ["\n" * outside.count("\n") for outside in parts[::2]]
    return "".join(parts)


def doubtful_comment(node: yaml.Node) -> str | None:
    """Return the comment after a text without quotes, if it stands so close that it may be meant as part of it."""
    if not isinstance(node, yaml.ScalarNode) or node.style or not node.end_mark.buffer:
        return None
    comment = _CLOSE_COMMENT.match(node.end_mark.buffer, node.end_mark.pointer)
    if comment is None:
        return None
    return comment[0].strip()
