"""How people round the values that they write down on the way to an answer."""

import math

from tutor.algebra.tree import Amount
from tutor.solver.precision import EXACT_FIGURES, ends_within, is_whole, last_place, leading_place
from tutor.solver.solved import Solved
from tutor.solver.variable import Variable, is_money
from tutor.units import Unit, round_figures

HAND_FIGURES = 3
_FACTOR_PLACES = 4


def is_temperature(variable: Variable) -> bool:
    """Whether it is a temperature, as opposed to a difference of two."""
    unit = variable.shown_unit
    return bool(unit.offset) or (unit.text in ("K", "°R") and variable.sign == "positive")


def is_copied(solved: Solved, name: str) -> bool:
    """Whether people carry all its digits into a difference: a temperature, a long given, or a table's entry."""
    if name in solved.chain.constants:
        return False
    if is_temperature(solved.chain.variables[name]):
        return True
    if isinstance(given := solved.printed.get(name), Amount):
        return leading_place(given.number) - last_place(given) >= HAND_FIGURES
    is_read = solved.chain.steps[name].method.active(solved.values).reads is not None
    return is_read or _printed_figures(solved, name) > HAND_FIGURES


def _printed_figures(solved: Solved, name: str) -> int:
    """The figures of the givens and table entries that a step stays close to."""
    number = solved.chain.variables[name].shown_unit.from_si(solved.values[name])
    place = solved.data_place(name)
    return 0 if place is None else leading_place(number) - place + 1


def rounding_share(solved: Solved, name: str, si: float) -> float:
    """The most that writing it to three figures changes it, as a share of its value."""
    variable = solved.chain.variables[name]
    if variable.whole or _is_nominal(solved, name, si):
        return 0.0
    working = variable.working_unit
    shown = solved.printed.get(name)
    if not isinstance(shown, Amount):
        once, again = _half_digit(si, variable.shown_unit), _half_digit(si, working)
        # A result that is converted for the next step, into other units, is rounded a second time.
        return max(once if math.isclose(once, again) else math.hypot(once, again), _by_hand(solved, name, si))
    # A given is copied exactly, unless it has to be converted.
    if (shown.unit.scale, shown.unit.offset) == (working.scale, working.offset):
        return 0.0
    number = working.from_si(si)
    lost = abs(round_figures(number, HAND_FIGURES) / number - 1)
    if lost < 1e-9:
        return 0.0
    # Conversion factors differ from hand to hand, but everyone adds 460 or 273.
    return min(lost, 1 / 3 * shown.unit.scale / abs(si)) if shown.unit.offset else _half_digit(si, working)


def exact_rounding_share(solved: Solved, name: str, si: float, toward: str) -> float:
    """`rounding_share` on the way to an exact step, where people keep what their calculator or table gives."""
    chain = solved.chain
    variable, wanted = chain.variables[name], chain.precisions[toward]
    if name in solved.printed or variable.whole:
        return 0.0
    if chain.precisions[name].hand_places is not None:
        return _by_hand(solved, name, si)
    unit = variable.shown_unit
    number = unit.from_si(si)
    if name == toward or is_whole(number) or ends_within(number, HAND_FIGURES) or solved.cell(name):
        return 0.0
    if is_money(unit):
        return (0.5 if abs(number) >= 100 else min(0.005, abs(number) / 200)) / abs(number)
    if is_money(chain.variables[toward].shown_unit):
        is_factor = not unit.text and abs(number) > 0.001
        return max(_half_digit(si, unit, EXACT_FIGURES), is_factor * 0.5 * 10.0**-_FACTOR_PLACES / abs(si))
    if wanted.figures or wanted.places is not None:
        return 0.0
    figures = max(HAND_FIGURES, _printed_figures(solved, name) + 1)
    if variable.at_most is not None:
        figures = max(figures, EXACT_FIGURES)
    return _half_digit(si, unit, figures)


def _is_nominal(solved: Solved, name: str, si: float) -> bool:
    """Whether it is a quantity marked exact that is written down whole, as 1800 rpm is."""
    unit = solved.unit_shown(name)
    is_marked = solved.chain.precisions[name].exact and bool(unit.dimension) and not is_money(unit)
    return is_marked and ends_within(unit.from_si(si), EXACT_FIGURES)


def _by_hand(solved: Solved, name: str, si: float) -> float:
    places = solved.chain.precisions[name].hand_places
    scale = solved.chain.variables[name].shown_unit.scale
    return 0.0 if places is None else 0.5 * 10.0**-places * scale / abs(si)


def _half_digit(si: float, unit: Unit, figures: int = HAND_FIGURES) -> float:
    number = abs(unit.from_si(si))
    if not 0 < number < math.inf:
        return 0.0
    return 0.5 * 10.0 ** (leading_place(number) - figures + 1) * unit.scale / abs(si)
