"""Reading and comparing the numbers in a vector, a matrix or a set."""

import math
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from tutor.algebra.equivalence import value_of
from tutor.algebra.evaluate import NoValueError
from tutor.algebra.parse_typed import check_length, readings
from tutor.algebra.values import NumberList
from tutor.grading.answers.compound import CompoundKey
from tutor.support.errors import InputError
from tutor.units import Unit, parse_unit, read_answer, round_figures
from tutor.units.working import same_unit

NumbersT = TypeVar("NumbersT", bound=NumberList)

# Shares of an entry, for measured and for exact values; and of the largest entry, for a measured one that is small.
_MEASURED, _EXACT, _OF_LARGEST = 0.01, 0.0051, 0.002
_UNIT_WORD = re.compile(r"(?<![^\W\d²³])(?![ijk]\b|[ij]\d)(?:°(?=[FCR]\b))?[^\W\d_²³]")
_MOST_TRIED = 12


def without_label(text: str) -> str:
    """Drop a leading "F =" and a closing period."""
    check_length(text)
    return " ".join(re.split(r"(?<![<>])=", text)[-1].replace("−", "-").split()).removesuffix(".")


def _unit_named(phrase: str, expected: Unit, by_dimension: bool) -> Unit | None:
    with suppress(InputError):
        if (reading := read_answer(f"1 {phrase}", expected)).number == 1:
            return reading.unit
    with suppress(InputError):
        if by_dimension and (unit := parse_unit(phrase)).dimension == expected.dimension:
            return unit
    return None


def split_unit(text: str, expected: Unit, by_dimension: bool = False) -> tuple[str, Unit]:
    """The text without its unit, which may be written anywhere and more than once; and the unit."""
    if mark := re.match(r"[$%]", expected.text):
        return text.replace(mark[0], ""), expected
    starts = [found.start() for found in _UNIT_WORD.finditer(text)][-_MOST_TRIED:] if expected.text else []
    phrases = [re.split(r" ?[∠<>,;)\]]| [-+ijk] | [ijk]$| at\b", text[start:])[0] for start in starts]
    found: Unit | None = None
    for phrase in sorted(dict.fromkeys(phrases), key=lambda each: -len(each)):
        # Two names for one size may be mixed, as in 3 kW + j4 kvar.
        if (unit := _unit_named(phrase, expected, by_dimension)) and same_unit(unit, found := found or unit):
            text = re.sub(rf" ?(?<![^\W\d]){re.escape(phrase)}(?![^\W\d])", "", text)
    return text, found or expected


def number_in(text: str, imaginary: bool = False) -> complex:
    """One entry, which may be arithmetic: -1/3, sqrt(2), 2 + 3j."""
    letters = dict.fromkeys("ij", 1j) if imaginary else {}
    try:
        found = value_of(readings(text, letters)[0], letters)
    except NoValueError:
        raise InputError("A number in that has no value.") from None
    if found.imag and not imaginary:
        raise InputError("A number in that has no real value.")
    return found if found.imag else float(found.real)


def unbracketed(text: str) -> str:
    """Drop brackets that enclose the whole text."""
    text = text.strip()
    depths = [0]
    for char in text:
        depths.append(depths[-1] + (char in "([{<⟨〈") - (char in ")]}>⟩〉"))
    return text[1:-1].strip() if len(text) > 1 and not depths[-1] and all(depths[1:-1]) else text


def split_entries(text: str) -> list[str]:
    """At commas if there are any, and otherwise at spaces. "1,200, 3,400" is two numbers."""
    if re.search(r"[,;] |\d \d", text):
        text = re.sub(r"(?<=\d),(?=\d{3}(?!\d))", "", text)
    if re.search(r"[,;]| and ", text):
        return re.split(r",? and |[,;]", text)
    return re.split(r"(?<![-+*/^±]) (?![*/^±]|[-+] |[ij]\b)", text.strip())


class NumbersKey(CompoundKey[NumbersT]):
    def holding(self, numbers: Sequence[complex], unit: Unit) -> NumbersT:
        return replace(self.key, unit=unit).holding_own(numbers)

    def in_unit(self, what: str, example: str) -> str:
        return f"{what}{f' in {self.key.unit.text}' * bool(self.key.unit.text)}, as in {example}"

    def is_close(self, index: int, typed: complex, unit: Unit) -> bool:
        """Whether an entry in this unit is right for the key's entry at this place."""
        keys = replace(self.key, unit=unit).own
        key, slack = keys[index], self.slack[index] / unit.scale if self.slack else 0.0
        if math.isinf(abs(key)) or math.isinf(abs(typed)):
            return bool(key == typed)
        if abs(typed - key) <= slack + 1e-9 * abs(key):
            return True
        if self.exact and _is_small_and_whole(key) and _is_small_and_whole(typed):
            return False
        largest = max(abs(each) for each in keys if not math.isinf(abs(each)))
        room = (
            _EXACT * abs(key) + 1e-9 * largest
            if self.exact
            else max(_MEASURED * abs(key), _OF_LARGEST * largest)
        )
        is_rounded = complex(round_figures(key.real, 2), round_figures(key.imag, 2)) == complex(
            round_figures(typed.real, 9), round_figures(typed.imag, 9)
        )
        return bool(abs(typed - key) <= room + slack) or is_rounded

    def wrong_places(self, answer: NumbersT) -> list[int]:
        return [
            index for index, typed in enumerate(answer.own) if not self.is_close(index, typed, answer.unit)
        ]

    def accepts(self, answer: NumbersT) -> bool:
        return len(answer.entries) == len(self.key.entries) and not self.wrong_places(answer)

    def is_reversed(self, answer: NumbersT) -> bool:
        return self.accepts(answer.holding(-each for each in answer.entries))

    def near_misses(self) -> Iterator[NumbersT]:
        entries = self.key.own
        yield self.key.holding_own(-each for each in entries)
        yield self.key.holding_own(2 * each for each in entries)
        yield self.key.holding_own(each / 2 for each in entries)
        for index in range(min(len(entries), 4)):
            yield self.key.holding_own(
                -each if place == index else each for place, each in enumerate(entries)
            )

    def far_misses(self) -> Iterator[NumbersT]:
        return (self.key.holding_own(each + step for each in self.key.own) for step in (1, -1, 10, -10))


def _is_small_and_whole(number: complex) -> bool:
    return all(abs(part) < 1000 and abs(part - round(part)) < 1e-9 for part in (number.real, number.imag))
