"""A unit: its printed text, and the scale and offset that convert it to SI."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Any, Literal

from tutor.support.errors import InputError
from tutor.support.superscripts import superscript
from tutor.units.catalogue import atom
from tutor.units.pint_registry import registry

if TYPE_CHECKING:
    from pint import Quantity
    from pint.util import UnitsContainer

Power = int | Fraction
Factors = tuple[tuple[str, Power], ...]
Datum = Literal["gauge", "absolute"]

LARGEST_POWER = 24
_PRESSURE = {"[mass]": 1, "[length]": -1, "[time]": -2}


@dataclass(frozen=True)
class Unit:
    """A unit, where si = number * scale + offset."""

    text: str
    scale: float
    offset: float
    dimension: UnitsContainer
    datum: Datum | None
    system: Literal["us", "si"] | None
    atoms: frozenset[str]
    factors: Factors = field(default=(), repr=False)

    def __str__(self) -> str:
        return self.text

    def __hash__(self) -> int:
        # Every formula that holds an amount is hashed, and Pint's dimension is slow at it.
        return hash(self.text)

    def to_si(self, number: float) -> float:
        return number * self.scale + self.offset

    def from_si(self, si: float) -> float:
        if self.offset and math.isclose(si, self.offset, rel_tol=1e-14):
            return 0.0  # 32 °F is 0 °C, not a speck of rounding
        return (si - self.offset) / self.scale

    def quantity(self, number: float) -> Quantity[Any]:
        """Return a Pint quantity. Only names from the catalogue reach Pint."""
        units = registry()
        if self.datum and self.factors == (("psi", 1),):
            return units.Quantity(number, self.text)
        product = units.Unit("")
        for name, power in self.factors:
            product *= units.Unit(atom(name).pint) ** _plain(power)
        return units.Quantity(number, product)

    @cached_property
    def angle_power(self) -> Power:
        """How often an angle enters the unit, which its dimension does not tell."""
        return as_ratio(sum(power * atom(name).angle_power for name, power in self.factors))

    @property
    def is_temperature_difference(self) -> bool:
        return self.factors in ((("delta_degC", 1),), (("delta_degF", 1),))


def _plain(power: Power) -> float:
    return int(power) if power.denominator == 1 else float(power)


@lru_cache(maxsize=1024)
def as_ratio(power: float) -> Power:
    """Hold a power as a ratio, so that thirds add up to one."""
    ratio = Fraction(power).limit_denominator(10_000)
    return int(ratio) if ratio.denominator == 1 else ratio


def exact_power(power: float) -> Power:
    """Check a typed power of a unit, and hold it as a ratio."""
    if not abs(power) <= LARGEST_POWER:
        raise InputError("That power of a unit is too large.")
    return as_ratio(power)


def power_text(power: Power) -> str:
    if power.denominator == 1:
        return "" if power == 1 else superscript(power)
    return f"^{float(power):.8g}" if 10_000 % power.denominator == 0 else f"^({power})"


def quotient_text(above: list[str], below: list[str]) -> str:
    top = "·".join(above)
    if not below:
        return top
    return f"{top or '1'}/{below[0] if len(below) == 1 else '(' + '·'.join(below) + ')'}"


def powers_text(powers: Iterable[tuple[str, Power]]) -> str:
    pairs = list(powers)
    return quotient_text(
        [name + power_text(power) for name, power in pairs if power > 0],
        [name + power_text(-power) for name, power in pairs if power < 0],
    )


def _merged(factors: Iterable[tuple[str, Power]]) -> Factors:
    total: dict[str, Power] = {}
    for name, power in factors:
        total[name] = total.get(name, 0) + power
    return tuple((name, power) for name, power in total.items() if power)


@lru_cache(maxsize=4096)
def make_unit(factors: Factors, text: str | None = None, datum: Datum | None = None) -> Unit:
    """Build a unit from catalogue names and powers. A datum is kept only on a pressure."""
    from pint.util import UnitsContainer

    named = [atom(name) for name, _ in factors]
    if len(factors) != 1 or factors[0][1] != 1:
        factors = _merged((f"delta_{n}" if n in ("degC", "degF") else n, p) for n, p in factors)
    if any(math.fabs(power) > LARGEST_POWER or power.denominator > 10_000 for _, power in factors):
        raise InputError("That power of a unit is too large or too fine.")
    scale = math.prod(math.pow(atom(name).measure.scale, power) for name, power in factors)
    if not 1e-150 < scale < 1e150:
        raise InputError("That unit is too large or too small to work with.")
    bases = _merged(
        (base, as_ratio(count) * power) for name, power in factors for base, count in atom(name).measure.bases
    )
    if text is None:
        metric = any(each.system == "si" for each in named)
        text = powers_text(
            ("h" if metric and name == "hr" else atom(name).printed, power) for name, power in factors
        )
    if dict(bases) != _PRESSURE:
        datum = None
    if datum and text in ("psi", "psf", "bar"):
        text += datum[0]
    elif datum:
        text += " (gauge)" if datum == "gauge" else " (abs)"
    systems = {each.system for each in named}
    return Unit(
        text=text,
        scale=float(scale),
        offset=atom(factors[0][0]).measure.offset if len(factors) == 1 else 0.0,
        dimension=UnitsContainer({base: _plain(power) for base, power in bases}),
        datum=datum,
        system="us" if "us" in systems else "si" if "si" in systems else None,
        atoms=frozenset(each.name.removeprefix("delta_") for each in named),
        factors=factors,
    )


def as_difference(unit: Unit) -> Unit:
    """Return the unit in which two values of this one differ: no offset and no datum."""
    if unit.offset:
        return make_unit((("delta_" + unit.factors[0][0], 1),))
    return make_unit(unit.factors) if unit.datum else unit
