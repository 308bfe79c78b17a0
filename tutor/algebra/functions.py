"""The only functions a formula may call."""

import math
from collections.abc import Callable
from functools import lru_cache
from statistics import NormalDist

_NORMAL = NormalDist()
_MOST_COUNTED = 1000


def _sign(x: float) -> float:
    return float((x > 0) - (x < 0))


# The margins keep 3.0000000000000004 bolts from becoming four.
def _ceil(x: float) -> float:
    return float(math.ceil(x - 1e-9))


def _floor(x: float) -> float:
    return float(math.floor(x + 1e-9))


def _round(x: float, places: float = 0) -> float:
    """Halves round away from zero, as they do by hand."""
    scale = math.pow(10, _whole(abs(places)) * _sign(places))
    return math.copysign(_floor(abs(x) * scale + 0.5), x) / scale


def _whole(x: float) -> int:
    if not math.isclose(x, round(x), abs_tol=1e-9):
        raise ValueError("not a whole number")
    if x > _MOST_COUNTED:
        raise OverflowError
    return round(x)


def _of_counts(function: Callable[..., int]) -> Callable[..., float]:
    return lambda *counts: float(function(*map(_whole, counts)))


def _without_dust(function: Callable[[float], float]) -> Callable[[float], float]:
    """So that cos 90° is 0, and a member at right angles to a load carries none of it."""
    return lambda angle: 0.0 if abs(value := function(angle)) < 1e-15 * min(abs(angle), 100) else value


@lru_cache(maxsize=1024)
def _t_cdf(t: float, freedom: float) -> float:
    from mpmath import mp

    if not 0 < freedom <= _MOST_COUNTED:
        raise ValueError("no such distribution")
    tail = float(mp.betainc(freedom / 2, 0.5, 0, freedom / (freedom + t * t), regularized=True)) / 2
    return tail if t < 0 else 1 - tail


@lru_cache(maxsize=1024)
def _t_inv(p: float, freedom: float) -> float:
    """Newton's method from the normal value, which lies nearer the middle, so it closes in from one side."""
    t = _NORMAL.inv_cdf(p)
    peak = math.exp(math.lgamma((freedom + 1) / 2) - math.lgamma(freedom / 2)) / math.sqrt(math.pi * freedom)
    for _ in range(60):
        step = (p - _t_cdf(t, freedom)) / (peak * (1 + t * t / freedom) ** (-(freedom + 1) / 2))
        t += step
        if abs(step) <= 1e-8 * abs(t):
            return float(t)
    raise OverflowError


FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(math, name) for name in "sqrt log10 exp tan asin acos atan atan2 erf erfc".split()},
    **{name: getattr(math, name) for name in "sinh cosh tanh asinh acosh atanh".split()},
    **{name: _of_counts(getattr(math, name)) for name in ("factorial", "comb", "perm")},
    "ln": math.log,
    "sin": _without_dust(math.sin),
    "cos": _without_dust(math.cos),
    "abs": math.fabs,
    "sign": _sign,
    "ceil": _ceil,
    "floor": _floor,
    "round": _round,
    "min": min,
    "max": max,
    "erf_inv": lambda x: _NORMAL.inv_cdf((1 + x) / 2) / math.sqrt(2),
    "normal_cdf": lambda z: math.erfc(-z / math.sqrt(2)) / 2,
    "normal_inv": _NORMAL.inv_cdf,
    "t_cdf": _t_cdf,
    "t_inv": _t_inv,
}
OF_ANGLES = frozenset({"sin", "cos", "tan"})
# How many values each function takes, where that is not just one, and the words for it.
ARITIES = {
    **dict.fromkeys(("min", "max"), (range(2, 1000), "two or more values")),
    **dict.fromkeys(("atan2", "comb", "perm", "t_cdf", "t_inv"), (range(2, 3), "two values")),
    "round": (range(1, 3), "a value, and optionally its decimal places"),
}
