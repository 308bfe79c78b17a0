"""A formula as it was written. SymPy reorders terms, so printing works from this tree."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass

from tutor.units import Unit


@dataclass(frozen=True)
class Number:
    value: float


@dataclass(frozen=True)
class Name:
    id: str


@dataclass(frozen=True)
class Amount:
    """A number with its unit. `digits` is the number as printed."""

    number: float
    unit: Unit
    digits: str


@dataclass(frozen=True)
class Words:
    text: str


@dataclass(frozen=True)
class Sum:
    """Terms with their signs, +1 or -1. A single negative term is a negation."""

    terms: tuple[tuple[int, Node], ...]


@dataclass(frozen=True)
class Product:
    """Factors with their powers: +1 multiplies, -1 divides."""

    factors: tuple[tuple[int, Node], ...]


@dataclass(frozen=True)
class Power:
    base: Node
    exponent: Node


@dataclass(frozen=True)
class Call:
    function: str
    arguments: tuple[Node, ...]


Leaf = Number | Name | Amount | Words
Node = Leaf | Sum | Product | Power | Call
ZERO, ONE, PI = Number(0.0), Number(1.0), Name("pi")
# In a root: the number of whole turns added to an angle. No name in a file can look like this.
TURNS = "#turns"


@dataclass(frozen=True)
class Relation:
    """Sides joined by signs: an equation, or a comparison such as 3 <= v <= 10."""

    sides: tuple[Node, ...]
    signs: tuple[str, ...]

    def map(self, change: Callable[[Node], Node]) -> Relation:
        return Relation(tuple(map(change, self.sides)), self.signs)


def equals(*sides: Node) -> Relation:
    return Relation(sides, ("=",) * (len(sides) - 1))


def children(node: Node) -> tuple[Node, ...]:
    # Not a match statement, which is three times slower: every walk of a formula comes through here.
    if isinstance(node, Leaf):
        return ()
    if isinstance(node, Call):
        return node.arguments
    if isinstance(node, Power):
        return node.base, node.exponent
    return tuple([part for _, part in (node.terms if isinstance(node, Sum) else node.factors)])


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    if isinstance(node, Leaf):
        return node
    if isinstance(node, Call):
        return Call(node.function, tuple(map(change, node.arguments)))
    if isinstance(node, Power):
        return Power(change(node.base), change(node.exponent))
    parts = node.terms if isinstance(node, Sum) else node.factors
    return type(node)(tuple([(sign, change(part)) for sign, part in parts]))


def leaves(node: Node) -> list[Leaf]:
    """In the order written."""
    found, waiting = [], [node]
    while waiting:
        if isinstance(each := waiting.pop(), Leaf):
            found.append(each)
        else:
            waiting += children(each)[::-1]
    return found


def map_leaves(node: Node, change: Callable[[Leaf], Node]) -> Node:
    if isinstance(node, Leaf):
        return change(node)
    return map_children(node, lambda child: map_leaves(child, change))


def names(*nodes: Node) -> tuple[str, ...]:
    """The variables in these nodes, once each, in the order written."""
    found = (
        leaf.id for node in nodes for leaf in leaves(node) if isinstance(leaf, Name) and leaf.id != PI.id
    )
    return tuple(dict.fromkeys(found))


def size(*nodes: Node) -> int:
    """How many names, numbers and function calls these nodes hold."""
    return sum(
        [1 if isinstance(node, Leaf) else isinstance(node, Call) + size(*children(node)) for node in nodes]
    )


def substitute(node: Node, bindings: Mapping[str, Node]) -> Node:
    return map_leaves(node, lambda leaf: bindings.get(leaf.id, leaf) if isinstance(leaf, Name) else leaf)


def signed_terms(node: Node) -> tuple[tuple[int, Node], ...]:
    """The terms of a sum. Anything else is one positive term."""
    return node.terms if isinstance(node, Sum) else ((1, node),)


def minus(a: Node, b: Node) -> Node:
    """Just as written: unlike `add`, it tidies nothing."""
    return Sum(((1, a), (-1, b)))


def over(top: Node, bottom: Node) -> Node:
    """Just as written: unlike `multiply`, it tidies nothing."""
    return Product(((1, top), (-1, bottom)))


def interpolation(x: Node, x1: Node, x2: Node, y1: Node, y2: Node) -> Node:
    rise = Product(((1, minus(y2, y1)), (1, minus(x, x1)), (-1, minus(x2, x1))))
    return Sum(((1, y1), (1, rise)))


def add(terms: Iterable[tuple[int, Node]]) -> Node:
    """A flat sum without zeros."""
    flat: list[tuple[int, Node]] = []
    for sign, term in terms:
        if isinstance(term, Sum):
            flat += [(sign * inner_sign, inner) for inner_sign, inner in term.terms]
        elif term != ZERO:
            flat.append((sign, term))
    if not flat:
        return ZERO
    first_positive = next((index for index, (sign, _) in enumerate(flat) if sign > 0), 0)
    flat.insert(0, flat.pop(first_positive))
    return flat[0][1] if len(flat) == 1 and flat[0][0] > 0 else Sum(tuple(flat))


def multiply(factors: Iterable[tuple[int, Node]]) -> Node:
    """A single fraction, with plain numbers first above and below the line."""

    def flatten(parts: Iterable[tuple[int, Node]], outer: int) -> Iterator[tuple[int, Node]]:
        for power, factor in parts:
            if isinstance(factor, Product):
                yield from flatten(factor.factors, outer * power)
            elif factor != ONE:
                yield outer * power, factor

    flat = sorted(flatten(factors, 1), key=lambda part: (-part[0], not isinstance(part[1], Number)))
    if not flat or flat[0][0] < 0:
        flat.insert(0, (1, ONE))
    return flat[0][1] if len(flat) == 1 else Product(tuple(flat))


def drop_zeros(node: Node) -> Node:
    """Remove the terms that vanish once some symbols are set to 0."""
    node = map_children(node, drop_zeros)
    match node:
        case Sum(terms) if any(term == ZERO for _, term in terms):
            return add(terms)
        case Product(factors) if (1, ZERO) in factors:
            return ZERO
        case Power(base, Number(exponent)) if base == ZERO and exponent > 0:
            return ZERO
    return node
