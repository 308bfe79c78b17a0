"""Write conversion factors into a formula, just where its units do not cancel."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tutor.algebra.evaluate import compile_formula
from tutor.algebra.functions import OF_ANGLES
from tutor.algebra.tree import (
    ZERO,
    Amount,
    Call,
    Leaf,
    Node,
    Power,
    Product,
    Sum,
    leaves,
    map_children,
    names,
)
from tutor.units import Unit, coherent_unit, format_exact, parse_unit, round_figures
from tutor.units.bridges import Bridge, bridges, product
from tutor.units.unit import as_ratio
from tutor.units.working import WorkingUnits

# Functions whose result is in the unit of their arguments.
_KEEPING_UNITS = frozenset({"abs", "min", "max"})
GIVING_ANGLES = frozenset({"asin", "acos", "atan", "atan2"})


@dataclass(frozen=True)
class Factor(Amount):
    """A conversion factor, such as 12 in/ft."""

    bridge: Bridge


def factors_in(*nodes: Node) -> list[Factor]:
    return [leaf for node in nodes for leaf in leaves(node) if isinstance(leaf, Factor)]


def is_degrees(unit: Unit) -> bool:
    return unit.factors == (("deg", 1),)


@dataclass(frozen=True)
class FactorWriter:
    # The unit in which each name or amount is written on the line.
    unit_of: Callable[[Leaf], Unit]
    working: WorkingUnits
    # What an arcsine gives on the calculator.
    angle: Unit

    def giving(self, node: Node, want: Unit) -> Node:
        """The formula with the factors that make its numbers come out in this unit."""
        node, have = self._worked(node, want)
        return _bridged(node, have, want)

    def alike(self, nodes: Sequence[Node], want: Unit | None = None) -> tuple[list[Node], Unit]:
        """Bring these terms to one unit: whichever takes the fewest factors."""
        worked = [self._worked(node, want) for node in nodes]
        units = [unit for node, unit in worked if node != ZERO] or [parse_unit("")]

        def cost(common: Unit) -> int:
            return sum(len(bridges(unit, common)) for unit in (*units, *([want] if want else [])))

        common = min([want, *units] if want else units, key=cost)
        return [_bridged(node, unit, common) for node, unit in worked], common

    def _worked(self, node: Node, want: Unit | None = None) -> tuple[Node, Unit]:
        pure = parse_unit("")
        match node:
            case Sum(terms):
                parts, unit = self.alike([term for _, term in terms], want)
                return Sum(tuple(zip((sign for sign, _ in terms), parts, strict=True))), unit
            case Product(factors):
                worked = [(power, *self._worked(factor)) for power, factor in factors]
                return (
                    Product(tuple((power, factor) for power, factor, _ in worked)),
                    product(*((unit, power) for power, _, unit in worked)),
                )
            case Power(base, exponent) if not names(exponent):
                base, unit = self._raised(base, compile_formula(exponent)({}), want)
                return Power(base, self.giving(exponent, pure)), unit
            case Call("sqrt", (inner,)):
                inner, unit = self._raised(inner, 0.5, want)
                return Call("sqrt", (inner,)), unit
            case Call(function, arguments) if function in _KEEPING_UNITS:
                parts, unit = self.alike(arguments, want)
                return Call(function, tuple(parts)), unit
            case Call("sign" | "atan2" as function, arguments):
                return Call(function, tuple(self.alike(arguments)[0])), self._result_of(function)
            case Call(function, (inner,)) if function in OF_ANGLES:
                # Degrees stay degrees here, since the calculator takes them as readily as radians.
                def unit_of(leaf: Leaf) -> Unit:
                    return pure if is_degrees(self.unit_of(leaf)) else self.unit_of(leaf)

                return Call(function, (FactorWriter(unit_of, self.working, pure).giving(inner, pure),)), pure
            case Call(function):
                return map_children(node, lambda each: self.giving(each, pure)), self._result_of(function)
            case Power():
                return map_children(node, lambda each: self.giving(each, pure)), pure
        return node, self.unit_of(node)

    def _result_of(self, function: str) -> Unit:
        return self.angle if function in GIVING_ANGLES else parse_unit("")

    def _raised(self, base: Node, exponent: float, want: Unit | None) -> tuple[Node, Unit]:
        """The base and the power's unit. Conversion factors go inside a root, so that none has a fractional power."""
        power = as_ratio(exponent)
        node, unit = self._worked(base)
        if power.denominator == 1:
            return node, product((unit, power))
        if not unit.dimension:
            return self.giving(base, parse_unit("")), parse_unit("")
        raised = product((unit, power))
        if len(unit.factors) > 1 and any(count.denominator > 1 for _, count in raised.factors):
            raised = want or self.working.unit_for(coherent_unit(raised, self.working.system))
            node = self.giving(base, product((raised, as_ratio(1 / exponent))))
        return node, raised


def _bridged(node: Node, have: Unit, want: Unit) -> Node:
    found = () if node == ZERO else bridges(have, want)
    if not found:
        return node
    parts = node.factors if isinstance(node, Product) else ((1, node),)
    if parts[-1][0] < 0 and isinstance(divisor := parts[-1][1], Product):
        if all(power > 0 for power, _ in divisor.factors):
            parts = (*parts[:-1], *((-1, factor) for _, factor in divisor.factors))
    above = [(1, _factor(bridge)) for way, bridge in found if way > 0]
    below = [(-1, _factor(bridge)) for way, bridge in found if way < 0]
    # A factor that divides goes next to any divisor that is there already.
    return Product((*parts, *below, *above) if parts[-1][0] < 0 else (*parts, *above, *below))


def _factor(bridge: Bridge) -> Factor:
    whole = abs(bridge.number - round(bridge.number)) < 1e-9 * bridge.number
    number = round_figures(bridge.number, 7 if whole else 5)
    return Factor(number, bridge.unit, format_exact(number), bridge)
