"""Which values are exact (money, counts, data, pure mathematics), and to how many figures each is written."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from tutor.algebra.tree import Amount
from tutor.solver.variable import is_money, rounded, written_out
from tutor.units import Unit, round_figures

if TYPE_CHECKING:
    from tutor.solver.chain import Chain

ANSWER_FIGURES = 3
EXACT_FIGURES = 4
# An exact value that ends within this many figures is printed whole.
_SHORT_FIGURES = 6
_CENTS_BELOW = 1000


@dataclass(frozen=True)
class Precision:
    exact: bool = False
    # What the question asks for.
    figures: int | None = None
    places: int | None = None
    # The decimal places to which people read it from a table, or round it to enter one.
    hand_places: int | None = None

    def asked_place(self, number: float) -> int | None:
        """The power of ten of the last digit that the question asks for."""
        if self.figures:
            return leading_place(round_figures(number, self.figures)) - self.figures + 1
        return None if self.places is None else -self.places


def precisions(chain: Chain) -> dict[str, Precision]:
    """A step is exact when its kind is exact and so is every value that it depends on. A file may say otherwise."""
    spec, found = chain.spec, dict[str, Precision]()
    for name in (*chain.constants, *chain.givens, *chain.steps):
        variable, step = chain.variables[name], chain.steps[name].spec if name in chain.steps else None
        own = step or spec.given.get(name)
        exact = own.exact if own and own.exact is not None else spec.exact
        if exact is None:
            kind = chain.handbook.quantities.get(variable.kind)
            unit = variable.unit or variable.entry_unit
            exact = not unit or is_money(unit) or (kind.exact if kind else not unit.text)
            exact &= all(found[each].exact for each in chain.ancestors.get(name, ()) if each in found)
        found[name] = Precision(exact, *((step.figures, step.places, step.hand_places) if step else ()))
    return found


def leading_place(number: float) -> int:
    """The power of ten of the first digit."""
    return int(f"{number:.11e}".partition("e")[2])


def last_place(amount: Amount) -> int:
    """The power of ten of the last digit printed. Zeros that only fill a whole number out do not count."""
    digits = "".join(filter(str.isdecimal, amount.digits.partition("×")[0])).lstrip("0")
    figures = len(digits if "." in amount.digits else digits.rstrip("0"))
    return leading_place(amount.number) - figures + 1


def data_place(si: float, unit: Unit, printed: Iterable[Amount]) -> int | None:
    """The last place of the printed values that this one is close to. A mean of 100.3 and 99.8 keeps its tenths."""
    number = unit.from_si(si)
    close = (each for each in printed if each.unit == unit and number and 0.75 < each.number / number < 1.33)
    return min(map(last_place, close), default=None)


def ends_within(number: float, figures: int) -> bool:
    return math.isclose(round_figures(number, figures), number, rel_tol=1e-11)


def is_whole(number: float) -> bool:
    return abs(number) < 1e11 and math.isclose(round(number), number, rel_tol=1e-13)


def written(si: float, unit: Unit, precision: Precision, data: int | None, figures: int | None) -> Amount:
    """A step's value as its answer is printed; or, for a line of working, to at least so many figures."""
    number = unit.from_si(si)
    place = precision.asked_place(number)
    if place is None and not precision.exact:
        return rounded(si, unit, figures or ANSWER_FIGURES)
    first = leading_place(number)
    if place is None and is_money(unit):
        place = min(-2, first - 2) if abs(number) < _CENTS_BELOW and not is_whole(number) else 0
    elif place is None and is_whole(number):
        place = 0
    elif place is None and ends_within(number, _SHORT_FIGURES):
        place = first + 1 - next(n for n in range(1, _SHORT_FIGURES + 1) if ends_within(number, n))
    elif place is None:
        place = min(first - EXACT_FIGURES + 1, first if data is None else data, 0 if first < 7 else first)
    if figures and not ends_within(number, max(1, first - place + 1)):
        place = min(place, first - figures + 1)
    return written_out(number, unit, place)
