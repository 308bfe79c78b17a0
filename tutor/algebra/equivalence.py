"""Whether two expressions are the same function, judged at fixed points.

Simplifying a difference can take any time at all and still not decide. Values take a known time, and can allow
for coefficients that were rounded: each value carries a bound on its error.
"""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import combinations
from typing import NamedTuple

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.functions import FUNCTIONS
from tutor.algebra.tree import PI, Call, Name, Node, Number, Power, Product, Sum, leaves, map_children, names

_FUNCTIONS: dict[str, Callable[..., float]] = FUNCTIONS | {
    "sec": lambda x: 1 / math.cos(x),
    "csc": lambda x: 1 / math.sin(x),
    "cot": lambda x: 1 / math.tan(x),
    "sinh": math.sinh,
    "cosh": math.cosh,
}
_PERIODIC = ("sin", "cos", "tan", "sec", "csc", "cot")
_NOISE = 1e-13
# Spread over every scale that a time constant or a pole may have, and clear of round numbers.
_POINTS = tuple(1.0137 * 10 ** (power / 4) for power in range(-18, 15))
_NEGATIVE_POINTS = (-0.3719, -1.2931, -2.7183)
# A point counts as evidence only where the errors are less than this share of the value.
_TELLING = 0.05
_LEAST_POINTS = 4
# Values for arbitrary constants: a first choice, then one more for each constant.
_SETTINGS = ((0.731, 1.279), (1.913, 0.427), (0.389, 0.563))

Point = Mapping[str, float]


class Rough(NamedTuple):
    value: float
    error: float


def value_of(node: Node, point: Mapping[str, complex]) -> complex:
    """Raises NoValueError where it has none. Arithmetic may be complex; functions are real."""

    def work(node: Node) -> complex:
        match node:
            case Number(value):
                return value
            case Name(name):
                return math.pi if node == PI else point[name]
            case Sum(terms):
                return sum(sign * work(term) for sign, term in terms)
            case Product(factors):
                return math.prod(work(factor) ** power for power, factor in factors)
            case Power(base, exponent):
                return work(base) ** work(exponent)
            case Call("exp", (inner,)):
                return math.e ** work(inner)
            case Call("sqrt", (inner,)):
                return work(inner) ** 0.5
            case Call(function, (inner,)):
                return _FUNCTIONS[function](work(inner))
        raise TypeError

    try:
        if abs(result := work(node)) < 1e100:
            return result
    except (ArithmeticError, ValueError, TypeError):
        pass
    raise NoValueError("it has no value")


def _rough(node: Node, point: Point, rounded: bool) -> Rough:
    match node:
        case Number(value):
            return Rough(value, _rounding(value) if rounded else 0.0)
        case Name(name):
            return Rough(math.pi if node == PI else point[name], 0.0)
        case Sum(terms):
            parts = [(sign, _rough(term, point, rounded)) for sign, term in terms]
            error = sum(part.error + _NOISE * abs(part.value) for _, part in parts)
            return Rough(sum(sign * part.value for sign, part in parts), error)
        case Product(factors):
            total = Rough(1.0, 0.0)
            for power, factor in factors:
                part = _rough(factor, point, rounded)
                if power < 0:
                    part = _through(lambda x: 1 / x, part, abs(part.value) / 2)
                error = abs(total.value) * part.error + (abs(part.value) + part.error) * total.error
                total = Rough(total.value * part.value, error)
            return total
        case Power(base, exponent):
            low, high = _rough(base, point, rounded), _rough(exponent, point, rounded)
            room = abs(low.value) / 2 if high.value < 0 else math.inf
            by_base = _through(lambda x: math.pow(x, high.value), low, room)
            by_power = _through(lambda y: math.pow(low.value, y), high)
            return Rough(by_base.value, by_base.error + by_power.error)
        case Call(function, (inner,)):
            room = 0.1 if function in _PERIODIC else math.inf
            return _through(_FUNCTIONS[function], _rough(inner, point, rounded), room)
    raise ValueError


def _rounding(number: float) -> float:
    """How far off a typed number may be: one in its third figure (0.666), or half that if it is whole and 100 or more."""
    if number.is_integer() and number < 100:
        return 0.0
    third = 10.0 ** (math.floor(math.log10(number)) - 2)
    return third / 2 if number.is_integer() else third


def _through(function: Callable[[float], float], x: Rough, room: float = math.inf) -> Rough:
    if x.error > room:
        raise ValueError
    value = function(x.value)
    error = x.error + (_NOISE * abs(x.value) if not x.value.is_integer() else 0.0)
    moved = max(abs(function(x.value + way * error) - value) for way in (-1, 1))
    return Rough(value, moved + _NOISE * abs(value))


def _at(node: Node, point: Point, rounded: bool = False) -> Rough | None:
    try:
        found = _rough(node, point, rounded)
    except (ArithmeticError, ValueError):
        return None
    return found if abs(found.value) + found.error < 1e100 else None


def _points(variables: Sequence[str], negatives: bool) -> Iterator[Point]:
    for index, x in enumerate((*_POINTS, *(_NEGATIVE_POINTS if negatives else ()))):
        others = (0.4 + (index * 0.618 + place * 0.271) % 1 * 1.7 for place in range(len(variables)))
        yield dict(zip(variables, (x, *others), strict=False))


def _agree(pairs: Iterable[tuple[Rough | None, Rough | None]]) -> bool:
    """Each pair is the key's value and the other's."""
    telling = 0
    for key, other in pairs:
        if key and other:
            error = key.error + other.error
            if abs(key.value - other.value) > 1.2 * error + 1e-9 * abs(key.value) + 1e-200:
                return False
            telling += error <= (_TELLING * abs(key.value) or 1e-9)
    return telling >= _LEAST_POINTS


def _allowances(node: Node) -> tuple[bool, ...]:
    """The values of `rounded` to try: False, then True if any of its numbers could have been rounded."""
    may_be_rounded = any(isinstance(leaf, Number) and _rounding(leaf.value) for leaf in leaves(node))
    return (False, True) if may_be_rounded else (False,)


def same_function(key: Node, other: Node, variables: Sequence[str]) -> bool:
    points = list(_points(variables, negatives=True))
    return any(
        _agree((_at(key, point), _at(other, point, rounded)) for point in points)
        for rounded in _allowances(other)
    )


def same_family(key: Node, constants: Sequence[str], other: Node, variables: Sequence[str]) -> bool:
    """Whether the other, with constants of any names, describes the same family of functions as the key.

    The key is linear in its one or two constants.
    """
    own = [name for name in names(other) if name not in variables]
    if len(own) != len(constants):
        return False
    fits = []
    for setting in _SETTINGS[: len(own) + 1]:
        fit = _member(key, constants, other, dict(zip(own, setting, strict=False)), variables)
        if fit is None:
            return False
        fits.append(fit)
    moves = [[a - b for a, b in zip(fit, fits[0], strict=True)] for fit in fits[1:]]
    if len(moves) == 1:
        return abs(moves[0][0]) > 1e-6
    (a, b), (c, d) = moves
    return abs(a * d - b * c) > 1e-3 * (abs(a * d) + abs(b * c)) + 1e-9


def _barred(node: Node) -> Node:
    node = map_children(node, _barred)
    return (
        Call("ln", (Call("abs", node.arguments),))
        if isinstance(node, Call) and node.function == "ln"
        else node
    )


def same_but_for_a_constant(key: Node, other: Node, variables: Sequence[str]) -> bool:
    """Whether they differ only by a constant, as two antiderivatives do. ln u counts as ln|u|."""
    key, other = _barred(key), _barred(other)
    own = dict.fromkeys((name for name in names(other) if name not in variables), _SETTINGS[0][0])
    keys = [(point, value) for point, value, _ in _family_at_points(key, (), tuple(variables))]
    for rounded in _allowances(other):
        pairs = [(right, found) for point, right in keys if (found := _at(other, {**point, **own}, rounded))]
        gaps = [Rough(found.value - right.value, found.error + right.error) for right, found in pairs]
        gap = min(gaps, key=lambda each: each.error + _NOISE * abs(each.value), default=Rough(0.0, 0.0))
        doubt = gap.error + 10 * _NOISE * abs(gap.value)
        if _agree((right, Rough(found.value - gap.value, found.error + doubt)) for right, found in pairs):
            return True
    return False


class _Sample(NamedTuple):
    """At one point: the other's value minus the key's fixed part, and what each constant multiplies."""

    rest: Rough
    parts: list[float]
    fixed: float


@lru_cache(maxsize=256)
def _family_at_points(
    key: Node, constants: tuple[str, ...], variables: tuple[str, ...]
) -> list[tuple[Point, Rough, list[float]]]:
    """Each point where the key has a value, with its fixed part there and what each constant multiplies."""
    zeros, found = dict.fromkeys(constants, 0.0), []
    for point in _points(variables, negatives=False):
        fixed = _at(key, {**point, **zeros})
        # A large constant keeps its part from being lost beside the fixed one.
        ones = [_at(key, {**point, **zeros, name: 1e30}) for name in constants]
        if fixed and all(ones):
            found.append((point, fixed, [(one.value - fixed.value) / 1e30 for one in ones if one]))
    return found


def _member(
    key: Node, constants: Sequence[str], other: Node, own: Point, variables: Sequence[str]
) -> list[float] | None:
    """The values of the key's constants that make it equal the other, if any do."""
    for rounded in _allowances(other):
        samples = []
        for point, fixed, parts in _family_at_points(key, tuple(constants), tuple(variables)):
            if found := _at(other, {**point, **own}, rounded):
                rest = Rough(found.value - fixed.value, found.error + fixed.error + _NOISE * abs(fixed.value))
                samples.append(_Sample(rest, parts, fixed.value))
        fits = [fit for chosen in combinations(samples, len(constants)) if (fit := _solved(chosen))]
        if not fits:
            continue
        best = min(fits, key=lambda fit: sum(each.error for each in fit))
        pairs = []
        for rest, parts, fixed_value in samples:
            terms = [each.value * part for each, part in zip(best, parts, strict=True)]
            error = sum(
                (each.error + 1e-9 * abs(each.value)) * abs(part)
                for each, part in zip(best, parts, strict=True)
            )
            scale = fixed_value + sum(terms)
            pairs.append((Rough(scale, error), Rough(scale + rest.value - sum(terms), rest.error)))
        if _agree(pairs):
            return [each.value for each in best]
    return None


def _solved(samples: Sequence[_Sample]) -> list[Rough] | None:
    """The one or two constants that fit these samples, by Cramer's rule."""
    if len(samples) == 1:
        (rest, (part,), _), *_ = samples
        return [Rough(rest.value / part, rest.error / abs(part))] if abs(part) > 1e-30 else None
    (p, (a, b), _), (q, (c, d), _) = samples
    det = a * d - b * c
    if abs(det) <= 1e-3 * (abs(a * d) + abs(b * c)) + 1e-30:
        return None
    return [
        Rough((p.value * d - q.value * b) / det, (p.error * abs(d) + q.error * abs(b)) / abs(det)),
        Rough((q.value * a - p.value * c) / det, (q.error * abs(a) + p.error * abs(c)) / abs(det)),
    ]
