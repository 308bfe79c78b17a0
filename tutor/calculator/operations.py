"""Complex numbers, statistics of a list, and definite integrals."""

import math
import re
from dataclasses import replace

from tutor.algebra.dimensions import common_dimension, dimension_of
from tutor.algebra.evaluate import NoValueError, compile_formula
from tutor.algebra.functions import FUNCTIONS, OF_ANGLES
from tutor.algebra.lists import over_rows
from tutor.algebra.operations import OVER_ROWS, ROW, ROWS, calls, skeleton
from tutor.algebra.tree import (
    ONE,
    Amount,
    Call,
    Name,
    Node,
    Number,
    Product,
    Sum,
    map_children,
    names,
    substitute,
)
from tutor.calculator.measuring import in_unit, kept_dimensions, unit_for
from tutor.calculator.reading import IMAGINARY, INVERSES, Reader
from tutor.calculator.result import Calculation, polar
from tutor.support.errors import InputError
from tutor.support.text import quoted
from tutor.units import dimensionless
from tutor.units.typed_names import WORD

_OF_COMPLEX = frozenset({"re", "im", "arg", "conj", "phasor"})
_SLOW = frozenset({"t_cdf", "t_inv"})
_SPREADS = frozenset({"stdev", "pstdev"})
_INTEGRAL = re.compile(r"\bintegra(?:l|te) ?\(", re.IGNORECASE)
_VARIABLE = re.compile(rf", ?({WORD}) ?,[^,]+,[^,]+$")
_INFINITIES = {Name("inf"): math.inf, Sum(((-1, Name("inf")),)): -math.inf}
_FAR = 1e15
_HOW_TO_INTEGRATE = "Write one integral per line, as in integral(x^2, x, 0, 3)."


def operated(text: str, reader: Reader) -> Calculation:
    if len(re.findall("t_(?:cdf|inv)", text, re.IGNORECASE)) > 1:
        raise InputError("Use the t distribution only once in a line.")
    variable = _VARIABLE.search(text) if _INTEGRAL.search(text) else None
    if _INTEGRAL.search(text) and (not variable or len(_INTEGRAL.findall(text)) > 1):
        raise InputError(_HOW_TO_INTEGRATE)
    typed = reader.tree(text, [variable[1]] if variable else ())
    node, measured = _with_integrals(typed)
    known = {**dict.fromkeys(IMAGINARY, dimensionless()), **kept_dimensions(reader)}
    for name in names(node):
        if name not in known:
            raise InputError(f"{quoted(name)} has no value yet.")
    dimension = dimension_of(skeleton(measured), known)
    is_angle = isinstance(node, Call) and node.function in INVERSES
    unit = unit_for(dimension, [typed], reader, is_angle)
    value = _complex(node, reader) if names(node) or calls(node) & _OF_COMPLEX else over_rows(node, {})
    if not isinstance(value, float | complex):
        raise InputError("That is a list. Ask for one number, such as its mean.")
    result = in_unit(value, unit, bool(calls(node) & _SPREADS))
    if isinstance(result.number, complex):
        return replace(result, note=f"= {polar(result.number, result.unit, reader.angles)}")
    in_radians = (variable and calls(typed) & OF_ANGLES) or (calls(node) & INVERSES and not is_angle)
    notes = {
        "Angles here are in radians.": in_radians and reader.angles == "deg",
        "This is for a sample (n − 1). For a population, use pstdev.": "stdev" in calls(node),
        "This is for a sample (n − 1). For a population, use pvariance.": "variance" in calls(node),
    }
    return replace(result, note=" ".join(note for note, applies in notes.items() if applies))


def _complex(node: Node, reader: Reader) -> float | complex:
    import sympy

    from tutor.algebra.computing import Computer

    def in_si(part: Node) -> Node:
        return Number(part.unit.to_si(part.number)) if isinstance(part, Amount) else map_children(part, in_si)

    if calls(node) & {ROWS, *OVER_ROWS}:
        raise InputError("A list holds real numbers only.")
    kept = {name: each.number * each.unit.scale for name, each in reader.numbers.items()}
    inputs = {name: sympy.Float(each.real) + sympy.Float(each.imag) * sympy.I for name, each in kept.items()}
    (value,), _ = Computer(inputs, exact=False).entries(in_si(node))
    return value


def _with_integrals(node: Node) -> tuple[Node, Node]:
    """Two copies of the tree: one with each integral's value, and one with a product of its dimension."""
    if not (isinstance(node, Call) and node.function == "integral"):
        found: list[Node] = []

        def valued(child: Node) -> Node:
            value, measured = _with_integrals(child)
            found.append(measured)
            return value

        return map_children(node, valued), map_children(node, lambda _: found.pop(0))
    if len(node.arguments) != 4 or not isinstance(x := node.arguments[1], Name):
        raise InputError(_HOW_TO_INTEGRATE)
    f, _, *ends = node.arguments
    finite_ends = [each for each in ends if each not in _INFINITIES]
    for name in (*names(*finite_ends), *(each for each in names(f) if each != x.id)):
        raise InputError(f"{quoted(name)} has no real value here.")
    check_is_plain(f, *ends)
    common_dimension(finite_ends, {})
    width = next((each for each in finite_ends if each != Number(0.0)), ONE)
    low, high = (_INFINITIES.get(each) or compile_formula(each)({}) for each in ends)
    return Number(_integral(f, x.id, low, high)), Product(((1, substitute(f, {x.id: width})), (1, width)))


def check_is_plain(*nodes: Node) -> None:
    """For a formula that is to be evaluated many times."""
    for node in nodes:
        if unfit := sorted(calls(node) - (FUNCTIONS.keys() - _SLOW) - {ROWS, ROW}):
            raise InputError(f"Work out {unfit[0]} on a line of its own, and give it a name.")
        if ROWS in calls(node):
            raise InputError("A list cannot go there.")


def _integral(f: Node, x: str, low: float, high: float) -> float:
    """Worked twice, in different pieces. Where the two disagree, there is no value that can be trusted."""
    from mpmath import fp

    function = compile_formula(f)

    def height(at: float) -> float:
        try:
            return function({x: at})
        except NoValueError as error:
            # Rounding puts the outermost points on the ends themselves, or past what a float can hold.
            if at in (low, high) or (math.isinf(high - low) and "too large" in str(error)):
                return 0.0
            raise

    def total(pieces: int, size: bool = False) -> float:
        if math.isfinite(high - low):
            inner = [low + (high - low) * (step / pieces) ** 1.1 for step in range(1, pieces)]
            inner = sorted([*inner, *[0.0] * (low * high < 0)], reverse=low > high)
        else:
            start = next((each for each in (low, high) if math.isfinite(each)), 0.0)
            steps = (way * 10 ** (12 * step / pieces - 5) for step in range(pieces) for way in (1, -1))
            within = (start + step for step in steps if min(low, high) < start + step < max(low, high))
            inner = sorted(within, reverse=low > high)
        scale = abs(high - low) if math.isfinite(high - low) else 1.0
        return scale * float(
            fp.quad(
                lambda at: (abs(height(at)) if size else height(at)) / scale, [low, *inner, high], maxdegree=5
            )
        )

    if low == high:
        return 0.0
    try:
        first, second, whole = total(7), total(11), abs(total(5, size=True))
        tails = sum(abs(_FAR * height(math.copysign(_FAR, end))) for end in (low, high) if math.isinf(end))
    except (ZeroDivisionError, OverflowError, ValueError):
        raise NoValueError("it is too large to work with") from None
    if not abs(first - second) + tails <= 2e-6 * whole < 1e100:
        raise NoValueError("the integral does not settle. It may be infinite, or need splitting at a corner")
    return second if abs(second) > 1e-12 * whole else 0.0
