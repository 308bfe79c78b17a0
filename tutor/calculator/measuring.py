"""The dimensions of a line's unknowns and of its result, and the unit to print each in."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import combinations

from tutor.algebra.dimensions import dimension_of
from tutor.algebra.tree import ONE, ZERO, Amount, Call, Node, Power, Sum, children, leaves
from tutor.calculator.quantities import read_target, wrong_kind
from tutor.calculator.reading import Reader
from tutor.calculator.result import Calculation, calculation
from tutor.support.errors import InputError
from tutor.units import Dimension, Unit, dimensionless, parse_unit
from tutor.units.arithmetic import finite
from tutor.units.choices import Choices
from tutor.units.dimensions import everyday_unit, in_base_units
from tutor.units.unit import as_difference, make_unit


def dimensions_of_unknowns(gaps: Sequence[Node], unknowns: Sequence[str]) -> dict[str, Dimension]:
    """Each starts with a dimension of its own, which two terms that must agree then settle."""
    found = {name: type(dimensionless())({f"[{name}?]": 1}) for name in unknowns}
    pairs = [pair for gap in gaps for pair in _must_agree(gap)]
    for one, other in pairs * len(unknowns):
        with suppress(InputError):
            ratio = dimension_of(one, found) / dimension_of(other, found)
            if own := next((base for base in ratio if base.endswith("?]")), None):
                found = {
                    name: each / ratio ** (each[own] / ratio[own]) if own in each else each
                    for name, each in found.items()
                }
    found = {
        name: each.remove([base for base in each if base.endswith("?]")]) for name, each in found.items()
    }
    for gap in gaps:
        dimension_of(gap, found)
    return found


def _must_agree(node: Node) -> Iterator[tuple[Node, Node]]:
    for child in children(node):
        yield from _must_agree(child)
    match node:
        case Sum(terms):
            yield from combinations([term for _, term in terms if term != ZERO][:4], 2)
        case Power(_, exponent):
            yield exponent, ONE
        case Call(function, (inner,)) if function not in ("sqrt", "abs"):
            yield inner, ONE


def unit_for(dimension: Dimension, nodes: Sequence[Node], reader: Reader, is_angle: bool = False) -> Unit:
    """The unit asked for after "to"; or else a typed one of this dimension; or else the usual one."""
    typed = [leaf.unit for node in nodes for leaf in leaves(node) if isinstance(leaf, Amount)]
    if len({unit.datum for unit in typed if unit.datum}) > 1:
        raise InputError("One pressure is gauge and another absolute: convert one of them first.")
    alike = [make_unit(unit.factors) for unit in typed if dimension and unit.dimension == dimension]
    plain = in_base_units(dimension, reader.system)
    usual = parse_unit(reader.angles) if is_angle else everyday_unit(plain, reader.system)
    # With no temperature typed, one that is found is as likely a difference.
    usual = plain if usual.offset else usual
    if reader.target is None:
        return alike[0] if alike else usual
    targets = [read_target(reader.target, choices) for choices in Choices.every_path()]
    if not (wanted := next((unit for unit in targets if unit.dimension == dimension), None)):
        raise wrong_kind(usual, targets[0])
    if wanted.datum and any(unit.datum not in (None, wanted.datum) for unit in typed):
        raise InputError("Convert between gauge and absolute on a line of its own.")
    return wanted


def in_unit(si: float | complex, unit: Unit, is_difference: bool = False) -> Calculation:
    if isinstance(si, complex) or (is_difference and unit.offset):
        unit = as_difference(unit)
    finite(abs(si) * 2)
    return calculation(si / unit.scale if isinstance(si, complex) else unit.from_si(si), unit)


def kept_dimensions(reader: Reader) -> Mapping[str, Dimension]:
    return {name: each.unit.dimension for name, each in reader.numbers.items()}
