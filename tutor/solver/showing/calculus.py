"""How a teacher works a derivative, an integral, a limit, a transform or a differential equation."""

from collections.abc import Callable, Iterator
from typing import Any

import sympy

from tutor.algebra import calculus
from tutor.algebra.display_trees import beside, group, grouped_sum, joined, scripts, word
from tutor.algebra.from_sympy import ordered_terms
from tutor.algebra.one_line import SIGNS, as_text
from tutor.algebra.tree import Call, Name, Node, Number, Power, Sum, over
from tutor.solver.showing.blocks import Block, Prose
from tutor.solver.showing.operators import derivative_of, integral_of, limit_of, transform_of
from tutor.solver.showing.scribe import Explanation, Scribe, line

_MOST_ROUNDS = 3


def _derivative(scribe: Scribe, f: Any, *variables: Any) -> Explanation:
    partial = len(f.free_symbols) > 1
    if partial:
        yield Prose("Treat every other variable as a constant.", "equation")
    for x in variables[:-1]:
        yield line(
            derivative_of(scribe.value(f), Name(x.name), partial=partial),
            " = ",
            scribe.value(f := calculus.derivative(f, x)),
        )
    x, pieces, told = variables[-1], [], set()
    for term in ordered_terms(f):
        rules, piece = _rules(scribe, term, x)
        pieces.append(piece)
        yield from (rule for rule in rules if rule not in told)
        told.update(rules)
    if not told and f.is_polynomial(x):
        yield Prose("Power rule, term by term: multiply by the power, then lower it by one.", "equation")
    yield scribe.total(pieces)


def _rules(scribe: Scribe, term: Any, x: Any) -> tuple[list[Block], Node]:
    """The rules that one term needs, and its derivative before it is tidied."""
    number, rest = term.as_independent(x, as_Add=False)
    factors = sorted(sympy.Mul.make_args(rest), key=lambda each: not each.is_polynomial(x))
    below = [each for each in factors if each.is_Pow and each.exp.is_negative]
    blocks: list[Block] = []
    piece = scribe.value(term.diff(x))
    if len(factors) > 1:
        v = 1 / sympy.Mul(*below) if below else sympy.Mul(*factors[1:])
        u = term * v if below else number * factors[0]
        rule = "Quotient rule: (u/v)′ = (u′v − uv′)/v²." if below else "Product rule: (uv)′ = u′v + uv′."
        blocks.append(Prose(rule, "equation"))
        blocks += [
            line(f"{name} = ", scribe.value(g), f", so {name}′ = ", scribe.value(calculus.derivative(g, x)))
            for name, g in (("u", u), ("v", v))
        ]
        piece = Sum(((1, scribe.times(u.diff(x), v)), (-1 if below else 1, scribe.times(u, v.diff(x)))))
        piece = over(piece, Power(scribe.value(v), Number(2.0))) if below else piece
    for factor in factors:
        is_chained = factor.is_Function or (
            factor.is_Pow and not (factor in below and factor.exp == -1 and len(factors) > 1)
        )
        inside = next((each for each in factor.args if each.has(x)), x) if is_chained else x
        if inside != x:
            blocks.append(Prose("Chain rule: multiply by the derivative of the inside.", "equation"))
            blocks.append(
                line(
                    derivative_of(scribe.value(inside), Name(x.name), partial=len(term.free_symbols) > 1),
                    " = ",
                    scribe.value(inside.diff(x)),
                )
            )
            if len(factors) == 1:
                piece = scribe.times(calculus.derivative(term, x) / inside.diff(x), inside.diff(x))
    return blocks, piece


def _integral(scribe: Scribe, f: Any, x: Any, *ends: Any) -> Explanation:
    if f.is_polynomial(x) and all(not term.has(sympy.Add) for term in ordered_terms(f)):
        yield Prose(
            "Power rule, term by term: raise the power by one, then divide by the new power.", "equation"
        )
        if not ends:
            raised = [(*term.as_coeff_exponent(x),) for term in ordered_terms(f)]
            yield scribe.total(
                beside(scribe.times(c), group(over(scribe.value(x ** (n + 1)), scribe.value(n + 1))))
                if n
                else scribe.value(c * x)
                for c, n in raised
            )
    else:
        for term in ordered_terms(f):
            number, rest = term.as_independent(x, as_Add=False)
            if calculus.splits(rest, x):
                yield Prose("Split it into partial fractions.", "equation")
                yield line(scribe.value(term), " = ", scribe.value(calculus.partial_fractions(term, x)))
                continue
            yield from _method(scribe, calculus.integration_rule(rest, x), x)
            if f.is_Add or (number != 1 and not ends):
                shown = term if f.is_Add else rest
                yield line(
                    integral_of(scribe.value(shown), Name(x.name)),
                    " = ",
                    scribe.value(calculus.antiderivative(shown, x)),
                )
                if shown != term:
                    yield Prose(
                        f"Multiply by the constant factor, {as_text(scribe.value(number))}.", "numbers"
                    )
    if ends:
        whole, (low, high) = calculus.antiderivative(f, x), ends
        yield scripts(word(beside("[", scribe.value(whole), "]")), scribe.value(low), scribe.value(high))
        top, bottom = calculus.end_value(whole, x, high, "-"), calculus.end_value(whole, x, low, "+")
        yield Sum(((1, scribe.times(sympy.re(top))), (-1, scribe.times(sympy.re(bottom)))))


def _differential(scribe: Scribe, factor: Any, x: Any) -> Node:
    return beside(*(() if factor == 1 else (grouped_sum(scribe.value(factor)), " ")), "d", Name(x.name))


def _method(scribe: Scribe, rule: Any, x: Any) -> Iterator[Block]:
    match type(rule).__name__:
        case "AlternativeRule":
            # A substitution that only leads on to parts is the long way around.
            direct = [each for each in rule.alternatives if "Parts" in type(each).__name__]
            is_detour = direct and "Parts" in repr(rule.alternatives[0])
            yield from _method(scribe, direct[0] if is_detour else rule.alternatives[0], x)
        case "ConstantTimesRule":
            yield from _method(scribe, rule.substep, x)
        case "URule" if rule.u_func.diff(x) != 1:
            yield Prose("Substitute for the inside function.", "equation")
            yield line(
                "u = ", scribe.value(rule.u_func), ", so du = ", _differential(scribe, rule.u_func.diff(x), x)
            )
            u = sympy.Symbol("u", real=True)
            in_u, found = (each.subs(rule.u_var, u) for each in (rule.substep.integrand, rule.substep.eval()))
            yield line(integral_of(scribe.value(in_u), Name("u")), " = ", scribe.value(found))
        case "PartsRule":
            u, v = rule.u, rule.v_step.eval()
            yield Prose("Integrate by parts: ∫ u dv = uv − ∫ v du.", "equation")
            yield line("u = ", scribe.value(u), ", so du = ", _differential(scribe, u.diff(x), x))
            yield line("dv = ", _differential(scribe, rule.dv, x), ", so v = ", scribe.value(v))
            rest = integral_of(scribe.value(v * u.diff(x)), Name(x.name))
            yield line(
                integral_of(scribe.value(u * rule.dv), Name(x.name)), " = ", scribe.value(u * v), " − ", rest
            )
        case "CyclicPartsRule":
            yield Prose(
                "Integrate by parts twice. The same integral comes back, so solve for it.", "equation"
            )
        case "RewriteRule":
            yield Prose("Rewrite it as terms that the table of integrals has.", "equation")
            yield line(scribe.value(rule.integrand), " = ", scribe.value(rule.rewritten))


def _limit(scribe: Scribe, f: Any, x: Any, to: Any) -> Explanation:
    top, bottom = sympy.fraction(sympy.together(f))

    def written_out() -> Node:
        return limit_of(over(scribe.value(top), scribe.value(bottom)), Name(x.name), scribe.value(to))

    for turn in range(_MOST_ROUNDS):
        ends = [
            abs(calculus.end_value(part, x, to, "-" if to == sympy.oo else "+")) for part in (top, bottom)
        ]
        if ends not in ([0, 0], [sympy.oo, sympy.oo]):
            if to.is_finite and ends[1] != 0 and bottom != 1:
                yield over(scribe.value(top.subs(x, to)), scribe.value(bottom.subs(x, to)))
            return
        form = "0/0" if ends[0] == 0 else "∞/∞"
        first = f"Direct substitution gives {form}, so use L'Hôpital's rule: differentiate top and bottom separately."
        yield Prose(f"That still gives {form}, so use the rule again." if turn else first, "equation")
        before = written_out()
        top, bottom = top.diff(x), bottom.diff(x)
        yield line(before, " = ", written_out())


def _laplace(scribe: Scribe, f: Any, t: Any, s: Any) -> Explanation:
    yield Prose("Take each term from the table of transforms. A constant factor carries over.", "equation")
    for term in ordered_terms(f):
        _, shape = term.as_independent(t, as_Add=False)
        if shape != f:
            yield line(transform_of(scribe.value(shape)), " = ", scribe.value(calculus.laplace(shape, t, s)))


def _covered_up(scribe: Scribe, f: Any, s: Any) -> Iterator[Block]:
    """The numerators of the partial fractions, where every factor is linear and none repeats."""
    top, bottom = sympy.fraction(calculus.one_fraction(f))
    factors = sympy.factor_list(bottom)[1]
    if f.free_symbols != {s} or any(times > 1 or sympy.degree(each, s) > 1 for each, times in factors):
        return
    if f != top / sympy.factor(bottom):
        yield line(scribe.value(bottom), " = ", scribe.value(sympy.factor(bottom)))
    yield Prose("For each numerator, cover its factor and put that factor's root into the rest.", "numbers")
    for factor, _ in factors:
        (root,), rest = sympy.roots(factor, s), sympy.factor(bottom / factor)
        covered = over(scribe.value(top), scribe.value(rest))
        yield line(
            covered, f" at {s.name} = ", scribe.value(root), " is ", scribe.value((top / rest).subs(s, root))
        )


def _inverse_laplace(scribe: Scribe, f: Any, s: Any, t: Any) -> Explanation:
    parts = calculus.partial_fractions(f, s)
    if parts.is_Add:
        yield Prose(
            "Split it into partial fractions, and take each from the table of transforms.", "equation"
        )
        yield from _covered_up(scribe, f, s)
        yield line(scribe.value(f), " = ", scribe.value(parts))
    for term in ordered_terms(parts):
        bottom = sympy.denom(term.as_independent(s, as_Add=False)[1]).as_poly(s)
        if bottom.degree() == 2 and bottom.discriminant() < 0 and bottom.nth(1):
            shift = bottom.nth(1) / (2 * bottom.LC())
            square = bottom.LC() * (s + shift) ** 2
            yield Prose("Complete the square in the denominator.", "equation")
            yield line(
                scribe.value(bottom.as_expr()),
                " = ",
                scribe.value(square),
                " + ",
                scribe.value(bottom.eval(-shift)),
            )
        if parts.is_Add:
            yield line(
                transform_of(scribe.value(term), True),
                " = ",
                scribe.value(calculus.inverse_laplace(term, s, t)),
            )


def polynomial_roots(scribe: Scribe, f: Any, x: Any) -> Iterator[Block]:
    whole = f.as_poly(x)
    yield line(scribe.value(whole.as_expr()), " = 0")
    factors = whole.factor_list()[1]
    if whole.degree() > 1 and (len(factors) > 1 or factors[0][1] > 1):
        yield line(scribe.value(sympy.factor(f)), " = 0")
    for factor, _ in factors:
        if factor.degree() == 2:
            a, b, c = factor.all_coeffs()
            root = Call(
                "sqrt",
                (Sum(((1, Power(scribe.value(b), Number(2.0))), (-1, beside("4", scribe.times(a, c))))),),
            )
            yield line(
                Name(x.name),
                " = ",
                over(word(group(beside(scribe.value(-b), " ± ", root))), scribe.value(2 * a)),
            )


def _ode(scribe: Scribe, left: Any, right: Any, y: Any, t: Any, *initial: Any) -> Explanation:
    solved, name = calculus.solve_ode(left, right, y, t, *initial), Name(y.name)
    if solved.characteristic is None:
        yield Prose(
            "It is linear and of the first order, so multiply through by an integrating factor.", "equation"
        )
        yield line("μ = ", scribe.value(calculus.CONSTANTS[0] / solved.homogeneous))
    else:
        (r,) = solved.characteristic.free_symbols
        yield Prose(
            f"With the right side zero, try {y.name} = e^(r{t.name}). That gives the characteristic equation.",
            "equation",
        )
        yield from polynomial_roots(scribe, solved.characteristic, r)
        yield line("r = ", scribe.several(calculus.roots(solved.characteristic, r)))
        if solved.particular != 0:
            yield line(Name(f"{y.name}_h"), " = ", scribe.value(solved.homogeneous))
            yield Prose(
                "Add a particular solution: try the form of the right side, and match coefficients.",
                "equation",
            )
            yield line(Name(f"{y.name}_p"), " = ", scribe.value(solved.particular))
    if solved.conditions:
        yield line(name, " = ", scribe.value(solved.homogeneous + solved.particular))
        yield Prose("The initial values fix the constants.", "numbers")
        for prime, condition in zip(calculus.PRIMES, solved.conditions, strict=False):
            yield line(
                name, f"{prime}(0) = ", scribe.value(condition.lhs), " = ", scribe.value(condition.rhs)
            )
        yield line(
            joined(
                beside(scribe.value(constant), " = ", scribe.value(value))
                for constant, value in solved.constants
            )
        )


def _fraction(scribe: Scribe, f: Any) -> Explanation:
    yield Prose(
        "Clear the inner fractions by multiplying top and bottom alike, then multiply out.", "equation"
    )


def _where(scribe: Scribe, *conditions: Any) -> Explanation:
    yield Prose("Solve each condition, and keep the values that meet them all.", "equation")
    for condition in conditions:
        if condition.free_symbols:
            (x,) = condition.free_symbols
            stated = beside(
                scribe.value(condition.lhs),
                f" {SIGNS.get(condition.rel_op, condition.rel_op)} ",
                scribe.value(condition.rhs),
            )
            found = sympy.solve_univariate_inequality(condition, x, relational=False)
            pieces = [
                _range(scribe, each, x)
                for each in (found.args if found.is_Union else [found])
                if each.is_Interval
            ]
            is_solved = condition.lhs == x or not pieces
            yield line(stated) if is_solved else line(stated, ", so ", joined(pieces, " or "))


def _range(scribe: Scribe, found: Any, x: Any) -> Node:
    below, above = (" < " if is_open else " ≤ " for is_open in (found.left_open, found.right_open))
    if found.end.is_infinite:
        return beside(Name(x.name), " > " if found.left_open else " ≥ ", scribe.value(found.start))
    start = () if found.start.is_infinite else (scribe.value(found.start), below)
    return beside(*start, Name(x.name), above, scribe.value(found.end))


EXPLAINERS: dict[str, Callable[..., Explanation]] = {
    "diff": _derivative,
    "integral": _integral,
    "limit": _limit,
    "laplace": _laplace,
    "inverse_laplace": _inverse_laplace,
    "roots": polynomial_roots,
    "ode": _ode,
    "fraction": _fraction,
    "<where>": _where,
}
