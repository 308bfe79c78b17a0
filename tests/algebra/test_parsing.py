import math
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tutor.algebra.dimensions import dimension_of, same_dimension
from tutor.algebra.evaluate import Condition, NoValueError, compile_formula
from tutor.algebra.latex import Latex
from tutor.algebra.one_line import as_text
from tutor.algebra.parse import parse_condition, parse_equation, parse_formula
from tutor.algebra.tree import names
from tutor.support.errors import InputError
from tutor.units import describe_dimension, parse_unit

UNITS = {"v": "m/s", "D": "m", "rho": "kg/m^3", "mu": "Pa*s", "g": "m/s^2", "n": ""}
KNOWN = {name: parse_unit(unit).dimension for name, unit in UNITS.items()}


def value(text, **values):
    return compile_formula(parse_formula(text))(values)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2 + 3*4", 14),
        ("10 - 4 - 3", 3),
        ("24/4/2", 3),
        ("24/4*2", 12),
        ("-2^2", -4),
        ("2^3^2", 512),
        ("2**-1", 0.5),
        ("3 - -2", 5),
        ("1e-5/.5", 2e-5),
        ("6 × 2 ÷ 3 − 1", 3),
        ("π·2²", 4 * math.pi),
        ("log10(1000) + ln(exp(2))", 5),
        ("max(1, 5, min(7, 9))", 7),
        ("ceil(0.1*3*10) + floor(2.9)", 5),
        ("sin(30 deg)", 0.5),
        ("(3 ft/s)*2", 1.8288),
        ("2 in²", 2 * 0.0254**2),
        ("-40 degF", 233.15),
    ],
)
def test_arithmetic(text, expected):
    assert value(text) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("name", ["E", "I", "N", "Q", "S", "O", "e", "gamma", "beta", "zeta", "lambda", "oo"])
def test_sympys_special_names_are_ordinary_symbols(name):
    assert names(parse_formula(f"{name}^2 + pi")) == (name,)
    assert value(f"{name}^2 + {name}", **{name: 3.0}) == 12


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "expected a number or a name"),
        ("a +", "at the end"),
        ("(a + b", r'expected "\)"'),
        ("2a", r"write \* to multiply"),
        ("2 x", "is not a unit"),
        ("1,5*a", "no comma"),
        ("{a}*2", "names without"),
        ("log(a)", "ln or log10"),
        ("sqr(a)", "Did you mean sqrt?"),
        ("sqrt(a, b)", "one value"),
        ("a.real", "expected one of"),
        ("1e999", "too large"),
    ],
)
def test_what_cannot_be_read_names_its_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        parse_formula(text)


@pytest.mark.parametrize(
    "text", ["1/(a - 2)", "sqrt(-a)", "(-a)^0.5", "ln(0*a)", "asin(a)", "9^9^9", "exp(1000)"]
)
def test_no_real_value_is_never_a_number(text):
    with pytest.raises(NoValueError):
        value(text, a=2.0)


@pytest.mark.parametrize(
    ("text", "holds"),
    [
        ("1 < a <= 2", True),
        ("1 < a < 2", False),
        ("a > 5 and a > 6 or a = 2", True),
        ("a = 2 and a > 6 or a > 5", False),
        ("12 in >= 1 ft", True),
        ("12 in < 1 ft", False),
        ("side = “below”", True),
        ("side != 'below'", False),
    ],
)
def test_conditions(text, holds):
    assert Condition(parse_condition(text), text).holds({"a": 2.0, "side": "below"}) is holds


@pytest.mark.parametrize(
    ("text", "printed"),
    [
        ("h = f*L*v^2/(2*g*D)", "h = f·L·v²/(2·g·D)"),
        ("1/sqrt(f) = -2*log10(eps/D/3.7 + 2.51/(Re*sqrt(f)))", "1/√f = −2·log₁₀(ε/(D·3.7) + 2.51/(Re·√f))"),
        ("z = c - (b - a)", "z = c − (b − a)"),
        ("dP = rho_1*(a + b)^(2/3)", "ΔP = ρ₁·(a + b)^(2/3)"),
        ("S = gamma*E*I/beta", "S = γ·E·I/β"),
    ],
)
def test_formulas_print_in_the_order_written(text, printed):
    assert as_text(parse_equation(text)) == printed


def test_latex_keeps_the_order_too():
    assert Latex().typeset(parse_formula("v^2*L/(2*g)")) == r"\frac{v^{2} \, L}{2 \, g}"


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("rho*v*D/mu", ""),
        ("v^2/(2*g) + D - 0", "ft"),
        ("sqrt(g*D)", "mph"),
        ("(D^3)^(1/3)", "in"),
        ("max(rho*v^2, 3 psi)*n^n", "Pa"),
        ("D^0", ""),
    ],
)
def test_dimensions(text, unit):
    assert same_dimension(dimension_of(parse_formula(text), KNOWN), parse_unit(unit).dimension)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("v + D", "v is a velocity, but D is a length"),
        ("min(D, 3)", "D is a length, but 3 is a pure number"),
        ("ln(D)", "needs a pure number"),
        ("2^D", "must be a pure number"),
        ("D^n", "a fixed number"),
        ("D*'a'", "is text"),
    ],
)
def test_dimensions_that_disagree(text, cause):
    with pytest.raises(InputError, match=cause):
        dimension_of(parse_formula(text), KNOWN)


PIECES = """v D n pi 0 1 2.5 1e99 1e-99 + - * / ^ ( ) ( ) , = < and 'a' ² ρ sqrt( ln( min( abs( sign( ceil(""".split()
PIECES += [" ", " ft", " degF", " psig", " %"]
formulas = st.recursive(
    st.sampled_from(["a", "b", "2", "0.5", "3"]),
    lambda inner: (
        st.builds("{}{}{}".format, inner, st.sampled_from([*"+-*/", "*-", "**"]), inner)
        | st.builds("{}({})".format, st.sampled_from(["", "", "sqrt", "sin", "abs"]), inner)
    ),
    max_leaves=7,
)


@settings(max_examples=300)
@given(formulas)
def test_a_formula_means_what_it_does_in_python(text):
    known = {
        "a": 1.7,
        "b": 0.3,
        "two": 2.0,
        "three": 3.0,
        "sqrt": math.sqrt,
        "sin": math.sin,
        "abs": math.fabs,
    }
    try:
        expected = eval(text.replace("2", "two").replace("3", "three"), known)
    except (ArithmeticError, TypeError, ValueError):
        return
    if isinstance(expected, float) and abs(expected) < 1e6:
        assert value(text, a=1.7, b=0.3) == pytest.approx(expected, rel=1e-6, abs=1e-6)


@settings(max_examples=500)
@given(st.text(max_size=30) | st.lists(st.sampled_from(PIECES), max_size=9).map("".join))
def test_any_text_is_a_formula_or_an_input_error(text):
    for parse in (parse_equation, parse_condition):
        with suppress(InputError):
            parse(text)
    with suppress(InputError, NoValueError):
        node = parse_formula(text)
        assert Latex().typeset(node) is not None and as_text(node) is not None
        describe_dimension(dimension_of(node, KNOWN))
        assert math.isfinite(compile_formula(node)(dict.fromkeys(KNOWN, 2.0)))
