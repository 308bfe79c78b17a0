"""A SymPy expression in the order and shape that a person would write."""

from typing import Any

from tutor.algebra.evaluate import NoValueError
from tutor.algebra.tree import ONE, PI, ZERO, Call, Name, Node, Number, Power, Product, Sum, multiply

_NAMES = {"log": "ln", "Abs": "abs"} | {
    name: name for name in "exp sin cos tan sec csc cot sinh cosh tanh asin acos atan".split()
}
_LONGEST_FRACTION = 9999


def written(expression: Any, decimal: bool = False) -> Node:
    """Raises NoValueError for anything but real, elementary functions."""
    terms = ordered_terms(expression)
    if decimal and expression.is_number:
        terms = [expression]
    parts = [_term(term, decimal) for term in terms]
    if len(parts) == 2 and parts[0][0] < 0 < parts[1][0]:
        parts.reverse()
    return summed(parts)


def ordered_terms(expression: Any) -> list[Any]:
    """By falling powers, with a capital letter, such as a gain, counted as a coefficient."""
    terms = list(expression.as_ordered_terms()) if expression.is_Add else [expression]
    letters = sorted(expression.free_symbols, key=lambda each: each.name)
    small = [each for each in letters if each.name.islower()]
    if constants := [each for each in letters if each.name in ("C1", "C2")]:
        terms.sort(key=lambda term: [not term.has(each) for each in constants])
    elif len(small) == 1 < len(letters) and expression.is_polynomial(*small):
        terms.sort(key=lambda term: -term.as_coeff_exponent(*small)[1])
    return terms


def summed(terms: list[tuple[int, Node]]) -> Node:
    """A sum in this order, with no zeros and no doubled signs."""
    flat = []
    for sign, term in terms:
        inner_sign, size = split_sign(term)
        flat += [(sign * inner_sign, size)] if size != ZERO else []
    if not flat:
        return ZERO
    return flat[0][1] if len(flat) == 1 and flat[0][0] > 0 else Sum(tuple(flat))


def split_sign(node: Node) -> tuple[int, Node]:
    return node.terms[0] if isinstance(node, Sum) and len(node.terms) == 1 else (1, node)


def _term(term: Any, decimal: bool) -> tuple[int, Node]:
    import sympy

    if term.has(sympy.I, sympy.oo, -sympy.oo, sympy.zoo, sympy.nan):
        raise NoValueError("it has no real value")
    if term.is_number and term.is_zero:
        return 1, ZERO
    number, rest = term.as_independent(*term.free_symbols, as_Add=False) if decimal else term.as_coeff_Mul()
    if number.is_Rational and not (decimal or number.q > _LONGEST_FRACTION):
        factors: list[tuple[int, Node]] = [(1, Number(float(abs(number.p)))), (-1, Number(float(number.q)))]
    elif number.is_real:
        factors = [(1, Number(abs(float(number))))]
    else:
        raise NoValueError("it has no real value")
    for factor in sorted(rest.args, key=_place) if rest.is_Mul else [rest]:
        below = factor.is_Pow and factor.exp.is_number and factor.exp.is_negative
        if factor != 1:
            factors.append((-1, _factor(1 / factor, decimal)) if below else (1, _factor(factor, decimal)))
    return -1 if number.is_negative else 1, multiply(factors)


def _place(factor: Any) -> tuple[int, str]:
    """The sort key of a factor: numbers, constants, powers of a variable, brackets, exponentials, other functions."""
    base = factor.base if factor.is_Pow else factor
    if factor.is_number:
        rank = 0
    elif base.is_Symbol:
        rank = 1 if base.name[0].isupper() else 2
    else:
        is_plain_bracket = base.is_Add and base.is_polynomial()
        rank = 3 if is_plain_bracket else 4 if type(factor).__name__ == "exp" else 5
    return rank, str(factor).replace("sin", "a")


def _factor(factor: Any, decimal: bool) -> Node:
    import sympy

    if factor.is_Symbol:
        return Name(factor.name)
    if factor in (sympy.pi, sympy.E):
        return PI if factor == sympy.pi else Call("exp", (ONE,))
    if factor.is_Add or factor.is_Number or factor.is_Mul:
        return written(factor, decimal)
    if factor.is_Pow:
        base = written(factor.base, decimal)
        return (
            Call("sqrt", (base,)) if factor.exp == sympy.S.Half else Power(base, written(factor.exp, decimal))
        )
    if name := _NAMES.get(type(factor).__name__):
        return Call(name, (written(factor.args[0], decimal),))
    raise NoValueError("it cannot be written with elementary functions")


def product_of(factors: list[tuple[int, Node]]) -> Node:
    """A product in this order, with its sign in front."""
    sign, sizes = 1, []
    for power, factor in factors:
        own, size = split_sign(factor)
        sign *= own
        sizes.append((power, size))
    node = ZERO if (1, ZERO) in sizes else multiply(sizes)
    return summed([(sign, node)]) if isinstance(node, Product) or sign < 0 else node
