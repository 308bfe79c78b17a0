"""Our tree as a SymPy expression, and back. It is built node by node: no text is ever evaluated."""

from collections.abc import Callable, Collection
from fractions import Fraction
from typing import Any

import sympy
from sympy.utilities.lambdify import implemented_function

from tutor.algebra.from_sympy import written
from tutor.algebra.functions import FUNCTIONS
from tutor.algebra.tree import (
    PI,
    Amount,
    Call,
    Name,
    Node,
    Number,
    Power,
    Product,
    Sum,
    map_children,
    multiply,
    names,
)

# These mean the same in a formula and in a computed step.
ELEMENTARY: dict[str, Callable[..., Any]] = {
    **{name: getattr(sympy, name) for name in "sqrt exp sin cos tan asin acos atan sinh cosh tanh".split()},
    "ln": sympy.log,
}
_FUNCTIONS: dict[str, Callable[..., Any]] = {
    **ELEMENTARY,
    **{name: getattr(sympy, name) for name in "atan2 sign asinh acosh atanh erf erfc factorial".split()},
    "log10": lambda x: sympy.log(x) / sympy.log(10),
    "abs": sympy.Abs,
    "min": sympy.Min,
    "max": sympy.Max,
    "comb": sympy.binomial,
    "perm": sympy.ff,
    "normal_cdf": lambda z: sympy.erfc(-z / sympy.sqrt(2)) / 2,
}
_LARGEST_EXACT = 10_000


def _function(name: str) -> Callable[..., Any]:
    """Where SymPy has no such function, or rounds without our margin, it is given ours to evaluate."""
    if name not in _FUNCTIONS:
        _FUNCTIONS[name] = implemented_function(name, lambda *values: FUNCTIONS[name](*map(float, values)))
    return _FUNCTIONS[name]


def _simple_fraction(number: float) -> Fraction | None:
    """The fraction that a short decimal stands for, so that 0.5 + 1 can become 3/2."""
    fraction = Fraction(repr(number))
    return fraction if max(abs(fraction.numerator), fraction.denominator) <= _LARGEST_EXACT else None


def to_sympy(node: Node, stand_in: Callable[[Node], Any]) -> Any:
    """`stand_in` gives the symbol for a name, or for any other part; or None for a part to be built."""
    if (symbol := stand_in(node)) is not None:
        return symbol
    match node:
        case Number(value):
            exact = _simple_fraction(value)
            return sympy.Float(value) if exact is None else sympy.Rational(exact)
        case Amount(number, unit):
            return sympy.Float(unit.to_si(number))
        case Sum(terms):
            return sympy.Add(*(sign * to_sympy(term, stand_in) for sign, term in terms))
        case Product(factors):
            return sympy.Mul(*(to_sympy(factor, stand_in) ** power for power, factor in factors))
        case Power(base, exponent):
            lower = to_sympy(base, stand_in)
            # Worked exactly, a tower of numbers could grow without end.
            return (lower.evalf() if lower.is_number else lower) ** to_sympy(exponent, stand_in)
        case Call(function, arguments):
            return _function(function)(*(to_sympy(each, stand_in) for each in arguments))
    if node == PI:
        return sympy.pi
    raise TypeError(f"{node} has no value")


class Parts:
    """Symbols for the unknowns, and for the parts of an equation that hold none.

    SymPy then sees only the equation's skeleton: it has little to do, and no name from a file reaches it.
    """

    def __init__(self, unknowns: Collection[str] = ()) -> None:
        self.unknowns = frozenset(unknowns)
        self._symbols: dict[Node, Any] = {}
        self._parts: dict[Node, Node] = {}

    def __len__(self) -> int:
        return len(self._parts)

    def fresh(self, part: Node) -> Any:
        symbol = sympy.Symbol(f"part{len(self):03}", real=True)
        self._parts[Name(symbol.name)] = part
        return symbol

    def symbol(self, part: Node) -> Any:
        """The same one each time for the same part."""
        if part not in self._symbols:
            self._symbols[part] = self.fresh(part)
        return self._symbols[part]

    def expression(self, node: Node) -> Any:
        """Each known part becomes one symbol, except products and short numbers, so that like terms can be gathered."""

        def stand_in(part: Node) -> Any:
            is_short = isinstance(part, Number) and _simple_fraction(part.value) is not None
            is_closed = self.unknowns.isdisjoint(names(part)) and not (is_short or isinstance(part, Product))
            return self.symbol(part) if is_closed or isinstance(part, Name) else None

        return to_sympy(node, stand_in)

    def restored(self, expression: Any) -> Node:
        def restore(node: Node) -> Node:
            if node in self._parts:
                return self._parts[node]
            node = map_children(node, restore)
            return multiply(node.factors) if isinstance(node, Product) else node

        return restore(written(expression))
