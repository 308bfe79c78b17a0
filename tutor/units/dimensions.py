"""What each dimension is called, and the units in which engineers give it."""

from __future__ import annotations

import math
import re
from functools import cache
from typing import TYPE_CHECKING, NamedTuple

from tutor.support.errors import InputError
from tutor.support.text import quoted
from tutor.units.catalogue import atom, cached_by_catalogue, common_catalogue
from tutor.units.shipped import shipped_data
from tutor.units.unit import Power, Unit, as_ratio, make_unit, powers_text
from tutor.units.unit_grammar import parse_unit, unit_readings

if TYPE_CHECKING:
    from pint.util import UnitsContainer

# The unit of each base dimension that a handbook file has added.
ADDED_BASES: dict[str, str] = {}
_SYSTEMS = ("si", "us")


class _NamedDimension(NamedTuple):
    description: str
    coherent: dict[str, str]
    everyday: dict[str, list[str]]


def common_unit(text: str) -> Unit:
    """A unit of our own files, whatever an author has given that spelling to mean."""
    with common_catalogue().in_force():
        return parse_unit(text)


@cache
def _named() -> dict[UnitsContainer, _NamedDimension]:
    named = {}
    for description, entry in shipped_data("units-dimensions")["dimensions"].items():
        everyday = {system: entry.get(system) or entry["both"] for system in _SYSTEMS}
        coherent = entry.get("coherent") or [everyday[system][0] for system in _SYSTEMS]
        found = _NamedDimension(description, dict(zip(_SYSTEMS, coherent, strict=True)), everyday)
        named[common_unit(coherent[0]).dimension] = found
    return named


def dimensionless() -> UnitsContainer:
    return make_unit(()).dimension


def describe_dimension(dimension: UnitsContainer) -> str:
    """Return "a velocity", "a pure number", or failing a name the base dimensions."""
    if not dimension:
        return "a pure number"
    if named := _named().get(dimension):
        return named.description
    names = {base: atom(key).name for base, key in ADDED_BASES.items()}
    return powers_text(
        (names.get(base, base.strip("[]")), power) for base, power in _powers(dimension).items()
    )


def _powers(dimension: UnitsContainer) -> dict[str, Power]:
    return {base: as_ratio(float(dimension[base].real)) for base in sorted(dimension)}


def check_system(system: str) -> None:
    if system not in ("us", "si"):
        raise InputError(f'The unit system must be "us" or "si", not {quoted(system)}.')


def in_base_units(dimension: UnitsContainer, system: str = "si") -> Unit:
    bases = shipped_data("units-dimensions")["bases"]
    names = {f"[{base}]": units[_SYSTEMS.index(system)] for base, units in bases.items()} | ADDED_BASES
    powers = _powers(dimension)
    return make_unit(tuple((name, powers[base]) for base, name in names.items() if base in powers))


def _is_rotation(unit: Unit) -> bool:
    return bool(unit.angle_power) and set(unit.dimension) <= {"[time]"}


def coherent_unit(unit: Unit, system: str) -> Unit:
    """Return the unit of the same kind in ft, slug, s and °R, or in m, kg, s and K. Electrical units are SI."""
    check_system(system)
    plain = in_base_units(unit.dimension, "si" if "[current]" in unit.dimension else system)
    if _is_rotation(unit):
        coherent = make_unit((("rad", unit.angle_power), *plain.factors))
    elif named := _named().get(unit.dimension):
        coherent = common_unit(named.coherent[system])
    else:
        coherent = plain
    if not unit.offset and math.isclose(unit.scale, coherent.scale, rel_tol=1e-12):
        return unit
    return make_unit(coherent.factors, coherent.text, unit.datum) if unit.datum else coherent


def everyday_units(dimension: UnitsContainer, system: str | None = None) -> tuple[Unit, ...]:
    """The units in which people give this dimension, the most usual first: of one system, or of both."""
    named = _named().get(dimension)
    texts = (
        [text for each in ([system] if system else _SYSTEMS) for text in named.everyday[each]]
        if named
        else []
    )
    return tuple(map(common_unit, dict.fromkeys(texts)))


def everyday_unit(unit: Unit, system: str) -> Unit:
    """Return the unit in which a result of this kind is usually quoted, such as psi or kW."""
    usual = () if _is_rotation(unit) else everyday_units(unit.dimension, system)
    return usual[0] if usual else coherent_unit(unit, system)


@cached_by_catalogue(1024)
def unit_described_as(text: str, about: str) -> Unit:
    """Read a unit whose dimension is not known. Words `about` it, such as "capacitance", settle F or C."""
    words = set(re.findall(r"[a-z]{4,}", about.lower()))
    readings = list(unit_readings(text))
    is_in_doubt = len(readings) > 1 and any("[current]" in unit.dimension for unit in readings)
    for unit in readings if is_in_doubt else ():
        named = _named().get(unit.dimension)
        if named and words & set(named.description.split()):
            return unit
    return readings[0]


def doubt_about(text: str, about: str) -> str:
    """A warning if the unit is F, C or H and the words `about` it do not settle which is meant; or else ""."""
    if text not in ("F", "C", "H"):
        return ""
    readings = list(unit_readings(text))
    if any(
        set(about.lower().split()) & set(describe_dimension(unit.dimension).split()[1:]) for unit in readings
    ):
        return ""
    names = " or ".join(unit.factors[0][0] for unit in readings)
    return f"{text} could mean more than one unit, and is taken as the first of these: write {names}."
