"""The page of conversions and physical constants. Its file says what to list, and Pint gives every number."""

from functools import cache
from typing import NamedTuple

from tutor.units import format_exact, registry, round_figures, with_unit
from tutor.units.dimensions import common_unit
from tutor.units.printing import format_number
from tutor.units.shipped import shipped_data

_FIGURES = 5
_MOST_EXACT_FIGURES = 6


class Fact(NamedTuple):
    """One line of the page, such as 1 ft = 12 in = 0.3048 m. The first side is its subject."""

    section: str
    sides: tuple[str, ...]
    name: str
    numbers: tuple[float, ...]
    # Its units as they are typed, with the first side's first; and other names for that unit.
    units: tuple[str, ...] = ()
    also: str = ""


@cache
def facts() -> list[Fact]:
    data = shipped_data("conversions")
    return [
        *(_factor(section, *line) for section, lines in data["factors"].items() for line in lines),
        *(_temperature(*line) for line in data["temperatures"]),
        *(_constant(*line) for line in data["constants"]),
    ]


def _printed(number: float) -> str:
    """A factor that is exact and short is given whole, as 0.3048 and 101.325 are."""
    short = round_figures(number, _MOST_EXACT_FIGURES)
    if abs(short - number) <= 1e-9 * number:
        return format_exact(short)
    if 1e5 <= number < 1e6:
        return format_exact(round(number))
    return format_number(number, _FIGURES)


def _equal_to(si: float, units: str) -> tuple[tuple[str, ...], tuple[float, ...]]:
    amounts = [(si / unit.scale, unit) for unit in map(common_unit, units.split())]
    return tuple(with_unit(_printed(number), unit) for number, unit in amounts), tuple(n for n, _ in amounts)


def _factor(section: str, unit: str, others: str, name: str) -> Fact:
    one = common_unit(unit)
    sides, numbers = _equal_to(one.scale, others)
    also = shipped_data("units")["units"].get(unit, {}).get("also", "").split()
    words = " ".join(word for word in also if word.isalpha())
    return Fact(section, (with_unit("1", one), *sides), name, numbers, (unit, *others.split()), words)


def _temperature(unit: str, other: str, name: str) -> Fact:
    wanted, known = common_unit(unit), common_unit(other)
    slope, start = round(known.scale / wanted.scale, 6), round(wanted.from_si(known.to_si(0)), 6)
    formula = (
        f"{format_exact(slope)} × " * (slope != 1) + known.text + f" + {format_exact(start)}" * bool(start)
    )
    return Fact("Temperature", (wanted.text, formula), name, (slope, start), (unit, other))


def _constant(symbol: str, pint_name: str, units: str, name: str) -> Fact:
    si = registry().Quantity(1.0, "" if pint_name == "1" else pint_name).to_base_units().magnitude
    sides, numbers = _equal_to(float(si), units)
    return Fact("Physical constants", (symbol, *sides), name, numbers, (symbol,))
