"""The values that are more than one number. Each holds SI numbers, and prints itself in its own unit."""

from __future__ import annotations

import cmath
import math
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Literal, Self

from tutor.algebra.display_trees import beside, grouped_sum, handwritten, joined, matrix, signed
from tutor.algebra.one_line import as_text
from tutor.algebra.tree import ONE, ZERO, Leaf, Name, Node, Number, Sum, Words, map_leaves, signed_terms
from tutor.units import Unit, round_figures, with_unit

Form = Literal["number", "list", "vector", "complex", "phasor", "matrix", "set", "range", "expression"]
FIGURES = 3
AXES = ("i", "j", "k")


class Compound(ABC):
    unit: Unit

    @abstractmethod
    def tree(self, figures: int | None = None) -> Node:
        """For printing."""

    @abstractmethod
    def plain(self) -> Any:
        """As JSON holds it, in its own unit."""

    @abstractmethod
    def public(self) -> Any:
        """As the Python interface gives it."""

    def text(self, figures: int | None = None) -> str:
        return as_text(self.tree(figures))

    def __float__(self) -> float:
        raise TypeError(f"{self} is not one real number")

    @cached_property
    def _printed(self) -> str:
        return self.text()

    def __str__(self) -> str:
        return self._printed


def number_tree(number: complex, figures: int, letter: str = "j") -> Node:
    """Rounded, unless it is a whole number of few digits, such as an entry of a matrix."""

    def kept(part: float) -> float:
        is_whole = abs(part) < 1e4 and abs(part - round(part)) < 1e-9 * abs(part)
        return float(round(part)) if is_whole else round_figures(part, figures)

    real, imaginary = kept(number.real), kept(number.imag)
    if not imaginary:
        return signed(real)
    turned = (-1 if imaginary < 0 else 1, _times(Number(abs(imaginary)), letter))
    return Sum((*([(-1 if real < 0 else 1, Number(abs(real)))] if real else []), turned))


def shortened(node: Node) -> Node:
    """With its decimals rounded to four figures."""

    def short(leaf: Leaf) -> Node:
        if isinstance(leaf, Number) and not leaf.value.is_integer():
            return Number(round_figures(leaf.value, FIGURES + 1))
        return leaf

    return map_leaves(node, short)


def _times(size: Node, letter: str) -> Node:
    return Name(letter) if size == ONE else beside(size, Name(letter))


def _with_unit(node: Node, unit: Unit) -> Node:
    before, _, after = with_unit("0", unit).partition("0")
    return beside(before, grouped_sum(node), after) if unit.text else node


def _rounded(number: complex, figures: int) -> complex:
    real = round_figures(number.real, figures)
    return complex(real, round_figures(number.imag, figures)) if isinstance(number, complex) else real


def _degrees(angle: float, figures: int) -> float:
    return round(math.degrees(angle), min(max(figures - 2, 0), 4)) + 0.0


def _json(number: complex) -> Any:
    return {"re": number.real, "im": number.imag} if isinstance(number, complex) else number


@dataclass(frozen=True)
class NumberList(Compound):
    entries: tuple[Any, ...]
    unit: Unit
    figures: int = FIGURES
    # For the square root of −1.
    letter: str = "j"

    @property
    def own(self) -> list[Any]:
        """The entries in its own unit."""
        return [
            self.unit.from_si(entry) if self.unit.offset else entry / self.unit.scale
            for entry in self.entries
        ]

    def cells(self, figures: int | None = None) -> list[Node]:
        return [number_tree(entry, max(figures or 0, self.figures), self.letter) for entry in self.own]

    def holding(self, entries: Iterable[Any]) -> Self:
        return replace(self, entries=tuple(entries))

    def holding_own(self, numbers: Iterable[Any]) -> Self:
        """With these entries, which are in its own unit."""
        unit = self.unit
        return self.holding(unit.to_si(each) if unit.offset else each * unit.scale for each in numbers)

    def to_figures(self, figures: int) -> Self:
        """Rounded to these figures, so that a given's value is exactly what is printed."""
        return replace(self, figures=figures).holding_own(_rounded(each, figures) for each in self.own)

    def plain(self) -> Any:
        return [_json(entry) for entry in self.own]

    def public(self) -> Any:
        return tuple(map(self.unit.quantity, self.own))


@dataclass(frozen=True)
class Series(NumberList):
    """A column of data."""

    def cells(self, figures: int | None = None) -> list[Node]:
        """All to the same decimal place, as data are recorded."""
        if grouped := money_cells(self.own, self.unit.text):
            return grouped
        texts = [as_text(cell) for cell in super().cells(figures)]
        places = max(len(text.partition(".")[2]) for text in texts)
        if not places or self.figures == FIGURES or any("×" in text for text in texts):
            return super().cells(figures)
        return [
            Words(text + "." * ("." not in text) + "0" * (places - len(text.partition(".")[2])))
            for text in texts
        ]

    def tree(self, figures: int | None = None) -> Node:
        if self.unit.text.startswith("$"):
            return joined(Words(with_unit(as_text(cell), self.unit)) for cell in self.cells(figures))
        return _with_unit(joined(self.cells(figures)), self.unit)


@dataclass(frozen=True)
class Roots(NumberList):
    """Values in no order, such as eigenvalues. A repeated one is there twice."""

    def tree(self, figures: int | None = None) -> Node:
        return _with_unit(joined(self.cells(figures)), self.unit)

    def holding(self, entries: Iterable[Any]) -> Self:
        return super().holding(sorted(entries, key=lambda z: (round_figures(z.real, 9), -z.imag)))


@dataclass(frozen=True)
class Vector(NumberList):
    def tree(self, figures: int | None = None) -> Node:
        terms = []
        for entry, axis in zip(self.own, AXES, strict=False):
            size = number_tree(abs(entry), max(figures or 0, self.figures))
            if entry:
                terms.append((-1 if entry < 0 else 1, _times(size, axis)))
        return _with_unit(Sum(tuple(terms)) if terms else ZERO, self.unit)


@dataclass(frozen=True)
class Complex(NumberList):
    polar: bool = False

    def tree(self, figures: int | None = None) -> Node:
        if not self.polar:
            return _with_unit(self.cells(figures)[0], self.unit)
        figures = max(figures or 0, self.figures)
        size, angle = cmath.polar(self.own[0])
        degrees = _degrees(angle, figures)
        return _with_unit(beside(number_tree(size, figures), "∠", signed(degrees), "°"), self.unit)

    def to_figures(self, figures: int) -> Self:
        if not self.polar:
            return super().to_figures(figures)
        size, angle = cmath.polar(self.own[0])
        angle = math.radians(_degrees(angle, figures))
        return replace(self, figures=figures).holding_own([cmath.rect(round_figures(size, figures), angle)])

    def plain(self) -> Any:
        return _json(complex(self.own[0]))

    def public(self) -> Any:
        return self.unit.quantity(1) * complex(self.own[0])


@dataclass(frozen=True)
class Matrix(NumberList):
    width: int = 1

    def rows(self, entries: Sequence[Any]) -> list[Sequence[Any]]:
        return [entries[start : start + self.width] for start in range(0, len(entries), self.width)]

    def tree(self, figures: int | None = None) -> Node:
        return _with_unit(matrix(self.rows(self.cells(figures))), self.unit)

    def plain(self) -> Any:
        return self.rows(super().plain())

    def public(self) -> Any:
        return tuple(self.rows(super().public()))


@dataclass(frozen=True)
class Interval(NumberList):
    """Its entries are its two ends, either of which may be infinite."""

    variable: str = "x"
    # Whether each end belongs to it; None where a learner has not said.
    closed: tuple[bool | None, bool | None] = (False, False)

    def tree(self, figures: int | None = None) -> Node:
        low, high = (_with_unit(cell, self.unit) for cell in self.cells(figures))
        below, above = (" ≤ " if closed else " < " for closed in self.closed)
        if math.isinf(self.entries[1]):
            return beside(Name(self.variable), " ≥ " if self.closed[0] else " > ", low)
        start = () if math.isinf(self.entries[0]) else (low, below)
        return beside(*start, Name(self.variable), above, high)

    def plain(self) -> Any:
        low, high = (end if math.isfinite(end) else None for end in self.own)
        return {"low": low, "high": high, "closed": list(self.closed)}


@dataclass(frozen=True)
class Expression(Compound):
    # As it is written, and as SymPy holds it; the latter is None for what a learner typed.
    node: Node
    symbolic: Any = field(compare=False)
    variables: tuple[str, ...]
    unit: Unit
    # Whether it is an antiderivative, which is printed with + C.
    plus_constant: bool = False
    # Whether its numbers are printed as decimals rather than as fractions.
    decimal: bool = False

    def tree(self, figures: int | None = None) -> Node:
        node = handwritten(shortened(self.node))
        if self.plus_constant:
            return Sum((*signed_terms(node), (1, Name("C"))))
        return node

    def plain(self) -> Any:
        return str(self)

    def public(self) -> Any:
        return self.symbolic


def money_cells(amounts: Sequence[float], unit: str) -> list[Node]:
    """For money that runs into thousands: every entry grouped, with cents throughout if any has them."""
    if unit != "$" or all(abs(each) < 1000 for each in amounts):
        return []
    places = 2 * any(round(each, 2) != round(each) for each in amounts)
    return [Words(f"{each:z,.{places}f}".replace("-", "−")) for each in amounts]
