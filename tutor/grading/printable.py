"""Which numbers may stand beside a key as options, and how a set of them is printed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from tutor.algebra.one_line import as_text
from tutor.algebra.tree import Amount
from tutor.grading.plausible import plausibility
from tutor.grading.rounding import is_temperature
from tutor.solver.precision import last_place, leading_place
from tutor.solver.variable import is_money, written_out
from tutor.units import Reading, round_figures
from tutor.units.printing import format_scientific

if TYPE_CHECKING:
    from tutor.grading.marker import Marker

# An option ten times from the key is seen through at a glance.
FURTHEST_RATIO = 9.0
_LEAST_GAP = 0.05
_MOST_ROUNDED_BY = 0.01
# A rival is this many times further from the key's option than the key itself is.
_CLEAR_OF_ROUNDING = 7
_PLAIN = 1e-4, 1e7


def gap(a: float, b: float) -> float:
    return 2 * abs(a - b) / (abs(a) + abs(b)) if a != b else 0.0


def steady(number: float) -> float:
    """Round off the last bits, which differ from one machine to another."""
    return float(f"{number:.9g}")


class Printable:
    """All of its numbers are in the unit of the answer."""

    def __init__(
        self, marker: Marker, name: str, shown: Amount, close_by: Sequence[float], is_strict: bool
    ) -> None:
        """`close_by` are wrong values that the options must tell apart from the key.

        Unless `is_strict`, it allows implausible numbers too.
        """
        solved = self.solved = marker.solved
        self.name, self.unit = name, shown.unit
        self.variable = variable = marker.chain.variables[name]
        self.band = band = marker.key.band(name)
        self.exact_key = key = steady(self.unit.from_si(band.key))
        self.reach = {way: steady(si / self.unit.scale) for way, si in ((-1, band.below), (1, band.above))}
        width = max(self.reach.values())

        # Beside a size from a table, any other sort of number would stand out.
        _, column = marker.chain.steps[name].method.reads or (None, None)
        self.sizes: dict[float, str] = {}
        if column and shown.digits in column.cells:
            rows = (row for row, value in enumerate(column.values) if isinstance(value, float))
            self.sizes = {float(column.cells[row]): column.shown(row) for row in rows}

        # Where options differ by an amount, not by a ratio: about that amount.
        self.stride = 0.0
        precision = marker.chain.precisions[name]
        data = solved.data_place(name) if precision.exact else None
        if (kind := marker.chain.handbook.quantities.get(variable.kind)) and kind.within:
            self.stride = 6 * width
        elif variable.at_most is not None and 0.8 < band.key / variable.at_most < 1:
            self.stride = max(steady(self.unit.from_si(variable.at_most) - key) / 5, 2 * width)
        elif data is not None and leading_place(key) - data >= 2:
            self.stride = 3 * max(width, 10.0**data)
        elif 4 * width >= abs(key):
            self.stride = 2 * width or 1.0
        self.is_temperature = is_temperature(variable)
        by_ratio = not (self.stride or self.is_temperature or variable.whole)
        self.least_gap = _LEAST_GAP if by_ratio else 0.0

        self.place = 0 if variable.whole else precision.asked_place(key)
        nearest = min((abs(each - key) for each in close_by), default=math.inf)
        self.figures = self._figures(
            min(_MOST_ROUNDED_BY * abs(key), nearest / (_CLEAR_OF_ROUNDING + 2)), nearest
        )
        self.key = shown.number if self.sizes else self.rounded(key)
        self._is_plausible = plausibility(solved, name)
        self.is_strict = is_strict

    def _figures(self, leeway: float, nearest: float) -> int:
        """The fewest figures that leave the key right, and well apart from the nearest mistake."""
        key = self.exact_key
        for figures in range(2, 9):
            # Just below 100, the rivals above it have a coarser last digit.
            number, digit = round_figures(key, figures), 10.0 ** (leading_place(1.05 * key) - figures + 1)
            is_fine_enough = not key or digit <= min(
                nearest / (3 if figures == 2 else 1.5), self.stride or math.inf
            )
            if is_fine_enough and abs(number - key) <= leeway * (1 + 1e-6) and self._is_right(number):
                return figures
        return 9

    def _is_right(self, number: float) -> bool:
        return self.band.accepts(Reading(self.unit.to_si(number), number, self.unit), self.unit)

    def rounded(self, number: float) -> float:
        if self.sizes:
            return min(self.sizes, key=lambda size: abs(size - number))
        if self.place is not None:
            return written_out(number, self.unit, self.place).number
        return round_figures(number, self.figures)

    def is_near(self, number: float) -> bool:
        a, b = abs(number), abs(self.key)
        return not b or 4 * max(self.reach.values()) >= b or b / FURTHEST_RATIO < a < b * FURTHEST_RATIO

    def wrong(self, number: float, least_gap: float | None = None) -> float | None:
        """The number as an option, unless it is impossible or a sound solution could be nearest to it."""
        if not abs(number) < 1e300:
            return None
        number = self.rounded(number)
        apart, way = gap(number, self.key), 1 if number > self.key else -1
        if apart <= (self.least_gap if least_gap is None else least_gap):
            return None
        if ((number + self.key) / 2 - self.exact_key) * way <= self.reach[way] * (1 + 1e-6):
            return None
        if self.is_strict and not self._would_be_picked(number):
            return None
        is_key_rounded = apart < 2 * _LEAST_GAP and self._is_right(number)
        return None if is_key_rounded or self.solved.objection(self.name, self.unit.to_si(number)) else number

    def _would_be_picked(self, number: float) -> bool:
        rounded_by = 0.0 if self.place is not None else abs(self.key - self.exact_key)
        is_clear = abs(number - self.key) >= _CLEAR_OF_ROUNDING * rounded_by * (1 - 1e-6)
        return is_clear and self._is_plausible(self.unit.to_si(number))

    def texts(self, numbers: Sequence[float]) -> list[str]:
        """In one notation, and to one number of figures."""
        is_plain = is_money(self.unit) or self.place is not None
        is_plain |= all(not each or _PLAIN[0] <= abs(each) < _PLAIN[1] for each in numbers)
        if self.sizes:
            digits = [self.sizes.get(each) or f"{each:g}" for each in numbers]
        elif is_plain:
            grouped = any(abs(each) >= 10_000 for each in numbers)
            digits = [self._plain(each, grouped) for each in numbers]
        else:
            digits = [format_scientific(each, self.figures) for each in numbers]
        return [as_text(Amount(each, self.unit, text)) for each, text in zip(numbers, digits, strict=True)]

    def _plain(self, number: float, grouped: bool) -> str:
        place = leading_place(number) - self.figures + 1 if self.place is None else self.place
        amount = written_out(number, self.unit, place if number else 0)
        if grouped and 1000 <= abs(number) < 10_000:
            return f"{number:,.{max(0, -last_place(amount))}f}".replace("-", "−")
        return amount.digits
