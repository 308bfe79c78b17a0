"""What the exam's calculators do. Expected values are closed forms, or come from the standard library and SciPy."""

import cmath
import math
import statistics
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

import tutor
from tutor.calculator import Calculator
from tutor.calculator.examples import EXAMPLES
from tutor.study.exercise import Exercise
from tutor.support.errors import InputError

COLEBROOK = brentq(lambda f: f**-0.5 + 2 * math.log10(4e-4 / 3.7 + 2.51 / 2e5 / f**0.5), 0.01, 0.1)


def test_the_examples_in_its_help():
    calculator = Calculator()
    for _, typed, result in EXAMPLES:
        assert calculator.evaluate(typed).shown.split("  This")[0].split("  = ")[0] == result


@pytest.mark.parametrize(
    ("line", "number", "unit"),
    [
        ("12 ft in m", 3.6576, "m"),
        ("12 in in mm", 304.8, "mm"),
        ("24 in lbf to ft*lbf", 2, "ft·lbf"),
        ("2a = 3", 1.5, ""),
        ("solve(2^x = 1024, x)", 10, ""),
        ("1/sqrt(f) = -2*log(0.0004/3.7 + 2.51/(2e5*sqrt(f)))", COLEBROOK, ""),
        ("2 ft^3/s = 5 ft/s * pi/4 * D^2 to in", 12 * math.sqrt(1.6 / math.pi), "in"),
        ("500 Btu = 10 lbm * 1 Btu/(lbm*degF) * (T - (-10 degF))", 40, "°F"),
        ("100 * (1+i)^10 = 200 for i to %", 100 * (2**0.1 - 1), "%"),
        ("sin(x + 10) = 0.5", 20, "°"),
        ("sin(x) = 0.5 near 140", 150, "°"),
        ("120∠30 / (3+j4)", cmath.rect(120, math.pi / 6) / (3 + 4j), ""),
        ("arg(1+i)", 45, "°"),
        ("mean(100,200,600)", 300, ""),
        ("pstdev(1 ft, 24 in, 4 ft)", statistics.pstdev([1, 2, 4]), "ft"),
        ("slope([1,2,3], [2,4,7])", 2.5, ""),
        ("nCr(5,2) + 3!", 16, ""),
        ("integral(sin(x), x, 0, pi)", 2, ""),
        ("integral(abs(x), x, -1, 2)", 2.5, ""),
        ("integral(e^(-x^2), x, -inf, inf)", math.sqrt(math.pi), ""),
        ("integral(200 N/m*x, x, 0, 0.5 m) to J", 25, "J"),
    ],
)
def test_lines(line, number, unit):
    result = Calculator().evaluate(line)
    assert (result.number, result.unit.text) == (pytest.approx(number), unit)


@pytest.mark.parametrize(
    ("line", "found"),
    [
        ("x^3 - 6x^2 + 11x = 6", "x = 1  or  x = 2  or  x = 3"),
        ("(s-1)^3 = 0", "s = 1"),
        ("x^2 + 2x + 5 = 0", "x = −1 + 2j  or  x = −1 − 2j"),
        ("2x+3y-z=5, x-y+2z=5, 3x+y+z=8", "x = 1, y = 2, z = 3"),
        ("A + B = 10 kN; 2 m*A = 3 m*B", "A = 6 kN, B = 4 kN"),
    ],
)
def test_every_solution_is_shown(line, found):
    assert Calculator().evaluate(line).found == found


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("x + y = 1", "1 equation for 2 unknowns"),
        ("x + y = 1; 2x + 2y = 2", "do not fix"),
        ("e^x = 0", "no solution"),
        ("x + 1 ft = 2 s", "dimensions disagree"),
        ("integral(1/x, x, 0, 1)", "does not settle"),
        ("integral(1/x, x, 1, inf)", "does not settle"),
        ("integral(1/x, x, -1, 1)", "no answer"),
        ("1/2x = 4", "below the /"),
        ("t_inv(x, 5) = 2", "line of its own"),
        ("+".join("x" * 100) + " = 1", "too long"),
    ],
)
def test_refusals(line, cause):
    with pytest.raises(InputError, match=cause):
        Calculator().evaluate(line)


def test_degrees_and_radians():
    calculator = Calculator()
    assert [calculator.evaluate(each).text for each in ("sin(30)", "atan(1)")] == ["0.5", "45°"]
    calculator.evaluate("rad")
    assert calculator.evaluate("sin(30)").number == pytest.approx(math.sin(30))
    assert calculator.evaluate("atan(1)").text == "0.785398 rad"
    assert calculator.evaluate("sin(30 deg)").text == "0.5"


def test_a_complex_result_is_kept_with_its_unit():
    calculator = Calculator()
    calculator.evaluate("Z = (3+4j) ohm")
    result = calculator.evaluate("120 V / Z")
    assert (result.number, result.unit.text) == (pytest.approx(120 / (3 + 4j)), "A")


def test_a_complex_value_stays_complex_in_a_run_of_names():
    calculator = Calculator()
    for line in ("Z = 3+4j", "y = 2"):
        calculator.evaluate(line)
    assert calculator.evaluate("yZ").number == 6 + 8j


def test_it_knows_what_the_learner_has_and_no_more():
    exercise, calculator = (
        Exercise(tutor.load_bank()["water-line-fittings"].example("reference"), "guided"),
        Calculator(),
    )
    calculator.evaluate("v = 99 ft/s")
    calculator.work_on("one", exercise.symbols)
    with pytest.raises(InputError, match="not found v"):
        calculator.evaluate("v^2/(2*g)")
    exercise.submit("4.026 in")
    exercise.submit("5.04")
    calculator.work_on("one", exercise.symbols)
    assert calculator.evaluate("v^2/(2*g)").number == pytest.approx(5.04**2 / 64.348, rel=1e-5)
    assert calculator.evaluate("3 L to mL").number == pytest.approx(3000)
    assert calculator.evaluate("Q = 10 ft/s * pi/4 * D^2 for D to in").number == pytest.approx(
        2.858, rel=1e-3
    )


WORDS = [
    *"xxyj==()()[];,*/+-^ !∠°",
    *(
        "2",
        "0",
        "9",
        "0.5",
        "1e99",
        "1e-99",
        " ft",
        " degF",
        " to ",
        " in ",
        " for ",
        " near ",
        "inf",
        "ans",
        "pi",
        "e",
    ),
    *(
        "sin(",
        "sqrt(",
        "ln(",
        "exp(",
        "mean(",
        "stdev(",
        "slope(",
        "integral(",
        ", x, 0, 1)",
        "solve(",
        "max(",
    ),
]
ATOMS = st.sampled_from(["x", "x", "y", "j", "2", "0", "0.5", "1e99", "1e-99", "3 ft", "pi"])
FORMULAS = st.recursive(
    ATOMS,
    lambda inner: (
        st.builds("({}{}{})".format, inner, st.sampled_from("+-*/^"), inner)
        | st.builds(
            "{}({})".format, st.sampled_from(["sin", "sqrt", "exp", "ln", "abs", "atan", "mean"]), inner
        )
    ),
    max_leaves=8,
)
LINES = st.one_of(
    st.lists(st.sampled_from(WORDS), max_size=14).map("".join),
    FORMULAS,
    st.builds("{} = {}".format, FORMULAS, FORMULAS),
    st.builds("{} = x; {} = y".format, FORMULAS, FORMULAS),
    st.builds("integral({}, x, {}, {})".format, FORMULAS, ATOMS, ATOMS | st.just("inf")),
)


@settings(max_examples=250)
@given(LINES)
def test_any_line_gives_a_finite_result_or_a_refusal(line):
    with suppress(InputError):
        assert cmath.isfinite(Calculator().evaluate(line).number)
