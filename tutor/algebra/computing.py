"""Work a computed step's formula with SymPy: vectors, complex numbers, matrices and functions."""

import math
import operator
from collections.abc import Mapping
from dataclasses import dataclass
from functools import reduce
from typing import Any

import sympy

from tutor.algebra import calculus
from tutor.algebra.evaluate import NoValueError
from tutor.algebra.from_sympy import product_of, summed, written
from tutor.algebra.functions import FUNCTIONS
from tutor.algebra.operations import OPERATIONS, calls
from tutor.algebra.sympy_operations import MISFITS, WORK, spatial
from tutor.algebra.tree import Call, Name, Node, Number, Power, Product, Sum, map_children, names, size
from tutor.algebra.values import Complex, Expression, Matrix, NumberList
from tutor.units import Unit

_LARGEST_POWER = 60
_LONGEST_CARRIED = 30
_SEARCHING = {"integral", "limit", "ode", "laplace", "inverse_laplace", "apart", "factor"}
_BUILT_IN = {"pi": sympy.pi, "e": sympy.E, "inf": sympy.oo, "i": sympy.I, "j": sympy.I}


def exactly(number: float) -> Any:
    """The fraction that a float stands for: 0.1 is 1/10, and 0.333… is 1/3."""
    fraction = sympy.Rational(number).limit_denominator(10_000)
    return fraction if math.isclose(fraction, number, rel_tol=1e-12) else sympy.Rational(f"{number:.12g}")


def _bounded(value: Any) -> Any:
    """Powers of powers would take forever, so every number is kept to a float's size."""
    if isinstance(value, sympy.Expr) and not value.is_Matrix and value.is_number and value.is_finite:
        is_long = value.is_Rational and max(abs(value.p), value.q).bit_length() > 600
        if abs(complex(value)) > 1e100:
            raise NoValueError("it is too large to work with")
        return value.evalf() if is_long else value
    return value


@dataclass(frozen=True)
class Computer:
    """`inputs` are plain numbers and compound values. Any other name is a variable."""

    inputs: Mapping[str, Any]
    # Fractions rather than floats, as calculus and matrices need.
    exact: bool
    # Names that are variables even though they have a built-in meaning.
    variables: tuple[str, ...] = ()

    def value(self, node: Node) -> Any:
        """Raises NoValueError where there is none."""
        try:
            found = self._value(node)
        except NoValueError:
            raise
        except MISFITS:
            raise NoValueError("an operation in it does not fit the values it is given") from None
        if found.has(sympy.nan, sympy.zoo):
            raise NoValueError("it divides by zero")
        return found

    def _number(self, number: complex) -> Any:
        if isinstance(number, complex):
            return self._number(number.real) + self._number(number.imag) * sympy.I
        return exactly(number) if self.exact or float(number).is_integer() else sympy.Float(number)

    def _named(self, name: str) -> Any:
        value = self.inputs.get(name)
        match value:
            case None:
                is_built_in = name in _BUILT_IN and name not in self.variables
                return _BUILT_IN[name] if is_built_in else sympy.Symbol(name, real=True)
            case Expression(node, None):
                return Computer({}, True, value.variables)._value(node)
            case Expression():
                return value.symbolic
            case Complex():
                return self._number(value.own[0])
            case Matrix():
                return sympy.ImmutableMatrix(value.rows([*map(self._number, value.own)]))
            case NumberList():
                return sympy.ImmutableMatrix([*map(self._number, value.own)])
        return self._number(value) if isinstance(value, float) else value

    def _value(self, node: Node) -> Any:
        match node:
            case Number(number):
                return self._number(number)
            case Name(name):
                return self._named(name)
            case Sum(terms):
                values = [sign * self._value(term) for sign, term in terms]
                if len({getattr(each, "shape", ()) for each in values}) > 1:
                    values = [spatial(each) for each in values]
                return reduce(operator.add, values)
            case Product(factors):
                values = [
                    self._value(factor) ** power if power < 0 else self._value(factor)
                    for power, factor in factors
                ]
                if any(each.is_Matrix for each in values):
                    return reduce(operator.mul, values)
                return self._settled(sympy.Mul(*values))
            case Power(base, exponent):
                raised = self._value(exponent)
                if raised.is_number and abs(raised) > _LARGEST_POWER and base != Name("e"):
                    raise NoValueError("it is too large to work with")
                return self._settled(self._value(base) ** raised)
            case Call("at", (f, *pairs)):
                places = {
                    self._value(x): self._value(to) for x, to in zip(pairs[::2], pairs[1::2], strict=True)
                }
                return self._put(self._value(f), places)
            case Call(function, arguments) if function in WORK:
                found = WORK[function](*map(self._value, arguments))
                return found if function in OPERATIONS else self._settled(found)
            case Call(function, arguments) if function in FUNCTIONS:
                return self._number(FUNCTIONS[function](*(float(self._value(each)) for each in arguments)))
        raise NoValueError("an operation in it needs a list")

    def _put(self, f: Any, places: Mapping[Any, Any]) -> Any:
        """As SymPy's subs, but bounded at each power."""
        if f.is_Matrix:
            return f.applyfunc(lambda entry: self._put(entry, places))
        if f in places or not f.args:
            return places.get(f, f)
        parts = [self._put(each, places) for each in f.args]
        if f.is_Pow and parts[1].is_number and abs(parts[1]) > _LARGEST_POWER:
            raise NoValueError("it is too large to work with")
        return _bounded(f.func(*parts))

    def _settled(self, value: Any) -> Any:
        """Outside calculus a number is kept as a + bj, so that no expression grows."""
        if self.exact or not isinstance(value, sympy.Expr) or value.is_Matrix or not value.is_number:
            return _bounded(value)
        return value if value.is_Number or value.has(sympy.zoo) else self._number(complex(_bounded(value)))

    def check_quick(self, node: Node) -> None:
        """Raise NoValueError if a learner's own expression, used as an input here, could stall SymPy."""
        used = (calls(node) & OPERATIONS.keys()) - {"diff", "at"}
        for name, value in self.inputs.items():
            if isinstance(value, Expression) and value.symbolic is None:
                if size(value.node) > _LONGEST_CARRIED:
                    raise NoValueError("it is too large to work in symbols")
                f = calculus.small(self.value(Name(name)))
                if used and not (f.is_polynomial() if used & _SEARCHING else f.is_rational_function()):
                    raise NoValueError("it is too large to work in symbols")

    def entries(self, node: Node) -> tuple[list[complex], int]:
        """The numbers in a result, and how many stand in each row."""
        value = self.value(node)
        return entries_of(value), value.cols if getattr(value, "is_Matrix", False) else 0

    def ends(self, node: Node) -> tuple[list[float], tuple[bool, bool]]:
        """A range's ends, and whether each belongs to it."""
        found = self.value(node)
        if not isinstance(found, sympy.Interval):
            raise NoValueError("a range needs inequalities, such as K > 0 and 6 - K > 0")
        return [float(found.start), float(found.end)], (not found.left_open, not found.right_open)

    @property
    def decimal(self) -> bool:
        """Whether results are written with decimals, as they are when the numbers given have any."""
        return any(
            each.decimal
            if isinstance(each, Expression)
            else isinstance(each, float) and not each.is_integer()
            for each in self.inputs.values()
        )

    def expression(
        self, node: Node, variables: tuple[str, ...], unit: Unit, plus_constant: bool
    ) -> Expression:
        value = self.value(node)
        if not isinstance(value, sympy.Expr) or value.is_Matrix:
            raise NoValueError("it is not one expression")
        tree = self.as_written(node, self.decimal)
        if plus_constant:
            # A logarithm that was in the integrand had a positive argument already.
            logs = value.atoms(sympy.log) - sympy.Add(*(value.diff(x) for x in value.free_symbols)).atoms(
                sympy.log
            )
            insides = (log.args[0] for log in logs)
            tree = _with_bars(
                tree, {written(each, self.decimal) for each in insides if not each.is_nonnegative}
            )
        used_first = tuple(sorted(variables, key=lambda each: each not in names(tree)))
        return Expression(tree, value, used_first, unit, plus_constant, self.decimal)

    def _gathered(self, terms: tuple[tuple[int, Node], ...]) -> list[tuple[int, Node]]:
        """With like terms together, where the first of them stood."""
        alike: dict[Any, list[tuple[int, Node]]] = {}
        for sign, term in terms:
            value = self.value(term)
            alike.setdefault(1 if value.is_number else value.as_coeff_Mul()[1], []).append((sign, term))
        # As a first power, a sum is worked out rather than kept as written.
        return [
            each[0] if len(each) == 1 else (1, Power(Sum(tuple(each)), Number(1.0)))
            for each in alike.values()
        ]

    def as_written(self, node: Node, decimal: bool) -> Node:
        """A formula with its numbers in and its terms in the author's order, as a question prints it."""
        value = self.value(node)
        match node:
            case _ if value.is_number or calls(node) & OPERATIONS.keys():
                pass
            case Name(name) if isinstance(known := self.inputs.get(name), Expression):
                return known.node
            case Sum(terms):
                return summed(
                    [(sign, self.as_written(term, decimal)) for sign, term in self._gathered(terms)]
                )
            case Product(factors) if any(self.value(factor).has(sympy.Add) for _, factor in factors):
                numbers = tuple(part for part in factors if self.value(part[1]).is_number)
                lead = [(1, written(self.value(Product(numbers)), decimal))] if numbers else []
                rest = [
                    (power, self.as_written(part, decimal))
                    for power, part in factors
                    if (power, part) not in numbers
                ]
                return product_of(lead + rest)
        return written(value, decimal)


def _with_bars(node: Node, signed: set[Node]) -> Node:
    """With ln|u| for each ln u whose u may be negative."""
    if isinstance(node, Call) and node.function == "ln" and node.arguments[0] in signed:
        return Call("ln", (Call("abs", node.arguments),))
    return map_children(node, lambda child: _with_bars(child, signed))


def entries_of(value: Any) -> list[complex]:
    """The numbers in a result, with tiny rounding errors set to zero. A real one is a float."""
    try:
        found = [complex(each) for each in (value if value.is_Matrix else [value])]
    except (AttributeError, TypeError):
        raise NoValueError("it still contains a variable, so it is not a number") from None
    if not all(abs(each) < 1e100 for each in found):
        raise NoValueError("it has no finite value")
    dust = 1e-12 * max(map(abs, found))
    parts = [[part if abs(part) > dust else 0.0 for part in (each.real, each.imag)] for each in found]
    return [complex(real, imaginary) if imaginary else real for real, imaginary in parts]
