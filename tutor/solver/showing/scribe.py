"""Writes SymPy's values in a line of working."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from tutor.algebra.computing import Computer, entries_of
from tutor.algebra.display_trees import beside, group, handwritten, joined, matrix
from tutor.algebra.from_sympy import summed, written
from tutor.algebra.tree import Amount, Node, Relation, Sum, Words
from tutor.algebra.values import Complex, Matrix, Roots, Vector, number_tree, shortened
from tutor.solver.showing.blocks import Block, Math
from tutor.solver.variable import exact
from tutor.units import parse_unit, round_figures

FIGURES = 4
# A Block is a line of its own. A Node continues the line "operation = ..." after another = sign.
Explanation = Iterable[Block | Node]


def figure(number: float, figures: int = FIGURES) -> Amount:
    """A plain number; a whole one keeps all its digits."""
    is_whole = abs(number - round(number)) < 1e-9 * abs(number)
    return exact(float(round(number)) if is_whole else round_figures(number, figures), parse_unit(""))


def line(*parts: Node | str) -> Math:
    """A line of working, from pieces that include its own signs."""
    return Math(Relation((beside(*parts),), ()), "numbers")


@dataclass(frozen=True)
class Scribe:
    computer: Computer
    letter: str
    # Whether numbers are kept as fractions and roots, as in calculus.
    symbolic: bool

    def value(self, value: Any) -> Node:
        pure = parse_unit("")
        if value.is_Matrix and value.free_symbols:
            return matrix([[self.value(each) for each in row] for row in value.tolist()])
        if value.is_Matrix:
            entries = tuple(entries_of(value))
            if value.cols > 1:
                return Matrix(entries, pure, width=value.cols).tree(FIGURES)
            is_vector = len(entries) in (2, 3) and not any(isinstance(each, complex) for each in entries)
            return (Vector if is_vector else Roots)(entries, pure, letter=self.letter).tree(FIGURES)
        if value.is_infinite:
            return Words("∞") if value.is_extended_positive else Sum(((-1, Words("∞")),))
        if value.is_number and not (self.symbolic and value.is_real and not value.is_Float):
            (number,) = entries_of(value)
            return (
                number_tree(number, FIGURES, self.letter) if isinstance(number, complex) else figure(number)
            )
        return handwritten(shortened(written(value, self.computer.decimal)))

    def polar(self, value: Any) -> Node:
        return Complex((complex(value),), parse_unit(""), polar=True).tree(FIGURES)

    def several(self, values: Iterable[Any]) -> Node:
        return joined(map(self.value, values))

    def times(self, *values: Any) -> Node:
        """(3)(−4), as products are written when their signs matter."""
        return beside(*(group(self.value(each)) for each in values))

    def total(self, terms: Iterable[Node]) -> Node:
        return summed([(1, term) for term in terms])
