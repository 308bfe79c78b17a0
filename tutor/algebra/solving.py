"""Every real root of one equation, from SymPy.

Unrestricted, `solve` can stall for minutes. So it is given only an equation's skeleton, and only when that is small
and of low degree. Anything else is left to iteration.
"""

import math
from collections.abc import Collection
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import islice
from typing import Any

import sympy

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.from_sympy import split_sign
from tutor.algebra.functions import OF_ANGLES
from tutor.algebra.rearrange import occurrences, rearrangements
from tutor.algebra.to_sympy import Parts, to_sympy
from tutor.algebra.tree import (
    TURNS,
    ZERO,
    Call,
    Name,
    Node,
    Number,
    Power,
    Product,
    Relation,
    Sum,
    add,
    children,
    equals,
    map_children,
    multiply,
    names,
)

_MOST_LAYERS = 6
_MOST_OCCURRENCES = 6
_MOST_PARTS = 12
_HIGHEST_DEGREE = 8
_MOST_SHAPES = 16
_INVERTED = frozenset("sqrt ln log10 exp sin cos tan".split())
_EVEN_POWERS = frozenset(map(Number, range(4, 100, 2)))
_X = sympy.Symbol("x", real=True)


@dataclass(frozen=True)
class ClosedForm:
    # Some may turn out not to be real, or not to satisfy the equation, once the numbers are in.
    roots: tuple[Node, ...]
    # The same as a person would write them, the usual one first. A quadratic has none.
    shapes: tuple[Node, ...]
    # For a quadratic: a, b and c.
    coefficients: tuple[Node, ...] = ()
    # Whether it has one root, which cannot be a false one brought in by squaring or by clearing a fraction.
    is_certain: bool = False

    @cached_property
    def is_periodic(self) -> bool:
        return TURNS in names(*self.roots)


@lru_cache(maxsize=4096)
def solve(equation: Relation, unknown: str) -> ClosedForm | None:
    """None where the equation must be solved by iteration."""
    try:
        is_once = occurrences(unknown, *equation.sides) == 1
        return (_solve_for_one if is_once else _solve_gathered)(equation, unknown)
    except NoValueError:
        # A divisor such as x - x leaves an infinity, which is no formula.
        return None


def _solve_for_one(equation: Relation, unknown: str) -> ClosedForm | None:
    """The unknown appears once."""
    shapes = tuple(islice(rearrangements(equation, unknown), _MOST_SHAPES))
    inner, outer = sorted(equation.sides, key=lambda side: -occurrences(unknown, side))
    if not _is_shallow(inner, unknown):
        # Undoing one operation after another cannot stall, however many there are.
        return ClosedForm(shapes, shapes) if shapes else None
    trigonometric = [
        each for each in _layers(inner, unknown) if isinstance(each, Call) and each.function in OF_ANGLES
    ]
    if not trigonometric:
        return ClosedForm(
            _roots(inner, outer, unknown), shapes, is_certain=degrees(inner, [unknown]) == (1, 0)
        )
    # SymPy gives one period's worth of angles, and the unknown follows from each of those plus whole turns.
    (angle,), period = trigonometric[0].arguments, math.pi if trigonometric[0].function == "tan" else math.tau
    turns = multiply([(1, Number(period)), (1, Name(TURNS))])
    angles = _roots(_replaced(inner, angle, Name(unknown)), outer, unknown)
    return ClosedForm(
        tuple(root for each in angles for root in _roots(angle, add([(1, each), (1, turns)]), unknown)),
        shapes,
    )


def _roots(inner: Node, outer: Node, unknown: str) -> tuple[Node, ...]:
    """The roots of inner = outer, where only `inner` contains the unknown."""
    parts = Parts()
    return tuple(map(parts.restored, _roots_of(_skeleton(inner, unknown, parts) - parts.fresh(outer))))


def _layers(node: Node, unknown: str) -> list[Node]:
    """The operations that the unknown lies under."""
    layers = []
    while node != Name(unknown):
        layers.append(node)
        node = next(child for child in children(node) if occurrences(unknown, child))
    return layers


def _is_shallow(node: Node, unknown: str) -> bool:
    """Whether the unknown lies under a few operations, of which at most one is not arithmetic."""
    layers = _layers(node, unknown)
    others = [layer for layer in layers if not isinstance(layer, Sum | Product)]
    is_known = all(layer.function in _INVERTED for layer in others if isinstance(layer, Call))
    # SymPy is given any other power as a symbol, and would not know that an even one has two roots.
    is_even = any(isinstance(layer, Power) and layer.exponent in _EVEN_POWERS for layer in others)
    return is_known and not is_even and 0 < len(layers) <= _MOST_LAYERS and len(others) <= 1


def _skeleton(node: Node, unknown: str, parts: Parts) -> Any:
    """The node with one symbol for all the known parts at each level, so that many equations share one solution."""
    match node:
        case Sum(items) | Product(items):
            way, inner = next(item for item in items if occurrences(unknown, item[1]))
            others = [item for item in items if not occurrences(unknown, item[1])]
            within = _skeleton(inner, unknown, parts)
            if isinstance(node, Sum):
                return way * within + parts.fresh(add(others))
            return within**way * parts.fresh(multiply(others))
        case Power(base, Number(2)):
            return _skeleton(base, unknown, parts) ** 2
        case Power(base, exponent) if occurrences(unknown, base):
            return _skeleton(base, unknown, parts) ** parts.fresh(exponent)
        case Power(base, exponent):
            return sympy.exp(_skeleton(exponent, unknown, parts) * parts.fresh(Call("ln", (base,))))
        case Call(_, (inner,)):
            within = _skeleton(inner, unknown, parts)
            return to_sympy(node, lambda part: within if part is inner else None)
    return _X


@lru_cache(maxsize=512)
def _roots_of(expression: Any) -> tuple[Any, ...]:
    # Given a fraction, SymPy tests its denominator, and imports all of its physics to do so.
    found = sympy.solve(expression.as_numer_denom()[0], _X, check=False, simplify=False, rational=False)
    return tuple(root for root in found if not root.has(sympy.I))


def polynomial_roots(coefficients: list[Node]) -> tuple[Node, ...]:
    """The roots of the polynomial with these coefficients, highest power first."""
    parts = Parts()
    polynomial = sympy.Poly([parts.fresh(each) for each in coefficients], _X)
    return tuple(map(parts.restored, _roots_of(polynomial.as_expr())))


def _solve_gathered(equation: Relation, unknown: str) -> ClosedForm | None:
    """The unknown appears several times: as itself, or always inside the same function."""
    kernels = {kernel for side in equation.sides for kernel in _kernels(side, unknown)}
    if len(kernels) != 1 or occurrences(unknown, *equation.sides) > _MOST_OCCURRENCES:
        return None
    (kernel,) = kernels
    gap = _replaced(gap_of(equation), kernel, Name(unknown))
    if occurrences(unknown, kernel) > 1 or degree(gap, [unknown]) > _HIGHEST_DEGREE:
        return None
    parts = Parts([unknown])
    expression = parts.expression(gap)
    if len(parts) > _MOST_PARTS + 1 or expression.has(sympy.zoo, sympy.nan):
        return None
    numerator = sympy.numer(sympy.together(expression))
    (zeros,), polynomial = sympy.Poly(numerator, parts.symbol(Name(unknown))).terms_gcd()
    (power,), polynomial = polynomial.deflate()
    found = polynomial.all_coeffs()
    found = [sympy.factor_terms(-each if found[0].could_extract_minus_sign() else each) for each in found]

    if len(found) == 3 and power == 1 and kernel == Name(unknown):
        coefficients = list(map(parts.restored, found))
        return ClosedForm((*polynomial_roots(coefficients), *[ZERO] * bool(zeros)), (), tuple(coefficients))
    if len(found) != 2:
        return None
    value = _sign_taken_in(parts.restored(sympy.signsimp(sympy.factor_terms(-found[1]) / found[0])))
    freed = [equals(kernel if power == 1 else Power(kernel, Number(float(power))), value)]
    freed += [equals(kernel, ZERO)] * bool(zeros)
    forms = [form for each in freed if (form := _solve_for_one(each, unknown))]
    roots = tuple(root for form in forms for root in form.roots)
    return ClosedForm(roots, tuple(shape for form in forms for shape in form.shapes)) if forms else None


def _sign_taken_in(node: Node) -> Node:
    """(b − a)/c, where SymPy would write −(a − b)/c. Each sum then starts with a positive term."""
    sign, size = split_sign(node)
    factors = []
    for power, factor in size.factors if isinstance(size, Product) else ((1, size),):
        if isinstance(factor, Sum) and len({way for way, _ in factor.terms}) == 2:
            factor, sign = add([(sign, factor)]), 1
        factors.append((power, factor))
    return add([(sign, multiply(factors))])


def gap_of(equation: Relation) -> Node:
    return Sum(((1, equation.sides[0]), (-1, equation.sides[1])))


def _kernels(node: Node, unknown: str) -> list[Node]:
    """The parts, such as x or sin(x), that the node is a rational function of."""
    if not occurrences(unknown, node):
        return []
    match node:
        case Sum() | Product():
            return [kernel for child in children(node) for kernel in _kernels(child, unknown)]
        case Power(base, Number(power)) if power in range(1, 100):
            return _kernels(base, unknown)
    return [node]


def _replaced(node: Node, old: Node, new: Node) -> Node:
    return new if node == old else map_children(node, lambda child: _replaced(child, old, new))


def degree(node: Node, unknowns: Collection[str]) -> float:
    """A bound on the degree in the unknowns once fractions are cleared; infinite if it is no rational function."""
    return max(degrees(node, unknowns))


def degrees(node: Node, unknowns: Collection[str]) -> tuple[float, float]:
    """Bounds on the degrees of the numerator and the denominator."""
    if not any(occurrences(unknown, node) for unknown in unknowns):
        return 0, 0
    match node:
        case Name():
            return 1, 0
        case Sum(terms):
            each = [degrees(term, unknowns) for _, term in terms]
            if (below := sum(bottom for _, bottom in each)) < math.inf:
                return max(top - bottom for top, bottom in each) + below, below
        case Product(factors):
            pairs = [degrees(factor, unknowns)[::way] for way, factor in factors]
            return sum(pair[0] for pair in pairs), sum(pair[1] for pair in pairs)
        case Power(base, Number(power)) if power in range(1, 100):
            top, bottom = degrees(base, unknowns)
            return top * power, bottom * power
    return math.inf, math.inf
