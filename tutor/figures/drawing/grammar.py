"""The lines of a vocabulary: a part's word, its arguments, then its label, as in `load L/2 P angle=-60 {P}`."""

import cmath
import math
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from tutor.algebra.evaluate import NoValueError
from tutor.figures.fields import ANGLE, ANY, DrawSpec
from tutor.figures.names import Names, one_of
from tutor.figures.numbers import Numbers
from tutor.files.faults import Source
from tutor.support.errors import InputError
from tutor.support.text import quoted

# Files written for version 0.1 may say @centre.
SIDES = {side: side for side in ("above", "below", "left", "right", "center")} | {"centre": "center"}
_POINT_FORMS = "a named point, x,y or distance@angle; or one of the last two from a named point, as in A:0,h"


@dataclass(frozen=True)
class Part:
    """One line. `part["at"]` is an argument: a number in SI units or degrees, a point, or a word."""

    kind: str
    style: str
    label: str
    side: str
    # Each argument as it was written. An option that was left out has its default, or is absent.
    written: Mapping[str, str]
    values: Mapping[str, Any]

    def __getitem__(self, name: str) -> Any:
        return self.values.get(name)


@dataclass(frozen=True)
class _Argument:
    name: str
    sort: str
    may_be_unknown: bool
    # None for a required argument, which is written by position.
    default: str | None


def _split(text: str, separators: str, most: int = 1) -> list[str]:
    """Split at the first few separators that lie outside brackets."""
    parts: list[str] = []
    depth = start = 0
    for index, character in enumerate(text):
        depth += (character == "(") - (character == ")")
        if not depth and character in separators and len(parts) < most:
            parts.append(text[start:index])
            start = index + 1
    return [*parts, text[start:]]


def _point_of(text: str) -> tuple[str, list[tuple[str, str]]]:
    """The named point that it starts from, and each of its formulas with its sort."""
    start, _, rest = text.rpartition(":")
    for separator, second in ((",", ANY), ("@", ANGLE)):
        if len(halves := _split(rest, separator)) == 2:
            return start, [(halves[0], ANY), (halves[1], second)]
    if start or not re.fullmatch(r"[\w']+", text):
        raise InputError(f"{quoted(text)} is not a point. Write {_POINT_FORMS}.")
    return text, []


class Grammar:
    """Each part's arguments, as `name:sort`, and its styles, as `.style`.

    A sort is a unit, whose dimension the formula must have; `any`; `angle`; `word`; `point`; `name`, which
    names the line's point for later lines; or `points` or `words`, which take the rest of the line.
    `size:N?` may be written as ?, and is then None. `angle:angle=-90` is an option, with its default.
    """

    def __init__(self, what: str, parts: Mapping[str, str]) -> None:
        self.what = what
        self.parts = parts

    def check(self, lines: Sequence[DrawSpec], names: Names, source: Source) -> list[tuple[Part, Source]]:
        """Report each fault at its line. Returns the valid lines, without their values, for any further checks."""
        sound, points = [], []
        for index, line in enumerate(lines):
            with names.at(source.at(index)):
                part = self.parse(line.draw)
                named = [
                    part.written[each.name] for each in self._arguments(part.kind) if each.sort == "name"
                ]
                points += named
                names.label(part.label)
                for argument, text in self._written(part):
                    what = f"the {argument.name} of {part.kind}"
                    if argument.sort in ("point", "points"):
                        start, formulas = _point_of(text)
                        if start:
                            one_of(start, points[: len(points) - len(named)], "earlier point called")
                        for formula, sort in formulas:
                            names.formula(formula, sort, what)
                    elif argument.sort not in ("word", "words", "name"):
                        names.formula(text, argument.sort, what)
                sound.append((part, source.at(index)))
        return sound

    def read(self, lines: Sequence[DrawSpec], numbers: Numbers) -> list[Part]:
        """The lines whose conditions hold, with the variant's numbers in."""
        parts: list[Part] = []
        points: dict[str, complex] = {}
        for part in (self.parse(line.draw) for line in lines if numbers.holds(line.when)):
            values: dict[str, Any] = {}
            for argument, text in self._written(part):
                value = _value(argument.sort, text, numbers, points)
                several = argument.sort in ("points", "words")
                values[argument.name] = [*values.get(argument.name, ()), value] if several else value
            sorts = {each.sort: values.get(each.name) for each in self._arguments(part.kind)}
            if "name" in sorts:
                points[str(sorts["name"])] = sorts["point"] or 0j
            parts.append(replace(part, label=numbers.fill(part.label).strip(), values=values))
        if not parts:
            raise NoValueError("none of its lines applies")
        return parts

    def is_measured(self, parts: Sequence[Part], numbers: Numbers) -> bool:
        """Whether real lengths place their points, which must then be scaled to fit."""
        formulas = (formula for part in parts for formula in self.coordinates(part))
        return any(
            set(unit.dimension) == {"[length]"} for each in formulas for unit in numbers.units_in(each)
        )

    def coordinates(self, part: Part) -> Iterator[str]:
        """The formulas that place a part's points."""
        for argument, text in self._written(part):
            if argument.sort in ("point", "points"):
                yield from (formula for formula, sort in _point_of(text)[1] if sort == ANY)

    def parse(self, line: str) -> Part:
        first, _, rest = " ".join(line.split()).partition(" ")
        kind, _, style = first.partition(".")
        arguments = self._arguments(one_of(kind, list(self.parts), f"part of {self.what} called"))
        if style:
            styles = [word[1:] for word in self.parts[kind].split() if word.startswith(".")]
            one_of(style, styles, f"style of {kind} called")
        options = {each.name: each.default for each in arguments if each.default is not None}
        written = {name: default for name, default in options.items() if default}
        for argument in (each for each in arguments if each.default is None):
            several = argument.sort in ("points", "words")
            written[argument.name], rest = (rest, "") if several else [*_split(rest, " "), ""][:2]
            if (
                len(_split(written[argument.name], " ")) < 1 + (argument.sort == "points")
                or not written[argument.name]
            ):
                raise InputError(
                    f"Write {self._usage(kind)}, with no space inside a formula unless in parentheses."
                )
        side = ""
        while rest:
            word, after = [*_split(rest, " "), ""][:2]
            name, equals, value = word.partition("=")
            if equals and name in options:
                written[name] = value
            elif word.startswith("@") and word[1:] in SIDES:
                side = SIDES[word[1:]]
            else:
                break
            rest = after
        return Part(kind, style, rest, side, written, {})

    def _arguments(self, kind: str) -> list[_Argument]:
        found = re.findall(r"(\w+):([^\s?=]+)(\??)(=?)(\S*)", self.parts[kind])
        return [
            _Argument(name, sort, bool(mark), default if equals else None)
            for name, sort, mark, equals, default in found
        ]

    def _written(self, part: Part) -> Iterator[tuple[_Argument, str]]:
        for argument in self._arguments(part.kind):
            text = part.written.get(argument.name)
            if text is not None and not (text == "?" and argument.may_be_unknown):
                most = len(text) if argument.sort in ("points", "words") else 0
                yield from ((argument, each) for each in _split(text, " ", most))

    def _usage(self, kind: str) -> str:
        needed = (each for each in self._arguments(kind) if each.default is None)
        return " ".join(
            [kind, *("POINT POINT…" if each.sort == "points" else each.name.upper() for each in needed)]
        )


def _value(sort: str, text: str, numbers: Numbers, points: Mapping[str, complex]) -> Any:
    if sort in ("word", "words", "name"):
        return text
    if sort not in ("point", "points"):
        return numbers.degrees(text) if sort == ANGLE else numbers.value(text)
    start, formulas = _point_of(text)
    if start and start not in points:
        raise NoValueError(f"the point {start} is left out")
    if not formulas:
        return points[start]
    first, second = (_value(sort, formula, numbers, points) for formula, sort in formulas)
    step = cmath.rect(first, math.radians(second)) if formulas[1][1] == ANGLE else complex(first, second)
    return points.get(start, 0) + step
