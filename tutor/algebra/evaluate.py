"""Turn a tree into a fast function of floats, through SymPy."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from itertools import count
from typing import Any, TypeGuard

from tutor.algebra.functions import FUNCTIONS
from tutor.algebra.parse import Alternatives
from tutor.algebra.tree import (
    PI,
    Amount,
    Call,
    Leaf,
    Name,
    Node,
    Number,
    Power,
    Product,
    Relation,
    Sum,
    Words,
    leaves,
    map_leaves,
    names,
)

# Names to SI numbers, or to the text of a choice.
Values = Mapping[str, Any]
Function = Callable[[Values], float]

_SLOT = Name("x")
_CALLS = {f"call_{name}": function for name, function in FUNCTIONS.items()}


class NoValueError(ArithmeticError):
    """These numbers give no real, finite result."""


@lru_cache(maxsize=8192)
def compile_formula(node: Node) -> Function:
    """A function of the named values. An amount in the formula counts as its SI value."""
    found = leaves(node)
    function = _compile_shape(map_leaves(node, lambda _: _SLOT))
    slots = [0.0 if _is_variable(leaf) else _constant(leaf) for leaf in found]
    variables = [(place, leaf.id) for place, leaf in enumerate(found) if _is_variable(leaf)]

    def evaluate(values: Values) -> float:
        numbers = slots.copy()
        for place, name in variables:
            numbers[place] = values[name]
        try:
            result = function(numbers)
            if math.isfinite(result):
                return result
        except ZeroDivisionError:
            raise NoValueError("it divides by zero") from None
        except (ValueError, TypeError):
            raise NoValueError("it has no real value") from None
        except OverflowError:
            pass
        raise NoValueError("it is too large to work with")

    return evaluate


def _is_variable(leaf: Leaf) -> TypeGuard[Name]:
    return isinstance(leaf, Name) and leaf != PI


def _constant(leaf: Leaf) -> float:
    match leaf:
        case Number(value):
            return value
        case Amount(number, unit):
            return unit.to_si(number)
    return math.pi


@lru_cache(maxsize=4096)
def _compile_shape(shape: Node) -> Callable[[list[float]], float]:
    """A function of a list that holds the value of every leaf, numbers included.

    SymPy then has no arithmetic to do, so 9^9^9 cannot hang it, no name from a file reaches
    generated code, and formulas of one shape share a function.
    """
    import sympy
    from sympy.printing.pycode import PythonCodePrinter

    numbers, places = sympy.DeferredVector("x"), count()

    def build(node: Node) -> Any:
        match node:
            case Sum(terms):
                # Evaluating a sum would import SymPy's tensors, which takes longer than all the compiling.
                parts = (build(term) if sign == 1 else sign * build(term) for sign, term in terms)
                return sympy.Add(*parts, evaluate=False)
            case Product(factors):
                parts = (build(factor) if power == 1 else build(factor) ** power for power, factor in factors)
                return sympy.Mul(*parts)
            case Power(base, exponent):
                return sympy.Pow(build(base), build(exponent), evaluate=False)
            case Call(function, arguments):
                return sympy.Function(f"call_{function}")(*map(build, arguments), evaluate=False)
        return numbers[next(places)]

    # Sorting the terms would take as long as the rest.
    printer = PythonCodePrinter(
        {"order": "none", "fully_qualified_modules": False, "allow_unknown_functions": True}
    )
    compiled: Callable[[list[float]], float] = sympy.lambdify(
        [numbers], build(shape), [_CALLS, "math"], printer, docstring_limit=0, use_imps=False
    )
    return compiled


_ORDER = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}


def _compare(left: Any, sign: str, right: Any) -> bool:
    if isinstance(left, str) or isinstance(right, str):
        return bool(left == right) == (sign == "=")
    # Converting units leaves 12 in a hair away from 1 ft.
    if math.isclose(left, right, rel_tol=1e-12):
        return sign in ("=", "<=", ">=")
    return sign == "!=" or (sign in _ORDER and bool(_ORDER[sign](left, right)))


def _compile_side(node: Node) -> Callable[[Values], Any]:
    if isinstance(node, Words):
        return lambda _: node.text
    if isinstance(node, Name) and node != PI:
        return operator.itemgetter(node.id)
    return compile_formula(node)


class Condition:
    """Comparisons joined by "and" and "or"."""

    def __init__(self, alternatives: Alternatives, text: str) -> None:
        self.alternatives = alternatives
        self.text = text
        self.relations = [relation for group in alternatives for relation in group]
        self.inputs = names(*(side for relation in self.relations for side in relation.sides))
        self._tests: list[list[Callable[[Values], bool]]] | None = None

    def holds(self, values: Values) -> bool:
        if self._tests is None:
            self._tests = [[_compile_relation(each) for each in group] for group in self.alternatives]
        for group in self._tests:
            for test in group:
                if not test(values):
                    break
            else:
                return True
        return False


def _compile_relation(relation: Relation) -> Callable[[Values], bool]:
    sides = [_compile_side(side) for side in relation.sides]

    def test(values: Values) -> bool:
        found = [side(values) for side in sides]
        return all(map(_compare, found, relation.signs, found[1:]))

    return test
