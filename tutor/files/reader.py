"""Read YAML as lists, mappings and plain strings.

Every scalar stays a string, so 1e-5, no and on mean what their field says they mean.
Tags are never acted on, and limits on size and depth mean that a hostile file is refused quickly.
"""

import re
from collections.abc import Iterator
from itertools import pairwise
from pathlib import Path
from typing import Any, NoReturn

import yaml

from tutor.files.decoding import LOADER, MAX_NESTING, read_text
from tutor.files.faults import COMMA_IN_NUMBER, Fault, FileError, Place, Source
from tutor.files.syntax import TOO_DEEP, explain_syntax
from tutor.support.text import printable, quoted

MAX_VALUES = 20_000
MAX_TEXT = 10_000
# Long text counts as several values, so that aliases cannot multiply it without end.
CHARACTERS_PER_VALUE = 20

_QUOTES = {"“": "”", "‘": "’"}
_CONTROL = "There is a control character here. Remove it."
_NUMBER_SIGN = re.compile(r" +(#\d+)")


def read_yaml(path: Path, raw: bytes | None = None) -> tuple[dict[str, Any], Source, list[Fault]]:
    """The file's content, its lines, and the faults that did not stop the reading. `raw` is its bytes, if known."""
    builder = _Builder(path, read_text(path, raw))
    try:
        content = builder.document()
    except yaml.MarkedYAMLError as error:
        builder.fail(*explain_syntax(error, builder.text))
    except (yaml.YAMLError, UnicodeError):
        builder.fail(builder.first_unprintable_line(), _CONTROL)
    if not isinstance(content, dict):
        builder.fail(1, "The file should hold lines of key: value. To see how, start one with: tutor new")
    return content, Source(path, builder.lines, text=builder.text), builder.faults


class _Builder:
    def __init__(self, path: Path, text: str) -> None:
        self.path = path
        self.text = text
        self.rows = text.split("\n")
        self.lines: dict[Place, int] = {}
        self.faults: list[Fault] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0
        self.has_tight_commas = bool(re.search(r",\d", text))

    def fail(self, line: int, message: str) -> NoReturn:
        raise FileError([*self.faults, Fault(self.path, line, message)]) from None

    def first_unprintable_line(self) -> int:
        return next((number for number, row in enumerate(self.rows, 1) if printable(row) != row), 1)

    def note(self, event: Any, message: str) -> None:
        self.faults.append(Fault(self.path, _line(event), message))

    def after(self, event: Any, length: int) -> str:
        """What follows on the line where this value ends."""
        end = event.end_mark
        return self.rows[end.line][end.column : end.column + length] if end.line < len(self.rows) else ""

    def document(self) -> Any:
        events: Iterator[Any] = yaml.parse(self.text, Loader=LOADER)
        content = None
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                found = self.value(event, events, ())
                if content and found:
                    self.fail(_line(event), "A second document starts here. Keep one problem to a file.")
                content = content or found
        return content

    def value(self, event: Any, events: Iterator[Any], place: Place) -> Any:
        if len(place) > MAX_NESTING:
            self.fail(_line(event), TOO_DEEP)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                self.fail(
                    _line(event),
                    f"*{event.anchor} refers to nothing. Put quotes around text that starts with *.",
                )
            found, size = self.anchors[event.anchor]
            self.grow(size, event)
            return found
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            self.fail(_line(event), f"Tags such as {quoted(event.tag)} are not allowed. Write plain values.")
        before = self.size
        if isinstance(event, yaml.ScalarEvent):
            self.grow(1 + len(event.value) // CHARACTERS_PER_VALUE, event)
            found = self.scalar(event)
        else:
            self.grow(1, event)
            build = self.mapping if isinstance(event, yaml.MappingStartEvent) else self.sequence
            found = build(events, place)
        if event.anchor:
            self.anchors[event.anchor] = found, self.size - before
        return found

    def grow(self, size: int, event: Any) -> None:
        self.size += size
        if self.size > MAX_VALUES:
            self.fail(
                _line(event),
                f"The file holds more than {MAX_VALUES:,} values, counting aliases. Split it up.",
            )

    def scalar(self, event: Any) -> str:
        text: str = event.value.strip()
        if len(text) > MAX_TEXT:
            self.fail(_line(event), f"This text is longer than {MAX_TEXT:,} characters. Shorten it.")
        if printable(text) != text:
            escaped = event.style == '"'
            self.note(event, f"{_CONTROL} For a backslash, write \\\\." if escaped else _CONTROL)
        if not event.style and not text.isdecimal() and (lost := _NUMBER_SIGN.match(self.after(event, 12))):
            self.note(
                event, f"{lost[1]} starts a comment, so the rest is lost. Put quotes around the whole text."
            )
        # A word processor curls the quotes that YAML would have taken off.
        closing = _QUOTES.get(text[:1])
        if not event.style and closing and text.find(closing) == len(text) - 1:
            return text[1:-1]
        return text

    def sequence(self, events: Iterator[Any], place: Place) -> list[Any]:
        items: list[Any] = []
        scalars = []
        while not isinstance(event := next(events), yaml.SequenceEndEvent):
            self.lines[(*place, len(items))] = _line(event)
            items.append(self.value(event, events, (*place, len(items))))
            if isinstance(event, yaml.ScalarEvent) and not event.style:
                scalars.append(event)
        if self.has_tight_commas:
            self.check_commas(scalars)
        return items

    def check_commas(self, items: list[Any]) -> None:
        """[1,2,3] is three numbers, but [0,5, 0,7] and [1,000 ft] were not meant as YAML reads them."""
        spaced = any(self.after(item, 2) == ", " for item in items)
        for item, following in pairwise(items):
            if item.value[-1:].isdecimal() and re.fullmatch(r",\d", self.after(item, 2)):
                if spaced or re.match(r"0\d", following.value) or item.value.lstrip("-") == "0":
                    self.note(item, f"{quoted(f'{item.value},{following.value}')} {COMMA_IN_NUMBER}")
                    return

    def mapping(self, events: Iterator[Any], place: Place) -> dict[str, Any]:
        found: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while not isinstance(event := next(events), yaml.MappingEndEvent):
            key = self.value(event, events, (*place, ""))
            if not isinstance(key, str):
                self.fail(
                    _line(event), "A key must be plain text. Put quotes around text that starts with {."
                )
            if key in found:
                message = f"{quoted(key)} is already given on line {self.lines[(*place, key)]}. Remove or rename one."
                self.note(event, message)
            self.lines[(*place, key)] = _line(event)
            value = self.value(next(events), events, (*place, key))
            shared = (value if isinstance(value, list) else [value]) if key == "<<" else []
            if shared and all(isinstance(each, dict) for each in shared):
                for each in shared:
                    merged = each | merged
            else:
                found[key] = value
        return merged | found


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
