"""Check with Pint that the dimensions in a formula agree."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from tutor.algebra.evaluate import NoValueError, compile_formula
from tutor.algebra.one_line import as_text
from tutor.algebra.tree import PI, ZERO, Amount, Call, Name, Node, Number, Power, Product, Sum, Words, names
from tutor.support.errors import InputError
from tutor.units import describe_dimension, dimensionless

if TYPE_CHECKING:
    from tutor.units import Dimension

MAX_POWER = 100


def same_dimension(one: Dimension, other: Dimension) -> bool:
    # Powers such as 1/3 do not cancel exactly in floats.
    return all(abs(power) < 1e-6 for power in (one / other).values())


def dimension_of(node: Node, known: Mapping[str, Dimension]) -> Dimension:
    """Raises InputError, showing both dimensions, where two parts disagree."""
    match node:
        case Name(name) if node != PI:
            if name not in known:
                raise InputError(f"{name} is text, so it cannot be used in arithmetic.")
            return known[name]
        case Words(text):
            raise InputError(f'"{text}" is text, so it cannot be used in arithmetic.')
        case Amount(_, unit):
            return unit.dimension
        case Sum(terms):
            return common_dimension([term for _, term in terms], known)
        case Product(factors):
            result = dimensionless()
            for power, factor in factors:
                result *= dimension_of(factor, known) ** power
            return result
        case Power(base, exponent):
            return _power(base, exponent, known)
        case Call("sqrt", (inner,)):
            return _raised(dimension_of(inner, known), 0.5)
        case Call("abs" | "min" | "max", arguments):
            return common_dimension(arguments, known)
        case Call("sign" | "atan2", arguments):
            common_dimension(arguments, known)
        case Call(function, arguments):
            for inner in arguments:
                _need_pure_number(inner, known, f"{function} needs a pure number")
    return dimensionless()


def common_dimension(nodes: Sequence[Node], known: Mapping[str, Dimension]) -> Dimension:
    """The dimension that all these share. A plain 0 fits any."""
    found = [(node, dimension_of(node, known)) for node in nodes if node != ZERO]
    for node, dimension in found[1:]:
        if not same_dimension(found[0][1], dimension):
            raise InputError(
                f"The dimensions disagree: {as_text(found[0][0])} is {describe_dimension(found[0][1])}, "
                f"but {as_text(node)} is {describe_dimension(dimension)}. Look for a missing factor or unit."
            )
    return found[0][1] if found else dimensionless()


def _raised(dimension: Dimension, power: float) -> Dimension:
    raised: Dimension = dimension**power
    return raised


def _power(base: Node, exponent: Node, known: Mapping[str, Dimension]) -> Dimension:
    _need_pure_number(exponent, known, "A power must be a pure number")
    dimension = dimension_of(base, known)
    if same_dimension(dimension, dimensionless()):
        return dimensionless()
    if names(exponent):
        raise InputError(f"{as_text(base)} has units, so its power must be a fixed number.")
    try:
        power = exponent.value if isinstance(exponent, Number) else compile_formula(exponent)({})
    except NoValueError as error:
        raise InputError(f"The power {as_text(exponent)} cannot be worked out: {error}.") from None
    if any(abs(float(each.real) * power) > MAX_POWER for each in dimension.values()):
        raise InputError(
            f"{as_text(base)} has units, so their power may be at most {MAX_POWER}. Check the power."
        )
    return _raised(dimension, power) if power else dimensionless()


def _need_pure_number(node: Node, known: Mapping[str, Dimension], rule: str) -> None:
    dimension = dimension_of(node, known)
    if not same_dimension(dimension, dimensionless()):
        raise InputError(f"{rule}, but {as_text(node)} is {describe_dimension(dimension)}.")
