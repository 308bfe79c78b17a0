"""Expressions that look much like a given one. Numbers go down as often as up, so that none stands out."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from math import gcd

from tutor.algebra.from_sympy import product_of, summed
from tutor.algebra.tree import (
    ONE,
    Call,
    Name,
    Node,
    Number,
    Power,
    Product,
    Sum,
    children,
    map_children,
    signed_terms,
)

_MOST_PLACES = 3


def lookalikes(node: Node) -> Iterator[Node]:
    """One for each of a fixed list of changes, in order. Where a change does not apply, the node comes back as it is."""
    yield summed([(-sign, term) for sign, term in signed_terms(node)])
    for factor in (Fraction(2), Fraction(1, 2), Fraction(3), Fraction(1, 3)):
        yield _times(node, factor)
    changes: list[tuple[type, Callable[..., Node]]] = [
        (Sum, lambda part: summed([*part.terms[:-1], (-part.terms[-1][0], part.terms[-1][1])])),
        (
            Call,
            lambda part: Call({"sin": "cos", "cos": "sin"}.get(part.function, part.function), part.arguments),
        ),
        (Number, lambda part: Number(part.value + 1) if part.value > 2 else part),
        (Number, lambda part: Number(part.value - 1) if part.value > 2 else part),
    ]
    for sort, change in changes:
        for place in range(_MOST_PLACES):
            changed = _changed(node, sort, change, place)
            yield changed if _is_reduced(changed) else node


def relatives(node: Node, variable: str) -> Iterator[Node]:
    """Looser lookalikes, for an expression with too few numbers to change."""
    x = Name(variable)
    for times in (Fraction(2), Fraction(1, 2)):
        yield _changed(
            node, Call, lambda part, n=times: Call(part.function, (_times(part.arguments[0], n),)), 0
        )
    for more in ((1, ONE), (1, x), (-1, x), (1, Power(x, Number(2.0)))):
        yield summed([*signed_terms(node), more])


def _times(node: Node, factor: Fraction) -> Node:
    return summed([(sign, _scaled(term, factor)) for sign, term in signed_terms(node)])


def _scaled(term: Node, factor: Fraction) -> Node:
    factors = term.factors if isinstance(term, Product) else ((1, term),)
    numbers = [(power, part.value) for power, part in factors if isinstance(part, Number)]
    rest = [(power, part) for power, part in factors if not isinstance(part, Number)]
    for power, value in numbers:
        factor *= Fraction(value) ** power
    if all(value.is_integer() for _, value in numbers):
        return product_of(
            [(1, Number(float(factor.numerator))), (-1, Number(float(factor.denominator))), *rest]
        )
    return product_of([(1, Number(float(factor))), *rest])


def _is_reduced(node: Node) -> bool:
    """Whether no fraction in it cancels, which would show that it was made up."""
    factors = node.factors if isinstance(node, Product) else ()
    whole = [int(part.value) for _, part in factors if isinstance(part, Number)]
    return (len(whole) != 2 or gcd(*whole) == 1) and all(map(_is_reduced, children(node)))


def _changed(whole: Node, sort: type, change: Callable[..., Node], place: int) -> Node:
    """With one change, to the nth part of this sort. Powers are left alone."""
    seen = -1

    def visit(node: Node) -> Node:
        nonlocal seen
        seen += isinstance(node, sort)
        if isinstance(node, sort) and seen == place:
            return change(node)
        return (
            Power(visit(node.base), node.exponent) if isinstance(node, Power) else map_children(node, visit)
        )

    return visit(whole)
