"""Calculus by SymPy, on expressions small enough that it answers quickly."""

import math
from collections.abc import Callable
from functools import lru_cache, wraps
from typing import Any, NamedTuple

import mpmath
import sympy

from tutor.algebra.equivalence import value_of
from tutor.algebra.evaluate import NoValueError
from tutor.algebra.from_sympy import written

MAX_OPERATIONS = 40
MAX_POWER = 12
MAX_DEGREE = 8
CONSTANTS = sympy.symbols("C1 C2", real=True)
PRIMES = ("", "′", "″")


def _kept(work: Callable[..., Any]) -> Callable[..., Any]:
    """Cache results, and NoValueErrors too: a draw that fails is tried again many times."""

    @lru_cache(maxsize=512)
    def outcome(*arguments: Any) -> Any:
        try:
            return work(*arguments)
        except NoValueError as error:
            return error

    @wraps(work)
    def kept(*arguments: Any) -> Any:
        if isinstance(found := outcome(*arguments), NoValueError):
            raise NoValueError(*found.args)
        return found

    return kept


def small(expression: Any) -> Any:
    """The expression itself. Raises NoValueError if it is large enough to stall SymPy."""
    powers = [abs(each.exp) for each in expression.atoms(sympy.Pow) if each.exp.is_number]
    of_sums = [
        abs(each.exp) for each in expression.atoms(sympy.Pow) if each.exp.is_number and each.base.is_Add
    ]
    if (
        sympy.count_ops(expression) > MAX_OPERATIONS
        or max(powers, default=1) > MAX_POWER
        or math.prod(max(each, 1) for each in of_sums) > MAX_POWER
    ):
        raise NoValueError("it is too large to work in symbols")
    return expression


def polynomial(expression: Any, x: Any) -> Any:
    found = small(expression).as_poly(x)
    if found is None or found.degree() > MAX_DEGREE:
        raise NoValueError(f"it is not a polynomial in {x} of degree {MAX_DEGREE} or less")
    return found


@_kept
def derivative(f: Any, *variables: Any) -> Any:
    for x in variables:
        is_quotient = (
            not f.is_Add and f.is_rational_function() and all(part.has(x) for part in sympy.fraction(f))
        )
        f = sympy.factor(small(f).diff(x)) if is_quotient else f.diff(x)
    return with_secants(f)


def with_secants(f: Any) -> Any:
    """SymPy differentiates tan u to tan² u + 1, where the tables have sec² u."""
    for tangent in f.atoms(sympy.tan):
        changed = sympy.expand_mul(f.subs(tangent**2, sympy.sec(*tangent.args) ** 2 - 1))
        f = changed if sympy.count_ops(changed) < sympy.count_ops(f) else f
    return f


@_kept
def integration_rule(term: Any, x: Any) -> Any:
    """How a person would integrate it."""
    from sympy.integrals.manualintegrate import integral_steps

    return integral_steps(small(term), x)


def splits(term: Any, x: Any) -> bool:
    """Whether it is integrated by partial fractions."""
    is_fraction = term.is_rational_function(x) and term.free_symbols == {x} and sympy.denom(term).has(x)
    return bool(
        is_fraction
        and len(sympy.factor_list(sympy.denom(small(term)))[1]) > 1
        and partial_fractions(term, x).is_Add
    )


@_kept
def antiderivative(f: Any, x: Any) -> Any:
    def of_term(term: Any) -> Any:
        number, rest = term.as_independent(x, as_Add=False)
        base, power = rest.as_base_exp() if rest != 1 else (x, 0)
        if base == x and sympy.S(power).is_number and power != -1:
            return number * x ** (power + 1) / (power + 1)
        if splits(rest, x):
            return antiderivative(sympy.Add(*(number * each for each in partial_fractions(rest, x).args)), x)
        found = integration_rule(rest, x).eval()
        if found.has(sympy.Integral, sympy.Piecewise):
            raise NoValueError("no standard rule integrates it")
        return sympy.Add(*(number * each for each in sympy.Add.make_args(found)))

    return sympy.Add(*map(of_term, sympy.Add.make_args(f)))


@_kept
def integral(f: Any, x: Any, low: Any = None, high: Any = None) -> Any:
    whole = antiderivative(f, x)
    if low is None:
        return whole
    result = end_value(whole, x, high, "-") - end_value(whole, x, low, "+")
    if result.is_number and not f.is_polynomial(x) and not _is_area(result, f, x, low, high):
        raise NoValueError("the integral does not converge")
    return result


def _is_area(result: Any, f: Any, x: Any, low: Any, high: Any) -> bool:
    """Across a pole or a jump, the difference between the ends is not the area."""
    node = written(f)

    def height(place: Any) -> complex:
        try:
            return value_of(node, {x.name: float(place)})
        except NoValueError:
            return 0.0

    ends = [float(low), float(high)]
    stops = mpmath.linspace(*ends, 5) if all(map(math.isfinite, ends)) else ends
    area = complex(mpmath.quad(height, stops, maxdegree=6))
    return bool(result.is_finite) and abs(area - complex(result)) <= 1e-3 * abs(area) + 1e-9


def end_value(f: Any, x: Any, end: Any, side: str) -> Any:
    value = f.subs(x, end) if end.is_finite else sympy.nan
    return sympy.limit(f, x, end, side) if value.has(sympy.nan, sympy.zoo) else value


@_kept
def limit(f: Any, x: Any, to: Any) -> Any:
    try:
        return sympy.limit(small(f), x, to, "+-" if to.is_finite else "-" if to > 0 else "+")
    except (ValueError, NotImplementedError):
        raise NoValueError("the limit does not exist") from None


@_kept
def _transform(shape: Any, t: Any, s: Any) -> Any:
    found = sympy.laplace_transform(small(shape), t, s, noconds=True)
    if found.has(sympy.LaplaceTransform):
        raise NoValueError("it has no transform in the tables")
    return found


def laplace(f: Any, t: Any, s: Any) -> Any:
    parts = (term.as_independent(t, as_Add=False) for term in sympy.Add.make_args(f))
    return sympy.Add(*(number * _transform(shape, t, s) for number, shape in parts))


@_kept
def partial_fractions(f: Any, s: Any) -> Any:
    _, bottom = sympy.fraction(one_fraction(f))
    if any(factor.degree() > 2 for factor, _ in polynomial(bottom, s).factor_list()[1]):
        raise NoValueError("its denominator does not split into simple factors")
    return sympy.apart(f, s)


@_kept
def inverse_laplace(f: Any, s: Any, t: Any) -> Any:
    after = sympy.Dummy(positive=True)
    total = 0
    for term in sympy.Add.make_args(partial_fractions(f, s)):
        number, shape = term.as_independent(s, as_Add=False)
        if term != 0 and not sympy.denom(shape).has(s):
            raise NoValueError("its inverse contains an impulse")
        total += number * sympy.inverse_laplace_transform(shape, s, after) if term != 0 else 0
    return sympy.expand(sympy.S(total).subs(after, t), power_exp=False)


@_kept
def one_fraction(f: Any) -> Any:
    """A ratio of polynomials, multiplied out, with 1 leading the denominator if that keeps the numbers whole."""
    if not small(f).is_rational_function():
        raise NoValueError("it is not a ratio of polynomials")
    top, bottom = sympy.fraction(sympy.cancel(f))
    return top / bottom if top.is_number or bottom.is_number else sympy.Mul(top, 1 / bottom, evaluate=False)


@_kept
def roots(f: Any, x: Any) -> Any:
    """The roots of a polynomial, each as often as it repeats."""
    whole = polynomial(f, x)
    if whole.degree() < 1 or whole.free_symbols != {x}:
        raise NoValueError("it has no roots that are numbers")
    found = [root for factor, times in whole.factor_list()[1] for root in factor.nroots(maxsteps=200) * times]
    return sympy.ImmutableMatrix(found)


@_kept
def where(*conditions: Any) -> Any:
    """The one range over which all these inequalities hold."""
    found = sympy.S.Reals
    for condition in conditions:
        if condition in (sympy.true, sympy.false):
            found &= sympy.S.Reals if condition else sympy.S.EmptySet
            continue
        difference = condition.lhs - condition.rhs
        x, *others = difference.free_symbols
        if (
            others
            or max(polynomial(part, x).degree() for part in sympy.fraction(one_fraction(difference))) > 2
        ):
            raise NoValueError("each inequality must be in one variable, and of degree 2 at most")
        found &= sympy.solve_univariate_inequality(condition, x, relational=False)
    if not isinstance(found, sympy.Interval) or found.measure == sympy.oo == -found.start == found.end:
        raise NoValueError("the inequalities do not hold over just one range")
    return found


class SolvedOde(NamedTuple):
    # A polynomial in r; None when the coefficients are not constant.
    characteristic: Any
    homogeneous: Any
    particular: Any
    # Each initial value as an equation in the constants, and their solution.
    conditions: tuple[Any, ...]
    constants: tuple[tuple[Any, Any], ...]

    @property
    def solution(self) -> Any:
        general = self.homogeneous + self.particular
        return sympy.expand_mul(general.subs(self.constants)) if self.constants else general


@_kept
def solve_ode(left: Any, right: Any, y: Any, t: Any, *initial: Any) -> SolvedOde:
    """A linear equation of the first order, or of the second with constant coefficients."""
    unknowns = [sympy.Symbol(y.name + prime, real=True) for prime in PRIMES]
    equation = small(left - right)
    weights = [equation.diff(each) for each in unknowns]
    forcing = -equation.subs(dict.fromkeys(unknowns, 0))
    order = 2 if weights[2] != 0 else 1
    is_constant = all(weight.is_number for weight in weights)
    if (
        any(weight.has(*unknowns) for weight in weights)
        or weights[order] == 0
        or (order == 2 and not is_constant)
    ):
        raise NoValueError(
            "it must be linear: of the first order, or of the second with constant coefficients"
        )
    if len(initial) not in (0, order):
        raise NoValueError(f"it needs {order} initial values, or none")
    characteristic = None
    if is_constant:
        r = sympy.Symbol("r")
        characteristic = sum(weight * r**power for power, weight in enumerate(weights))
        homogeneous = _homogeneous(sympy.roots(characteristic, r), t)
        particular = _particular(weights, forcing, t)
    else:
        factor = sympy.exp(antiderivative(sympy.cancel(weights[0] / weights[1]), t))
        homogeneous = CONSTANTS[0] / factor
        particular = sympy.expand_mul(antiderivative(forcing * factor / weights[1], t) / factor)
    general = homogeneous + particular
    conditions = tuple(
        sympy.Eq(general.diff(t, times).subs(t, 0), value, evaluate=False)
        for times, value in enumerate(initial)
    )
    constants: tuple[tuple[Any, Any], ...] = ()
    if conditions:
        solutions = sympy.linsolve([each.lhs - each.rhs for each in conditions], CONSTANTS[:order])
        if not solutions:
            raise NoValueError("no solution has those initial values")
        constants = tuple(zip(CONSTANTS, map(sympy.radsimp, next(iter(solutions))), strict=False))
    return SolvedOde(characteristic, homogeneous, particular, conditions, constants)


def _homogeneous(roots: dict[Any, int], t: Any) -> Any:
    first, *rest = sorted(roots, key=lambda root: (-sympy.re(root), -sympy.im(root)))
    one, two = CONSTANTS
    if sympy.im(first) != 0:
        angle = sympy.im(first) * t
        return sympy.exp(sympy.re(first) * t) * (one * sympy.cos(angle) + two * sympy.sin(angle))
    if roots[first] == 2:
        return (one + two * t) * sympy.exp(first * t)
    return sum(
        constant * sympy.exp(root * t) for constant, root in zip(CONSTANTS, (first, *rest), strict=False)
    )


def _particular(weights: list[Any], forcing: Any, t: Any) -> Any:
    if forcing == 0 or (forcing.is_number and weights[0] != 0):
        return forcing / (weights[0] or 1)
    y = sympy.Function("y")(t)
    equation = sum(weight * y.diff(t, times) for times, weight in enumerate(weights)) - forcing
    try:
        general = sympy.dsolve(equation, y, hint="nth_linear_constant_coeff_undetermined_coefficients").rhs
    except (ValueError, NotImplementedError):
        raise NoValueError("its right side must be made of powers, exponentials, sines and cosines") from None
    return sympy.expand_mul(general.subs(dict.fromkeys(general.free_symbols - forcing.free_symbols - {t}, 0)))
