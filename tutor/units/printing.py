"""Numbers as an engineer prints them."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import cache, lru_cache

from tutor.support.superscripts import superscript
from tutor.units.unit import Unit

MINUS = "−"


@cache
def _rounding_to(figures: int) -> Context:
    return Context(prec=figures, rounding=ROUND_HALF_UP)


def _rounded(number: float, figures: int) -> Decimal:
    # Going through fewer digits than a float holds makes 2.675, stored as 2.67499…, round up.
    digits = min(max(13, figures + 2), 17)
    return _rounding_to(figures).create_decimal(f"{number:.{digits - 1}e}")


def round_figures(number: float, figures: int) -> float:
    """Round to significant figures, halves away from zero."""
    return float(_rounded(number, figures)) if math.isfinite(number) else number


@lru_cache(maxsize=4096)
def _written(number: float, figures: int, plain_powers: range, padded: bool) -> str:
    if not math.isfinite(number):
        return "undefined" if math.isnan(number) else "∞" if number > 0 else MINUS + "∞"
    if number == 0:
        return "0"
    size = _rounded(abs(number), figures)
    if not padded:
        size = size.normalize()
    power = size.adjusted()
    if power in plain_powers:
        text = format(size, ",f" if power >= 4 else "f")
    else:
        text = f"{size.scaleb(-power):f}×10{superscript(power)}"
    return MINUS + text if number < 0 else text


def format_number(number: float, figures: int = 3) -> str:
    """Print a result to so many significant figures, trailing zeros kept."""
    return _written(number, figures, range(-3, 5), padded=True)


def format_scientific(number: float, figures: int) -> str:
    """Print a result with a power of ten, whatever its size."""
    return _written(number, figures, range(0), padded=True)


def format_exact(number: float) -> str:
    """Print a given in its shortest form, to at most seven figures."""
    return _written(number, 7, range(-4, 6), padded=False)


def with_unit(number_text: str, unit: Unit) -> str:
    """Join a printed number to its unit: "19.3 psi", "30°", "80%", "$1250"."""
    text = unit.text
    if text == "$" or text.startswith("$/"):
        sign = number_text[0] if number_text.startswith((MINUS, "-")) else ""
        return f"{sign}${number_text.removeprefix(sign)}{text[1:]}"
    if not text or text[0] == "%" or (text[0] == "°" and not text[1:2].isalpha()):
        return number_text + text
    return f"{number_text} {text}"
