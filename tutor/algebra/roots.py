"""Find where two sides of an equation meet."""

import math
from collections.abc import Callable, Iterator

from tutor.algebra.evaluate import NoValueError

Sides = Callable[[float], tuple[float, float]]

_WIDENINGS = 48
_SECANT_STEPS = 10


def find_root(sides: Sides, start: float, low: float = 0.0, high: float = math.inf) -> float:
    """The root nearest to `start`, strictly between `low` and `high`. Raises NoValueError when there is none."""

    def gap(x: float) -> float:
        left, right = sides(x)
        return left - right

    a, gap_a, b, gap_b = _bracket(gap, start, low, high)
    if gap_a == 0 or gap_b == 0:
        return a if gap_a == 0 else b

    from mpmath import fp

    # mpmath's tolerances are absolute, so both axes are scaled to the bracket.
    scale = abs(gap_a) + abs(gap_b)

    def scaled(t: float) -> float:
        return gap_a / scale if t == 0 else gap_b / scale if t == 1 else gap(a + t * (b - a)) / scale

    for solver in ("anderson", "bisect"):
        try:
            t = fp.findroot(scaled, (0.0, 1.0), solver=solver, tol=1e-12, verify=False)
        except ZeroDivisionError:
            continue
        # A jump also changes sign, but leaves a gap.
        if 0 <= t <= 1 and abs(scaled(t)) < 1e-7:
            return float(a + t * (b - a))
    raise NoValueError("no value satisfies it")


def satisfies(sides: Sides, x: float) -> bool:
    """Whether x is a root: the sides nearly agree, or differ by less than a tiny change in x would move them."""
    try:
        left, right = sides(x)
        if math.isclose(left, right, rel_tol=1e-9):
            return True
        moved = sides(x * (1 + 1e-6) or 1e-9)
    except NoValueError:
        return False
    return abs(left - right) <= abs(moved[0] - moved[1] - (left - right))


def follow_root(sides: Sides, before: float, low: float, high: float) -> float:
    """The root again, after a small change to the equation. A few secant steps nearly always find it."""
    a, b = before, before * 1.0001
    try:
        left, right = sides(a)
        gap_a = left - right
        for _ in range(_SECANT_STEPS):
            if abs(left - right) <= 1e-10 * (abs(left) + abs(right)):
                return a
            if not (low < b < high and abs(b - before) < 0.8 * abs(before)):
                break
            left, right = sides(b)
            a, b, gap_a = b, b - (left - right) * (b - a) / (left - right - gap_a), left - right
    except ArithmeticError:
        pass
    return find_root(sides, before, low, high)


def _bracket(
    gap: Callable[[float], float], start: float, low: float, high: float
) -> tuple[float, float, float, float]:
    """Walk out from the start, both ways in turn, until the gap changes sign."""
    if not low < high:
        raise NoValueError("no value satisfies it")
    if not low < start < high:
        start = (low + high) / 2
        if math.isinf(start):
            start = 2 * abs(low) or 1.0 if start > 0 else -2 * abs(high) or -1.0
    first = _try(gap, start)
    last = [first, first]
    for pair in zip(_outwards(start, high), _outwards(start, low), strict=True):
        for way, x in enumerate(pair):
            point = _try(gap, x)
            if point is None:
                continue
            before = last[way] or last[1 - way]
            if before and (before[1] <= 0 <= point[1] or point[1] <= 0 <= before[1]):
                return *before, *point
            last[way] = point
    raise NoValueError("no value satisfies it")


def _try(gap: Callable[[float], float], x: float) -> tuple[float, float] | None:
    try:
        return x, gap(x)
    except NoValueError:
        return None


def _outwards(start: float, limit: float) -> Iterator[float]:
    """Points that leave the start slowly, then double their way to the limit."""
    stretch = 1.0
    for widening in range(_WIDENINGS):
        stretch *= min(2.0, 1 + 0.1 * 2**widening)
        if math.isfinite(limit):
            yield limit + (start - limit) / stretch
        else:
            yield start + math.copysign((abs(start) or 1.0) * (stretch - 1), limit)
