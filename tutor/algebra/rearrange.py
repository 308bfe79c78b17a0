"""Free a symbol from an equation in the shape that a person would write. SymPy finds the roots themselves."""

from collections.abc import Iterator

from tutor.algebra.tree import (
    Amount,
    Call,
    Name,
    Node,
    Number,
    Power,
    Product,
    Relation,
    Sum,
    add,
    leaves,
    multiply,
)
from tutor.units import format_exact, parse_unit

_PAIRS = {"ln": "exp", "erf": "erf_inv", "normal_cdf": "normal_inv"} | {
    name: f"a{name}" for name in ("sin", "cos", "tan", "sinh", "cosh", "tanh")
}
_INVERSES = _PAIRS | {inverse: name for name, inverse in _PAIRS.items()}


def occurrences(unknown: str, *nodes: Node) -> int:
    return sum(leaves(node).count(Name(unknown)) for node in nodes)


def rearrangements(equation: Relation, unknown: str) -> Iterator[Node]:
    """Each way of freeing the first occurrence of the unknown: positive roots and principal angles first.

    Any other occurrences stay in the result, ready to iterate on.
    """
    left, right = equation.sides
    return _freed(left, right, unknown) if occurrences(unknown, left) else _freed(right, left, unknown)


def _freed(left: Node, right: Node, unknown: str) -> Iterator[Node]:
    if left == Name(unknown):
        yield right
    for inner, value in _undone(left, right, unknown):
        yield from _freed(inner, value, unknown)


def _undone(left: Node, right: Node, unknown: str) -> Iterator[tuple[Node, Node]]:
    """Each way of undoing the outermost operation on the left."""
    match left:
        case Sum(parts) | Product(parts):
            for index, (way, inner) in enumerate(parts):
                if occurrences(unknown, inner):
                    others = parts[:index] + parts[index + 1 :]
                    moved = [(way, right), *((-way * sign, part) for sign, part in others)]
                    yield inner, add(moved) if isinstance(left, Sum) else multiply(moved)
                    break
        case Power(base, exponent) if occurrences(unknown, base):
            is_square = exponent == Number(2)
            root = Call("sqrt", (right,)) if is_square else Power(right, multiply([(-1, exponent)]))
            yield base, root
            if isinstance(exponent, Number) and exponent.value % 2 == 0:
                yield base, add([(-1, root)])
        case Power(base, exponent):
            yield exponent, multiply([(1, Call("ln", (right,))), (-1, Call("ln", (base,)))])
        case Call("sqrt", (inner,)):
            yield inner, Power(right, Number(2))
        case Call("log10", (inner,)):
            yield inner, Power(Number(10), right)
        case Call("abs", (inner,)):
            yield from ((inner, right), (inner, add([(-1, right)])))
        case Call(function, (inner,)) if function in _INVERSES:
            principal = Call(_INVERSES[function], (right,))
            yield from ((inner, each) for each in (principal, *_other_branches(function, principal)))


def _other_branches(function: str, principal: Node) -> list[Node]:
    def turned(degrees: int, sign: int) -> Node:
        return add([(1, Amount(degrees, parse_unit("deg"), format_exact(degrees))), (sign, principal)])

    negated = add([(-1, principal)])
    match function:
        case "sin":
            return [turned(180, -1), turned(360, 1), turned(-180, -1)]
        case "cos":
            return [turned(360, -1), negated]
        case "tan":
            return [turned(180, 1), turned(360, 1), turned(-180, 1)]
    return [negated] if function == "cosh" else []
